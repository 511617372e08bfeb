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
	"github.com/numtower/numtower/internal/roundoff"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/testing/allocs"
)

var (
	binary64 = flags.Binary64()
	formats  = []flags.Format{
		binary64, flags.Binary32(), flags.Binary16(), flags.BFloat16(),
		flags.Float8E4M3FN(), flags.Float8E5M2FNUZ(), flags.Float4E2M1FN(),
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

// enclose returns f(x, y), and holds it to the invariants of an Approx.
func (f function) enclose(t *testing.T, x, y float64) Approx {
	a := f.stage(x, y)
	h, l := fastSum(a.hi, a.lo)
	sum, lost := roundoff.Sum(a.hi, a.lo)
	valid := h == sum && l == lost && within(a.hi, -reach, reach) && (a.err == 0 && a.lo == 0 || within(a.err, -reach, reach))
	if declines := a.hi == 0 && a.lo == 0 && a.err == 0; !declines && !(valid && isFinite(x) && isFinite(y)) {
		t.Helper()
		t.Fatalf("%s(%x, %x) = %x", f.name, x, y, a)
	}
	return a
}

// check holds f(x, y) against the oracle, and returns the share of its error
// bound that it used.
func (f function) check(t *testing.T, x, y float64) float64 {
	t.Helper()
	a := f.enclose(t, x, y)
	if a.hi == 0 {
		return 0
	}
	v := f.value(x, y)
	o := oracle(v.Prec())
	sum := o.add(o.of(a.hi), o.of(a.lo))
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
			// Each limit is a power of two, and is strained most just below.
			for e := -86; e < 0 && !testing.Short(); e++ {
				worst = max(worst, f.check(t, math.Ldexp(1.9876543210987, e-1), 1))
			}
			for range rounds(200) {
				x, y := f.awkward(s)
				worst = max(worst, f.check(t, x, y))
			}
			t.Logf("the worst error is %.2f of its bound", worst)
			assert.True(t, worst > 0.03 || testing.Short(), "the bound is slack, or the stage always declines")
		})
	}
}

// Round declines an exact power where it is a value of the format or a tie, and
// rounds it like any other number elsewhere.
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

func TestGuards(t *testing.T) {
	// These counts are no float64s.
	for _, n := range []int64{maxCount + 1, -maxCount - 1} {
		assert.Zero(t, PowN(-1-0x1p-52, n))
		assert.Zero(t, Compound(1e-17, n))
		assert.Zero(t, RootN(-2, n))
	}

	// Some of the float64s nearest to a power of ten are very near.
	for n := -323; n <= 308; n++ {
		assert.Equal(t, 0 <= n && n <= maxExactPow10, Log10(math.Pow10(n)).err == 0, n)
	}

	// A narrower format does not care on which side of a float64 a number is.
	a, binary32 := Approx{hi: 1.1, err: 0x1p-70}, soft.Env{Format: flags.Binary32()}
	got, ok := a.Round(&binary32.Format, flags.ToNearest)
	assert.True(t, ok && got == float64(float32(1.1)))
	_, _, ok = a.Finish(&binary32)
	assert.True(t, ok)
}

func TestSeldomDeclines(t *testing.T) {
	for _, f := range functions {
		s, n, declined := newSource(), rounds(30_000), 0
		for range n {
			a := f.stage(f.usual(s))
			_, nearest := a.Nearest()
			if _, ok := a.Round(&binary64, flags.ToZero); (!ok || !nearest) && (a.hi == 0 || a.err != 0) {
				declined++
			}
		}
		t.Logf("%s declines %d of %d", f.name, declined, n)
		assert.Less(t, declined, max(3, n/1000), f.name)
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
				if z, raised, ok := f.stage(x, y).Finish(&soft.Env{Format: binary64, Mode: mode}); ok && z.Class == soft.Finite {
					right := soft.CmpAbs(z, toNum(results[j])) == 0 && z.Neg == math.Signbit(results[j])
					require.True(t, right && (raised == 0) == (results[1] == results[2]), "%s %s, %v: got %v %v", f.name, line, mode, z, raised)
				}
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
	assert.Equal(t, uint64(0x48f9be9f7354d538), digest)
}

func TestNoAllocation(t *testing.T) {
	for _, f := range functions {
		s := newSource()
		assert.Zero(t, allocs.PerRun(100, func() { f.stage(f.awkward(s)).Round(&binary64, flags.ToNearest) }), f.name)
	}
}
