package elem

import (
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem/fixed192"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/soft"
)

// The fixed-width kernel's functions, by their number of operands.
var (
	fixed0 = [Funcs]func() fixed192.Approx{Pi: fixed192.Pi, E: fixed192.E}
	fixed1 = [Funcs]func(x fixed192.Operand) fixed192.Approx{
		Exp: fixed192.Exp, Exp2: fixed192.Exp2, Expm1: fixed192.Expm1, Cbrt: fixed192.Cbrt,
		Log: fixed192.Log, Log2: fixed192.Log2, Log10: fixed192.Log10, Log1p: fixed192.Log1p,
		Sin: fixed192.Sin, Cos: fixed192.Cos, Tan: fixed192.Tan,
		Asin: fixed192.Asin, Acos: fixed192.Acos, Atan: fixed192.Atan,
		Sinh: fixed192.Sinh, Cosh: fixed192.Cosh, Tanh: fixed192.Tanh,
		Asinh: fixed192.Asinh, Acosh: fixed192.Acosh, Atanh: fixed192.Atanh,
	}
	fixed2 = [Funcs]func(x, y fixed192.Operand) fixed192.Approx{
		Pow: fixed192.Pow, LogBase: fixed192.LogBase, Hypot: fixed192.Hypot, Atan2: fixed192.Atan2,
	}
)

// FirstStage returns the digits of f, as many as the precision, and their loss,
// if the fixed-width kernel is sure of them. If not, [General] must answer.
func FirstStage(e *soft.Env, f Func, x, y fixed192.Operand) (z fixed192.Operand, loss round.Loss, ok bool) {
	if !fixed192.Serves(e.Base(), e.Precision) {
		return z, 0, false
	}
	// A natural power may have to keep every digit.
	if f == Pow && e.Exact && !y.Neg && y.IsWhole() {
		return z, 0, false
	}
	var a fixed192.Approx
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
