package compare

import (
	"math/bits"

	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
	"github.com/numtower/numtower/number"
)

// Hash returns a hash that is the same for identical numbers, on every machine.
// It has no seed: for keys that an adversary chooses, use a map of [Key].
func Hash(x number.Number) uint64 {
	v := rep.Number(x).Value()
	if v.Head == 0 && v.Ext != nil {
		v.Sig = wide.U128{} // an integer that no int64 holds is known by its residue, inline or not
	}
	h := mix(mix(mix(uint64(v.Head))^v.Sig.Lo) ^ v.Sig.Hi)
	if v.Ext != nil {
		h = mix(h ^ signedResidue(rep.Number(x).Unpack(nat.Binary)))
	}
	return h
}

// HashValue is like [Hash], but the same for all numbers that are equal by [Exact]:
// for 1, 1.0 and the decimal 1.00. All NaNs have one hash. A huge exponent costs
// nothing.
func HashValue(x number.Number) uint64 {
	n := rep.Number(x).Unpack(nat.Binary)
	if n.Class != soft.Finite {
		return mix(prime + 2 + uint64(n.Sign()))
	}
	// The value modulo a prime does not depend on how it is split into digits and exponent.
	r := signedResidue(n)
	if n.Radix == nat.Binary {
		return mix(mulMod(r, 1<<((n.Exp%primeBits+primeBits)%primeBits))) // 2^61 is 1
	}
	base, exp := uint64(10), n.Exp
	if exp < 0 {
		base, exp = tenth, -exp
	}
	for ; exp > 0; exp, base = exp>>1, mulMod(base, base) {
		if exp&1 == 1 {
			r = mulMod(r, base)
		}
	}
	return mix(r)
}

const (
	primeBits = 61
	prime     = 1<<primeBits - 1
	tenth     = (9*prime + 1) / 10 // the inverse of 10
)

// signedResidue returns ±n.Sig modulo the prime.
func signedResidue(n soft.Num) uint64 {
	r, inWord := n.Sig.Uint64()
	if !inWord {
		r, _ = n.Sig.Rem(nat.New(prime)).Uint64()
	}
	if r %= prime; n.Neg && r != 0 {
		return prime - r
	}
	return r
}

func mulMod(x, y uint64) uint64 {
	hi, lo := bits.Mul64(x, y)
	return (hi<<(64-primeBits) + lo>>primeBits + lo&prime) % prime
}

// mix is a step of SplitMix64 (Steele, Lea and Flood), which spreads each bit over all.
func mix(h uint64) uint64 {
	h += 0x9e3779b97f4a7c15
	h = (h ^ h>>30) * 0xbf58476d1ce4e5b9
	h = (h ^ h>>27) * 0x94d049bb133111eb
	return h ^ h>>31
}
