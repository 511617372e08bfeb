package elem

import (
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
)

func (g engine) Pi() outcome { return g.refine(cost{pi: true}, calc.pi) }

func (g engine) Sin(x Operand) outcome { return g.circular(sine, x) }
func (g engine) Cos(x Operand) outcome { return g.circular(cosine, x) }
func (g engine) Tan(x Operand) outcome { return g.circular(tangent, x) }

func (g engine) circular(f ratio, x Operand) outcome {
	switch {
	case x.isInf():
		return g.undefined()
	case x.isZero() && f == cosine:
		return g.unit(false)
	case x.isZero():
		return g.zero(x.Neg)
	}
	top, limit := x.top(), x
	if f == cosine {
		limit = g.int(1)
	}
	if o := g.adjacent(limit, f == tangent, 2*top); o.found {
		return o
	}
	need := cost{kernels: 1, pi: true, reduction: max(0, top)}
	return g.refine(need, func(c calc) ball {
		wide := c.withPrec(c.prec + need.reduction)
		r, k := wide.quadrant(wide.enclose(x))
		return c.circular(f, c.trim(r), k)
	})
}

func (g engine) SinPi(x Operand) outcome { return g.circularPi(sine, x) }
func (g engine) CosPi(x Operand) outcome { return g.circularPi(cosine, x.abs()) }
func (g engine) TanPi(x Operand) outcome { return g.circularPi(tangent, x) }

// circularPi returns f(πx). The only rational values are 0, ±½ and ±1 (Niven).
func (g engine) circularPi(f ratio, x Operand) outcome {
	if x.isInf() {
		return g.undefined()
	}
	if c := g.affordFactoring(&x, &x); c != 0 {
		return g.refuse(c)
	}
	r, k := quarterTurns(x.abs())
	if f == cosine {
		f, k = sine, k+1
	}
	// Now f is odd. Its sign in the quadrant of a small r is neg.
	neg := x.Neg != (f == sine && k&2 != 0) != (r.Neg && (f == tangent || k&1 == 0)) != (f == tangent && k&1 != 0)
	switch {
	case r.isZero() && k&1 == 0:
		return g.zero(x.Neg != (f == tangent && k&2 != 0))
	case r.isZero() && f == tangent:
		return g.pole(x.Neg != (k&2 != 0))
	case r.isZero(), f == tangent && r.isInverseOf(2):
		return g.unit(neg)
	case f == sine && k&1 == 0 && r.isInverseOf(3):
		return g.exactly(g.quarters(2).signed(neg))
	case f == sine && k&1 != 0:
		if o := g.adjacent(g.int(1).signed(neg), inward, 2*r.top()+1); o.found { // (πr/2)²/2 < 2r²
			return o
		}
	}
	return g.refine(cost{kernels: 1, pi: true}, func(c calc) ball { return c.negIf(x.Neg, c.circularOfTurns(f, r, k)) })
}

// circularOfTurns returns f of k + r quarter turns.
func (c calc) circularOfTurns(f ratio, r Operand, k uint) ball {
	return c.circular(f, c.mul(c.enclose(r), c.pi()).shift(-1), k)
}

// quarterTurns returns r and k mod 4 for which 2x = k + r exactly and |r| ≤ ½, given x ≥ 0.
func quarterTurns(x Operand) (r Operand, k uint) {
	switch {
	case x.isZero() || x.terminates() && x.Exp > 0:
		return Operand{Num: soft.Num{Radix: x.Radix}}, 0
	case x.top() < -1:
		x.Sig = x.Sig.Lsh(1)
		return x, 0
	}
	whole := x.Radix.Scale(x.denominator(), max(-x.Exp, 0))
	q, rest := x.Radix.Scale(x.Sig, max(x.Exp, 0)).Lsh(1).QuoRem(whole)
	if x.Sig, x.Exp = rest, min(x.Exp, 0); rest.Lsh(1).Cmp(whole) > 0 {
		q, x.Sig, x.Neg = q.Inc(), whole.Sub(rest), true
	}
	low, _ := q.Rem(nat.New(4)).Uint64()
	return x, uint(low)
}

// isInverseOf reports whether |x| is 1/n.
func (x Operand) isInverseOf(n uint64) bool {
	x.Sig = x.Sig.Mul(nat.New(n))
	return x.cmpOne() == 0
}
