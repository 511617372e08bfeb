package fixed192

import (
	"fmt"
	"iter"
	"math"
	"math/big"
	"math/rand/v2"
	"os"
	"testing"

	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/wide"
)

// trials scales a number of random trials to the kind of run.
func trials(n int) int {
	switch {
	case os.Getenv("NUMTOWER_LONG") == "1":
		return 10 * n
	case testing.Short():
		return n / 10
	}
	return n
}

func (x Operand) String() string {
	sig := nat.FromU128(x.Sig).String()
	if x.Radix == noRadix {
		sig = fmt.Sprintf("%d/%d", x.Sig.Lo, x.Sig.Hi)
	}
	if x.Neg {
		sig = "-" + sig
	}
	return fmt.Sprintf("%s:%d:%d", sig, x.Radix, x.Exp)
}

// A source draws operands from where the bounds are tightest.
type source struct{ *rand.Rand }

func newSource() source { return source{rand.New(rand.NewPCG(192, 144))} }

func (s source) between(lo, hi int) int { return lo + s.IntN(hi-lo+1) }

// word favours long runs of equal bits, which carries need.
func (s source) word() uint64 {
	switch s.IntN(6) {
	case 0:
		return allOnes << s.IntN(65)
	case 1:
		return allOnes >> s.IntN(65)
	}
	return s.Uint64()
}

func (s source) float() float {
	return float{u192{s.word() | 1<<63, s.word(), s.word()}, int32(s.between(-200, 200)), s.IntN(2) == 0}
}

// operandNear returns |v| cut to about that many bits, at most 128.
func operandNear(v *big.Float, radix nat.Radix, bits int) Operand {
	if radix == noRadix {
		return fractionNear(v, min(bits, 64))
	}
	exp := int64(v.MantExp(nil) - bits)
	if radix == nat.Decimal {
		exp = floorLog10Pow2(int32(exp)) + 1
	}
	sig, _ := newBig().Quo(v, power(radix, exp)).Int(nil)
	u, _ := nat.FromBig(sig).U128()
	return Operand{Sig: u, Exp: exp, Radix: radix}
}

// fractionNear returns the last convergent of |v| whose parts have at most that many
// bits and that is not whole, or else a third.
func fractionNear(v *big.Float, bits int) Operand {
	x := Fraction(1, 3, false)
	for p, q := range convergents(newBig().Abs(v), bits) {
		if p.BitLen() <= bits && q.BitLen() > 1 {
			x = Fraction(p.Uint64(), q.Uint64(), false)
		}
	}
	return x
}

// convergents yields the best fractions p/q for v ≥ 0, while q has at most that many bits.
func convergents(v *big.Float, bits int) iter.Seq2[*big.Int, *big.Int] {
	return func(yield func(p, q *big.Int) bool) {
		r, _ := v.Rat(nil)
		num, den := new(big.Int).Set(r.Num()), new(big.Int).Set(r.Denom())
		p, q, lastP, lastQ := big.NewInt(1), new(big.Int), new(big.Int), big.NewInt(1)
		for a, t := new(big.Int), new(big.Int); den.Sign() != 0; num, den = den, num {
			a.QuoRem(num, den, num)
			p, lastP = lastP.Add(lastP, t.Mul(a, p)), p
			q, lastQ = lastQ.Add(lastQ, t.Mul(a, q)), q
			if q.BitLen() > bits || !yield(p, q) {
				return
			}
		}
	}
}

// operands draws the operands of f, with what is hard for f in particular.
func (s source) operands(f function, radix nat.Radix) (x, y Operand) {
	x, y = s.operand(radix), s.operand(radix)
	near := func(centre float64, neg bool) Operand {
		d := s.float()
		d.exp = int32(-s.between(1, 40<<s.IntN(3)))
		z := operandNear(newBig().Add(big.NewFloat(centre), d.big()), radix, s.between(60, 128))
		z.Neg = neg
		return z
	}
	switch {
	case f.name == "pow" || f.name == "powr":
		y = s.exponentFor(x)
	case s.IntN(3) == 0:
	case f.counts():
		y = Operand{wide.U128{Lo: s.Uint64() >> s.between(40, 63)}, int64(s.IntN(2)), s.IntN(2) == 0, max(radix, nat.Binary)}
	case f.name == "erf" || f.name == "erfc": // the edges of the cells, and the tail
		x = near(float64(s.between(1, 720<<(s.IntN(4)/3*4)))/64, s.IntN(4) == 0)
	case f.name == "lgamma" && s.IntN(2) == 0:
		root := []float64{1, 2, -2.4570247382208006, -2.7476826467274127, -3.14358088834998}[s.IntN(5)]
		x = near(math.Abs(root), root < 0)
	case f.name == "gamma" || f.name == "lgamma" || f.name == "sinpi" || f.name == "cospi" || f.name == "tanpi":
		x = near(float64(s.between(1, 160<<(s.IntN(4)/3*6)))/4, s.IntN(2) == 0)
	}
	return x, y
}

func (s source) operand(radix nat.Radix) Operand {
	v := new(big.Float).SetPrec(512).Abs(s.float().big())
	scaled := func(lo, hi int) *big.Float { return v.SetMantExp(v, s.between(lo, hi)-v.MantExp(nil)) }
	beside := func(centre *big.Float) {
		if scaled(-135, -1).Mul(v, centre); s.IntN(2) == 0 {
			v.Neg(v)
		}
		v.Add(v, centre)
	}
	switch s.IntN(12) {
	case 0:
		scaled(-21000, 21000)
	case 1:
		scaled(-300, 300)
	case 2: // the ends of the series and of the exponential's range
		scaled(-17, 16)
	case 3, 4:
		beside(big.NewFloat(1))
	case 5:
		beside(big.NewFloat(1 + float64(s.between(-2, 2))*0x1p-15))
	case 6: // the edges of table cells
		beside(big.NewFloat(float64(s.between(1, 1024)) / 512))
	case 7:
		beside(newBig().Mul(halfPi.big(), big.NewFloat(float64(s.between(1, 1<<s.IntN(30)))/2)))
	case 8:
		if radix == noRadix {
			return Fraction(2*s.Uint64N(100)+1, 2<<s.IntN(3), s.IntN(2) == 0)
		}
		return Operand{wide.U128{Lo: s.Uint64N(200)}, int64(s.between(-2, 1)), s.IntN(2) == 0, radix}
	default:
		scaled(-4, 5)
	}
	x := operandNear(v, radix, min(s.between(8, 250), 128))
	x.Neg = s.IntN(3) == 0
	return x
}

// exponentFor returns a y that puts x^y in range, and mostly far from 1.
func (s source) exponentFor(x Operand) Operand {
	x.Neg = false
	log := Log(x).v
	if log.isZero() || s.IntN(4) == 0 {
		return s.operand(x.Radix)
	}
	target := s.float()
	target.exp = int32(s.between(8, 15))
	y := operandNear(target.quo(log).big(), x.Radix, s.between(8, 128))
	y.Neg = target.neg
	return y
}

func newBig() *big.Float { return new(big.Float).SetPrec(512) }

func power(radix nat.Radix, n int64) *big.Float {
	if n < 0 {
		return newBig().Quo(big.NewFloat(1), power(radix, -n))
	}
	return newBig().SetInt(radix.Pow(n).Big())
}

func (x u192) big() *big.Int {
	z := nat.FromU128(wide.U128{Hi: x.hi, Lo: x.mid})
	return z.Lsh(64).Add(nat.New(x.lo)).Big()
}

func (x float) big() *big.Float {
	z := newBig().SetInt(x.m.big())
	if x.neg {
		z.Neg(z)
	}
	return z.SetMantExp(z, int(x.exp)-192)
}

func (x Operand) big() *big.Float {
	z := newBig().SetInt(nat.FromU128(x.Sig).Big())
	if x.Neg {
		z.Neg(z)
	}
	return z.Mul(z, power(x.Radix, x.Exp))
}

// share returns |got - want|/|of|.
func share(got, want, of *big.Float) float64 {
	d := newBig().Sub(got, want)
	f, _ := d.Abs(d.Quo(d, of)).Float64()
	return f
}
