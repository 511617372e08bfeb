package rep

import (
	"fmt"
	"math"
	"math/big"

	"github.com/numtower/numtower/internal/soft"
)

// Check returns an error if x breaks an invariant of [Value], and so is not the one
// representation of its value. It is for tests.
func (x Number) Check() error {
	const exponent = ^Head(1<<expShift - 1)
	v, used, broken := x.tagged, Kinds, ""
	switch {
	case x.Kind() == KindInt:
		broken = x.Int().broken()
	case x.Kind() == KindRational:
		used, broken = used|Negative|Wide, x.Rat().broken()
	case x.Kind() == KindDecimal:
		used, broken = used|Negative|Wide|Special|exponent, x.Decimal().broken()
	case v.IsFloat64():
		used, broken = used|Formats, x.Float().brokenFloat64()
	default:
		used, broken = used|Formats|Negative|Wide|Special|exponent, x.Float().broken()
	}
	if v.Head&^used != 0 {
		broken = "its head has bits that its kind does not use"
	}
	if broken != "" {
		return fmt.Errorf("the value {%#x %#x %#x} is malformed: %s", v.Sig.Hi, v.Sig.Lo, uint64(v.Head), broken)
	}
	return nil
}

// Each of these says what is wrong, or nothing.

func (x Int) broken() string {
	switch {
	case x.ext == nil && x.sig.Hi != 0:
		return "an int64 has a second word"
	case x.ext == nil:
	case x.ext == &plus || x.ext == &minus:
		if InlineInt(x.sig, x.ext == &minus).ext == nil {
			return "an int64 is stored as a magnitude"
		}
	case !x.sig.IsZero() || x.ext.big.BitLen() <= 128 || x.ext.format != nil || x.ext.denom != nil:
		return "a long integer is not alone in its Ext, or would fit inline"
	}
	return ""
}

func (x Rat) broken() string {
	v, num, den := x.ratio, x.Num().Big(), x.Denom().Big()
	long := max(num.BitLen(), den.BitLen()) > 64
	switch {
	case den.Cmp(big.NewInt(1)) <= 0:
		return "the denominator is not above 1"
	case new(big.Int).GCD(nil, nil, num, den).BitLen() != 1:
		return "it is not in lowest terms"
	case (v.Head&Negative != 0) != (num.Sign() < 0):
		return "its head and its numerator differ in sign"
	case long != (v.Ext != nil) || long != (v.Head&Wide != 0) || long && !v.Sig.IsZero():
		return "it is not inline just if it fits"
	}
	return ""
}

func (v Value) brokenSignificand() string {
	isWide := v.Head&Wide != 0
	switch {
	case isWide && (v.Ext == nil || !v.Sig.IsZero() || v.Ext.big.Sign() <= 0 || v.Ext.big.BitLen() <= 128):
		return "a wide significand is not alone in Ext, or would fit inline"
	case v.Head.Class() == soft.Inf && (isWide || !v.Sig.IsZero() || v.Head.Exp() != 0):
		return "an infinity has digits"
	}
	return ""
}

func (x Decimal) broken() string {
	switch v := x.decimal; {
	case v.Head&Wide == 0 && v.Ext != nil:
		return "an inline decimal has an Ext"
	case v.Head.Class() != soft.Finite && v.Head.Exp() != 0:
		return "a special decimal has an exponent"
	}
	return x.decimal.brokenSignificand()
}

func (x Float) brokenFloat64() string {
	v, f := x.binary, x.Float64()
	switch {
	case v.Sig.Hi != 0 || v.Ext != nil:
		return "a float64 has more than one word"
	case v.Head == Binary32 && (v.Sig.Lo<<35 != 0 || !math.IsNaN(f) && float64(float32(f)) != f):
		return "a binary32 is no float32"
	}
	return ""
}

func (x Float) broken() string {
	v := x.binary
	isWide, hasFormat := v.Head&Wide != 0, v.Ext != nil && v.Ext.format != nil
	switch broken := v.brokenSignificand(); {
	case broken != "":
		return broken
	case hasFormat != (v.Head&Formats == uncoded) || hasFormat && StampOf(x.Format()).Code != uncoded || v.Ext != nil && !hasFormat && !isWide:
		return "its format is not in Ext just if it has no code"
	case isWide && v.Ext.big.Bit(0) == 0:
		return "a wide significand is even"
	case !isWide && v.Sig.Hi>>63 == 0 && (!v.Sig.IsZero() || v.Head.Exp() != 0):
		return "the significand is not normalized"
	}
	if z := x.Unpack(); z.Class == soft.Finite && !z.IsZero() {
		f := x.Format()
		if first := z.Magnitude(); first > int64(f.Emax) || z.Exp <= max(first, int64(f.Emin))-int64(f.Precision) || f.NoSubnormals && first < int64(f.Emin) {
			return "it is no value of its format"
		}
	}
	return ""
}
