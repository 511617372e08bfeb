package elem

import (
	"math"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/soft"
)

const (
	// guardBits is the precision of the first try beyond the format's. It pays
	// for the integer part of an exponent, and leaves retries to hard cases.
	guardBits = 64
	// freeBits is the precision up to which a try counts as no work: more than
	// any inline format needs.
	freeBits = 1024
)

// A cost says what a formula spends its time on.
type cost struct {
	kernels   int64 // calls of expm1, log1p, sincos or atan
	pi        bool
	reduction int64 // further bits of π, to reduce a huge angle
}

// work estimates one try, in the unit of [flags.Limits.MaxWork].
func (k cost) work(prec int64) int64 {
	// In products of full length: a kernel takes about 3∛prec, π about 16, and
	// the quotients, roots and changes of radix around them up to 16 more.
	var work int64
	if prec > freeBits {
		work = (3*k.kernels*cubeRoot(prec) + 16) * nat.MulWork(prec, prec)
	}
	if wide := prec + k.reduction; k.pi && wide >= keptPiBits {
		work += 16 * nat.MulWork(wide, wide)
	}
	return work
}

// refine rounds the value of a formula, which must be neither a number of the
// format nor a tie. It doubles the guard bits, at least, until that is certain.
func (g engine) refine(need cost, formula func(calc) ball) (soft.Num, flags.Conditions) {
	if g.Base().Bits(int64(g.Precision)-1)*1023/1024 > g.MaxBits() {
		return g.Refuse(flags.SizeLimit)
	}
	budget := g.Limits.Work()
	for prec := g.Base().Bits(int64(g.Precision)) + guardBits; ; prec += max(guardBits, prec/2) {
		if budget -= need.work(prec); budget < 0 {
			return g.Refuse(flags.WorkLimit)
		}
		if c := g.Afford(prec + need.reduction); c != 0 {
			return g.Refuse(c)
		}
		c := newCalc(prec)
		if o := g.settle(c, formula(c)); o.found {
			return o.z, o.c
		}
	}
}

// settle rounds both ends of b. Every mode is monotonic, so if they agree, in
// value and in conditions, so does all that lies between them.
func (g engine) settle(c calc, b ball) outcome {
	if *c.lost || !b.sharp() {
		return outcome{}
	}
	z := soft.Num{Neg: b.negative(), Radix: g.Base()}
	// Far outside every range, all numbers round alike.
	top := min(max(b.midTop(), -1<<farBits), 1<<farBits)
	b = b.shift(top - b.midTop())

	// Scale b to an integer of about prec bits, which has digits to spare.
	if z.Exp = top - c.prec; z.Radix == nat.Decimal {
		z.Exp = int64(float64(z.Exp) * (math.Ln2 / math.Ln10))
	}
	b = c.scale(b, g.Radix, -z.Exp).at(0)
	if !b.sharp() {
		return outcome{}
	}
	mid, radius := nat.FromBig(b.mid), nat.New(1).Lsh(max(0, b.rad.top()))

	z.Sig = mid.Sub(radius)
	low := found(g.Finish(z, round.BelowHalf))
	z.Sig = mid.Add(radius)
	high := found(g.Finish(z, round.BelowHalf))
	low.found = low.c == high.c && low.z.Class == high.z.Class && low.z.Exp == high.z.Exp && low.z.Sig.Cmp(high.z.Sig) == 0
	return low
}
