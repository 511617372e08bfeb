package accuracy

import (
	"math"
	"strconv"
	"strings"

	"github.com/numtower/numtower/flags"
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

// The most digits that Shown writes of an exact value, and those of a narrow one that has more.
var (
	longDigits  = context(10, 17, flags.ToNearest)
	shortDigits = context(10, 8, flags.ToNearest)
)

// Shown is Figure for people. The fewest digits that identify a narrow float can be far
// from its value, as 60000.0 is from 57344, so it is written in full if that is short,
// and never with less than binary32's digits.
func Shown(ctx *number.Context, x number.Number) string {
	f, ok := x.Float()
	if !ok || !f.IsFinite() || f.IsZero() {
		return Figure(ctx, x)
	}
	var raised flags.Conditions
	digits, err := longDigits.Recording(&raised).ToFloat(x)
	switch {
	case err == nil && raised == 0:
		return layout(digits)
	case err != nil || f.FloatFormat().Precision >= flags.Binary32().Precision || ctx.Profile().ExactText:
		return Figure(ctx, x)
	}
	digits, _ = shortDigits.ToFloat(x)
	return layout(digits)
}

// Short returns x to that many digits, whatever its kind.
func Short(x number.Number, digits int) string {
	if n, ok := x.Int64(); ok && -1e6 < n && n < 1e6 {
		return strconv.FormatInt(n, 10)
	}
	z, _ := context(10, digits, flags.ToNearest).ToFloat(x)
	if f, _ := z.Float64(); math.Abs(f) >= 1e6 && math.Abs(f) < 1e30 { // zeros before the point would pass for digits
		return strconv.FormatFloat(f, 'e', -1, 64)
	}
	return layout(z)
}
