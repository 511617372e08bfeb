package elem

import (
	"context"
	"fmt"
	"testing"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/meter"
	"github.com/numtower/numtower/internal/soft"
)

// wideEnv returns a format whose range is the widest there is.
func wideEnv(radix, precision int) *soft.Env {
	return &soft.Env{Format: flags.Format{Radix: radix, Precision: precision, Emin: -999_999_999, Emax: 999_999_999}}
}

// BenchmarkGeneral reports the estimated work beside the time, which it should resemble.
func BenchmarkGeneral(b *testing.B) {
	for _, digits := range []int{34, 1000, 5000, 100_000} {
		e := wideEnv(10, digits)
		x, _ := e.Quo(soft.Int64(22, e.Base()), soft.Int64(7, e.Base()))
		for _, f := range []Func{Pi, Cbrt, Exp, Log, Sin, Atan, Pow, Erf, Gamma} {
			b.Run(fmt.Sprintf("digits=%d/op=%v", digits, f), func(b *testing.B) {
				m := meter.New(context.Background(), 0)
				e.Meter = &m
				for range b.N {
					if _, c := General(e, f, x, x); c != flags.Inexact {
						b.Skip(c)
					}
				}
				b.ReportMetric(float64(m.Spent())/float64(b.N), "work")
			})
		}
	}
}
