package soft

import (
	"math/bits"
	"math/rand/v2"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
)

// Stochastic rounding takes the discarded fraction to Guard digits, and goes away
// from zero if they exceed as many random ones. Each inexact result draws one number.

// stochastic stands in for a mode inside this package. As far as round.Up can tell
// it is to nearest, which is how it overflows.
const stochastic flags.Rounding = 8

// SetRandom makes e round stochastically, unless source is nil.
func (e *Env) SetRandom(source rand.Source) {
	if source != nil {
		e.Mode, e.Random = flags.ToNearest, source
	}
}

// SetMode makes e round in that mode, and not stochastically, if it is one of the eight.
func (e *Env) SetMode(mode flags.Rounding) {
	if round.Valid(mode) {
		e.Mode, e.Random = mode, nil
	}
}

// mode returns the way in which e rounds its results.
func (e *Env) mode() flags.Rounding {
	if e.Random != nil {
		return stochastic
	}
	return e.Mode
}

// Guard returns how many digits after the last one count with their value.
func (e *Env) Guard() int64 {
	switch {
	case e.Random == nil:
		return 0
	case e.Radix == 2:
		return 32
	}
	return 10
}

// Digits returns how many digits of a result must be known before it is rounded.
func (e *Env) Digits() int64 { return int64(e.Precision) + e.Guard() }

// DrawUp returns 1 if a result goes up by a unit, else 0, given its Guard digits.
func (e *Env) DrawUp(fraction uint64) uint64 {
	steps := uint64(1 << 32)
	if e.Radix == 10 {
		steps = 1e10
	}
	draw, _ := bits.Mul64(e.Random.Uint64(), steps)
	return (draw - fraction) >> 63
}

// drawUp is DrawUp for the last k digits of sig.
func (e *Calc) drawUp(sig nat.Nat, k int64) uint64 {
	radix, guard := e.Base(), e.Guard()
	if k > guard {
		sig, _ = e.arena.Split(radix, sig, k-guard)
	} else {
		sig = e.arena.Scale(radix, sig, guard-k)
	}
	kept, _ := e.arena.Split(radix, sig, guard)
	fraction, _ := e.arena.Sub(sig, e.arena.Scale(radix, kept, guard)).Uint64()
	return e.DrawUp(fraction)
}

// Widely computes a result of a stochastic e by a function that knows only the eight
// modes: in a format with the Guard digits, and more that keep it inexact.
func (e *Env) Widely(compute func(*Env) (Num, flags.Conditions)) (Num, flags.Conditions) {
	wide := Env{Format: e.Format, Mode: flags.ToReround, Exact: e.Exact, Limits: e.Limits, Meter: e.Meter}
	wide.Precision, wide.Clamp, wide.NoSubnormals, wide.Reserved = int(e.Digits())+2, false, false, 0
	x, c := compute(&wide)
	switch {
	case x.isNaN():
		return e.FitNaN(x), c
	case x.Class == Inf:
		return x, c
	case c.Has(flags.Overflow):
		return e.Overflow(x.Neg)
	case e.Exact && c == 0:
		// It may be one of the results that keep every digit.
		plain := *e
		plain.Random = nil
		if z, c := compute(&plain); c == 0 {
			return z, c
		}
	}
	return e.Finish(x, round.Exact)
}
