package number

import (
	"cmp"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/roundoff"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/rational"
)

// An operator is one operation as each domain has it.
type operator struct {
	integer  integerFunc2 // or nil, if integers are taken as rationals
	rational func(rational.Domain, rational.Rat, rational.Rat) (rational.Rat, flags.Conditions)
	binary   binaryFunc2
	decimal  decimalFunc2
	general  soft.Operator
}

// The shapes of the domains' methods.
type (
	integerFunc1 = func(integer.Domain, integer.Int) (integer.Int, flags.Conditions)
	integerFunc2 = func(integer.Domain, integer.Int, integer.Int) (integer.Int, flags.Conditions)
	binaryFunc1  = func(binaryfloat.Domain, binaryfloat.Float) (binaryfloat.Float, flags.Conditions)
	binaryFunc2  = func(binaryfloat.Domain, binaryfloat.Float, binaryfloat.Float) (binaryfloat.Float, flags.Conditions)
	decimalFunc1 = func(decimalfloat.Domain, decimalfloat.Decimal) (decimalfloat.Decimal, flags.Conditions)
	decimalFunc2 = func(decimalfloat.Domain, decimalfloat.Decimal, decimalfloat.Decimal) (decimalfloat.Decimal, flags.Conditions)
)

var (
	addition       = operator{integer.Domain.Add, rational.Domain.Add, binaryfloat.Domain.Add, decimalfloat.Domain.Add, soft.Add}
	subtraction    = operator{integer.Domain.Sub, rational.Domain.Sub, binaryfloat.Domain.Sub, decimalfloat.Domain.Sub, soft.Sub}
	multiplication = operator{integer.Domain.Mul, rational.Domain.Mul, binaryfloat.Domain.Mul, decimalfloat.Domain.Mul, soft.Mul}
	division       = operator{nil, rational.Domain.Quo, binaryfloat.Domain.Quo, decimalfloat.Domain.Quo, soft.Quo}
)

// Add returns x+y.
func (c *Context) Add(x, y Number) (Number, error) {
	switch a, b := x.value(), y.value(); {
	case c.takesInt64s(a, b):
		if z, ok := sum64(int64Of(a), int64Of(b)); ok {
			return FromInt64(z), nil
		}
	case c.takesDecimals(a, b):
		z, raised := c.decimals.Add(decimalOf(a), decimalOf(b))
		if c.passes(FromDecimal(z), raised) {
			return FromDecimal(z), nil
		}
		return c.decimalResult(z, raised)
	case c.takesBinary64s(a, b):
		f, g := float64Of(a), float64Of(b)
		if z := f + g; roundoff.Safe(z) {
			if c.needsRoundoff() {
				_, err := roundoff.Sum(f, g)
				z = c.rounded64(z, err, roundoff.IsTie(z, err))
			}
			return FromFloat64(z), nil
		}
	case c.takesOwn(a, b):
		z, raised := c.binaries.own.Add(x.float(), y.float())
		if c.passes(FromFloat(z), raised) {
			return FromFloat(z), nil
		}
		return c.binaryResult(z, raised)
	}
	return c.operate(&addition, x, y)
}

// Sub returns x-y.
func (c *Context) Sub(x, y Number) (Number, error) {
	switch a, b := x.value(), y.value(); {
	case c.takesInt64s(a, b):
		if z, ok := difference64(int64Of(a), int64Of(b)); ok {
			return FromInt64(z), nil
		}
	case c.takesDecimals(a, b):
		z, raised := c.decimals.Sub(decimalOf(a), decimalOf(b))
		if c.passes(FromDecimal(z), raised) {
			return FromDecimal(z), nil
		}
		return c.decimalResult(z, raised)
	case c.takesBinary64s(a, b):
		f, g := float64Of(a), float64Of(b)
		if z := f - g; roundoff.Safe(z) {
			if c.needsRoundoff() {
				_, err := roundoff.Sum(f, -g)
				z = c.rounded64(z, err, roundoff.IsTie(z, err))
			}
			return FromFloat64(z), nil
		}
	case c.takesOwn(a, b):
		z, raised := c.binaries.own.Sub(x.float(), y.float())
		if c.passes(FromFloat(z), raised) {
			return FromFloat(z), nil
		}
		return c.binaryResult(z, raised)
	}
	return c.operate(&subtraction, x, y)
}

// Mul returns x×y.
func (c *Context) Mul(x, y Number) (Number, error) {
	switch a, b := x.value(), y.value(); {
	case c.takesInt64s(a, b):
		if z, ok := product64(int64Of(a), int64Of(b)); ok {
			return FromInt64(z), nil
		}
	case c.takesDecimals(a, b):
		if z, ok := c.wordProduct(a, b); ok && takesWords(a, b) {
			return Number(z.Number()), nil
		}
		z, raised := c.decimals.Mul(decimalOf(a), decimalOf(b))
		if c.passes(FromDecimal(z), raised) {
			return FromDecimal(z), nil
		}
		return c.decimalResult(z, raised)
	case c.takesBinary64s(a, b):
		f, g := float64Of(a), float64Of(b)
		if z := float64(f * g); roundoff.Safe(z) {
			if c.needsRoundoff() {
				_, err := roundoff.Product(f, g)
				z = c.rounded64(z, err, roundoff.IsTie(z, err))
			}
			return FromFloat64(z), nil
		}
	case c.takesOwn(a, b):
		z, raised := c.binaries.own.Mul(x.float(), y.float())
		if c.passes(FromFloat(z), raised) {
			return FromFloat(z), nil
		}
		return c.binaryResult(z, raised)
	}
	return c.operate(&multiplication, x, y)
}

// Quo returns x/y, which is Prolog's /. The quotient of two integers of any size is the
// float: their exact quotient, rounded once. Under prefer_rationals it is exact.
func (c *Context) Quo(x, y Number) (Number, error) {
	switch a, b := x.value(), y.value(); {
	case c.takesDecimals(a, b):
		z, raised := c.decimals.Quo(decimalOf(a), decimalOf(b))
		if c.passes(FromDecimal(z), raised) {
			return FromDecimal(z), nil
		}
		return c.decimalResult(z, raised)
	case c.takesBinary64s(a, b), c.takesIntegersAsBinary64s(a, b) && !c.profile.PreferRationals:
		f, g := float64Of(a), float64Of(b)
		if z := f / g; roundoff.Safe(z) && roundoff.Safe(f) {
			if c.needsRoundoff() {
				_, err := roundoff.Quotient(f, g)
				z = c.rounded64(z, err, false)
			}
			return FromFloat64(z), nil
		}
	case c.takesOwn(a, b):
		z, raised := c.binaries.own.Quo(x.float(), y.float())
		if c.passes(FromFloat(z), raised) {
			return FromFloat(z), nil
		}
		return c.binaryResult(z, raised)
	}
	return c.operate(&division, x, y)
}

// operate is the general route of arithmetic: it picks the domain, and has the operands
// enter it. c need not be ready.
func (c *Context) operate(op *operator, x, y Number) (Number, error) {
	c = c.ready()
	if err := c.begin(&x, &y); err != nil {
		return Number{}, err
	}
	switch kind := higher(x, y); {
	case kind == Integer && op.integer != nil:
		return c.intResult(op.integer(c.integers, x.int(), y.int()))
	case kind == Integer && op == &division && !c.profile.PreferRationals:
		return c.result(c.quotient(c.theFloat(), x, y))
	case kind.isExact():
		return c.rationalResult(op.rational(c.rationals, x.rational(), y.rational()))
	case x.Kind() == Decimal && y.Kind() == Decimal:
		return c.decimalResult(op.decimal(c.decimals, x.decimal(), y.decimal()))
	case x.Kind() == Binary && y.Kind() == Binary && !c.onlyDecimal:
		return c.binaryResult(op.binary(c.join(c.formatOf(x), c.formatOf(y)).binary.Domain, x.float(), y.float()))
	}

	t := c.promote(x, y)
	switch {
	case !c.domainTakes(t, x) || !c.domainTakes(t, y):
		return c.operateOnFractions(op.general, t, x, y)
	case t.isDecimal():
		a, _ := c.enterDecimal(x)
		b, _ := c.enterDecimal(y)
		return c.decimalResult(op.decimal(c.decimals, a, b))
	}
	var raised flags.Conditions
	a, b, err := c.enterBinaries(t, x, y, &raised)
	if err != nil {
		return Number{}, err
	}
	z, more := op.binary(t.binary.Domain, a, b)
	return c.binaryResult(z, raised|more)
}

// FMA returns x×y+z, rounded once. Without a float among them it is exact.
func (c *Context) FMA(x, y, z Number) (Number, error) {
	c = c.ready()
	if err := c.begin(&x, &y, &z); err != nil {
		return Number{}, err
	}
	// Only the sum has to be within the bounds.
	switch kind := higher(x, y); {
	case kind == Integer && z.Kind() == Integer:
		product, raised := c.unbounded.Mul(x.int(), y.int())
		sum, more := c.integers.Add(product, z.int())
		return c.intResult(sum, cmp.Or(raised, more))
	case kind.isExact() && z.Kind().isExact():
		product, raised := c.rationals.Mul(x.rational(), y.rational())
		sum, more := c.rationals.Add(product, z.rational())
		return c.rationalResult(sum, cmp.Or(raised, more))
	}

	t, operands := c.promoteThree(x, y, z), [...]Number{x, y, z}
	var binaries [len(operands)]binaryfloat.Float
	var decimals [len(operands)]decimalfloat.Decimal
	var raised flags.Conditions
	for i, operand := range &operands {
		var err error
		switch {
		case !c.domainTakes(t, operand):
			return c.fuseFractions(t, x, y, z)
		case t.isDecimal():
			decimals[i], _ = c.enterDecimal(operand)
		default:
			if binaries[i], err = c.enterBinary(t, operand, &raised); err != nil {
				return Number{}, err
			}
		}
	}
	if t.isDecimal() {
		return c.decimalResult(c.decimals.FMA(decimals[0], decimals[1], decimals[2]))
	}
	sum, more := t.binary.FMA(binaries[0], binaries[1], binaries[2])
	return c.binaryResult(sum, raised|more)
}
