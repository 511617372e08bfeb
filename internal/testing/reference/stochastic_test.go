package reference_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"reflect"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
	ref "github.com/numtower/numtower/internal/testing/reference"
	"github.com/numtower/numtower/number"
)

func stochasticContext(t *testing.T, f flags.Format, seed uint64) *number.Context {
	ctx, err := number.NewContext(flags.IEEE(f))
	require.NoError(t, err)
	return ctx.WithStochastic(rand.NewPCG(seed, 0))
}

// The sums were computed with Python's fractions, and PCG-DXSM written out there.
// One draw too many or too few would change them.
func TestASeedGivesTheSameSumEverywhere(t *testing.T) {
	for f, want := range map[flags.Format]string{
		flags.BFloat16():   "197/32",
		flags.Binary32():   "6587849/1048576",
		flags.Binary64():   "7073650677552729/1125899906842624",
		flags.Binary128():  "8155363982227335537059864229023755/1298074214633706907132624082305024",
		flags.Binary256():  "173445409935880503825225098331495895407965261748444480470331858057278181/27606985387162255149739023449108101809804435888681546220650096895197184",
		flags.Decimal32():  "1570667/250000",
		flags.Decimal128(): "6282663880299503461919485541047293/1000000000000000000000000000000000",
	} {
		harmonic := func() {
			ctx, sum := stochasticContext(t, f, 7), number.Number{}
			for n := range int64(300) {
				term, err := ctx.Quo(number.FromInt64(1), number.FromInt64(n+1))
				require.NoError(t, err)
				sum, err = ctx.Add(sum, term)
				require.NoError(t, err)
			}
			got, err := ctx.Rat(sum)
			require.NoError(t, err)
			require.Equal(t, want, got.String(), f)
		}
		harmonic()
		fastpath.Without(harmonic)
	}
}

func TestStochasticRoundingIsUnbiased(t *testing.T) {
	const n = 1000
	parse := func(text string) number.Number {
		x, err := (*number.Context)(nil).Parse(text)
		require.NoError(t, err)
		return x
	}
	one, three, seven, third, tenth, two := parse("1"), parse("3"), parse("7"), parse("1r3"), parse("0d0.1"), parse("2")
	wide, err := number.NewContext(flags.IEEE(widest(10, 60)))
	require.NoError(t, err)
	for _, f := range []flags.Format{flags.Float4E2M1FN(), flags.Float8E4M3FNUZ(), flags.Binary32(), flags.Binary64(), flags.Decimal64()} {
		ctx := stochasticContext(t, f, 8)
		x, err := ctx.ToFloat(three)
		require.NoError(t, err)
		for name, op := range map[string]func(c *number.Context) (number.Number, error){
			"1/3":         func(c *number.Context) (number.Number, error) { return c.Quo(one, three) },
			"-7/3":        func(c *number.Context) (number.Number, error) { return c.Quo(seven.Neg(), three) },
			"sqrt(3.0)":   func(c *number.Context) (number.Number, error) { return c.Sqrt(x) },
			"log(3.0)":    func(c *number.Context) (number.Number, error) { return c.Log(x) },
			"pi":          (*number.Context).Pi,
			"float(1r3)":  func(c *number.Context) (number.Number, error) { return c.ToFloat(third) },
			"0d0.1 + 1r3": func(c *number.Context) (number.Number, error) { return c.Add(tenth, third) },
			"round_to(1r3,2)": func(c *number.Context) (number.Number, error) {
				if c.IsStochastic() {
					return c.RoundTo(third, two)
				}
				return c.RoundTo(third, parse("50"))
			},
		} {
			value := func(c *number.Context) *big.Rat {
				z, err := op(c)
				require.NoError(t, err)
				r, err := c.Rat(z)
				require.NoError(t, err)
				return r
			}
			exactly, err := wide.WithDigits(parse("60"))
			require.NoError(t, err)
			exact, errors := value(exactly), map[float64]float64{}
			for range n {
				z := value(ctx)
				off, _ := z.Sub(z, exact).Float64()
				errors[off]++
			}
			// Two neighbours at the distances a and b give a variance of ab.
			mean, variance := 0.0, -1.0
			for off, count := range errors {
				mean, variance = mean+off*count/n, variance*off
			}
			require.Len(t, errors, 2, "%s in %v", name, f)
			require.InDelta(t, 0, mean, 4*math.Sqrt(variance/n), "%s in %v", name, f)
		}
	}
}

// atTheThreshold checks operations with the last draw that sends them up, and the next.
// Those show every digit of the fraction that counts.
func atTheThreshold[T value[T]](s source, c ref.Context, pairOf func(ref.Context) pair[T]) {
	full := func(exp int64) operand {
		return s.in(c.Format, ref.Number{Coef: plus(s.digits(c.Radix, int64(c.Precision)), 1), Radix: c.Radix, Exp: exp})
	}
	a, b, text := full(0), full(-s.between(0, int64(c.Precision)+30)), ref.Number{Coef: plus(s.digits(10, 19), 1), Radix: 10, Exp: -s.between(1, 40)}
	for _, op := range []func(ref.Context) (ref.Number, flags.Conditions){
		func(c ref.Context) (ref.Number, flags.Conditions) { return c.Add(a.Number, b.Number) },
		func(c ref.Context) (ref.Number, flags.Conditions) { return c.Quo(a.Number, b.Number) },
		func(c ref.Context) (ref.Number, flags.Conditions) { return c.Sqrt(a.Number) },
		func(c ref.Context) (ref.Number, flags.Conditions) { return c.Convert(text) },
	} {
		down, _ := op(c.In(flags.ToZero))
		var last uint64
		for bit := 63; bit >= 24; bit-- {
			c.Draw = last | 1<<bit
			if z, _ := op(c); ref.CmpTotal(z, down) != 0 {
				last = c.Draw
			}
		}
		for _, c.Draw = range []uint64{last, last + 1<<24} {
			p := pairOf(c)
			p.basic(a, b, p.pack(a), p.pack(b))
			p.same("Sqrt", out(p.lib.Sqrt(p.pack(a))), out(c.Sqrt(a.Number)), a)
			p.reads(s.numeral(text), text)
		}
	}
}

func TestEveryDigitOfTheFractionCounts(t *testing.T) {
	s := newSource(t)
	for precision := 2; precision <= 130; precision++ {
		atTheThreshold(s, ref.Context{Format: widest(2, precision), Stochastic: true}, func(c ref.Context) pair[binaryfloat.Float] { return binaryPair(t, c) })
		if precision <= 40 {
			atTheThreshold(s, ref.Context{Format: widest(10, precision), Stochastic: true}, func(c ref.Context) pair[decimalfloat.Decimal] { return decimalPair(t, c) })
		}
	}
}

// A counter is a source that counts its draws.
type counter struct{ draws int }

func (c *counter) Uint64() uint64 {
	c.draws++
	return 1 << 63
}

// drawsAtMostOnce checks every method, since one draw too many shifts all later results of a seed.
func drawsAtMostOnce[D interface{ WithStochastic(rand.Source) D }, T value[T]](p pair[T], s source) {
	lib, _ := p.lib.(D)
	count := new(counter)
	d := reflect.ValueOf(lib.WithStochastic(count))
	for i := range d.NumMethod() {
		method := d.Type().Method(i)
		if args, ok := p.arguments(s, method.Type); ok {
			count.draws = 0
			results := d.Method(i).Call(args)
			raised, _ := results[len(results)-1].Interface().(flags.Conditions)
			if count.draws > 1 || count.draws == 1 && raised == 0 {
				p.t.Errorf("%s in %v raised %v and drew %d times", method.Name, p.ref, raised, count.draws)
			}
		}
	}
}

func TestOnlyAnInexactResultDraws(t *testing.T) {
	s := newSource(t)
	short := func(radix int) ref.Context {
		f := s.anyFormat(radix)
		f.Precision, f.Emin, f.Emax = min(f.Precision, 130), max(f.Emin, -20_000), min(f.Emax, 20_000)
		return s.context(f)
	}
	for range rounds(20) {
		drawsAtMostOnce[binaryfloat.Domain](binaryPair(t, short(2)), s)
		c := short(10)
		c.Exact = s.oneIn(4)
		drawsAtMostOnce[decimalfloat.Domain](decimalPair(t, c), s)
	}
}
