package doubledouble

import (
	"math"
	"math/big"

	"github.com/numtower/numtower/flags"
)

// An oracle computes with so many bits, of which the last 40 may be wrong. It
// shares neither code nor method with the stages and their generator.
type oracle uint

// oracleFor has bits enough to tell f(x) from its first term when x is tiny.
func oracleFor(x float64) oracle {
	_, e := math.Frexp(x)
	return oracle(256 + max(0, -2*e))
}

func (o oracle) fresh() *big.Float              { return new(big.Float).SetPrec(uint(o)) }
func (o oracle) of(x float64) *big.Float        { return o.fresh().SetFloat64(x) }
func (o oracle) add(x, y *big.Float) *big.Float { return o.fresh().Add(x, y) }
func (o oracle) sub(x, y *big.Float) *big.Float { return o.fresh().Sub(x, y) }
func (o oracle) mul(x, y *big.Float) *big.Float { return o.fresh().Mul(x, y) }
func (o oracle) quo(x, y *big.Float) *big.Float { return o.fresh().Quo(x, y) }

func ldexp(x *big.Float, e int) *big.Float { return new(big.Float).SetMantExp(x, e) }

// oraclePi is π by Gauss and Legendre's iteration.
var oraclePi = func() *big.Float {
	o := oracle(2600)
	a, b, t := o.of(1), o.fresh().Sqrt(o.of(0.5)), o.of(0.25)
	for i := range 12 {
		mean := ldexp(o.add(a, b), -1)
		d := o.sub(a, mean)
		a, b, t = mean, o.fresh().Sqrt(o.mul(a, b)), o.sub(t, ldexp(o.mul(d, d), i))
	}
	return o.quo(o.mul(a, a), t)
}()

// powers returns the sums of x^n/n! for each n modulo 4.
func (o oracle) powers(x *big.Float) [4]*big.Float {
	sums := [4]*big.Float{o.of(1), o.of(0), o.of(0), o.of(0)}
	term := o.of(1)
	for n := 1; term.Sign() != 0 && (n < 4 || term.MantExp(nil) > -int(o)); n++ {
		term.Quo(term.Mul(term, x), big.NewFloat(float64(n)))
		sums[n%4].Add(sums[n%4], term)
	}
	return sums
}

func (o oracle) exp(x *big.Float) *big.Float {
	const squarings = 20
	s := o.powers(ldexp(x, -squarings))
	y := o.add(o.add(s[0], s[2]), o.add(s[1], s[3]))
	for range squarings {
		y.Mul(y, y)
	}
	return y
}

// log refines a guess by Halley's method, which triples its digits.
func (o oracle) log(x *big.Float) *big.Float {
	mant := new(big.Float)
	e := x.MantExp(mant)
	m, _ := mant.Float64()
	y := o.of(math.Log(m) + float64(e)*math.Ln2)
	for range 2 {
		power := o.exp(y)
		y = o.add(y, ldexp(o.quo(o.sub(x, power), o.add(x, power)), 1))
	}
	return y
}

func (o oracle) sincos(x *big.Float) (sin, cos *big.Float) {
	wide, turn := o+1100, ldexp(oraclePi, 1)
	turns, _ := wide.quo(x, turn).Int(nil)
	s := o.powers(o.sub(x, wide.mul(turn, new(big.Float).SetInt(turns))))
	return o.sub(s[1], s[3]), o.sub(s[0], s[2])
}

// atan refines a guess y by adding tan(atan(x) - y), which triples its digits.
func (o oracle) atan(x float64) *big.Float {
	y := o.of(math.Atan(x))
	for range 2 {
		sin, cos := o.sincos(y)
		y = o.add(y, o.quo(o.sub(o.mul(o.of(x), cos), sin), o.add(cos, o.mul(o.of(x), sin))))
	}
	return y
}

func (o oracle) pow(x, y float64) *big.Float {
	o = max(o, oracleFor(y))
	power := o.exp(o.mul(o.of(y), o.log(o.of(math.Abs(x)))))
	if x < 0 && math.Mod(y, 2) != 0 {
		power.Neg(power)
	}
	return power
}

// roundBig rounds v to f, and says whether Round may give that result: it is
// inexact, and nothing else. v must not be a tie.
func roundBig(v *big.Float, f flags.Format, mode flags.Rounding) (float64, bool) {
	to := func(mode big.RoundingMode) *big.Float {
		return new(big.Float).SetMode(mode).SetPrec(uint(f.Precision)).Set(v)
	}
	var r *big.Float
	switch mode {
	case flags.ToPositive:
		r = to(big.ToPositiveInf)
	case flags.ToNegative:
		r = to(big.ToNegativeInf)
	case flags.ToZero:
		r = to(big.ToZero)
	case flags.AwayFromZero:
		r = to(big.AwayFromZero)
	case flags.ToReround:
		if r = to(big.ToZero); r.MinPrec() < uint(f.Precision) {
			r = to(big.AwayFromZero)
		}
	default:
		r = to(big.ToNearestEven)
	}
	rounded, _ := r.Float64()
	return rounded, r.Cmp(v) != 0 && v.MantExp(nil) > max(f.Emin, -1022) && r.MantExp(nil) <= min(f.Emax, 1023)
}
