package accuracy

import (
	"strings"

	"github.com/numtower/numtower/number"
)

// Figure is Context.Plain for a table of measurements, where a decimal keeps its
// exponent: 1.0e-33 is read at a glance, and 33 places are not.
func Figure(ctx *number.Context, x number.Number) string {
	if x.Kind() != number.Decimal {
		return ctx.Plain(x)
	}
	return strings.Replace(ctx.Text(x), "0d", "", 1)
}
