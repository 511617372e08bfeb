package doubledouble

import (
	"math"
	"math/big"
)

// A function is a stage with all that it takes to test it.
type function struct {
	name    string // as package elem spells it
	stage   func(x, y float64) Approx
	exact   formula
	usual   draw // arguments of everyday size
	awkward draw // arguments that strain each branch and bound
}

type (
	formula func(o oracle, x, y *big.Float) *big.Float
	draw    func(s source) (x, y float64)
)

// bits returns an oracle that can tell f(x, y) from its first term.
func (f function) bits(x, y float64) oracle {
	switch f.name {
	case "log", "log2", "log10", "cbrt", "rsqrt", "pown", "rootn":
		return oracleFor(1)
	case "pow", "powr":
		return oracleFor(y)
	case "atan2", "atan2pi", "hypot":
		return max(oracleFor(x/y), oracleFor(y/x))
	}
	return oracleFor(x)
}

func unary(stage func(float64) Approx) func(x, _ float64) Approx {
	return func(x, _ float64) Approx { return stage(x) }
}

func counted(stage func(float64, int64) Approx) func(x, n float64) Approx {
	return func(x, n float64) Approx { return stage(x, int64(n)) }
}

func between(lo, hi float64) draw {
	return func(s source) (x, y float64) { return s.uniform(lo, hi), s.uniform(-10, 10) }
}

func withCount(lo, hi float64) draw {
	return func(s source) (x, n float64) { return s.uniform(lo, hi), s.signed(float64(2 + s.IntN(30))) }
}

func alone(x func(source) float64) draw {
	return func(s source) (float64, float64) { return x(s), 0 }
}

// exponents draws arguments of an exponential, from least units up.
func exponents(unit, least float64) draw {
	return func(s source) (x, _ float64) {
		if x = s.exponent(unit); -x > least*unit {
			x = s.signed(x)
		}
		return x, 0
	}
}

// Formulas, and ways to make one from another.

func of(f func(oracle, *big.Float) *big.Float) formula {
	return func(o oracle, x, _ *big.Float) *big.Float { return f(o, x) }
}

func (f formula) lessOne() formula {
	return func(o oracle, x, y *big.Float) *big.Float { return o.plus(f(o, x, y), -1) }
}

func (f formula) ofOnePlus() formula {
	return func(o oracle, x, y *big.Float) *big.Float { return f(o, o.plus(x, 1), y) }
}

func (f formula) overPi() formula {
	return func(o oracle, x, y *big.Float) *big.Float { return o.quo(f(o, x, y), oraclePi) }
}

func (f formula) ofPiTimes() formula {
	return func(o oracle, x, y *big.Float) *big.Float { return f(o, (o+64).mul(x, oraclePi), y) }
}

func expBase(base float64) formula {
	return func(o oracle, x, _ *big.Float) *big.Float { return o.pow(o.of(base), x, 0) }
}

func logBase(base float64) formula {
	return func(o oracle, x, _ *big.Float) *big.Float { return o.quo(o.log(x), o.log(o.of(base))) }
}

func rootOf(o oracle, x, n *big.Float) *big.Float { return o.pow(x, o.quo(o.of(1), n), 1) }

var (
	sinOf  formula = func(o oracle, x, _ *big.Float) *big.Float { sin, _ := o.sincos(x); return sin }
	cosOf  formula = func(o oracle, x, _ *big.Float) *big.Float { _, cos := o.sincos(x); return cos }
	tanOf  formula = func(o oracle, x, _ *big.Float) *big.Float { return o.quo(o.sincos(x)) }
	asinOf formula = func(o oracle, x, _ *big.Float) *big.Float { return o.atan2(x, o.leg(x)) }
	acosOf formula = func(o oracle, x, _ *big.Float) *big.Float { return o.atan2(o.leg(x), x) }
	atanOf formula = func(o oracle, x, _ *big.Float) *big.Float { return o.atan2(x, o.of(1)) }
	powOf  formula = func(o oracle, x, y *big.Float) *big.Float { f, _ := y.Float64(); return o.pow(x, y, f) }

	sinhOf formula = func(o oracle, x, _ *big.Float) *big.Float {
		return ldexp(o.sub(o.exp(x), o.exp(o.fresh().Neg(x))), -1)
	}
	coshOf formula = func(o oracle, x, _ *big.Float) *big.Float { return o.hypot(sinhOf(o, x, nil), o.of(1)) }
	tanhOf formula = func(o oracle, x, _ *big.Float) *big.Float { return o.quo(sinhOf(o, x, nil), coshOf(o, x, nil)) }

	asinhOf formula = func(o oracle, x, _ *big.Float) *big.Float {
		return o.mul(o.log(o.add(o.fresh().Abs(x), o.hypot(x, o.of(1)))), o.of(float64(x.Sign())))
	}
	acoshOf formula = func(o oracle, x, _ *big.Float) *big.Float { return o.log(o.add(x, o.hypot(x, o.of(-1)))) }
	atanhOf formula = func(o oracle, x, _ *big.Float) *big.Float { return o.log(o.quo(o.plus(x, 1), o.leg(x))) }

	cbrtOf  formula = func(o oracle, x, _ *big.Float) *big.Float { return rootOf(o, x, o.of(3)) }
	rsqrtOf formula = func(o oracle, x, _ *big.Float) *big.Float { return rootOf(o, x, o.of(-2)) }
	hypotOf formula = func(o oracle, x, y *big.Float) *big.Float { return o.hypot(x, o.mul(y, y)) }
)

var (
	logArgument = alone(func(s source) float64 {
		return s.oneOf(s.positive(), s.positive(), s.positive(), s.short(), s.oneOf(math.Pow10(s.IntN(25)), s.near(1000)))
	})
	large = alone(func(s source) float64 {
		return s.oneOf(s.binades(0, 4), s.binades(0, 60), s.binades(38, 44), s.binades(0, 1024))
	})
)

var functions = []function{
	{"exp", unary(Exp), of(oracle.exp), between(-20, 20), exponents(1, -746)},
	{"exp2", unary(Exp2), expBase(2), between(-20, 20), exponents(1/math.Ln2, -746)},
	{"exp10", unary(Exp10), expBase(10), between(-20, 20), exponents(1/math.Ln10, -746)},
	{"expm1", unary(Expm1), of(oracle.exp).lessOne(), between(-2, 2), exponents(1, -99)},
	{"exp2m1", unary(Exp2m1), expBase(2).lessOne(), between(-2, 2), exponents(1/math.Ln2, -99)},
	{"exp10m1", unary(Exp10m1), expBase(10).lessOne(), between(-2, 2), exponents(1/math.Ln10, -99)},

	{"log", unary(Log), of(oracle.log), between(0, 100), logArgument},
	{"log2", unary(Log2), logBase(2), between(0, 100), logArgument},
	{"log10", unary(Log10), logBase(10), between(0, 100), logArgument},
	{"log1p", unary(Log1p), of(oracle.log).ofOnePlus(), between(-1, 2), source.excess},
	{"log2p1", unary(Log2p1), logBase(2).ofOnePlus(), between(-1, 2), source.excess},
	{"log10p1", unary(Log10p1), logBase(10).ofOnePlus(), between(-1, 2), source.excess},

	{"sin", unary(Sin), sinOf, between(-10, 10), source.angle},
	{"cos", unary(Cos), cosOf, between(-10, 10), source.angle},
	{"tan", unary(Tan), tanOf, between(-10, 10), source.angle},
	{"sinpi", unary(SinPi), sinOf.ofPiTimes(), between(-10, 10), source.turns},
	{"cospi", unary(CosPi), cosOf.ofPiTimes(), between(-10, 10), source.turns},
	{"tanpi", unary(TanPi), tanOf.ofPiTimes(), between(-10, 10), source.turns},

	{"asin", unary(Asin), asinOf, between(-1, 1), source.fraction},
	{"acos", unary(Acos), acosOf, between(-1, 1), source.fraction},
	{"atan", unary(Atan), atanOf, between(-10, 10), alone(source.slope)},
	{"atan2", Atan2, oracle.atan2, between(-10, 10), source.point},
	{"asinpi", unary(AsinPi), asinOf.overPi(), between(-1, 1), source.fraction},
	{"acospi", unary(AcosPi), acosOf.overPi(), between(-1, 1), source.fraction},
	{"atanpi", unary(AtanPi), atanOf.overPi(), between(-10, 10), alone(source.slope)},
	{"atan2pi", Atan2Pi, formula(oracle.atan2).overPi(), between(-10, 10), source.point},

	{"sinh", unary(Sinh), sinhOf, between(-5, 5), exponents(1, -746)},
	{"cosh", unary(Cosh), coshOf, between(-5, 5), exponents(1, -746)},
	{"tanh", unary(Tanh), tanhOf, between(-5, 5), alone(func(s source) float64 { return s.signed(math.Mod(s.exponent(0.5), 24)) })},
	{"asinh", unary(Asinh), asinhOf, between(-10, 10), func(s source) (x, _ float64) {
		x, _ = large(s)
		return s.signed(s.oneOf(x, s.small(), s.uniform(0, 1))), 0
	}},
	{"acosh", unary(Acosh), acoshOf, between(1, 10), func(s source) (x, _ float64) {
		x, _ = large(s)
		return s.oneOf(x, 1+s.binades(-53, 0)), 0
	}},
	{"atanh", unary(Atanh), atanhOf, between(-1, 1), source.fraction},

	{"pow", Pow, powOf, between(0, 100), source.power},
	{"powr", PowR, powOf, between(0, 100), source.power},
	{"pown", counted(PowN), powOf, withCount(-10, 10), func(s source) (x, n float64) {
		x, n = s.power()
		return x, count(n)
	}},
	{"compound", counted(Compound), powOf.ofOnePlus(), withCount(-0.5, 0.5), func(s source) (x, n float64) {
		x, _ = s.excess()
		return x, count(s.signed(s.oneOf(s.short(), s.uniform(0, 745)/(math.Abs(Log1p(max(x, -0.5)).unscaled().hi)+0x1p-60))))
	}},
	{"rootn", counted(RootN), rootOf, withCount(0, 100), func(s source) (x, n float64) {
		n = count(s.oneOf(s.short(), s.binades(0, 3), s.binades(0, 55)))
		return s.signed(s.oneOf(s.positive(), exactPower(s.short(), min(n, 9)).unscaled().hi)), s.signed(n)
	}},
	{"cbrt", unary(Cbrt), cbrtOf, between(-100, 100), alone(func(s source) float64 {
		root := float64(1 + s.IntN(1<<17))
		cube := mul(root*root, root)
		return s.signed(s.oneOf(s.positive(), s.near(math.Ldexp(1+s.halfSteps(1.0/128, 128), s.IntN(3))), cube, s.near(cube)))
	})},
	{"rsqrt", unary(RSqrt), rsqrtOf, between(0, 100), logArgument},
	{"hypot", Hypot, hypotOf, between(-10, 10), func(s source) (x, y float64) {
		if m, n := s.short(), s.short(); s.IntN(4) == 0 {
			scale := powerOfTwo(s.IntN(2) * (s.IntN(2000) - 1000))
			return mul(mul(m-n, m+n), scale), mul(mul(2*m, n), scale)
		}
		return s.point()
	}},

	{"erf", unary(Erf), of(oracle.erf), between(-4, 4), alone(func(s source) float64 { return s.signed(math.Mod(s.gridded(3), 8)) })},
	{"erfc", unary(Erfc), of(oracle.erfc), between(-4, 10), alone(func(s source) float64 {
		return s.oneOf(s.gridded(3), -math.Mod(s.gridded(3), 8), s.oneOf(s.gridded(2), s.gridded(5)))
	})},
	{"gamma", unary(Gamma), of(oracle.gamma), between(-10, 50), source.gamma},
	{"lgamma", unary(Lgamma), of(oracle.lgamma), between(-10, 50), func(s source) (x, _ float64) {
		x, _ = s.gamma()
		return s.oneOf(x, x, x, s.signed(s.binades(7, 60)), s.binades(50, 210)), 0
	}},
}
