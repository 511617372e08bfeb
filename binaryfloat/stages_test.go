package binaryfloat

import (
	"math"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
	"github.com/numtower/numtower/internal/testing/allocs"
)

// A staged function is called with two operands, of which it may ignore y or take it as a count.
type staged struct {
	f      elem.Func
	counts bool
	call   func(d Domain, x, y Float) (Float, flags.Conditions)
}

// stagedFunctions returns the methods of the functions that have operands.
func stagedFunctions(t *testing.T) (all []staged) {
	methods, domain := map[string]reflect.Value{}, reflect.TypeFor[Domain]()
	for i := range domain.NumMethod() {
		methods[strings.ToLower(domain.Method(i).Name)] = domain.Method(i).Func
	}
	for f := range elem.Funcs {
		switch m := methods[f.String()].Interface().(type) {
		case func(Domain, Float) (Float, flags.Conditions):
			all = append(all, staged{f, false, func(d Domain, x, _ Float) (Float, flags.Conditions) { return m(d, x) }})
		case func(Domain, Float, Float) (Float, flags.Conditions):
			all = append(all, staged{f, false, m})
		case func(Domain, Float, int64) (Float, flags.Conditions):
			all = append(all, staged{f, true, func(d Domain, x, y Float) (Float, flags.Conditions) { return m(d, x, int64(y.narrow())) }})
		default:
			require.Zero(t, f.Arity(), f)
		}
	}
	return all
}

// stagedDomains returns formats on both sides of every limit of the stages.
func stagedDomains(t *testing.T) (domains []Domain) {
	for _, f := range []flags.Format{
		flags.Binary64(), flags.Binary32(), flags.Binary16(), flags.BFloat16(), flags.Binary128(),
		flags.Float8E4M3FN(), flags.Float8E5M2FNUZ(), flags.Float6E2M3FN(), flags.Float4E2M1FN(),
		{Radix: 2, Precision: 2, Emin: -2, Emax: 3},
		{Radix: 2, Precision: 12, Emin: 1, Emax: 9, NoSubnormals: true},
		{Radix: 2, Precision: 53, Emin: -2000, Emax: 2000},
		{Radix: 2, Precision: 54, Emin: -1022, Emax: 1023},
	} {
		d, err := NewDomain(f, flags.ToNearest)
		require.NoError(t, err)
		domains = append(domains, d)
	}
	return domains
}

func TestStagesAgreeWithTheGeneralPath(t *testing.T) {
	r, domains := rand.New(rand.NewPCG(4, 64)), stagedDomains(t)
	operand := func(d Domain) Float {
		f, sign := d.Format(), float64(1-2*r.IntN(2))
		edge := float64([]int{f.Emin, f.Emax + 1}[r.IntN(2)])
		values := []float64{
			sign * 10 * r.Float64(), sign * float64(r.IntN(40)) / 4, math.Ldexp(sign*r.Float64(), r.IntN(140)-70),
			1 + math.Ldexp(sign*r.Float64(), -r.IntN(53)), math.Float64frombits(r.Uint64()), sign * math.Inf(1), math.NaN(),
			edge*math.Ln2 + math.Ldexp(sign, -r.IntN(f.Precision+2)), math.Ldexp(sign, int(edge)),
		}
		if r.IntN(3) == 0 {
			d = domains[r.IntN(len(domains))]
		}
		x, _ := d.Convert(FromFloat64(values[r.IntN(len(values))]))
		switch r.IntN(8) {
		case 0: // every bit of the format
			x, _ = d.NextUp(x)
		case 1: // past the range of a float64
			x, _ = d.ScaleB(x, int64(sign)*(1020+r.Int64N(8)))
		}
		return x
	}
	n, functions := 700, stagedFunctions(t)
	if testing.Short() {
		n /= 20
	}
	for range n {
		d := domains[r.IntN(len(domains))].WithRounding(flags.Rounding(r.IntN(8))).WithTininess(flags.Tininess(r.IntN(2)))
		x, y := operand(d), operand(d)
		for _, s := range functions {
			y := y
			if s.counts {
				y = FromFloat64(float64(r.IntN(41) - 20))
			}
			got, gotC := s.call(d, x, y)
			want, wantC := d.pack(elem.General(d.env(), s.f, x.num(), y.num()))
			if !got.Identical(want) || gotC != wantC {
				t.Fatalf("%v(%v, %v) in %v, %v: got %v %v, want %v %v", s.f, x, y, d.Format(), d.Rounding(), got, gotC, want, wantC)
			}
		}
	}
}

func TestStagesDoNotAllocate(t *testing.T) {
	for _, d := range stagedDomains(t)[:4] {
		for _, v := range []float64{0.3, 1.7, 0.25, 1, 2, 8} {
			x, _ := d.Convert(FromFloat64(v))
			y, _ := d.Convert(FromFloat64(3))
			for _, s := range stagedFunctions(t) {
				assert.Zero(t, allocs.PerRun(3, func() { s.call(d, x, y) }), "%v(%v) in %v", s.f, x, d.Format())
			}
		}
	}
}
