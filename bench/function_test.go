package bench

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

func BenchmarkFunction(b *testing.B) { benchmark(b, functionRows()) }
func TestFunction(t *testing.T)      { agree(t, functionRows(), operands) }

// arguments are the same numbers in both libraries.
type arguments struct {
	ours   *[operands]number.Number
	floats *[operands]float64
}

func drawArguments(seed uint64, next func(*rand.Rand) float64) arguments {
	floats := generate(seed, next)
	return arguments{convert(floats, number.FromFloat64), floats}
}

func parsed(next func(*rand.Rand) string) func(*rand.Rand) float64 {
	return func(r *rand.Rand) float64 { return must(strconv.ParseFloat(next(r), 64)) }
}

func evenly(from, to float64) func(*rand.Rand) float64 {
	return func(r *rand.Rand) float64 { return from + (to-from)*r.Float64() }
}

// A functionBench holds what the rows of the functions share.
type functionBench struct {
	ctx   *number.Context
	x, y  arguments // from 0.001 to 100 in magnitude; y has either sign
	unit  arguments // from -1 to 1
	above arguments // from 1 to 100
	few   arguments // from -4 to 4, where erf is not yet constant
	z     number.Number
	fz    float64
}

func functionRows() []row {
	f := &functionBench{
		ctx:   context(flags.Default()),
		x:     drawArguments(11, parsed(positive(20))),
		y:     drawArguments(12, parsed(signed(positive(20)))),
		unit:  drawArguments(13, evenly(-1, 1)),
		above: drawArguments(14, evenly(1, 100)),
		few:   drawArguments(15, evenly(-4, 4)),
	}
	return slices.Concat(f.exponentialRows(), f.circularRows(), f.hyperbolicRows(), f.specialRows())
}

func (f *functionBench) row(op string, ours, theirs func(from, to int)) row {
	const goMath = 1e-13 // math.Pow is off by tens of ulps
	return row{op, goMath, []entry{{"numtower", exactly(&f.z), ours}, {"math", printed(&f.fz), theirs}}}
}

func (f *functionBench) exponentialRows() []row {
	ctx, x, y := f.ctx, f.x, f.y
	return []row{
		f.row("exp", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Exp(y.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Exp(y.floats[i&mask])
			}
		}),
		f.row("exp2", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Exp2(y.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Exp2(y.floats[i&mask])
			}
		}),
		f.row("expm1", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Expm1(y.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Expm1(y.floats[i&mask])
			}
		}),
		f.row("log", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Log(x.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Log(x.floats[i&mask])
			}
		}),
		f.row("log2", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Log2(x.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Log2(x.floats[i&mask])
			}
		}),
		f.row("log10", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Log10(x.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Log10(x.floats[i&mask])
			}
		}),
		f.row("log1p", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Log1p(x.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Log1p(x.floats[i&mask])
			}
		}),
		f.row("pow", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Pow(x.ours[i&mask], y.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Pow(x.floats[i&mask], y.floats[i&mask])
			}
		}),
		f.row("cbrt", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Cbrt(y.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Cbrt(y.floats[i&mask])
			}
		}),
		f.row("hypot", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Hypot(x.ours[i&mask], y.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Hypot(x.floats[i&mask], y.floats[i&mask])
			}
		}),
	}
}

func (f *functionBench) circularRows() []row {
	ctx, unit, x, y := f.ctx, f.unit, f.x, f.y
	return []row{
		f.row("sin", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Sin(y.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Sin(y.floats[i&mask])
			}
		}),
		f.row("cos", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Cos(y.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Cos(y.floats[i&mask])
			}
		}),
		f.row("tan", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Tan(y.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Tan(y.floats[i&mask])
			}
		}),
		f.row("asin", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Asin(unit.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Asin(unit.floats[i&mask])
			}
		}),
		f.row("acos", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Acos(unit.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Acos(unit.floats[i&mask])
			}
		}),
		f.row("atan", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Atan(y.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Atan(y.floats[i&mask])
			}
		}),
		f.row("atan2", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Atan2(x.ours[i&mask], y.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Atan2(x.floats[i&mask], y.floats[i&mask])
			}
		}),
	}
}

func (f *functionBench) hyperbolicRows() []row {
	ctx, above, unit, y := f.ctx, f.above, f.unit, f.y
	return []row{
		f.row("sinh", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Sinh(y.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Sinh(y.floats[i&mask])
			}
		}),
		f.row("cosh", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Cosh(y.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Cosh(y.floats[i&mask])
			}
		}),
		f.row("tanh", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Tanh(y.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Tanh(y.floats[i&mask])
			}
		}),
		f.row("asinh", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Asinh(y.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Asinh(y.floats[i&mask])
			}
		}),
		f.row("acosh", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Acosh(above.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Acosh(above.floats[i&mask])
			}
		}),
		f.row("atanh", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Atanh(unit.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Atanh(unit.floats[i&mask])
			}
		}),
	}
}

func (f *functionBench) specialRows() []row {
	ctx, few, x := f.ctx, f.few, f.x
	return []row{
		f.row("erf", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Erf(few.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Erf(few.floats[i&mask])
			}
		}),
		f.row("erfc", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Erfc(few.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Erfc(few.floats[i&mask])
			}
		}),
		f.row("gamma", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Gamma(x.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz = math.Gamma(x.floats[i&mask])
			}
		}),
		f.row("lgamma", func(from, to int) {
			for i := from; i < to; i++ {
				f.z, _ = ctx.Lgamma(x.ours[i&mask])
			}
		}, func(from, to int) {
			for i := from; i < to; i++ {
				f.fz, _ = math.Lgamma(x.floats[i&mask])
			}
		}),
	}
}
