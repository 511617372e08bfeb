package integer

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
)

// Add returns x + y.
func (d Domain) Add(x, y Int) (Int, flags.Conditions) {
	// A sum has wrapped around if its sign is that of neither operand.
	if a, b, ok := bothSmall(x, y); ok && ((a+b)^a)&((a+b)^b) >= 0 {
		return d.small(a + b)
	}
	return d.wideAdd(x, y)
}

// Sub returns x - y.
func (d Domain) Sub(x, y Int) (Int, flags.Conditions) {
	if a, b, ok := bothSmall(x, y); ok && (a^b)&((a-b)^a) >= 0 {
		return d.small(a - b)
	}
	return d.wideSub(x, y)
}

// The wide paths stand apart so that the inline ones need no frame for them. A sum
// is at most a bit longer than an operand, so it is checked afterwards.

func (d Domain) wideAdd(x, y Int) (Int, flags.Conditions) {
	return d.wide(new(big.Int).Add(x.big(), y.big()))
}

func (d Domain) wideSub(x, y Int) (Int, flags.Conditions) {
	return d.wide(new(big.Int).Sub(x.big(), y.big()))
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
	m, n := x.size(), y.size()
	if m == 0 || n == 0 {
		return Int{}, 0
	}
	if raised := d.refuse(m+n-1, nat.MulWork(m, n)); raised != 0 {
		return Int{}, raised
	}
	return d.wide(new(big.Int).Mul(x.big(), y.big()))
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
	size := x.size() - y.size()
	if want&remainder != 0 {
		size = 0
	}
	if raised := d.refuse(size, nat.QuoWork(x.size(), y.size())); raised != 0 {
		return Int{}, raised
	}
	q, r := new(big.Int).QuoRem(x.big(), y.big(), new(big.Int))
	if want&floored != 0 && r.Sign() == -y.Sign() {
		q.Sub(q, big.NewInt(1))
		r.Add(r, y.big())
	}
	if want&remainder != 0 {
		return d.wide(r)
	}
	return d.wide(q)
}
