package binaryfloat

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
)

// inlineOperand returns a value of d's format. It favours the significands that
// make ties, carries and exact results, and the ends of the range.
func inlineOperand(r *rand.Rand, d Domain) Float {
	one, f := wide.U128{Lo: 1}, d.Format()
	sig := wide.U128{Lo: r.Uint64(), Hi: r.Uint64()}.Rsh(r.UintN(129))
	switch pow := one.Lsh(r.UintN(uint(min(f.Precision+1, 128)))); r.IntN(6) {
	case 0:
		sig = pow.Add(one)
	case 1:
		sig = pow.Sub(one)
	}
	centre := [...]int{0, 0, 0, 0, f.Emin, f.Emax, f.Emin / 2, f.Emax / 2}[r.IntN(8)]
	spread := [...]int{2, 2*f.Precision + 4, 300}[r.IntN(3)]
	exp := centre + r.IntN(spread) - spread/2 - sig.Len()
	x, _ := d.pack(d.env().Convert(soft.Num{Sig: nat.FromU128(sig), Exp: int64(exp), Neg: r.IntN(2) == 0, Radix: nat.Binary}))
	return x
}

func TestFastPathsAgreeWithGeneral(t *testing.T) {
	r, rounds := rand.New(rand.NewPCG(3, 4)), 200_000
	if testing.Short() {
		rounds = 5000
	}
	domain := func() Domain {
		own := flags.Format{Radix: 2, Precision: 2 + r.IntN(130), Emin: -r.IntN(300), Emax: r.IntN(300), NoSubnormals: r.IntN(8) == 0}
		d, err := NewDomain([]flags.Format{flags.Binary32(), flags.Binary64(), flags.Binary128(), own}[r.IntN(4)], flags.Rounding(r.IntN(8)))
		require.NoError(t, err)
		return d.WithTininess(flags.Tininess(r.IntN(2)))
	}
	for range rounds {
		d := domain()
		source := d
		if r.IntN(4) == 0 {
			source = domain()
		}
		e, x, y, n := d.env(), inlineOperand(r, source), inlineOperand(r, source), r.Int64()>>r.IntN(64)
		var got Float
		var raised flags.Conditions
		check := func(name string) func(soft.Num, flags.Conditions) {
			return func(z soft.Num, c flags.Conditions) {
				if want, _ := d.pack(z, c); !got.Identical(want) || raised != c {
					t.Fatalf("%s(%v, %v) in %v, %v: got %v %v, want %v %v", name, x, y, e.Format, e.Mode, got, raised, want, c)
				}
			}
		}
		a, b := x.num(), y.num()
		got, raised = d.Add(x, y)
		check("Add")(e.Add(a, b))
		got, raised = d.Sub(x, y)
		check("Sub")(e.Sub(a, b))
		got, raised = d.Mul(x, y)
		check("Mul")(e.Mul(a, b))
		got, raised = d.Quo(x, y)
		check("Quo")(e.Quo(a, b))
		got, raised = d.Sqrt(x)
		check("Sqrt")(e.Sqrt(a))
		got, raised = d.Convert(x)
		check("Convert")(e.Convert(a))
		got, raised = d.FromInt64(n)
		check("FromInt64")(e.Convert(soft.Int64(n, nat.Binary)))
		if n := FromFloat64(float64(2 + r.IntN(8))); r.IntN(8) == 0 {
			got, raised = d.Pow(x, n)
			check("Pow" + n.String())(elem.General(e, elem.Pow, a, n.num()))
		}
		if x.Cmp(y) != soft.CmpNaNFirst(a, b) || got.IsNaN() != got.num().IsNaN() {
			t.Fatalf("Cmp(%v, %v) or IsNaN(%v)", x, y, got)
		}
	}
}
