package elem

import (
	"math/rand/v2"
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem/fixed192"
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
	each := 12
	if os.Getenv("NUMTOWER_LONG") == "1" {
		each = 400
	} else if testing.Short() {
		each = 1
	}
	r := rand.New(rand.NewPCG(113, 34))
	var answered, total [Funcs]int
	for _, format := range formats {
		for _, mode := range flags.Roundings() {
			for f := range Funcs {
				for range each {
					e := soft.Env{Format: format, Mode: mode, Tininess: flags.Tininess(r.IntN(2))}
					if e.Exact = format.Radix == 10 && r.IntN(4) == 0; e.Exact {
						e.Limits.MaxBits = 4096 // keeps exact powers quick
					}
					x, y := kernelOperand(r, e.Base()), kernelOperand(r, e.Base())
					total[f]++
					if _, _, ok := FirstStage(&e, f, operand(&x), operand(&y)); !ok {
						continue
					}
					answered[f]++
					got, gotRaised := staged(&e, f, x, y)
					want, wantRaised := General(&e, f, x, y)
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
	for f := range Funcs {
		if d := definitions[f]; d.fixed0 != nil || d.fixed1 != nil || d.fixed2 != nil {
			require.Greater(t, answered[f], total[f]/6, "%v is seldom answered", f)
		}
	}
}

// staged joins the two stages as the domains do.
func staged(e *soft.Env, f Func, x, y soft.Num) (soft.Num, flags.Conditions) {
	if z, loss, ok := FirstStage(e, f, operand(&x), operand(&y)); ok {
		return e.Finish(number(z), loss)
	}
	return General(e, f, x, y)
}

// operand returns x for the kernel, or else the zero Operand, which it declines.
func operand(x *soft.Num) fixed192.Operand {
	sig, inline := x.Sig.U128()
	if !inline || x.Class != soft.Finite {
		return fixed192.Operand{}
	}
	return fixed192.Operand{Sig: sig, Exp: x.Exp, Neg: x.Neg, Radix: x.Radix}
}

// number is the inverse of operand.
func number(z fixed192.Operand) soft.Num {
	return soft.Num{Sig: nat.FromU128(z.Sig), Exp: z.Exp, Neg: z.Neg, Radix: z.Radix}
}
