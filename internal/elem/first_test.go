package elem

import (
	"math/rand/v2"
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
)

// kernelOperand draws an operand of any inline length: mostly of a usual size,
// but also short, next to 1, tiny, huge or special.
func kernelOperand(r *rand.Rand, radix nat.Radix) soft.Num {
	x := soft.Num{Neg: r.IntN(4) == 0, Radix: radix}
	x.Sig = nat.FromU128(wide.U128{Hi: r.Uint64(), Lo: r.Uint64()}.Rsh(r.UintN(128)))
	digits := func(bits int64) int64 { return bits * 100 / radix.Bits(100) }
	x.Exp = -x.Len()
	switch r.IntN(20) {
	case 0, 1, 2:
		x.Sig, x.Exp = nat.New(r.Uint64N(130)), r.Int64N(3)-2
	case 3, 4, 5:
		n := max(x.Len(), digits(r.Int64N(125)))
		if x.Exp = -n; r.IntN(2) == 0 {
			x.Sig = radix.Pow(n).Add(x.Sig)
		} else {
			x.Sig = radix.Pow(n).Sub(x.Sig)
		}
	case 6, 7:
		x.Exp += digits(r.Int64N(300) - 150)
	case 8:
		x.Exp += digits(r.Int64N(2000) - 1000)
	case 9:
		x.Class, x.Sig, x.Exp = soft.Class(r.IntN(4)), nat.Nat{}, 0
	case 10, 11, 12:
		x.Exp += digits(r.Int64N(17))
	default:
		x.Exp += digits(r.Int64N(8) - 3)
	}
	return x
}

func TestFirstStageAgreesWithGeneral(t *testing.T) {
	formats := []flags.Format{
		flags.Binary16(), flags.BFloat16(), flags.Binary32(), flags.Binary64(), flags.Binary128(),
		flags.Decimal32(), flags.Decimal64(), flags.Decimal128(),
		{Radix: 2, Precision: 2, Emin: -2, Emax: 3},
		{Radix: 2, Precision: 64, Emin: -30, Emax: 30, NoSubnormals: true},
		{Radix: 10, Precision: 1, Emin: -3, Emax: 3},
		{Radix: 10, Precision: 20, Emin: -9, Emax: 30, NoSubnormals: true, Clamp: true},
		{Radix: 10, Precision: 34, Emin: -999999999, Emax: 999999999},
	}
	each := 6
	if os.Getenv("NUMTOWER_LONG") == "1" {
		each = 120
	} else if testing.Short() {
		each = 1
	}
	r := rand.New(rand.NewPCG(113, 34))
	var answered, total [len(definitions)]int
	for _, format := range formats {
		for _, mode := range flags.Roundings() {
			for f := range Func(len(definitions)) {
				if f == Funcs {
					continue
				}
				for range each {
					e := soft.Env{Format: format, Mode: mode, Tininess: flags.Tininess(r.IntN(2))}
					if e.Exact = format.Radix == 10 && r.IntN(4) == 0; e.Exact {
						e.Limits.MaxBits = 4096 // keeps exact powers quick
					}
					x, y := firstOperand(r, e.Base()), firstOperand(r, e.Base())
					if (f == PowN || f == RootN || f == Compound) && r.IntN(4) > 0 {
						y = Operand{Num: soft.Int64(r.Int64N(1000)>>r.IntN(8)-r.Int64N(20), e.Base())}
					}
					total[f]++
					if _, _, ok := FirstStage(&e, f, x.short(), y.short()); !ok {
						continue
					}
					answered[f]++
					got, gotRaised := Staged(&e, f, x, y)
					want, wantRaised := Apply(&e, f, x, y)
					if got.Radix == nat.Binary {
						got, want = got.Reduced(), want.Reduced()
					}
					if got != want || gotRaised != wantRaised {
						t.Fatalf("%v(%v, %v) in %v %v: got %v %v, want %v %v", f, x, y, format, mode, got, gotRaised, want, wantRaised)
					}
				}
			}
		}
	}
	for f, n := range total {
		require.GreaterOrEqual(t, answered[f], n/8, "%v is seldom answered", Func(f))
	}
}

// firstOperand is kernelOperand, but at times a fraction, with parts of up to a word or just more.
func firstOperand(r *rand.Rand, radix nat.Radix) Operand {
	if r.IntN(5) > 0 {
		return Operand{Num: kernelOperand(r, radix)}
	}
	size := 2 + r.UintN(66)
	part := func() wide.U128 { return wide.U128{Hi: r.Uint64(), Lo: r.Uint64()}.Rsh(128 - size).Add64(1) }
	num, den := part(), part()
	common := num.GCD(den)
	num, _ = num.QuoRem(common)
	den, _ = den.QuoRem(common)
	return Operand{soft.Num{Sig: nat.FromU128(num), Exp: -int64(r.IntN(8) / 7), Neg: r.IntN(4) == 0, Radix: radix}, nat.FromU128(den)}
}

// staged is Staged for operands that are no fractions.
func staged(e *soft.Env, f Func, x, y soft.Num) (soft.Num, flags.Conditions) {
	return Staged(e, f, Operand{Num: x}, Operand{Num: y})
}

func TestFirstStageDeclinesWhatItCannotRound(t *testing.T) {
	two := Operand{Num: soft.Int64(2, nat.Binary)}
	for name, e := range map[string]soft.Env{
		"114 bits":   {Format: flags.Format{Radix: 2, Precision: 114, Emin: -99, Emax: 99}},
		"35 digits":  {Format: flags.Format{Radix: 10, Precision: 35, Emin: -99, Emax: 99}},
		"stochastic": {Format: flags.Binary64(), Random: rand.NewPCG(1, 2)},
	} {
		_, _, ok := FirstStage(&e, Exp, two.short(), two.short())
		require.False(t, ok, name)
	}
	long := nat.New(1).Lsh(128).Inc()
	for name, x := range map[string]Operand{
		"NaN with a payload": {Num: soft.Num{Sig: nat.New(3), Class: soft.QNaN, Radix: nat.Binary}},
		"long significand":   {Num: soft.Num{Sig: long, Radix: nat.Binary}},
		"long denominator":   {two.Num, long},
	} {
		require.Zero(t, x.short(), name)
	}
}
