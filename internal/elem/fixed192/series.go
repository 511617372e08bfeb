package fixed192

import "math/bits"

// A series holds the coefficients (Q1) of a power series. They start at 1 and
// never grow, and there are enough of them, at least narrowFrom+1, that the
// rest adds less than 2^-168 for an argument below 2^smallExp.
type series []u192

const (
	smallExp   = -15
	doubleFrom = 3 // Terms from this one on need only two words,
	narrowFrom = 7 // and from this one on only one.
)

// sum returns the series (Q1) at z, or at -z if neg, for a fraction z < 2^smallExp.
//
// What a step of Horner's rule loses at term k is scaled by z^k. A one-word step
// loses less than 3·2^-63, so 2^-166.4 at term 7; a two-word step less than
// 6·2^-127, so 2^-169.4 at term 3; a full one 8·2^-191. With the terms left out,
// the error is below 2^-165.5, and the sum is within 2^-14 of 1.
func (s series) sum(z u192, neg bool) u192 {
	mask := maskOf(neg)
	hi := s[len(s)-1].hi
	for k := len(s) - 2; k >= narrowFrom; k-- {
		hi = s[k].hi + (mulHigh(hi, z.hi) ^ mask)
	}
	var mid uint64
	for k := narrowFrom - 1; k >= doubleFrom; k-- {
		a, b := mulHigh(hi, z.mid), mulHigh(mid, z.hi)
		h, l := bits.Mul64(hi, z.hi)
		l, c := bits.Add64(l, a+b, 0) // Both are below 2^63.
		h, _ = bits.Add64(h, 0, c)
		mid, c = bits.Add64(s[k].mid, l^mask, 0)
		hi, _ = bits.Add64(s[k].hi, h^mask, c)
	}
	acc := u192{hi, mid, 0}
	for k := doubleFrom - 1; k >= 0; k-- {
		acc = s[k].add(acc.mul(z).flip(mask))
	}
	return acc
}

// at returns the series at z, for |z| < 2^smallExp, within σ.
func (s series) at(z float) float {
	return normalize(s.sum(z.fraction(), z.neg), 1, false)
}

// atMinusSquare returns the series at -z², for |z| < 2^-7.5, within σ.
func (s series) atMinusSquare(z float) float {
	f := z.fraction()
	return normalize(s.sum(f.mul(f), true), 1, false)
}
