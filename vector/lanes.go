package vector

import (
	"math"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/wide"
)

// lanes is a rule as it applies to the bits of one kind of element. Magnitudes
// are ordered as their bits are, and counting in the bits steps through them.
type lanes struct {
	*rule
	*element
	drop uint // the bits by which a normal number of the format is shorter

	// The span magnitudes from normal on are normal in both formats and cannot
	// overflow. Adding an increment, by sign and last bit, and cutting rounds them.
	normal, span uint64
	increments   [4]uint64

	// The beyondSpan magnitudes from beyond on are finite, and overflow in every mode.
	beyond, beyondSpan uint64
	overflows          [2]uint64 // by sign

	// Magnitudes below nearestEnd are rounded by adding and subtracting the power
	// of two whose last bit is their quantum. It is 0 unless that is the rule.
	nearestEnd uint64
	tiny       [2]uint64 // by sign, the least magnitude that is not tiny

	simd
}

func (k *lanes) init(r *rule, e *element) {
	k.rule, k.element, k.drop = r, e, uint(e.format.Precision-r.Precision)
	if fastpath.Off {
		return
	}
	greatest, unit := e.bits(r.greatest), uint64(1)<<k.drop
	k.normal = e.bits(scale(1, max(r.Emin, e.format.Emin)))
	k.span = max(greatest+1, k.normal) - k.normal
	k.beyond, k.overflows = greatest+unit, [2]uint64{e.bits(r.overflow(0)), e.bits(r.overflow(1))}
	k.beyondSpan = e.inf - k.beyond
	for i := range uint64(4) {
		k.increments[i] = increment(r.mode, unit, i/2, i%2)
	}
	if r.Emin < e.format.Emin {
		return // the format has normal numbers among the element's subnormals
	}
	k.tiny = [2]uint64{k.leastNotTiny(0), k.leastNotTiny(1)}
	if r.mode == flags.ToNearest && r.source == nil && !r.flush && !r.NoSubnormals && k.drop > 0 {
		if end := e.inf - uint64(k.drop+1)<<e.fraction; k.normal < end {
			k.nearestEnd = min(greatest+1, end)
		}
	}
	k.initSIMD()
}

// increment returns what to add to a magnitude so that cutting it off after the
// bit unit rounds it.
func increment(mode flags.Rounding, unit, neg, odd uint64) uint64 {
	switch {
	case unit == 1 || round.Up(mode, round.AboveHalf, neg, odd) == 0:
		return 0
	case round.Up(mode, round.BelowHalf, neg, odd) == 1:
		return unit - 1
	}
	return unit/2 - 1 + round.Up(mode, round.Half, neg, odd)
}

func (k *lanes) leastNotTiny(neg uint64) uint64 {
	low, high := k.normal-min(k.normal-1, 2<<k.drop), k.normal
	for low < high {
		middle := low + (high-low)/2
		if sig, exp := unpack(k.value(middle)); k.isTiny(neg, wide.U128{Hi: sig}, exp) {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

// value returns the number whose bits are x.
func (e *element) value(x uint64) float64 {
	if e.size == 4 {
		return float64(math.Float32frombits(uint32(x)))
	}
	return math.Float64frombits(x)
}

// round rounds the bits of one element.
func (k *lanes) round(x uint64, noise uint32) (uint64, flags.Conditions) {
	a := x &^ k.sign
	if a-k.normal >= k.span {
		if a-k.beyond < k.beyondSpan {
			return k.overflows[sticky(x^a)], overflowed
		}
		return k.roundEdge(x, noise)
	}
	drop := k.drop & 63
	lost := x & (1<<drop - 1)
	if k.source != nil {
		return x - lost + (uint64(noise)-lost<<1<<(63-drop)>>32)>>63<<drop, inexactUnlessZero(lost)
	}
	return (x + k.increments[(sticky(x^a)<<1|x>>drop&1)&3]) >> drop << drop, inexactUnlessZero(lost)
}

func inexactUnlessZero(lost uint64) flags.Conditions {
	return flags.Conditions(sticky(lost)) * flags.Inexact
}

// roundEdge rounds any element, by the general path.
func (k *lanes) roundEdge(x uint64, noise uint32) (uint64, flags.Conditions) {
	a, neg := x&^k.sign, sticky(x&k.sign)
	var z float64
	var c flags.Conditions
	switch {
	case a == 0:
		z = k.zero(neg)
	case a < k.inf:
		sig, exp := unpack(k.value(a))
		z, c = k.finish(neg, wide.U128{Hi: sig}, exp, noise)
	case a == k.inf:
		z, c = k.infinity(neg)
	default:
		if z, c = k.nan(neg); x&k.quiet() == 0 {
			c |= flags.Undefined
		}
		if k.HasPayloads() {
			return x>>k.drop<<k.drop | k.quiet(), c
		}
	}
	return k.bits(z), c
}
