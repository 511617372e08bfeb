//go:build !amd64 || purego

package vector

import (
	"unsafe"

	"github.com/numtower/numtower/flags"
)

// These leave everything to plain Go. See simd_amd64.go for what they would do.

var useSIMD = false

type simd struct{}

func (*lanes) initSIMD() {}

func (*lanes) roundSIMD(_, _ unsafe.Pointer, n int, _ []uint32) (done, plain int, c flags.Conditions) {
	return 0, n, 0
}

func (*lanes) encodeSIMD(_ []byte, _ unsafe.Pointer, _ int, _ *codec) (done int) { return 0 }

func (*lanes) decodeSIMD(_ unsafe.Pointer, _ []byte, _ *codec) (done int) { return 0 }

func multiplySIMD(_ []float64, _, _ unsafe.Pointer) (done int) { return 0 }

func spreadSIMD(*[wordsPerDraw]uint32, uint64) bool { return false }
