package integer

import (
	"fmt"
	"math"
	"math/big"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
)

// A Domain is a range of integers with limits on the size and cost of one
// operation. The zero Domain is unbounded and has the default limits.
//
// Operands may lie outside the range. A result outside it raises IntOverflow, and
// one past a limit raises SizeLimit or WorkLimit.
type Domain opaqueDomain

// opaqueDomain keeps an internal name out of the documentation.
type opaqueDomain = rep.IntDomain

func (d Domain) rules() *rep.IntRules { return rep.IntDomain(d).Rules() }

func (d Domain) bounded() bool { return d.rules() != nil && d.rules().Bounded }

// NewBounded returns the domain of the integers from least to greatest, which must
// have 0 between them.
func NewBounded(least, greatest Int) (Domain, error) {
	if least.Sign() > 0 || greatest.Sign() < 0 {
		return Domain{}, fmt.Errorf("integer: the range from %s to %s does not hold 0", least, greatest)
	}
	r := &rep.IntRules{
		Bounded: true, Least: rep.Int(least), Greatest: rep.Int(greatest),
		Low: least.saturated(), High: greatest.saturated(), Size: max(least.size(), greatest.size()),
	}
	return Domain(r.Domain()), nil
}

// WithLimits returns d with other limits.
func (d Domain) WithLimits(limits flags.Limits) Domain {
	return Domain(rep.IntDomain(d).With(rep.Budget{Limits: limits, Meter: rep.IntDomain(d).Budget().Meter}))
}

// unbounded returns d without its bounds, for intermediate results.
func (d Domain) unbounded() Domain {
	if !d.bounded() {
		return d
	}
	return Domain(d.rules().Free)
}

// Limits returns the limits of d.
func (d Domain) Limits() flags.Limits { return rep.IntDomain(d).Budget().Limits }

// Bounds returns the least and greatest integer of d, if it is bounded.
func (d Domain) Bounds() (least, greatest Int, bounded bool) {
	if !d.bounded() {
		return Int{}, Int{}, false
	}
	return Int(d.rules().Least), Int(d.rules().Greatest), true
}

// Convert returns x if d holds it.
func (d Domain) Convert(x Int) (Int, flags.Conditions) {
	if n, ok := x.Int64(); ok {
		return d.small(n)
	}
	if least, greatest, bounded := d.Bounds(); bounded && (x.Cmp(least) < 0 || x.Cmp(greatest) > 0) {
		return Int{}, flags.IntOverflow
	}
	if x.size() > d.Limits().Bits() {
		return Int{}, flags.SizeLimit
	}
	return x, 0
}

// small finishes a result that fits an int64, which no limit on size forbids.
func (d Domain) small(n int64) (Int, flags.Conditions) {
	if r := d.rules(); r != nil && (n < r.Low || n > r.High) {
		return Int{}, flags.IntOverflow
	}
	return FromInt64(n), 0
}

// signed finishes a result whose magnitude was computed in a, and releases a.
func (d Domain) signed(a *nat.Arena, n nat.Nat, neg bool) (Int, flags.Conditions) {
	z := Int(rep.PackInt(soft.Num{Sig: n, Neg: neg}))
	a.Release()
	return d.Convert(z)
}

// refuse returns the condition that forbids spending the given work on a result
// of at least the given bits, or none. The bound has to be close only so that what
// passes is affordable: Convert has the last word.
func (d Domain) refuse(size, work int64) flags.Conditions {
	switch budget := rep.IntDomain(d).Budget(); {
	case d.bounded() && size > d.rules().Size:
		return flags.IntOverflow
	case size > budget.Limits.Bits():
		return flags.SizeLimit
	case work > budget.Limits.Work() || work > 0 && !budget.Meter.Spend(work):
		return flags.WorkLimit
	}
	return 0
}

// passWork estimates the cost of one pass over that many bits. A short pass is no
// more than the call around it, and is free.
func passWork(bits int64) int64 {
	if bits <= 1024 {
		return 0
	}
	return nat.LinearWork(bits)
}

// mulWork and quoWork add the passes that outweigh the rest when one operand is short.
func mulWork(x, y int64) int64 { return nat.MulWork(x, y) + passWork(x+y) }
func quoWork(x, y int64) int64 { return nat.QuoWork(x, y) + 3*passWork(x) }

// refusePass is [Domain.refuse] for one pass over x and y.
func (d Domain) refusePass(x, y Int) flags.Conditions {
	if d.rules() == nil {
		return 0 // the default limit allows a pass over any integer
	}
	return d.refuse(0, passWork(max(x.size(), y.size())))
}

// product returns a×b for natural numbers, saturating where a sum of a few such
// still fits an int64.
func product(a, b int64) int64 {
	const most = math.MaxInt64 >> 3
	if z := wide.Mul64(uint64(a), uint64(b)); z.Hi == 0 && z.Lo <= most {
		return int64(z.Lo)
	}
	return most
}

// Compare orders x and y. It raises nothing.
func (Domain) Compare(x, y Int) (flags.Ordering, flags.Conditions) {
	return flags.Ordering(x.Cmp(y)), 0
}

// FromRat returns r rounded toward zero, and raises Inexact if that changes it.
// A nil r is Undefined.
func (d Domain) FromRat(r *big.Rat) (Int, flags.Conditions) {
	if r == nil {
		return Int{}, flags.Undefined
	}
	z, raised := d.Quo(FromBigInt(r.Num()), FromBigInt(r.Denom()))
	if raised == 0 && !r.IsInt() {
		raised = flags.Inexact
	}
	return z, raised
}

// Rat returns x as a new rational. It raises nothing.
func (Domain) Rat(x Int) (*big.Rat, flags.Conditions) { return new(big.Rat).SetInt(x.big()), 0 }
