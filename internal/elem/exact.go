package elem

import (
	"math"
	"math/big"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/soft"
)

// factors is the positive number core·2^twos·5^fives, where core shares no
// factor with the radix. In binary, fives is therefore 0.
type factors struct {
	core        nat.Nat
	twos, fives int64
}

// factor returns the factors of |x|, which is finite and not zero.
func factor(x soft.Num) factors {
	zeros := x.Sig.TrailingZeros()
	f := factors{core: x.Sig.Rsh(zeros), twos: x.Exp + zeros}
	if x.Radix == nat.Decimal {
		if f.fives = x.Exp; nat.Decimal.Last(f.core) == 5 {
			// Given twos enough, each five makes a trailing zero.
			most := f.core.BitLen() / 2
			padded, fives := nat.Decimal.Trim(f.core.Lsh(most), most)
			f.core, f.fives = padded.Rsh(most-fives), x.Exp+fives
		}
	}
	return f
}

// affordFactoring returns WorkLimit if the operands are too long for the few
// divisions and roots that look for an exact result.
func (g engine) affordFactoring(x, y soft.Num) flags.Conditions {
	if n := max(x.Sig.BitLen(), y.Sig.BitLen()); n > freeBits && 8*nat.MulWork(n, n) > g.Limits.Work() {
		return flags.WorkLimit
	}
	return 0
}

func (f factors) pure() bool { return f.core.BitLen() == 1 }

// root returns the dth root of f, if that is rational. No prime above 5 divides d.
func (f factors) root(d int64) (factors, bool) {
	if f.twos%d != 0 || f.fives%d != 0 {
		return f, false
	}
	f.twos, f.fives = f.twos/d, f.fives/d
	for _, k := range [...]int64{2, 3, 5} {
		for ; d%k == 0 && !f.pure(); d /= k {
			r := nat.FromBig(root(f.core.Big(), int(k)))
			if r.Pow(k).Cmp(f.core) != 0 {
				return f, false
			}
			f.core = r
		}
	}
	return f, true
}

// shortPower returns ±f^m without trailing zeros, for |m| ≤ mostCount. It finds
// every power that could be a number of the format or a tie, and few others.
func (g engine) shortPower(f factors, m int64, neg bool) outcome {
	n := max(m, -m)
	if m < 0 && !f.pure() {
		return outcome{} // the digits never end
	}
	if max(f.twos, -f.twos, f.fives, -f.fives) > 1<<farBits/n {
		return outcome{} // too long, or out of every range
	}
	twos, fives := f.twos*m, f.fives*m
	exp := twos
	if g.Base() == nat.Decimal {
		exp = min(twos, fives)
		fives -= exp
	}
	twos -= exp
	least := n*(f.core.BitLen()-1) + twos + 2*fives // more than half the significand's bits
	if least > g.Base().Bits(int64(g.Precision)+1) {
		return outcome{}
	}
	if c := g.Afford(2 * least); c != 0 {
		return found(g.Refuse(c))
	}
	return found(soft.Num{Sig: f.core.Pow(n).Mul(nat.Pow5(fives)).Lsh(twos), Exp: exp, Neg: neg, Radix: g.Base()}, 0)
}

// plain finishes an exact result at the scale nearest to 0.
func (g engine) plain(o outcome) outcome {
	if !o.found || o.c != 0 {
		return o
	}
	return found(g.FinishPlain(o.z))
}

func (g engine) exactCbrt(x soft.Num) outcome {
	if c := g.affordFactoring(x, x); c != 0 {
		return found(g.Refuse(c))
	}
	f, ok := factor(x).root(3)
	if !ok {
		return outcome{}
	}
	return g.plain(g.shortPower(f, 1, x.Neg))
}

// mostCount is an exponent that takes any number but 1 past every format's
// length or range. Its product with a 32-bit exponent still fits an int64.
const mostCount = 1<<32 - 1

// count returns |y|, or mostCount if that is less, and whether y is an integer.
// y has no trailing zeros.
func count(y soft.Num) (int64, bool) {
	if y.Exp < 0 {
		return 0, false
	}
	n, ok := y.Radix.Scale(y.Sig, min(y.Exp, 32)).Uint64()
	if !ok {
		return mostCount, true
	}
	return int64(min(n, mostCount)), true
}

// exactPow finds ±|x|^y, with the sign of x, if it is rational and short. For
// y = m/d in lowest terms, it is rational just if |x| is a dth power.
func (g engine) exactPow(x, y soft.Num, scaled bool) outcome {
	m, integer := count(y)
	if scaled && integer && !y.Neg && g.Exact {
		return found(g.unroundedPower(x, m))
	}
	f, ok := factor(x), true
	switch {
	case f.pure() && f.twos == 0 && f.fives == 0:
		m = max(m, 1)
	case integer:
		ok = m < mostCount
	default:
		// d is at least 2^−y.Exp, and only 1 is a dth power for d > 2^farBits.
		if y.Exp < -farBits || y.Sig.BitLen() > 6*farBits {
			return outcome{}
		}
		r := new(big.Rat).SetFrac(y.Sig.Big(), y.Radix.Pow(-y.Exp).Big())
		if r.Num().BitLen() > 32 || r.Denom().BitLen() > farBits {
			return outcome{}
		}
		m = r.Num().Int64()
		f, ok = f.root(r.Denom().Int64())
	}
	if !ok {
		return outcome{}
	}
	if y.Neg {
		m = -m
	}
	o := g.shortPower(f, m, x.Neg)
	if !o.found || o.c != 0 || !scaled || !integer || x.Radix == nat.Binary {
		return g.plain(o)
	}
	return found(g.preferring(o.z, x.Exp*m))
}

// preferring finishes the exact z with its exponent as near to exp as may be.
func (g engine) preferring(z soft.Num, exp int64) (soft.Num, flags.Conditions) {
	magnitude := z.Magnitude()
	if exp = max(exp, magnitude-int64(g.Precision)+1, g.Etiny()); exp < z.Exp && magnitude <= int64(g.Emax) {
		var c flags.Conditions
		if z, c = g.Rescale(z, exp, g.Mode); c != 0 {
			return z, c
		}
	}
	return g.Finish(z, round.Exact)
}

// unroundedPower returns ±|x|^n, with the sign of x, to its last digit.
func (g engine) unroundedPower(x soft.Num, n int64) (soft.Num, flags.Conditions) {
	m, e := ball{mid: x.Sig.Big()}.frexp()
	bits := int64(float64(n) * (math.Log2(2*m) + float64(e-1)))
	if bits > g.MaxBits()+1 {
		return g.Refuse(flags.SizeLimit)
	}
	if c := g.Afford(bits); c != 0 {
		return g.Refuse(c)
	}
	x.Sig, x.Exp = x.Sig.Pow(n), x.Exp*n
	return g.FinishExact(x)
}

// exactLog finds a rational logarithm r: the exponents of x's factors are then r
// times those of the base. Both operands are positive, and neither is 1.
func (g engine) exactLog(base, x soft.Num) outcome {
	if c := g.affordFactoring(base, x); c != 0 {
		return found(g.Refuse(c))
	}
	b, f := factor(base), factor(x)
	if b.pure() != f.pure() {
		return outcome{}
	}
	var r *big.Rat
	agrees := func(s *big.Rat) bool {
		if r == nil {
			r = s
		}
		return s != nil && r.Cmp(s) == 0
	}
	for _, p := range [...][2]int64{{f.twos, b.twos}, {f.fives, b.fives}} {
		if p[1] == 0 && p[0] != 0 || p[1] != 0 && !agrees(big.NewRat(p[0], p[1])) {
			return outcome{}
		}
	}
	if !b.pure() && !agrees(rationalLog(b.core, f.core)) {
		return outcome{}
	}
	return found(g.Quo(soft.BigInt(r.Num(), g.Base()), soft.BigInt(r.Denom(), g.Base())))
}

// rationalLog returns the logarithm of x ≥ 1 to a base above 1, or nil if it is
// irrational. It is rational just if both are powers of one integer, and dividing
// one by the other is then Euclid's algorithm on their exponents.
func rationalLog(base, x nat.Nat) *big.Rat {
	if x.BitLen() == 1 {
		return new(big.Rat)
	}
	if x.Cmp(base) < 0 {
		r := rationalLog(x, base)
		if r == nil {
			return nil
		}
		return r.Inv(r)
	}
	k := max(1, (x.BitLen()-1)/base.BitLen()) // base^k ≤ x
	q, rem := x.QuoRem(base.Pow(k))
	if !rem.IsZero() {
		return nil
	}
	r := rationalLog(base, q)
	if r == nil {
		return nil
	}
	return r.Add(r, big.NewRat(k, 1))
}
