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

// atan2 refines a guess by adding the tangent of its error, which triples its digits.
func (o oracle) atan2(y, x *big.Float) *big.Float {
	yf, _ := y.Float64()
	xf, _ := x.Float64()
	z := o.of(math.Atan2(yf, xf))
	for range 2 {
		sin, cos := o.sincos(z)
		z = o.add(z, o.quo(o.sub(o.mul(y, cos), o.mul(x, sin)), o.add(o.mul(x, cos), o.mul(y, sin))))
	}
	return z
}

func (o oracle) plus(x *big.Float, y float64) *big.Float { return o.add(x, o.of(y)) }

// leg returns √(1-x²), and hypot √(x²+y).
func (o oracle) leg(x *big.Float) *big.Float { return o.fresh().Sqrt(o.sub(o.of(1), o.mul(x, x))) }

func (o oracle) hypot(x, y *big.Float) *big.Float { return o.fresh().Sqrt(o.add(o.mul(x, x), y)) }

// pow returns |x|^y, with the sign that x has if odd is.
func (o oracle) pow(x, y *big.Float, odd float64) *big.Float {
	power := o.exp(o.mul(y, o.log(o.fresh().Abs(x))))
	if x.Sign() < 0 && math.Mod(odd, 2) != 0 {
		power.Neg(power)
	}
	return power
}

// rising returns the sum of z^k/(a·(a+1)···(a+k)), which is z^-a·e^z times the
// integral of t^(a-1)·e^-t up to z.
func (o oracle) rising(a, z *big.Float) *big.Float {
	term, next, one := o.quo(o.of(1), a), o.fresh().Set(a), o.of(1)
	sum := o.fresh().Set(term)
	for next.Sign() < 0 || term.Sign() != 0 && term.MantExp(nil) > sum.MantExp(nil)-int(o) {
		sum.Add(sum, term.Quo(term.Mul(term, z), next.Add(next, one)))
	}
	return sum
}

func (o oracle) erf(x *big.Float) *big.Float {
	z := o.mul(x, x)
	return o.quo(o.mul(x, o.rising(o.of(0.5), z)), o.mul(o.exp(z), o.fresh().Sqrt(oraclePi)))
}

func (o oracle) erfc(x *big.Float) *big.Float {
	f, _ := x.Float64()
	wide := o + oracle(1.5*f*f)
	return o.sub(o.of(1), wide.erf(x))
}

// gamma ends Euler's integral where the rest is below 2^-250 of it, for |x| < 200.
func (o oracle) gamma(x *big.Float) *big.Float {
	f, _ := x.Float64()
	end := o.of(float64(230 + 3*max(0, int(f))))
	return o.mul(o.rising(x, end), o.exp(o.sub(o.mul(x, o.log(end)), end)))
}

// lgamma takes seven terms of Stirling's series where gamma stops: they are good to 2^-110.
func (o oracle) lgamma(x *big.Float) *big.Float {
	if f, _ := x.Float64(); f < -200 {
		sin, _ := o.sincos(o.mul(x, oraclePi))
		return o.sub(o.log(o.quo(oraclePi, sin.Abs(sin))), o.lgamma(o.sub(o.of(1), x)))
	} else if f <= 200 {
		return o.log(o.fresh().Abs(o.gamma(x)))
	}
	sum, power := o.add(o.sub(o.mul(o.plus(x, -0.5), o.log(x)), x), ldexp(o.log(o.add(oraclePi, oraclePi)), -1)), x
	for _, c := range [][2]float64{{1, 12}, {-1, 360}, {1, 1260}, {-1, 1680}, {1, 1188}, {-691, 360360}, {1, 156}} {
		sum, power = o.add(sum, o.quo(o.of(c[0]), o.mul(o.of(c[1]), power))), o.mul(power, o.mul(x, x))
	}
	return sum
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
