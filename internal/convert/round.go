package convert

import (
	"strconv"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/soft"
)

// Integer has Go's integer types.
type Integer interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uintptr
}

// plain holds an Env for each radix in which only the default limits apply.
var plain = [...]soft.Env{nat.Binary: {Format: flags.Format{Radix: 2}}, nat.Decimal: {Format: flags.Format{Radix: 10}}}

// Round rounds x to an N, and raises Inexact if that changes it. It returns 0 and
// Undefined if x is not finite or the result does not fit.
func Round[N Integer](x soft.Num, mode flags.Rounding) (N, flags.Conditions) {
	if x.Class != soft.Finite || !round.Valid(mode) || !x.Sig.IsZero() && x.Exp >= 64 {
		return 0, flags.Undefined
	}
	c := soft.Calc{Env: &plain[x.Radix]}
	whole, raised := c.Rescale(x, 0, mode)
	magnitude, fits := whole.Sig.Uint64()
	c.Release()
	word := magnitude
	if x.Neg {
		word = -word
	}
	if n := N(word); fits && whole.Class == soft.Finite && uint64(n) == word && (magnitude == 0 || n < 0 == x.Neg) {
		return n, raised
	}
	return 0, flags.Undefined
}

// RoundedText returns the finite x with that many significant digits and an exponent,
// rounded as e rounds and within its limits, or else "".
func RoundedText(e *soft.Env, x soft.Num, digits int) (string, flags.Conditions) {
	if digits < 1 {
		return "", flags.Undefined
	}
	if int64(digits) > e.MaxBits()/3 {
		return "", flags.SizeLimit
	}
	// A decimal keeps its exponent apart, which can be beyond that of any format.
	var apart int64
	if x.Radix == nat.Decimal {
		apart, x.Exp = x.Exp, 0
	}
	env := Unbounded(10, int64(digits))
	env.Mode, env.Random, env.Limits, env.Meter = e.Mode, e.Random, e.Limits, e.Meter
	c := soft.Calc{Env: env}
	defer c.Release()
	z, raised := c.Convert(x)
	if z.Class != soft.Finite {
		return "", raised
	}
	if refused := c.Afford(z.Sig.BitLen()); refused != 0 {
		return "", refused
	}
	var room [64]byte
	text := append(room[:0], "-0"...)
	text = z.Sig.Append(text, 10)
	exp := apart + z.Exp + int64(len(text)-3)
	if z.Sig.IsZero() {
		exp = 0
	}
	for len(text)-2 < digits {
		text = append(text, '0')
	}
	if text[1], text[2] = text[2], '.'; digits == 1 {
		text = text[:2]
	}
	if text = append(text, 'E'); exp >= 0 {
		text = append(text, '+')
	}
	if text = strconv.AppendInt(text, exp, 10); !z.Neg {
		text = text[1:]
	}
	return string(text), raised
}
