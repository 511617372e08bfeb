package integer

import (
	"math"
	"math/bits"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/wide"
)

// Pow returns x to the power y; 0^0 is 1. A negative y raises ZeroDivisor if x is
// 0, and Undefined unless x is 1 or -1.
func (d Domain) Pow(x, y Int) (Int, flags.Conditions) {
	// |a| is at most 2^length, so the power is at most 2^62.
	a, k, ok := bothSmall(x, y)
	if length := bits.Len64(uint64(a ^ a>>63)); !ok || uint64(k) > 62 || int(k)*length > 62 || fastpath.Off {
		return d.widePow(x, y)
	}
	z := int64(1)
	for ; k > 0; k, a = k>>1, a*a {
		if k&1 == 1 {
			z *= a
		}
	}
	return d.small(z)
}

func (d Domain) widePow(x, y Int) (Int, flags.Conditions) {
	a, _ := x.Int64()
	switch {
	case y.IsZero():
		return d.small(1)
	case x.IsZero() && y.Sign() < 0:
		return Int{}, flags.ZeroDivisor
	case x.size() <= 1:
		if !y.odd() {
			a *= a
		}
		return d.small(a)
	case y.Sign() < 0:
		return Int{}, flags.Undefined
	}
	k := y.saturated()
	neg := x.Sign() < 0 && k&1 == 1
	if magnitude, _, ok := x.inline(); ok {
		// No limit forbids an int64.
		if z, ok := pow128(magnitude, k); ok {
			if _, fits := rep.InlineInt(z, neg).Small(); fits || d.quick() {
				return d.inline(z, neg)
			}
		}
	}
	// Factors of two are a shift. The last squaring of the rest costs two thirds of all.
	var arena nat.Arena
	base := x.natural(&arena)
	twos := base.TrailingZeros()
	odd := arena.Rsh(base, twos)
	size := powSize(odd, k)
	all := size + product(twos, k)
	if raised := d.refuse(all, 2*nat.MulWork(size/2, size/2)+2*passWork(all)); raised != 0 {
		arena.Release()
		return Int{}, raised
	}
	return d.signed(&arena, arena.Lsh(arena.Pow(odd, k), twos*k), neg)
}

// natural returns |x|.
func (x Int) natural(arena *nat.Arena) nat.Nat {
	if n, _, ok := x.inline(); ok {
		return nat.FromU128(n)
	}
	return arena.Abs(x.big())
}

// saturated returns the int64 nearest to x.
func (x Int) saturated() int64 {
	if n, ok := x.Int64(); ok {
		return n
	}
	return math.MaxInt64 ^ int64(x.Sign()>>1)
}

// powSize returns a lower bound on the bits of x^k, for x ≥ 1, good to about one
// part in a thousand. It uses no floats, so every machine refuses the same powers.
func powSize(x nat.Nat, k int64) int64 {
	const places = 10
	log := x.BitLen() - 1
	// Squaring the leading bits, which lie in [1, 2), doubles their logarithm and
	// so shifts its next bit out. Truncation errs on the low side.
	lead, _ := x.Rsh(max(log-31, 0)).Lsh(max(31-log, 0)).Uint64()
	for range places {
		lead = lead * lead >> 31
		bit := lead >> 32
		lead, log = lead>>bit, log<<1|int64(bit)
	}
	return product(log, k)>>places + 1
}

// PowMod returns x to the power y, modulo m: a result from 0 to m-1. It raises
// ZeroDivisor if m is 0, and Undefined if y or m is negative.
func (d Domain) PowMod(x, y, m Int) (Int, flags.Conditions) {
	switch {
	case m.IsZero():
		return Int{}, flags.ZeroDivisor
	case y.Sign() < 0 || m.Sign() < 0:
		return Int{}, flags.Undefined
	}
	if x.size() > 128 && quoWork(x.size(), m.size())+powModWork(y, m) > d.Limits().Work() {
		return Int{}, flags.WorkLimit // each step is charged as it runs, but the limit is on both
	}
	x, raised := d.unbounded().Mod(x, m)
	if raised != 0 {
		return Int{}, raised
	}
	if k, modulus, ok := bothSmall(y, m); ok {
		a, _ := x.Int64()
		return d.small(int64(powMod64(uint64(a), uint64(k), uint64(modulus))))
	}
	k, _, okK := y.inline()
	if modulus, _, ok := m.inline(); ok && okK && d.quick() {
		a, _, _ := x.inline()
		return d.inline(powMod128(a, k, modulus), false)
	}
	if raised := d.refuse(0, powModWork(y, m)); raised != 0 {
		return Int{}, raised
	}
	s, a, b := borrow(x, y)
	return d.Convert(s.release(s.z.Exp(a, b, s.operands[2].Of(rep.Int(m)))))
}

// powModWork estimates the cost of a power modulo m. Each bit of y costs a product and
// a reduction, both quadratic in math/big, and an overhead that dominates for short
// moduli. Its table of powers costs as much as 16 bits more.
func powModWork(y, m Int) int64 {
	words := m.size()/64 + 8
	return product(y.size()+16, product(3*words, words))
}

// powMod64 returns a^k mod m, for a < m.
func powMod64(a, k, m uint64) uint64 {
	mul := func(x, y uint64) uint64 {
		hi, lo := bits.Mul64(x, y)
		_, r := bits.Div64(hi, lo, m)
		return r
	}
	z := 1 % m
	for ; k > 0; k, a = k>>1, mul(a, a) {
		if k&1 == 1 {
			z = mul(z, a)
		}
	}
	return z
}

// ISqrt returns ⌊√x⌋. It raises Undefined if x is negative.
func (d Domain) ISqrt(x Int) (Int, flags.Conditions) {
	if x.Sign() < 0 {
		return Int{}, flags.Undefined
	}
	if n, ok := x.Int64(); ok {
		// Converting n may round it up to a square. It may round down too, but too
		// little for the rounded root to fall below a whole number.
		root := int64(math.Sqrt(float64(n)))
		if root*root > n {
			root--
		}
		return d.small(root)
	}
	if n, _, ok := x.inline(); ok && d.quick() {
		return d.inline(wide.U128{Lo: sqrt128(n)}, false)
	}
	if raised := d.refuse(x.size()/2, quoWork(x.size(), x.size()/2)); raised != 0 {
		return Int{}, raised
	}
	var arena nat.Arena
	root, _ := arena.Sqrt(x.natural(&arena))
	return d.signed(&arena, root, false)
}

// GCD returns the greatest common divisor of x and y, which is never negative.
// That of 0 and 0 is 0.
func (d Domain) GCD(x, y Int) (Int, flags.Conditions) {
	z, raised := d.gcd(x, y)
	if raised != 0 {
		return Int{}, raised
	}
	return d.Convert(z)
}

// gcd is GCD without the check of the result.
func (d Domain) gcd(x, y Int) (Int, flags.Conditions) {
	a, _, okA := x.inline()
	b, _, okB := y.inline()
	switch _, _, small := bothSmall(x, y); {
	case small:
		return FromUint64(wide.GCD(a.Lo, b.Lo)), 0
	case okA && okB && d.quick():
		return Int(rep.InlineInt(a.GCD(b), false)), 0
	}
	if raised := d.refuse(0, nat.GCDWork(x.size(), y.size())); raised != 0 {
		return Int{}, raised
	}
	s, u, v := borrow(x, y)
	return s.release(s.z.GCD(nil, nil, u, v)), 0
}

// LCM returns the least common multiple of x and y, which is never negative.
func (d Domain) LCM(x, y Int) (Int, flags.Conditions) {
	if x.IsZero() || y.IsZero() {
		return Int{}, 0
	}
	// Each step is charged as it runs, but the limit is on all three.
	if m, n := x.size(), y.size(); max(m, n) > 128 && nat.GCDWork(m, n)+quoWork(m, min(m/2, n))+mulWork(m, n) > d.Limits().Work() {
		return Int{}, flags.WorkLimit
	}
	free := d.unbounded()
	z, raised := free.gcd(x, y)
	if raised == 0 {
		z, raised = free.Quo(x, z)
	}
	if raised == 0 {
		z, raised = free.Mul(z, y)
	}
	if raised != 0 {
		return Int{}, raised
	}
	return d.Abs(z)
}
