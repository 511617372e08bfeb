package binaryfloat

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
)

// randomOperand returns a value of d's format. It favours the significands that
// make ties, carries and exact results, and the ends of the range.
func randomOperand(r *rand.Rand, d Domain) Float {
	f, sig := d.Format(), nat.Nat{}
	for range f.Precision/64 + 2 {
		sig = sig.Lsh(64).Add(nat.New([]uint64{r.Uint64(), r.Uint64(), r.Uint64(), 0, math.MaxUint64}[r.IntN(5)]))
	}
	switch pow := nat.Binary.Pow(int64(r.IntN(f.Precision + 1))); r.IntN(6) {
	case 0:
		sig = pow.Inc()
	case 1:
		sig = pow.Dec()
	case 2, 3:
		sig = sig.Rsh(r.Int64N(sig.BitLen() + 1))
	}
	if r.IntN(100) == 0 {
		return []Float{d.Inf(), d.Inf().Neg(), d.NaN(), d.NaN().Neg()}[r.IntN(4)]
	}
	centre := [...]int{0, 0, 0, 0, f.Emin, f.Emax, f.Emin / 2, f.Emax / 2}[r.IntN(8)]
	spread := [...]int{2, 2*f.Precision + 4, 300}[r.IntN(3)]
	exp := centre + r.IntN(spread) - spread/2 - int(sig.BitLen())
	x, _ := d.pack(d.env().Convert(soft.Num{Sig: sig, Exp: int64(exp), Neg: r.IntN(2) == 0, Radix: nat.Binary}))
	return x
}

// operations holds each operation that has a fast path.
var operations = map[string]func(d Domain, x, y, z Float, n int64) (Float, flags.Conditions){
	"Add":        func(d Domain, x, y, _ Float, _ int64) (Float, flags.Conditions) { return d.Add(x, y) },
	"Sub":        func(d Domain, x, y, _ Float, _ int64) (Float, flags.Conditions) { return d.Sub(x, y) },
	"Mul":        func(d Domain, x, y, _ Float, _ int64) (Float, flags.Conditions) { return d.Mul(x, y) },
	"Quo":        func(d Domain, x, y, _ Float, _ int64) (Float, flags.Conditions) { return d.Quo(x, y) },
	"Rem":        func(d Domain, x, y, _ Float, _ int64) (Float, flags.Conditions) { return d.Rem(x, y) },
	"RemNear":    func(d Domain, x, y, _ Float, _ int64) (Float, flags.Conditions) { return d.RemNear(x, y) },
	"Mod":        func(d Domain, x, y, _ Float, _ int64) (Float, flags.Conditions) { return d.Mod(x, y) },
	"QuoInt":     func(d Domain, x, y, _ Float, _ int64) (Float, flags.Conditions) { return d.QuoInt(x, y) },
	"Div":        func(d Domain, x, y, _ Float, _ int64) (Float, flags.Conditions) { return d.Div(x, y) },
	"NextToward": func(d Domain, x, y, _ Float, _ int64) (Float, flags.Conditions) { return d.NextToward(x, y) },
	"Sqrt":       func(d Domain, x, _, _ Float, _ int64) (Float, flags.Conditions) { return d.Sqrt(x) },
	"Convert":    func(d Domain, x, _, _ Float, _ int64) (Float, flags.Conditions) { return d.Convert(x) },
	"LogB":       func(d Domain, x, _, _ Float, _ int64) (Float, flags.Conditions) { return d.LogB(x) },
	"NextUp":     func(d Domain, x, _, _ Float, _ int64) (Float, flags.Conditions) { return d.NextUp(x) },
	"NextDown":   func(d Domain, x, _, _ Float, _ int64) (Float, flags.Conditions) { return d.NextDown(x) },
	"FMA":        func(d Domain, x, y, z Float, _ int64) (Float, flags.Conditions) { return d.FMA(x, y, z) },
	"FMA that cancels": func(d Domain, x, y, _ Float, _ int64) (Float, flags.Conditions) {
		z, _ := d.Mul(x, y)
		return d.FMA(x, y, z.Neg())
	},
	"FromInt64": func(d Domain, _, _, _ Float, n int64) (Float, flags.Conditions) { return d.FromInt64(n) },
	"ScaleB": func(d Domain, x, _, _ Float, n int64) (Float, flags.Conditions) {
		if n&15 == 0 {
			n = n>>63 ^ math.MaxInt64
		}
		return d.ScaleB(x, n)
	},
	"RoundToIntegral": func(d Domain, x, _, _ Float, n int64) (Float, flags.Conditions) {
		return d.RoundToIntegral(x, flags.Rounding(n&7))
	},
	"Parse": func(d Domain, x, y, _ Float, n int64) (Float, flags.Conditions) {
		text := fmt.Sprintf("%.*e", n&63, x)
		if n&64 != 0 { // at or near a tie
			wider, _ := NewDomain(flags.Format{Radix: 2, Precision: d.Format().Precision + 1, Emin: -1e5, Emax: 1e5}, flags.ToZero)
			y, _ = wider.Quo(x, y)
			text = fmt.Sprintf("%.37g", y)
		}
		z, c, _ := d.Parse(text)
		return z, c
	},
	"Pow": func(d Domain, x, _, _ Float, n int64) (Float, flags.Conditions) {
		if n&56 != 0 {
			return x, 0
		}
		switch n >> 6 & 3 {
		case 0:
			return d.Compound(x, 2+n&7)
		case 1:
			return d.PowR(x, FromFloat64(float64(2+n&7)))
		}
		return d.Pow(x, FromFloat64(float64(2+n&7)))
	},
}

func TestFastPathsAgreeWithGeneral(t *testing.T) {
	r, rounds := rand.New(rand.NewPCG(3, 4)), 1000
	if testing.Short() {
		rounds = 100
	}
	domains := func() (fast, general Domain) {
		own := flags.Format{Radix: 2, Precision: 2 + r.IntN(130), Emin: -r.IntN(300), Emax: r.IntN(300), NoSubnormals: r.IntN(8) == 0}
		if r.IntN(3) == 0 {
			own.Precision = []int{121 + r.IntN(200), 64 * (2 + r.IntN(18)), r.IntN(1200) + 2}[r.IntN(3)]
		}
		format := []flags.Format{flags.Binary32(), flags.Binary64(), flags.Binary64(), flags.Binary80(), flags.Binary128(), own, own, own}[r.IntN(8)]
		fast, err := NewDomain(format, flags.Rounding(r.IntN(8)))
		require.NoError(t, err)
		tininess := flags.Tininess(r.IntN(2))
		fastpath.Without(func() { general = fast.WithTininess(tininess) })
		return fast.WithTininess(tininess), general
	}
	for range rounds {
		d, general := domains()
		source := d
		if r.IntN(4) == 0 {
			source, _ = domains()
		}
		for range 30 {
			x, y, z, n := randomOperand(r, source), randomOperand(r, source), randomOperand(r, source), int64(r.Uint64())>>r.IntN(64)
			check := func(name string, got Float, raised flags.Conditions) func(Float, flags.Conditions) {
				return func(want Float, c flags.Conditions) {
					if !got.Identical(want) || raised != c {
						t.Fatalf("%s(%x, %x, %x, %d) in %v, %v: got %x %v, want %x %v", name, x, y, z, n, d.Format(), d.Rounding(), got, raised, want, c)
					}
				}
			}
			for name, op := range operations {
				got, raised := op(d, x, y, z, n)
				fastpath.Without(func() { check(name, got, raised)(op(general, x, y, z, n)) })
			}
			// These choose or flip an operand before they look at the domain.
			c, a, b := general.calc(), x.num(), y.num()
			against := func(name string) func(Float, flags.Conditions) func(Float, flags.Conditions) {
				return func(got Float, raised flags.Conditions) func(Float, flags.Conditions) {
					return check(name, got, raised)
				}
			}
			against("Neg")(d.Neg(x))(c.pack(c.Neg(a)))
			against("Abs")(d.Abs(x))(c.pack(c.Abs(a)))
			against("Min")(d.Min(x, y))(c.pack(c.Choose(a, b, soft.OverQuiet)))
			against("Max")(d.Max(x, y))(c.pack(c.Choose(a, b, soft.Greater|soft.OverQuiet)))
			against("MinMag")(d.MinMag(x, y))(c.pack(c.Choose(a, b, soft.ByMagnitude|soft.OverQuiet)))
			against("MaxMag")(d.MaxMag(x, y))(c.pack(c.Choose(a, b, soft.Greater|soft.ByMagnitude|soft.OverQuiet)))
			checkText(t, x)
			if x.Cmp(y) != soft.CmpNaNFirst(a, b) || x.IsNaN() != a.IsNaN() || x.Sign() != a.Sign() || x.IsZero() != a.IsZero() {
				t.Fatalf("Cmp(%v, %v), or a predicate of the first", x, y)
			}
		}
	}
}

func checkText(t *testing.T, x Float) {
	var want string
	if fastpath.Without(func() { want = x.String() }); x.String() != want {
		t.Fatalf("%x is written %s, want %s", x, x.String(), want)
	}
}

func TestTextAtTheEdges(t *testing.T) {
	for exp := -330; exp <= 310; exp++ {
		for _, format := range []flags.Format{flags.BFloat16(), flags.Binary32(), flags.Binary64()} {
			d, err := NewDomain(format, flags.ToNearest)
			require.NoError(t, err)
			ten, _, _ := d.Parse(fmt.Sprintf("-1e%d", exp))
			two, _ := d.ScaleB(FromFloat64(1), int64(exp))
			least, _ := d.ScaleB(FromFloat64(float64(exp)), int64(format.Emin-format.Precision+1))
			below, _ := d.NextDown(ten)
			above, _ := d.NextUp(ten)
			for _, x := range []Float{ten, two, least, below, above} {
				checkText(t, x)
			}
		}
	}
}
