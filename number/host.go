package number

import (
	"math"

	"github.com/numtower/numtower/internal/rep"
)

// This file serves engines that keep term types of their own for int64 and float64.

// Native says which of Go's types holds a [Number], kind and all.
type Native uint8

// The answers of [Number.Narrow].
const (
	NotNative     Native = iota
	NativeInt64          // an integer that fits an int64
	NativeFloat64        // a binary64
)

// Narrow undoes [FromInt64] and [FromFloat64], and says which of n and f is x, if
// either is. It converts nothing: the float 5.0 is no int64, and a binary32 or a
// decimal is no float64. It costs a few instructions.
func (x Number) Narrow() (n int64, f float64, as Native) {
	switch v := rep.Number(x).Value(); {
	case v.Head == 0 && v.Ext == nil:
		return int64(v.Sig.Lo), 0, NativeInt64
	case v.Head == rep.FloatTag|rep.Binary64:
		return 0, math.Float64frombits(v.Sig.Lo), NativeFloat64
	}
	return 0, 0, NotNative
}

// Canonical returns x as Prolog text, for a writer that has no [Context]: 42, 1.5,
// 1.0Inf, 0d1.10, 1r3. It is [Context.Text] under the default profile, so a binary64 is the
// only float without a prefix. Where the float is another, use Context.Text.
func (x Number) Canonical() string { return defaultContext.Text(x) }

// AppendCanonical appends [Number.Canonical] to dst.
func (x Number) AppendCanonical(dst []byte) []byte { return defaultContext.AppendText(dst, x) }
