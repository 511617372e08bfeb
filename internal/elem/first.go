package elem

import (
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fixed"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/soft"
)

// The fixed-width kernel's functions, by their number of operands.
var (
	fixed0 = [Funcs]func() fixed.Approx{Pi: fixed.Pi, E: fixed.E}
	fixed1 = [Funcs]func(x fixed.Operand) fixed.Approx{
		Exp: fixed.Exp, Exp2: fixed.Exp2, Expm1: fixed.Expm1, Cbrt: fixed.Cbrt,
		Log: fixed.Log, Log2: fixed.Log2, Log10: fixed.Log10, Log1p: fixed.Log1p,
		Sin: fixed.Sin, Cos: fixed.Cos, Tan: fixed.Tan,
		Asin: fixed.Asin, Acos: fixed.Acos, Atan: fixed.Atan,
		Sinh: fixed.Sinh, Cosh: fixed.Cosh, Tanh: fixed.Tanh,
		Asinh: fixed.Asinh, Acosh: fixed.Acosh, Atanh: fixed.Atanh,
	}
	fixed2 = [Funcs]func(x, y fixed.Operand) fixed.Approx{
		Pow: fixed.Pow, LogBase: fixed.LogBase, Hypot: fixed.Hypot, Atan2: fixed.Atan2,
	}
)

// FirstStage returns the digits of f, as many as the precision, and their loss,
// if the fixed-width kernel is sure of them. If not, [General] must answer.
func FirstStage(e *soft.Env, f Func, x, y fixed.Operand) (z fixed.Operand, loss round.Loss, ok bool) {
	if !fixed.Serves(e.Base(), e.Precision) {
		return z, 0, false
	}
	// A natural power may have to keep every digit.
	if f == Pow && e.Exact && !y.Neg && y.IsWhole() {
		return z, 0, false
	}
	var a fixed.Approx
	switch f.Arity() {
	case 0:
		a = fixed0[f]()
	case 1:
		a = fixed1[f](x)
	default:
		a = fixed2[f](x, y)
	}
	return a.Truncate(e.Base(), e.Precision)
}

// MaxProductPower is the greatest exponent that [ProductPower] is worth trying on.
const MaxProductPower = 64

// ProductPower returns x^n, for n ≥ 2, if a domain's own products reach it with
// only the last one rounding. Such powers are common and often exact, and no
// first stage can answer an exact one.
func ProductPower[T any](x T, n uint64, mul func(x, y T) (T, flags.Conditions)) (z T, c flags.Conditions, ok bool) {
	z = x
	for i := bits.Len64(n) - 2; i >= 0; i-- {
		if c != 0 {
			return z, c, false
		}
		if z, c = mul(z, z); n>>i&1 == 1 {
			if c != 0 {
				return z, c, false
			}
			z, c = mul(z, x)
		}
	}
	return z, c, true
}
