package nat

import (
	"math/bits"

	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/wide"
)

// rowDivisor is the most words in a divisor for which divRows beats math/big, as
// BenchmarkQuoRem shows.
const rowDivisor = 20

// QuoRem returns ⌊x/y⌋ and the remainder, for y > 0.
func (a *Arena) QuoRem(x, y Nat) (q, r Nat) {
	if y.long == nil {
		if x.long == nil && x.short.Hi|y.short.Hi == 0 {
			return New(x.short.Lo / y.short.Lo), New(x.short.Lo % y.short.Lo)
		}
		if n, fits := x.U256(); fits && n.Hi.Less(y.short) {
			q.short, r.short = n.QuoRem(y.short)
			return q, r
		}
	} else if x.Cmp(y) < 0 {
		return Nat{}, x
	}
	divisor := a.big(y, 1)
	num, den := x.long.Bits(), divisor.Bits()
	if len(den) > rowDivisor {
		quo, rem := a.cell(len(num)).QuoRem(x.long, divisor, a.cell(len(num)))
		return settle(quo), settle(rem)
	}
	quo, w := a.words(len(num) - len(den) + 1)
	if len(den) == 1 {
		r = New(uint64(divRow(w, num, den[0])))
		return settle(quo.SetBits(w)), r
	}
	rem, room := a.words(len(num) + 1 + len(den))
	u, v, s := room[:len(num)+1], room[len(num)+1:], uint(bits.LeadingZeros(uint(den[len(den)-1])))
	shiftLeft(v, den, s)
	u[len(num)] = shiftLeft(u, num, s)
	divRows(w, u, v)
	ShiftDown(u[:len(v)], u[:len(v)], s)
	return settle(quo.SetBits(w)), settle(rem.SetBits(u[:len(v)]))
}

// Rem returns x mod y, for y > 0.
func (a *Arena) Rem(x, y Nat) Nat {
	_, r := a.QuoRem(x, y)
	return r
}

// Quo returns ⌊x/y⌋ and what that loses, for y > 0.
func (a *Arena) Quo(x, y Nat) (Nat, round.Loss) {
	q, r := a.QuoRem(x, y)
	if y.long == nil {
		return q, round.Of(r.IsZero(), r.short.Cmp(y.short.Sub(r.short)))
	}
	// The leading bits nearly always tell 2r from y.
	cut := y.BitLen() - 127
	twice, whole := a.Rsh(r, cut-1).short, Window(y.long.Bits(), cut)
	if twice != whole {
		return q, round.Of(r.IsZero(), twice.Cmp(whole))
	}
	return q, round.Of(false, a.Lsh(r, 1).Cmp(y))
}

// ScaleMod returns x×r^k mod m, for k ≥ 0 and m > 1, in time that follows the length of k.
func (a *Arena) ScaleMod(r Radix, x Nat, k int64, m Nat) Nat {
	reach := max(m.BitLen(), 128) / r.Bits(1) // the digits that are as cheap to append as a squaring is
	if k <= 2*reach {
		return a.Rem(a.Scale(r, x, k), m)
	}
	x = a.Rem(x, m)
	steps, mark := bits.Len64(uint64(k/reach)), a.Mark()
	z := a.Scale(r, New(1), k>>steps)
	for i := steps - 1; i >= 0; i-- {
		z = a.Rewind(mark, a.Rem(a.Scale(r, a.Mul(z, z), k>>i&1), m))
	}
	return a.Rem(a.Mul(z, x), m)
}

// shortSplit is [Arena.Split] in decimal for an x of one word, and k ≤ wide.Digits64.
func shortSplit(x uint64, k int64) (Nat, round.Loss) {
	pow := wide.Pow10[k].Lo
	return New(x / pow), wide.LossOf(wide.U128{Lo: x % pow}, wide.Pow10[k])
}
