package nat

import "github.com/numtower/numtower/internal/round"

// These are the operations of an Arena, for callers that make one step, or whose
// speed does not matter. A result past 128 bits is allocated.

// Add returns x+y.
func (x Nat) Add(y Nat) Nat { return heap.Add(x, y) }

// Sub returns x-y, for x ≥ y.
func (x Nat) Sub(y Nat) Nat { return heap.Sub(x, y) }

// Inc returns x+1.
func (x Nat) Inc() Nat { return heap.Add(x, New(1)) }

// Dec returns x-1, for x ≥ 1.
func (x Nat) Dec() Nat { return heap.Sub(x, New(1)) }

// Mul returns x×y.
func (x Nat) Mul(y Nat) Nat { return heap.Mul(x, y) }

// Lsh returns x×2^k, for k ≥ 0.
func (x Nat) Lsh(k int64) Nat { return heap.Lsh(x, k) }

// Rsh returns ⌊x/2^k⌋, for k ≥ 0.
func (x Nat) Rsh(k int64) Nat { return heap.Rsh(x, k) }

// Pow returns x^k, for k ≥ 0.
func (x Nat) Pow(k int64) Nat { return heap.Pow(x, k) }

// QuoRem returns ⌊x/y⌋ and the remainder, for y > 0.
func (x Nat) QuoRem(y Nat) (q, r Nat) {
	var a Arena
	defer a.Release()
	q, r = a.QuoRem(x, y)
	return a.Keep(q), a.Keep(r)
}

// Rem returns x mod y, for y > 0.
func (x Nat) Rem(y Nat) Nat {
	var a Arena
	defer a.Release()
	return a.Keep(a.Rem(x, y))
}

// Quo returns ⌊x/y⌋ and what that loses, for y > 0.
func (x Nat) Quo(y Nat) (Nat, round.Loss) {
	var a Arena
	return a.conclude(a.Quo(x, y))
}

// Sqrt returns s = ⌊√x⌋ and x - s².
func (x Nat) Sqrt() (s, rem Nat) {
	var a Arena
	defer a.Release()
	s, rem = a.Sqrt(x)
	return a.Keep(s), a.Keep(rem)
}

// Pow5 returns 5^k, for k ≥ 0.
func Pow5(k int64) Nat { return heap.Pow5(k) }

// Pow returns r^k, for k ≥ 0.
func (r Radix) Pow(k int64) Nat { return heap.Scale(r, New(1), k) }

// Scale returns x×r^k, for k ≥ 0.
func (r Radix) Scale(x Nat, k int64) Nat { return heap.Scale(r, x, k) }

// Split is [Arena.Split].
func (r Radix) Split(x Nat, k int64) (Nat, round.Loss) {
	var a Arena
	return a.conclude(a.Split(r, x, k))
}

// Trim is [Arena.Trim].
func (r Radix) Trim(x Nat, limit int64) (Nat, int64) {
	var a Arena
	defer a.Release()
	x, count := a.Trim(r, x, limit)
	return a.Keep(x), count
}

// Scaled is [Arena.Scaled].
func Scaled(x Nat, twos, fives int64) (Nat, round.Loss) {
	var a Arena
	return a.conclude(a.Scaled(x, twos, fives))
}

// Parse is [ParseIn].
func Parse(digits string, base int) Nat { return ParseIn(heap, digits, base) }

// conclude keeps x and releases a.
func (a *Arena) conclude(x Nat, loss round.Loss) (Nat, round.Loss) {
	x = a.Keep(x)
	a.Release()
	return x, loss
}
