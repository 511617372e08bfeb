package rational

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/convert"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

// BigRat returns x as a new big.Rat.
func (x Rat) BigRat() *big.Rat { return rep.Rat(x).Big() }

// Int64 returns x and true if it is a whole number that fits an int64, and else
// 0 and false. [Rat.IsInteger] tells a fraction from a number out of range.
func (x Rat) Int64() (int64, bool) {
	if !x.IsInteger() {
		return 0, false
	}
	return x.Num().Int64()
}

// Uint64 is like [Rat.Int64].
func (x Rat) Uint64() (uint64, bool) {
	if !x.IsInteger() {
		return 0, false
	}
	return x.Num().Uint64()
}

// BigInt returns the integer part of x, and raises Inexact if x has a fraction.
// It returns nil beside a default limit.
func (x Rat) BigInt() (*big.Int, flags.Conditions) {
	n, raised := Domain{}.RoundToInt(x, flags.ToZero)
	if raised&^flags.Inexact != 0 {
		return nil, raised
	}
	z, _ := n.BigInt()
	return z, raised
}

// Float64 returns the float64 nearest to x, which is an infinity if x is out of
// range, and whether that is x's exact value.
func (x Rat) Float64() (f float64, exact bool) {
	if sig, unit, length := x.wordToOdd(); length != 0 {
		return float64(sig) * unit, length <= 53
	}
	return convert.Float64(x.toOdd(53))
}

// Float32 is like [Rat.Float64].
func (x Rat) Float32() (f float32, exact bool) {
	if sig, unit, length := x.wordToOdd(); length != 0 {
		return float32(sig) * float32(unit), length <= 24
	}
	return convert.Float32(x.toOdd(24))
}

// wordToOdd is [Rat.toOdd] for an inline x: sig has 62 or 63 bits, of which length are
// significant, and unit is a power of two that a float32 holds. Else length is 0.
func (x Rat) wordToOdd() (sig int64, unit float64, length int) {
	num, den, sign, ok := x.inline()
	if !ok || fastpath.Off {
		return 0, 0, 0
	}
	if num == 0 {
		return 0, 1, 1
	}
	above, below := bits.LeadingZeros64(num), bits.LeadingZeros64(den)
	q, r := bits.Div64(num<<above>>2, num<<above<<62, den<<below)
	q |= min(r, 1)
	return int64(q) * (1 - 2*int64(sign)), math.Float64frombits(uint64(1023-62+below-above) << 52), bits.Len64(q) - bits.TrailingZeros64(q)
}

// BigFloat rounds x to that many bits, ties to even. It returns nil beside
// Undefined, if there are no bits, or beside a default limit.
func (x Rat) BigFloat(precision uint) (*big.Float, flags.Conditions) {
	if uint64(precision) > uint64(flags.Limits{}.Bits()) {
		return nil, flags.SizeLimit
	}
	return convert.BigFloat(x.toOdd(int64(precision)), precision)
}

// toOdd returns x to at least two more bits than the precision, of which the last
// is set if any were lost. That rounds to the precision as x does.
func (x Rat) toOdd(precision int64) soft.Num {
	var arena nat.Arena
	defer arena.Release()
	z, den := rep.Rat(x).Num().Unpack(nat.Binary), rep.Rat(x).Denom().Unpack(nat.Binary).Sig
	z.Exp = z.Sig.BitLen() - den.BitLen() - precision - 2
	q, r := arena.QuoRem(arena.Lsh(z.Sig, max(-z.Exp, 0)), arena.Lsh(den, max(z.Exp, 0)))
	if !r.IsZero() && !q.IsOdd() {
		q = arena.Inc(q)
	}
	z.Sig = arena.Keep(q)
	return z
}

// FromFloat64 returns the exact value of f. An infinity or a NaN is Undefined.
func (d Domain) FromFloat64(f float64) (Rat, flags.Conditions) {
	switch {
	case math.IsInf(f, 0) || math.IsNaN(f):
		return Rat{}, flags.Undefined
	case f == 0:
		return Rat{}, 0
	}
	fraction, exp := math.Frexp(f)
	sig := int64(fraction * (1 << 53))
	zeros := bits.TrailingZeros64(uint64(sig))
	exp += zeros - 53
	num, _ := unlimited.Lsh(integer.FromInt64(sig>>zeros), integer.FromInt64(int64(max(exp, 0))))
	den, _ := unlimited.Lsh(one, integer.FromInt64(int64(max(-exp, 0))))
	return d.Convert(lowest(num, den))
}

// FromInt64 returns n. It raises nothing.
func (Domain) FromInt64(n int64) (Rat, flags.Conditions) { return FromInt64(n), 0 }

// FromBigInt returns the value that n has now. A nil n is Undefined.
func (d Domain) FromBigInt(n *big.Int) (Rat, flags.Conditions) {
	if n == nil {
		return Rat{}, flags.Undefined
	}
	return d.Convert(FromInt(integer.FromBigInt(n)))
}

// FromBigFloat returns the exact value of f. A nil or infinite f is Undefined.
func (d Domain) FromBigFloat(f *big.Float) (Rat, flags.Conditions) {
	env := soft.Env{Format: flags.Binary64(), Limits: d.Limits(), Meter: rep.RatDomain(d).Budget().Meter}
	r, raised := env.Rat(convert.FromBigFloat(f))
	if raised != 0 {
		return Rat{}, raised
	}
	return d.FromRat(r)
}
