package eval

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

type context = number.Context

var standard = newIndex(append([]Evaluable{
	Binary("+", "the sum", (*context).Add),
	Binary("-", "the difference", (*context).Sub),
	Binary("*", "the product", (*context).Mul),
	Binary("/", "the quotient, which for integers is a float, or exact under prefer_rationals", (*context).Quo),
	Binary("rdiv", "the exact quotient of integers or rationals", (*context).RDiv),
	Binary("//", "the quotient rounded toward zero, as an integer", (*context).QuoInt),
	Binary("rem", "the remainder of //, with the sign of X", (*context).Rem),
	Binary("div", "the quotient rounded down, as an integer", (*context).Div),
	Binary("mod", "the remainder of div, with the sign of Y", (*context).Mod),
	Binary("**", "X to the power Y; like ^, but a float under iso, and where ^ has a type error", (*context).Pow),
	Binary("^", "X to the power Y; for integers an integer, or a rational under prefer_rationals", (*context).PowInt),
	Unary("+", "X", (*context).Pos),
	Unary("eval", "X", (*context).Pos),
	Unary("-", "X negated", (*context).Neg),
	Unary("abs", "the magnitude", (*context).Abs),
	Unary("sign", "-1, 0 or 1 in the domain of X; a zero keeps its sign", (*context).Sign),
	Binary("copysign", "the magnitude of X with the sign of Y", (*context).CopySign),
	Binary("min", "the lesser operand, unconverted; a NaN loses", (*context).Min),
	Binary("max", "the greater operand, unconverted; a NaN loses", (*context).Max),
	Binary("minr", "min, preferring an integer or a rational to an equal float", (*context).MinR),
	Binary("maxr", "max, preferring an integer or a rational to an equal float", (*context).MaxR),
	Binary("cmpr", "-1, 0 or 1 as X is exactly below, at or above Y", (*context).Cmpr),
	Ternary("fma", "X * Y + Z, rounded once", (*context).FMA),
	Unary("sqrt", "the square root", (*context).Sqrt),

	Binary("gcd", "the greatest common divisor", (*context).GCD),
	Binary("lcm", "the least common multiple", (*context).LCM),
	Unary("isqrt", "the square root of an integer, rounded down", (*context).ISqrt),
	Ternary("powm", "X to the power Y, modulo Z", (*context).PowMod),
	Binary(`/\`, "bitwise and, in two's complement", (*context).And),
	Binary(`\/`, "bitwise or", (*context).Or),
	Binary("xor", "bitwise exclusive or", (*context).Xor),
	Binary("><", "bitwise exclusive or", (*context).Xor),
	Unary(`\`, "bitwise complement", (*context).Not),
	Binary("<<", "X shifted left by Y bits, or right if Y is negative", (*context).Lsh),
	Binary(">>", "X shifted right by Y bits, or left if Y is negative", (*context).Rsh),
	Unary("msb", "the place of the highest set bit", (*context).MSB),
	Unary("lsb", "the place of the lowest set bit", (*context).LSB),
	Unary("popcount", "the number of set bits", (*context).PopCount),
	Binary("getbit", "bit Y of X, in two's complement", (*context).Bit),
	Binary("setbit", "X with bit Y set", (*context).SetBit),
	Binary("clrbit", "X with bit Y cleared", (*context).ClearBit),

	Unary("floor", "the greatest integer not above X", (*context).Floor),
	Unary("ceiling", "the least integer not below X", (*context).Ceiling),
	Unary("ceil", "the least integer not below X", (*context).Ceiling),
	Unary("truncate", "X rounded toward zero, as an integer", (*context).Truncate),
	Unary("round", "the nearest integer; halves go away from zero, under iso up", (*context).NearestInteger),
	Unary("integer", "the nearest integer; halves go away from zero", (*context).ToInteger),
	Unary("ffloor", "floor, in the domain of X", (*context).FFloor),
	Unary("fceiling", "ceiling, in the domain of X", (*context).FCeiling),
	Unary("ftruncate", "truncate, in the domain of X", (*context).FTruncate),
	Unary("fround", "the nearest whole number, in the domain of X; halves go away from zero", (*context).FRound),
	Unary("float_integer_part", "the whole part of a float, with its sign", (*context).IntegerPart),
	Unary("float_fractional_part", "the fraction of a float, with its sign", (*context).FractionalPart),
	Binary("round_to", "X as a decimal with Y places", (*context).RoundTo),
	{name: "round_to", arity: 3, doc: "X as a decimal with Y places, rounded in the mode Z", form: modedForm, moded: roundTo},
	{name: "roundtoward", arity: 2, doc: "X evaluated in the rounding mode Y", form: roundingForm},
	{name: "mp", arity: 2, doc: "X evaluated in decimal with Y digits", form: digitsForm},

	Unary("float", "X rounded to the profile's float", (*context).ToFloat),
	Unary("float32", "X rounded to binary32", (*context).ToFloat32),
	Unary("nearest_float", "the finite float nearest an integer, whatever the mode", (*context).NearestFloat),
	Unary("rational", "the exact value as a rational or an integer", (*context).ToRational),
	Unary("rationalize", "the fraction of least denominator that rounds to a binary float", (*context).Rationalize),
	Unary("numerator", "the numerator of a rational or an integer", (*context).Numerator),
	Unary("denominator", "the denominator of a rational or an integer", (*context).Denominator),
	Unary("decimal", "the exact value as a decimal; a rational that has none is rounded", (*context).ToDecimal),
	Unary("shortest_decimal", "the decimal that a float prints as", (*context).ShortestDecimal),
	Unary("scale", "the number of places of a decimal", (*context).Scale),
	Unary("precision", "the number of digits of a decimal", (*context).Precision),
	Unary("unscaled_value", "the digits of a decimal, as an integer", (*context).UnscaledValue),
	Unary("ulp", "the unit in the last place", (*context).ULP),
	Binary("nexttoward", "the neighbour of X in the direction of Y", (*context).NextToward),

	Constant("epsilon", "the gap between 1.0 and the next float", (*context).Epsilon),
	Constant("inf", "positive infinity", (*context).Inf),
	Constant("nan", "the default quiet NaN", (*context).NaN),
	Constant("max_integer", "the flag max_integer", (*context).MaxInteger),
	Constant("min_integer", "the flag min_integer", (*context).MinInteger),

	Binary("atan", "the arc tangent of X / Y, in the quadrant that their signs give", atan),
}, functions...))

func roundTo(ctx *context, x, places number.Number, mode flags.Rounding) (number.Number, error) {
	return ctx.WithRounding(mode).RoundTo(x, places)
}

// atan is the core update draft's atan/2. Unlike ISO's atan2/2 it gives the origin an
// angle: that of the point one step further along the axis, on the side of x's sign.
func atan(ctx *context, y, x number.Number) (_ number.Number, err error) {
	if y.IsZero() && x.IsZero() && ctx.Syntax().ISO {
		step := number.FromInt64(1)
		if x, _ = ctx.Admit(x); x.Signbit() { // no profile refuses a zero
			step = number.FromInt64(-1)
		}
		if x, err = ctx.Add(x, step); err != nil {
			return number.Number{}, err
		}
	}
	return ctx.Atan2(y, x)
}
