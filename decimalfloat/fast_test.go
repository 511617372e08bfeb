package decimalfloat

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
)

func fastRounds() int {
	if testing.Short() {
		return 3000
	}
	return 30_000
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

// longOperand is a product of up to five inline ones, or beside one, or else not finite.
func longOperand(r *rand.Rand) Decimal {
	x := inlineOperand(r).num()
	for range r.IntN(5) {
		x.Sig = x.Sig.Mul(inlineOperand(r).num().Sig)
	}
	switch pow := nat.Decimal.Pow(r.Int64N(160)); r.IntN(12) {
	case 0:
		x.Sig = pow.Dec()
	case 1:
		x.Sig = pow.Add(x.Sig)
	case 2:
		x.Sig = pow.Mul(nat.New(5))
	case 3:
		if x.Sig, x.Class = (nat.Nat{}), soft.Class(r.IntN(4)); x.IsNaN() {
			x.Sig = nat.New(r.Uint64N(100))
		}
	}
	return Decimal(rep.PackDecimal(x))
}

func TestFastPathsAgreeWithGeneral(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range fastRounds() {
		f := flags.Format{Radix: 10, Precision: 1 + r.IntN(40), Emin: -r.IntN(200), Emax: r.IntN(200), Clamp: r.IntN(2) == 0, NoSubnormals: r.IntN(8) == 0}
		operand := inlineOperand
		if r.IntN(4) == 0 {
			f.Precision, f.Emin, f.Emax, operand = 1+r.IntN(170), 5*f.Emin, 5*f.Emax, longOperand
		}
		d, err := NewDomain(f, flags.Rounding(r.IntN(8)))
		require.NoError(t, err)
		d = d.WithExact(r.IntN(10) == 0)
		e, x, y, z, places := d.env(), operand(r), operand(r), operand(r), r.IntN(50)-10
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
		c, a, b := d.calc(), x.num(), y.num()
		got, raised = d.Add(x, y)
		check("Add")(c.Add(a, b))
		got, raised = d.Sub(x, y)
		check("Sub")(c.Sub(a, b))
		got, raised = d.Mul(x, y)
		check("Mul")(c.Mul(a, b))
		got, raised = d.Quo(x, y)
		check("Quo")(e.Quo(a, b))
		got, raised = d.FMA(x, y, z)
		check("FMA")(c.FMA(a, b, z.num()))
		if product, _ := d.Mul(x, y); r.IntN(4) == 0 {
			got, raised = d.FMA(x, y, product.Neg())
			check("FMA that cancels")(c.FMA(a, b, product.Neg().num()))
		}
		got, raised = d.Rem(x, y)
		check("Rem")(c.Rem(a, b))
		got, raised = d.RemNear(x, y)
		check("RemNear")(c.RemNear(a, b))
		got, raised = d.Mod(x, y)
		check("Mod")(c.Mod(a, b))
		got, raised = d.QuoInt(x, y)
		check("QuoInt")(c.QuoInt(a, b))
		got, raised = d.Div(x, y)
		check("Div")(c.Div(a, b))
		got, raised = d.Quantize(x, y)
		check("Quantize")(c.Quantize(a, b))
		got, raised = d.NextToward(x, y)
		check("NextToward")(c.NextToward(a, b))
		got, raised = d.Min(x, y)
		check("Min")(c.Choose(a, b, soft.OverQuiet))
		got, raised = d.Max(x, y)
		check("Max")(c.Choose(a, b, soft.Greater|soft.OverQuiet))
		got, raised = d.MinMag(x, y)
		check("MinMag")(c.Choose(a, b, soft.ByMagnitude|soft.OverQuiet))
		got, raised = d.MaxMag(x, y)
		check("MaxMag")(c.Choose(a, b, soft.Greater|soft.ByMagnitude|soft.OverQuiet))
		got, raised = d.Neg(x)
		check("Neg")(c.Neg(a))
		got, raised = d.Abs(x)
		check("Abs")(c.Abs(a))
		got, raised = d.LogB(x)
		check("LogB")(c.LogB(a))
		got, raised = d.Reduce(x)
		check("Reduce")(c.Reduce(a))
		got, raised = d.NextUp(x)
		check("NextUp")(c.Next(a, false))
		got, raised = d.NextDown(x)
		check("NextDown")(c.Next(a, true))
		got, raised = d.ScaleB(x, int64(places)*9)
		check("ScaleB")(c.ScaleB(a, int64(places)*9))
		got, raised = d.RoundToIntegral(x, flags.Rounding(places&7))
		check("RoundToIntegral")(c.RoundToIntegral(a, flags.Rounding(places&7)))
		if text, _ := x.AppendText(nil); x.String() != x.laidOut(soft.Scientific) || string(text) != x.String() {
			t.Fatalf("%s is written %s and %s", x.laidOut(soft.Scientific), x.String(), text)
		}
		got, raised, _ = d.Parse(x.String())
		if x.IsFinite() {
			check("Parse")(e.Convert(a))
		}
		got, raised = d.Sqrt(x)
		check("Sqrt")(c.Sqrt(a))
		got, raised = d.Convert(x)
		check("Convert")(e.Convert(a))
		got, raised = d.Round(x, places, e.Mode)
		check("Round")(e.Rescale(a, -int64(places), e.Mode))
		if n := New(2+r.Int64N(8), 0); r.IntN(8) == 0 {
			got, raised = d.Pow(x, n)
			check("Pow" + n.String())(elem.General(e, elem.Pow, a, n.num()))
			got, raised = d.PowR(x, n)
			check("PowR" + n.String())(elem.General(e, elem.PowR, a, n.num()))
			got, raised = d.Compound(x, int64(n.operand().Sig.Lo))
			check("Compound" + n.String())(elem.General(e, elem.Compound, a, n.num()))
		}
		c.Release()
		if x.Cmp(y) != cmpGeneral(x, y) || x.Cmp(got) != cmpGeneral(x, got) {
			t.Fatalf("Cmp of %v with %v or %v", x, y, got)
		}
	}
}

func TestPlainTextAgreesWithGeneral(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	for range fastRounds() {
		x := New(r.Int64()>>r.IntN(64)*(1-2*r.Int64N(2)), 1-r.Int32N(12))
		text := x.laidOut(soft.Scientific)
		require.Equal(t, text, x.String())

		if r.IntN(2) == 0 {
			at, wrong := r.IntN(len(text)+1), "..-+0/:eE _\x00\xae\xb0\xff"
			text = text[:at] + strings.Repeat(wrong[r.IntN(len(wrong)):][:1], 1+r.IntN(2)) + text[at:]
		}
		got, err := Parse(text)
		want, wantErr := parseGeneral(text)
		require.Equal(t, wantErr, err, text)
		require.True(t, got.Identical(want), text)
	}
}
