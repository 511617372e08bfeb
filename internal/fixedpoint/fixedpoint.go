// Package fixedpoint has the kernels that packages decimalfloat and decimal share
// for amounts: exact sums and products, quotients to a number of places, and
// conversion from and to Go's numbers. One that returns ok may decline.
package fixedpoint

import (
	"math/bits"

	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/wide"
)

const specialOrWide = rep.Special | rep.Wide

// The two functions here are small enough to be inlined, which spares their
// callers a second call: a third of the time of BenchmarkEveryday/op=add.

// AddAlike returns x+y if they have one scale and are below 2^62 units, unless that is 0.
func AddAlike(x wide.U128, xHead rep.Head, y wide.U128, yHead rep.Head) (sum uint64, head rep.Head, ok bool) {
	differ := uint64(xHead ^ yHead)
	n := x.Lo + y.Lo*(1-2*differ)
	return uint64(max(int64(n), -int64(n))), xHead ^ rep.Head(n>>63),
		differ>>1|uint64(xHead&specialOrWide)|x.Hi|y.Hi|(x.Lo|y.Lo)>>62 == 0 && n != 0 && !fastpath.Off
}

// MulWords returns x×y if each has a coefficient of one word, and from 0 to 2^30
// places. Both heads must hold nothing but what a decimal's does.
func MulWords(x, y rep.Value) (product rep.Value, ok bool) {
	product.Sig.Hi, product.Sig.Lo = bits.Mul64(x.Sig.Lo, y.Sig.Lo)
	// The exponents add up, and so do the signs, whose carry is dropped.
	product.Head = (x.Head + y.Head) &^ (rep.Negative << 1)
	return product, uint64((mostWhole-x.Head|(mostWhole-y.Head))&(3<<62)|(x.Head|y.Head)&specialOrWide)|x.Sig.Hi|y.Sig.Hi == 0 && !fastpath.Off
}

// mostWhole is the greatest Head with the exponent 0.
const mostWhole rep.Head = 1<<32 - 1
