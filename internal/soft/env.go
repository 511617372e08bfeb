package soft

import (
	"fmt"
	"math/rand/v2"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/meter"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
)

// An Env is all that decides a rounding. Its format must be valid.
type Env struct {
	flags.Format
	Mode     flags.Rounding
	Tininess flags.Tininess
	// Exact lifts the precision, and the lower end of the range, from decimal
	// sums, products and conversions.
	Exact bool
	// Saturate makes a result that overflows finite, and Flush one that is tiny zero.
	Saturate, Flush bool
	// Random, unless it is nil, makes rounding stochastic. Mode is then ToNearest.
	Random rand.Source
	Limits flags.Limits
	// Meter, unless it is nil, is charged for each step on long numbers.
	Meter *meter.Meter
}

// Base returns the radix.
func (e *Env) Base() nat.Radix { return nat.Radix(e.Radix) }

// Etiny returns the exponent of the last digit of the least normal number.
func (e *Env) Etiny() int64 { return int64(e.Emin) - int64(e.Precision) + 1 }

// Etop returns the exponent of the last digit of the greatest finite number.
func (e *Env) Etop() int64 { return int64(e.Emax) - int64(e.Precision) + 1 }

// Zero returns a zero with the exponent 0, not yet rounded.
func (e *Env) Zero(neg bool) Num { return Num{Neg: neg, Radix: e.Base()} }

// Inf returns an infinity.
func (e *Env) Inf(neg bool) Num { return Num{Neg: neg, Class: Inf, Radix: e.Base()} }

// Invalid returns the default NaN and Undefined.
func (e *Env) Invalid() (Num, flags.Conditions) {
	return Num{Class: QNaN, Radix: e.Base()}, flags.Undefined
}

// Classify returns the class of x among the values of the format.
func (e *Env) Classify(x Num) flags.Class {
	var rank flags.Class // steps away from zero
	switch {
	case x.Class == SNaN:
		return flags.ClassSignalingNaN
	case x.Class == QNaN:
		return flags.ClassQuietNaN
	case x.Class == Inf:
		rank = 3
	case x.isZero():
		rank = 0
	case x.magnitude() < int64(e.Emin):
		rank = 1
	default:
		rank = 2
	}
	if x.Neg {
		return flags.ClassNegativeZero - rank
	}
	return flags.ClassPositiveZero + rank
}

// Propagate returns the result of an operation of which at least one operand is
// a NaN: the first signalling one, else the first quiet one, made quiet.
func (e *Env) Propagate(operands ...Num) (Num, flags.Conditions) {
	for _, x := range operands {
		if x.Class == SNaN {
			x.Class = QNaN
			return e.FitNaN(x), flags.Undefined
		}
	}
	for _, x := range operands {
		if x.Class == QNaN {
			return e.FitNaN(x), 0
		}
	}
	return e.Invalid()
}

// FitNaN returns the NaN x with as much of its payload as the format holds: the
// leading bits, or the trailing digits. One from the other radix keeps none.
func (e *Env) FitNaN(x Num) Num {
	if x.Radix != e.Base() {
		x = Num{Neg: x.Neg, Class: x.Class, Radix: e.Base()}
	}
	room := int64(e.Precision)
	if x.Radix == nat.Decimal {
		if e.Clamp {
			room--
		}
		if x.Len() > room {
			x.Sig = x.Sig.Rem(x.Radix.Pow(room))
		}
		return x
	}
	if last := 1 - room; x.Exp < last {
		x.Sig, x.Exp = x.Sig.Rsh(last-x.Exp), last
	}
	// A fraction of zero would be an infinity, and two bits have no room for more.
	if x.Class == SNaN && x.Sig.IsZero() {
		if x.Sig, x.Exp = nat.New(1), -2; room == 2 {
			x.Sig, x.Class = nat.Nat{}, QNaN
		}
	}
	return x
}

// CheckMode returns an error unless mode is one of the eight.
func CheckMode(mode flags.Rounding) error {
	if round.Valid(mode) {
		return nil
	}
	_, err := flags.ParseRounding(mode.String())
	return err
}

// NewEnv returns the Env of a domain of the given radix, or says what is wrong
// with its format or mode.
func NewEnv(radix int, f flags.Format, mode flags.Rounding) (Env, error) {
	if err := f.Validate(); err != nil {
		return Env{}, err
	}
	if f.Radix != radix {
		return Env{}, fmt.Errorf("%v is not a format of radix %d", f, radix)
	}
	return Env{Format: f, Mode: mode}, CheckMode(mode)
}
