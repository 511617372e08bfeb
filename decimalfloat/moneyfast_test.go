package decimalfloat

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"strconv"
	"strings"
	"testing"
	"unsafe"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/wide"
)

// Go keeps a struct in registers only if it has up to four fields and four words.
func TestAChainIsAsSmallAsADecimal(t *testing.T) {
	require.Equal(t, unsafe.Sizeof(Decimal{}), unsafe.Sizeof(Chain{}))
	require.LessOrEqual(t, reflect.TypeFor[Chain]().NumField(), 4)
}

func TestAChainStaysInItsDomain(t *testing.T) {
	domain := reflect.ValueOf(Domain{})
	for i := range domain.NumMethod() {
		if method := domain.Method(i); strings.HasPrefix(domain.Type().Method(i).Name, "With") {
			d := method.Call([]reflect.Value{reflect.Zero(method.Type().In(0))})[0].Interface().(Domain)
			require.Same(t, d.params(), d.Chain(New(1, 0)).Add(New(1, 0)).Round(1, 0).domain().p, domain.Type().Method(i).Name)
		}
	}
}

// moneyOperand lies near the bounds of the fast paths for amounts, and often has the scale of like.
func moneyOperand(r *rand.Rand, like Decimal) Decimal {
	v := inlineOperand(r).value()
	switch r.IntN(8) {
	case 0:
		v.Sig = wide.U128{Lo: 1}.Lsh([...]uint{53, 62, 63, 64, 126, 127, 128}[r.IntN(7)]).Add64(r.Uint64N(3)).Sub(wide.U128{Lo: 1})
	case 1, 2, 3:
		v.Sig = wide.U128{Lo: r.Uint64() >> r.UintN(65)}
	case 4:
		v.Sig = like.value().Sig
	}
	x := inline(v.Sig, v.Head)
	switch n := r.IntN(32); {
	case n == 0:
		return MustParse([...]string{"Inf", "-Inf", "NaN", "sNaN7", "-0.00", "0E+5", "-1234567890123456789012345678901234567890.12"}[r.IntN(7)])
	case n < 3:
		return inline(v.Sig, v.Head&rep.Negative|rep.AtExp([...]int64{250, -250, 290, -330, 6111, 6140, -6180}[r.IntN(7)]))
	case n < 20:
		return inline(v.Sig, v.Head&rep.Negative|rep.AtExp(int64(like.Exponent())))
	}
	return x
}

// moneyCalls returns the results of every call that has a fast path for amounts.
func moneyCalls(x, y, z Decimal, places int, mode flags.Rounding) (results [][2]any) {
	keep := func(a, b any) { results = append(results, [2]any{a, b}) }
	narrow, _ := NewDomain(flags.Decimal32(), mode&7)
	for _, c := range []Chain{x.Chain(), narrow.Chain(x)} {
		keep(c.Add(y).Result())
		keep(c.Sub(y).Result())
		keep(c.Mul(y).Result())
		keep(c.QuoRound(y, places, mode).Result())
		keep(c.Round(places, mode).Mul(y).Add(z).Result())
	}
	keep(narrow.QuoRound(x, y, places, mode))
	keep(narrow.RoundToIncrement(x, y, mode))
	keep(Sum(x, y, z, y))
	keep(x.Int64())
	keep(x.Uint64())
	keep(x.IsInteger(), x.String())
	keep(x.AppendText([]byte("x=")))
	keep(x.Value())
	keep(fmt.Sprintf("%v %.2v %+f % f %#.0[1]f %9[1]f %[1]e", x, x, x, x), fmt.Sprintf("%f %.*f", x, max(places/3, 0), x))
	f, exact := x.Float64()
	keep(math.Float64bits(f), exact)
	return results
}

func TestMoneyFastPathsAgreeWithGeneral(t *testing.T) {
	r := rand.New(rand.NewPCG(15, 2))
	for range 5000 {
		x := moneyOperand(r, New(1999, -2))
		y, z, places, mode := moneyOperand(r, x), moneyOperand(r, x), r.IntN(30)-5, flags.Rounding(r.IntN(9))
		got := moneyCalls(x, y, z, places, mode)
		var want [][2]any
		fastpath.Without(func() { want = moneyCalls(x, y, z, places, mode) })
		if !reflect.DeepEqual(want, got) {
			require.Equal(t, fmt.Sprint(want), fmt.Sprint(got), "%v %v %v %d %v", x, y, z, places, mode)
			t.Fatalf("results of %v, %v and %v are stored differently", x, y, z)
		}
	}
}

func TestMoneyBounds(t *testing.T) {
	// The high word of 1844674407370955162×10 is 1, as the divisor is.
	q, _ := Domain{}.QuoRound(New(1844674407370955162, 0), New(1, 0), 1, flags.ToZero)
	require.Equal(t, "1844674407370955162.0", q.String())
	for _, operands := range [][2]Decimal{{MustParse("NaN7"), New(-1, 0)}, {New(1, 0), MustParse("NaN7")}} {
		z, raised := Domain{}.RoundToIncrement(operands[0], operands[1], flags.ToZero)
		require.True(t, z.String() == "NaN7" && raised == 0, operands)
	}
	require.NotPanics(t, func() { New(1, 0).Format(nil, 'f') })
}

// A chain's own steps must be those of its domain, at the ends of the range too.
func TestChainStepsAreTheDomains(t *testing.T) {
	r, narrow := rand.New(rand.NewPCG(15, 3)), Domain{}
	far := func(x Decimal) Decimal {
		return inline(x.value().Sig, rep.AtExp([...]int64{1<<31 - 1, -1 << 31, -1 << 30, 1 - 1<<30, 1}[r.IntN(5)]))
	}
	for i := range 3000 {
		x := moneyOperand(r, New(1999, -2))
		y := moneyOperand(r, x)
		if i%8 == 0 {
			x, y = far(x), far(y)
		}
		for d, c := range map[Domain]Chain{exactSums: x.Chain(), narrow: narrow.Chain(x)} {
			same := func(step Chain) func(Decimal, flags.Conditions) {
				return func(want Decimal, raised flags.Conditions) {
					got, err := step.Result()
					if x.IsNaN() || want.IsNaN() || raised > flags.Inexact {
						require.True(t, err != nil && got.Identical(d.NaN()), "%v, %v", x, y)
					} else {
						require.True(t, err == nil && got.Identical(want), "%v, %v: %v, want %v", x, y, got, want)
					}
				}
			}
			same(c.Add(y))(d.Add(x, y))
			same(c.Mul(y))(d.Mul(x, y))
			same(c.Quo(y))(d.Quo(x, y))
			same(c.Round(2, flags.ToPositive))(d.Round(x, 2, flags.ToPositive))
		}
	}
	_, raised := narrow.QuoRound(New(1, math.MinInt32), New(1, 0), 1<<31-1, flags.ToZero)
	require.Equal(t, flags.Inexact, raised)
	_, raised = narrow.QuoRound(New(1, math.MaxInt32), New(1, 0), math.MinInt32, flags.ToZero)
	require.Equal(t, flags.SizeLimit, raised)
}

func TestFromFloat64ShortestIsWhatStrconvPrints(t *testing.T) {
	r := rand.New(rand.NewPCG(15, 4))
	for range 20_000 {
		f, _ := New(r.Int64()>>r.IntN(64)*(1-2*r.Int64N(2)), 20-r.Int32N(45)).Float64()
		switch r.IntN(8) {
		case 0:
			f = math.Float64frombits(r.Uint64())
		case 1:
			f = math.Nextafter(f, 0)
		case 2:
			f = [...]float64{math.Inf(1), math.Inf(-1), math.NaN(), math.Copysign(0, -1), 1e34, 1e33, 1e14}[r.IntN(7)]
		}
		layout := byte('e')
		if size := math.Abs(f); 1 <= size && size < 1e34 {
			layout = 'f'
		}
		if want, got := MustParse(strconv.FormatFloat(f, layout, -1, 64)), FromFloat64Shortest(f); !got.Identical(want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	}
}
