package reference_test

import (
	"fmt"
	"math/big"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/flags"
	ref "github.com/numtower/numtower/internal/testing/reference"
)

// everyValue lists a small format, with every member of each decimal cohort.
func everyValue(f flags.Format) (all []operand) {
	c := ref.Context{Format: f}
	add := func(x ref.Number) { all = append(all, operand{x, f}, operand{x.Signed(true), f}) }
	add(c.Special(ref.Inf, false))
	add(c.Special(ref.QuietNaN, false))
	limit, last := ref.Pow(f.Radix, int64(f.Precision)).Int64(), int64(f.Emax)
	if f.Clamp || f.Radix == 2 {
		last = c.Etop()
	}
	for exp := c.Etiny(); exp <= last; exp++ {
		for n := range limit {
			x := ref.Number{Coef: big.NewInt(n), Radix: f.Radix, Exp: exp}
			repeated := f.Radix == 2 && exp > c.Etiny() && n < limit/2
			if _, raised := c.Convert(x); raised == 0 && !repeated {
				add(x)
			}
		}
	}
	return all
}

// exhaust checks every value, and the basic operations on every pair. The
// others on two operands are tried on every pair of the smallest formats.
func exhaust[T value[T]](p pair[T], all []operand, more func(a, b operand)) {
	packed := make([]T, len(all))
	for i, a := range all {
		packed[i] = p.pack(a)
	}
	for i, a := range all {
		p.unary(a, packed[i], p.ref.Mode)
		for j, b := range all {
			p.basic(a, b, packed[i], packed[j])
			if len(all) < rounds(50) {
				p.remainders(a, b, packed[i], packed[j])
				p.ordered(a, b, packed[i], packed[j])
				more(a, b)
			}
		}
	}
}

func TestEveryPairOfSmallFormats(t *testing.T) {
	for _, small := range []struct {
		format flags.Format
		values int
		from   int // 0 always runs, 1000 unless the run is short, and 2000 if it is long
	}{
		{flags.Format{Radix: 2, Precision: 2, Emin: -2, Emax: 3}, 32, 0},
		{flags.Format{Radix: 2, Precision: 3, Emin: -2, Emax: 3, NoSubnormals: true}, 54, 1000},
		{flags.Format{Radix: 10, Precision: 1, Emin: -1, Emax: 0}, 44, 0},
		{flags.Format{Radix: 10, Precision: 2, Emin: 0, Emax: 0}, 224, 2000},
		{flags.Format{Radix: 10, Precision: 2, Emin: -1, Emax: 1}, 624, 2000},
		{flags.Format{Radix: 10, Precision: 2, Emin: 0, Emax: 1, NoSubnormals: true, Clamp: true}, 386, 2000},
	} {
		all := everyValue(small.format)
		require.Len(t, all, small.values, "%v", small.format)
		if rounds(1000) < small.from {
			continue
		}
		for _, mode := range flags.Roundings() {
			t.Run(fmt.Sprint(small.format, mode), func(t *testing.T) {
				t.Parallel()
				c := ref.Context{Format: small.format, Mode: mode}
				if c.Radix == 10 {
					p := decimalPair(t, c)
					exhaust(p, all, func(a, b operand) { scales(p, a, b, mode) })
					return
				}
				exhaust(binaryPair(t, c), all, func(a, b operand) {})
				if len(all) < 100 {
					c.Tininess = flags.BeforeRounding
					exhaust(binaryPair(t, c), all, func(a, b operand) {})
				}
			})
		}
	}
}

// Every value is an operand, in every mode. A usual run pairs each with a few others.
func TestEveryPairOfTheNarrowFormats(t *testing.T) {
	for _, narrow := range ref.NarrowFormats() {
		t.Run(narrow.Format.String(), func(t *testing.T) {
			t.Parallel()
			var all []operand
			for code := range 1 << narrow.Bits {
				a := operand{narrow.Value(code), narrow.Format}
				x, err := binaryfloat.FromBits(narrow.Format, []byte{byte(code)})
				require.NoError(t, err)
				equal(t, "FromBits", x.Identical(packFloat(a)), true, code)
				back, err := x.AppendBits(nil)
				require.NoError(t, err)
				require.Equal(t, []byte{byte(code)}, back)
				writesShortest(t, a)
				if a.Kind == ref.Finite {
					equal(t, "ExactString", out(ref.Compare(scan(t, x.ExactString()), asDecimal(a.Number))), out(flags.Equal, 0), a)
				}
				all = append(all, a)
			}
			greatest, _ := ref.Context{Format: narrow.Format}.Largest(false).Rat().Float64()
			require.Equal(t, narrow.Greatest, greatest)

			s := newSource(t)
			for _, mode := range flags.Roundings() {
				p := binaryPair(t, ref.Context{Format: narrow.Format, Mode: mode})
				for _, a := range all {
					partners := all
					if !isLong() && len(all) > 16 {
						partners = []operand{pick(s, all...), pick(s, all...)}
					}
					x := p.pack(a)
					p.unary(a, x, mode)
					for _, b := range partners {
						p.basic(a, b, x, p.pack(b))
					}
				}
			}
		})
	}
}

func TestEveryFMAOfATinyFormat(t *testing.T) {
	f := flags.Format{Radix: 2, Precision: 2, Emin: -1, Emax: 2}
	all := everyValue(f)
	for _, mode := range flags.Roundings()[:min(8, rounds(8))] {
		p := binaryPair(t, ref.Context{Format: f, Mode: mode})
		for _, a := range all {
			for _, b := range all {
				for _, c := range all {
					p.fma(a, b, c)
				}
			}
		}
	}
}
