package elem

import (
	"context"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/meter"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
)

// These are from section 9.2.1 of IEEE 754-2019, and Annex F of C.
func TestSpecialValues(t *testing.T) {
	check(t, wideEnv(10, 7), `
		exp10 -Inf => 0 {}
		exp2m1 -0 => -0 {}
		exp10m1 -Inf => -1 {}
		log2p1 -1 => -Infinity {zero_divisor}
		log10p1 -1.5 => NaN {undefined}
		rsqrt -0 => -Infinity {zero_divisor}
		rsqrt Inf => 0 {}
		rsqrt -Inf => NaN {undefined}
		compound NaN 0 => 1 {}
		compound -2 0 => NaN {undefined}
		compound -1 -3 => Infinity {zero_divisor}
		compound -1 3 => 0 {}
		compound Inf -1 => 0 {}
		compound -Inf 2 => NaN {undefined}
		compound -NaN7 2 => -NaN7 {}
		rootn -0 -3 => -Infinity {zero_divisor}
		rootn -0 -2 => Infinity {zero_divisor}
		rootn -0 2 => 0 {}
		rootn -0 3 => -0 {}
		rootn -Inf -3 => -0 {}
		rootn -Inf 2 => NaN {undefined}
		rootn 1 0 => NaN {undefined}
		pown NaN 0 => 1 {}
		pown -0 -3 => -Infinity {zero_divisor}
		pown 2 0.5 => NaN {undefined}
		powr 0 0 => NaN {undefined}
		powr Inf -0 => NaN {undefined}
		powr 1 Inf => NaN {undefined}
		powr 1 NaN => NaN {}
		powr -2 2 => NaN {undefined}
		powr -0 -3 => Infinity {zero_divisor}
		powr -0 -Inf => Infinity {}
		sinpi -3 => -0 {}
		sinpi Inf => NaN {undefined}
		cospi -1.5 => 0 {}
		tanpi 1 => -0 {}
		tanpi -1 => 0 {}
		tanpi -2 => -0 {}
		tanpi 1.5 => -Infinity {zero_divisor}
		tanpi -1.5 => Infinity {zero_divisor}
		acospi 1 => 0 {}
		asinpi 1.5 => NaN {undefined}
		atanpi -Inf => -0.5 {}
		atan2pi -0 -0 => -1 {}
		atan2pi -Inf -Inf => -0.75 {}
		erf -0 => -0 {}
		erf -Inf => -1 {}
		erfc -Inf => 2 {}
		erfc Inf => 0 {}
		gamma -0 => -Infinity {zero_divisor}
		gamma -Inf => NaN {undefined}
		gamma -1E+999999999 => NaN {undefined}
		lgamma -Inf => Infinity {}
		lgamma -3 => Infinity {zero_divisor}
		lgamma 1.0 to_negative => 0 {}`)
}

func TestExactResultsOfTheRecommendedFunctions(t *testing.T) {
	check(t, wideEnv(10, 7), `
		exp10 -999999999 => 1E-999999999 {}
		exp2m1 23 => 8388607 {}
		exp2m1 -7 => -0.9921875 {}
		exp2m1 -8 to_nearest_ttz => -0.9960937 {inexact}
		exp10m1 7 => 9999999 {}
		log2p1 -0.875 => -3 {}
		log10p1 99999999999999999999 => 20 {}
		rsqrt 6.25E-10 => 40000 {}
		rootn 1.61051 5 => 1.1 {}
		rootn -0.0000128 -7 => -5 {}
		rootn 1E+999999999 999999999 => 10 {}
		compound 0.10 2 => 1.2100 {}
		compound -0.2 -3 => 1.953125 {}
		sinpi -2.5 => -1 {}
		cospi 1E+999999999 => 1 {}
		cospi 99999999999999999999 => -1 {}
		tanpi 0.75 => -1 {}
		asinpi -1 => -0.5 {}
		atan2pi 3.0 -3 => 0.75 {}
		gamma 1 => 1 {}
		gamma 14 => 6.227021E+9 {inexact}
		gamma 13 to_positive => 4.790016E+8 {}`)
	e := wideEnv(10, 3)
	e.Exact = true
	check(t, e, `
		compound 0.05 10 => 1.62889462677744140625 {}
		compound 1E-30 1 => 1.000000000000000000000000000001 {}
		pown 1.05 3 => 1.157625 {}
		pow 21/20 3 => 1.16 {inexact}`)
}

// The side of each result follows from the sign of the next term in its series.
func TestAdjacentResultsOfTheRecommendedFunctions(t *testing.T) {
	check(t, wideEnv(10, 3), `
		exp10 1E-999999999 to_positive => 1.01 {inexact}
		exp10m1 999999990 to_zero => 9.99E+999999989 {inexact}
		exp2m1 -1E+999999999 to_zero => -0.999 {inexact}
		log10p1 1E+999000000 to_positive => 1.00E+9 {inexact}
		compound 1E-999999999 -5 to_zero => 0.999 {inexact}
		compound 2E+99999999 3 to_positive => 8.01E+299999997 {inexact}
		compound 2E+99999999 -1 to_zero => 4.99E-100000000 {inexact}
		rootn 0.5 1E+999999999 to_zero => 0.999 {inexact}
		cospi -1E-999999999 to_zero => 0.999 {inexact}
		acospi 1E-999999999 to_zero => 0.499 {inexact}
		atanpi -1E+999999999 to_zero => -0.499 {inexact}
		atan2pi 1E+999999999 -1 to_positive => 0.501 {inexact}
		atan2pi -1E-999999999 -1 to_zero => -0.999 {inexact}
		erf -1E+999999999 to_zero => -0.999 {inexact}
		erfc -1E+999999999 to_zero => 1.99 {inexact}
		erfc -1E-999999999 to_positive => 1.01 {inexact}
		gamma 4E-999999990 to_zero => 2.49E+999999989 {inexact}
		gamma -4E-999999990 to_negative => -2.51E+999999989 {inexact}`)
}

// The digits are MPFR's.
func TestFarOperandsOfTheRecommendedFunctions(t *testing.T) {
	check(t, wideEnv(10, 20), `
		exp10m1 1E-999999990 => 2.3025850929940456840E-999999990 {inexact}
		exp2m1 1000 => 1.0715086071862673209E+301 {inexact}
		log2p1 -1E-999999990 => -1.4426950408889634074E-999999990 {inexact}
		log2p1 1099511627776 => 40.000000000001312123 {inexact}
		compound 5E-999999990 1E+999999989 => 1.6487212707001281468 {inexact}
		rootn 7E+999999999 1E+9 => 9.9999999964332505612 {inexact}
		sinpi 1E-999999990 => 3.1415926535897932385E-999999990 {inexact}
		tanpi 999999999.9999999999999999999999999999999999999999 => -3.1415926535897932385E-40 {inexact}
		asinpi 1E-999999990 => 3.1830988618379067154E-999999991 {inexact}
		erf 1E-999999990 => 1.1283791670955125739E-999999990 {inexact}
		erfc 6.5 => 3.8421483271206474699E-20 {inexact}
		erfc -5.5 => 1.9999999999999926422 {inexact}
		erfc 30 => 2.5646562037561116000E-393 {inexact}
		erfc 20000 => 4.8875851474270444846E-173717798 {inexact}
		erfc 1E+999999999 to_positive => 1E-1000000018 {inexact,underflow}
		gamma 1E+7 => 1.2024234005159034561E+65657052 {inexact}
		gamma -1000.5 => -2.4679868673339343608E-2569 {inexact}
		gamma 1E+999999999 => Infinity {inexact,overflow}
		lgamma 7E+999999989 => 1.6118095480280638671E+999999999 {inexact}
		lgamma 1E-999999999 => 2302585090.6914605910 {inexact}
		lgamma 1.000000000000000000000000000000000000000000000000001 => -5.7721566490153286061E-52 {inexact}
		lgamma 2.000000000000000000000000000000000000000000000000001 => 4.2278433509846713939E-52 {inexact}
		lgamma -2.457024738220800623039454147651179543236596609 => 1.9703356862130581758E-42 {inexact}`)
}

// The exponents cross every point at which Compound changes its method.
func TestCompoundAgreesWithFractions(t *testing.T) {
	for _, e := range []*soft.Env{wideEnv(2, 8), wideEnv(10, 2)} {
		for exp := int64(-24); exp <= 24; exp++ {
			for _, sig := range []int64{1, 7, -7} {
				x := soft.Int64(sig, e.Base())
				x.Exp = exp
				base, _ := e.Rat(x)
				if base.Add(base, big.NewRat(1, 1)).Sign() <= 0 {
					continue
				}
				for _, n := range []int64{1, 3, 63, -1, -63} {
					power := new(big.Rat).SetFrac(raise(base.Num(), max(n, -n)), raise(base.Denom(), max(n, -n)))
					if n < 0 {
						power.Inv(power)
					}
					for _, e.Mode = range []flags.Rounding{flags.ToNearest, flags.ToZero} {
						got, raised := General(e, Compound, x, soft.Int64(n, e.Base()))
						want, wantRaised := e.FromRat(power)
						require.True(t, soft.Cmp(got, want) == flags.Equal && raised == wantRaised, "compound(%v, %d) %v", x, n, e.Mode)
					}
				}
			}
		}
	}
}

// The inexact digits are MPFR's.
func TestFractions(t *testing.T) {
	check(t, wideEnv(10, 7), `
		exp 1/3 => 1.395612 {inexact}
		log 1/3 => -1.098612 {inexact}
		sin 22/7 => -0.001264489 {inexact}
		gamma -1/3 => -4.062354 {inexact}
		sqrt 1/3 => 0.5773503 {inexact}
		sqrt 1/64 => 0.125 {}
		sqrt 4/9 => 0.6666667 {inexact}
		rsqrt 4/9 => 1.5 {}
		pow 27 1/3 => 3 {}
		pow 8/27 -2/3 => 2.25 {}
		pow 1/3 -2 => 9 {}
		pow -8 1/3 => NaN {undefined}
		realpow -8 1/3 => -2 {}
		realpow -8 2/3 => 4 {}
		realpow -2 1/3 => -1.259921 {inexact}
		realpow -32 3/5 => -8 {}
		realpow -4 1/6 => NaN {undefined}
		rootn 128/2187 -7 => 1.5 {}
		compound -2/3 -4 => 81 {}
		logbase 2/3 27/8 => -3 {}
		logbase 1/9 3 => -0.5 {}
		logbase 9/49 3/7 => 0.5 {}
		log2 1/8 => -3 {}
		log2p1 -7/8 => -3 {}
		hypot 3/7 4/7 => 0.7142857 {inexact}
		hypot 5/13 -12/13 to_zero => 1 {}
		hypot 1/3 1 => 1.054093 {inexact}
		hypot 1/3 1E-999999999 => 0.3333333 {inexact}
		hypot 0 -1/3 => 0.3333333 {inexact}
		sinpi 1/6 to_zero => 0.5 {}
		sinpi -7/6 to_zero => 0.5 {}
		cospi 2/3 to_zero => -0.5 {}
		sinpi 1/3 => 0.8660254 {inexact}
		atan2pi -1/3 1/3 => -0.25 {}
		atan2 1/3 1E+999999990 => 3.333333E-999999991 {inexact}
		atan2 1E-999999990 1/3 to_zero => 2.999999E-999999990 {inexact}
		gamma 1/3E+999999990 to_zero => 2.999999E+999999990 {inexact}`)
	check(t, &soft.Env{Format: flags.Binary64()}, `
		log10 1/1000 => -3 {}
		log10p1 -99/100 => -2 {}
		pow 1/10 -22 => 1e22 {}`)
}

// But for exact results, a fraction gives what 150 digits of it do.
func TestFractionsAgreeWithTheirDigits(t *testing.T) {
	rng := rand.New(rand.NewPCG(15, 16))
	for range trials(3000) {
		e := wideEnv(2+8*rng.IntN(2), 2+rng.IntN(30))
		e.Mode = flags.Rounding(rng.IntN(8))
		draw := func() (Operand, soft.Num) {
			r := big.NewRat(rng.Int64N(4<<rng.IntN(12))-2, 1+rng.Int64N(1<<rng.IntN(12)))
			digits, _ := wideEnv(e.Radix, 1000/e.Radix+50).FromRat(r)
			return Operand{soft.BigInt(r.Num(), e.Base()), nat.FromBig(r.Denom())}, digits
		}
		f := Func(rng.IntN(int(Funcs)))
		x, xDigits := draw()
		y, yDigits := draw()
		got, raised := Apply(e, f, x, y)
		wider := *e
		if wider.Precision++; raised == flags.Inexact {
			if _, tie := Apply(&wider, f, x, y); tie == 0 {
				continue
			}
		} else {
			e.Mode = flags.ToNearest
		}
		want, _ := General(e, f, xDigits, yDigits)
		require.Zero(t, soft.CmpNaNFirst(got, want), "%v(%v, %v) in %+v = %v, want %v", f, x, y, e, got, want)
	}
}

func TestLongLoopsStopWhenCalledOff(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	long := Operand{Num: soft.Num{Sig: nat.Decimal.Pow(3000).Inc(), Exp: -3000, Radix: nat.Decimal}}
	for name, formula := range map[string]func(c calc) ball{
		"pi":    calc.pi,
		"exp":   func(c calc) ball { return c.exp(one) },
		"sin":   func(c calc) ball { return c.circular(sine, one, 0) },
		"erf":   func(c calc) ball { return c.erf(c.enclose(long)) },
		"gamma": func(c calc) ball { return c.stirling(c.rising(one, 1<<30)) },
	} {
		c, m := newCalc(20_000), meter.New(ctx, 0)
		c.meter = &m
		formula(c)
		assert.True(t, c.lost, name)
	}

	e, m := wideEnv(10, 2000), meter.New(context.Background(), 1000)
	e.Meter = &m
	check(t, e, `erf 2 => NaN {work}`)
}
