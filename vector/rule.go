package vector

import (
	"math"
	"math/rand/v2"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/wide"
)

// A rule is all that decides a rounding. Its finish is this package's general
// path: soft.Env.Finish for formats that a float64 holds.
type rule struct {
	flags.Format
	mode            flags.Rounding
	tininess        flags.Tininess
	saturate, flush bool
	source          rand.Source // if not nil, it decides, and mode is ToNearest
	greatest        float64
}

// What a rounding can raise. The assembly sees only this package's constants.
const (
	rounded     = flags.Inexact
	underflowed = flags.Underflow | rounded
	overflowed  = flags.Overflow | rounded
)

func greatestOf(f flags.Format) float64 {
	return scale(1<<f.Precision-1-uint64(f.Reserved), f.Emax-f.Precision+1)
}

// finish rounds a number whose first bit is the top one of sig and has the
// exponent exp. The last bit of sig is set if any after it were lost.
func (r *rule) finish(neg uint64, sig wide.U128, exp int, noise uint32) (float64, flags.Conditions) {
	if exp > r.Emax {
		return r.overflow(neg), overflowed
	}
	tiny, quantum := r.isTiny(neg, sig, exp), max(exp, r.Emin)-r.Precision+1
	switch {
	case tiny && r.flush:
		return r.zero(neg), underflowed
	case exp < r.Emin && r.NoSubnormals:
		quantum = r.Emin
	}
	n, loss := r.cut(neg, sig, exp+1-quantum, noise)
	z, c := scale(n, quantum), loss.Conditions()
	if tiny && c != 0 {
		c |= flags.Underflow
	}
	switch {
	case z > r.greatest:
		return r.overflow(neg), overflowed
	case n == 0:
		return r.zero(neg), c
	}
	return signed(z, neg), c
}

func (r *rule) isTiny(neg uint64, sig wide.U128, exp int) bool {
	if exp != r.Emin-1 || r.tininess != flags.AfterRounding || r.source != nil {
		return exp < r.Emin
	}
	n, _ := r.cut(neg, sig, r.Precision, 0)
	return n>>r.Precision == 0
}

// cut rounds sig to its first kept bits, which may be none or fewer.
func (r *rule) cut(neg uint64, sig wide.U128, kept int, noise uint32) (n uint64, loss round.Loss) {
	var fraction uint64
	if kept < 0 {
		fraction = sig.Hi>>-kept | 1
	} else {
		n, fraction = sig.Hi>>(64-kept), sig.Hi<<kept|sig.Lo>>(64-kept)|sticky(sig.Lo<<kept)
	}
	loss = round.Loss(fraction>>63<<1 | sticky(fraction<<1))
	if r.source != nil {
		return n + (uint64(noise)-fraction>>32)>>63, loss
	}
	return n + round.Up(r.mode, loss, neg, n), loss
}

func (r *rule) zero(neg uint64) float64 {
	if r.NoNegativeZero {
		return 0
	}
	return signed(0, neg)
}

// overflow returns what a result beyond the greatest finite number rounds to.
func (r *rule) overflow(neg uint64) float64 {
	if r.saturate || round.Up(r.mode, round.AboveHalf, neg, 1) == 0 {
		return signed(r.greatest, neg)
	}
	z, _ := r.infinity(neg)
	return z
}

// infinity returns what the format has for one.
func (r *rule) infinity(neg uint64) (float64, flags.Conditions) {
	switch {
	case !r.NoInfinities:
		return signed(math.Inf(1), neg), 0
	case r.NoNaNs:
		return signed(r.greatest, neg), overflowed
	}
	return r.nan(neg)
}

// nan returns what the format has for a quiet NaN without a payload.
func (r *rule) nan(neg uint64) (float64, flags.Conditions) {
	switch {
	case r.NoNaNs:
		return 0, flags.Undefined
	case r.NoNegativeZero:
		neg = 0
	}
	return math.Float64frombits(neg<<63 | double.inf | double.quiet()), 0
}
