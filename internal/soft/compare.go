package soft

import (
	"cmp"
	"math"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
)

// Cmp compares the exact values of x and y, which may be of different radices.
func Cmp(x, y Num) flags.Ordering {
	switch {
	case x.isNaN() || y.isNaN():
		return flags.Unordered
	case x.Neg != y.Neg && x.isZero() && y.isZero():
		return flags.Equal
	}
	order := 1
	if x.Neg == y.Neg {
		order = cmpAbs(&x, &y)
	}
	if x.Neg {
		order = -order
	}
	return flags.Ordering(order)
}

// CmpAbs compares |x| and |y|, which are not NaNs and may be of different
// radices. Its cost follows the significands, not the exponents.
func CmpAbs(x, y Num) int { return cmpAbs(&x, &y) }

func cmpAbs(x, y *Num) int {
	switch {
	case x.Class != Finite || y.Class != Finite:
		return cmp.Compare(x.Class, y.Class)
	case x.Sig.IsZero() || y.Sig.IsZero(), x.Exp == y.Exp && x.Radix == y.Radix:
		return x.Sig.Cmp(y.Sig)
	}
	if gap := x.log2() - y.log2(); gap < -2 || gap > 2 {
		return cmp.Compare(gap, 0)
	}
	var a nat.Arena
	defer a.Release()
	if x.Radix == y.Radix {
		exp := min(x.Exp, y.Exp)
		return a.Scale(x.Radix, x.Sig, x.Exp-exp).Cmp(a.Scale(x.Radix, y.Sig, y.Exp-exp))
	}
	q, loss := x.over(&a, y.Radix, y.Exp)
	if order := q.Cmp(y.Sig); order != 0 || loss == round.Exact {
		return order
	}
	return 1
}

// CmpWork estimates the cost of [Cmp], beyond a pass over the significands.
func CmpWork(x, y Num) int64 {
	if gap := x.log2() - y.log2(); gap < -2 || gap > 2 || x.Exp == y.Exp && x.Radix == y.Radix {
		return 0
	}
	m, n := x.Sig.BitLen(), y.Sig.BitLen()
	if x.Radix == y.Radix {
		return x.Radix.ScaleWork(min(m, n), max(x.Exp-y.Exp, y.Exp-x.Exp))
	}
	return nat.QuoWork(2*(m+n), m+n) + nat.Pow5Work(max(x.Exp, -x.Exp, y.Exp, -y.Exp), m+n)
}

// log2 returns an n with n-2 < log2|x| < n+1, for a finite, nonzero x.
func (x *Num) log2() int64 { return x.Sig.BitLen() + log2Pow(x.Radix, x.Exp) }

// log2Pow returns log2(radix^exp), rounded down but for an error far below 1.
func log2Pow(radix nat.Radix, exp int64) int64 {
	if radix == nat.Binary {
		return exp
	}
	return int64(math.Floor(float64(exp) * (math.Ln10 / math.Ln2)))
}

// over returns ⌊|x|/radix^exp⌋ and what that loses. The caller bounds its size.
func (x *Num) over(a *nat.Arena, radix nat.Radix, exp int64) (nat.Nat, round.Loss) {
	var fives int64
	if x.Radix == nat.Decimal {
		fives = x.Exp
	}
	if radix == nat.Decimal {
		fives -= exp
	}
	return a.Scaled(x.Sig, x.Exp-exp, fives)
}

// Compare is [Cmp] with IEEE's conditions: a signalling NaN is undefined, and
// so is a quiet one if the comparison signals.
func Compare(x, y Num, signals bool) (flags.Ordering, flags.Conditions) {
	order := Cmp(x, y)
	if x.Class == SNaN || y.Class == SNaN || signals && order == flags.Unordered {
		return order, flags.Undefined
	}
	return order, 0
}

// CmpNaNFirst is [Cmp] made total as cmp.Compare is: NaNs are equal to each
// other and less than every number.
func CmpNaNFirst(x, y Num) int {
	if order := Cmp(x, y); order != flags.Unordered {
		return int(order)
	}
	return int(bit(y.isNaN())) - int(bit(x.isNaN()))
}

// CmpTotal compares two values of one radix by IEEE's totalOrder.
func CmpTotal(x, y Num) int {
	if x.Neg != y.Neg {
		return int(bit(y.Neg)) - int(bit(x.Neg))
	}
	order := cmp.Compare(x.Class, y.Class)
	if order == 0 {
		finite := x.Class == Finite
		x.Class, y.Class = Finite, Finite // NaNs go by their payloads
		if order = cmpAbs(&x, &y); order == 0 && finite && x.Radix == nat.Decimal {
			order = cmp.Compare(x.Exp, y.Exp)
		}
	}
	if x.Neg {
		return -order
	}
	return order
}

// A Choice says which of two operands an operation returns. The zero Choice is the
// lesser, and any NaN if there is one.
type Choice uint8

// The parts of a Choice.
const (
	Greater        Choice = 1 << iota
	ByMagnitude           // and of equal magnitudes, by value
	OverQuiet             // a number is chosen over a quiet NaN
	OverSignalling        // and over a signalling one, which is still undefined
)

// Choose rounds the chosen operand. Equal values go by [CmpTotal].
func (e *Calc) Choose(x, y Num, how Choice) (Num, flags.Conditions) {
	if x.isNaN() || y.isNaN() {
		nan, c := e.Propagate(x, y)
		if x.isNaN() && y.isNaN() || how&OverQuiet == 0 || c != 0 && how&OverSignalling == 0 {
			return nan, c
		}
		if x.isNaN() {
			x = y
		}
		c |= e.Fit(&x)
		return x, c
	}
	order := 0
	if how&ByMagnitude != 0 {
		order = cmpAbs(&x, &y)
	}
	if order == 0 {
		order = CmpTotal(x, y)
	}
	if order > 0 != (how&Greater != 0) {
		x = y
	}
	return e.Convert(x)
}
