package elem

import (
	"math"

	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
)

// An Operand is exactly Num/Den. A Den of zero stands for 1; any other belongs to
// a finite Num whose exponent is not positive, and shares no factor with its significand.
type Operand struct {
	soft.Num
	Den nat.Nat
}

// normalized moves the factors that Den shares with the radix into the exponent.
// Inside the engine, an operand has a Den just if its digits never end.
func (x Operand) normalized() Operand {
	if x.terminates() {
		return x
	}
	d := factor(&Operand{Num: soft.Num{Sig: x.Den, Radix: x.Radix}})
	places := max(d.twos, d.fives)
	if x.Exp -= places; x.Radix == nat.Decimal {
		x.Sig = withFactors(x.Sig, places-d.twos, places-d.fives)
	}
	if x.Den = d.num; isOne(x.Den) {
		x.Den = nat.Nat{}
	}
	return x
}

// The questions take a pointer, because even an inlined call would copy an Operand.

func (x *Operand) terminates() bool { return x.Den.IsZero() }

func (x *Operand) denominator() nat.Nat {
	if x.terminates() {
		return nat.New(1)
	}
	return x.Den
}

// length returns the number of bits that x is written with.
func (x *Operand) length() int64 { return x.Sig.BitLen() + x.Den.BitLen() }

func (x *Operand) isZero() bool { return x.Class == soft.Finite && x.Sig.IsZero() }
func (x *Operand) isNaN() bool  { return x.Class == soft.QNaN || x.Class == soft.SNaN }
func (x *Operand) isInf() bool  { return x.Class == soft.Inf }

func (x Operand) signed(neg bool) Operand {
	x.Neg = neg
	return x
}

func (x Operand) abs() Operand { return x.signed(false) }

// cmpOne compares |x| with 1, for any x but a NaN.
func (x *Operand) cmpOne() int {
	if x.Class == soft.Finite && x.Exp == 0 {
		return x.Sig.Cmp(x.denominator())
	}
	return soft.CmpAbs(x.Num, soft.Num{Sig: x.denominator(), Radix: x.Radix})
}

// twos returns the exponent of 2 among the factors of a finite x ≠ 0.
func (x *Operand) twos() int64 { return x.Exp + x.Sig.TrailingZeros() }

// isWhole reports whether x is an integer.
func (x *Operand) isWhole() bool {
	if x.Class != soft.Finite || !x.terminates() {
		return false
	}
	return x.Exp >= 0 || x.isZero() || x.twos() >= 0 && (x.Radix == nat.Binary || x.Trim(-x.Exp).Exp == 0)
}

// isOdd reports whether x is an odd integer.
func (x *Operand) isOdd() bool { return !x.isZero() && x.twos() == 0 && x.isWhole() }

// plus returns x + n exactly, for n = ±1. The caller bounds the exponent of x.
func (x Operand) plus(n int64) Operand {
	sig, whole := x.Radix.Scale(x.Sig, max(x.Exp, 0)), x.Radix.Scale(x.denominator(), max(-x.Exp, 0))
	switch x.Exp = min(x.Exp, 0); {
	case x.Neg == (n < 0):
		x.Sig = sig.Add(whole)
	case sig.Cmp(whole) >= 0:
		x.Sig = sig.Sub(whole)
	default:
		x.Sig, x.Neg = whole.Sub(sig), !x.Neg
	}
	return x
}

// roughLog2 returns about log2 x, for x > 0.
func roughLog2(x nat.Nat) float64 {
	if short, ok := x.U128(); ok {
		return portableLog2(float64(float64(short.Hi)*0x1p64) + float64(short.Lo))
	}
	m, s := leading(x.Big(), 53)
	return portableLog2(float64(m)) + float64(s)
}

// log2Slack bounds the error of [Operand.log2]: its terms are below 2^36, and good to 50 bits.
const log2Slack = 0x1p-12

// log2 returns about log2 |x|, for a finite x ≠ 0.
func (x *Operand) log2() float64 {
	digit := 1.0
	if x.Radix == nat.Decimal {
		digit = math.Ln10 / math.Ln2
	}
	lg := roughLog2(x.Sig) + float64(digit*float64(x.Exp))
	if !x.terminates() {
		lg -= roughLog2(x.Den)
	}
	return lg
}

// top returns an n for which 2^(n−2) < |x| < 2^n, for a finite x ≠ 0.
func (x *Operand) top() int64 {
	if x.Radix == nat.Binary && x.terminates() {
		return x.Exp + x.Sig.BitLen()
	}
	return int64(math.Floor(x.log2()+log2Slack)) + 1
}

// ratioTop returns an n for which |x/y| < 2^n.
func ratioTop(x, y Operand) int64 { return x.top() - y.top() + 2 }

// enclose returns the ball of a finite operand.
func (c calc) enclose(x Operand) ball {
	if x.isZero() {
		return zero
	}
	b := c.scale(c.trim(c.natural(x.Sig)), int(x.Radix), x.Exp)
	if !x.terminates() {
		b = c.quo(b, c.trim(c.natural(x.Den)))
	}
	return c.negIf(x.Neg, b)
}

// cancelledBits is how many bits a formula may lose before it takes a way round.
const cancelledBits = 8

// offset returns x + n for n = ±1, accurate however close x is to −n.
func (c calc) offset(x Operand, n int64) ball {
	if sum := c.add(c.enclose(x), c.whole(n)); sum.midTop() > -cancelledBits {
		return sum
	}
	return c.enclose(x.plus(n)) // |x| is about 1, so 1 takes no more digits than x has
}

// sameSize reports whether |x| = |y|.
func (x Operand) sameSize(y Operand) bool {
	return x.Den.Cmp(y.Den) == 0 && soft.CmpAbs(x.Num, y.Num) == 0
}
