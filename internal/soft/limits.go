package soft

import (
	"sync"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/meter"
	"github.com/numtower/numtower/internal/nat"
)

// Refuse returns c, which names a limit, beside a NaN.
func (e *Env) Refuse(c flags.Conditions) (Num, flags.Conditions) {
	return Num{Class: QNaN, Radix: e.Base()}, c
}

// refuse is [Env.Refuse] in place.
func (e *Env) refuse(x *Num, c flags.Conditions) flags.Conditions {
	*x = Num{Class: QNaN, Radix: e.Base()}
	return c
}

// MaxBits returns the size of the longest significand. One that is inline is never
// refused, so that the fast paths need not look at the limit.
func (e *Env) MaxBits() int64 { return max(e.Limits.Bits(), 128) }

// sized refuses an x that is too long to be a result.
func (e *Env) sized(x *Num) flags.Conditions {
	if _, inline := x.Sig.U128(); inline || x.Sig.BitLen() <= e.MaxBits() {
		return 0
	}
	return e.refuse(x, flags.SizeLimit)
}

// alwaysAffordable is the size, in bits, that inline operands can lead to. A step
// on such numbers is not estimated.
const alwaysAffordable = 1024

// Spend returns SizeLimit or WorkLimit unless an operation may build an intermediate
// number of that many bits, with that much work. Intermediates may be twice as long
// as results, as a product is before rounding.
func (e *Env) Spend(bits, work int64) flags.Conditions {
	switch {
	case bits > 2*e.MaxBits()+alwaysAffordable:
		return flags.SizeLimit
	case work > e.Limits.Work() || !e.Meter.Spend(work):
		return flags.WorkLimit
	}
	return 0
}

// A series is the Env of an operation that makes any number of steps. It holds all of
// them together to the limit on work.
type series struct {
	Env
	own          meter.Meter // unless the Env has one
	outer        *Env
	outerCeiling int64
}

var spareSeries = sync.Pool{New: func() any { return new(series) }}

func (e *Calc) beginSeries() *series {
	s := spareSeries.Get().(*series)
	if *s = (series{Env: *e.Env, outer: e.Env}); s.Meter == nil {
		s.Meter = &s.own
	}
	s.outerCeiling, e.Env = s.Meter.Enter(e.Limits.Work()), &s.Env
	return s
}

func (e *Calc) endSeries(s *series) {
	s.Meter.Leave(s.outerCeiling)
	e.Env = s.outer
	spareSeries.Put(s)
}

// Allows reports whether the limits refuse no step on numbers of that many bits, so
// that a fast path for them need not look.
func (e *Env) Allows(bits int64) bool {
	return e.MaxBits() >= bits && e.Limits.Work() >= nat.QuoWork(2*bits, bits)
}

// Afford is [Env.Spend] for building a number of that many bits, and multiplying or
// dividing by its like.
func (e *Env) Afford(bits int64) flags.Conditions {
	if bits <= alwaysAffordable {
		return 0
	}
	return e.Spend(bits, nat.QuoWork(bits, bits/2))
}

// affordScale is [Env.Spend] for appending k digits to x, and one more pass over that.
func (e *Env) affordScale(x *Num, k int64) flags.Conditions {
	length := x.Sig.BitLen()
	if bits := length + x.Radix.Bits(k); bits > alwaysAffordable && length > 0 {
		return e.Spend(bits, x.Radix.ScaleWork(length, k))
	}
	return 0
}

// Pad returns the finite x with the exponent exp ≤ x.Exp, if that is within the limits.
func (e *Calc) Pad(x Num, exp int64) (Num, flags.Conditions) {
	c := e.pad(&x, exp)
	return x, c
}

func (e *Calc) pad(x *Num, exp int64) flags.Conditions {
	if !x.Sig.IsZero() && x.Exp > exp {
		// A tenth of a percent allows for the slack in Radix.Bits; sized is exact.
		if bits := x.Sig.BitLen() + x.Radix.Bits(x.Exp-exp); bits-bits>>10-2 > e.MaxBits() {
			return e.refuse(x, flags.SizeLimit)
		}
		if c := e.affordScale(x, x.Exp-exp); c != 0 {
			return e.refuse(x, c)
		}
		e.lower(x, exp)
	}
	x.Exp = exp
	return e.sized(x)
}
