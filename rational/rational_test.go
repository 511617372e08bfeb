package rational_test

import (
	"math/big"
	"math/rand/v2"
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/rational"
)

var _ number.Domain[rational.Rat] = rational.Domain{}

type (
	Rat    = rational.Rat
	Domain = rational.Domain
)

func trials(n int) int {
	if os.Getenv("NUMTOWER_LONG") != "" {
		return 20 * n
	}
	return n
}

// natural draws numbers that crowd around the sizes where a form ends, and that
// often have divisors in common.
func natural(r *rand.Rand) *big.Int {
	sizes := []uint{0, 1, 2, 3, 5, 8, 20, 24, 25, 31, 32, 33, 53, 54, 62, 63, 64, 64, 64, 65, 127, 128, 129, 300}
	size, z := sizes[r.IntN(len(sizes))], new(big.Int)
	for range 5 {
		z.Lsh(z, 64).Or(z, new(big.Int).SetUint64(r.Uint64()))
	}
	z.Rsh(z, 320-size)
	switch r.IntN(5) {
	case 0:
		z.Lsh(big.NewInt(1), size).Sub(z, big.NewInt(r.Int64N(4))).Abs(z)
	case 1:
		z.Sub(z, new(big.Int).Mod(z, big.NewInt(720720)))
	}
	return z
}

func operand(r *rand.Rand) *big.Rat {
	num, den := natural(r), natural(r)
	if den.Sign() == 0 {
		den.SetInt64(1)
	}
	if r.IntN(2) == 0 {
		num.Neg(num)
	}
	return new(big.Rat).SetFrac(num, den)
}

// pair draws operands that are sometimes equal or near, or share a denominator.
func pair(r *rand.Rand) (x, y *big.Rat) {
	switch x, y = operand(r), operand(r); r.IntN(12) {
	case 0:
		y.Set(x)
	case 1:
		y.SetFrac(y.Num(), x.Denom())
	case 2:
		y.Sub(y, x)
	case 3:
		y.SetFrac(new(big.Int).Add(x.Num(), big.NewInt(1)), new(big.Int).Add(x.Denom(), big.NewInt(1)))
	}
	return x, y
}

func floor(x *big.Rat) *big.Rat  { return new(big.Rat).SetInt(new(big.Int).Div(x.Num(), x.Denom())) }
func trunc(x *big.Rat) *big.Rat  { return new(big.Rat).SetInt(new(big.Int).Quo(x.Num(), x.Denom())) }
func add(x, y *big.Rat) *big.Rat { return new(big.Rat).Add(x, y) }
func sub(x, y *big.Rat) *big.Rat { return new(big.Rat).Sub(x, y) }
func mul(x, y *big.Rat) *big.Rat { return new(big.Rat).Mul(x, y) }
func quo(x, y *big.Rat) *big.Rat { return new(big.Rat).Quo(x, y) }

func power(x *big.Rat, n int64) *big.Rat {
	z := big.NewRat(1, 1)
	for range max(n, -n) {
		z.Mul(z, x)
	}
	if n < 0 {
		z.Inv(z)
	}
	return z
}

func whole(n integer.Int, raised flags.Conditions) (Rat, flags.Conditions) {
	return rational.FromInt(n), raised
}

type operation struct {
	ours    func(d Domain, x, y Rat) (Rat, flags.Conditions)
	want    func(x, y *big.Rat) *big.Rat
	divides bool // by y
}

var operations = map[string]operation{
	"Add": {Domain.Add, add, false},
	"Sub": {Domain.Sub, sub, false},
	"Mul": {Domain.Mul, mul, false},
	"Quo": {Domain.Quo, quo, true},
	"Rem": {Domain.Rem, func(x, y *big.Rat) *big.Rat { return sub(x, mul(y, trunc(quo(x, y)))) }, true},
	"Mod": {Domain.Mod, func(x, y *big.Rat) *big.Rat { return sub(x, mul(y, floor(quo(x, y)))) }, true},
	"Min": {Domain.Min, func(x, y *big.Rat) *big.Rat { return []*big.Rat{x, x, y}[x.Cmp(y)+1] }, false},
	"Max": {Domain.Max, func(x, y *big.Rat) *big.Rat { return []*big.Rat{y, x, x}[x.Cmp(y)+1] }, false},
	"QuoInt": {
		func(d Domain, x, y Rat) (Rat, flags.Conditions) { return whole(d.QuoInt(x, y)) },
		func(x, y *big.Rat) *big.Rat { return trunc(quo(x, y)) }, true,
	},
	"Div": {
		func(d Domain, x, y Rat) (Rat, flags.Conditions) { return whole(d.Div(x, y)) },
		func(x, y *big.Rat) *big.Rat { return floor(quo(x, y)) }, true,
	},
	"Inv": {
		func(d Domain, _, y Rat) (Rat, flags.Conditions) { return d.Inv(y) },
		func(_, y *big.Rat) *big.Rat { return new(big.Rat).Inv(y) }, true,
	},
	"Neg": {
		func(d Domain, x, _ Rat) (Rat, flags.Conditions) { return d.Neg(x) },
		func(x, _ *big.Rat) *big.Rat { return new(big.Rat).Neg(x) }, false,
	},
	"Abs": {
		func(d Domain, x, _ Rat) (Rat, flags.Conditions) { return d.Abs(x) },
		func(x, _ *big.Rat) *big.Rat { return new(big.Rat).Abs(x) }, false,
	},
	"FromParts": {
		func(d Domain, x, y Rat) (Rat, flags.Conditions) { return d.FromParts(x.Num(), y.Num()) },
		func(x, y *big.Rat) *big.Rat { return new(big.Rat).SetFrac(x.Num(), y.Num()) }, true,
	},
	"Pow": {
		func(d Domain, x, y Rat) (Rat, flags.Conditions) {
			return d.Pow(y, integer.FromInt64(int64(x.Denom().BitLen()%4)))
		},
		func(x, y *big.Rat) *big.Rat { return power(y, int64(x.Denom().BitLen()%4)) }, false,
	},
	"PowNegative": {
		func(d Domain, x, y Rat) (Rat, flags.Conditions) {
			return d.Pow(y, integer.FromInt64(-1-int64(x.Denom().BitLen()%3)))
		},
		func(x, y *big.Rat) *big.Rat { return power(y, -1-int64(x.Denom().BitLen()%3)) }, true,
	},
}

// same requires that got is want in lowest terms, and in its one representation.
func same(t *testing.T, want *big.Rat, got Rat, context ...any) {
	t.Helper()
	if got.String() != want.RatString() || !got.Identical(rational.FromBigRat(want)) || got.Sign() != want.Sign() {
		t.Fatalf("%v: got %v, want %v", context, got, want)
	}
}

func TestEveryOperationAgainstBigRat(t *testing.T) {
	domains := []Domain{{}, {}, Domain{}.WithLimits(flags.Limits{MaxBits: 64}), Domain{}.WithLimits(flags.Limits{MaxBits: 129})}
	for name, op := range operations {
		r := rand.New(rand.NewPCG(1, 2))
		for range trials(2000) {
			a, b := pair(r)
			d, x, y := domains[r.IntN(len(domains))], rational.FromBigRat(a), rational.FromBigRat(b)
			want, due := new(big.Rat), flags.ZeroDivisor
			if !op.divides || b.Sign() != 0 {
				want, due = op.want(a, b), 0
			}
			if int64(max(want.Num().BitLen(), want.Denom().BitLen())) > d.Limits().Bits() {
				want, due = new(big.Rat), flags.SizeLimit
			}
			got, raised := op.ours(d, x, y)
			same(t, want, got, name, a, b)
			require.Equal(t, due, raised, "%s(%v, %v)", name, a, b)
			same(t, a, x, name, "changed its operand")
			same(t, b, y, name, "changed its operand")
		}
	}
}

func TestFastPathsChangeNothing(t *testing.T) {
	domains := []Domain{{}, Domain{}.WithLimits(flags.Limits{MaxBits: 64}), Domain{}.WithLimits(flags.Limits{MaxWork: 1})}
	for name, op := range operations {
		r := rand.New(rand.NewPCG(3, 4))
		for range trials(1000) {
			a, b := pair(r)
			d, x, y := domains[r.IntN(len(domains))], rational.FromBigRat(a), rational.FromBigRat(b)
			got, raised := op.ours(d, x, y)
			fastpath.Without(func() {
				if want, due := op.ours(d, x, y); raised != due || !got.Identical(want) {
					t.Fatalf("%s(%v, %v) within %v = %v %v, want %v %v", name, x, y, d.Limits(), got, raised, want, due)
				}
			})
		}
	}
}

func TestValues(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	for range trials(4000) {
		a, b := pair(r)
		x, y := rational.FromBigRat(a), rational.FromBigRat(b)
		order, _ := Domain{}.Compare(x, y)
		require.Equal(t, a.Cmp(b), int(order), "%v, %v", a, b)
		require.Equal(t, a.Cmp(b) == 0, x.Equal(y))
		require.Equal(t, a.IsInt(), x.IsInteger())
		require.Equal(t, a.Num().String()+"/"+a.Denom().String(), x.Num().String()+"/"+x.Denom().String())
		same(t, a, rational.MustParse(a.String()))

		wrapped := rep.Rat(x).Number()
		require.Equal(t, a.IsInt(), wrapped.Kind() == rep.KindInt)
		same(t, a, Rat(wrapped.Rat()))

		back := x.BigRat()
		require.Equal(t, a.String(), back.String())
		back.Num().SetInt64(7)
		back.Denom().SetInt64(9)
		same(t, a, x, "BigRat shares words")

		n, ok := x.Int64()
		require.Equal(t, a.IsInt() && a.Num().IsInt64(), ok)
		require.True(t, !ok || rational.FromInt64(n).Equal(x))
		u, ok := x.Uint64()
		require.Equal(t, a.IsInt() && a.Num().IsUint64(), ok)
		require.True(t, !ok || rational.FromUint64(u).Equal(x))
		part, raised := x.BigInt()
		require.Equal(t, trunc(a).RatString(), part.String())
		require.Equal(t, a.IsInt(), raised == 0)
	}
}

func TestRoot(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 8))
	for range trials(400) {
		a, n := operand(r), []int64{1, 2, 2, 3, 4, 5, 7, 31}[r.IntN(8)]
		if n%2 == 0 {
			a.Abs(a)
		}
		exp := integer.FromInt64(n)
		x, _ := Domain{}.Pow(rational.FromBigRat(a), exp)
		got, raised := Domain{}.RootN(x, exp)
		require.Zero(t, raised, "%v, %d", a, n)
		same(t, a, got)
		// No two powers above 9 are neighbours (Mihăilescu).
		if num, _ := (integer.Domain{}).Add(x.Num(), integer.FromInt64(1)); n > 1 && num.BitLen() > 4 {
			_, raised = Domain{}.RootN(rational.FromInt(num), exp)
			require.Equal(t, flags.Inexact, raised)
			x, _ = Domain{}.FromParts(integer.FromInt64(1), num)
			_, raised = Domain{}.RootN(x, exp)
			require.Equal(t, flags.Inexact, raised)
		}
	}
	const huge = "100000000000000000000"
	for _, c := range []struct {
		x, n, want string
		raised     flags.Conditions
	}{
		{"-4", "2", "0", flags.Undefined}, {"4", "0", "0", flags.Undefined}, {"4", "-2", "1/2", 0},
		{"-1", huge + "1", "-1", 0}, {"-1", huge, "0", flags.Undefined}, {"2", huge, "0", flags.Inexact}, {"1/8", "3", "1/2", 0},
		{"0", "2", "0", 0}, {"0", "-2", "0", flags.ZeroDivisor}, {"-8/27", "-3", "-3/2", 0}, {"-4", "-2", "0", flags.Undefined},
	} {
		got, raised := Domain{}.RootN(rational.MustParse(c.x), integer.MustParse(c.n))
		require.Equal(t, c.want, got.String(), c)
		require.Equal(t, c.raised, raised, c)
	}
}

func TestNilIsUndefined(t *testing.T) {
	var d Domain
	_, fromRat := d.FromRat(nil)
	_, fromInt := d.FromBigInt(nil)
	_, fromFloat := d.FromBigFloat(nil)
	require.Equal(t, flags.Undefined, fromRat&fromInt&fromFloat)
	x, _ := d.FromBigInt(big.NewInt(-7))
	same(t, big.NewRat(-7, 1), x)
}
