package number_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/testing/reference"
	"github.com/numtower/numtower/number"
)

// Each line of testdata/cases/field.cases is an input on which some other library has
// gone wrong. The tests here hold the whole kind of each fault against exact rationals,
// in narrow and wide formats of both radices and in every mode.

// A field is one format and mode under test.
type field struct {
	*testing.T
	*number.Context
	format flags.Format
	mode   flags.Rounding
	raised *flags.Conditions
	random *rand.Rand
}

func inEveryField(t *testing.T, rounds int, test func(f field)) {
	for _, spec := range []string{
		"binary32", "binary64", "binary128", "binary128 float_precision=200",
		"decimal32", "decimal64", "decimal128", "decimal128 float_precision=60",
	} {
		t.Run(spec, func(t *testing.T) {
			f := field{T: t, raised: new(flags.Conditions), random: rand.New(rand.NewPCG(7, 8))}
			ctx := newContext(t, spec).Recording(f.raised)
			f.format = ctx.Profile().Float()
			for _, f.mode = range flags.Roundings() {
				f.Context = ctx.WithRounding(f.mode)
				for range max(trials(rounds), 1) {
					test(f)
				}
			}
		})
	}
}

func (f field) must(z number.Number, err error) number.Number {
	f.Helper()
	require.NoError(f, err)
	return z
}

// float returns r rounded to the format, and forgets the conditions so far.
func (f field) float(r *big.Rat) number.Number {
	x := f.must(f.ToFloat(f.must(f.FromRat(r))))
	*f.raised = 0
	return x
}

// near returns a float at r or a step or two from it, and its exact value.
func (f field) near(r *big.Rat) (number.Number, *big.Rat) {
	x := f.float(r)
	toward := f.must(f.CopySign(f.must(f.Inf()), number.FromInt64(f.random.Int64N(2)-1)))
	for range f.random.IntN(3) {
		x = f.must(f.NextToward(x, toward))
	}
	return x, rat(f.T, x)
}

func (f field) signed(r *big.Rat) *big.Rat { return times(r, big.NewRat(2*f.random.Int64N(2)-1, 1)) }

// natural returns a positive number of up to that many digits in the format's radix.
func (f field) natural(digits int) *big.Rat {
	n, radix := big.NewInt(1), int64(f.format.Radix)
	for range f.random.IntN(digits) {
		n.Mul(n, big.NewInt(radix)).Add(n, big.NewInt(f.random.Int64N(radix)))
	}
	return new(big.Rat).SetInt(n)
}

func (f field) is(want *big.Rat, got number.Number, operands ...number.Number) {
	f.Helper()
	if !got.IsFinite() || want.Cmp(rat(f.T, got)) != 0 {
		f.Fatalf("%v, %v: got %v, want %v", operands, f.mode, got, want)
	}
}

// isRounded checks that got is exact rounded once, with just the conditions of that.
func (f field) isRounded(exact *big.Rat, got number.Number, operands ...number.Number) {
	f.Helper()
	want, raised := reference.Context{Format: f.format, Mode: f.mode}.Round(exact)
	require.Equal(f, raised, *f.raised, "%v, %v", operands, f.mode)
	if *f.raised = 0; want.Kind != reference.Finite {
		require.True(f, got.IsInf() && got.Signbit() == want.Neg, "%v, %v: got %v", operands, f.mode, got)
		return
	}
	f.is(want.Rat(), got, operands...)
}

func times(x, y *big.Rat) *big.Rat { return new(big.Rat).Mul(x, y) }
func plus(x, y *big.Rat) *big.Rat  { return new(big.Rat).Add(x, y) }
func over(x, y *big.Rat) *big.Rat  { return new(big.Rat).Quo(x, y) }
func whole(n int) number.Number    { return number.FromInt64(int64(n)) }

func wholeOf(r *big.Rat) number.Number { return number.FromInt(integer.FromBigInt(r.Num())) }

func toThe(x *big.Rat, n int) *big.Rat {
	z := big.NewRat(1, 1)
	for range max(n, -n) {
		z.Mul(z, x)
	}
	if n < 0 {
		z.Inv(z)
	}
	return z
}

// toPlaces rounds r in a decimal format whose subnormal numbers have that many places.
func toPlaces(r *big.Rat, places int, mode flags.Rounding) *big.Rat {
	const precision = 400
	format := flags.Format{Radix: 10, Precision: precision, Emin: precision - 1 - places, Emax: 2 * precision}
	z, _ := reference.Context{Format: format, Mode: mode}.Round(r)
	return z.Rat()
}

func TestRoundingFarBelowTheLastPlaceAndIntoANewDigit(t *testing.T) {
	inEveryField(t, 20, func(f field) {
		places := f.random.IntN(12) - 3
		unit, carry := ratPower(10, -places), ratPower(10, f.random.IntN(8)-places)
		for _, r := range []*big.Rat{
			times(unit, ratPower(10, -1-f.random.IntN(25))), carry, plus(carry, times(unit, big.NewRat(-1, 2))),
		} {
			x, exact := f.near(f.signed(r))
			z := f.must(f.RoundTo(x, whole(places)))
			f.is(toPlaces(exact, places, f.mode), z, x, whole(places))
			f.is(big.NewRat(int64(places), 1), f.must(f.Scale(z)), x)
		}
	})
}

func TestQuotientsKeepTheirDigitsAtAnySize(t *testing.T) {
	inEveryField(t, 20, func(f field) {
		long := f.natural(1200)
		for _, pair := range [][2]*big.Rat{
			{big.NewRat(1, 1), ratPower(10, f.random.IntN(120))}, {f.natural(5), ratPower(2, f.random.IntN(160))},
			{times(long, f.natural(9)), times(long, f.natural(9))}, {f.natural(150), f.natural(150)},
		} {
			a, b := f.signed(pair[0]), pair[1]
			f.isRounded(over(a, b), f.must(f.Quo(wholeOf(a), wholeOf(b))), wholeOf(a), wholeOf(b))
		}
	})
}

func TestRemaindersBesideAMultiple(t *testing.T) {
	inEveryField(t, 30, func(f field) {
		y, b := f.near(f.signed(over(f.natural(5), f.natural(5))))
		x, a := f.near(f.signed(times(b, f.natural(f.format.Precision+20))))
		for mode, ops := range map[flags.Rounding][2]operation{
			flags.ToZero:     {(*number.Context).QuoInt, (*number.Context).Rem},
			flags.ToNegative: {(*number.Context).Div, (*number.Context).Mod},
		} {
			n := toPlaces(over(a, b), 0, mode)
			f.is(n, f.must(ops[0](f.Context, x, y)), x, y)
			f.isRounded(new(big.Rat).Sub(a, times(n, b)), f.must(ops[1](f.Context, x, y)), x, y)
		}
	})
}

func TestDigitsAreCountedExactlyBesideEveryPower(t *testing.T) {
	f := field{T: t, Context: newContext(t, "default")}
	for n := 1; n <= trials(1200); n++ {
		for digits, want := range map[string]int{
			strings.Repeat("9", n): n, "1" + strings.Repeat("0", n): n + 1, "1" + strings.Repeat("0", n-1) + "1": n + 1,
		} {
			for _, text := range []string{digits, "0d" + digits + "E20", "-0d0." + digits} {
				require.Equal(t, whole(want), f.must(f.Precision(read(t, text))), text)
			}
		}
		power := wholeOf(ratPower(2, n))
		require.Equal(t, whole(n), f.must(f.MSB(power)))
		require.Equal(t, whole(n-1), f.must(f.MSB(f.must(f.Sub(power, whole(1))))))
		if n < 1024 {
			x := f.must(f.ToFloat(power))
			f.is(ratPower(2, n-52), f.must(f.ULP(x)), x)
			f.is(ratPower(2, n-53), f.must(f.ULP(f.must(f.NextToward(x, whole(0))))), x)
		}
	}
}

func TestExactRootsAndPowers(t *testing.T) {
	inEveryField(t, 10, func(f field) {
		r := times(f.natural(max(f.format.Precision/4, 1)), ratPower(f.format.Radix, -f.random.IntN(6)))
		square, cube, fourth := f.float(toThe(r, 2)), f.float(toThe(r, 3)), f.float(toThe(r, 4))
		f.isRounded(r, f.must(f.Sqrt(square)), square)
		f.isRounded(r, f.must(f.Cbrt(cube)), cube)
		n := f.random.IntN(21) - 10
		y := f.float(big.NewRat(int64(n), 4))
		f.isRounded(toThe(r, n), f.must(f.Pow(fourth, y)), fourth, y)

		base := f.signed(big.NewRat([]int64{2, 3, 5, 10}[f.random.IntN(4)], 1))
		x, n := f.float(base), f.random.IntN(301)-150
		f.isRounded(toThe(base, n), f.must(f.Pow(x, whole(n))), x, whole(n))
	})
}

func TestHugeExponents(t *testing.T) {
	inEveryField(t, 1, func(f field) {
		// Whatever is beyond a format's range rounds alike.
		large, small := ratPower(f.format.Radix, f.format.Emax+9), ratPower(f.format.Radix, f.format.Emin-f.format.Precision-9)
		for text, like := range map[string]*big.Rat{
			"0d100E-999999999": small, "0d1E-2147483648": small, "0d9.9E+999999999": large, "0d1E+2147483647": large,
			"0d0E+2147483647": new(big.Rat),
		} {
			x, negated := read(t, text), read(t, "-"+text)
			f.isRounded(like, f.must(f.ToFloat(x)), x)
			f.isRounded(new(big.Rat).Neg(like), f.must(f.ToFloat(negated)), negated)
		}
		// Exponents that wrap around to 0 or change sign in 32 or 64 bits.
		for _, exp := range []string{"2147483648", "4294967296", "81391777742999", "9223372036854775808", "18446744073709551616"} {
			for _, form := range []string{"1.0e", "0f1.0e", "0x1.0p"} {
				require.True(f, f.must(f.Parse(form+exp)).IsInf(), form+exp)
				require.True(f, f.must(f.Parse(form+"-"+exp)).IsZero(), form+exp)
				require.True(f, f.must(f.Parse(strings.Replace(form, "1", "0", 1)+exp)).IsZero(), form+exp)
			}
		}
		// Digits can make up for an exponent that is far out of range.
		zeros := strings.Repeat("0", 20000)
		f.is(big.NewRat(3, 2), f.must(f.Parse("15"+zeros+".0e-20001")))
		f.is(big.NewRat(3, 2), f.must(f.Parse("0."+zeros+"15e20001")))
	})
}

func TestBigIntegersBesideATie(t *testing.T) {
	inEveryField(t, 30, func(f field) {
		radix, p := f.format.Radix, f.format.Precision
		tie := plus(plus(ratPower(radix, p-1), f.natural(p-1)), big.NewRat(f.random.Int64N(2), 2))
		exact := f.signed(plus(times(tie, ratPower(radix, 1+f.random.IntN(110))), big.NewRat(f.random.Int64N(3)-1, 1)))
		n := wholeOf(exact)
		x := f.must(f.ToFloat(n))
		if f.isRounded(exact, x, n); x.IsFinite() {
			order, err := f.Compare(n, x)
			require.NoError(f, err)
			require.Equal(f, flags.Ordering(exact.Cmp(rat(t, x))), order, "%v and %v", n, x)
		}
	})
}

func TestRoundingToIntegersBesideHalvesAndWordSizes(t *testing.T) {
	iso := newContext(t, "iso")
	inEveryField(t, 4, func(f field) {
		half, p := big.NewRat(1, 2), f.format.Precision
		for _, r := range []*big.Rat{
			half, plus(f.natural(p-1), half), ratPower(f.format.Radix, p-1), ratPower(f.format.Radix, p),
			ratPower(2, 31), ratPower(2, 63), ratPower(2, 64), ratPower(2, 127), ratPower(10, 32),
		} {
			x, exact := f.near(f.signed(r))
			f.is(toPlaces(exact, 0, flags.ToNearestTiesAway), f.must(f.NearestInteger(x)), x)
			f.is(toPlaces(exact, 0, flags.ToNearestTiesAway), f.must(f.FRound(x)), x)
			f.is(toPlaces(plus(exact, half), 0, flags.ToNegative), f.must(iso.NearestInteger(x)), x)
			f.is(toPlaces(exact, 0, flags.ToZero), f.must(f.Truncate(x)), x)
			f.is(toPlaces(exact, 0, flags.ToNegative), f.must(f.Floor(x)), x)
			f.is(toPlaces(exact, 0, flags.ToPositive), f.must(f.Ceiling(x)), x)
		}
	})
}

func TestIntegerPowersShiftsAndMasks(t *testing.T) {
	for _, profile := range []string{"default", "finance"} {
		f := field{T: t, Context: newContext(t, profile)}
		for base := -trials(60); base <= trials(60); base++ {
			x, r := whole(base), big.NewRat(int64(base), 1)
			for n := range 70 {
				f.is(toThe(r, n), f.must(f.PowInt(x, whole(n))), x, whole(n))
				if base*base == 1 {
					f.is(toThe(r, -n), f.must(f.PowInt(x, whole(-n))), x, whole(-n))
				}
				shifted := f.must(f.Rsh(x, whole(-2*n-8)))
				f.is(times(r, ratPower(2, 2*n+8)), shifted, x, whole(n))
				odd := f.must(f.Add(shifted, whole(n)))
				f.is(r, f.must(f.Lsh(odd, whole(-2*n-8))), odd)
				f.is(big.NewRat(int64(n), 1), f.must(f.And(odd, whole(0xFF))), odd)
			}
		}
	}
}

// naturalLog returns log(x) to 400 bits, as 2 atanh((x-1)/(x+1)). x is positive and not 1.
func naturalLog(x *big.Rat) *big.Rat {
	one, sum := big.NewRat(1, 1), new(big.Float).SetPrec(420)
	term := new(big.Float).SetPrec(420).SetRat(over(new(big.Rat).Sub(x, one), plus(x, one)))
	square := new(big.Float).Mul(term, term)
	for n := 1.0; term.MantExp(nil) > sum.MantExp(nil)-420; n += 2 {
		sum.Add(sum, new(big.Float).Quo(term, big.NewFloat(n/2)))
		term.Mul(term, square)
	}
	r, _ := sum.Rat(nil)
	return r
}

func TestLogarithmsBesideOne(t *testing.T) {
	one, log2, log10 := big.NewRat(1, 1), naturalLog(big.NewRat(2, 1)), naturalLog(big.NewRat(10, 1))
	inEveryField(t, 4, func(f field) {
		p := f.format.Precision
		gap := f.signed(times(f.natural(p/2), ratPower(f.format.Radix, 1-p)))
		x, d, want := f.float(plus(one, gap)), f.float(gap), naturalLog(plus(one, gap))
		f.isRounded(want, f.must(f.Log(x)), x)
		f.isRounded(want, f.must(f.Log1p(d)), d)
		f.isRounded(over(want, log2), f.must(f.Log2(x)), x)
		f.isRounded(over(want, log10), f.must(f.Log10(x)), x)
		f.isRounded(over(log2, want), f.must(f.LogBase(x, whole(2))), x)
	})
}

// A float whose digits are few must not come out as an integer, or as 1e-16, which ISO cannot read.
func TestRoundNumbersReadBackAsFloats(t *testing.T) {
	for _, spec := range []string{"iso", "iso_decimal", "binary32 iso=true", "binary128 iso=true", "decimal64 iso=true"} {
		f := field{T: t, Context: newContext(t, spec)}
		for exp := -37; exp <= 37; exp++ {
			for _, digits := range []string{"1.0", "-5.0", "0.1", "0.0"} {
				x := f.must(f.Parse(fmt.Sprintf("%se%d", digits, exp)))
				require.True(t, f.must(f.Parse(f.Text(x))).Identical(x), "%s: %s", spec, f.Text(x))
			}
		}
	}
}
