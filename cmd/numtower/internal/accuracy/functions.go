package accuracy

import (
	"errors"
	"fmt"
	"math/big"

	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// monotonics are the functions that only rise, or only fall.
var monotonics = map[string]func(domain, float) (float, flags.Conditions){
	"exp": domain.Exp, "exp2": domain.Exp2, "expm1": domain.Expm1, "cbrt": domain.Cbrt,
	"log": domain.Log, "log2": domain.Log2, "log10": domain.Log10, "log1p": domain.Log1p,
	"asin": domain.Asin, "acos": domain.Acos, "atan": domain.Atan,
	"sinh": domain.Sinh, "tanh": domain.Tanh,
	"asinh": domain.Asinh, "acosh": domain.Acosh, "atanh": domain.Atanh,
	"exp10": domain.Exp10, "exp2m1": domain.Exp2m1, "exp10m1": domain.Exp10m1,
	"log2p1": domain.Log2p1, "log10p1": domain.Log10p1, "rsqrt": domain.RSqrt,
	"asinpi": domain.AsinPi, "acospi": domain.AcosPi, "atanpi": domain.AtanPi,
	"erf": domain.Erf, "erfc": domain.Erfc,
}

// roundings are the functions that round to an integer.
var roundings = map[string]flags.Rounding{
	"floor": flags.ToNegative, "ffloor": flags.ToNegative,
	"ceiling": flags.ToPositive, "ceil": flags.ToPositive, "fceiling": flags.ToPositive,
	"truncate": flags.ToZero, "ftruncate": flags.ToZero, "float_integer_part": flags.ToZero,
	"round": flags.ToNearestTiesAway, "fround": flags.ToNearestTiesAway, "integer": flags.ToNearestTiesAway,
}

// call applies the real function that an evaluable approximates.
func (a *attempt) call(name string, args []quantity) quantity {
	if a.err != nil {
		return whole(0)
	}
	if _, ok := (eval.Table{}).Lookup(name, len(args)); !ok {
		return a.fail(fmt.Errorf("%s/%d is not an evaluable", name, len(args)))
	}
	switch len(args) {
	case 0:
		return a.constant(name)
	case 1:
		return a.unary(name, args[0])
	case 2:
		return a.binary(name, args[0], args[1])
	}
	if name == "fma" {
		return a.add(a.mul(args[0], args[1]), args[2])
	}
	return a.other(name, args...)
}

func (a *attempt) constant(name string) quantity {
	switch name {
	case "pi":
		return a.around(a.down.Pi())
	case "e":
		return a.around(a.down.E())
	case "inf", "nan":
		return a.fail(errUndefined)
	}
	return a.other(name)
}

func (a *attempt) unary(name string, x quantity) quantity {
	if f, ok := monotonics[name]; ok {
		return a.monotonic(f, x)
	}
	if mode, ok := roundings[name]; ok {
		return a.round(x, mode)
	}
	switch name {
	case "+", "eval", "float", "float32", "nearest_float", "decimal", "shortest_decimal", "rational", "rationalize":
		return x
	case "-":
		return a.neg(x)
	case "abs":
		return a.abs(x)
	case "sign":
		return whole(int64(a.sign(x)))
	case "float_fractional_part":
		return a.remainder(x, whole(1), flags.ToZero)
	case "numerator", "denominator":
		if x.exact == nil {
			return a.fail(errUndecided)
		}
		if name == "numerator" {
			return quantity{exact: new(big.Rat).SetInt(x.exact.Num())}
		}
		return quantity{exact: new(big.Rat).SetInt(x.exact.Denom())}
	case "sqrt":
		return a.sqrt(x)
	case "sin":
		return a.wave(domain.Sin, 0, x)
	case "cos":
		return a.wave(domain.Cos, 0, x)
	case "tan":
		return a.tan(x)
	case "sinpi":
		return a.wave(domain.SinPi, 2, x)
	case "cospi":
		return a.wave(domain.CosPi, 2, x)
	case "tanpi":
		a.sign(a.unary("cospi", x)) // fails if x may hold a pole
		return a.monotonic(domain.TanPi, x)
	case "gamma":
		return a.gamma(domain.Gamma, x)
	case "lgamma":
		return a.gamma(domain.Lgamma, x)
	case "cosh":
		return a.monotonic(domain.Cosh, a.abs(x))
	}
	return a.other(name, x)
}

func (a *attempt) binary(name string, x, y quantity) quantity {
	switch name {
	case "+":
		return a.add(x, y)
	case "-":
		return a.sub(x, y)
	case "*":
		return a.mul(x, y)
	case "/", "rdiv":
		return a.quo(x, y)
	case "**", "^":
		return a.realPow(x, y)
	case "pow":
		return a.pow(x, y)
	case "pown":
		a.integer(y)
		return a.pow(x, y)
	case "powr":
		if a.sign(x) == 0 && a.sign(y) == 0 {
			return a.fail(errUndefined)
		}
		return a.powerOfPositive(x, y)
	case "compound":
		a.integer(y)
		return a.powerOfPositive(a.add(whole(1), x), y)
	case "rootn":
		return a.rootN(x, y)
	case "//":
		return a.round(a.quo(x, y), flags.ToZero)
	case "div":
		return a.round(a.quo(x, y), flags.ToNegative)
	case "rem":
		return a.remainder(x, y, flags.ToZero)
	case "mod":
		return a.remainder(x, y, flags.ToNegative)
	case "round_to":
		return a.roundTo(x, y, flags.ToNearest)
	case "min", "minr":
		return a.extreme(-1, x, y)
	case "max", "maxr":
		return a.extreme(1, x, y)
	case "cmpr":
		return whole(int64(a.sign(a.sub(x, y))))
	case "copysign":
		if a.sign(y) < 0 {
			return a.neg(a.abs(x))
		}
		return a.abs(x)
	case "hypot":
		return a.corners(domain.Hypot, a.abs(x), a.abs(y))
	case "atan", "atan2":
		return a.atan2(domain.Atan2, x, y)
	case "atan2pi":
		return a.atan2(domain.Atan2Pi, x, y)
	case "log":
		return a.logBase(x, y)
	}
	return a.other(name, x, y)
}

// other leaves the functions of integers to the library, since they never round.
// What remains, such as ulp/1, asks about a format and not about a real number.
func (a *attempt) other(name string, args ...quantity) quantity {
	var text string
	switch name {
	case "isqrt", "msb", "lsb", "popcount", `\`:
		text = name + "(X)"
	case "gcd", "lcm", "xor", "><", `/\`, `\/`, "<<", ">>", "getbit", "setbit", "clrbit":
		text = name + "(X, Y)"
	case "powm":
		text = name + "(X, Y, Z)"
	default:
		return a.fail(formatBound(name, len(args)))
	}
	bindings := eval.Bindings{}
	for i, x := range args {
		bindings["XYZ"[i:i+1]] = a.integer(x)
	}
	result, err := eval.Evaluate(standard, text, bindings)
	if errors.Is(err, number.ErrResource) {
		return a.fail(errRange)
	} else if err != nil {
		return a.fail(errUndefined)
	}
	return a.number(result.Number)
}

func formatBound(name string, arity int) error {
	return fmt.Errorf("%s/%d depends on the profile", name, arity)
}
