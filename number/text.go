package number

import (
	"bytes"
	"math"
	"strconv"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/syntax"
)

// Text returns the canonical text of x, which [Context.Parse] reads back
// identical if x is an integer, a decimal, a binary32, a float of the profile's binary
// format or, except under iso, a rational.
//
// The text has a prefix only where it would otherwise read as something else:
// 0d1.10, 0f0.1. A binary float that no decimal form would give back is exact, in
// hexadecimal: one under radix 10, or one of another format.
func (c *Context) Text(x Number) string {
	var buf [64]byte
	return string(c.AppendText(buf[:0], x))
}

// AppendText appends [Context.Text] of x to dst.
func (c *Context) AppendText(dst []byte, x Number) []byte {
	if a := x.value(); c.takesBinary64s(a, a) && c.toBinary64 && !c.profile.ExactText {
		// Where there is no exponent, strconv has the same digits in the same layout.
		if f := float64Of(a); 1e-4 <= math.Abs(f) && math.Abs(f) < 1e16 {
			if dst = strconv.AppendFloat(dst, f, 'f', -1, 64); f == math.Trunc(f) {
				return append(dst, ".0"...)
			}
			return dst
		}
	}
	c = c.ready()
	var buf [64]byte
	switch x.Kind() {
	case Integer, Rational:
		return c.appendPlain(dst, x)
	case Decimal:
		text := c.appendPlain(buf[:0], x)
		if c.profile.Radix == 10 && bytes.IndexByte(text, '.') >= 0 && c.isOfDecimalFormat(x) {
			return append(dst, text...)
		}
		return syntax.AppendPrefixed(dst, syntax.DecimalPrefix, text)
	}
	switch f := x.float().FloatFormat(); {
	case f == c.profile.Binary && c.profile.Radix == 2:
		return c.appendPlain(dst, x)
	case f == flags.Binary32():
		return syntax.AppendPrefixed(dst, syntax.Binary32Prefix, c.appendPlain(buf[:0], x))
	case !x.IsFinite():
		return syntax.AppendPrefixed(dst, syntax.BinaryPrefix, c.appendPlain(buf[:0], x))
	}
	z := x.num(nat.Binary)
	return syntax.AppendHex(dst, z.Neg, z.Sig.Append(buf[:0], 16), z.Exp)
}

// isOfDecimalFormat reports whether reading x as the float leaves it as it is.
func (s *setup) isOfDecimalFormat(x Number) bool {
	if sig, exp, _, ok := rep.Number(x).Digits(); ok && !fastpath.Off &&
		sig.Digits() <= s.decimal.Precision && int64(s.decimal.Emin) <= exp && exp <= s.decimal.Etop() {
		return true
	}
	env, z := s.nearestEnv(target{}), x.num(nat.Decimal)
	env.Meter = nil // writing is never refused, and an error may be written on any goroutine
	if z.Class != soft.Finite {
		return env.FitNaN(z).Sig.Cmp(z.Sig) == 0
	}
	rounded, raised := env.Convert(z)
	return raised == 0 && (rounded.Exp == z.Exp || s.profile.DecimalReduce)
}

// Plain returns x for people: its canonical digits without a prefix, and a binary
// float's digits in its own format. A decimal has no exponent, unless
// writing it out would add more than 40 zeros. It need not read back as x.
func (c *Context) Plain(x Number) string {
	c = c.ready()
	var buf [64]byte
	text := c.appendPlain(buf[:0], x)
	if x.Kind() != Decimal || !bytes.ContainsAny(text, "eE") {
		return string(text)
	}
	z := x.num(nat.Decimal)
	if c.profile.DecimalReduce {
		z = z.Reduced()
	}
	switch full := syntax.AppendPlain(nil, z.Neg, z.Sig.Append(nil, 10), z.Exp); {
	case bytes.ContainsRune(full, 'E'):
		return string(text)
	case c.profile.DecimalReduce && z.Exp >= 0:
		return string(full) + ".0"
	default:
		return string(full)
	}
}

func (s *setup) appendPlain(dst []byte, x Number) []byte {
	if n, small := x.small(); small {
		return strconv.AppendInt(dst, n, 10)
	}
	if x.Kind() == Rational {
		return rep.Number(x).Rat().Append(dst, 'r')
	}
	if x.head()&domainFields == rep.DecimalTag && !s.profile.DecimalReduce {
		dst, _ = x.decimal().AppendText(dst) // which refuses only a long one
		return dst
	}
	var buf [48]byte
	switch z := x.num(nat.Decimal); {
	case x.Kind() == Integer:
		return rep.Number(x).Int().AppendDigits(dst)
	case z.Class == soft.Inf:
		return syntax.AppendInf(dst, z.Neg)
	case x.Kind() == Binary && z.IsNaN():
		return syntax.AppendNaN(dst, z.Neg, nanFraction(z, x.float().FloatFormat().Precision), nil)
	case x.Kind() == Binary && s.profile.ExactText:
		return soft.AppendExact(dst, z, x.float().FloatFormat(), s.profile.Limits)
	case x.Kind() == Binary:
		return soft.AppendBinary(dst, z, x.float().FloatFormat())
	case z.Class == soft.SNaN:
		return syntax.AppendNaN(dst, z.Neg, []byte("25"), z.Sig.Append(buf[:0], 10))
	case z.Class == soft.QNaN:
		return syntax.AppendNaN(dst, z.Neg, nil, z.Sig.Append(buf[:0], 10))
	case s.profile.DecimalReduce:
		return syntax.AppendFloat(dst, z.Neg, z.Sig.Append(buf[:0], 10), z.Exp)
	default:
		return syntax.AppendScientific(dst, z.Neg, z.Sig.Append(buf[:0], 10), z.Exp)
	}
}

// nanFraction returns the digits after the point of the number that a binary NaN
// would be with the exponent 0.
func nanFraction(nan soft.Num, precision int) []byte {
	leading := uint64(2)
	if nan.Class == soft.QNaN {
		leading = 3
	}
	exp := min(nan.Exp, -1)
	x := soft.Num{Sig: nat.New(leading).Lsh(-exp - 1).Add(nan.Sig), Exp: exp, Radix: nat.Binary}
	z, ok := soft.Shortest(x, significands(precision))
	if !ok {
		z.Sig = x.Sig.Mul(nat.Pow5(-exp))
	}
	return z.Sig.Append(nil, 10)[1:]
}
