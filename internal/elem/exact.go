package elem

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/soft"
)

// factors is the positive number num/den·2^twos·5^fives, where num and den share no
// factor with each other or with the radix. In binary, fives is therefore 0.
type factors struct {
	num, den    nat.Nat
	twos, fives int64
}

// factor returns the factors of |x|, which is finite and not zero.
func factor(x *Operand) factors {
	zeros := x.Sig.TrailingZeros()
	f := factors{num: x.Sig.Rsh(zeros), den: x.denominator(), twos: x.Exp + zeros}
	if x.Radix == nat.Binary {
		return f
	}
	for f.fives = x.Exp; ; f.fives++ {
		if word, ok := f.num.Uint64(); ok {
			for ; word%5 == 0; word /= 5 {
				f.fives++
			}
			f.num = nat.New(word)
			return f
		}
		q, r := f.num.QuoRem(nat.New(5))
		switch {
		case !r.IsZero():
			return f
		case q.BitLen() > 128:
			// Given twos enough, each five makes a trailing zero.
			most := f.num.BitLen() / 2
			padded, fives := nat.Decimal.Trim(f.num.Lsh(most), most)
			f.num, f.fives = padded.Rsh(most-fives), f.fives+fives
			return f
		}
		f.num = q
	}
}

// affordFactoring returns WorkLimit if the operands are too long for the few
// divisions and roots that look for an exact result.
func (g engine) affordFactoring(x, y *Operand) flags.Conditions {
	if n := max(x.length(), y.length()); n > freeBits {
		return g.Spend(0, 8*nat.MulWork(n, n))
	}
	return 0
}

func isOne(x nat.Nat) bool { return x.BitLen() == 1 }

// root returns the dth root of f, if that is rational.
func (f factors) root(d int64) (factors, bool) {
	if d == 1 {
		return f, true
	}
	if f.twos%d != 0 || f.fives%d != 0 {
		return f, false
	}
	num, ok := ExactRoot(f.num, d)
	if !ok {
		return f, false
	}
	den, ok := ExactRoot(f.den, d)
	return factors{num, den, f.twos / d, f.fives / d}, ok
}

// shortPower returns ±f^m, not yet rounded, without trailing zeros, for
// 0 < |m| ≤ maxExponent. It finds every power that could be a number of the format
// or a tie, and few others.
func (g engine) shortPower(f factors, m int64, neg bool) outcome {
	n := max(m, -m)
	if m < 0 {
		f.num, f.den = f.den, f.num
	}
	if !isOne(f.den) {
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
	least := n*(f.num.BitLen()-1) + twos + 2*fives // more than half the significand's bits
	if least > g.Base().Bits(int64(g.Precision)+1) {
		return outcome{}
	}
	if c := g.Afford(2 * least); c != 0 {
		return g.refuse(c)
	}
	return found(soft.Num{Sig: withFactors(f.num.Pow(n), twos, fives), Exp: exp, Neg: neg, Radix: g.Base()}, 0)
}

// withFactors returns x·2^twos·5^fives.
func withFactors(x nat.Nat, twos, fives int64) nat.Nat {
	if fives > 0 {
		x = x.Mul(nat.Pow5(fives))
	}
	if twos > 0 {
		x = x.Lsh(twos)
	}
	return x
}

// plain finishes an exact result at the scale nearest to 0.
func (g engine) plain(o outcome) outcome {
	if !o.found || o.c != 0 {
		return o
	}
	return found(g.FinishPlain(o.z))
}

// exactPower finds ±|x|^y, with the sign of x, if it is rational and short. For
// |y| = m/d in lowest terms, it is rational just if |x| is a dth power.
func (g engine) exactPower(x, y Operand, size fraction, scale scaling) outcome {
	m, multiplied := min(size.num, maxExponent), scale == productScale && size.den == 1
	if multiplied && !y.Neg && g.Exact {
		return g.unroundedPower(x.Num, m)
	}
	if x.twos()%size.den != 0 || (m == maxExponent || size.den == countless) && x.cmpOne() != 0 {
		return outcome{}
	}
	f, ok := factor(&x).root(size.den)
	if !ok {
		return outcome{}
	}
	if y.Neg {
		m = -m
	}
	o := g.shortPower(f, m, x.Neg)
	if !o.found || o.c != 0 || !multiplied || x.Radix == nat.Binary || !x.terminates() {
		return g.plain(o)
	}
	return g.preferring(o.z, x.Exp*m)
}

// preferring finishes the exact z with its exponent as near to exp as may be.
func (g engine) preferring(z soft.Num, exp int64) outcome {
	magnitude := z.Magnitude()
	if exp = max(exp, magnitude-int64(g.Precision)+1, g.Etiny()); exp < z.Exp && magnitude <= int64(g.Emax) {
		var c flags.Conditions
		if z, c = g.Rescale(z, exp, g.Mode); c != 0 {
			return found(z, c)
		}
	}
	return found(g.Finish(z, round.Exact))
}

// unroundedPower returns ±|x|^n, with the sign of x, to its last digit.
func (g engine) unroundedPower(x soft.Num, n int64) outcome {
	bits := int64(float64(n) * roughLog2(x.Sig))
	if bits > g.MaxBits()+1 {
		return g.refuse(flags.SizeLimit)
	}
	if c := g.Afford(bits); c != 0 {
		return g.refuse(c)
	}
	x.Sig, x.Exp = x.Sig.Pow(n), x.Exp*n
	return found(g.FinishExact(x))
}

// exactLog finds a rational logarithm r: the exponents of x's factors are then r
// times those of the base. Both operands are positive, and neither is 1.
func (g engine) exactLog(base, x Operand) outcome {
	if c := g.affordFactoring(&base, &x); c != 0 {
		return g.refuse(c)
	}
	r, ok := rationalLog(base, x)
	switch {
	case !ok:
		return outcome{}
	case r.den == 1:
		return found(g.FinishPlain(g.int(r.num).Num))
	}
	return found(g.Quo(g.int(r.num).Num, g.int(r.den).Num))
}

func rationalLog(base, x Operand) (r fraction, ok bool) {
	b, f, sign := factor(&base), factor(&x), int64(1)
	if base.cmpOne() != x.cmpOne() {
		f, sign = factors{f.den, f.num, -f.twos, -f.fives}, -1
	}
	// Each part of the base that is not 1 has its say, and all must agree.
	agrees := func(s fraction) bool {
		if r.den == 0 {
			r = s
		}
		return s.num > 0 && r == s
	}
	for _, p := range [...]fraction{{f.twos, b.twos}, {f.fives, b.fives}} {
		if p.den == 0 && p.num != 0 || p.den != 0 && !agrees(p.lowest()) {
			return r, false
		}
	}
	for _, p := range [...][2]nat.Nat{{b.num, f.num}, {b.den, f.den}} {
		if isOne(p[0]) != isOne(p[1]) || !isOne(p[0]) && !agrees(wholeLog(p[0], p[1])) {
			return r, false
		}
	}
	return fraction{sign * r.num, r.den}, true
}

// wholeLog returns the logarithm of x ≥ 1 to a base above 1, or 0/0 if it is
// irrational. It is rational just if both are powers of one integer, and dividing
// one by the other is then Euclid's algorithm on their exponents.
func wholeLog(base, x nat.Nat) fraction {
	if isOne(x) {
		return fraction{0, 1}
	}
	if x.Cmp(base) < 0 {
		r := wholeLog(x, base)
		return fraction{r.den, r.num}
	}
	k := max(1, (x.BitLen()-1)/base.BitLen()) // base^k ≤ x
	q, rem := x.QuoRem(base.Pow(k))
	if !rem.IsZero() {
		return fraction{}
	}
	r := wholeLog(base, q)
	return fraction{r.num + k*r.den, r.den}
}

// A fraction is a small rational number.
type fraction struct{ num, den int64 }

// lowest returns f in lowest terms, with a positive denominator.
func (f fraction) lowest() fraction {
	a, b := f.num, f.den
	for b != 0 {
		a, b = b, a%b
	}
	if a < 0 != (f.den < 0) {
		a = -a
	}
	return fraction{f.num / a, f.den / a}
}

const (
	// maxExponent takes any number but 1 past every format's length or range. Its
	// product with a 32-bit exponent still fits an int64.
	maxExponent = 1<<32 - 1
	// countless stands for any count from there up. Only 1 is a power of that degree.
	countless = 1 << farBits
)

// asFraction returns |y| in lowest terms, for y ≠ 0. Either part may be countless,
// and if the denominator is, the numerator means nothing.
func asFraction(y Operand) fraction {
	if y.twos() <= -farBits {
		return fraction{1, countless}
	}
	count := func(x nat.Nat, twos, fives int64) int64 {
		if x.BitLen()+twos+2*fives > farBits+1 {
			return countless
		}
		n, _ := withFactors(x, twos, fives).Uint64()
		return int64(min(n, countless))
	}
	f := factor(&y)
	return fraction{count(f.num, max(f.twos, 0), max(f.fives, 0)), count(f.den, max(-f.twos, 0), max(-f.fives, 0))}
}
