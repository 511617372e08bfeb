package doubledouble

import (
	"math"
	"math/big"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
)

var (
	binary64 = flags.Binary64()
	formats  = []flags.Format{
		binary64, flags.Binary32(), flags.Binary16(), flags.BFloat16(),
		{Radix: 2, Precision: 2, Emin: -3, Emax: 2},
		{Radix: 2, Precision: 51, Emin: -40, Emax: 40},
		{Radix: 2, Precision: 52, Emin: -5000, Emax: 5000},
	}
)

// checkRound holds every answer that a gives against the true value v.
func checkRound(t *testing.T, a Approx, v *big.Float) {
	t.Helper()
	if got, ok := a.Nearest(); ok {
		if want, allowed := roundBig(v, binary64, flags.ToNearest); got != want || !allowed {
			t.Fatalf("%x to nearest: got %x, want %x (allowed: %v)", a, got, want, allowed)
		}
	}
	for _, f := range formats {
		for _, mode := range flags.Roundings() {
			if got, ok := a.Round(&f, mode); ok {
				if want, allowed := roundBig(v, f, mode); got != want || !allowed {
					t.Fatalf("%x in %v, %v: got %x, want %x (allowed: %v)", a, f, mode, got, want, allowed)
				}
			}
		}
	}
}

// value asks the oracle for f(x, y).
func (f function) value(x, y float64) *big.Float {
	o := f.bits(x, y)
	return f.exact(o, o.of(x), o.of(y))
}

// check holds f(x, y) against the oracle, and returns the share of its error
// bound that it used.
func (f function) check(t *testing.T, x, y float64) float64 {
	t.Helper()
	a := f.stage(x, y)
	if a.hi == 0 {
		require.Zero(t, a.lo, "%s(%x, %x) declines", f.name, x, y)
		return 0
	}
	v := f.value(x, y)
	o := oracle(v.Prec())
	h, l := fastSum(a.hi, a.lo)
	sum := o.add(o.of(a.hi), o.of(a.lo))
	require.True(t, o.add(o.of(h), o.of(l)).Cmp(sum) == 0 && within(a.hi, -reach, reach) && (a.err == 0 && a.lo == 0 || within(a.err, -reach, reach)),
		"%s(%x, %x) = %x", f.name, x, y, a)

	bound, standsIn := a.err, math.Abs(a.lo) == 2*a.err && math.Abs(a.hi) == 0x1p57*a.err
	if standsIn {
		bound *= 2 // all that beside stands for
	} else if a.err == 0 {
		bound = math.Abs(a.hi) * 0x1p-180 // the oracle's own
	}
	miss := o.sub(ldexp(v, -a.scale), sum)
	if miss.Abs(miss).Cmp(o.of(bound)) >= 0 {
		t.Fatalf("%s(%x, %x) = %x is in error by %.3g, not below %.3g", f.name, x, y, a, miss, bound)
	}
	if !nearlyExact(v) {
		checkRound(t, a, v)
	} else if _, ok := a.Round(&binary64, flags.ToNearest); ok {
		t.Fatalf("%s(%x, %x) is exact, or a tie", f.name, x, y)
	}
	if standsIn {
		return 0
	}
	share, _ := o.quo(miss, o.of(bound)).Float64()
	return share
}

// nearlyExact says whether v is a number of 54 bits, as far as the oracle can tell.
func nearlyExact(v *big.Float) bool {
	return new(big.Float).SetPrec(v.Prec()-64).Set(v).MinPrec() <= 54
}

func TestErrorBounds(t *testing.T) {
	for _, f := range functions {
		t.Run(f.name, func(t *testing.T) {
			s, worst := newSource(), 0.0
			for range rounds(250) {
				x, y := f.awkward(s)
				worst = max(worst, f.check(t, x, y))
			}
			t.Logf("the worst error is %.2f of its bound", worst)
			assert.True(t, worst > 0.03 || testing.Short(), "the bound is slack, or the stage always declines")
		})
	}
}

func TestAnswersAtTheExtremes(t *testing.T) {
	angles := [][2]float64{
		{1e22}, {math.MaxFloat64}, {-math.Pi}, {math.Pi / 2}, {math.Pi / 256}, {0x1p20}, {0x1p-1021}, {-1e-300}, {tinyAngle},
	}
	arguments := map[string][][2]float64{
		"exp":  {{709.08}, {-708.39}, {5e-324}, {-5e-324}, {1e-17}, {-1e-17}, {1}},
		"log":  {{5e-324}, {math.MaxFloat64}, {0x1p-1022}, {2}, {0.5}, {1 + 1e-12}, {1 - 1e-12}},
		"sin":  angles[:3],
		"cos":  append([][2]float64{{worstReduction}, {5e-324}}, angles[3:]...),
		"tan":  append([][2]float64{{worstReduction}}, angles...),
		"atan": {{math.MaxFloat64}, {-1e300}, {1}, {atanFirst}, {atanLast}, {-1e-300}, {tinyAngle}},
		"pow":  {{2, 0.5}, {10, 307}, {10, -307}, {-1.1, 3}, {-1.1, -4}, {0.5, 5e-324}, {1 + 0x1p-52, -5e-324}, {5e-324, 0.3}, {-1 - 0x1p-52, 0x1p53}},
	}
	for _, f := range functions {
		for _, xy := range arguments[f.name] {
			f.check(t, xy[0], xy[1])
			_, ok := f.stage(xy[0], xy[1]).Round(&binary64, flags.ToZero)
			assert.True(t, ok, "%s%v", f.name, xy)
		}
	}
}

func TestDeclinesSpecialAndExactCases(t *testing.T) {
	inf, nan, minusZero := math.Inf(1), math.NaN(), math.Copysign(0, -1)
	declined := []Approx{
		{}, Exp(710), Exp(-709), Exp(1e300), Exp(-1e300), Log(1), Log(-1), Log(-5e-324), Sin(5e-324), Sin(0x1p-1022), Atan(-1e-310),
		Pow(1, 0.3), Pow(-2, 0.5), Pow(1.5, 1), Pow(-2, 1), Pow(2, 1024.5), Pow(2, -1022.5), Pow(10, 1e308), Pow(4, 0.5), Pow(0.25, -0.5),
	}
	for _, x := range []float64{0, minusZero, inf, -inf, nan, -nan} {
		declined = append(declined, Exp(x), Log(x), Sin(x), Cos(x), Tan(x), Atan(x), Pow(x, 3), Pow(x, -0.3), Pow(0.3, x), Pow(-3, x), Pow(1, x))
	}
	for i, a := range declined {
		for _, f := range []flags.Format{binary64, formats[len(formats)-1]} {
			for _, mode := range flags.Roundings() {
				if got, ok := a.Round(&f, mode); ok {
					t.Errorf("case %d in %v, %v: got %x", i, f, mode, got)
				}
			}
		}
	}
}

// An exact power is declined where it is a value of the format or a tie, and is
// rounded like any other number elsewhere.
func TestExactPowers(t *testing.T) {
	for base := int64(2); base < int64(rounds(400)); base++ {
		for n := int64(1); n <= 40; n++ {
			v := new(big.Float).SetInt(new(big.Int).Exp(big.NewInt(base), big.NewInt(n), nil))
			for _, a := range []Approx{Pow(float64(base), float64(n)), Pow(float64(base*base), float64(n)/2)} {
				for _, f := range formats {
					got, ok := a.Round(&f, flags.ToNearest)
					if want, _ := roundBig(v, f, flags.ToNearest); ok && (got != want || int(v.MinPrec()) <= f.Precision+1) {
						t.Fatalf("%d^%d in %v: got %x", base, n, f, got)
					}
				}
			}
		}
	}
}

// Whatever Round answers must be right for both ends of the enclosure.
func TestRound(t *testing.T) {
	s, o := newSource(), oracle(400)
	for range rounds(5000) {
		// Values and midpoints of every precision, and their neighbours.
		bits := math.Float64bits(s.binades(0, 1))&^(1<<s.IntN(53)-1) + s.Uint64N(3) - 1
		a := Approx{
			hi:    s.signed(math.Float64frombits(bits)),
			lo:    s.signed(s.oneOf(0, 0x1p-53, 0x1p-54, s.binades(-70, -51), 0x1p-53-s.binades(-70, -55), 0x1p-54-s.binades(-70, -56))),
			err:   s.binades(-72, -50),
			scale: int(s.oneOf(0, 0, 0, 2, -3, 15, -14, 127, -126, 1023, -1022)) + s.IntN(3) - 1,
		}
		for _, side := range []float64{-1, 1} {
			inside := o.mul(o.of(side*a.err), o.sub(o.of(1), o.of(0x1p-200)))
			checkRound(t, a, ldexp(o.add(o.add(o.of(a.hi), o.of(a.lo)), inside), a.scale))
		}
	}

	// The upper end is past a midpoint by less than lo+err can show.
	_, ok := Approx{hi: 1, lo: 0x1p-53 - 0x1p-70, err: 0x1p-70 + 0x1p-120}.Round(&binary64, flags.ToNearest)
	assert.False(t, ok)
}

func TestSeldomDeclines(t *testing.T) {
	for _, f := range functions {
		s, n, declined := newSource(), rounds(30_000), 0
		for range n {
			a := f.stage(f.usual(s))
			if _, ok := a.Nearest(); !ok && (a.hi == 0 || a.err != 0) {
				declined++
			}
		}
		t.Logf("%s declines %d of %d", f.name, declined, n)
		assert.Less(t, declined, n/400, f.name)
	}
}

func TestHardToRound(t *testing.T) {
	dir := os.Getenv("NUMTOWER_VECTORS")
	if dir == "" {
		t.Skip("NUMTOWER_VECTORS does not name the folder of public test vectors")
	}
	files := 0
	for _, f := range functions {
		text, err := os.ReadFile(filepath.Join(dir, "hard-to-round", f.name+".txt"))
		if os.IsNotExist(err) {
			continue
		}
		require.NoError(t, err)
		files++
		lines, answered := strings.Split(strings.TrimSpace(string(text)), "\n"), 0
		for i, line := range lines {
			var row []float64 // x [y] nearest down up
			for _, field := range strings.Fields(line) {
				x, err := strconv.ParseFloat(field, 64)
				require.NoError(t, err)
				row = append(row, x)
			}
			x, y, results := row[0], row[1], row[len(row)-3:]
			for j, mode := range []flags.Rounding{flags.ToNearest, flags.ToNegative, flags.ToPositive} {
				if got, ok := f.stage(x, y).Round(&binary64, mode); ok {
					answered++
					require.True(t, got == results[j] && results[1] != results[2], "%s %s, %v: got %x", f.name, line, mode, got)
				}
			}
			// These arguments also try the bounds, and the oracle itself.
			if i < rounds(50) && results[1] != results[2] && f.stage(x, y).hi != 0 {
				f.check(t, x, y)
				nearest, _ := f.value(x, y).Float64()
				require.True(t, results[1] <= nearest && nearest <= results[2], "the oracle on %s %s", f.name, line)
			}
		}
		t.Logf("%s answers %d of %d", f.name, answered, 3*len(lines))
	}
	assert.GreaterOrEqual(t, files, 23)
}

// The digest is no evidence of accuracy. It was recorded on amd64, and shows on
// other machines that no product has been fused with a sum.
func TestSameBitsOnEveryMachine(t *testing.T) {
	var digest uint64
	for _, f := range functions {
		s := newSource()
		for range 2000 {
			a := f.stage(f.awkward(s))
			for _, part := range []float64{a.hi, a.lo, a.err} {
				digest = (digest ^ digest>>29 ^ math.Float64bits(part)) * 0x9e3779b97f4a7c15
			}
		}
	}
	assert.Equal(t, uint64(0x916c757999d81154), digest)
}

func TestNoAllocation(t *testing.T) {
	for _, f := range functions {
		s := newSource()
		assert.Zero(t, testing.AllocsPerRun(100, func() { f.stage(f.awkward(s)).Round(&binary64, flags.ToNearest) }), f.name)
	}
}
