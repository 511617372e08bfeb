package elem

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/numtower/numtower/internal/nat"
)

// A ball stands for a real number that lies within rad of mid·2^exp. Each
// operation returns a ball that holds every result its operands allow, so a
// formula written in balls carries its own proof. Balls are immutable.
type ball struct {
	mid *big.Int
	exp int64
	rad bound
}

var zero, one, two = ball{mid: new(big.Int)}, ball{mid: big.NewInt(1)}, ball{mid: big.NewInt(2)}

// guess returns the exact ball at f, which must be finite.
func (c calc) guess(f float64) ball {
	m, e := math.Frexp(f)
	return c.whole(int64(m * (1 << 53))).shift(int64(e - 53))
}

// frexp returns roughly the magnitude of b's midpoint as m·2^e, ½ ≤ m < 1.
func (b ball) frexp() (m float64, e int64) {
	lead, s := leading(b.mid, 53)
	return float64(int64(lead)) / (1 << 53), b.exp + s + 53
}

// ldexp returns m·2^e, for any e.
func ldexp(m float64, e int64) float64 {
	if -1000 < e && e < 1000 {
		return m * math.Float64frombits(uint64(e+1023)<<52)
	}
	return math.Ldexp(m, int(min(max(e, -2000), 2000)))
}

// float returns roughly b's midpoint.
func (b ball) float() float64 {
	return math.Copysign(ldexp(b.frexp()), float64(b.mid.Sign()))
}

// midTop returns the least n for which |mid·2^exp| < 2^n.
func (b ball) midTop() int64 {
	if b.mid.Sign() == 0 {
		return noBits
	}
	return b.exp + bitLen(b.mid)
}

// size returns a bound on the magnitude of everything in b.
func (b ball) size() bound { return magnitude(b.mid, b.exp).add(b.rad) }

// top returns an n for which everything in b is below 2^n in magnitude.
func (b ball) top() int64 { return b.size().top() }

// sharp reports whether rad < |mid·2^exp|/2, which also keeps 0 out of b.
func (b ball) sharp() bool { return b.rad.top() <= b.midTop()-2 }

// isZero reports whether b is exactly 0.
func (b ball) isZero() bool { return b.rad.m == 0 && b.mid.Sign() == 0 }

func (b ball) negative() bool { return b.mid.Sign() < 0 }

func (c calc) neg(b ball) ball { return ball{c.cell().Neg(b.mid), b.exp, b.rad} }

func (c calc) negIf(neg bool, b ball) ball {
	if neg {
		return c.neg(b)
	}
	return b
}

func (c calc) abs(b ball) ball { return c.negIf(b.negative(), b) }

// shift returns b·2^n.
func (b ball) shift(n int64) ball { return ball{b.mid, b.exp + n, bound{b.rad.m, b.rad.e + n}} }

// center returns the exact ball at b's midpoint.
func (b ball) center() ball { return ball{mid: b.mid, exp: b.exp} }

// widen returns b with r added to its radius.
func (b ball) widen(r bound) ball { return ball{b.mid, b.exp, b.rad.add(r)} }

// at returns b with the given exponent. Bits that fall off are rounded toward −∞.
func (c calc) at(b ball, exp int64) ball {
	switch s := exp - b.exp; {
	case s == 0 || b.mid.Sign() == 0:
		return ball{b.mid, exp, b.rad}
	case s < 0:
		return ball{c.cell().Lsh(b.mid, uint(-s)), exp, b.rad}
	default:
		s = min(s, bitLen(b.mid))
		return ball{c.cell().Rsh(b.mid, uint(s)), exp, b.rad.add(unit(exp))}
	}
}

// trim returns b with its midpoint cut to the working precision.
func (c calc) trim(b ball) ball {
	if extra := bitLen(b.mid) - c.prec; extra > 0 {
		return c.at(b, b.exp+extra)
	}
	return b
}

func (c calc) add(a, b ball) ball { return c.combine((*big.Int).Add, a, b) }
func (c calc) sub(a, b ball) ball { return c.combine((*big.Int).Sub, a, b) }

func (c calc) combine(op func(z, x, y *big.Int) *big.Int, a, b ball) ball {
	if b.isZero() {
		return a
	}
	exp := max(min(a.exp, b.exp), max(a.midTop(), b.midTop())-c.prec)
	a, b = c.at(a, exp), c.at(b, exp)
	return ball{op(c.cell(), a.mid, b.mid), exp, a.rad.add(b.rad)}
}

func (c calc) mul(a, b ball) ball {
	// |(a+δ)(b+ε) − ab| ≤ |a+δ|·|ε| + |b|·|δ|.
	var rad bound
	if b.rad.m != 0 {
		rad = a.size().mul(b.rad)
	}
	if a.rad.m != 0 {
		rad = rad.add(magnitude(b.mid, b.exp).mul(a.rad))
	}
	mid, exp := c.cell().Mul(a.mid, b.mid), a.exp+b.exp
	if extra := bitLen(mid) - c.prec; extra > 0 {
		exp += extra
		return ball{mid.Rsh(mid, uint(extra)), exp, rad.add(unit(exp))}
	}
	return ball{mid, exp, rad}
}

func (c calc) square(a ball) ball { return c.mul(a, a) }

func (c calc) quo(a, b ball) ball {
	if !b.sharp() {
		return c.giveUp()
	}
	a = c.at(a, a.exp+bitLen(a.mid)-bitLen(b.mid)-c.prec)
	mid, _ := c.cell().QuoRem(a.mid, b.mid, c.cell())
	q := ball{mid, a.exp - b.exp, unit(a.exp - b.exp)}
	// |(a+δ)/(b+ε) − a/b| ≤ (|δ| + |a/b|·|ε|) / |b+ε|, and |b+ε| > |b|/2.
	// A long run of exact divisors must not pay that factor of 2 at each.
	if b.rad.m == 0 {
		return q.widen(a.rad.over(b.mid, b.exp))
	}
	return q.widen(a.rad.add(q.size().mul(b.rad)).over(b.mid, b.exp-1))
}

func (c calc) sqrt(a ball) ball {
	switch {
	case a.isZero():
		return a
	case !a.sharp() || a.negative():
		return c.giveUp()
	}
	exp := a.midTop()/2 - c.prec
	a = c.at(a, 2*exp)
	var arena nat.Arena
	s, _ := arena.Sqrt(nat.FromBig(a.mid))
	r := ball{c.cell().Set(c.natural(s).mid), exp, unit(exp)}
	arena.Release()
	// With t = 1 + δ/a > 0, √t lies between t and 1: a root's relative error is no
	// more than its operand's.
	return r.widen(r.size().mul(a.rad.over(a.mid, a.exp)))
}

// power returns a^n.
func (c calc) power(a ball, n uint64) ball {
	if n == 0 {
		return one
	}
	c.prec += int64(bits.Len64(n)) // each squaring doubles the relative error
	z := a
	for i := bits.Len64(n) - 2; i >= 0 && !c.stopped(); i-- {
		z = c.square(z)
		if n>>i&1 != 0 {
			z = c.mul(z, a)
		}
	}
	return z
}

// scale returns a·radix^n.
func (c calc) scale(a ball, radix int, n int64) ball {
	switch {
	case radix == 2 || n == 0:
	case n > 0:
		a = c.mul(a, c.power(c.whole(5), uint64(n)))
	default:
		a = c.quo(a, c.power(c.whole(5), uint64(-n)))
	}
	return a.shift(n)
}
