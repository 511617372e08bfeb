package number_test

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/testing/sample"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// These tests find the methods of Context by reflection, and hold what each does with
// the fast paths on to what it does with them off: value, error, conditions and
// random draws.

// edgeTexts stand on both sides of every test that a shortcut makes.
const edgeTexts = `
	0 1 -1 2 3 -7 63 64 127 -128 3037000500 9007199254740992 9007199254740993 -9007199254740993
	9223372036854775807 -9223372036854775808 18446744073709551618 1361129467683753853853498429727072845825
	1r3 -7r2 1r18446744073709551616
	0.0 -0.0 1.0 -1.5 2.5 0.1 0x1p-53 0x1p53 0x1.fffffffffffffp61 0x1p63 1.7976931348623157e308 -0x1.8p971 -0x1.fffffffffffffp1022
	1.0e16 1.0e-160 1.0e-323 1.0Inf -1.0Inf 1.5NaN 1.25NaN 0f0.1 -0f0.0 0f1.5NaN
	0d0 -0d0.0 0d0E-99999999 0d1.00 -0d2.5 0d19.99 0d7E+40 0d3.0370E+9 0d9999999999999999999999999999999999
	0d1361129467683753853853498429727072845825E-2 0d1E+2147483647 0d1E-6176 0d1.0Inf 0d1.25NaN7`

// edges returns the operands of edgeTexts, and some of the binary format f.
func edges(t *testing.T, f flags.Format) (all []number.Number) {
	for _, text := range strings.Fields(edgeTexts) {
		all = append(all, read(t, text))
	}
	if r := rand.New(rand.NewPCG(13, 0)); f != flags.Binary64() {
		for _, text := range []string{"-0.0", "0d0.1", "-3", "1.0Inf"} {
			all = append(all, number.Number(sample.In(r, rep.Number(read(t, text)), f)))
		}
		unnamed := flags.Format{Radix: 2, Precision: 70, Emin: -99, Emax: 99}
		all = append(all, number.Number(sample.In(r, rep.Number(read(t, "0d0.1")), unnamed)))
	}
	return all
}

// variations are applied to every named profile.
var variations = []string{
	"", "bounded=true", "bounded=true min_integer=-128 max_integer=127", "bounded=true min_integer=0 max_integer=18446744073709551615",
	"mixed_arithmetic=exact prefer_rationals=true", "float_inexact=error mixed_comparison=error", "decimal_exact=true decimal_scale=reduce",
	"float_overflow=saturate float_underflow=flush float_text=exact", "stochastic", "digits=5",
}

// twins are a context with its fast paths and one without.
type twins struct {
	spec                string
	on, off             [8]*number.Context // by mode
	raisedOn, raisedOff flags.Conditions
	sourceOn, sourceOff rand.PCG
}

func newTwins(t *testing.T, spec string, recording bool) *twins {
	w := &twins{spec: spec}
	settings, mp := strings.CutSuffix(spec, "digits=5")
	settings, stochastic := strings.CutSuffix(settings, "stochastic")
	build := func(raised *flags.Conditions, source rand.Source) (all [8]*number.Context) {
		ctx := newContext(t, settings+" max_number_bits=4096 max_work=200000")
		if mp {
			var err error
			ctx, err = ctx.WithDigits(number.FromInt64(5))
			require.NoError(t, err)
		}
		if recording {
			ctx = ctx.Recording(raised)
		}
		for mode := range all {
			if all[mode] = ctx.WithRounding(flags.Rounding(mode)); stochastic {
				all[mode] = all[mode].WithStochastic(source)
			}
		}
		return all
	}
	w.on = build(&w.raisedOn, &w.sourceOn)
	fastpath.Without(func() { w.off = build(&w.raisedOff, &w.sourceOff) })
	return w
}

// A method is one of Context's, with arguments made from three numbers.
type method struct {
	name       string
	arity      int
	elementary bool
	reflective bool // call allocates
	call       call
}

type outcome struct {
	z     number.Number
	other string // any result that is no Number
	err   error
}

// methods returns those of Context that compute. The others return a Context.
func methods(t *testing.T) (all []method) {
	typ := reflect.TypeFor[*number.Context]()
	for i := range typ.NumMethod() {
		m := typ.Method(i)
		if m.Type.NumOut() > 0 && m.Type.Out(0) == typ || m.Name == "Profile" || m.Name == "Begin" || m.Name == "Spend" {
			continue
		}
		one := method{name: m.Name, arity: m.Type.NumIn() - 1, call: directCall(m)}
		if one.call == nil {
			one.call, one.reflective = reflectiveCall(t, m), true
		}
		for f := range elem.Funcs {
			one.elementary = one.elementary || strings.EqualFold(f.String(), strings.TrimSuffix(m.Name, "Float")) && m.Name != "Pow" && m.Name != "Sqrt"
		}
		all = append(all, one)
	}
	return all
}

type call = func(c *number.Context, x, y, z number.Number) outcome

// directCall spares the usual shapes the cost of reflection.
func directCall(m reflect.Method) call {
	of := func(z number.Number, err error) outcome { return outcome{z: z, err: err} }
	switch f := m.Func.Interface().(type) {
	case func(*number.Context) (number.Number, error):
		return func(c *number.Context, _, _, _ number.Number) outcome { return of(f(c)) }
	case func(*number.Context, number.Number) (number.Number, error):
		return func(c *number.Context, x, _, _ number.Number) outcome { return of(f(c, x)) }
	case operation:
		return func(c *number.Context, x, y, _ number.Number) outcome { return of(f(c, x, y)) }
	case func(*number.Context, number.Number, number.Number, number.Number) (number.Number, error):
		return func(c *number.Context, x, y, z number.Number) outcome { return of(f(c, x, y, z)) }
	}
	return nil
}

func reflectiveCall(t *testing.T, m reflect.Method) call {
	return func(c *number.Context, x, y, z number.Number) (o outcome) {
		args, numbers := []reflect.Value{reflect.ValueOf(c)}, []number.Number{x, y, z}
		for i := 1; i < m.Type.NumIn(); i++ {
			args = append(args, argument(t, m.Type.In(i), numbers[(i-1)%3]))
		}
		for _, result := range m.Func.Call(args) {
			switch result := result.Interface().(type) {
			case number.Number:
				o.z = result
			case error:
				o.err = result
			default:
				o.other += fmt.Sprint(result)
			}
		}
		return o
	}
}

// argument makes an argument of any type from x.
func argument(t *testing.T, typ reflect.Type, x number.Number) reflect.Value {
	n, _ := x.Int64()
	arg := reflect.New(typ).Elem()
	switch p := arg.Addr().Interface().(type) {
	case *number.Number:
		*p = x
	case *string:
		*p = x.Canonical()
	case **big.Rat:
		*p = big.NewRat(n, 3)
	case *int:
		*p = int(n % 40)
	case *flags.Rounding:
		*p = flags.Rounding(n & 7)
	case *flags.Comparison:
		*p = flags.Comparison(uint64(n) % 3)
	default:
		require.Contains(t, []reflect.Kind{reflect.Struct, reflect.Slice}, typ.Kind(), "say how to make a %v", typ)
	}
	return arg
}

func (o outcome) String() string { return fmt.Sprint(o.z.Canonical(), " ", o.other, " ", o.err) }

func (w *twins) check(t *testing.T, mode flags.Rounding, m method, x, y, z number.Number) {
	w.raisedOn, w.raisedOff, w.sourceOff = 0, 0, w.sourceOn
	got := m.call(w.on[mode], x, y, z)
	var want outcome
	fastpath.Without(func() { want = m.call(w.off[mode], x, y, z) })
	if (m.elementary || strings.HasPrefix(m.name, "Pow")) && errors.Is(want.err, number.ErrResource) {
		return // a first stage needs less room than the engine
	}
	malformed := rep.Number(got.z).Check()
	if malformed != nil || !got.z.Identical(want.z) || got.other != want.other || w.raisedOn != w.raisedOff || w.sourceOn != w.sourceOff ||
		!sameFault(got.err, want.err) {
		t.Fatalf("%s %v: %s%v is %v %v, and without the fast paths %v %v (%v)",
			w.spec, mode, m.name, []number.Number{x, y, z}[:min(m.arity, 3)], got, w.raisedOn, want, w.raisedOff, malformed)
	}
}

func sameFault(a, b error) bool { return a == nil && b == nil || messageOf(a) == messageOf(b) }

func messageOf(err error) string {
	if e, ok := err.(*number.Error); ok { //nolint:errorlint // a Context wraps none
		return e.Message
	}
	return fmt.Sprint(err)
}

// edgeSpecs switch each shortcut on and off.
var edgeSpecs = []string{
	"default", "iso", "finance", "jekejeke decimal_scale=reduce", "binary128 digits=5", "default stochastic",
	"binary32 bounded=true min_integer=-128 max_integer=127",
	"default prefer_rationals=true float_text=exact mixed_comparison=inexact decimal_precision=5 bounded=true min_integer=0",
	"binary32 float_inexact=error float_specials=infinity float_undefined=error",
	"tf32",
}

func TestShortcutsAtTheirEdges(t *testing.T) {
	specs := edgeSpecs
	if testing.Short() {
		specs = specs[:1]
	}
	all := slices.DeleteFunc(methods(t), func(m method) bool { return m.elementary })
	for _, spec := range specs {
		w := newTwins(t, spec, true)
		operands := edges(t, w.on[0].Profile().Binary)
		for _, m := range all {
			for _, x := range operands {
				for _, y := range operands {
					if strings.HasPrefix(m.name, "Pow") && y.Kind() != number.Integer {
						continue // the general engine's
					}
					if w.check(t, flags.ToNearest, m, x, y, x); m.arity < 2 {
						break
					}
				}
			}
		}
	}
}

func TestFastPathsInEveryContext(t *testing.T) {
	r, all, rounds := rand.New(rand.NewPCG(13, 1)), methods(t), 1
	if os.Getenv("NUMTOWER_LONG") != "" {
		rounds = 8
	}
	for _, name := range flags.ProfileNames() {
		p, err := flags.Named(name)
		require.NoError(t, err)
		pool := edges(t, p.Binary)
		for _, variation := range variations[:1+trials(len(variations)-1)] {
			w := newTwins(t, name+" "+variation, r.IntN(4) > 0)
			for _, mode := range flags.Roundings() {
				for _, m := range slices.Repeat(all, rounds) {
					// The general engine is slow, and has tests of its own.
					if r.IntN(2) == 0 && (!m.elementary || r.IntN(8) == 0) {
						x, y, z := randomOperands(r, p, pool)
						w.check(t, mode, m, x, y, z)
					}
				}
			}
		}
	}
}

func TestShortcutsOfReading(t *testing.T) {
	texts := strings.Fields(`- -- -a 1- 1. 1.e5 1.5. 1.5e 1.5e+ 1e5 1E+5 1:5 1.:5 1/5 .5 -.5 +1.5 007 -0 1_0.5 1.5_0 1.0Inf 1.5NaN 0x1.8p0 0'9 0d1_0.5 0d1. 0f1.:
		128 -129 0.0 -0.0 0f0.0 0d0.00 1.0e400 1.0e-400 0f1.0e39 0f1.0e-46 0f1.0e-40 1.0e6145 1e6145 1.0e-6177 1.0e99999999999 0d1E+4294967296 0d1E-4294967296 1e-4294967296
		1.23456789 123456789e-8 1.00000000000000000000000000000000000001 0d18446744073709551616.5 0d1844674407.3709551616 9007199254740993.0 9007199254740993e0`)
	texts = append(texts, "", "1.5 ", " 1.5")
	r, none := rand.New(rand.NewPCG(13, 2)), number.Number{}
	for range trials(200) {
		texts = append(texts, fmt.Sprintf("%s%d.%de%d", []string{"", "-", "0f", "-0d"}[r.IntN(4)], r.Uint64()>>r.IntN(64), r.Uint32()>>r.IntN(32), r.IntN(90)-45))
	}
	for _, spec := range append([]string{"decimal32 decimal_exact=true", "binary256", "float8_e4m3fn", "binary32 float_underflow=flush", "iso_decimal"}, edgeSpecs...) {
		w := newTwins(t, spec, true)
		for _, text := range texts {
			read := func(c *number.Context, _, _, _ number.Number) outcome {
				z, err := c.Parse(text)
				return outcome{z: z, err: err}
			}
			w.check(t, flags.Rounding(r.IntN(8)), method{name: "Parse of " + text, call: read}, none, none, none)
		}
		handMade := func(c *number.Context, _, _, _ number.Number) outcome {
			z, err := c.FromLiteral(syntax.Literal{Kind: syntax.Float, Base: 10, Char: true, Code: 'a', Whole: "1"})
			return outcome{z: z, err: err}
		}
		w.check(t, flags.ToNearest, method{name: "FromLiteral", call: handMade}, none, none, none)
	}
}

// randomOperands returns three numbers, which as often as not are of one kind and format.
func randomOperands(r *rand.Rand, p flags.Profile, pool []number.Number) (x, y, z number.Number) {
	formats := [...]flags.Format{p.Binary, p.Binary, p.Decimal, flags.Binary64(), flags.Binary32()}
	choice := r.IntN(len(formats) + 3)
	next := func() number.Number {
		if r.IntN(4) == 0 {
			choice = r.IntN(len(formats) + 3)
		}
		switch {
		case choice == len(formats):
			return pool[r.IntN(len(pool))]
		case choice > len(formats):
			return number.Number(sample.Int(r, 66))
		case r.IntN(3) == 0:
			return number.Number(sample.Float(r, formats[choice]))
		}
		short := number.FromFloat64(float64(r.IntN(4001)-2000) / float64(1+r.IntN(16)))
		return number.Number(sample.In(r, rep.Number(short), formats[choice]))
	}
	return next(), next(), next()
}
