package doubledouble

import (
	"math"
	"math/big"
	"math/rand/v2"
	"os"
	"testing"
)

// A source draws arguments, the same ones on every machine.
type source struct{ *rand.Rand }

func newSource() source { return source{rand.New(rand.NewPCG(64, 53))} }

func (s source) uniform(lo, hi float64) float64 { return mad(hi-lo, float64(s.Float64()), lo) }

func (s source) signed(x float64) float64 { return mul(x, float64(1-2*s.IntN(2))) }

// binades returns a number from 2^lo up to 2^hi, with each exponent as likely.
func (s source) binades(lo, hi int) float64 {
	return float64(math.Ldexp(math.Float64frombits(bias<<fracBits|s.Uint64()&fracMask), lo+s.IntN(hi-lo)))
}

// near returns a number within a few ulps of x, or within many.
func (s source) near(x float64) float64 {
	reach := uint64(1) << s.IntN(40)
	return math.Float64frombits(math.Float64bits(x) + s.Uint64N(2*reach+1) - reach)
}

// halfSteps returns a multiple of step/2 from 1 to n steps: a point of a table,
// or the edge between two, where the reduced argument is largest.
func (s source) halfSteps(step float64, n int) float64 {
	return mul(float64(1+s.IntN(2*n)), step/2)
}

func (s source) oneOf(xs ...float64) float64 { return xs[s.IntN(len(xs))] }

func (s source) angle() (x, _ float64) {
	return s.signed(s.oneOf(s.uniform(0, 7), s.binades(-32, 24), s.binades(20, 1024), s.near(0x1p20),
		s.near(s.halfSteps(math.Pi/256, 4)), s.near(s.halfSteps(math.Pi/256, 1<<27)), s.near(s.halfSteps(math.Pi, 1<<s.IntN(22))))), 0
}

func (s source) positive() float64 {
	return s.oneOf(s.uniform(0.5, 2), s.binades(-1074, 1024), s.binades(-8, 8), 1+s.signed(s.binades(-52, -5)),
		s.near(mul(1+s.halfSteps(1.0/256, 256), s.oneOf(0.5, 1, 0x1p1000))))
}

// A function is a stage with all that it takes to test it.
type function struct {
	name    string
	stage   func(x, y float64) Approx
	exact   func(o oracle, x, y float64) *big.Float
	usual   func(s source) (x, y float64) // arguments of everyday size
	awkward func(s source) (x, y float64) // arguments that strain each branch and bound
}

func unary(stage func(float64) Approx) func(x, _ float64) Approx {
	return func(x, _ float64) Approx { return stage(x) }
}

func between(lo, hi float64) func(source) (x, y float64) {
	return func(s source) (x, y float64) { return s.uniform(lo, hi), s.uniform(-10, 10) }
}

var functions = []function{
	{
		"exp", unary(Exp), func(o oracle, x, _ float64) *big.Float { return o.exp(o.of(x)) }, between(-20, 20),
		func(s source) (x, _ float64) {
			return s.signed(s.oneOf(s.uniform(0, 745), s.binades(-60, 9), s.near(s.halfSteps(math.Ln2/256, 1<<s.IntN(19))))), 0
		},
	},
	{
		"log", unary(Log), func(o oracle, x, _ float64) *big.Float { return oracle(256).log(o.of(x)) }, between(0, 100),
		func(s source) (x, _ float64) { return s.positive(), 0 },
	},
	{
		"sin", unary(Sin), func(o oracle, x, _ float64) *big.Float { sin, _ := o.sincos(o.of(x)); return sin },
		between(-10, 10), source.angle,
	},
	{
		"cos", unary(Cos), func(o oracle, x, _ float64) *big.Float { _, cos := o.sincos(o.of(x)); return cos },
		between(-10, 10), source.angle,
	},
	{
		"tan", unary(Tan), func(o oracle, x, _ float64) *big.Float { return o.quo(o.sincos(o.of(x))) },
		between(-10, 10), source.angle,
	},
	{
		"atan", unary(Atan), func(o oracle, x, _ float64) *big.Float { return o.atan(x) }, between(-10, 10),
		func(s source) (x, _ float64) {
			return s.signed(s.oneOf(s.binades(-8, 8), s.binades(-32, 110), s.near(s.oneOf(atanFirst, atanLast)),
				s.near(math.Ldexp(1+s.halfSteps(1.0/32, 32), s.IntN(14)-7)))), 0
		},
	},
	{
		"pow", Pow, oracle.pow, between(0, 100),
		func(s source) (x, y float64) {
			x = s.positive()
			y = s.signed(s.oneOf(s.uniform(0, 745), s.binades(-60, 9))) / Log(x).hi
			if s.IntN(4) == 0 {
				return -x, math.Ceil(y) + 2
			}
			return x, y
		},
	},
}

// rounds scales a number of trials to the kind of run.
func rounds(n int) int {
	switch {
	case os.Getenv("NUMTOWER_LONG") == "1":
		return 100 * n
	case testing.Short():
		return n / 20
	}
	return n
}
