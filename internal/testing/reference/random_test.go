package reference_test

import (
	"hash/fnv"
	"math"
	"math/big"
	"math/rand/v2"
	"os"
	"testing"

	"github.com/numtower/numtower/flags"
	ref "github.com/numtower/numtower/internal/testing/reference"
)

func isLong() bool { return os.Getenv("NUMTOWER_LONG") == "1" }

// rounds scales the number of random cases to the kind of run.
func rounds(n int) int {
	switch {
	case isLong():
		return 15 * n
	case testing.Short():
		return n/20 + 1
	}
	return n
}

// A source makes formats and operands, with a bias to the edges where faults are.
type source struct{ *rand.Rand }

// newSource is seeded by the test's name, so a test repeats when it runs alone.
func newSource(t *testing.T) source {
	h := fnv.New64()
	h.Write([]byte(t.Name()))
	return source{rand.New(rand.NewPCG(h.Sum64(), 754))}
}

func (s source) oneIn(n int) bool            { return s.IntN(n) == 0 }
func (s source) between(lo, hi int64) int64  { return lo + s.Int64N(hi-lo+1) }
func pick[T any](s source, choices ...T) T   { return choices[s.IntN(len(choices))] }
func (s source) mode() flags.Rounding        { return pick(s, flags.Roundings()...) }
func (s source) around(n, reach int64) int64 { return s.between(n-reach, n+reach) }
func plus(n *big.Int, small int64) *big.Int  { return new(big.Int).Add(n, big.NewInt(small)) }

var named = map[int][]flags.Format{
	2:  {flags.Binary16(), flags.BFloat16(), flags.Binary32(), flags.Binary64(), flags.Binary128(), flags.Binary256()},
	10: {flags.Decimal32(), flags.Decimal64(), flags.Decimal128()},
}

// format returns any format of the radix, and now and then one of thousands of digits.
func (s source) format(radix int) flags.Format {
	f := flags.Format{Radix: radix, NoSubnormals: s.oneIn(4), Clamp: radix == 10 && s.oneIn(2)}
	least, words := int64(1), []int64{9, 19, 34, 38, 77, 154}
	if radix == 2 {
		least, words = 2, []int64{24, 53, 64, 113, 128, 256, 512}
	}
	f.Precision = int(pick(s, s.between(least, 5), s.between(least, words[3]+20), s.around(pick(s, words...), 2)))
	if s.oneIn(60) {
		f.Precision = int(s.between(500, 4000))
	}
	reach := pick[int64](s, 4, 40, 400, 4000)
	f.Emin, f.Emax = int(-s.between(0, reach)), int(s.between(0, reach))
	switch s.IntN(12) {
	case 0:
		f.Emin, f.Emax = -999_999_999, 999_999_999
	case 1: // a range that need not hold 1
		shift := int(s.around(0, 2*reach))
		f.Emin, f.Emax = f.Emin+shift, f.Emax+shift
	}
	if radix == 2 && s.oneIn(3) {
		f.NoInfinities, f.NoNaNs, f.NoNegativeZero = s.oneIn(2), s.oneIn(3), s.oneIn(2)
		f.Reserved = uint8(s.IntN(1 << min(f.Precision-1, pick(s, 1, 2, 8))))
	}
	return f
}

func (s source) anyFormat(radix int) flags.Format {
	if s.oneIn(2) {
		return pick(s, named[radix]...)
	}
	return s.format(radix)
}

func (s source) context(f flags.Format) ref.Context {
	c := ref.Context{Format: f, Mode: pick(s, flags.ToNearest, s.mode(), s.mode())}
	if f.Radix == 2 {
		c.Tininess = pick(s, flags.AfterRounding, flags.BeforeRounding)
	}
	c.Saturate, c.Flush, c.Stochastic = s.oneIn(6), s.oneIn(6), s.oneIn(5)
	// The least draw shows the last digit of a fraction that counts.
	c.Draw = pick(s, s.Uint64(), s.Uint64(), 0, math.MaxUint64-1<<32, math.MaxUint64)
	return c
}

// digits returns a number below radix^n.
func (s source) digits(radix int, n int64) *big.Int {
	limit := ref.Pow(radix, n)
	bytes := make([]byte, limit.BitLen()/8+2)
	for i := range bytes {
		bytes[i] = byte(s.Uint32())
	}
	z := new(big.Int).SetBytes(bytes)
	return z.Rem(z, limit)
}

// coefficient returns a natural number, mostly of up to p digits.
func (s source) coefficient(radix int, p int64) *big.Int {
	n := pick(s, p, s.between(1, p))
	switch s.IntN(10) {
	case 0: // 99…9, 100…0 and their neighbours
		return plus(ref.Pow(radix, pick(s, n, n-1)), s.between(-1, 1))
	case 1: // the edges of words
		edge := pick(s, ref.Pow(2, 32), ref.Pow(2, 53), ref.Pow(2, 63), ref.Pow(2, 64), ref.Pow(2, 127), ref.Pow(2, 128),
			ref.Pow(10, 18), ref.Pow(10, 19), ref.Pow(10, 38))
		return plus(edge.Quo(edge, ref.Pow(radix, s.between(0, 1)*s.between(0, 9))), s.between(-2, 2))
	case 2: // a tail of zeros or of one half, or just beside those
		k := s.between(1, n)
		z := s.digits(radix, n-k)
		z = plus(z.Lsh(z, 1), s.between(0, 1))
		z = plus(z.Rsh(z.Mul(z, ref.Pow(radix, k)), 1), s.between(0, 1)*s.between(-1, 1))
		return z.Abs(z)
	case 3: // a divisor that leaves a quotient that ends
		z := new(big.Int).Exp(big.NewInt(pick[int64](s, 2, 5)), big.NewInt(s.between(0, min(n, 60))), nil)
		return z.Mul(z, big.NewInt(pick[int64](s, 1, 1, 3, 10)))
	case 4, 5:
		return big.NewInt(s.between(1, pick[int64](s, 10, 1000, 1e7)))
	}
	return s.digits(radix, n)
}

// An operand is a value of some format, which need not be the domain's.
type operand struct {
	ref.Number
	format flags.Format
}

// in rounds x to a value of f.
func (s source) in(f flags.Format, x ref.Number) operand {
	x, _ = ref.Context{Format: f, Mode: pick(s, flags.ToZero, flags.ToZero, flags.AwayFromZero)}.Convert(x)
	return delivered(x, f)
}

// delivered returns what f has for x.
func delivered(x ref.Number, f flags.Format) operand {
	x, _ = ref.Context{Format: f}.Deliver(x, 0)
	return operand{x, f}
}

func (x operand) signed(neg bool) operand { return delivered(x.Signed(neg), x.format) }

func (s source) special(f flags.Format) operand {
	c := ref.Context{Format: f}
	x := c.Special(pick(s, ref.Finite, ref.Finite, ref.Inf, ref.QuietNaN), s.oneIn(2))
	switch {
	case x.IsNaN() && f.Radix == 2:
		x.Coef, x.Exp = s.digits(2, int64(f.Precision)-2), 1-int64(f.Precision)
	case x.IsNaN():
		x.Coef = s.digits(10, s.between(0, int64(f.Precision)-1))
	case x.IsZero():
		x.Exp = pick(s, 0, s.around(0, 40), s.between(c.Etiny(), int64(f.Emax)))
		return s.in(f, x)
	}
	if x.IsNaN() && x.Coef.Sign() != 0 && s.oneIn(2) {
		x.Kind = ref.SignalingNaN
	}
	return delivered(x, f)
}

// value returns any value of f.
func (s source) value(f flags.Format) operand {
	if s.oneIn(14) {
		return s.special(f)
	}
	p, emin, emax := int64(f.Precision), int64(f.Emin), int64(f.Emax)
	x := ref.Number{Neg: s.oneIn(2), Coef: s.coefficient(f.Radix, p), Radix: f.Radix, Exp: pick(s, -2, 0, -s.between(0, 9))}
	if !x.IsZero() && !s.oneIn(3) {
		first := pick(s, s.around(0, 3), s.around(0, 2*p), s.around(0, 2*p), s.between(emin-p, emin+1), s.between(emax-2, emax),
			s.between(emin, emin+2*p), s.around(pick(s, emin, emax)/2, p), s.between(emin, emax))
		x.Exp += min(max(first, emin-p), emax) - x.Magnitude()
	}
	return s.in(f, x)
}

// operandFormat is mostly the domain's own.
func (s source) operandFormat(c ref.Context) flags.Format {
	if s.oneIn(6) {
		return s.anyFormat(c.Radix)
	}
	return c.Format
}

// partner returns an operand that is likely to make an edge case with x in c.
func (s source) partner(c ref.Context, x ref.Number) operand {
	f := s.operandFormat(c)
	y := s.value(f)
	if x.Kind != ref.Finite || x.IsZero() || y.Kind != ref.Finite || y.IsZero() {
		return y
	}
	own, p := ref.Context{Format: f, Mode: s.mode()}, int64(c.Precision)
	power := func(exp int64) ref.Number { return ref.Number{Coef: big.NewInt(1), Radix: c.Radix, Exp: exp} }
	z := y.Number
	switch s.IntN(10) {
	case 0: // cancellation
		z = x
		z.Coef = plus(x.Coef, pick(s, s.between(-1, 1), s.between(0, 1000)))
	case 1: // about half of x's last place
		z = power(x.Magnitude() - p - s.between(0, 1))
		z.Coef = big.NewInt(int64(c.Radix / 2))
		z, _ = own.Add(z, power(z.Exp-s.between(1, 2*p)).Signed(s.oneIn(2)))
		if s.oneIn(2) {
			z.Coef, z.Exp = big.NewInt(int64(c.Radix/2)), x.Magnitude()-p
		}
	case 2, 3: // digits that overlap, or nearly
		z.Exp += s.around(x.Magnitude(), pick(s, 2, p+3, 2*p+3)) - z.Magnitude()
	case 4:
		z.Exp = s.around(x.Exp, pick[int64](s, 0, 2, 20))
	case 5: // a product or quotient at an end of the range, or next to 1
		edge := power(pick(s, int64(c.Emax)+1, int64(c.Emin), c.Etiny(), c.Etiny()-1, 0))
		if z, _ = own.Quo(edge, x); s.oneIn(2) {
			z, _ = own.Quo(x, edge)
		}
	case 6: // a quotient that is short
		z, _ = own.Quo(x, ref.Number{Coef: s.coefficient(c.Radix, min(p, 4)), Radix: c.Radix})
	}
	return s.in(f, z.Signed(y.Neg))
}

// operands returns three that suit any operation: the last is the addend of an FMA.
func (s source) operands(c ref.Context) [3]operand {
	x := s.value(s.operandFormat(c))
	y := s.partner(c, x.Number)
	if x.Kind != ref.Finite || y.Kind != ref.Finite {
		return [3]operand{x, y, s.value(c.Format)}
	}
	switch s.IntN(12) {
	case 0:
		x = s.in(x.format, ref.Product(x.Number, y.Number))
	case 1:
		x = s.in(x.format, ref.Product(x.Number, x.Number))
	case 2, 3, 4:
		x, y = y, x
	}
	product := ref.Product(x.Number, y.Number)
	if s.oneIn(5) && product.Kind == ref.Finite {
		return [3]operand{x, y, s.in(c.Format, product.Signed(!product.Neg))}
	}
	return [3]operand{x, y, s.partner(c, product)}
}
