//go:build !purego

package vector

import (
	"unsafe"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
)

// useSIMD is a variable so that tests can run plain Go too.
var useSIMD = hasAVX2()

func hasAVX2() bool {
	const (
		osxsave, avx = 1 << 27, 1 << 28 // in ECX of leaf 1
		avx2         = 1 << 5           // in EBX of leaf 7
		saved        = 1<<1 | 1<<2      // in XCR0: the system saves the XMM and YMM registers
	)
	leaves, _, _ := cpuid(0)
	_, _, features := cpuid(1)
	_, extended, _ := cpuid(7)
	return leaves >= 7 && features&(osxsave|avx) == osxsave|avx && xgetbv()&saved == saved && extended&avx2 != 0
}

// A register has the same bits in each of its 4 or 8 lanes.
type register [4]uint64

const registerSize = 32

// simd holds the constants of the assembly. An array of two is by sign.
type simd struct {
	ready bool

	magnitude, exponent, implicit, one register // masks, and the integer
	zeroBits                           register // the zero for a negative result
	normalBits, leastBits              register // the least normal and the least positive number
	greatestBits, greatestFinite       register // of the format and of the element
	nearestLast                        register
	dropBits, dropExponent             register // drop as a count, and in the exponent field
	lastExponent                       register // an element with the biased exponent e loses lastExponent+1-e bits, or drop
	gap                                register // and that many more below leastBits
	topBit                             register // the number of a lane's top bit
	flushing                           register // all ones or 0
	tinyBits, overflowBits             [2]register
	evenLimit, oddLimit                [2]register // a fraction above this goes up, where the top bit would be 1
}

func (k *lanes) initSIMD() {
	all := func(x uint64) register {
		if k.size == 4 {
			x = x<<32 | x&(1<<32-1)
		}
		return register{x, x, x, x}
	}
	k.simd = simd{
		ready:     useSIMD,
		magnitude: all(k.sign - 1), exponent: all(k.inf), implicit: all(1 << k.fraction), one: all(1),
		zeroBits:   all(k.bits(k.zero(1))),
		normalBits: all(k.normal), leastBits: all(k.bits(scale(1, k.Emin-k.Precision+1))),
		greatestBits: all(k.bits(k.greatest)), greatestFinite: all(k.inf - 1), nearestLast: all(k.nearestEnd - 1),
		dropBits: all(uint64(k.drop)), dropExponent: all(uint64(k.drop) << k.fraction),
		lastExponent: all(k.normal>>k.fraction - 1 + uint64(k.drop)), topBit: all(uint64(8*k.size - 1)),
	}
	if k.NoSubnormals {
		k.leastBits, k.gap = k.normalBits, all(uint64(k.Precision-1))
	}
	if k.flush {
		k.flushing = all(1<<64 - 1)
	}
	for neg := range uint64(2) {
		k.tinyBits[neg], k.overflowBits[neg] = all(k.tiny[neg]), all(k.overflows[neg])
		k.evenLimit[neg] = all(k.sign - 1 - increment(k.mode, k.sign, neg, 0))
		k.oddLimit[neg] = all(k.sign - 1 - increment(k.mode, k.sign, neg, 1))
	}
}

// roundSIMD rounds the first of n elements, and says how many after them to leave
// to plain Go: the last few, or a register's worth with one that is not finite.
func (k *lanes) roundSIMD(dst, src unsafe.Pointer, n int, noise []uint32) (done, plain int, c flags.Conditions) {
	if !k.ready {
		return 0, n, 0
	}
	size, at := n*k.size&-registerSize, 0
	for at < size {
		end := size
		if k.nearestEnd != 0 {
			if k.size == 4 {
				at = nearest32(&k.simd, dst, src, at, size, &c)
			} else {
				at = nearest64(&k.simd, dst, src, at, size, &c)
			}
			end = min(at+16*registerSize, size) // where one overflows, more are likely to
		}
		if k.size == 4 {
			at = general32(&k.simd, dst, src, at, end, &c, address(noise))
		} else {
			at = general64(&k.simd, dst, src, at, end, &c, address(noise))
		}
		if at < end {
			break
		}
	}
	if k.size == 4 {
		return at / 4, registerSize / 4, c
	}
	return at / 8, registerSize / 8, c
}

// hasCodesInSIMD reports whether the elements are float32s, and the power of two
// that turns a subnormal into its code is one too.
func (k *lanes) hasCodesInSIMD() bool {
	return k.ready && k.size == 4 && k.Emin+int(k.drop) <= k.format.Emax
}

// encodeSIMD gives the first of n values of the format their codes: one byte each
// up to 8 bits, or two for 16. It stops before one that is not finite.
func (k *lanes) encodeSIMD(dst []byte, src unsafe.Pointer, n int, c *codec) (done int) {
	if !k.hasCodesInSIMD() {
		return 0
	}
	return encode32(&k.simd, address(dst), src, n&^15, int(c.width))
}

// decodeSIMD decodes the first codes of 16 bits. It stops before one that is not a finite number's.
func (k *lanes) decodeSIMD(dst unsafe.Pointer, src []byte, c *codec) (done int) {
	if !k.hasCodesInSIMD() || k.NoNegativeZero {
		return 0
	}
	return decode32(&k.simd, dst, address(src), len(src)/2&^7)
}

// multiplySIMD fills the start of dst with the exact products of float32s.
func multiplySIMD(dst []float64, x, y unsafe.Pointer) (done int) {
	if !useSIMD || fastpath.Off {
		return 0
	}
	multiply32(address(dst), x, y, len(dst)&^3)
	return len(dst) &^ 3
}

// spreadSIMD fills words with noiseWord of the key, and reports whether it could.
func spreadSIMD(words *[wordsPerDraw]uint32, key uint64) bool {
	if !useSIMD || fastpath.Off {
		return false
	}
	spread(words, key, &noiseSteps)
	return true
}

var noiseSteps = func() (steps [wordsPerDraw]uint32) {
	for i := range steps {
		steps[i] = uint32(i) * noiseStep
	}
	return steps
}()

// The rounding kernels work from the byte offset at up to end, add to *c, and
// return the offset at which they stopped.

//go:noescape
func nearest32(k *simd, dst, src unsafe.Pointer, at, end int, c *flags.Conditions) int

//go:noescape
func nearest64(k *simd, dst, src unsafe.Pointer, at, end int, c *flags.Conditions) int

//go:noescape
func general32(k *simd, dst, src unsafe.Pointer, at, end int, c *flags.Conditions, noise unsafe.Pointer) int

//go:noescape
func general64(k *simd, dst, src unsafe.Pointer, at, end int, c *flags.Conditions, noise unsafe.Pointer) int

//go:noescape
func encode32(k *simd, dst, src unsafe.Pointer, n, width int) int

//go:noescape
func decode32(k *simd, dst, src unsafe.Pointer, n int) int

//go:noescape
func multiply32(dst, x, y unsafe.Pointer, n int)

//go:noescape
func spread(words *[wordsPerDraw]uint32, key uint64, steps *[wordsPerDraw]uint32)

func cpuid(leaf uint32) (eax, ebx, ecx uint32)

func xgetbv() uint32
