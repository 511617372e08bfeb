//go:build cpeers

package bench

import "github.com/numtower/numtower/bench/cpeers"

func mpfr(bits int, x, y *[operands]string) []peer {
	return []peer{inC("mpfr", cpeers.MPFR(bits, x, y))}
}

func intel(digits int, x, y *[operands]string) []peer {
	if digits == 16 {
		return []peer{inC("intel", cpeers.Intel64(x, y))}
	}
	return []peer{inC("intel", cpeers.Intel128(x, y))}
}

func inC(lib string, p cpeers.Peer) peer {
	return func(op string) (entry, bool) {
		run, result := p.Loop(op)
		return entry{lib, result, run}, true
	}
}
