package number_test

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/number"
)

// The same operation has the same name and shape on every type and in every domain.

type value[T any] interface {
	Neg() T
	Abs() T
	Sign() int
	IsZero() bool
	Cmp(y T) int
	Equal(y T) bool
	Identical(y T) bool
	Int64() (int64, bool)
	Uint64() (uint64, bool)
	Float64() (float64, bool)
	BigInt() (*big.Int, flags.Conditions)
	BigFloat(precision uint) (*big.Float, flags.Conditions)
	String() string
}

var _ value[number.Number] = number.Number{}

type domain[T any] interface {
	number.Domain[T]
	QuoInt(x, y T) (T, flags.Conditions)
	Rem(x, y T) (T, flags.Conditions)
	Div(x, y T) (T, flags.Conditions)
	Mod(x, y T) (T, flags.Conditions)
	Pow(x, y T) (T, flags.Conditions)
	Min(x, y T) (T, flags.Conditions)
	Max(x, y T) (T, flags.Conditions)
	Convert(x T) (T, flags.Conditions)
	FromInt64(n int64) (T, flags.Conditions)
	FromBigInt(n *big.Int) (T, flags.Conditions)
	FromBigFloat(f *big.Float) (T, flags.Conditions)
	Limits() flags.Limits
}

func TestDivisionsAreTheSameInEveryDomain(t *testing.T) {
	limits := flags.Limits{MaxBits: 1000}
	checkDivisions(t, integer.Domain{}.WithLimits(limits), limits)
	checkDivisions(t, binaryfloat.Domain{}.WithLimits(limits), limits)
	checkDivisions(t, decimalfloat.Domain{}.WithLimits(limits), limits)
}

func checkDivisions[T value[T]](t *testing.T, d domain[T], limits flags.Limits) {
	assert.Equal(t, limits, d.Limits())
	for a := int64(-12); a <= 12; a++ {
		for _, b := range []int64{-20, -3, -1, 1, 4, 20} {
			x, _ := d.FromInt64(a)
			y, _ := d.FromInt64(b)
			floor := int64(math.Floor(float64(a) / float64(b)))
			want := []int64{a / b, a % b, floor, a - floor*b}
			for i, op := range []func(x, y T) (T, flags.Conditions){d.QuoInt, d.Rem, d.Div, d.Mod} {
				z, raised := op(x, y)
				n, ok := z.Int64()
				assert.True(t, ok && n == want[i] && raised == 0, "%T: operation %d on %d and %d gives %v %v", d, i, a, b, z, raised)
			}
		}
	}
}
