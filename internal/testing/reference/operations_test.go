package reference_test

import (
	"cmp"
	"math"
	"math/big"
	"testing"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	ref "github.com/numtower/numtower/internal/testing/reference"
)

// near reports whether the reference can afford to write out the digits between two exponents.
func near(a, b int64) bool { return max(a-b, b-a) < 13_000 }

// basic checks the four operations.
func (p pair[T]) basic(a, b operand, x, y T) {
	p.same("Mul", out(p.lib.Mul(x, y)), out(p.ref.Mul(a.Number, b.Number)), a, b)
	p.same("Quo", out(p.lib.Quo(x, y)), out(p.ref.Quo(a.Number, b.Number)), a, b)
	if near(a.Exp, b.Exp) {
		p.same("Add", out(p.lib.Add(x, y)), out(p.ref.Add(a.Number, b.Number)), a, b)
		p.same("Sub", out(p.lib.Sub(x, y)), out(p.ref.Sub(a.Number, b.Number)), a, b)
	}
}

func (p pair[T]) fma(a, b, c operand) {
	if near(a.Exp+b.Exp, c.Exp) {
		p.same("FMA", out(p.lib.FMA(p.pack(a), p.pack(b), p.pack(c))), out(p.ref.FMA(a.Number, b.Number, c.Number)), a, b, c)
	}
}

func (p pair[T]) remainders(a, b operand, x, y T) {
	if near(a.Exp, b.Exp) {
		p.same("QuoInt", out(p.lib.QuoInt(x, y)), out(p.ref.QuoInt(a.Number, b.Number)), a, b)
		p.same("Rem", out(p.lib.Rem(x, y)), out(p.ref.Rem(a.Number, b.Number)), a, b)
		p.same("RemNear", out(p.lib.RemNear(x, y)), out(p.ref.RemNear(a.Number, b.Number)), a, b)
		p.same("Mod", out(p.lib.Mod(x, y)), out(p.ref.Mod(a.Number, b.Number)), a, b)
	}
}

// ordered checks all that depends on the order of two operands.
func (p pair[T]) ordered(a, b operand, x, y T) {
	p.same("Min", out(p.lib.Min(x, y)), out(p.ref.Min(a.Number, b.Number)), a, b)
	p.same("Max", out(p.lib.Max(x, y)), out(p.ref.Max(a.Number, b.Number)), a, b)
	p.same("MinMag", out(p.lib.MinMag(x, y)), out(p.ref.MinMag(a.Number, b.Number)), a, b)
	p.same("MaxMag", out(p.lib.MaxMag(x, y)), out(p.ref.MaxMag(a.Number, b.Number)), a, b)
	p.same("NextToward", out(p.lib.NextToward(x, y)), out(p.ref.NextToward(a.Number, b.Number)), a, b)
	equal(p.t, "CmpTotal", x.CmpTotal(y), ref.CmpTotal(a.Number, b.Number), a, b)

	want := out(ref.Compare(a.Number, b.Number))
	equal(p.t, "Compare", out(p.lib.Compare(x, y)), want, a, b)
	order := int(want.value)
	if want.value == flags.Unordered {
		want.raised = flags.Undefined
		rank := map[bool]int{false: 1}
		order = cmp.Compare(rank[a.IsNaN()], rank[b.IsNaN()])
	}
	equal(p.t, "CompareSignaling", out(p.lib.CompareSignaling(x, y)), want, a, b)
	equal(p.t, "Cmp", x.Cmp(y), order, a, b)
	equal(p.t, "CopySign", x.CopySign(y).Identical(p.pack(a.signed(b.Neg))), true, a, b)
}

// unary checks the operations on one operand. mode is for those that take their own.
func (p pair[T]) unary(a operand, x T, mode flags.Rounding) {
	p.same("Sqrt", out(p.lib.Sqrt(x)), out(p.ref.Sqrt(a.Number)), a)
	p.same("Sqrt of Abs", out(p.lib.Sqrt(x.Abs())), out(p.ref.Sqrt(a.Signed(false))), a)
	p.same("Neg", out(p.lib.Neg(x)), out(p.ref.Neg(a.Number)), a)
	p.same("Abs", out(p.lib.Abs(x)), out(p.ref.Abs(a.Number)), a)
	p.same("Convert", out(p.lib.Convert(x)), out(p.ref.Convert(a.Number)), a)
	p.same("LogB", out(p.lib.LogB(x)), out(p.ref.LogB(a.Number)), a)
	p.same("NextUp", out(p.lib.NextUp(x)), out(p.ref.NextUp(a.Number)), a)
	p.same("NextDown", out(p.lib.NextDown(x)), out(p.ref.NextDown(a.Number)), a)
	inMode := p.ref.In(mode)
	p.same("RoundToIntegral", out(p.lib.RoundToIntegral(x, mode)), out(inMode.RoundToIntegral(a.Number)), a, mode)

	equal(p.t, "Class", p.lib.Class(x), p.ref.Class(a.Number), a)
	equal(p.t, "predicates",
		[...]bool{x.Signbit(), x.IsZero(), x.IsFinite(), x.IsInf(), x.IsNaN(), x.IsSignaling()},
		[...]bool{a.Neg, a.IsZero(), a.Kind == ref.Finite, a.Kind == ref.Inf, a.IsNaN(), a.Kind == ref.SignalingNaN}, a)
	sign, _ := ref.Compare(a.Number, p.ref.Special(ref.Finite, false))
	equal(p.t, "Sign", x.Sign(), int(sign%flags.Unordered), a)
	equal(p.t, "quiet Neg", x.Neg().Identical(p.pack(a.signed(!a.Neg))), true, a)
}

// random checks every operation on one draw of operands, and the four basic ones on more.
func (p pair[T]) random(s source) (a, b operand) {
	for range 4 {
		drawn := s.operands(p.ref)
		a, b = drawn[0], drawn[1]
		p.basic(a, b, p.pack(a), p.pack(b))
		p.fma(a, b, drawn[2])
	}
	x, y := p.pack(a), p.pack(b)
	p.remainders(a, b, x, y)
	p.ordered(a, b, x, y)
	p.unary(a, x, s.mode())
	if n := s.around(pick(s, 0, int64(p.ref.Emax)-a.Exp, p.ref.Etiny()-a.Exp), int64(p.ref.Precision)+2); a.Exp+n > math.MinInt32 {
		p.same("ScaleB", out(p.lib.ScaleB(x, n)), out(p.ref.ScaleB(a.Number, n)), a, n)
	}
	return a, b
}

// scales checks the operations that only decimals have.
func scales(p pair[decimalfloat.Decimal], a, b operand, mode flags.Rounding) {
	d, x, y := p.lib.(decimalfloat.Domain), p.pack(a), p.pack(b)
	p.same("Reduce", out(d.Reduce(x)), out(p.ref.Reduce(a.Number)), a)
	equal(p.t, "SameQuantum", x.SameQuantum(y), a.Exp == b.Exp && (a.Kind == b.Kind || a.IsNaN() && b.IsNaN()), a, b)
	if near(a.Exp, b.Exp) {
		p.same("Quantize", out(d.Quantize(x, y)), out(p.ref.Quantize(a.Number, b.Number)), a, b)
		inMode := p.ref.In(mode)
		p.same("Round", out(d.Round(x, int(-b.Exp), mode)), out(inMode.Rescale(a.Number, b.Exp)), a, -b.Exp, mode)
	}
}

func TestBinaryOperations(t *testing.T) {
	eachContext(t, 2, 1000, func(t *testing.T, s source, c ref.Context) { binaryPair(t, c).random(s) })
}

func TestDecimalOperations(t *testing.T) {
	eachContext(t, 10, 700, func(t *testing.T, s source, c ref.Context) {
		c.Exact = s.oneIn(8) && c.Emin > -1e6 // else a product's exponent may pass 32 bits
		p := decimalPair(t, c)
		a, b := p.random(s)
		scales(p, a, b, s.mode())
	})
}

// rationals checks the ways in and out that are not text.
func (p pair[T]) rationals(s source) {
	n := pick(s, s.Int64()>>s.IntN(63), math.MaxInt64, s.coefficient(p.ref.Radix, min(int64(p.ref.Precision)+2, 18)).Int64())
	n = pick(s, n, -n, ^n)
	p.same("FromInt64", out(p.lib.FromInt64(n)), out(p.ref.Round(big.NewRat(n, 1))), n)

	a := s.value(s.operandFormat(p.ref))
	if a.Kind != ref.Finite {
		equal(p.t, "Rat", out(p.lib.Rat(p.pack(a))), out[*big.Rat](nil, flags.Undefined), a)
	} else if near(4*a.Exp, 0) {
		r, raised := p.lib.Rat(p.pack(a))
		equal(p.t, "Rat", out(r.String(), raised), out(a.Rat().String(), 0), a)
		r.Quo(r, new(big.Rat).SetInt(plus(s.coefficient(p.ref.Radix, int64(p.ref.Precision)), s.between(1, 2))))
		p.same("FromRat", out(p.lib.FromRat(r)), out(p.ref.Round(r)), r)
	}
}

func TestRationals(t *testing.T) {
	eachContext(t, 2, 600, func(t *testing.T, s source, c ref.Context) { binaryPair(t, c).rationals(s) })
	eachContext(t, 10, 600, func(t *testing.T, s source, c ref.Context) { decimalPair(t, c).rationals(s) })
}

// A tie is broken by an addend far below it, wherever the half falls in a word.
func TestTiesBrokenFarBelow(t *testing.T) {
	s := newSource(t)
	for precision := 2; precision <= 130; precision++ {
		c := ref.Context{Format: widest(2, precision)}
		tie := operand{ref.Number{Coef: plus(ref.Pow(2, int64(precision)), 1), Radix: 2}, flags.Binary256()}
		for _, c.Mode = range flags.Roundings() {
			p := binaryPair(t, c)
			tiny := operand{ref.Number{Coef: big.NewInt(1), Radix: 2, Exp: -s.between(130, 300)}, c.Format}
			p.basic(tie, tiny, p.pack(tie), p.pack(tiny))
		}
	}
}
