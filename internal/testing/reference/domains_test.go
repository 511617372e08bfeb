package reference_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	ref "github.com/numtower/numtower/internal/testing/reference"
)

// value is what Float and Decimal have in common.
type value[T any] interface {
	fmt.Stringer
	Identical(T) bool
	Cmp(T) int
	CmpTotal(T) int
	Sign() int
	Signbit() bool
	IsZero() bool
	IsFinite() bool
	IsInf() bool
	IsNaN() bool
	IsSignaling() bool
	Neg() T
	Abs() T
	CopySign(T) T
}

// domain is what the two float domains have in common.
type domain[T any] interface {
	Add(x, y T) (T, flags.Conditions)
	Sub(x, y T) (T, flags.Conditions)
	Mul(x, y T) (T, flags.Conditions)
	Quo(x, y T) (T, flags.Conditions)
	QuoInt(x, y T) (T, flags.Conditions)
	Rem(x, y T) (T, flags.Conditions)
	RemNear(x, y T) (T, flags.Conditions)
	Mod(x, y T) (T, flags.Conditions)
	Min(x, y T) (T, flags.Conditions)
	Max(x, y T) (T, flags.Conditions)
	MinMag(x, y T) (T, flags.Conditions)
	MaxMag(x, y T) (T, flags.Conditions)
	NextToward(x, y T) (T, flags.Conditions)
	FMA(x, y, z T) (T, flags.Conditions)
	Sqrt(T) (T, flags.Conditions)
	Neg(T) (T, flags.Conditions)
	Abs(T) (T, flags.Conditions)
	Convert(T) (T, flags.Conditions)
	LogB(T) (T, flags.Conditions)
	NextUp(T) (T, flags.Conditions)
	NextDown(T) (T, flags.Conditions)
	ScaleB(T, int64) (T, flags.Conditions)
	RoundToIntegral(T, flags.Rounding) (T, flags.Conditions)
	Compare(x, y T) (flags.Ordering, flags.Conditions)
	CompareSignaling(x, y T) (flags.Ordering, flags.Conditions)
	Class(T) flags.Class
	FromInt64(int64) (T, flags.Conditions)
	FromRat(*big.Rat) (T, flags.Conditions)
	Rat(T) (*big.Rat, flags.Conditions)
	Parse(string) (T, flags.Conditions, error)
}

// A pair is a domain of the library beside the reference for it.
type pair[T value[T]] struct {
	t    *testing.T
	ref  ref.Context
	lib  domain[T]
	pack func(operand) T
}

// exact puts x in the library's terms without any arithmetic or text.
func exact(x ref.Number) soft.Num {
	class := [...]soft.Class{ref.Finite: soft.Finite, ref.Inf: soft.Inf, ref.SignalingNaN: soft.SNaN, ref.QuietNaN: soft.QNaN}[x.Kind]
	return soft.Num{Sig: nat.FromBig(x.Coef), Exp: x.Exp, Neg: x.Neg, Class: class, Radix: nat.Radix(x.Radix)}
}

func packFloat(x operand) binaryfloat.Float {
	return binaryfloat.Float(rep.StampOf(x.format).Pack(exact(x.Number)))
}

func packDecimal(x operand) decimalfloat.Decimal {
	return decimalfloat.Decimal(rep.PackDecimal(exact(x.Number)))
}

// A fixed is a source that always gives the same number.
type fixed uint64

func (n fixed) Uint64() uint64 { return uint64(n) }

func sourceOf(c ref.Context) rand.Source {
	if !c.Stochastic {
		return nil
	}
	return fixed(c.Draw)
}

func binaryPair(t *testing.T, c ref.Context) pair[binaryfloat.Float] {
	d, err := binaryfloat.NewDomain(c.Format, c.Mode)
	require.NoError(t, err)
	return pair[binaryfloat.Float]{t, c, d.WithTininess(c.Tininess).WithSaturation(c.Saturate).WithFlush(c.Flush).WithStochastic(sourceOf(c)), packFloat}
}

func decimalPair(t *testing.T, c ref.Context) pair[decimalfloat.Decimal] {
	d, err := decimalfloat.NewDomain(c.Format, c.Mode)
	require.NoError(t, err)
	return pair[decimalfloat.Decimal]{t, c, d.WithExact(c.Exact).WithSaturation(c.Saturate).WithFlush(c.Flush).WithStochastic(sourceOf(c)), packDecimal}
}

// An outcome is a result with its conditions.
type outcome[T any] struct {
	value  T
	raised flags.Conditions
}

func out[T any](value T, raised flags.Conditions) outcome[T] { return outcome[T]{value, raised} }

// same requires the library's outcome to be the reference's, down to the way it is stored.
func (p pair[T]) same(op string, got outcome[T], want outcome[ref.Number], operands ...any) {
	want = out(p.ref.Deliver(want.value, want.raised))
	if expected := p.pack(operand{want.value, p.ref.Format}); got.raised != want.raised || !got.value.Identical(expected) {
		p.t.Fatalf("%s%.2000v\nin %v\ngot  %v %v\nwant %v %v, which is %v", op, operands,
			p.ref, got.value, got.raised, expected, want.raised, want.value)
	}
}

// equal is same for an answer that is no number.
func equal[V comparable](t *testing.T, op string, got, want V, operands ...any) {
	if got != want {
		t.Fatalf("%s%.2000v = %v, want %v", op, operands, got, want)
	}
}

func (x operand) String() string { return fmt.Sprintf("%v of %v;", x.Number, x.format) }

// eachContext runs check in n random contexts of every named format of the
// radix, and of several times as many formats without a name.
func eachContext(t *testing.T, radix, n int, check func(*testing.T, source, ref.Context)) {
	run := func(name string, n int, format func(source) flags.Format) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s := newSource(t)
			for range rounds(n) {
				check(t, s, s.context(format(s)))
			}
		})
	}
	for _, f := range named[radix] {
		run(f.String(), n, func(source) flags.Format { return f })
	}
	if radix == 2 {
		run("narrow", 2*n, func(s source) flags.Format {
			return pick(s, flags.TF32(), flags.Binary80(), pick(s, ref.NarrowFormats()...).Format, pick(s, ref.NarrowFormats()...).Format)
		})
	}
	run(fmt.Sprint("radix", radix), 3*n, func(s source) flags.Format { return s.format(radix) })
}
