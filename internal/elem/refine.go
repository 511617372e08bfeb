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
	guardBits = 56
	// noiseBits is how many of those are expected to be wrong, at most.
	noiseBits = 20
	// freeBits is the precision up to which no limit on one operation refuses a try:
	// more than any inline format needs.
	freeBits = 1024
	// ballWork is the cost of an operation on balls, beside that on their midpoints.
	ballWork = 100
)

// A cost says what a formula spends its time on.
type cost struct {
	kernels   int64 // calls of exp, log, circular or atan
	pi        bool
	reduction int64                  // further bits of π, to reduce a huge angle
	more      func(prec int64) int64 // the work of anything else, if there is any
}

// work estimates one try, in the unit of [flags.Limits.MaxWork].
func (k cost) work(prec int64) int64 {
	// In products of full length: a kernel takes about 3∛prec, π about 16, and
	// the quotients, roots and changes of radix around them up to 16 more.
	work := times(3*k.kernels*cubeRoot(prec)+16, nat.MulWork(prec, prec)+ballWork)
	if k.more != nil {
		work += k.more(prec)
	}
	wide := prec + k.reduction
	if k.pi && wide > maxKeptBits {
		work += times(16, nat.MulWork(wide, wide))
	}
	if k.reduction > 0 {
		work += times(16, nat.MulWork(wide, wide))
	}
	return work
}

// isFree reports whether a try is too short for the limit on one operation to apply.
func (k cost) isFree(prec int64) bool { return prec <= freeBits && prec+k.reduction <= maxKeptBits }

// times returns n·work, or far more than any limit if that is less.
func times(n, work int64) int64 { return min(n, 1<<60/max(work, 1)) * work }

// refine rounds the value of a formula, which must be neither a number of the
// format nor a tie. It raises the precision until that is certain.
func (g engine) refine(need cost, formula func(calc) ball) outcome {
	if g.Base().Bits(int64(g.Precision)-1)*1023/1024 > g.MaxBits() {
		return g.refuse(flags.SizeLimit)
	}
	budget := g.Limits.Work()
	for prec := g.Base().Bits(int64(g.Precision)) + guardBits; ; prec += max(guardBits, prec/2) {
		if !need.isFree(prec) {
			work := need.work(prec)
			if budget -= work; budget < 0 {
				return g.refuse(flags.WorkLimit)
			}
			if c := g.Spend(prec+need.reduction, work); c != 0 {
				return g.refuse(c)
			}
		} else if g.Meter != nil && !g.Meter.Spend(need.work(prec)) {
			return g.refuse(flags.WorkLimit)
		}
		c := borrowCalc(prec, prec+need.reduction)
		c.meter = g.Meter
		o := g.roundBall(c, formula(c))
		if c.release(); o.found {
			return o
		}
	}
}

// roundBall rounds both ends of b. Every mode is monotonic, so if they agree, in
// value and in conditions, so does all that lies between them.
func (g engine) roundBall(c calc, b ball) outcome {
	if c.lost || !b.sharp() {
		return outcome{}
	}
	z := soft.Num{Neg: b.negative(), Radix: g.Base()}
	// Far outside every range, all numbers round alike.
	top := min(max(b.midTop(), -1<<farBits), 1<<farBits)
	b = c.abs(b).shift(top - b.midTop())

	// Scale b so that its integer part has digits to spare, and the noise is in its fraction.
	if z.Exp = top - c.prec + noiseBits; z.Radix == nat.Decimal {
		z.Exp = int64(float64(z.Exp) * (math.Ln2 / math.Ln10))
	}
	b = c.at(c.scale(b, g.Radix, -z.Exp), -noiseBits)
	if c.lost || !b.sharp() {
		return outcome{}
	}
	radius := c.cell().Lsh(one.mid, uint(max(0, b.rad.top()+noiseBits)))
	low, high := c.cell().Sub(b.mid, radius), c.cell().Add(b.mid, radius)
	low.Rsh(low, noiseBits)
	high.Rsh(high, noiseBits)

	// Finish cuts digits off, so its result shares no storage with c.
	z.Sig = nat.FromBig(low)
	o := found(g.Finish(z, round.BelowHalf))
	if low.Cmp(high) != 0 {
		z.Sig = nat.FromBig(high)
		other, raised := g.Finish(z, round.BelowHalf)
		o.found = o.c == raised && o.z.Class == other.Class && o.z.Exp == other.Exp && o.z.Sig.Cmp(other.Sig) == 0
	}
	return o
}
