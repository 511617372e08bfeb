package decimalfloat

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
)

// Narrow formats make products round, clamp and leave the range on short operands.
func TestPowersByProductsAgreeWithGeneral(t *testing.T) {
	var bases []Decimal
	for _, coefficient := range []int64{0, 1, -1, 2, -2, 5, 10, -10, 100, -100, 1000, 100001} {
		for exp := -7; exp <= 3; exp++ {
			bases = append(bases, New(coefficient, int32(exp)))
		}
	}
	for _, format := range []flags.Format{
		flags.Decimal32(),
		{Radix: 10, Precision: 3, Emin: -4, Emax: 5, Clamp: true},
		{Radix: 10, Precision: 5, Emin: -20, Emax: 3, Clamp: true},
		{Radix: 10, Precision: 7, Emin: -20, Emax: 3, Clamp: true},
	} {
		d, err := NewDomain(format, flags.ToNearest)
		require.NoError(t, err)
		for _, f := range []elem.Func{elem.Pow, elem.PowR, elem.Compound} {
			for _, x := range bases {
				for _, n := range []Decimal{New(2, 0), New(3, 0), New(50, -1)} {
					got, raised := d.apply(f, x, n)
					if want, c := d.pack(elem.General(d.env(), f, x.num(), n.num())); !got.Identical(want) || raised != c {
						t.Fatalf("%v(%v, %v) in %v: got %v %v, want %v %v", f, x, n, format, got, raised, want, c)
					}
				}
			}
		}
	}
}
