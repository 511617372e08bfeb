package elem

import (
	"math"
	"math/bits"

	"github.com/numtower/numtower/internal/elem/fixed192"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/wide"
)

// SmallWhole returns x if it is an integer from 1 to 2^62, or else 0.
func SmallWhole(x *fixed192.Operand) uint64 {
	switch {
	case x.Neg || x.Sig.IsZero() || x.Exp+int64(x.Sig.TrailingZeros()) < 0:
	case x.Radix == nat.Binary:
		if top := int64(x.Sig.Len()) + x.Exp; top <= 62 {
			return x.Sig.Lsh(uint(128-x.Sig.Len())).Hi >> (64 - top)
		}
	case x.Sig.Hi == 0 && x.Sig.Lo < 1<<62 && -19 < x.Exp && x.Exp <= 0:
		if unit := wide.Pow10[-x.Exp].Lo; x.Sig.Lo%unit == 0 {
			return x.Sig.Lo / unit
		}
	}
	return 0
}

// WholeResult returns f(x) in the common cases where both are small integers, like
// log10(1000). A first stage would spend its time on them in vain, and [General]
// takes four times as long (BenchmarkExactResults in package number).
func WholeResult(f Func, x *fixed192.Operand) (z int64, ok bool) {
	const functions uint64 = 1<<Exp2 | 1<<Exp10 | 1<<Exp2m1 | 1<<Exp10m1 | 1<<Log | 1<<Log2 | 1<<Log10 |
		1<<Log2p1 | 1<<Log10p1 | 1<<Cbrt | 1<<Gamma | 1<<Lgamma
	if functions>>f&1 == 0 || fastpath.Off {
		return 0, false
	}
	n := SmallWhole(x)
	if n != 0 && (f == Log2p1 || f == Log10p1) {
		n++
	}
	switch zeros := bits.TrailingZeros64(n); {
	case n == 0:
	case f == Exp2 && n < 63:
		return 1 << n, true
	case f == Exp10 && n < 19:
		return int64(wide.Pow10[n].Lo), true
	case f == Exp2m1 && n < 63:
		return 1<<n - 1, true
	case f == Exp10m1 && n < 19:
		return int64(wide.Pow10[n].Lo) - 1, true
	case f == Log && n == 1, f == Lgamma && n <= 2:
		return 0, true
	case (f == Log2 || f == Log2p1) && n == 1<<zeros, (f == Log10 || f == Log10p1) && zeros < 19 && n == wide.Pow10[zeros].Lo:
		return int64(zeros), true
	case f == Gamma && n <= 21:
		for z = 1; n > 1; n-- {
			z *= int64(n - 1)
		}
		return z, true
	case f == Cbrt:
		root := uint64(math.Cbrt(float64(int64(n))) + 0.5)
		return int64(root), root*root*root == n
	}
	return 0, false
}
