package soft

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/round"
)

// Augmented returns x+y, or x×y for Products, rounded to nearest with ties toward zero,
// and what that lost, rounded alike. The mode of e must be that one.
func (e *Calc) Augmented(term Term, x, y Num) (z, rest Num, c flags.Conditions) {
	if term == Products {
		z, c = e.Mul(x, y)
	} else {
		z, c = e.Add(x, y)
	}
	if z.Class != Finite || z.Sig.IsZero() || c.Has(flags.Overflow) {
		return z, z, c
	}
	// z is beside the product, or the greater term, so the difference is short.
	if rest = z.Negated(); term == Products {
		c, y = e.multiply(&x, &y), e.Zero(false)
	} else if c = 0; cmpAbs(&x, &y) < 0 {
		x, y = y, x
	}
	if c == 0 {
		c = e.sum(&rest, &x, true, e.Mode)
	}
	if c == 0 {
		c = e.sum(&rest, &y, false, e.Mode)
	}
	if c != 0 {
		z, c = e.Refuse(c)
		return z, z, c
	}
	if rest.Sig.IsZero() {
		rest.Neg = z.Neg
	}
	c = e.finish(&rest, round.Exact)
	return z, rest, c
}
