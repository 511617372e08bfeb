package vector

import (
	"math/rand/v2"
	"unsafe"

	"github.com/numtower/numtower/flags"
)

// block is how many elements go through a buffer on the stack at a time.
const block = 256

// Round rounds each element of src to d's format, as binaryfloat's Convert does, and
// returns the results and all the conditions raised. dst may be src.
//
// A NaN keeps as much of its payload as the format holds, and a signalling one
// raises Undefined. A format without infinities gives its NaN for one. If it has
// no NaN either, an infinity overflows, and a NaN gives 0 and raises Undefined.
func (d Domain[T]) Round(dst, src []T) ([]T, flags.Conditions) {
	dst = resize(dst, len(src))
	if ahead := uintptr(address(dst)) - uintptr(address(src)); ahead-1 < uintptr(len(src))*unsafe.Sizeof(T(0)) {
		src = dst[:copy(dst, src)] // or results would overwrite what is yet to be read
	}
	return dst, roundSlice(&d.params().own, dst, src)
}

// roundSlice rounds src into dst, which is as long.
func roundSlice[T Float](k *lanes, dst, src []T) (c flags.Conditions) {
	if k.source == nil {
		const most = 1 << 14 // assembly cannot be preempted
		for i := 0; i < len(src); i += most {
			c |= roundWith(k, dst[i:], src[i:min(i+most, len(src))], nil)
		}
		return c
	}
	var room [block]uint32
	for i := 0; i < len(src); i += block {
		part := src[i:min(i+block, len(src))]
		c |= roundWith(k, dst[i:], part, k.draw(&room, len(part)))
	}
	return c
}

// roundWith rounds src into dst. noise has a word for each element, if the rule is stochastic.
func roundWith[T Float](k *lanes, dst, src []T, noise []uint32) (c flags.Conditions) {
	for i := 0; i < len(src); {
		done, plain, more := k.roundSIMD(address(dst[i:]), address(src[i:]), len(src)-i, after(noise, i))
		i += done
		end := min(i+plain, len(src))
		if k.nearestEnd != 0 {
			more |= roundNearest(k, dst[i:end], src[i:end])
		} else {
			more |= roundEach(k, dst[i:end], src[i:end], after(noise, i))
		}
		c, i = c|more, end
	}
	return c
}

func after(noise []uint32, i int) []uint32 { return noise[min(i, len(noise)):] }

func wordAt(noise []uint32, i int) uint32 {
	if i < len(noise) {
		return noise[i]
	}
	return 0
}

func roundEach[T Float](k *lanes, dst, src []T, noise []uint32) (c flags.Conditions) {
	for i, x := range src {
		z, more := k.round(toBits(x), wordAt(noise, i))
		dst[i], c = fromBits[T](z), c|more
	}
	return c
}

// roundNearest lets the processor round, subnormals too, without a branch on the size.
func roundNearest[T Float](k *lanes, dst, src []T) (c flags.Conditions) {
	var changed, tinyChanged uint64
	magnitude, inf, normal, end, tiny := k.sign-1, k.inf, k.normal, k.nearestEnd, k.tiny[0]
	up, zero := uint64(k.drop)<<k.fraction, T(k.zero(1))
	for i, element := range src {
		x := toBits(element)
		a := x & magnitude
		if a >= end {
			z, more := k.round(x, 0)
			dst[i], c = fromBits[T](z), c|more
			continue
		}
		power := fromBits[T](max(a&inf, normal) + up)
		change := a ^ toBits((fromBits[T](a)+power)-power)
		changed, tinyChanged = changed|change, tinyChanged|change&uint64(int64(a-tiny)>>63)
		dst[i] = fromBits[T](x^change) + zero // -0 + 0 is 0
	}
	return c | inexactUnlessZero(changed) | flags.Conditions(sticky(tinyChanged))*flags.Underflow
}

// wordsPerDraw is how many words of noise come of one number from the source.
const wordsPerDraw = 64

// draw returns noise for n roundings, or nil if the rule needs none.
func (r *rule) draw(room *[block]uint32, n int) []uint32 {
	if r.source == nil {
		return nil
	}
	fill(room, n, r.source)
	return room[:n]
}

func fill(room *[block]uint32, n int, source rand.Source) {
	for i := 0; i < n; i += wordsPerDraw {
		key, words := source.Uint64(), (*[wordsPerDraw]uint32)(room[i:])
		if spreadSIMD(words, key) {
			continue
		}
		for j := range min(n-i, wordsPerDraw) {
			words[j] = noiseWord(key, uint32(j))
		}
	}
}

// The constants of noiseWord: 2^32 over the golden ratio, and the multipliers of
// a 32-bit hash found by Wellons's hash prospector.
const (
	noiseStep   = 0x9e3779b9
	noiseFirst  = 0x21f0aaad
	noiseSecond = 0x735a2d97
)

// noiseWord permutes the low half of the key, so each word is as uniform as that is.
func noiseWord(key uint64, i uint32) uint32 {
	h := uint32(key) + i*noiseStep
	h = (h ^ h>>16) * noiseFirst
	h = (h ^ h>>15 ^ uint32(key>>32)) * noiseSecond
	return h ^ h>>15
}
