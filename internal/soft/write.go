package soft

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/syntax"
)

// A Layout names one of the functions of package syntax that lay a finite decimal out.
type Layout uint8

// The layouts.
const (
	Scientific Layout = iota
	Engineering
	Positional
)

// AppendDecimal appends the decimal x as a numeral that [Env.Parse] reads.
func AppendDecimal(dst []byte, x Num, layout Layout) []byte {
	var room [80]byte
	switch digits := x.Sig.Append(room[:0], 10); {
	case x.Class != Finite:
		return appendSpecial(dst, x)
	case layout == Engineering:
		return syntax.AppendEngineering(dst, x.Neg, digits, x.Exp)
	case layout == Positional:
		return syntax.AppendPositional(dst, x.Neg, digits, x.Exp)
	default:
		return syntax.AppendScientific(dst, x.Neg, digits, x.Exp)
	}
}

// AppendBinary appends x, a value of the binary format f, as a numeral that
// [Env.Parse] reads back in that format: the shortest decimal one, unless
// [Shortest] declines and it is hexadecimal.
func AppendBinary(dst []byte, x Num, f flags.Format) []byte {
	if x.Class != Finite {
		// The payload is written as an integer. A bare sNaN is the bit after the quiet bit.
		if x.Class == SNaN && x.Exp == -2 || f.Precision > MaxShortestPrecision {
			x.Sig = nat.Nat{}
		}
		x.Sig = x.Sig.Lsh(max(0, x.Exp+int64(f.Precision)-1))
		return appendSpecial(dst, x)
	}
	var room digitRoom
	var a nat.Arena
	defer a.Release()
	if x.shorten(&a, &f) {
		return syntax.AppendFloat(dst, x.Neg, x.Sig.Append(room[:0], 10), x.Exp)
	}
	return syntax.AppendHex(dst, x.Neg, x.Sig.Append(room[:0], 16), x.Exp)
}

// AppendExact is [AppendBinary] with all the digits of the value. It is hexadecimal
// if they would pass the limits.
func AppendExact(dst []byte, x Num, f flags.Format, limits flags.Limits) []byte {
	if x.Class != Finite || x.Sig.IsZero() {
		return AppendBinary(dst, x, f)
	}
	var room digitRoom
	c := Calc{Env: &Env{Format: flags.Format{Radix: 10}, Limits: limits}}
	defer c.Release()
	z, refused := c.ExactDecimal(x)
	if refused != 0 {
		return syntax.AppendHex(dst, x.Neg, x.Sig.Append(room[:0], 16), x.Exp)
	}
	c.reduce(&z)
	return syntax.AppendFloat(dst, z.Neg, z.Sig.Append(room[:0], 10), z.Exp)
}

func appendSpecial(dst []byte, x Num) []byte {
	if x.Neg {
		dst = append(dst, '-')
	}
	dst = append(dst, [...]string{Inf: "Infinity", SNaN: "sNaN", QNaN: "NaN"}[x.Class]...)
	if x.Sig.IsZero() {
		return dst
	}
	return x.Sig.Append(dst, 10)
}
