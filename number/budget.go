package number

import (
	"context"
	"errors"
	"fmt"
	"sync"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/meter"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/order"
	"github.com/numtower/numtower/internal/rep"
)

// WithBudget returns a context like c that charges its work to b, as do the contexts
// derived from it and the evaluations in it. They are for one goroutine at a time.
// With a nil b it charges nothing.
//
// What b refuses is [ErrWorkLimit]. If its context is done, the error wraps that
// context's instead. An operation on numbers of up to 128 bits is charged only as a step of an
// evaluation, unless it leads to long ones.
func (c *Context) WithBudget(b *flags.Budget) *Context {
	if c = c.ready(); b == nil && c.lent.setup == c.setup {
		if c.raised == c.lent.to.raised {
			return c.lent.to
		}
		return c.lent.to.Recording(c.raised)
	}
	family, loans := *c.byMode, new([modes]sync.Pool)
	charging := func(member *Context) *Context {
		s := *member.setup
		s.chargeTo(b)
		s.loans, member.setup, member.byMode = &loans[s.profile.Rounding], &s, &family
		return member
	}
	for i := range family {
		charging(&family[i])
	}
	if c != &c.byMode[c.profile.Rounding] { // it is more than a rounding mode away from its family
		apart := *c
		return charging(&apart)
	}
	return &family[c.profile.Rounding]
}

// Budget returns the budget that c charges, or nil. Within an [Evaluation] there is
// always one.
func (c *Context) Budget() *flags.Budget { return (*flags.Budget)(c.ready().meter) }

func (s *setup) chargeTo(b *flags.Budget) {
	s.meter = (*meter.Meter)(b)
	s.integers, s.unbounded, s.rationals = s.integers.WithBudget(b), s.unbounded.WithBudget(b), s.rationals.WithBudget(b)
	s.decimals, s.decimal.Meter = s.decimals.WithBudget(b), s.meter
	if s.binaries.own.env.Meter == s.meter {
		return
	}
	charging := func(d binaryDomain) *binaryDomain {
		d.Domain, d.env.Meter = d.WithBudget(b), s.meter
		return &d
	}
	all := *s.binaries
	all.own = charging(*all.own)
	for i, d := range all.named {
		if d == s.binaries.own {
			all.named[i] = all.own
		} else if d != nil {
			all.named[i] = charging(*d)
		}
	}
	s.binaries = &all
}

// An Evaluation is a run of operations that may together cost max_total_work. Package
// eval makes one for each line, rule or term; a host that walks its terms itself can too:
//
//	e := ctx.Begin(nil)
//	defer e.End()
//	x, err := e.Context().GCD(a, b)
type Evaluation struct {
	ctx   *Context
	loan  *loan // if ctx is borrowed
	outer int64 // for meter.Leave
}

// A loan is a context with a meter of its own, kept for the next evaluation because
// building it takes as long as a thousand operations.
type loan struct {
	meter  meter.Meter
	ctx    *Context
	like   *setup // that of the borrower
	pool   *sync.Pool
	payer  *meter.Meter // for whom the meter counts, or nil
	before int64        // what the payer had spent
}

// A borrowing leads from the setup of a loan back to the context without a meter, so
// that WithBudget(nil) need not build one. In a copy of that setup it means nothing.
type borrowing struct {
	setup *setup
	to    *Context
}

// Begin starts an evaluation. It is charged to b as well, or if that is nil to the
// budget of c, if any. Begin and End allocate nothing, once they have been used.
func (c *Context) Begin(b *flags.Budget) Evaluation {
	c = c.ready()
	payer := (*meter.Meter)(b)
	if c.meter != nil && (payer == nil || payer == c.meter) {
		return Evaluation{ctx: c, outer: c.meter.Enter(c.totalWork)}
	}
	l, _ := c.loans.Get().(*loan)
	if l == nil || l.like != c.setup {
		l = &loan{like: c.setup, pool: c.loans}
		l.ctx = c.WithBudget((*flags.Budget)(&l.meter))
		if c.meter == nil {
			for i, member := range l.ctx.byMode {
				member.lent = borrowing{member.setup, &c.byMode[i]}
			}
			l.ctx.lent = borrowing{l.ctx.setup, c}
		}
	}
	if l.ctx.raised != c.raised {
		l.ctx.recordIn(c.raised)
		for i := range l.ctx.byMode {
			l.ctx.byMode[i].recordIn(c.raised)
		}
	}
	if payer == nil {
		l.meter.Restart(c.totalWork)
		l.meter.SetUnasked(c.profile.MaxTotalWork <= 0)
		return Evaluation{ctx: l.ctx, loan: l}
	}
	l.meter, l.payer, l.before = *payer, payer, payer.Spent()
	return Evaluation{l.ctx, l, l.meter.Enter(c.totalWork)}
}

// Context returns the context for the operations of e. Neither it nor one derived from
// it may be used after [Evaluation.End], or by two goroutines at once.
func (e Evaluation) Context() *Context { return e.ctx }

// End ends e. It must be called once, also after an error.
func (e Evaluation) End() {
	l := e.loan
	if l != nil && l.payer == nil {
		l.meter.Restart(0)
		l.pool.Put(l)
		return
	}
	if e.ctx != nil {
		e.ctx.meter.Leave(e.outer)
	}
	if l != nil {
		meanwhile := l.payer.Spent() - l.before // by an evaluable that holds the budget itself
		if *l.payer = l.meter; meanwhile > 0 {
			l.payer.Spend(meanwhile)
		}
		l.meter, l.payer = meter.Meter{}, nil
		l.pool.Put(l)
	}
}

// Spend charges work of the caller's own to the budget of c, if it has one, and
// returns the error that an operation would if that refuses.
func (c *Context) Spend(work int64) error {
	if c = c.ready(); !c.meter.Spend(max(work, 0)) {
		return c.fail(flags.WorkLimit)
	}
	return nil
}

// buildWork is the cost of making a context, as mp/2 does.
const buildWork = 20_000

// chargeReading pays for a pass over a long operand. The domains charge for the rest.
func (c *Context) chargeReading(x Number) error {
	return c.Spend(nat.LinearWork(rep.Number(x).BitLen()))
}

// chargeComparing pays for an exact comparison, which no limit on one operation refuses.
func (c *Context) chargeComparing(x, y Number) error {
	if c.meter == nil || x.value().Ext == nil && y.value().Ext == nil {
		return nil
	}
	return c.Spend(order.Work(rep.Number(x), rep.Number(y)))
}

// errorOf returns the error of the foremost condition.
func (c *Context) errorOf(raised flags.Conditions) error {
	switch c.meter.Stopped() {
	case meter.Limit:
		return &Error{Term: Compound(string(ErrResource), Atom("work")), Message: "the budget of work is used up"}
	case meter.Ceiling:
		return &Error{Term: Compound(string(ErrResource), Atom("work")), Message: "the evaluation would cost more than max_total_work allows"}
	case meter.Cancelled:
		return cancellation(c.meter.Context())
	}
	return conditionError(raised)
}

// cancellation returns an error that matches both that of ctx and its cause.
func cancellation(ctx context.Context) error {
	err := ctx.Err()
	if cause := context.Cause(ctx); !errors.Is(err, cause) {
		err = fmt.Errorf("%w: %w", err, cause)
	}
	return &Error{Term: Compound(string(ErrResource), Atom("cancelled")), Message: "the work was stopped (" + err.Error() + ")", Err: err}
}
