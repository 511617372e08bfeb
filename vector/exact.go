package vector

import (
	"math"
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/wide"
)

// Sum returns the sum of the elements, rounded once, so their order does not
// matter and nothing overflows on the way. It is 0 if there are none. A NaN that
// comes of a sum or a dot product has neither sign nor payload.
func (d Domain[T]) Sum(x []T) (T, flags.Conditions) {
	var sum exactSum
	var room [block]float64
	for i := 0; i < len(x); i += block {
		sum.add(widen(&room, x[i:])...)
		sum.carryAfter(i)
	}
	return d.finishExact(&sum, x, nil)
}

// Dot is the [Domain.Sum] of the exact products x[i]×y[i]. It fails if
// the lengths differ.
func (d Domain[T]) Dot(x, y []T) (T, flags.Conditions, error) {
	if err := checkPair(x, y); err != nil {
		return 0, 0, err
	}
	var sum exactSum
	var room [block]float64
	for i := 0; i < len(x); i += block {
		if terms := room[:min(block, len(x)-i)]; multiplyExactly(terms, x[i:], y[i:]) {
			sum.add(terms...)
		} else {
			for j := range terms {
				sum.addProduct(float64(x[i+j]), float64(y[i+j]))
			}
		}
		sum.carryAfter(i)
	}
	z, c := d.finishExact(&sum, x, y)
	return z, c, nil
}

func (d Domain[T]) finishExact(sum *exactSum, x, y []T) (T, flags.Conditions) {
	k := &d.params().wide
	var noise uint32
	if k.source != nil {
		noise = noiseWord(k.source.Uint64(), 0)
	}
	z, c := sum.round(k, noise)
	return result(z, c, x, y)
}

const (
	limbBits      = 32
	limbMask      = 1<<limbBits - 1
	leastExp      = -2 * 1074 // of a bit of a product
	termsPerCarry = 1 << 20   // each adds less than 2^33 to a limb
)

// An exactSum is Kulisch's accumulator: a fixed-point number that is long enough
// for any sum of products of float64s. Its limbs have room to put off carries.
type exactSum struct {
	limbs    [(2*1024-leastExp+64)/limbBits + 2]int64
	signs    uint8   // of the terms: 1 for plus, 2 for minus
	infinite [2]bool // by sign
	hasNaN   bool
}

// split returns z as an integer times 2^(at-1074).
func split(z float64) (sig uint64, at uint) {
	b := math.Float64bits(z) &^ (1 << 63)
	at = uint(max(b>>52, 1) - 1)
	return b - uint64(at)<<52, at
}

func (s *exactSum) add(terms ...float64) {
	for _, z := range terms {
		if sig, at := split(z); isFinite(z) {
			s.addAt(signOf(z), sig, at+1074)
		} else {
			s.addSpecial(z)
		}
	}
}

func (s *exactSum) addProduct(x, y float64) {
	if !isFinite(x) || !isFinite(y) {
		s.addSpecial(x * y)
		return
	}
	a, aAt := split(x)
	b, bAt := split(y)
	high, low := bits.Mul64(a, b)
	s.addAt(signOf(x)^signOf(y), low, aAt+bAt)
	s.addAt(signOf(x)^signOf(y), high, aAt+bAt+64)
}

func (s *exactSum) addSpecial(z float64) {
	if math.IsNaN(z) {
		s.hasNaN = true
	} else {
		s.infinite[signOf(z)] = true
	}
}

// addAt adds ±word at the bit with that number.
func (s *exactSum) addAt(neg, word uint64, at uint) {
	limbs, shift, sign := s.limbs[at/limbBits:][:3], at%limbBits, 1-2*int64(neg)
	low := word << shift
	limbs[0] += sign * int64(low&limbMask)
	limbs[1] += sign * int64(low>>limbBits)
	limbs[2] += sign * int64(word>>1>>(63-shift))
	s.signs |= 1 + uint8(neg)
}

// carryAfter carries if that is due after the block that starts at the term i.
func (s *exactSum) carryAfter(i int) {
	if i%termsPerCarry == termsPerCarry-block {
		s.carry()
	}
}

// carry leaves limbBits in each limb but the last, which keeps the sign.
func (s *exactSum) carry() {
	var carry int64
	for i, limb := range s.limbs[:len(s.limbs)-1] {
		carry += limb
		s.limbs[i], carry = carry&limbMask, carry>>limbBits
	}
	s.limbs[len(s.limbs)-1] += carry
}

// round returns the sum, and uses it up.
func (s *exactSum) round(k *lanes, noise uint32) (float64, flags.Conditions) {
	switch {
	case s.infinite[0] && s.infinite[1]:
		z, _ := k.nan(0)
		return z, flags.Undefined
	case s.hasNaN:
		return k.nan(0)
	case s.infinite[0]:
		return k.infinity(0)
	case s.infinite[1]:
		return k.infinity(1)
	}
	s.carry()
	top := len(s.limbs) - 1
	neg := uint64(s.limbs[top]) >> 63
	if neg == 1 {
		for i := range s.limbs {
			s.limbs[i] = -s.limbs[i]
		}
		s.carry()
	}
	for ; s.limbs[top] == 0; top-- {
		if top == 0 {
			return s.zero(k.rule), 0
		}
	}
	// Four limbs give 97 bits at least: a precision of 53, and 32 more for the fraction.
	var sig wide.U128
	for i := top; i > top-4; i-- {
		if sig = sig.Lsh(limbBits); i >= 0 {
			sig.Lo |= uint64(s.limbs[i])
		}
	}
	zeros := 128 - sig.Len()
	sig = sig.Lsh(uint(zeros))
	for _, limb := range s.limbs[:max(top-3, 0)] {
		sig.Lo |= sticky(uint64(limb))
	}
	return k.finish(neg, sig, leastExp+(top+1)*limbBits-1-zeros, noise)
}

// zero returns a sum that is zero.
func (s *exactSum) zero(r *rule) float64 {
	if s.signs == 2 {
		return r.zero(1)
	}
	return r.cancelled(uint64(s.signs/2), 0)
}
