package integer

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/wide"
)

// Add returns x + y.
func (d Domain) Add(x, y Int) (Int, flags.Conditions) {
	// A sum has wrapped around if its sign is that of neither operand.
	if a, b, ok := bothSmall(x, y); ok && ((a+b)^a)&((a+b)^b) >= 0 {
		return d.small(a + b)
	}
	return d.wideSum(x, y, false)
}

// Sub returns x - y.
func (d Domain) Sub(x, y Int) (Int, flags.Conditions) {
	if a, b, ok := bothSmall(x, y); ok && (a^b)&((a-b)^a) >= 0 {
		return d.small(a - b)
	}
	return d.wideSum(x, y, true)
}

// wideSum stands apart, like all the wide paths, so that those for int64s need no
// frame. A sum is at most a bit longer than an operand, so it is checked afterwards.
func (d Domain) wideSum(x, y Int, subtract bool) (Int, flags.Conditions) {
	a, negA, okA := x.inline()
	b, negB, okB := y.inline()
	if okA && okB && d.quick() {
		// Signs are as good as random, so they make masks and no branches.
		var differ uint64
		if negA != negB != subtract {
			differ = 1
		}
		lo, carry := bits.Add64(a.Lo, b.Lo^-differ, differ)
		hi, carry := bits.Add64(a.Hi, b.Hi^-differ, carry)
		if carry <= differ {
			flip := differ - carry // b is the greater, and the difference has wrapped
			return d.inline(wide.U128{Lo: lo ^ -flip, Hi: hi ^ -flip}.Add64(flip), negA != (flip != 0))
		}
	}
	if raised := d.refusePass(x, y); raised != 0 {
		return Int{}, raised
	}
	op := (*big.Int).Add
	if subtract {
		op = (*big.Int).Sub
	}
	return d.grow(op, x, y, max(x.words(), y.words())+1)
}

// Mul returns x × y.
func (d Domain) Mul(x, y Int) (Int, flags.Conditions) {
	if a, b, ok := bothSmall(x, y); ok {
		if z, ok := mul64(a, b); ok {
			return d.small(z)
		}
	}
	return d.wideMul(x, y)
}

// mul64 returns a×b, and whether it fits.
func mul64(a, b int64) (int64, bool) {
	hi, lo := bits.Mul64(uint64(a), uint64(b))
	// A negative operand was read as 2^64 more than it is.
	return int64(lo), int64(hi)-a>>63&b-b>>63&a == int64(lo)>>63
}

func (d Domain) wideMul(x, y Int) (Int, flags.Conditions) {
	a, negA, okA := x.inline()
	b, negB, okB := y.inline()
	if z, ok := mul128(a, b); ok && okA && okB && d.quick() {
		return d.inline(z, negA != negB)
	}
	m, n := x.size(), y.size()
	if m == 0 || n == 0 {
		return Int{}, 0
	}
	if raised := d.refuse(m+n-1, mulWork(m, n)); raised != 0 {
		return Int{}, raised
	}
	return d.grow((*big.Int).Mul, x, y, x.words()+y.words())
}

// Neg returns -x.
func (d Domain) Neg(x Int) (Int, flags.Conditions) { return d.Sub(Int{}, x) }

// Abs returns |x|.
func (d Domain) Abs(x Int) (Int, flags.Conditions) {
	if x.Sign() < 0 {
		return d.Neg(x)
	}
	return d.Convert(x)
}

// Min returns the lesser of x and y.
func (d Domain) Min(x, y Int) (Int, flags.Conditions) {
	if y.Cmp(x) < 0 {
		x = y
	}
	return d.Convert(x)
}

// Max returns the greater of x and y.
func (d Domain) Max(x, y Int) (Int, flags.Conditions) {
	if y.Cmp(x) > 0 {
		x = y
	}
	return d.Convert(x)
}

// QuoInt returns x / y rounded toward zero, which is Prolog's //. It raises
// ZeroDivisor if y is 0, as [Domain.Rem], [Domain.Div] and [Domain.Mod] do.
func (d Domain) QuoInt(x, y Int) (Int, flags.Conditions) { return d.divide(x, y, 0) }

// Quo is [Domain.QuoInt], as Go's / is on integers, and so never raises Inexact.
// It completes number.Domain.
func (d Domain) Quo(x, y Int) (Int, flags.Conditions) { return d.QuoInt(x, y) }

// Rem returns the remainder of [Domain.QuoInt], which has the sign of x.
func (d Domain) Rem(x, y Int) (Int, flags.Conditions) { return d.divide(x, y, remainder) }

// Div returns x / y rounded toward negative infinity.
func (d Domain) Div(x, y Int) (Int, flags.Conditions) { return d.divide(x, y, floored) }

// Mod returns the remainder of [Domain.Div], which has the sign of y.
func (d Domain) Mod(x, y Int) (Int, flags.Conditions) { return d.divide(x, y, floored|remainder) }

// QuoRem returns the results of [Domain.QuoInt] and [Domain.Rem], for the cost of one.
func (d Domain) QuoRem(x, y Int) (q, r Int, raised flags.Conditions) {
	if a, b, ok := bothSmall(x, y); ok && b > 0 && !d.bounded() {
		return FromInt64(a / b), FromInt64(a % b), 0
	}
	a, negA, okA := x.inline()
	b, negB, okB := y.inline()
	switch _, _, small := bothSmall(x, y); {
	case y.IsZero():
		return Int{}, Int{}, flags.ZeroDivisor
	case small || okA && okB && d.quick():
		a, b = a.QuoRem(b)
		q, r = Int(rep.InlineInt(a, negA != negB)), Int(rep.InlineInt(b, negA))
	default:
		if raised = d.refuse(x.size()-y.size(), quoWork(x.size(), y.size())); raised != 0 {
			return Int{}, Int{}, raised
		}
		s, u, v := borrow(x, y)
		s.z.QuoRem(u, v, &s.r)
		r = Int(rep.CopyInt(&s.r))
		q = s.release(&s.z)
	}
	if q, raised = d.Convert(q); raised == 0 {
		r, raised = d.Convert(r)
	}
	if raised != 0 {
		return Int{}, Int{}, raised
	}
	return q, r, 0
}

// A division says which result of which division is wanted.
type division uint8

const (
	floored division = 1 << iota
	remainder
)

func (d Domain) divide(x, y Int, want division) (Int, flags.Conditions) {
	a, b, ok := bothSmall(x, y)
	if !ok || b == 0 || a == math.MinInt64 && b == -1 {
		return d.wideDivide(x, y, want)
	}
	q, r := a/b, a%b
	if want&floored != 0 && r != 0 && r^b < 0 {
		q, r = q-1, r+b
	}
	if want&remainder != 0 {
		return d.small(r)
	}
	return d.small(q)
}

func (d Domain) wideDivide(x, y Int, want division) (Int, flags.Conditions) {
	if y.IsZero() {
		return Int{}, flags.ZeroDivisor
	}
	a, negA, okA := x.inline()
	b, negB, okB := y.inline()
	if !okA || !okB || !d.quick() {
		return d.longDivide(x, y, want)
	}
	q, r := a.QuoRem(b)
	negR := negA
	if want&floored != 0 && negA != negB && !r.IsZero() {
		q, r, negR = q.Add64(1), b.Sub(r), negB
	}
	if want&remainder != 0 {
		return d.inline(r, negR)
	}
	return d.inline(q, negA != negB)
}

func (d Domain) longDivide(x, y Int, want division) (Int, flags.Conditions) {
	size := x.size() - y.size()
	if want&remainder != 0 {
		size = 0
	}
	if raised := d.refuse(size, quoWork(x.size(), y.size())); raised != 0 {
		return Int{}, raised
	}
	s, a, b := borrow(x, y)
	q, r := s.z.QuoRem(a, b, &s.r)
	if want&floored != 0 && r.Sign() == -y.Sign() {
		q.Sub(q, s.operands[2].Of(rep.SmallInt(1)))
		r.Add(r, b)
	}
	if want&remainder != 0 {
		return d.Convert(s.release(r))
	}
	return d.Convert(s.release(q))
}
