package sweep

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/chart"
	"github.com/numtower/numtower/cmd/numtower/internal/input"
	"github.com/numtower/numtower/compare"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// A Grid is the arguments of a sweep. It is computed in decimal, so that 0.1 and 0
// are on it when they should be.
type Grid struct {
	Variable string
	Points   int
	Log      bool

	ctx         *number.Context
	from, to    number.Number
	first, last number.Number // the ends again, or their decimal logarithms
}

// NewGrid reads VAR=FROM..TO, to be divided with that many digits.
func NewGrid(spec string, points int, log bool, digits int) (*Grid, error) {
	name, span, _ := strings.Cut(spec, "=")
	from, to, ok := strings.Cut(span, "..")
	if !ok {
		return nil, fmt.Errorf("the last argument must be a range like X=1..10, not %q", spec)
	}
	g := &Grid{Variable: strings.TrimSpace(name), Points: points, Log: log}
	if err := input.CheckVariable(g.Variable); err != nil {
		return nil, err
	}
	// The exponents leave room for multiplying by the number of points.
	profile := flags.IEEE(flags.Format{Radix: 10, Precision: digits, Emin: -999_999_000, Emax: 999_999_000})
	var err error
	if g.ctx, err = number.NewContext(profile); err != nil {
		return nil, err
	}
	if g.from, g.first, err = g.end(from); err != nil {
		return nil, err
	}
	if g.to, g.last, err = g.end(to); err != nil {
		return nil, err
	}
	switch {
	case compare.Exact(g.from, g.to) == flags.Equal:
		return nil, fmt.Errorf("the ends of %s are equal", span)
	case log && (g.from.Sign() == 0 || g.from.Sign() != g.to.Sign()):
		return nil, fmt.Errorf("a logarithmic range cannot reach or cross zero, as %s does", span)
	}
	return g, nil
}

// end returns one end of the range, and its place on the axis.
func (g *Grid) end(text string) (x, place number.Number, err error) {
	result, _, err := input.Evaluate(g.ctx, text, nil)
	if err != nil {
		return x, x, fmt.Errorf("in the range's end %q, %w", text, err)
	}
	if x, err = g.ctx.ToFloat(result.Number); err != nil || result.IsBool || !x.IsFinite() {
		return x, x, fmt.Errorf("the range's end %q is not a finite number", text)
	}
	if !g.Log {
		return x, x, nil
	}
	magnitude, _ := g.ctx.Abs(x)
	place, err = g.ctx.Log10(magnitude)
	return x, place, err
}

// at returns the argument that is i steps of n along the range. Nothing in it can
// fail, since the profile traps nothing and the ends were computed at this precision.
func (g *Grid) at(i, n int) number.Number {
	switch i {
	case 0:
		return g.from
	case n:
		return g.to
	}
	x, _ := g.ctx.Mul(g.first, number.FromInt64(int64(n-i)))
	x, _ = g.ctx.FMA(g.last, number.FromInt64(int64(i)), x)
	x, _ = g.ctx.Quo(x, number.FromInt64(int64(n)))
	if g.Log {
		x, _ = g.ctx.Pow(number.FromInt64(10), x)
		x, _ = g.ctx.CopySign(x, g.from)
	}
	return x
}

// Ticks labels round powers of ten if the range is logarithmic and has several, and
// else five even steps with as few digits as tell them apart.
func (g *Grid) Ticks() (ticks []chart.Tick) {
	first, _ := strconv.ParseFloat(g.ctx.Plain(g.first), 64)
	last, _ := strconv.ParseFloat(g.ctx.Plain(g.last), 64)
	if span := math.Abs(last - first); g.Log && span >= 2 {
		step := 1.0
		for i := 0; span/step > 7; i++ {
			step *= []float64{2, 2.5, 2}[i%3]
		}
		for e := math.Ceil(min(first, last)/step) * step; e <= max(first, last); e += step {
			label := "1e" + strconv.Itoa(int(e))
			if math.Abs(e) <= 3 {
				label = strconv.FormatFloat(math.Pow10(int(e)), 'f', -1, 64)
			}
			if g.from.Sign() < 0 {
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
	for digits, distinct := int64(3), false; !distinct && digits <= int64(g.ctx.Profile().Decimal.Precision); digits++ {
		ticks, distinct = nil, true
		for i := range steps + 1 {
			ticks = append(ticks, chart.Tick{At: float64(i) / steps, Label: roundedText(g.at(i, steps), digits)})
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
