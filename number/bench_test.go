package number_test

import (
	"testing"

	"github.com/numtower/numtower/number"
)

var sink number.Number

func BenchmarkContext(b *testing.B) {
	for _, c := range [][4]string{
		{"integer", "default", "123456", "-789"}, {"binary64", "default", "0.1", "0.7"},
		{"binary128", "binary128", "0.1", "0.7"}, {"money", "finance", "19.99", "0.0825"},
	} {
		ctx := newContext(b, c[1])
		x, _ := ctx.Parse(c[2])
		y, _ := ctx.Parse(c[3])
		b.Run(c[0]+"/add", func(b *testing.B) {
			for range b.N {
				sink, _ = ctx.Add(x, y)
			}
		})
		b.Run(c[0]+"/mul", func(b *testing.B) {
			for range b.N {
				sink, _ = ctx.Mul(x, y)
			}
		})
	}
}
