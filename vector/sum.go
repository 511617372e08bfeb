package vector

import (
	"fmt"
	"math"
	"slices"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/roundoff"
	"github.com/numtower/numtower/internal/wide"
)

// SumStepwise adds the elements in order to an accumulator of d's format that starts
// at 0, and rounds after each step, as hardware would. Elements enter with their exact values.
func (d Domain[T]) SumStepwise(x []T) (T, flags.Conditions) {
	acc := accumulator{lanes: &d.params().wide}
	var room [block]float64
	for i := 0; i < len(x); i += block {
		acc.addAll(widen(&room, x[i:]))
	}
	return result(acc.sum, acc.raised, x, nil)
}

// DotStepwise is the [Domain.SumStepwise] of the products x[i]×y[i], each rounded in the
// domain products first. It fails if the lengths differ.
func (d Domain[T]) DotStepwise(x, y []T, products Domain[T]) (T, flags.Conditions, error) {
	if err := checkPair(x, y); err != nil {
		return 0, 0, err
	}
	acc, k := accumulator{lanes: &d.params().wide}, &products.params().wide
	var room [block]float64
	var noiseRoom [block]uint32
	for i := 0; i < len(x); i += block {
		terms := room[:min(block, len(x)-i)]
		if noise := k.draw(&noiseRoom, len(terms)); multiplyExactly(terms, x[i:], y[i:]) {
			acc.raised |= roundWith(k, terms, terms, noise)
		} else {
			for j := range terms {
				z, c := k.mul(float64(x[i+j]), float64(y[i+j]), wordAt(noise, j))
				terms[j], acc.raised = z, acc.raised|c
			}
		}
		acc.addAll(terms)
	}
	z, c := result(acc.sum, acc.raised, x, y)
	return z, c, nil
}

// DotFused is [Domain.DotStepwise] with exact products: each step is one fused multiply-add.
func (d Domain[T]) DotFused(x, y []T) (T, flags.Conditions, error) {
	if err := checkPair(x, y); err != nil {
		return 0, 0, err
	}
	acc := accumulator{lanes: &d.params().wide}
	var room [block]float64
	var noiseRoom [block]uint32
	for i := 0; i < len(x); i += block {
		terms := room[:min(block, len(x)-i)]
		if multiplyExactly(terms, x[i:], y[i:]) {
			acc.addAll(terms)
			continue
		}
		noise := acc.draw(&noiseRoom, len(terms))
		for j := range terms {
			acc.addProduct(float64(x[i+j]), float64(y[i+j]), wordAt(noise, j))
		}
	}
	z, c := result(acc.sum, acc.raised, x, y)
	return z, c, nil
}

func checkPair[T Float](x, y []T) error {
	if len(x) != len(y) {
		return fmt.Errorf("a dot product needs slices of one length, not %d and %d", len(x), len(y))
	}
	return nil
}

// result returns a sum as a T. The processor's NaNs say nothing of their causes,
// so if the sum is one, the operands are searched for those that raise Undefined.
func result[T Float](sum float64, c flags.Conditions, x, y []T) (T, flags.Conditions) {
	if !math.IsNaN(sum) {
		return T(sum), c
	}
	e := elementOf[T]()
	signalling := func(z T) bool { return isNaN(z) && toBits(z)&e.quiet() == 0 }
	for i := 0; i < len(x) && !c.Has(flags.Undefined); i++ {
		if a := x[i]; signalling(a) {
			c |= flags.Undefined
		} else if y != nil {
			if b := y[i]; signalling(b) || isNaN(a*b) && !isNaN(a) && !isNaN(b) {
				c |= flags.Undefined
			}
		}
	}
	return fromBits[T](e.inf | e.quiet()), c
}

var ones = [block]float32(slices.Repeat([]float32{1}, block))

// widen returns up to a block of x as float64s.
func widen[T Float](room *[block]float64, x []T) []float64 {
	terms, done := room[:min(block, len(x))], 0
	if isSingle[T]() {
		done = multiplySIMD(terms, address(x), address(ones[:]))
	}
	for i := done; i < len(terms); i++ {
		terms[i] = float64(x[i])
	}
	return terms
}

// multiplyExactly fills dst with products and reports true, if they are sure to be exact.
func multiplyExactly[T Float](dst []float64, x, y []T) bool {
	x, y = x[:len(dst)], y[:len(dst)]
	if isSingle[T]() {
		for i := multiplySIMD(dst, address(x), address(y)); i < len(dst); i++ {
			dst[i] = float64(x[i]) * float64(y[i])
		}
		return true
	}
	const lastHalf = 1<<27 - 1 // without these, two significands have 52 bits together
	for i := range dst {
		a, b := float64(x[i]), float64(y[i])
		if dst[i] = a * b; (toBits(a)|toBits(b))&lastHalf != 0 || !roundoff.Safe(dst[i]) && a != 0 && b != 0 {
			return false
		}
	}
	return true
}

// roundFloat is round for float64 lanes.
func (k *lanes) roundFloat(z float64, noise uint32) (float64, flags.Conditions) {
	b, c := k.round(math.Float64bits(z), noise)
	return math.Float64frombits(b), c
}

// roundPair rounds z+err, where z is that rounded to the nearest float64, and finite.
func (k *lanes) roundPair(z, err float64, noise uint32) (float64, flags.Conditions) {
	if err == 0 {
		return k.roundFloat(z, noise)
	}
	// Strictly inside the normal range, a last bit can stand for err, and a format
	// that is as long as a float64 needs no second rounding to nearest.
	if b := math.Float64bits(z); k.source == nil && b&^k.sign-k.normal-1 < max(k.span, 2)-2 {
		if k.drop >= 2 {
			return k.roundFloat(math.Float64frombits((b-(signOf(z)^signOf(err)))|1), 0)
		}
		if k.drop == 0 && k.mode == flags.ToNearest {
			return z, flags.Inexact
		}
	}
	high, exp := unpack(z)
	low, lowExp := unpack(err)
	sig, shift := wide.U128{Hi: high}, uint(min(exp-lowExp, 127))
	tail := wide.U128{Hi: low}.Rsh(shift)
	if shift > 64 {
		tail.Lo |= sticky(low << (128 - shift))
	}
	if signOf(z) == signOf(err) {
		sig = sig.Add(tail)
	} else if sig = sig.Sub(tail); int64(sig.Hi) >= 0 {
		sig, exp = sig.Lsh(1), exp-1
	}
	return k.finish(signOf(z), sig, exp, noise)
}

// mul returns x×y, rounded.
func (k *lanes) mul(x, y float64, noise uint32) (float64, flags.Conditions) {
	z, err := roundoff.Product(x, y)
	switch {
	case roundoff.Safe(z):
		return k.roundPair(z, err, noise)
	case x == 0 || y == 0 || !isFinite(x) || !isFinite(y):
		return k.roundFloat(z, noise)
	}
	a, aExp := unpack(x)
	b, bExp := unpack(y)
	sig, exp := wide.Mul64(a, b), aExp+bExp+1
	if int64(sig.Hi) >= 0 {
		sig, exp = sig.Lsh(1), exp-1
	}
	return k.finish(signOf(z), sig, exp, noise)
}
