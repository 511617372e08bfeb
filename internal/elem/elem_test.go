package elem

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
)

// check runs lines of the form "function operand... [mode] => result {conditions}".
// Operands are read exactly, and may be fractions in lowest terms,
// and decimal results must have the scale shown.
func check(t *testing.T, e *soft.Env, lines string) {
	t.Helper()
	reader := wideEnv(e.Radix, 500)
	read := func(text string) soft.Num {
		x, c, err := reader.Parse(text)
		require.NoError(t, err)
		require.Zero(t, c, text)
		return x
	}
	for _, line := range strings.Split(strings.TrimSpace(lines), "\n") {
		call, want, _ := strings.Cut(line, " => ")
		fields := strings.Fields(call)
		f := Func(slices.IndexFunc(definitions[:], func(d definition) bool { return d.name == fields[0] }))
		var args [2]Operand
		for i := range f.Arity() {
			num, den, isFraction := strings.Cut(fields[1+i], "/")
			if args[i].Num = read(num); isFraction {
				d := read(den)
				args[i].Exp, args[i].Den = args[i].Exp-d.Exp, d.Sig
			}
		}
		env := *e
		if rest := fields[1+f.Arity():]; len(rest) > 0 {
			mode, err := flags.ParseRounding(rest[0])
			require.NoError(t, err)
			env.Mode = mode
		}
		z, c := Apply(&env, f, args[0], args[1])
		if args[0].terminates() && args[1].terminates() {
			z, c = staged(&env, f, args[0].Num, args[1].Num)
		}
		if e.Radix == 10 {
			assert.Equal(t, want, fmt.Sprintf("%s %v", soft.AppendDecimal(nil, z, soft.Scientific), c), call)
			continue
		}
		value, raised, _ := strings.Cut(want, " ")
		assert.Equal(t, flags.Equal, soft.Cmp(z, read(value)), "%s: %v", line, z)
		assert.Equal(t, raised, c.String(), call)
	}
}

// The digits here are libmpdec's at 80 places, and MPFR's for circular functions.
func TestHugeAndTinyOperands(t *testing.T) {
	check(t, wideEnv(10, 20), `
		log 7E+999999999 => 2302585092.6373707401 {inexact}
		log 7E-999999999 => -2302585088.7455504420 {inexact}
		log1p 7E+999999999 => 2302585092.6373707401 {inexact}
		log10 7E+999999999 => 999999999.84509804001 {inexact}
		log2 7E+999999999 => 3321928094.3727891750 {inexact}
		asinh -7E+999999999 => -2302585093.3305179206 {inexact}
		acosh 7E+999999999 => 2302585093.3305179206 {inexact}
		exp 2302585092.99 => 9.9596248873641984973E+999999999 {inexact}
		exp 2302585093 => Infinity {inexact,overflow}
		cosh 2302585093 => 5.0298603907889235813E+999999999 {inexact}
		exp -2302585100 => 9.06468465033767E-1000000004 {inexact,underflow}
		exp 7E+999999999 to_zero => 9.9999999999999999999E+999999999 {inexact,overflow}
		exp -7E+999999999 to_positive => 1E-1000000018 {inexact,underflow}
		exp2 -7E+999999999 => 0E-1000000018 {inexact,underflow}
		exp2 -3E+9 => 1.0187237105099074720E-903089987 {inexact}
		sinh -7E+999999999 => -Infinity {inexact,overflow}
		cbrt 7E+999999999 => 1.9129311827723891012E+333333333 {inexact}
		pow 7E+999999999 0.5 => 8.3666002653407554798E+499999999 {inexact}
		pow 7E+999999999 1E-9 => 9.9999999964332505612 {inexact}
		pow 7E+999999999 16777215 => Infinity {inexact,overflow}
		pow 3 2E+9 => 2.7499504881643866663E+954242509 {inexact}
		pow 10 1E+999999999 => Infinity {inexact,overflow}
		pow -0.1 99999999999999999999 => -0E-1000000018 {inexact,underflow}
		hypot 7E+999999999 1E+999999999 => 7.0710678118654752440E+999999999 {inexact}
		atan 7E+999999999 => 1.5707963267948966192 {inexact}
		acos 7E-999999999 => 1.5707963267948966192 {inexact}
		atan2 7E-999999999 1E-999999999 => 1.4288992721907326964 {inexact}
		atan2 1E-999999999 -1E+999999999 => 3.1415926535897932385 {inexact}
		atan2 1E-999999999 3 => 3.333333333333333333E-1000000000 {inexact,underflow}
		sin 1E+100000 => 0.17223767424731233089 {inexact}
		sin 9999999999999999999999999999999999E+6111 => 0.55829077490925212381 {inexact}`)
}

// The side of each result follows from the sign of the next term in its series.
func TestAdjacentResults(t *testing.T) {
	check(t, wideEnv(10, 3), `
		exp 1E-999999999 to_positive => 1.01 {inexact}
		exp -1E-999999999 to_zero => 0.999 {inexact}
		exp2 -1E-999999999 to_zero => 0.999 {inexact}
		cos 1E-999999999 to_zero => 0.999 {inexact}
		cosh -1E-999999999 to_positive => 1.01 {inexact}
		expm1 -1E-999999990 to_zero => -9.99E-999999991 {inexact}
		log1p -1E-999999990 to_negative => -1.01E-999999990 {inexact}
		sin 1.235E-999999990 => 1.23E-999999990 {inexact}
		tan 1.245E-999999990 => 1.25E-999999990 {inexact}
		asin 1E-999999990 to_positive => 1.01E-999999990 {inexact}
		atan 1E-999999990 to_zero => 9.99E-999999991 {inexact}
		sinh 1E-999999990 to_zero => 1.00E-999999990 {inexact}
		asinh 1E-999999999 to_zero => 9.9E-1000000000 {inexact,underflow}
		atanh 1E-999999990 to_positive => 1.01E-999999990 {inexact}
		tanh 1E+999999999 to_zero => 0.999 {inexact}
		expm1 -1E+999999999 to_zero => -0.999 {inexact}
		atan2 3.705 3E+999999990 => 1.23E-999999990 {inexact}
		atan2 1E-999999999 1E+999999999 to_positive => 1E-1000000001 {inexact,underflow}
		hypot 1E-999999999 -1E+999999999 to_positive => 1.01E+999999999 {inexact}
		pow 1E+999999999 -1E-999999999 to_zero => 0.999 {inexact}`)
}

func TestExactResultsAndTheirScales(t *testing.T) {
	check(t, wideEnv(10, 7), `
		exp 0.00 => 1 {}
		sin -0E+9 => -0 {}
		log 1.000 => 0 {}
		exp2 -3 => 0.125 {}
		exp2 10.0 => 1024 {}
		log10 1000.00 => 3 {}
		log10 1E-999999999 => -1.000000E+9 {inexact}
		log2 0.0625 => -4 {}
		logbase 8 4096 => 4 {}
		logbase 8 4 => 0.6666667 {inexact}
		logbase 0.16 2.5 => -0.5 {}
		logbase 2.25 3.375 => 1.5 {}
		logbase 1E+512 10 => 0.001953125 {}
		logbase 1E+1024 1000 => 0.002929688 {inexact}
		cbrt 0.001 => 0.1 {}
		cbrt -8.000E+6 => -200 {}
		cbrt 1E+999999999 => 1.000000E+333333333 {}
		hypot 3.00 4.0 => 5 {}
		hypot 3E+2 0 => 300 {}
		pow 4 2.5 => 32 {}
		pow 1E+10 0.2 => 100 {}
		pow 0.00243 -0.2 => 3.333333 {inexact}
		pow 1E+536870912 1.86264514923095703125E-9 => 10 {}
		pow 1.10 2 => 1.2100 {}
		pow -1.10 3.0 => -1.331000 {}
		pow 2.0 10 => 1024.000 {}
		pow 0.1 -2 => 1E+2 {}
		pow 10 999999999 => 1.000000E+999999999 {}
		pow 1.0 1E+999999999 => 1.000000 {}
		pow -1 1E+999999999 => 1 {}
		pow 1.00 0.3 => 1 {}
		pow 2 -11 => 0.0004882812 {inexact}
		pow 2 -11 to_nearest_tta => 0.0004882813 {inexact}
		pow 0.25 5.5 to_nearest_ttz => 0.0004882812 {inexact}`)
	check(t, &soft.Env{Format: flags.Binary64()}, `
		exp2 -1075 => 0 {inexact,underflow}
		exp2 -1075 to_nearest_tta => 0x1p-1074 {inexact,underflow}
		pow 0x1p-860 1.25 => 0 {inexact,underflow}
		pow 9 17 => 16677181699666568 {inexact}
		pow 81 8.5 to_nearest_tta => 16677181699666570 {inexact}
		log10 1e200 => 200 {}
		logbase 6561 243 => 0.625 {}
		cbrt 0x1bp-3000 => 0x3p-1000 {}`)
}

func TestOperandsNextToOne(t *testing.T) {
	above, below := "1."+strings.Repeat("0", 399)+"1", "0."+strings.Repeat("9", 400)
	check(t, wideEnv(10, 20), strings.NewReplacer("A", above, "B", below).Replace(`
		log A to_zero => 9.9999999999999999999E-401 {inexact}
		log B to_negative => -1.0000000000000000001E-400 {inexact}
		logbase A B to_zero => -1.0000000000000000000 {inexact}
		pow A 1E+400 => 2.7182818284590452354 {inexact}
		pow B 3 to_zero => 0.99999999999999999999 {inexact}
		cbrt A to_positive => 1.0000000000000000001 {inexact}
		acos B => 1.4142135623730950488E-200 {inexact}
		acosh A => 1.4142135623730950488E-200 {inexact}`))
}

func TestExamplesInTheManual(t *testing.T) {
	page, err := os.ReadFile("../../docs/functions.md")
	require.NoError(t, err)
	_, examples, _ := strings.Cut(string(page), "```text")
	examples, _, closed := strings.Cut(examples, "```")
	require.True(t, closed)
	check(t, &soft.Env{Format: flags.Decimal128()}, strings.NewReplacer("(", " ", ", ", " ", ")", "").Replace(examples))
}

func TestNaNs(t *testing.T) {
	check(t, wideEnv(10, 7), `
		sin -NaN12 => -NaN12 {}
		exp2 sNaN3 => NaN3 {undefined}
		atan2 NaN1 sNaN2 => NaN2 {undefined}
		pow NaN 0 => 1 {}
		pow 1.0 NaN => 1 {}
		pow sNaN 0 => NaN {undefined}
		pow 1 sNaN => NaN {undefined}
		hypot NaN -Inf => Infinity {}
		hypot sNaN Inf => NaN {undefined}`)
}

func TestUnroundedPowers(t *testing.T) {
	e := wideEnv(10, 3)
	e.Exact = true
	check(t, e, `
		pow 1.05 10 => 1.62889462677744140625 {}
		pow -2.0 11 => -2048.00000000000 {}
		pow -1 99999999999999999999 => -1 {}
		pow 2 -10 => 0.000977 {inexact}
		pow 4 5.5 => 2.05E+3 {inexact}
		exp2 11 => 2.05E+3 {inexact}
		pow 1E+1 1E+30 => Infinity {inexact,overflow}
		pow 0.1 1E+30 => NaN {number_size}
		pow 1.1 1E+9 => NaN {number_size}`)
}

func TestLimits(t *testing.T) {
	check(t, wideEnv(10, 34), `
		sin 1E+999999999 => NaN {work}
		tan 1E+3000000 => NaN {work}`)
	check(t, wideEnv(10, 999_999_999), `
		pi => NaN {number_size}
		exp 1E-999999999 => NaN {number_size}
		pow 2 1E+9 => NaN {number_size}
		pow 1.0 1E+9 => NaN {number_size}
		hypot 1 1E-99999999 => NaN {number_size}
		exp 0 => 1 {}
		cbrt 8 => 2 {}
		hypot 3 4 => 5 {}
		pow 4 -1.5 => 0.125 {}
		logbase 4 8 => 1.5 {}`)
	check(t, wideEnv(10, 1_000_000), `e => NaN {work}`)

	e := wideEnv(10, 1000)
	e.Limits.MaxWork = 1000
	check(t, e, `log 2 => NaN {work}`)
	e.Limits = flags.Limits{MaxBits: 3000}
	check(t, e, `log 2 => NaN {number_size}`)
}

func TestDefaultLimitsAllowWhatTheManualSays(t *testing.T) {
	budget := flags.Limits{}.Work()
	assert.Less(t, cost{kernels: 2, pi: true}.work(nat.Decimal.Bits(100_000)+guardBits), budget)
	assert.Less(t, cost{kernels: 1, pi: true, reduction: nat.Decimal.Bits(500_000)}.work(freeBits), budget)
	prec := nat.Decimal.Bits(5000) + guardBits
	assert.Less(t, cost{kernels: 4, pi: true}.work(prec)+stirlingWork(prec, 1), budget)
	prec = nat.Decimal.Bits(10_000) + guardBits
	for logSquare := 0.0; logSquare < 20; logSquare += 0.125 {
		assert.Less(t, erfCost(logSquare, -decay(logSquare)).work(prec), budget)
	}
}

// The last digits are MPFR's.
func TestManyDigits(t *testing.T) {
	for _, c := range []struct {
		f      Func
		x      int64
		digits int
		last   string
	}{
		{Pi, 0, 10_000, "20560010165525637568"}, {Exp, 1, 10_000, "98704230017946553679"},
		{Log, 2, 10_000, "13401856601359655561"}, {Sin, 1, 10_000, "83040463570333626395"},
		{Atan, 3, 10_000, "69909254443342591695"}, {Pi, 0, 100_000, "76742080565549362465"},
		{Erf, 3, 2000, "58090531721703273020"}, {Erfc, 40, 2000, "41345901619246751743"},
		{Erfc, 90, 2000, "74349694063305669488"}, {Cbrt, 2, 2000, "12254682835318304706"},
		{Lgamma, 3, 2000, "26696297993931270694"}, {Lgamma, 1000, 2000, "37843233896369545433"},
		{Exp, 1, 100_000, "05429107972100427166"}, {Log, 2, 100_000, "02205469487696859274"},
	} {
		if os.Getenv("NUMTOWER_LONG") != "1" && c.digits > 10_000 {
			continue
		}
		z, raised := staged(wideEnv(10, c.digits), c.f, soft.Int64(c.x, nat.Decimal), soft.Num{})
		require.Equal(t, flags.Inexact, raised)
		assert.Equal(t, c.last, z.Sig.String()[c.digits-len(c.last):], "%v to %d digits", c.f, c.digits)
	}
}

func trials(n int) int {
	if testing.Short() {
		return n / 20
	}
	return n
}

// randomInt returns a number of up to the given length, often with long runs of equal bits.
func randomInt(rng *rand.Rand, bits int) *big.Int {
	z, bit := big.NewInt(1), uint(0)
	change := 2 << (4 * rng.IntN(2))
	for range rng.IntN(bits) {
		if rng.IntN(change) == 0 {
			bit ^= 1
		}
		z.SetBit(z.Lsh(z, 1), 0, bit)
	}
	return z
}

// Rounding for re-rounding, and then to a shorter format, must equal rounding once.
// That carries what MPFR shows of usual formats to odd ones and to long operands.
func TestAgreesWithAWiderFormat(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for range trials(20_000) {
		radix := 2 + 8*rng.IntN(2)
		emin := 3 - rng.IntN(40)
		e := &soft.Env{
			Format: flags.Format{Radix: radix, Precision: 1 + 2/radix + rng.IntN(12), Emin: emin, Emax: emin + rng.IntN(60), NoSubnormals: rng.IntN(2) == 0},
			Mode:   flags.Rounding(rng.IntN(8)), Tininess: flags.Tininess(rng.IntN(2)),
		}
		operand := func() soft.Num {
			x := soft.BigInt(randomInt(rng, 4<<rng.IntN(7)), e.Base()).Signed(rng.IntN(4) == 0)
			x.Exp = rng.Int64N(4) - x.Len() - rng.Int64N(2)*rng.Int64N(30)
			return x
		}
		f, x, y := Func(rng.IntN(int(Funcs))), operand(), operand()

		wide := wideEnv(radix, 150)
		wide.Mode = flags.ToReround
		want, wantRaised := General(wide, f, x, y)
		want, more := e.Convert(want)
		got, raised := staged(e, f, x, y)
		if raised != wantRaised|more || got.Neg != want.Neg || soft.CmpNaNFirst(got, want) != 0 {
			t.Fatalf("%v(%v, %v) in %+v = %v %v, want %v %v", f, x, y, e, got, raised, want, wantRaised|more)
		}
	}
}

// Whatever the exponents, the first try or two must settle the result: a little work suffices.
func TestExtremeExponentsAreQuick(t *testing.T) {
	rng := rand.New(rand.NewPCG(9, 10))
	for range trials(10_000) {
		e := wideEnv(2+8*rng.IntN(2), 2+rng.IntN(40))
		e.Mode, e.Limits.MaxWork = flags.Rounding(rng.IntN(8)), 200_000
		operand := func() soft.Num {
			x := soft.BigInt(randomInt(rng, 1<<rng.IntN(8)), e.Base()).Signed(rng.IntN(4) == 0)
			x.Exp = []int64{0, 0, -x.Len(), math.MaxInt32, math.MinInt32, int64(int32(rng.Uint32()) >> rng.IntN(32))}[rng.IntN(6)]
			return x
		}
		f, x, y := Func(rng.IntN(int(Funcs))), operand(), operand()
		hugeAngle := (f == Sin || f == Cos || f == Tan) && x.Exp > 500
		if _, c := staged(e, f, x, y); c.Has(flags.SizeLimit|flags.WorkLimit) && !hugeAngle {
			t.Fatalf("%v(%v, %v) in %+v raised %v", f, x, y, e, c)
		}
	}
}
