package bench

import (
	"github.com/cockroachdb/apd/v3"
	eric "github.com/ericlagergren/decimal"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// These set each library to a number of digits, with ties going to even.

func ourDomain(digits int) decimalfloat.Domain {
	f := flags.Decimal128()
	f.Precision = digits
	return must(decimalfloat.NewDomain(f, flags.ToNearest))
}

func apdContext(digits uint32) *apd.Context {
	c := apd.BaseContext.WithPrecision(digits)
	c.Rounding = apd.RoundHalfEven
	return c
}

func ericContext(digits int) eric.Context {
	c := eric.Context128
	c.Precision = digits
	return c
}

func parseAPD(s string) *apd.Decimal {
	x, _, err := apd.NewFromString(s)
	return must(x, err)
}

func parseEric(s string) *eric.Big {
	x, ok := eric.WithContext(eric.ContextUnlimited).SetString(s)
	if !ok {
		panic("not a numeral: " + s)
	}
	return x
}

func context(p flags.Profile) *number.Context { return must(number.NewContext(p)) }
