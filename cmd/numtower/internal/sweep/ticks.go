package sweep

import (
	"math"
	"strconv"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/chart"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// Ticks labels round powers of ten if the range is logarithmic and has several, and
// else five even steps with as few digits as tell them apart.
func (r *Range) Ticks() (ticks []chart.Tick) {
	if r.All {
		one := number.FromInt64(1)
		for _, x := range []number.Number{r.from, one.Neg(), {}, one, r.to} {
			if at := r.Place(x); at >= 0 && at <= 1 {
				ticks = append(ticks, chart.Tick{At: at, Label: roundedText(x, 5)})
			}
		}
		return ticks
	}
	first, _ := strconv.ParseFloat(r.ctx.Plain(r.first), 64)
	last, _ := strconv.ParseFloat(r.ctx.Plain(r.last), 64)
	if span := math.Abs(last - first); r.log && span >= 2 {
		step := 1.0
		for i := 0; span/step > 7; i++ {
			step *= []float64{2, 2.5, 2}[i%3]
		}
		for e := math.Ceil(min(first, last)/step) * step; e <= max(first, last); e += step {
			label := "1e" + strconv.Itoa(int(e))
			if math.Abs(e) <= 3 {
				label = strconv.FormatFloat(math.Pow10(int(e)), 'f', -1, 64)
			}
			if r.from.Sign() < 0 {
				label = "-" + label
			}
			tick := chart.Tick{At: (e - first) / (last - first), Label: label}
			if ticks = append(ticks, tick); first > last {
				copy(ticks[1:], ticks)
				ticks[0] = tick
			}
		}
		return ticks
	}
	const steps = 4
	for digits, distinct := int64(3), false; !distinct && digits <= int64(r.ctx.Profile().Decimal.Precision); digits++ {
		ticks, distinct = nil, true
		for i := range steps + 1 {
			ticks = append(ticks, chart.Tick{At: float64(i) / steps, Label: roundedText(r.At(int64(i), steps), digits)})
			distinct = distinct && (i == 0 || ticks[i].Label != ticks[i-1].Label)
		}
	}
	return ticks
}

// roundedText writes x with at most that many digits.
func roundedText(x number.Number, digits int64) string {
	profile := flags.IEEE(flags.Format{Radix: 10, Precision: int(digits), Emin: -999_999_999, Emax: 999_999_999})
	profile.DecimalReduce = true
	ctx, _ := number.NewContext(profile)
	x, _ = ctx.ToFloat(x)
	return strings.NewReplacer(".0e", "e", "e+", "e").Replace(strings.TrimSuffix(ctx.Text(x), ".0"))
}
