package nat

import (
	"math"
	"math/bits"

	"github.com/numtower/numtower/internal/wide"
)

// size returns about the number of big.Words in x.
func (x Nat) size() int {
	if x.long == nil {
		return 2 * per64
	}
	return len(x.long.Bits())
}

// Add returns x+y.
func (a *Arena) Add(x, y Nat) Nat {
	if x.long == nil && y.long == nil {
		sum, carry := x.short.AddCarry(y.short)
		if carry == 0 {
			return Nat{short: sum}
		}
		return a.FromU256(wide.U256{Lo: sum, Hi: wide.U128{Lo: carry}})
	}
	return Nat{long: a.cell(max(x.size(), y.size())).Add(a.big(x, 0), a.big(y, 1))}
}

// Sub returns x-y, for x ≥ y.
func (a *Arena) Sub(x, y Nat) Nat {
	if x.long == nil {
		return Nat{short: x.short.Sub(y.short)}
	}
	return settle(a.cell(x.size()).Sub(x.long, a.big(y, 1)))
}

// Inc returns x+1.
func (a *Arena) Inc(x Nat) Nat { return a.AddBit(x, 1) }

// AddBit returns x+b for a b of 0 or 1, on which a short x does not branch.
func (a *Arena) AddBit(x Nat, b uint64) Nat {
	switch {
	case x.long == nil && x.short.Hi != math.MaxUint64:
		return Nat{short: x.short.Add64(b)}
	case b == 0:
		return x
	}
	return a.Add(x, New(1))
}

// Dec returns x-1, for x ≥ 1.
func (a *Arena) Dec(x Nat) Nat { return a.Sub(x, New(1)) }

// rowProducts is the most products of words for which mulRows beats math/big's
// assembly, as BenchmarkMul shows.
const rowProducts = 25

// Mul returns x×y.
func (a *Arena) Mul(x, y Nat) Nat {
	switch {
	case x.long == nil && y.long == nil:
		if x.short.Hi|y.short.Hi == 0 {
			return Nat{short: wide.Mul64(x.short.Lo, y.short.Lo)}
		}
		return a.FromU256(x.short.Mul(y.short))
	case x.IsZero() || y.IsZero():
		return Nat{}
	case x.long == nil:
		x, y = y, x
	}
	other := a.big(y, 1)
	u, v := x.long.Bits(), other.Bits()
	if max(len(u), len(v)) > rowProducts || len(u)*len(v) > rowProducts {
		return Nat{long: a.cell(len(u)+len(v)).Mul(x.long, other)}
	}
	z, w := a.words(len(u) + len(v))
	mulRows(w, u, v)
	return Nat{long: z.SetBits(w)}
}

// Lsh returns x×2^k, for k ≥ 0.
func (a *Arena) Lsh(x Nat, k int64) Nat {
	if x.long == nil {
		switch length := int64(x.short.Len()) + k; {
		case length <= 128:
			return Nat{short: x.short.Lsh(uint(k))}
		case length == k:
			return x
		case length <= 256:
			return a.FromU256(wide.U256{Lo: x.short}.Lsh(uint(k)))
		}
	}
	if k == 0 {
		return x
	}
	return Nat{long: a.cell(x.size()+int(k/wordBits)).Lsh(a.big(x, 0), uint(k))}
}

// Rsh returns ⌊x/2^k⌋, for k ≥ 0.
func (a *Arena) Rsh(x Nat, k int64) Nat {
	switch length := x.BitLen() - k; {
	case length <= 0:
		return Nat{}
	case x.long == nil:
		return Nat{short: x.short.Rsh(uint(k))}
	case length <= 128:
		return Nat{short: Window(x.long.Bits(), k)}
	case k == 0:
		return x
	}
	return Nat{long: a.cell(x.size()).Rsh(x.long, uint(k))}
}

// Pow returns x^k, for k ≥ 0.
func (a *Arena) Pow(x Nat, k int64) Nat {
	z, mark := New(1), a.Mark()
	for i := bits.Len64(uint64(k)) - 1; i >= 0; i-- {
		if z = a.Mul(z, z); k>>i&1 == 1 {
			z = a.Mul(z, x)
		}
		z = a.Rewind(mark, z)
	}
	return z
}

// Sqrt returns s = ⌊√x⌋ and x - s², for the cost of about one division
// (Zimmermann, "Karatsuba Square Root"). big.Int.Sqrt makes one of full size for
// each doubling of the precision.
func (a *Arena) Sqrt(x Nat) (s, rem Nat) {
	n := x.BitLen()
	if n == 0 {
		return x, x
	}
	if n <= 248 {
		square, _ := x.U256()
		root, _ := square.Sqrt()
		return Nat{short: root}, Nat{short: square.Lo.Sub(root.MulLow(root))}
	}
	if n <= rowSqrtBits {
		return a.sqrtByWords(x)
	}
	// With x = h×4^k + m×2^k + l and √h ≥ 2^k, the next k bits of the root are
	// those of one quotient, or one less.
	k := (n - 1) / 4
	upper := a.Rsh(x, k)
	s, rem = a.Sqrt(a.Rsh(upper, k))
	q, r := a.QuoRem(a.join(rem, upper, k), a.Lsh(s, 1))
	mark := a.Mark()
	s = a.Rewind(mark, a.Add(a.Lsh(s, k), q))
	mark = a.Mark()
	rem, square := a.join(r, x, k), a.Mul(q, q)
	if rem.Cmp(square) < 0 {
		rem = a.Dec(a.Add(rem, a.Lsh(s, 1)))
		return a.Dec(s), a.Sub(rem, square)
	}
	return s, a.Rewind(mark, a.Sub(rem, square))
}

// join returns high×2^k plus the last k bits of low.
func (a *Arena) join(high, low Nat, k int64) Nat {
	mark := a.Mark()
	return a.Rewind(mark, a.Add(a.Lsh(high, k), a.lowBits(low, k)))
}

// lowBits returns x mod 2^k, for k > 0.
func (a *Arena) lowBits(x Nat, k int64) Nat {
	switch {
	case k >= x.BitLen():
		return x
	case k <= 128:
		low, _ := x.U256()
		return Nat{short: low.Lo.Lsh(uint(128 - k)).Rsh(uint(128 - k))}
	}
	z, w := a.words(int((k + wordBits - 1) / wordBits))
	copy(w, x.long.Bits())
	w[len(w)-1] &= 1<<((k-1)%wordBits+1) - 1
	return settle(z.SetBits(w))
}
