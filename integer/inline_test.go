package integer_test

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/testing/allocs"
	"github.com/numtower/numtower/syntax"
)

// edges returns the integers at and beside the powers of two where a form ends.
func edges() (all []*big.Int) {
	for _, size := range []uint{0, 1, 63, 64, 127, 128} {
		for step := range int64(3) {
			n := new(big.Int).Lsh(big.NewInt(1), size)
			n.Add(n, big.NewInt(step-1))
			all = append(all, n, new(big.Int).Neg(n))
		}
	}
	return all
}

func TestEveryPairOfEdges(t *testing.T) {
	ds, all := domains(t), edges()
	for name, op := range operations {
		for _, a := range all {
			for _, b := range all {
				check(t, ds, name, op.ours, op.want, a, b)
			}
		}
	}
}

// The limits are on both sides of those that let a domain skip its checks.
func TestFastPathsChangeNothing(t *testing.T) {
	ds := domains(t)
	for _, l := range []flags.Limits{{MaxBits: 64}, {MaxWork: 1}, {MaxWork: 20_000}, {MaxWork: 1 << 16}} {
		ds = append(ds, ds[0].WithLimits(l), bounded(t, "-5", "1000000000000000000000000000000").WithLimits(l))
	}
	byte8 := func(y integer.Int) integer.Int { return integer.FromInt64(int64(y.BitLen()) - 60) }
	all := map[string]operation{
		"Pow":    func(d integer.Domain, x, y integer.Int) (integer.Int, flags.Conditions) { return d.Pow(x, byte8(y)) },
		"Lsh":    func(d integer.Domain, x, y integer.Int) (integer.Int, flags.Conditions) { return d.Lsh(x, byte8(y)) },
		"PowMod": func(d integer.Domain, x, y integer.Int) (integer.Int, flags.Conditions) { return d.PowMod(x, x, y) },
		"Parse": func(d integer.Domain, x, _ integer.Int) (integer.Int, flags.Conditions) {
			z, raised, _ := d.Parse(x.String())
			return z, raised
		},
	}
	for name, op := range operations {
		all[name] = op.ours
	}
	for name, op := range all {
		r := rand.New(rand.NewPCG(9, 10))
		for range trials(1500) {
			d, x, y := ds[r.IntN(len(ds))], integer.FromBigInt(operand(r)), integer.FromBigInt(operand(r))
			got, raised := op(d, x, y)
			fastpath.Without(func() {
				if want, due := op(d, x, y); raised != due || !got.Identical(want) {
					t.Fatalf("%s(%v, %v) within %v = %v %v, want %v %v", name, x, y, d.Limits(), got, raised, want, due)
				}
			})
		}
	}
}

func TestFloat64RoundsTiesToEven(t *testing.T) {
	for shift := range uint(76) {
		for _, sig := range []int64{1<<53 + 1, 1<<53 + 3, 1<<54 - 1} {
			for step := range int64(3) {
				n := new(big.Int).Lsh(big.NewInt(sig), shift)
				want, _ := n.Add(n, big.NewInt(step-1)).Float64()
				got, _ := integer.FromBigInt(n).Float64()
				assert.Equal(t, want, got, n)
			}
		}
	}
}

func TestOnlyDigitsAreRead(t *testing.T) {
	for c := range 256 {
		text := "1" + string([]byte{byte(c)})
		want, valid := new(big.Int).SetString(text, 36)
		got, raised := integer.Domain{}.FromLiteral(syntax.Literal{Base: 36, Whole: text})
		if c != '_' && assert.Equal(t, valid, raised == 0, "%q", text) && valid {
			assert.Equal(t, want.String(), got.String())
		}
	}
}

func TestNothingAllocatesTo128Bits(t *testing.T) {
	const text = "-170141183460469231731687303715884105727"
	x, y, three := integer.MustParse("-18446744073709551615"), integer.MustParse("12345678901234567891"), integer.FromInt64(3)
	wide := integer.MustParse(text)
	var d integer.Domain
	for name, op := range operations {
		assert.Zero(t, allocs.PerRun(5, func() {
			op.ours(d, x, y)
			op.ours(d, y, x)
			op.ours(d, wide.Abs(), integer.FromInt64(-2))
		}), name)
	}
	assert.Zero(t, allocs.PerRun(5, func() {
		d.Pow(x, integer.FromInt64(2))
		d.PowMod(x, y, wide.Neg())
		d.Rsh(wide, three)
	}))
	for size, pair := range inlineOperands {
		for name, call := range calls(pair[0], pair[1]) {
			assert.Zero(t, allocs.PerRun(200, call), "%s on %s bits", name, size)
		}
	}
}

// Here the first guess at a root is nearest to overflowing a word.
func TestSquareRootsJustBelow128Bits(t *testing.T) {
	for gap := uint64(0); gap < 1<<17; gap += 1 + gap/64 {
		n := new(big.Int).Lsh(new(big.Int).SetUint64(^gap), 64)
		check(t, []integer.Domain{{}}, "ISqrt", operations["ISqrt"].ours, operations["ISqrt"].want, n, n)
	}
}
