package decimalfloat

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
	"github.com/numtower/numtower/syntax"
)

func fastRounds() int {
	if testing.Short() {
		return 3000
	}
	return 100_000
}

// inlineOperand favours the coefficients that make ties, carries and exact results.
func inlineOperand(r *rand.Rand) Decimal {
	pow := wide.Pow10[r.IntN(wide.Digits128+1)]
	sig := wide.U128{Lo: r.Uint64(), Hi: r.Uint64()}.Rsh(r.UintN(129))
	switch r.IntN(8) {
	case 0:
		sig = pow.Mul64(r.Uint64N(4))
	case 1:
		sig = pow.Sub(wide.U128{Lo: r.Uint64N(2)})
	case 2:
		sig = pow.Rsh(r.UintN(3)).Add64(r.Uint64N(2))
	case 3:
		sig = wide.Mul64(sig.Lo, sig.Lo)
	}
	spread := [...]int64{1, 8, 25, 120}[r.IntN(4)]
	return inline(sig, rep.AtExp(r.Int64N(spread)-spread*3/4)|rep.Head(r.IntN(2)))
}

func TestFastPathsAgreeWithGeneral(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range fastRounds() {
		f := flags.Format{Radix: 10, Precision: 1 + r.IntN(40), Emin: -r.IntN(200), Emax: r.IntN(200), Clamp: r.IntN(2) == 0, NoSubnormals: r.IntN(8) == 0}
		d, err := NewDomain(f, flags.Rounding(r.IntN(8)))
		require.NoError(t, err)
		d = d.WithExact(r.IntN(10) == 0)
		e, x, y, z, places := d.env(), inlineOperand(r), inlineOperand(r), inlineOperand(r), r.IntN(50)-10
		if r.IntN(16) == 0 {
			y = x
		}
		var got Decimal
		var raised flags.Conditions
		check := func(name string) func(soft.Num, flags.Conditions) {
			return func(n soft.Num, c flags.Conditions) {
				if want, _ := d.pack(n, c); !got.Identical(want) || raised != c {
					t.Fatalf("%s(%v, %v, %v) in %+v: got %v %v, want %v %v", name, x, y, z, *e, got, raised, want, c)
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
		got, raised = d.FMA(x, y, z)
		check("FMA")(e.FMA(a, b, z.num()))
		got, raised = d.Sqrt(x)
		check("Sqrt")(e.Sqrt(a))
		got, raised = d.Convert(x)
		check("Convert")(e.Convert(a))
		got, raised = d.Round(x, places, e.Mode)
		check("Round")(e.Rescale(a, -int64(places), e.Mode))
		if n := New(2+r.Int64N(8), 0); r.IntN(8) == 0 {
			got, raised = d.Pow(x, n)
			check("Pow" + n.String())(elem.General(e, elem.Pow, a, n.num()))
		}
		if x.Cmp(y) != cmpGeneral(x, y) || x.Cmp(got) != cmpGeneral(x, got) {
			t.Fatalf("Cmp of %v with %v or %v", x, y, got)
		}
	}
}

func TestPlainTextAgreesWithGeneral(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	for range fastRounds() {
		x := New(r.Int64()>>r.IntN(64)*(1-2*r.Int64N(2)), 1-r.Int32N(12))
		text := x.laidOut(syntax.AppendScientific)
		require.Equal(t, text, x.String())

		if r.IntN(2) == 0 {
			at, strays := r.IntN(len(text)+1), "..-+0/:eE _\x00\xae\xb0\xff"
			text = text[:at] + strings.Repeat(strays[r.IntN(len(strays)):][:1], 1+r.IntN(2)) + text[at:]
		}
		got, err := Parse(text)
		want, wantErr := parseGeneral(text)
		require.Equal(t, wantErr, err, text)
		require.True(t, got.Identical(want), text)
	}
}
