package rational

import (
	"math"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/meter"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
)

// A calc does the integer steps of one operation, and charges each before it runs.
// After a refusal all steps give 0 at no cost, so only the end needs a check.
type calc struct {
	maxBits, workLeft int64
	meter             *meter.Meter
	raised            flags.Conditions
}

var (
	unlimited = integer.Domain{}.WithLimits(flags.Limits{MaxBits: math.MaxInt64, MaxWork: math.MaxInt64})
	one       = integer.FromInt64(1)
)

// freeBits is the size of the integers that inline operands lead to. Steps on those
// are not charged, so that the fast paths need not look at the limit.
const freeBits = 256

// stepWork is the cost of calling math/big and allocating a result.
const stepWork = 100

func (d Domain) calc() calc {
	b := rep.RatDomain(d).Budget()
	return calc{maxBits: b.Limits.Bits(), workLeft: b.Limits.Work(), meter: b.Meter}
}

func size(x integer.Int) int64 { return int64(x.BitLen()) }

func (c *calc) refuse(raised flags.Conditions) {
	if c.raised == 0 {
		c.raised = raised
	}
}

// spend reports whether a step of that cost may run.
func (c *calc) spend(work int64) bool {
	if c.raised == 0 && (work > c.workLeft || !c.meter.Spend(work)) {
		c.raised = flags.WorkLimit
	}
	c.workLeft = max(c.workLeft-work, 0)
	return c.raised == 0
}

// afford charges a step on x and y. Its estimate leaves out the reading of the
// operands and the copying of the result.
func (c *calc) afford(x, y integer.Int, estimate func(x, y int64) int64) bool {
	m, n := size(x), size(y)
	if max(m, n) <= freeBits {
		return c.raised == 0
	}
	return c.spend(estimate(m, n) + 2*nat.LinearWork(m+n) + stepWork)
}

func (c *calc) step(op func(integer.Domain, integer.Int, integer.Int) (integer.Int, flags.Conditions),
	x, y integer.Int, estimate func(x, y int64) int64,
) integer.Int {
	if !c.afford(x, y, estimate) {
		return integer.Int{}
	}
	z, raised := op(unlimited, x, y)
	c.refuse(raised)
	return z
}

func sumWork(_, _ int64) int64 { return 0 }

func (c *calc) add(x, y integer.Int) integer.Int { return c.step(integer.Domain.Add, x, y, sumWork) }
func (c *calc) sub(x, y integer.Int) integer.Int { return c.step(integer.Domain.Sub, x, y, sumWork) }

func (c *calc) mul(x, y integer.Int) integer.Int {
	switch {
	case x.Equal(one):
		return y
	case y.Equal(one):
		return x
	}
	return c.step(integer.Domain.Mul, x, y, nat.MulWork)
}

func (c *calc) gcd(x, y integer.Int) integer.Int {
	if x.Equal(one) || y.Equal(one) {
		return one
	}
	return c.step(integer.Domain.GCD, x, y, nat.GCDWork)
}

// quoRem divides toward zero.
func (c *calc) quoRem(x, y integer.Int) (q, r integer.Int) {
	if y.Equal(one) {
		return x, r
	}
	if c.afford(x, y, nat.QuoWork) {
		var raised flags.Conditions
		q, r, raised = unlimited.QuoRem(x, y)
		c.refuse(raised)
	}
	return q, r
}

func (c *calc) quo(x, y integer.Int) integer.Int {
	q, _ := c.quoRem(x, y)
	return q
}

// limited returns the integers within what is left, for a step whose size only
// package integer can tell beforehand. [calc.spent] then takes its cost off.
func (c *calc) limited(atMostBits int64) integer.Domain {
	if atMostBits <= freeBits {
		return unlimited // making a domain allocates
	}
	left := flags.Limits{MaxBits: c.maxBits, MaxWork: max(c.workLeft, 1)}
	return integer.Domain(rep.IntDomain{}.With(rep.Budget{Limits: left, Meter: c.meter}))
}

func (c *calc) spent(result integer.Int, work int64) {
	if size(result) > freeBits {
		c.workLeft = max(c.workLeft-work, 0)
	}
}

// pow returns x^k for k ≥ 0. A long one must be within the limit on size.
func (c *calc) pow(x, k integer.Int) (z integer.Int) {
	if c.raised != 0 {
		return z
	}
	atMostBits := int64(math.MaxInt64)
	if n, ok := k.Int64(); ok && n <= freeBits || size(x) <= 1 {
		atMostBits = min(n, freeBits) * size(x)
	}
	z, raised := c.limited(atMostBits).Pow(x, k)
	c.refuse(raised)
	c.spent(z, 2*nat.MulWork(size(z)/2, size(z)/2)+nat.LinearWork(size(z)))
	return z
}

// cancel divides x and y by their greatest common divisor.
func (c *calc) cancel(x, y integer.Int) (integer.Int, integer.Int) {
	g := c.gcd(x, y)
	return c.quo(x, g), c.quo(y, g)
}

// finish returns num/den, which have no common divisor.
func (c *calc) finish(num, den integer.Int) (Rat, flags.Conditions) {
	switch {
	case c.raised != 0:
		return Rat{}, c.raised
	case max(size(num), size(den)) > c.maxBits:
		return Rat{}, flags.SizeLimit
	case den.Sign() < 0:
		return lowest(num.Neg(), den.Neg()), 0
	}
	return lowest(num, den), 0
}

// finishInt is finish for a result that is an integer.
func (c *calc) finishInt(n integer.Int) (integer.Int, flags.Conditions) {
	if size(n) > c.maxBits {
		c.refuse(flags.SizeLimit)
	}
	if c.raised != 0 {
		return integer.Int{}, c.raised
	}
	return n, 0
}
