// Package fixedpoint has the kernels that packages decimalfloat and decimal share
// for amounts: exact sums and products, quotients to a number of places, and
// conversion from and to Go's numbers. One that returns ok may decline.
package fixedpoint

import (
	"math/bits"

	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/rep"
)

const unusual = rep.Special | rep.Wide

// The two functions here are small enough to be inlined, which spares their
// callers a second call: a third of the time of BenchmarkEveryday/op=add.

// AddAlike returns x+y if they have one sign and scale, and are below 2^63 units.
func AddAlike(x, y rep.Value) (sum rep.Value, ok bool) {
	sum.Sig.Lo, sum.Head = x.Sig.Lo+y.Sig.Lo, x.Head
	return sum, uint64(x.Head^y.Head|x.Head&unusual)|x.Sig.Hi|y.Sig.Hi|(x.Sig.Lo|y.Sig.Lo)>>63 == 0 && !fastpath.Off
}

// MulWords returns x×y if each has a coefficient of one word, and from 0 to 2^30
// places. Both heads must hold nothing but what a decimal's does.
func MulWords(x, y rep.Value) (product rep.Value, ok bool) {
	product.Sig.Hi, product.Sig.Lo = bits.Mul64(x.Sig.Lo, y.Sig.Lo)
	// The exponents add up, and so do the signs, whose carry is dropped.
	product.Head = (x.Head + y.Head) &^ (rep.Negative << 1)
	return product, uint64((mostWhole-x.Head|(mostWhole-y.Head))&(3<<62)|(x.Head|y.Head)&unusual)|x.Sig.Hi|y.Sig.Hi == 0 && !fastpath.Off
}

// mostWhole is the greatest Head with the exponent 0.
const mostWhole rep.Head = 1<<32 - 1
