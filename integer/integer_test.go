package integer_test

import (
	"cmp"
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/testing/allocs"
	"github.com/numtower/numtower/syntax"
)

type operation func(d integer.Domain, x, y integer.Int) (integer.Int, flags.Conditions)

// A reference sets z from x and y with math/big, or returns the condition due.
type reference func(z, x, y *big.Int) flags.Conditions

func total(f func(z, x, y *big.Int) *big.Int) reference {
	return func(z, x, y *big.Int) flags.Conditions { f(z, x, y); return 0 }
}

func dividing(f func(z, x, y *big.Int) *big.Int) reference {
	return func(z, x, y *big.Int) flags.Conditions {
		if y.Sign() == 0 {
			return flags.ZeroDivisor
		}
		return total(f)(z, x, y)
	}
}

// fromSign is defined for an x of at least the given sign.
func fromSign(sign int, f func(z, x *big.Int) *big.Int) reference {
	return func(z, x, _ *big.Int) flags.Conditions {
		if x.Sign() < sign {
			return flags.Undefined
		}
		f(z, x)
		return 0
	}
}

func unary(f func(integer.Domain, integer.Int) (integer.Int, flags.Conditions)) operation {
	return func(d integer.Domain, x, _ integer.Int) (integer.Int, flags.Conditions) { return f(d, x) }
}

// floorDiv relies on Euclidean division being floored when the divisor is positive.
func floorDiv(z, x, y *big.Int) *big.Int {
	r := new(big.Rat).SetFrac(x, y)
	return z.Div(r.Num(), r.Denom())
}

func pick(sign int) reference {
	return total(func(z, x, y *big.Int) *big.Int {
		if x.Cmp(y) == sign {
			return z.Set(x)
		}
		return z.Set(y)
	})
}

var operations = map[string]struct {
	ours operation
	want reference
}{
	"Add": {integer.Domain.Add, total((*big.Int).Add)},
	"Sub": {integer.Domain.Sub, total((*big.Int).Sub)},
	"Mul": {integer.Domain.Mul, total((*big.Int).Mul)},
	"And": {integer.Domain.And, total((*big.Int).And)},
	"Or":  {integer.Domain.Or, total((*big.Int).Or)},
	"Xor": {integer.Domain.Xor, total((*big.Int).Xor)},
	"Min": {integer.Domain.Min, pick(-1)},
	"Max": {integer.Domain.Max, pick(1)},
	"Quo": {integer.Domain.Quo, dividing((*big.Int).Quo)},
	"Rem": {integer.Domain.Rem, dividing((*big.Int).Rem)},
	"Div": {integer.Domain.Div, dividing(floorDiv)},
	"Mod": {integer.Domain.Mod, dividing(func(z, x, y *big.Int) *big.Int { return z.Sub(x, z.Mul(floorDiv(z, x, y), y)) })},
	"GCD": {integer.Domain.GCD, total(func(z, x, y *big.Int) *big.Int { return z.GCD(nil, nil, x, y) })},
	"LCM": {integer.Domain.LCM, total(func(z, x, y *big.Int) *big.Int {
		if z.Abs(z.Mul(x, y)).Sign() == 0 {
			return z
		}
		return z.Quo(z, new(big.Int).GCD(nil, nil, x, y))
	})},
	"Convert": {unary(integer.Domain.Convert), fromSign(-1, (*big.Int).Set)},
	"Neg":     {unary(integer.Domain.Neg), fromSign(-1, (*big.Int).Neg)},
	"Abs":     {unary(integer.Domain.Abs), fromSign(-1, (*big.Int).Abs)},
	"Not":     {unary(integer.Domain.Not), fromSign(-1, (*big.Int).Not)},
	"ISqrt":   {unary(integer.Domain.ISqrt), fromSign(0, (*big.Int).Sqrt)},
	"MSB":     {unary(integer.Domain.MSB), fromSign(1, func(z, x *big.Int) *big.Int { return z.SetInt64(int64(len(x.Text(2)) - 1)) })},
	"PopCount": {unary(integer.Domain.PopCount), fromSign(0, func(z, x *big.Int) *big.Int {
		return z.SetInt64(int64(strings.Count(x.Text(2), "1")))
	})},
}

// operand draws numbers that crowd around powers of two and squares.
func operand(r *rand.Rand) *big.Int {
	sizes := []uint{0, 1, 2, 7, 31, 32, 53, 54, 62, 63, 63, 64, 64, 65, 66, 96, 126, 127, 128, 128, 129, 200, 600}
	size, z := sizes[r.IntN(len(sizes))], new(big.Int)
	for range 10 {
		z.Lsh(z, 64).Or(z, new(big.Int).SetUint64(r.Uint64()))
	}
	switch z.Rsh(z, 640-size); r.IntN(3) {
	case 0:
		z.Lsh(big.NewInt(1), size)
	case 1:
		z.Sqrt(z).Mul(z, z)
	}
	if z.Add(z, big.NewInt(r.Int64N(3)-1)); r.IntN(2) == 0 {
		z.Neg(z)
	}
	return z
}

func trials(n int) int {
	if testing.Short() {
		return n / 10
	}
	return n
}

func bounded(t testing.TB, least, greatest string) integer.Domain {
	d, err := integer.NewBounded(integer.MustParse(least), integer.MustParse(greatest))
	require.NoError(t, err)
	return d
}

func domains(t testing.TB) []integer.Domain {
	return []integer.Domain{
		{},
		integer.Domain{}.WithLimits(flags.Limits{MaxBits: 128}),
		integer.Domain{}.WithLimits(flags.Limits{MaxBits: 127}),
		bounded(t, "-9223372036854775808", "9223372036854775807"),
		bounded(t, "0", "255").WithLimits(flags.Limits{MaxBits: 4096}),
		bounded(t, "-170141183460469231731687303715884105728", "170141183460469231731687303715884105727"),
	}
}

// check holds an operation against its reference in every domain.
func check(t *testing.T, ds []integer.Domain, name string, ours operation, ref reference, a, b *big.Int) {
	exact := new(big.Int)
	fault := ref(exact, a, b)
	x, y := integer.FromBigInt(a), integer.FromBigInt(b)
	for i, d := range ds {
		want, due := exact, fault
		least, greatest, isBounded := d.Bounds()
		switch {
		case due != 0:
		case isBounded && (exact.Cmp(bigOf(least)) < 0 || exact.Cmp(bigOf(greatest)) > 0):
			want, due = new(big.Int), flags.IntOverflow
		case int64(exact.BitLen()) > d.Limits().Bits():
			want, due = new(big.Int), flags.SizeLimit
		}
		got, raised := ours(d, x, y)
		if _, inline := got.Int64(); raised != due || bigOf(got).Cmp(want) != 0 || inline != want.IsInt64() {
			t.Fatalf("domain %d: %s(%v, %v) = %v %v, want %v %v", i, name, a, b, got, raised, want, due)
		}
	}
	if bigOf(x).Cmp(a) != 0 || bigOf(y).Cmp(b) != 0 {
		t.Fatalf("%s(%v, %v) changed an operand", name, a, b)
	}
}

func TestAgainstBig(t *testing.T) {
	ds := domains(t)
	for name, op := range operations {
		r := rand.New(rand.NewPCG(1, 2))
		for range trials(2500) {
			check(t, ds, name, op.ours, op.want, operand(r), operand(r))
		}
	}
}

func TestQuoRemIsQuoAndRem(t *testing.T) {
	r, ds := rand.New(rand.NewPCG(11, 12)), domains(t)
	for range trials(5000) {
		d, x, y := ds[r.IntN(len(ds))], integer.FromBigInt(operand(r)), integer.FromBigInt(operand(r))
		wantQ, due := d.Quo(x, y)
		wantR, dueR := d.Rem(x, y)
		if due = cmp.Or(due, dueR); due != 0 {
			wantQ, wantR = integer.Int{}, integer.Int{}
		}
		q, rest, raised := d.QuoRem(x, y)
		require.True(t, q.Identical(wantQ) && rest.Identical(wantR) && raised == due, "%v, %v", x, y)
	}
}

func TestPowersAndShifts(t *testing.T) {
	pow := total(func(z, x, y *big.Int) *big.Int { return z.Exp(x, y, nil) })
	shift := func(sign int64) reference {
		return total(func(z, x, y *big.Int) *big.Int {
			if n := sign * y.Int64(); n < 0 {
				return z.Rsh(x, uint(-n))
			}
			return z.Lsh(x, uint(sign*y.Int64()))
		})
	}
	r, ds := rand.New(rand.NewPCG(3, 4)), domains(t)
	for range trials(2500) {
		check(t, ds, "Pow", integer.Domain.Pow, pow, operand(r), big.NewInt(r.Int64N(5)))
		check(t, ds, "Pow", integer.Domain.Pow, pow, big.NewInt(r.Int64N(41)-20), big.NewInt(r.Int64N(130)))
		check(t, ds, "Lsh", integer.Domain.Lsh, shift(1), operand(r), big.NewInt(r.Int64N(281)-140))
		check(t, ds, "Rsh", integer.Domain.Rsh, shift(-1), operand(r), big.NewInt(r.Int64N(281)-140))

		m := operand(r)
		check(t, ds[:1], "PowMod "+m.String(), func(d integer.Domain, x, y integer.Int) (integer.Int, flags.Conditions) {
			return d.PowMod(x, y, integer.FromBigInt(m))
		}, func(z, x, y *big.Int) flags.Conditions {
			switch {
			case m.Sign() == 0:
				return flags.ZeroDivisor
			case m.Sign() < 0 || y.Sign() < 0:
				return flags.Undefined
			}
			z.Exp(x, y, m)
			return 0
		}, operand(r), operand(r))
	}
}

func TestPowersAtTheEndOfAWord(t *testing.T) {
	pow := total(func(z, x, y *big.Int) *big.Int { return z.Exp(x, y, nil) })
	for _, base := range []int64{2, 3, 7, 8, 127, 128, 511, 512, 1<<21 - 1, 1 << 21, 1 << 31, 1<<32 - 1} {
		for exp := range int64(66) {
			check(t, []integer.Domain{{}}, "Pow", integer.Domain.Pow, pow, big.NewInt(base), big.NewInt(exp))
			check(t, []integer.Domain{{}}, "Pow", integer.Domain.Pow, pow, big.NewInt(-base), big.NewInt(exp))
		}
	}
}

func TestExtremeExponents(t *testing.T) {
	const huge = "100000000000000000000"
	pow, lsh, rsh := integer.Domain.Pow, integer.Domain.Lsh, integer.Domain.Rsh
	for _, c := range []struct {
		op         operation
		x, y, want string
		raised     flags.Conditions
	}{
		{pow, "0", "-1", "0", flags.ZeroDivisor}, {pow, "2", "-1", "0", flags.Undefined}, {pow, "-1", "-2", "1", 0},
		{pow, "-1", huge + "1", "-1", 0}, {pow, "1", "-" + huge, "1", 0}, {pow, "0", huge, "0", 0},
		{pow, "9", "387420489", "0", flags.SizeLimit}, {pow, "2", huge, "0", flags.SizeLimit}, {pow, huge, huge, "0", flags.SizeLimit},
		{pow, "3", "2700000", "0", flags.SizeLimit}, {pow, "2", "4194304", "0", flags.SizeLimit},
		{lsh, "1", "10000000000", "0", flags.SizeLimit}, {lsh, "0", huge, "0", 0}, {lsh, "-" + huge, "-" + huge, "-1", 0},
		{rsh, "1", "-9223372036854775808", "0", flags.SizeLimit}, {rsh, huge, huge, "0", 0},
	} {
		got, raised := c.op(integer.Domain{}, integer.MustParse(c.x), integer.MustParse(c.y))
		assert.Equal(t, c.want, got.String(), "%v", c)
		assert.Equal(t, c.raised, raised, "%v", c)
	}
}

func TestWorkLimit(t *testing.T) {
	var d integer.Domain
	x, raised := d.Pow(integer.FromInt64(2), integer.FromInt64(1<<22-1))
	require.Zero(t, raised)
	y, _ := d.Sub(x, integer.FromInt64(12345))
	_, raised = d.PowMod(x, x, y)
	assert.Equal(t, flags.WorkLimit, raised)
	_, raised = d.GCD(x, y)
	assert.Equal(t, flags.WorkLimit, raised)

	x, _ = d.Rsh(y, integer.FromInt64(1<<21))
	y, _ = d.Rsh(x, integer.FromInt64(1<<20))
	d = d.WithLimits(flags.Limits{MaxWork: 1000})
	for _, name := range []string{"Mul", "Quo", "Mod", "GCD", "LCM", "ISqrt"} {
		_, raised = operations[name].ours(d, x, y)
		assert.Equal(t, flags.WorkLimit, raised, name)
	}
}

func TestValues(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	for range trials(2000) {
		a, b := operand(r), operand(r)
		x, y := integer.FromBigInt(a), integer.FromBigInt(b)
		order, _ := integer.Domain{}.Compare(x, y)
		require.Equal(t, a.Cmp(b), int(order))
		require.Equal(t, a.BitLen(), x.BitLen())
		require.Equal(t, a.String(), x.String())
		require.True(t, integer.MustParse(a.String()).Identical(x))
		require.Equal(t, a.Sign(), x.Sign())
		f, exact := x.Float64()
		nearest, accuracy := a.Float64()
		require.True(t, f == nearest && exact == (accuracy == big.Exact), "%v as a float64", a)
		u, ok := x.Uint64()
		require.Equal(t, a.IsUint64(), ok)
		require.True(t, !ok || integer.FromUint64(u).Identical(x))

		base := 2 + r.IntN(35)
		z, _ := integer.Domain{}.FromLiteral(syntax.Literal{Base: base, Neg: a.Sign() < 0, Whole: "0_" + strings.TrimPrefix(a.Text(base), "-")})
		require.True(t, z.Identical(x), "%v in base %d", a, base)
	}
}

func TestBigIsNotShared(t *testing.T) {
	n := new(big.Int).Lsh(big.NewInt(1), 64)
	x := integer.FromBigInt(n)
	n.SetBit(n, 0, 1)
	bigOf(x).Bits()[0] = 7
	assert.Equal(t, "18446744073709551616", x.String())
	assert.True(t, integer.FromBigInt(nil).IsZero())
}

func TestRefusedInput(t *testing.T) {
	for _, s := range []string{"", "1.0", "1e3", "0x10", "Inf", " 1", "1_0"} {
		_, err := integer.Parse(s)
		assert.ErrorIs(t, err, syntax.IllegalNumber, s)
	}
	_, err := integer.Parse(strings.Repeat("9", 5_000_000))
	assert.ErrorContains(t, err, "too many digits")
	assert.Panics(t, func() { integer.MustParse("x") })
	for _, lit := range []syntax.Literal{{}, {Base: 8, Whole: "8"}, {Base: 36, Whole: "-1"}, {Kind: syntax.Float, Base: 10}} {
		_, raised := integer.Domain{}.FromLiteral(lit)
		assert.Equal(t, flags.Undefined, raised)
	}
	_, err = integer.NewBounded(integer.FromInt64(1), integer.FromInt64(2))
	assert.Error(t, err)
	_, err = integer.NewBounded(integer.Int{}, integer.Int{})
	assert.NoError(t, err)
	_, err = integer.Parse("-12.50")
	assert.ErrorContains(t, err, "column 4")
}

func TestRationals(t *testing.T) {
	var d integer.Domain
	x, raised := d.FromRat(big.NewRat(-7, 2))
	assert.Equal(t, flags.Inexact, raised)
	r, _ := d.Rat(x)
	assert.Equal(t, "-3/1", r.String())
	_, raised = d.FromRat(big.NewRat(8, 2))
	assert.Zero(t, raised)
	_, raised = d.FromRat(nil)
	assert.Equal(t, flags.Undefined, raised)
}

func TestInlineValuesDoNotAllocate(t *testing.T) {
	x, y, three := integer.FromInt64(math.MaxInt32), integer.FromInt64(-12345), integer.FromInt64(3)
	for _, d := range domains(t) {
		assert.Zero(t, allocs.PerRun(10, func() {
			for _, op := range operations {
				op.ours(d, x, y)
			}
			d.Pow(y, three)
			d.Pow(integer.FromInt64(-1), y)
			d.PowMod(y, x, three)
			d.Lsh(x, three)
			_, _, _ = d.Parse("-9223372036854775808")
		}))
	}
}

func bigOf(x integer.Int) *big.Int {
	n, _ := x.BigInt()
	return n
}

func TestSignsAndConversions(t *testing.T) {
	r, ds := rand.New(rand.NewPCG(7, 8)), domains(t)
	for name, c := range map[string]struct {
		ours func(d integer.Domain, x integer.Int) (integer.Int, flags.Conditions)
		want func(z, x *big.Int) *big.Int
	}{
		"Int.Neg": {func(d integer.Domain, x integer.Int) (integer.Int, flags.Conditions) { return d.Convert(x.Neg()) }, (*big.Int).Neg},
		"Int.Abs": {func(d integer.Domain, x integer.Int) (integer.Int, flags.Conditions) { return d.Convert(x.Abs()) }, (*big.Int).Abs},
		"FromInt64 and FromBigInt": {func(d integer.Domain, x integer.Int) (integer.Int, flags.Conditions) {
			if n, ok := x.Int64(); ok {
				return d.FromInt64(n)
			}
			return d.FromBigInt(bigOf(x))
		}, (*big.Int).Set},
	} {
		for range trials(2000) {
			check(t, ds, name, unary(c.ours), fromSign(-1, c.want), operand(r), new(big.Int))
		}
	}
}
