package fixed192

import (
	"fmt"
	"math"
	"math/big"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/testing/allocs"
	"github.com/numtower/numtower/internal/wide"
)

const sigma = 0x1p-165

// A function has one operand or two, and the bound that is derived for it.
type function struct {
	name  string
	one   func(Operand) Approx
	two   func(x, y Operand) Approx
	bound float64
}

var functions = []function{
	{"exp", Exp, nil, 2 * sigma},
	{"exp2", Exp2, nil, 2 * sigma},
	{"expm1", Expm1, nil, 0x1p16 * sigma},
	{"exp10", Exp10, nil, 2 * sigma},
	{"exp2m1", Exp2m1, nil, 0x1p16 * sigma},
	{"exp10m1", Exp10m1, nil, 0x1p16 * sigma},
	{"log", Log, nil, 2 * sigma},
	{"log2", Log2, nil, 2 * sigma},
	{"log10", Log10, nil, 2 * sigma},
	{"log1p", Log1p, nil, 3 * sigma},
	{"log2p1", Log2p1, nil, 3 * sigma},
	{"log10p1", Log10p1, nil, 3 * sigma},
	{"logbase", nil, LogBase, 4 * sigma},
	{"pow", nil, Pow, 0x1p16 * sigma},
	{"pown", nil, PowN, 0x1p16 * sigma},
	{"powr", nil, PowR, 0x1p16 * sigma},
	{"compound", nil, Compound, 0x1p17 * sigma},
	{"rootn", nil, RootN, 0x1p16 * sigma},
	{"sqrt", Sqrt, nil, sigma},
	{"rsqrt", RSqrt, nil, sigma},
	{"cbrt", Cbrt, nil, 0x1p11 * sigma},
	{"hypot", nil, Hypot, sigma},
	{"sin", Sin, nil, 4 * sigma},
	{"cos", Cos, nil, 4 * sigma},
	{"tan", Tan, nil, 8 * sigma},
	{"asin", Asin, nil, 4 * sigma},
	{"acos", Acos, nil, 4 * sigma},
	{"atan", Atan, nil, 2 * sigma},
	{"atan2", nil, Atan2, 2 * sigma},
	{"sinpi", SinPi, nil, 4 * sigma},
	{"cospi", CosPi, nil, 4 * sigma},
	{"tanpi", TanPi, nil, 8 * sigma},
	{"asinpi", AsinPi, nil, 4 * sigma},
	{"acospi", AcosPi, nil, 4 * sigma},
	{"atanpi", AtanPi, nil, 2 * sigma},
	{"atan2pi", nil, Atan2Pi, 2 * sigma},
	{"sinh", Sinh, nil, 0x1p16 * sigma},
	{"cosh", Cosh, nil, 2 * sigma},
	{"tanh", Tanh, nil, 0x1p16 * sigma},
	{"asinh", Asinh, nil, 4 * sigma},
	{"acosh", Acosh, nil, 4 * sigma},
	{"atanh", Atanh, nil, 3 * sigma},
	{"erf", Erf, nil, 0x1p13 * sigma},
	{"erfc", Erfc, nil, 0x1p13 * sigma},
	{"gamma", Gamma, nil, 16 * sigma},
	{"lgamma", Lgamma, nil, 0x1p17 * sigma},
}

func (f function) counts() bool { return f.name == "pown" || f.name == "compound" || f.name == "rootn" }

func (f function) at(x, y Operand) Approx {
	if f.two != nil {
		return f.two(x, y)
	}
	return f.one(x)
}

func (f function) text(x, y Operand) string {
	if f.two != nil {
		return fmt.Sprint(f.name, " ", x, " ", y)
	}
	return fmt.Sprint(f.name, " ", x)
}

// mpfr returns MPFR's values of the calls, and nil where there is none.
func mpfr(t *testing.T, calls []string) []*big.Float {
	t.Helper()
	python := os.Getenv("NUMTOWER_MPFR")
	if python == "" {
		if python = "/usr/bin/python3"; exec.Command(python, "-c", "import gmpy2").Run() != nil {
			t.Skip("no Python with gmpy2: install python3-gmpy2, or name one in NUMTOWER_MPFR")
		}
	}
	cmd := exec.Command(python, "testdata/mpfr.py")
	cmd.Stdin, cmd.Stderr = strings.NewReader(strings.Join(calls, "\n")), os.Stderr
	out, err := cmd.Output()
	require.NoError(t, err)
	lines := strings.Split(strings.TrimSpace(string(out)), "\n")
	require.Len(t, lines, len(calls))
	values := make([]*big.Float, len(calls))
	for i, line := range lines {
		if line != "none" {
			mantissa, exp := new(big.Int), 0
			_, err := fmt.Sscan(line, mantissa, &exp)
			require.NoError(t, err)
			values[i] = newBig().SetMantExp(newBig().SetInt(mantissa), exp)
		}
	}
	return values
}

func TestBoundsAgainstMPFR(t *testing.T) {
	var calls []string
	var got []Approx
	s, each := newSource(), trials(450)
	for _, f := range functions {
		require.Less(t, f.bound, 0.25/(1<<goodBits))
		for n := 0; n < each; {
			x, y := s.operands(f, []nat.Radix{nat.Binary, nat.Decimal, noRadix}[n%3])
			if a := f.at(x, y); !a.v.isZero() {
				calls, got, n = append(calls, f.text(x, y)), append(got, a), n+1
			}
		}
	}
	want := mpfr(t, calls)
	for k, f := range functions {
		worst := 0.0
		for i := k * each; i < (k+1)*each; i++ {
			require.NotNil(t, want[i], "%s has no value, but was not declined", calls[i])
			e := share(got[i].v.big(), want[i], want[i])
			require.Less(t, e, f.bound, calls[i])
			worst = max(worst, e)
			radix, precision := nat.Binary, maxBits
			if s.IntN(2) == 0 {
				radix, precision = nat.Decimal, maxDigits
			}
			if z, loss, ok := got[i].Truncate(radix, precision); ok {
				requireTruncation(t, want[i], z, loss, precision)
			}
		}
		t.Logf("%-7s worst 2^%.1f, bound 2^%.0f", f.name, math.Log2(worst), math.Log2(f.bound))
	}
}

func decimal(coefficient, exp int64) Operand {
	return Operand{wide.U128{Lo: uint64(max(coefficient, -coefficient))}, exp, coefficient < 0, nat.Decimal}
}

func TestDeclines(t *testing.T) {
	for name, a := range map[string]Approx{
		"exact log10":          Log10(decimal(1000, 0)),
		"exact log":            Log(decimal(1000, -3)),
		"exact power":          Pow(decimal(4, 0), decimal(25, -1)),
		"power of one":         Pow(decimal(-10, -1), decimal(3, 0)),
		"tie":                  Pow(decimal(15, 0), decimal(2, 0)),
		"exact logarithm":      LogBase(decimal(8, 0), decimal(4096, 0)),
		"exact root":           Cbrt(decimal(1, -3)),
		"exact hypotenuse":     Hypot(decimal(3, 0), decimal(4, 0)),
		"base one":             LogBase(decimal(10, -1), decimal(2, 0)),
		"root of a negative":   Pow(decimal(-2, 0), decimal(12, -1)),
		"pole of atanh":        Atanh(decimal(-100, -2)),
		"pole of log1p":        Log1p(decimal(-100, -2)),
		"acos of one":          Acos(decimal(100, -2)),
		"acosh of one":         Acosh(decimal(100, -2)),
		"root of even degree":  RootN(decimal(-2, 0), decimal(40, -1)),
		"rsqrt of a negative":  RSqrt(decimal(-2, 0)),
		"powr of a negative":   PowR(decimal(-17, -1), decimal(3, 0)),
		"pown to a half":       PowN(decimal(2, 0), decimal(5, -1)),
		"rootn to a fraction":  RootN(decimal(2, 0), Fraction(7, 3, false)),
		"compound to a half":   Compound(decimal(1, 0), decimal(5, -1)),
		"compound of a loss":   Compound(decimal(-27, -1), decimal(3, 0)),
		"negative to a third":  Pow(decimal(-2, 0), Fraction(1, 3, false)),
		"sinpi of a whole":     SinPi(decimal(3, 1)),
		"sinpi of a sixth":     SinPi(Fraction(1, 6, false)),
		"cospi of a half":      CosPi(decimal(150, -2)),
		"pole of tanpi":        TanPi(Fraction(1, 2, false)),
		"pole of gamma":        Gamma(decimal(-300, -2)),
		"pole of lgamma":       Lgamma(decimal(-3, 50)),
		"zero of lgamma":       Lgamma(decimal(200, -2)),
		"reflected zero":       Lgamma(decimal(-245702, -5)),
		"erf next to one":      Erf(decimal(12, 0)),
		"erfc next to two":     Erfc(decimal(-12, 0)),
		"erfc out of range":    Erfc(decimal(151, 0)),
		"gamma out of range":   Gamma(decimal(4001, 0)),
		"binary far too small": Log(Operand{wide.U128{Lo: 3}, -1 << 32, false, nat.Binary}),
		"decimal too great":    Log(decimal(2, 2*maxTens)),
		"result too great":     Hypot(Operand{wide.U128{Lo: 3}, 1 << 16, false, nat.Binary}, decimal(1, 0)),
		"result too small":     Atan(Operand{wide.U128{Lo: 3}, -1 << 16, false, nat.Binary}),
		"exp out of range":     Exp(decimal(1, 9)),
		"operand out of range": Log(decimal(2, math.MinInt64)),
		"binary out of range":  Log(Operand{wide.U128{Lo: 3}, 1 << 32, false, nat.Binary}),
	} {
		_, _, ok := a.Truncate(nat.Decimal, 2)
		require.False(t, ok, name)
	}
	for _, f := range functions {
		require.True(t, f.at(Operand{}, decimal(2, 0)).v.isZero(), f.name)
		require.True(t, f.two == nil || f.two(decimal(2, 0), Operand{}).v.isZero(), f.name)
	}
}

// At these the reflection of Gamma needs the sine of a right angle, which SinPi declines.
func TestGammaAtHalves(t *testing.T) {
	want := newBig().Sqrt(machinHalfPi(512))
	want.Mul(want, newBig().Sqrt(big.NewFloat(2))) // Γ(1/2) = √π
	for twice := int64(-1); twice > -80; twice -= 2 {
		want.Quo(want, big.NewFloat(float64(twice)/2))
		require.Less(t, share(Gamma(decimal(5*twice, -1)).v.big(), want, want), 16*sigma, twice)
	}
}

func TestRightAndStraightAngles(t *testing.T) {
	pi, _ := newBig().SetString("3.14159265358979323846264338327950288419716939937510582097494459")
	for _, v := range []float{Pi().v, Acos(decimal(-100, -2)).v, Asin(decimal(-1, 0)).v.mul(fromInt(-2))} {
		require.Less(t, share(v.big(), pi, pi), sigma)
	}
}

// usual returns full-length operands in the domain of f.
func (f function) usual(radix nat.Radix) (xs, ys [1024]Operand) {
	s := newSource()
	lo, width := 1.0, 20.0
	switch f.name {
	case "asin", "acos", "asinpi", "acospi", "atanh":
		lo, width = 0, 1
	case "erf":
		lo, width = 0, 6
	}
	for i := range xs {
		v := newBig().Mul(big.NewFloat(lo+width*s.Float64()), newBig().Sub(big.NewFloat(1), big.NewFloat(s.Float64()*0x1p-55)))
		xs[i] = operandNear(v, radix, maxBits)
	}
	for i := range ys {
		if ys[i] = xs[(i+1)%len(xs)]; f.counts() {
			ys[i] = Operand{Sig: wide.U128{Lo: 7 + s.Uint64N(360)}, Radix: radix}
		}
	}
	return xs, ys
}

var widest = map[nat.Radix]int{nat.Binary: maxBits, nat.Decimal: maxDigits}

func TestUsualArgumentsAreAnsweredWithoutAllocating(t *testing.T) {
	for radix, precision := range widest {
		for _, f := range functions {
			xs, ys := f.usual(radix)
			require.Zero(t, allocs.PerRun(1, func() {
				for i, x := range xs {
					if _, _, ok := f.at(x, ys[i]).Truncate(radix, precision); !ok {
						t.Errorf("%s is declined", f.text(x, ys[i]))
					}
				}
			}), f.name)
		}
	}
}

func BenchmarkKernel(b *testing.B) {
	for _, radix := range []nat.Radix{nat.Binary, nat.Decimal} {
		for _, f := range functions {
			xs, ys := f.usual(radix)
			precision := widest[radix]
			b.Run(fmt.Sprintf("radix=%d/op=%s", radix, f.name), func(b *testing.B) {
				for i := range uint(b.N) {
					f.at(xs[i%1024], ys[i%1024]).Truncate(radix, precision)
				}
			})
		}
	}
}
