package doubledouble

import (
	"math"
	"testing"

	"github.com/numtower/numtower/flags"
)

var sink float64

func BenchmarkStage(b *testing.B) {
	round := func(a Approx) float64 {
		rounded, _ := a.Round(&binary64, flags.ToNearest)
		return rounded
	}
	huge := func(s source) (x, y float64) { return s.binades(20, 1024), 0 }
	for _, op := range []struct {
		name       string
		operands   func(source) (x, y float64)
		ours, peer func(x, y float64) float64
	}{
		{"exp", between(-20, 20), func(x, _ float64) float64 { return round(Exp(x)) }, func(x, _ float64) float64 { return math.Exp(x) }},
		{"log", between(0, 100), func(x, _ float64) float64 { return round(Log(x)) }, func(x, _ float64) float64 { return math.Log(x) }},
		{"sin", between(-10, 10), func(x, _ float64) float64 { return round(Sin(x)) }, func(x, _ float64) float64 { return math.Sin(x) }},
		{"sin_huge", huge, func(x, _ float64) float64 { return round(Sin(x)) }, func(x, _ float64) float64 { return math.Sin(x) }},
		{"tan", between(-10, 10), func(x, _ float64) float64 { return round(Tan(x)) }, func(x, _ float64) float64 { return math.Tan(x) }},
		{"atan", between(-10, 10), func(x, _ float64) float64 { return round(Atan(x)) }, func(x, _ float64) float64 { return math.Atan(x) }},
		{"pow", between(0, 100), func(x, y float64) float64 { return round(Pow(x, y)) }, math.Pow},
	} {
		var xs, ys [1024]float64
		s := newSource()
		for i := range xs {
			xs[i], ys[i] = op.operands(s)
		}
		run := func(lib string, f func(x, y float64) float64) {
			b.Run("op="+op.name+"/lib="+lib, func(b *testing.B) {
				for i := range b.N {
					sink = f(xs[i&1023], ys[i&1023])
				}
			})
		}
		run("numtower", op.ours)
		run("math", op.peer)
	}
}
