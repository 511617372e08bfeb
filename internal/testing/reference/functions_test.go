package reference_test

import (
	"reflect"
	"strings"
	"testing"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	ref "github.com/numtower/numtower/internal/testing/reference"
)

// The reference has no functions, and MPFR no narrow formats. But a result that was
// rounded to odd in a much wider format, which the tests against MPFR cover, rounds as
// the exact one does. That holds every stage to the ends of the narrow ranges, and to
// saturation, flushing and stochastic rounding.

func widerThan(c ref.Context) ref.Context {
	f := flags.Format{Radix: c.Radix, Precision: c.Precision + 36, Emin: c.Emin - 99, Emax: c.Emax + 9}
	return ref.Context{Format: f, Mode: flags.ToReround}
}

func unpacked(x soft.Num) ref.Number {
	kind := [...]ref.Kind{soft.Finite: ref.Finite, soft.Inf: ref.Inf, soft.SNaN: ref.SignalingNaN, soft.QNaN: ref.QuietNaN}[x.Class]
	return ref.Number{Kind: kind, Neg: x.Neg, Coef: x.Signed(false).BigInt(), Radix: int(x.Radix), Exp: x.Exp}
}

// function calls one method that takes up to two numbers, or a number and a count.
func (p pair[T]) function(s source, wide pair[T], unpack func(T) soft.Num) {
	own, wider := reflect.ValueOf(p.lib), reflect.ValueOf(wide.lib)
	i := s.IntN(own.NumMethod())
	name, method := own.Type().Method(i).Name, own.Method(i).Type()
	const others = " Add Sub FMA QuoInt Div NextUp NextDown NextToward Quantize Quantum Reduce " // they depend on the mode or the format in other ways
	if method.NumOut() != 2 || method.Out(0) != reflect.TypeFor[T]() || method.Out(1) != reflect.TypeFor[flags.Conditions]() ||
		strings.Contains(others, " "+name+" ") {
		return
	}
	var args []reflect.Value
	var shown []any
	for j := range method.NumIn() {
		switch a, n := s.value(p.ref.Format), s.around(0, 6); method.In(j) {
		case reflect.TypeFor[T]():
			args, shown = append(args, reflect.ValueOf(p.pack(a))), append(shown, a)
		case reflect.TypeFor[int64]():
			args, shown = append(args, reflect.ValueOf(n)), append(shown, n)
		default:
			return
		}
	}
	call := func(domain reflect.Value) outcome[T] {
		results := domain.Method(i).Call(args)
		return out(results[0].Interface().(T), results[1].Interface().(flags.Conditions))
	}
	got, near := call(own), call(wider)
	want := out(p.ref.Convert(unpacked(unpack(near.value))))
	want.raised |= near.raised & (flags.Undefined | flags.ZeroDivisor)
	if z := unpacked(unpack(got.value)); p.ref.Radix == 10 && z.Kind == ref.Finite {
		// The scale of an exact decimal is its own test's business.
		if order, _ := ref.Compare(z, want.value); order == flags.Equal {
			want.value = z.Signed(want.value.Neg)
		}
	}
	if !want.value.IsNaN() || !got.value.IsNaN() || got.raised != want.raised {
		p.same(name, got, want, shown...)
	}
}

func TestFunctionsRoundAsOperationsDo(t *testing.T) {
	s := newSource(t)
	for range rounds(1500) {
		f := pick(s, flags.Binary16(), flags.TF32(), flags.Binary32(), flags.Binary64(), flags.Binary80(), flags.Decimal32())
		if !s.oneIn(3) {
			f = pick(s, ref.NarrowFormats()...).Format
		}
		if c := s.context(f); f.Radix == 2 {
			own, wide := binaryPair(t, c), binaryPair(t, widerThan(c))
			for range 8 {
				own.function(s, wide, func(x binaryfloat.Float) soft.Num { return rep.Float(x).Unpack() })
			}
		} else {
			own, wide := decimalPair(t, c), decimalPair(t, widerThan(c))
			for range 8 {
				own.function(s, wide, func(x decimalfloat.Decimal) soft.Num { return rep.Decimal(x).Unpack() })
			}
		}
	}
}
