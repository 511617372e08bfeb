package elem

import (
	"fmt"
	"testing"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/soft"
)

// wideEnv returns a format whose range is the widest there is.
func wideEnv(radix, precision int) *soft.Env {
	return &soft.Env{Format: flags.Format{Radix: radix, Precision: precision, Emin: -999_999_999, Emax: 999_999_999}}
}

// BenchmarkGeneral reports the estimated work beside the time, which it should resemble.
func BenchmarkGeneral(b *testing.B) {
	for _, digits := range []int{34, 1000, 10_000, 100_000} {
		e := wideEnv(10, digits)
		x, _ := e.Quo(soft.Int64(22, e.Base()), soft.Int64(7, e.Base()))
		for _, run := range []struct {
			f    Func
			need cost
		}{
			{Pi, cost{pi: true}}, {Cbrt, cost{}}, {Exp, cost{kernels: 1}}, {Log, cost{kernels: 1}},
			{Sin, cost{kernels: 1, pi: true}}, {Atan, cost{kernels: 1, pi: true}}, {Pow, cost{kernels: 2}},
		} {
			b.Run(fmt.Sprintf("digits=%d/op=%v", digits, run.f), func(b *testing.B) {
				for range b.N {
					if _, c := General(e, run.f, x, x); c != flags.Inexact {
						b.Fatal(c)
					}
				}
				b.ReportMetric(float64(run.need.work(e.Base().Bits(int64(digits))+guardBits)), "work")
			})
		}
	}
}
