package vector

import (
	"fmt"
	"math/rand/v2"
	"unsafe"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/soft"
)

// Float is the type of an element.
type Float interface{ ~float32 | ~float64 }

// A Domain is a binary format that T holds, with a way of rounding to it. It is
// immutable and one word long. The zero Domain is T's own format, rounded to nearest.
type Domain[T Float] struct{ p *params }

type params struct {
	rule
	own   lanes // for the elements
	wide  lanes // for products and sums, which are made in float64
	codec *codec

	saturating *lanes // own, for MX blocks
}

var binary32, binary64 = defaultParams[float32](), defaultParams[float64]()

func defaultParams[T Float]() *params {
	f := elementOf[T]().format
	return newDomain[T](rule{Format: f}, newCodec(f)).p
}

func (d Domain[T]) params() *params {
	switch {
	case d.p != nil:
		return d.p
	case isSingle[T]():
		return binary32
	}
	return binary64
}

// NewDomain returns the domain of a binary format of which every value is a T.
// It detects tininess after rounding.
func NewDomain[T Float](f flags.Format, mode flags.Rounding) (Domain[T], error) {
	if _, err := soft.NewEnv(2, f, mode); err != nil {
		return Domain[T]{}, err
	}
	if own := elementOf[T]().format; f.Precision > own.Precision || f.Emax > own.Emax || f.Emin-f.Precision < own.Emin-own.Precision {
		return Domain[T]{}, fmt.Errorf("a %T does not hold every value of %v", T(0), f)
	}
	return newDomain[T](rule{Format: f, mode: mode}, newCodec(f)), nil
}

func newDomain[T Float](r rule, c *codec) Domain[T] {
	r.greatest = greatestOf(r.Format)
	p := &params{rule: r, codec: c}
	p.own.init(&p.rule, elementOf[T]())
	p.wide.init(&p.rule, &double)
	if p.saturating = &p.own; !r.saturate && p.checkMX() == nil {
		r.saturate, p.saturating = true, new(lanes)
		p.saturating.init(&r, elementOf[T]())
	}
	return Domain[T]{p}
}

func (d Domain[T]) with(change func(*rule)) Domain[T] {
	p := d.params()
	r := p.rule
	change(&r)
	return newDomain[T](r, p.codec)
}

// WithRounding returns d with another rounding mode, and no longer stochastic.
// A mode that is not among the eight leaves d as it is.
func (d Domain[T]) WithRounding(mode flags.Rounding) Domain[T] {
	if !round.Valid(mode) {
		return d
	}
	return d.with(func(r *rule) { r.mode, r.source = mode, nil })
}

// WithTininess returns d with another rule for underflow.
func (d Domain[T]) WithTininess(t flags.Tininess) Domain[T] {
	return d.with(func(r *rule) { r.tininess = t })
}

// WithSaturation returns d with or without saturation, which makes a result that
// overflows the greatest finite value of its sign. An infinite element does not overflow.
func (d Domain[T]) WithSaturation(on bool) Domain[T] {
	return d.with(func(r *rule) { r.saturate = on })
}

// WithFlush returns d with or without flushing, which makes a tiny result, exact
// or not, a zero of its sign, and raises Underflow and Inexact.
func (d Domain[T]) WithFlush(on bool) Domain[T] {
	return d.with(func(r *rule) { r.flush = on })
}

// WithStochastic returns d rounding away from zero with a probability equal to the
// discarded fraction, taken to 32 bits. Its mode, which still gives overflows and the
// signs of zeros, is ToNearest. A nil source leaves d as it is.
//
// A call draws one number for each group of up to 64 roundings, and hashes it into 32
// bits for each of them. The domain is safe for concurrent use only if the source is.
func (d Domain[T]) WithStochastic(source rand.Source) Domain[T] {
	if source == nil {
		return d
	}
	return d.with(func(r *rule) { r.mode, r.source = flags.ToNearest, source })
}

// Format returns the format of d's results.
func (d Domain[T]) Format() flags.Format { return d.params().Format }

// Rounding returns d's rounding mode.
func (d Domain[T]) Rounding() flags.Rounding { return d.params().mode }

// resize returns dst with n elements, or a new slice if it has no room for them.
func resize[E any](dst []E, n int) []E {
	if cap(dst) < n {
		return make([]E, n)
	}
	return dst[:n]
}

func address[E any](x []E) unsafe.Pointer { return unsafe.Pointer(unsafe.SliceData(x)) }
