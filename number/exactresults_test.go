package number_test

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/compare"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/testing/allocs"
	"github.com/numtower/numtower/number"
)

// eachExactResult visits calls of functions whose results are exact, which a first
// stage cannot round, in binary64, binary128 and decimal128.
func eachExactResult(tb testing.TB, visit func(name string, call func() (number.Number, error), want number.Number)) {
	for _, profile := range []string{"default", "binary128", "finance"} {
		p, err := flags.Named(profile)
		require.NoError(tb, err)
		c, err := number.NewContext(p)
		require.NoError(tb, err)
		read := func(text string) number.Number {
			x, err := c.Parse(text)
			require.NoError(tb, err)
			return x
		}
		unary := func(name string, f func(number.Number) (number.Number, error), operand, want string) {
			x := read(operand)
			visit(fmt.Sprintf("%s/%s(%s)", profile, name, operand), func() (number.Number, error) { return f(x) }, read(want))
		}
		binary := func(name string, f func(x, y number.Number) (number.Number, error), first, second, want string) {
			x, y := read(first), read(second)
			visit(fmt.Sprintf("%s/%s(%s,%s)", profile, name, first, second), func() (number.Number, error) { return f(x, y) }, read(want))
		}
		unary("exp", c.Exp, "0.0", "1")
		unary("exp2", c.Exp2, "10.0", "1024")
		unary("exp10", c.Exp10, "3.0", "1000")
		unary("exp2m1", c.Exp2m1, "10.0", "1023")
		unary("log", c.Log, "1.0", "0")
		unary("log2", c.Log2, "1024.0", "10")
		unary("log10", c.Log10, "1000.0", "3")
		unary("log2p1", c.Log2p1, "7.0", "3")
		unary("cbrt", c.Cbrt, "27.0", "3")
		unary("rsqrt", c.RSqrt, "0.25", "2")
		unary("sinpi", c.SinPi, "0.5", "1")
		unary("atanpi", c.AtanPi, "1.0", "0.25")
		unary("gamma", c.Gamma, "11.0", "3628800")
		binary("log", c.LogBase, "8.0", "4096.0", "4")
		binary("pow", c.PowFloat, "2.0", "10.0", "1024")
		binary("pow", c.PowFloat, "4.0", "-1.5", "0.125")
		binary("rootn", c.RootN, "32.0", "5", "2")
		binary("compound", c.Compound, "0.5", "2", "2.25")
		binary("hypot", c.Hypot, "3.0", "4.0", "5")
	}
}

func TestExactResultsAllocateNothing(t *testing.T) {
	eachExactResult(t, func(name string, call func() (number.Number, error), want number.Number) {
		got, err := call()
		require.NoError(t, err, name)
		assert.Equal(t, flags.Equal, compare.Exact(got, want), name)
		assert.Zero(t, allocs.PerRun(10, func() { _, _ = call() }), name)
	})
}

func BenchmarkExactResults(b *testing.B) {
	eachExactResult(b, func(name string, call func() (number.Number, error), _ number.Number) {
		b.Run(name, func(b *testing.B) {
			for range b.N {
				_, _ = call()
			}
		})
	})
}
