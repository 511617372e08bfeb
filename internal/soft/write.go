package soft

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/syntax"
)

// A Layout appends a finite decimal, as the Append functions of package syntax do.
type Layout func(dst []byte, neg bool, digits []byte, exp int64) []byte

// AppendDecimal appends the decimal x as a numeral that [Env.Parse] reads.
func AppendDecimal(dst []byte, x Num, layout Layout) []byte {
	if x.Class != Finite {
		return appendSpecial(dst, x)
	}
	return layout(dst, x.Neg, x.Sig.Append(nil, 10), x.Exp)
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
		return appendSpecial(dst, x.lowered(min(x.Exp, 1-int64(f.Precision))))
	}
	var buf [40]byte
	if z, ok := Shortest(x, f); ok {
		return syntax.AppendFloat(dst, z.Neg, z.Sig.Append(buf[:0], 10), z.Exp)
	}
	return syntax.AppendHex(dst, x.Neg, x.Sig.Append(buf[:0], 16), x.Exp)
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
