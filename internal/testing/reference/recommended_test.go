package reference_test

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	ref "github.com/numtower/numtower/internal/testing/reference"
)

// recommended is what the two float domains have of IEEE's clause 9, beside its functions.
type recommended[T any] interface {
	Minimum(x, y T) (T, flags.Conditions)
	Maximum(x, y T) (T, flags.Conditions)
	MinimumNumber(x, y T) (T, flags.Conditions)
	MaximumNumber(x, y T) (T, flags.Conditions)
	MinimumMag(x, y T) (T, flags.Conditions)
	MaximumMag(x, y T) (T, flags.Conditions)
	MinimumMagNumber(x, y T) (T, flags.Conditions)
	MaximumMagNumber(x, y T) (T, flags.Conditions)
	Sum([]T) (T, flags.Conditions)
	SumAbs([]T) (T, flags.Conditions)
	SumSquares([]T) (T, flags.Conditions)
	Dot(xs, ys []T) (T, flags.Conditions)
	ScaledProduct([]T) (T, int64, flags.Conditions)
	ScaledProductOfSums(xs, ys []T) (T, int64, flags.Conditions)
	ScaledProductOfDiffs(xs, ys []T) (T, int64, flags.Conditions)
	RoundToIntegralValue(T, flags.Rounding) (T, flags.Conditions)
	RoundedText(T, int) (string, flags.Conditions)
}

// unrounded returns a context whose sums and products keep every digit.
func unrounded(c ref.Context) ref.Context {
	return ref.Context{Format: flags.Format{Radix: c.Radix, Precision: c.Precision, Emax: math.MaxInt32}, Mode: c.Mode, Stochastic: c.Stochastic, Exact: true}
}

func first[T any](x T, _ flags.Conditions) T { return x }

func (p pair[T]) extremes2019(d recommended[T], a, b operand) {
	type choice = func(x, y ref.Number) (ref.Number, flags.Conditions)
	for name, op := range map[string]struct {
		strict, number func(x, y T) (T, flags.Conditions)
		want           choice
	}{
		"Minimum":    {d.Minimum, d.MinimumNumber, p.ref.Min},
		"Maximum":    {d.Maximum, d.MaximumNumber, p.ref.Max},
		"MinimumMag": {d.MinimumMag, d.MinimumMagNumber, p.ref.MinMag},
		"MaximumMag": {d.MaximumMag, d.MaximumMagNumber, p.ref.MaxMag},
	} {
		strict := out(op.want(a.Number, b.Number))
		number := strict
		if a.IsNaN() != b.IsNaN() {
			strict, number = out(p.ref.Add(a.Number, b.Number)), out(p.ref.Convert(a.Number))
			if a.IsNaN() {
				number = out(p.ref.Convert(b.Number))
			}
			number.raised |= strict.raised
		}
		p.same(name, out(op.strict(p.pack(a), p.pack(b))), strict, a, b)
		p.same(name+"Number", out(op.number(p.pack(a), p.pack(b))), number, a, b)
	}
}

// vectors returns finite operands, some of which cancel, that the reference can afford to add.
func (s source) vectors(c ref.Context) (xs, ys []operand) {
	for range s.between(1, 6) {
		v := s.operands(c)
		if len(xs) > 0 && s.oneIn(3) {
			i := s.IntN(len(xs))
			v[0], v[1] = delivered(xs[i].Signed(!xs[i].Neg), xs[i].format), ys[i]
		}
		if v[0].Kind == ref.Finite && v[1].Kind == ref.Finite && max(v[0].Exp, -v[0].Exp, v[1].Exp, -v[1].Exp) < 2000 {
			xs, ys = append(xs, v[0]), append(ys, v[1])
		}
	}
	return xs, ys
}

func (p pair[T]) reductions(d recommended[T], as, bs []operand) {
	var xs, ys []T
	for i := range as {
		xs, ys = append(xs, p.pack(as[i])), append(ys, p.pack(bs[i]))
	}
	exact := unrounded(p.ref)
	fold := func(join func(x, y ref.Number) (ref.Number, flags.Conditions), term func(a, b ref.Number) ref.Number) ref.Number {
		z := term(as[0].Number, bs[0].Number)
		for i := 1; i < len(as); i++ {
			z, _ = join(z, term(as[i].Number, bs[i].Number))
		}
		return z
	}
	element := func(a, _ ref.Number) ref.Number { return a }
	sum := func(name string, got outcome[T], term func(a, b ref.Number) ref.Number) {
		p.same(name, got, out(p.ref.Convert(fold(exact.Add, term))), as, bs)
	}
	sum("Sum", out(d.Sum(xs)), element)
	sum("SumAbs", out(d.SumAbs(xs)), func(a, _ ref.Number) ref.Number { return a.Signed(false) })
	sum("SumSquares", out(d.SumSquares(xs)), func(a, _ ref.Number) ref.Number { return ref.Product(a, a) })
	sum("Dot", out(d.Dot(xs, ys)), ref.Product)

	product := func(name string, term func(a, b ref.Number) ref.Number) func(T, int64, flags.Conditions) {
		return func(z T, scale int64, raised flags.Conditions) {
			want, rounding, wantScale := fold(exact.Mul, term), p.ref, int64(0)
			if !want.IsZero() {
				wantScale = want.Magnitude() - int64(max(min(0, p.ref.Emax-1), p.ref.Emin))
			}
			equal(p.t, name+" scale", scale, wantScale, as, bs)
			want.Exp, rounding.Exact = want.Exp-scale, false
			if want.IsZero() { // of any scale
				equal(p.t, name+" is zero", z.IsZero() && raised == 0 && (z.Signbit() == want.Neg || p.ref.NoNegativeZero), true, as, bs)
				return
			}
			p.same(name, out(z, raised), out(rounding.Convert(want)), as, bs)
		}
	}
	product("ScaledProduct", element)(d.ScaledProduct(xs))
	product("ScaledProductOfSums", func(a, b ref.Number) ref.Number { return first(exact.Add(a, b)) })(d.ScaledProductOfSums(xs, ys))
	product("ScaledProductOfDiffs", func(a, b ref.Number) ref.Number { return first(exact.Sub(a, b)) })(d.ScaledProductOfDiffs(xs, ys))
}

// toInt checks RoundToInt for the type N, whose range is given.
func toInt[N int8 | uint8 | int64 | uint64](t *testing.T, a operand, mode flags.Rounding, least, most N) func(N, flags.Conditions) {
	return func(got N, raised flags.Conditions) {
		want := out("0", flags.Undefined)
		if a.Kind == ref.Finite && near(a.Exp, 0) {
			whole, c := ref.Context{Format: a.format, Mode: mode}.Rescale(a.Number, 0)
			low, _ := new(big.Rat).SetString(fmt.Sprint(least))
			high, _ := new(big.Rat).SetString(fmt.Sprint(most))
			if n := whole.Rat(); n.Cmp(low) >= 0 && n.Cmp(high) <= 0 {
				want = out(n.RatString(), c)
			}
		} else if a.Kind == ref.Finite {
			return
		}
		equal(t, "RoundToInt", out(fmt.Sprint(got), raised), want, a, mode, most)
	}
}

func (p pair[T]) clause5(d recommended[T], a operand, mode flags.Rounding, digits int) {
	want := out(p.lib.RoundToIntegral(p.pack(a), mode))
	if !want.raised.Has(flags.Overflow | flags.Underflow) {
		want.raised &^= flags.Inexact
	}
	z, raised := d.RoundToIntegralValue(p.pack(a), mode)
	equal(p.t, "RoundToIntegralValue", z.Identical(want.value) && raised == want.raised, true, a, mode)
	if a.Kind != ref.Finite || !near(4*a.Exp, 0) {
		return
	}
	rounding := p.ref
	rounding.Format, rounding.Exact = flags.Format{Radix: 10, Precision: digits, Emin: -1e6, Emax: 1e6}, false
	rounded, inexact := rounding.Convert(a.Number)
	text, raised := d.RoundedText(p.pack(a), digits)
	got, _ := new(big.Rat).SetString(text)
	mantissa, _, _ := strings.Cut(strings.NewReplacer("-", "", ".", "").Replace(text), "E")
	equal(p.t, "RoundedText "+text, got.Cmp(rounded.Rat()) == 0 && raised == inexact && len(mantissa) == digits && text[0] == '-' == a.Neg, true, a, digits)
}

func (p pair[T]) recommended(s source) {
	d, ok := p.lib.(recommended[T])
	require.True(p.t, ok)
	v := s.operands(p.ref)
	p.extremes2019(d, v[0], v[1])
	p.clause5(d, v[0], s.mode(), int(s.between(1, 40)))
	if xs, ys := s.vectors(p.ref); len(xs) > 0 {
		p.reductions(d, xs, ys)
	}
}

func augmented(p pair[binaryfloat.Float], a, b operand) {
	d, _ := p.lib.(binaryfloat.Domain)
	p.ref = p.ref.In(flags.ToNearestTiesToZero)
	exact := unrounded(p.ref)
	check := func(name string, want outcome[ref.Number], whole func(x, y ref.Number) (ref.Number, flags.Conditions)) func(z, rest binaryfloat.Float, raised flags.Conditions) {
		return func(z, rest binaryfloat.Float, raised flags.Conditions) {
			lost := want
			if want.value.Kind == ref.Finite && !want.value.IsZero() && !want.raised.Has(flags.Overflow) {
				difference, _ := exact.Sub(first(whole(a.Number, b.Number)), want.value)
				if difference.IsZero() {
					difference.Neg = want.value.Neg
				}
				lost = out(p.ref.Convert(difference))
			}
			p.same(name, out(z, raised), out(want.value, lost.raised), a, b)
			p.same(name+" rest", out(rest, raised), lost, a, b)
		}
	}
	x, y := p.pack(a), p.pack(b)
	check("AugmentedMul", out(p.ref.Mul(a.Number, b.Number)), exact.Mul)(d.AugmentedMul(x, y))
	if near(a.Exp, b.Exp) {
		check("AugmentedAdd", out(p.ref.Add(a.Number, b.Number)), exact.Add)(d.AugmentedAdd(x, y))
		check("AugmentedSub", out(p.ref.Sub(a.Number, b.Number)), exact.Sub)(d.AugmentedSub(x, y))
	}
}

func TestBinaryRecommended(t *testing.T) {
	eachContext(t, 2, 150, func(t *testing.T, s source, c ref.Context) {
		p, mode := binaryPair(t, c), s.mode()
		p.recommended(s)
		v := s.operands(c)
		augmented(p, v[0], v[1])
		a, x := v[0], p.pack(v[0])
		toInt[int8](t, a, mode, math.MinInt8, math.MaxInt8)(binaryfloat.RoundToInt[int8](x, mode))
		toInt[uint64](t, a, mode, 0, math.MaxUint64)(binaryfloat.RoundToInt[uint64](x, mode))
		if other := s.value(s.anyFormat(10)); near(4*other.Exp, 0) {
			d, _ := p.lib.(binaryfloat.Domain)
			p.same("FromDecimal", out(binaryfloat.FromDecimal(d, packDecimal(other))), out(c.Convert(other.Number)), other)
		}
	})
}

func TestDecimalRecommended(t *testing.T) {
	eachContext(t, 10, 150, func(t *testing.T, s source, c ref.Context) {
		p, mode := decimalPair(t, c), s.mode()
		p.recommended(s)
		a := s.value(c.Format)
		toInt[uint8](t, a, mode, 0, math.MaxUint8)(decimalfloat.RoundToInt[uint8](p.pack(a), mode))
		toInt[int64](t, a, mode, math.MinInt64, math.MaxInt64)(decimalfloat.RoundToInt[int64](p.pack(a), mode))
		if other := s.value(s.anyFormat(2)); near(other.Exp, 0) && !c.Exact {
			d, _ := p.lib.(decimalfloat.Domain)
			p.same("FromBinary", out(decimalfloat.FromBinary(d, packFloat(other))), out(c.Convert(other.Number)), other)
		}
	})
}

// distantSum checks terms that overlap in a long chain, of which the first may cancel or
// make a tie, or leave a long run of the greatest digit.
func (p pair[T]) distantSum(s source) {
	radix, exact := p.ref.Radix, unrounded(p.ref)
	step := map[int]int64{2: 4400, 10: 1320}[radix]
	var xs []T
	var want ref.Number
	var terms []ref.Number
	for i := range s.between(2, 6) {
		x := ref.Number{Radix: radix, Neg: s.oneIn(2), Exp: s.around(-step*s.between(0, 3), 3), Coef: s.coefficient(radix, s.between(1, 40))}
		switch length := s.around(step, 8) + s.between(0, 1)*step; s.IntN(5) {
		case 0:
			x.Coef = s.digits(radix, length)
		case 1, 2:
			x.Coef = plus(x.Coef.Mul(plus(x.Coef, 1), ref.Pow(radix, length)), s.between(-9, 9))
		case 3:
			if i > 0 {
				x = pick(s, terms...)
				x.Neg = !x.Neg
			}
		}
		terms, xs = append(terms, x), append(xs, p.pack(operand{x, widest(radix, 10_000)}))
		if i > 0 {
			x = first(exact.Add(want, x))
		}
		want = x
	}
	d, _ := p.lib.(recommended[T])
	p.same("Sum", out(d.Sum(xs)), out(p.ref.Convert(want)), terms)
}

func TestSumsOfDistantTerms(t *testing.T) {
	s := newSource(t)
	for range rounds(400) {
		binaryPair(t, s.context(widest(2, int(s.between(2, 60))))).distantSum(s)
		c := s.context(widest(10, int(s.between(1, 40))))
		c.Exact = s.oneIn(8)
		decimalPair(t, c).distantSum(s)
	}
}

// 0.111… has 360,000 digits here, of which the first decide.
func TestALongSeriesIsSummedOnlyAsFarAsItCounts(t *testing.T) {
	terms := make([]decimalfloat.Decimal, 20_000)
	for i := range terms {
		terms[i] = decimalfloat.New(111_111_111_111_111_111, int32(-18*(i+1)))
	}
	sum, raised := decimalfloat.Domain{}.WithLimits(flags.Limits{MaxBits: 1 << 16}).Sum(terms)
	require.Equal(t, out("0."+strings.Repeat("1", 34), flags.Inexact), out(sum.String(), raised))
}

// The answers are those of IEEE 754-2019, 9.4.
func TestReductionsOfSpecialAndDistantValues(t *testing.T) {
	d, err := decimalfloat.NewDomain(flags.Format{Radix: 10, Precision: 4, Emin: -999_999_999, Emax: 999_999_999}, flags.ToNearest)
	require.NoError(t, err)
	product := func(z decimalfloat.Decimal, scale int64, c flags.Conditions) string {
		return fmt.Sprint(z, " ", scale, " ", c == flags.Undefined)
	}
	sum := func(z decimalfloat.Decimal, c flags.Conditions) string { return product(z, 0, c) }
	v := func(text string) (xs []decimalfloat.Decimal) {
		for _, numeral := range strings.Fields(text) {
			xs = append(xs, decimalfloat.MustParse(numeral))
		}
		return xs
	}
	for i, c := range [][2]string{
		{sum(d.Sum(nil)), "0 0 false"},
		{sum(d.Sum(v("-0 -0"))), "-0 0 false"},
		{sum(d.Sum(v("1 -Inf 2"))), "-Infinity 0 false"},
		{sum(d.Sum(v("Inf 1 -Inf"))), "NaN 0 true"},
		{sum(d.Sum(v("Inf NaN7"))), "NaN7 0 false"},
		{sum(d.Sum(v("NaN7 sNaN8"))), "NaN8 0 true"},
		{sum(d.SumAbs(v("NaN -Inf"))), "Infinity 0 false"},
		{sum(d.SumSquares(v("NaN -Inf"))), "Infinity 0 false"},
		{sum(d.SumSquares(v("sNaN -Inf"))), "NaN 0 true"},
		{sum(d.Dot(v("0 1"), v("Inf 1"))), "NaN 0 true"},
		{sum(d.Dot(v("1 1"), v("1"))), "NaN 0 true"},
		{sum(d.Sum(v("1E+900000000 1.0005 1E-900000000 -1E+900000000"))), "1.001 0 false"},
		{sum(d.Sum(v("1E+900000000 1.0015 -1E-900000000 -1E+900000000"))), "1.001 0 false"},
		{sum(d.Sum(v("1.0005 1E-900000000 -1E-900000000"))), "1.000 0 false"},
		{sum(d.Dot(v("1E+2000000000 1 -1E+2000000000"), v("1E+2000000000 7 1E+2000000000"))), "7 0 false"},
		{product(d.ScaledProduct(nil)), "1 0 false"},
		{product(d.ScaledProduct(v("2E+2000000000 -8E+2000000000"))), "-1.6 4000000001 false"},
		{product(d.ScaledProduct(v("-Inf 2 -Inf -3"))), "-Infinity 0 false"},
		{product(d.ScaledProduct(v("Inf 2 0"))), "NaN 0 true"},
		{product(d.ScaledProduct(v("2 NaN3"))), "NaN3 0 false"},
		{product(d.ScaledProductOfSums(v("Inf"), v("-Inf"))), "NaN 0 true"},
		{product(d.ScaledProductOfDiffs(v("1 Inf"), v("Inf -Inf"))), "-Infinity 0 false"},
		{product(d.ScaledProductOfSums(v("1.0005"), v("1E-900000000"))), "1.001 0 false"},
		{product(d.ScaledProductOfDiffs(v("1.0015"), v("1E-900000000"))), "1.001 0 false"},
		{product(d.ScaledProductOfDiffs(v("2 4"), v("1E-900000000 1E-900000000"))), "8.000 0 false"},
		{product(d.ScaledProduct(slices.Concat(slices.Repeat(v("2"), 300), slices.Repeat(v("5"), 300)))), "1.000 300 false"},
	} {
		require.Equal(t, c[1], c[0], "case %d", i)
	}
}

// The answers are those of IEEE 754-2019, 9.7, 5.3.2 and 3.5.2.
func TestPayloadsQuantumAndCanonical(t *testing.T) {
	var b binaryfloat.Domain
	for _, n := range []float64{0, 1, 12345, 1<<51 - 1} {
		quiet, ok := b.QuietNaN(binaryfloat.FromFloat64(n))
		f, _ := quiet.Float64()
		require.True(t, ok && math.Float64bits(f) == 0x7ff8<<48|uint64(n) && b.Payload(quiet).Equal(binaryfloat.FromFloat64(n)), n)
		signaling, ok := b.SignalingNaN(binaryfloat.FromFloat64(n))
		require.True(t, ok == (n != 0) && ok == signaling.IsSignaling() && (!ok || b.Payload(signaling).Equal(binaryfloat.FromFloat64(n))), n)
	}
	for _, n := range []float64{-1, 0.5, 1 << 51, math.Inf(1), math.NaN()} {
		z, ok := b.QuietNaN(binaryfloat.FromFloat64(n))
		require.True(t, !ok && z.Identical(binaryfloat.Float{}), n)
	}
	require.Equal(t, "-1.0", b.Payload(b.Inf()).String())
	for _, narrow := range ref.NarrowFormats() {
		b, err := binaryfloat.NewDomain(narrow.Format, flags.ToNearest)
		require.NoError(t, err)
		require.Equal(t, narrow.Format.HasPayloads(), !b.Payload(binaryfloat.FromFloat64(math.Float64frombits(0x7fff<<48))).IsZero(), narrow.Format)
	}
	small, err := decimalfloat.NewDomain(flags.Format{Radix: 10, Precision: 9, Emin: -3, Emax: 3}, flags.ToNearest)
	require.NoError(t, err)
	require.Equal(t, "123456", small.Payload(decimalfloat.MustParse("NaN123456")).String())
	require.Equal(t, "0.00001", first(small.WithFlush(true).Quantum(decimalfloat.MustParse("1.00000"))).String())

	d, err := decimalfloat.NewDomain(flags.Decimal32(), flags.ToNearest)
	require.NoError(t, err)
	for payload, want := range map[string]string{"0": "sNaN", "1.20E+2": "sNaN120", "999999": "sNaN999999", "1E+6": "0", "1.5": "0"} {
		z, ok := d.SignalingNaN(decimalfloat.MustParse(payload))
		require.Equal(t, want, z.String())
		require.True(t, ok == z.IsNaN() && (!ok || d.Payload(z).Equal(decimalfloat.MustParse(payload))))
	}
	for x, want := range map[string]string{"-19.99": "0.01", "0E+5": "1E+5", "-Inf": "Infinity", "sNaN": "NaN"} {
		require.Equal(t, want, first(d.Quantum(decimalfloat.MustParse(x))).String())
	}
	require.True(t, decimalfloat.IsCanonical(flags.Decimal32(), decimalfloat.BID, []byte{0x78, 0, 0, 0}))
	require.False(t, decimalfloat.IsCanonical(flags.Decimal32(), decimalfloat.BID, []byte{0x78, 0, 0, 1}), "an infinity with a coefficient")
	require.False(t, decimalfloat.IsCanonical(flags.Decimal32(), decimalfloat.DPD, []byte{0x22, 0x50, 3, 0xff}), "a spare declet for 999")
	require.True(t, binaryfloat.IsCanonical(flags.Binary16(), []byte{0x7c, 1}))
	require.False(t, binaryfloat.IsCanonical(flags.Binary80(), []byte{0, 0, 0x80, 0, 0, 0, 0, 0, 0, 0}), "a pseudo-denormal")
}
