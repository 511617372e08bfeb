package integer

import (
	"math"
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/wide"
)

// An operation tries three ways in turn: on int64s, on the magnitudes of 128 bits
// that are here, and with math/big.

// quick reports whether d may compute on inline magnitudes without a look at its limits.
func (d Domain) quick() bool { return !fastpath.Off && (d.rules() == nil || !d.rules().Tight) }

func (x Int) inline() (magnitude wide.U128, neg, ok bool) { return rep.Int(x).Inline() }

// inline finishes a result that no limit on size forbids.
func (d Domain) inline(magnitude wide.U128, neg bool) (Int, flags.Conditions) {
	z := Int(rep.InlineInt(magnitude, neg))
	if d.bounded() {
		return d.Convert(z)
	}
	return z, 0
}

// mul128 returns a×b, and whether it fits.
func mul128(a, b wide.U128) (wide.U128, bool) {
	if b.Hi != 0 {
		a, b = b, a
	}
	z := a.MulWord(b.Lo)
	return z.Lo, z.Hi.Lo|b.Hi == 0
}

// pow128 returns a^k for k ≥ 1, and whether it fits.
func pow128(a wide.U128, k int64) (z wide.U128, ok bool) {
	z, ok = a, true
	for i := bits.Len64(uint64(k)) - 2; ok && i >= 0; i-- {
		if z, ok = mul128(z, z); ok && k>>i&1 == 1 {
			z, ok = mul128(z, a)
		}
	}
	return z, ok
}

// powMod128 returns a^k mod m, for a < m.
func powMod128(a, k, m wide.U128) wide.U128 {
	_, z := wide.U128{Lo: 1}.QuoRem(m)
	for ; !k.IsZero(); k = k.Rsh(1) {
		if k.Lo&1 == 1 {
			_, z = z.Mul(a).QuoRem(m)
		}
		_, a = a.Mul(a).QuoRem(m)
	}
	return z
}

// sqrt128 returns ⌊√a⌋.
func sqrt128(a wide.U128) uint64 {
	if a.Hi == math.MaxUint64 {
		return math.MaxUint64
	}
	// The start is no less than the root, so the quotient fits a word. It is right
	// to 48 bits or within 1, so Newton's step gives the root or one more.
	root := uint64(math.MaxUint64)
	if f := math.Sqrt(float64(a.Hi)*0x1p64+float64(a.Lo)) * (1 + 0x1p-50); f < 0x1p64 {
		root = uint64(f) + 1
	}
	q, _ := bits.Div64(a.Hi, a.Lo, root)
	root = root&q + (root^q)>>1
	return root - a.Below(wide.Mul64(root, root))
}

// negated returns -a modulo 2^128 if neg, and else a. That leads from a magnitude
// to the low bits of the two's complement, and back.
func negated(a wide.U128, neg bool) wide.U128 {
	if neg {
		return wide.U128{}.Sub(a)
	}
	return a
}

// parse128 returns the number that digits spells, and whether they are all digits
// of that base and it fits.
func parse128(digits string, base uint64) (z wide.U128, ok bool) {
	run := 12 // digits that fit a word in any base
	if base <= 10 {
		run = wide.Digits64
	}
	for ok = true; ok && digits != ""; {
		n, word, unit := min(run, len(digits)), uint64(0), uint64(1)
		for _, c := range []byte(digits[:n]) {
			digit := digitValue(c)
			if digit >= base {
				return z, false
			}
			word, unit = word*base+digit, unit*base
		}
		sum := z.MulWord(unit).Add128(wide.U128{Lo: word})
		z, ok, digits = sum.Lo, sum.Hi.Lo == 0, digits[n:]
	}
	return z, ok
}

// digitValue returns the value of a digit or a letter, and else 36 or more.
func digitValue(c byte) uint64 {
	if c-'0' <= 9 {
		return uint64(c - '0')
	}
	return uint64(c|('a'-'A')-'a') + 10
}

// nearestFloat returns the float64 nearest to a, and whether that is a.
func nearestFloat(a wide.U128) (float64, bool) {
	const precision = 53
	extra := a.Len() - precision
	if extra <= 0 {
		return float64(int64(a.Lo)), true
	}
	sig, rest := a.Rsh(uint(extra)).Lo, a.Lsh(uint(128-extra))
	if half := (wide.U128{Hi: 1 << 63}); half.Less(rest) || rest == half && sig&1 == 1 {
		sig++
	}
	return float64(int64(sig)) * math.Float64frombits(uint64(1023+extra)<<(precision-1)), rest.IsZero()
}
