package binaryfloat

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
)

func TestPowersByProductsAgreeWithGeneral(t *testing.T) {
	bases := []float64{0, 0.5, 1, 1.5, 3, 0x1p-12, 0x1p-200, 0x1p100, math.Inf(1), math.NaN()}
	for _, format := range []flags.Format{flags.Binary16(), flags.Binary128()} {
		for _, mode := range flags.Roundings() {
			d, err := NewDomain(format, mode)
			require.NoError(t, err)
			for _, f := range []elem.Func{elem.Pow, elem.PowR, elem.Compound} {
				for i := range 4 * len(bases) {
					x, n := FromFloat64(math.Copysign(bases[i/4], float64(i&1)-0.5)), fromCount(int64(2+i>>1&1))
					got, raised := d.apply(f, x, n)
					if want, c := d.pack(elem.General(d.env(), f, x.num(), n.num())); !got.Identical(want) || raised != c {
						t.Fatalf("%v(%v, %v) in %v %v: got %v %v, want %v %v", f, x, n, format, mode, got, raised, want, c)
					}
				}
			}
		}
	}
}
