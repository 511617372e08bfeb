package stored

import (
	"database/sql/driver"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fixedpoint"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

// Past these exponents, which are those of PostgreSQL's NUMERIC, a numeral is
// not written out in full.
const (
	leastPositional    = -16_383
	greatestPositional = 131_071
)

// Value returns the exact value of x as a string that SQL reads as a number, if there is one.
func Value(x rep.Number) (driver.Value, error) {
	if x.Kind() == rep.KindDecimal {
		if text, ok := fixedpoint.TextOf(x.Decimal().Value(), false); ok {
			return text.String(), nil
		}
	}
	if err := Check(x); err != nil {
		return nil, err
	}
	if x.Kind() == rep.KindRational {
		text, _ := ratText(x.Rat().Big())
		return text, nil
	}
	var unlimited soft.Env
	num, c := unlimited.ExactDecimal(numerator(x))
	switch {
	case c.Has(flags.SizeLimit | flags.WorkLimit):
		return nil, tooLarge("the exact decimal value")
	case num.IsNaN():
		return "NaN", nil
	case num.Exp < leastPositional || num.Exp > greatestPositional:
		return string(soft.AppendDecimal(nil, num, soft.Scientific)), nil
	}
	return string(soft.AppendDecimal(nil, num, soft.Positional)), nil
}
