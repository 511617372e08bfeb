package number

import (
	"math"
	"math/bits"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/roundoff"
	"github.com/numtower/numtower/internal/soft"
)

// An operator is one operation as each domain has it.
type operator struct {
	integer func(integer.Domain, integer.Int, integer.Int) (integer.Int, flags.Conditions)
	binary  binaryFunc2
	decimal decimalFunc2
	general func(*soft.Env, soft.Num, soft.Num) (soft.Num, flags.Conditions)
}

var (
	addition       = operator{integer.Domain.Add, binaryfloat.Domain.Add, decimalfloat.Domain.Add, (*soft.Env).Add}
	subtraction    = operator{integer.Domain.Sub, binaryfloat.Domain.Sub, decimalfloat.Domain.Sub, (*soft.Env).Sub}
	multiplication = operator{integer.Domain.Mul, binaryfloat.Domain.Mul, decimalfloat.Domain.Mul, (*soft.Env).Mul}
	division       = operator{nil, binaryfloat.Domain.Quo, decimalfloat.Domain.Quo, (*soft.Env).Quo}
	remainder      = operator{integer.Domain.Rem, binaryfloat.Domain.Rem, decimalfloat.Domain.Rem, (*soft.Env).Rem}
	modulus        = operator{integer.Domain.Mod, binaryfloat.Domain.Mod, decimalfloat.Domain.Mod, (*soft.Env).Mod}
)

// Add, Sub, Mul and Quo each spell out their usual cases, because one more call
// would cost as much as the arithmetic.

// Add returns x+y.
func (c *Context) Add(x, y Number) (Number, error) {
	switch a, b := x.value(), y.value(); {
	case c == nil:
	case bothSmall(a, b):
		// A sum has wrapped around if its sign is that of neither operand.
		if z := a.Sig.Lo + b.Sig.Lo; int64((z^a.Sig.Lo)&(z^b.Sig.Lo)) >= 0 && c.anyInt64 {
			return FromInt64(int64(z)), nil
		}
	case bothFinite(a, b, rep.DecimalTag) && c.plainDecimals:
		z, raised := c.decimals.Add(x.decimal(), y.decimal())
		if z := FromDecimal(z); c.passes(z, raised) {
			return z, nil
		}
		return c.decimalResult(z, raised)
	case bothBinary64(a, b) && c.hardware64:
		if z, err := roundoff.Sum(float64Of(a), float64Of(b)); roundoff.Safe(z) && !math.IsNaN(err) {
			if !c.nearest64 {
				z, _ = roundoff.Round(z, err, roundoff.IsTie(z, err), 0, c.profile.Rounding)
			}
			return c.rounded64(z, err), nil
		}
	case c.ownTag != 0 && bothFinite(a, b, c.ownTag):
		z, raised := c.binaries.own.Add(x.float(), y.float())
		if z := FromFloat(z); c.passes(z, raised) {
			return z, nil
		}
		return c.binaryResult(z, raised)
	}
	return c.operate(&addition, x, y)
}

// Sub returns x-y.
func (c *Context) Sub(x, y Number) (Number, error) {
	switch a, b := x.value(), y.value(); {
	case c == nil:
	case bothSmall(a, b):
		if z := a.Sig.Lo - b.Sig.Lo; int64((a.Sig.Lo^b.Sig.Lo)&(z^a.Sig.Lo)) >= 0 && c.anyInt64 {
			return FromInt64(int64(z)), nil
		}
	case bothFinite(a, b, rep.DecimalTag):
		return c.Add(x, FromDecimal(y.decimal().Neg()))
	case bothBinary64(a, b) && c.nearest64:
		if z, err := roundoff.Sum(float64Of(a), -float64Of(b)); roundoff.Safe(z) && !math.IsNaN(err) {
			return c.rounded64(z, err), nil
		}
	}
	return c.operate(&subtraction, x, y)
}

// Mul returns x×y.
func (c *Context) Mul(x, y Number) (Number, error) {
	switch a, b := x.value(), y.value(); {
	case c == nil:
	case bothSmall(a, b):
		// A negative operand is read as 2^64 more than it is.
		m, n := int64(a.Sig.Lo), int64(b.Sig.Lo)
		if hi, lo := bits.Mul64(a.Sig.Lo, b.Sig.Lo); int64(hi)-m>>63&n-n>>63&m == int64(lo)>>63 && c.anyInt64 {
			return FromInt64(int64(lo)), nil
		}
	case bothFinite(a, b, rep.DecimalTag) && c.plainDecimals:
		z, raised := c.decimals.Mul(x.decimal(), y.decimal())
		if z := FromDecimal(z); c.passes(z, raised) {
			return z, nil
		}
		return c.decimalResult(z, raised)
	case bothBinary64(a, b) && c.nearest64:
		if z, err := roundoff.Product(float64Of(a), float64Of(b)); roundoff.Safe(z) {
			return c.rounded64(z, err), nil
		}
	case c.ownTag != 0 && bothFinite(a, b, c.ownTag):
		z, raised := c.binaries.own.Mul(x.float(), y.float())
		if z := FromFloat(z); c.passes(z, raised) {
			return z, nil
		}
		return c.binaryResult(z, raised)
	}
	return c.operate(&multiplication, x, y)
}

// Quo returns x/y, which is Prolog's /. The quotient of two integers of any size
// is the float: their exact quotient, rounded once.
func (c *Context) Quo(x, y Number) (Number, error) {
	switch a, b := x.value(), y.value(); {
	case a.Head|b.Head == 0:
		return c.function2(x, y, division.binary, division.decimal)
	case bothBinary64(a, b) && c != nil && c.nearest64:
		if z, err := roundoff.Quotient(float64Of(a), float64Of(b)); roundoff.Safe(z) && roundoff.Safe(float64Of(a)) {
			return c.rounded64(z, err), nil
		}
	}
	return c.operate(&division, x, y)
}

// tags are the fields of a Head that tell which domain takes a number, and whether it is finite.
const tags = rep.Kinds | rep.Formats | rep.Special

func bothFinite(a, b rep.Value, tag rep.Head) bool { return ((a.Head^tag)|(b.Head^tag))&tags == 0 }

func bothSmall(a, b rep.Value) bool    { return a.Head|b.Head == 0 && a.Ext == nil && b.Ext == nil }
func bothBinary64(a, b rep.Value) bool { return a.Head == rep.FloatTag && b.Head == rep.FloatTag }
func float64Of(v rep.Value) float64    { return math.Float64frombits(v.Sig.Lo) }

// rounded64 returns a safe result of the hardware, which was inexact unless err is zero.
func (c *Context) rounded64(z, err float64) Number {
	if c.raised != nil && err != 0 {
		*c.raised |= flags.Inexact
	}
	return FromFloat64(z)
}

// operate takes operands that share a domain straight to it. c need not be ready.
func (c *Context) operate(op *operator, x, y Number) (Number, error) {
	c = c.ready()
	switch h := x.head() & tags; {
	case h == rep.DecimalTag && y.head() == 0 && y.value().Ext == nil:
		return c.decimalResult(op.decimal(c.decimals, x.decimal(), decimalfloat.New(int64(y.value().Sig.Lo), 0)))
	case y.head()&tags == rep.DecimalTag && h == 0 && x.value().Ext == nil:
		return c.decimalResult(op.decimal(c.decimals, decimalfloat.New(int64(x.value().Sig.Lo), 0), y.decimal()))
	case h != y.head()&tags:
	case h == 0:
		return c.intResult(op.integer(c.integers, x.int(), y.int()))
	case h == rep.DecimalTag:
		// A zero's sign shows only in a result that is zero or an infinity, which
		// the profile then lacks as well. So finite operands need no admitting.
		return c.decimalResult(op.decimal(c.decimals, x.decimal(), y.decimal()))
	case h&rep.FloatTag != 0 && c.admitsAll && !c.onlyDecimal:
		if d := c.binaries.named[slot(h)]; d != nil {
			return c.binaryResult(op.binary(d.Domain, x.float(), y.float()))
		}
	}
	return c.operatePromoted(op, x, y)
}

func (c *Context) operatePromoted(op *operator, x, y Number) (Number, error) {
	x, y, err := c.admitBoth(x, y)
	if err != nil {
		return Number{}, err
	}
	t := c.promote(x, y)
	if t.isDecimal() {
		if x.Kind() == Binary || y.Kind() == Binary {
			return c.operateGeneral(op, x, y)
		}
		a, _ := c.enterDecimal(x)
		b, _ := c.enterDecimal(y)
		return c.decimalResult(op.decimal(c.decimals, a, b))
	}
	var raised flags.Conditions
	a, err := c.enterRounded(t, x, &raised)
	if err != nil {
		return Number{}, err
	}
	b, err := c.enterRounded(t, y, &raised)
	if err != nil {
		return Number{}, err
	}
	z, more := op.binary(t.binary.Domain, a, b)
	return c.binaryResult(z, raised|more)
}

func (c *Context) operateGeneral(op *operator, x, y Number) (Number, error) {
	var in [2]soft.Num
	if _, err := c.enterAll(target{}, in[:], x, y); err != nil {
		return Number{}, err
	}
	z, raised := op.general(&c.decimal, in[0], in[1])
	return c.result(packDecimal(z), raised)
}

// enterAll admits the operands and enters them into the general path.
func (c *Context) enterAll(t target, in []soft.Num, operands ...Number) (raised flags.Conditions, err error) {
	for i, x := range operands {
		if x, err = c.Admit(x); err != nil {
			return 0, err
		}
		if in[i], err = c.enterGeneral(t, x, &raised); err != nil {
			return 0, err
		}
	}
	return raised, nil
}

// FMA returns x×y+z, rounded once. Three integers give an integer.
func (c *Context) FMA(x, y, z Number) (Number, error) {
	c = c.ready()
	if x.head()|y.head()|z.head() == 0 {
		// Only the sum has to be within the bounds.
		product, raised := c.unbounded.Mul(x.int(), y.int())
		if raised != 0 {
			return Number{}, c.fail(raised)
		}
		return c.intResult(c.integers.Add(product, z.int()))
	}
	t := c.promoteThree(x, y, z)
	var in [3]soft.Num
	raised, err := c.enterAll(t, in[:], x, y, z)
	if err != nil {
		return Number{}, err
	}
	sum, more := c.env(t).FMA(in[0], in[1], in[2])
	return c.result(t.pack(sum), raised|more)
}

// Rem returns what remains of x after [Context.QuoInt]. It has the sign of x.
// With a zero y it is a zero divisor for integers, and undefined for floats.
func (c *Context) Rem(x, y Number) (Number, error) { return c.remain(&remainder, x, y) }

// Mod returns what remains of x after [Context.Div]. It has the sign of y, and
// for floats rounding can bring it up to y.
func (c *Context) Mod(x, y Number) (Number, error) { return c.remain(&modulus, x, y) }

func (c *Context) remain(op *operator, x, y Number) (Number, error) {
	if c = c.ready(); c.profile.ISO && x.head()|y.head() != 0 {
		return Number{}, c.needIntegers(x, y)
	}
	return c.operate(op, x, y)
}

// QuoInt returns x/y rounded toward zero, as an exact integer: Prolog's //. Like
// [Context.Div], [Context.Rem] and [Context.Mod] it takes floats too, except under iso.
func (c *Context) QuoInt(x, y Number) (Number, error) {
	if c = c.ready(); x.head()|y.head() == 0 {
		return c.intResult(c.integers.QuoInt(x.int(), y.int()))
	}
	return c.wholeQuotient(x, y, flags.ToZero)
}

// Div returns x/y rounded down, as an exact integer.
func (c *Context) Div(x, y Number) (Number, error) {
	if c = c.ready(); x.head()|y.head() == 0 {
		return c.intResult(c.integers.Div(x.int(), y.int()))
	}
	return c.wholeQuotient(x, y, flags.ToNegative)
}

func (c *Context) wholeQuotient(x, y Number, mode flags.Rounding) (Number, error) {
	if c.profile.ISO {
		return Number{}, c.needIntegers(x, y)
	}
	t := c.promote(x, y)
	var in [2]soft.Num
	raised, err := c.enterAll(t, in[:], x, y)
	switch {
	case err != nil:
		return Number{}, err
	case in[1].IsZero():
		return Number{}, c.fail(flags.ZeroDivisor)
	}
	if err := c.check(raised); err != nil {
		return Number{}, err
	}
	return c.wholeResult(c.env(t).WholeQuotient(in[0], in[1], mode))
}

// Sqrt returns the square root of x, which for an integer is the float.
func (c *Context) Sqrt(x Number) (Number, error) {
	return c.function1(x, binaryfloat.Domain.Sqrt, decimalfloat.Domain.Sqrt)
}

// Pow returns x to the power y, which is Prolog's **. An integer to a natural
// power is an integer, except under iso; every other result is a float.
func (c *Context) Pow(x, y Number) (Number, error) {
	if c = c.ready(); x.head()|y.head() == 0 && !c.profile.ISO && y.Sign() >= 0 {
		return c.intResult(c.integers.Pow(x.int(), y.int()))
	}
	return c.PowFloat(x, y)
}

// PowInt is Prolog's ^. It differs from [Context.Pow] in that two integers always
// give an integer, so a negative y is a type error unless x is 1, -1 or 0.
func (c *Context) PowInt(x, y Number) (Number, error) {
	if c = c.ready(); x.head()|y.head() != 0 {
		return c.Pow(x, y)
	}
	z, raised := c.integers.Pow(x.int(), y.int())
	if raised == flags.Undefined {
		return Number{}, c.typeError("float", x)
	}
	return c.intResult(z, raised)
}
