package soft

import (
	"math"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
)

// MaxShortestPrecision keeps [Shortest] within about a second.
const MaxShortestPrecision = 1 << 20

// Shortest returns the decimal with the fewest digits that rounds to x, a finite
// value of the binary format f, and of those the nearest. It takes f to have
// subnormals. It reports false for a precision so high that the cost is unfit.
func Shortest(x Num, f flags.Format) (Num, bool) {
	if x.IsZero() {
		return Num{Neg: x.Neg, Radix: nat.Decimal}, true
	}
	if f.Precision > MaxShortestPrecision {
		return x, false
	}
	// In quarters of x's last place, all from low to high rounds to x. The gap
	// below a power of two is half as wide, and the ends belong to an even x.
	x = x.Reduced()
	magnitude := x.Magnitude()
	quantum := max(magnitude, int64(f.Emin)) - int64(f.Precision) + 1
	below := nat.New(2)
	if x.Sig.BitLen() == 1 && magnitude > int64(f.Emin) {
		below = nat.New(1)
	}
	even := x.Exp > quantum
	x = x.lowered(quantum - 2)
	low, high := x, x
	low.Sig, high.Sig = x.Sig.Sub(below), x.Sig.Add(nat.New(2))

	// In units of 10^exp, the candidates are the 30 to 4000 integers from first to last.
	exp := int64(math.Floor(float64(x.Exp)*(math.Ln2/math.Ln10))) - 1
	first, loss := low.over(nat.Decimal, exp)
	if loss != round.Exact || !even {
		first = first.Inc()
	}
	last, loss := high.over(nat.Decimal, exp)
	if loss == round.Exact && !even {
		last = last.Dec()
	}
	sig, rest := x.over(nat.Decimal, exp)
	z := Num{Sig: sig, Exp: exp, Neg: x.Neg, Radix: nat.Decimal}

	// Drop digits while a candidate remains. The first digit of x stays: next to
	// a power of ten, 9 is as short as 10.
	for top := z.Magnitude(); exp < top && first.Cmp(last) < 0; exp++ {
		a, loss := nat.Decimal.Split(first, 1)
		if loss != round.Exact {
			a = a.Inc()
		}
		b, _ := nat.Decimal.Split(last, 1)
		if a.Cmp(b) > 0 {
			break
		}
		first, last = a, b
	}
	z, _ = z.cut(exp, rest, flags.ToNearest)
	if z.Sig.Cmp(first) < 0 {
		z.Sig = first
	} else if z.Sig.Cmp(last) > 0 {
		z.Sig = last
	}
	return z.Reduced(), true
}
