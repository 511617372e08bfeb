// Package meter counts work across operations, and stops it when the count passes a
// limit or a context is done. All work is in the unit of flags.Limits.MaxWork.
//
// Work is charged before it is done, by estimates that come from sizes in bits and
// from nothing that differs between machines.
package meter

import (
	"context"
	"math"
	"runtime"
)

// Step is the charge for each operation of an evaluation, beside that for long numbers.
const Step = 10

// A Stop says why a meter refuses all work.
type Stop uint8

// The reasons.
const (
	Running   Stop = iota
	Limit          // its own limit was reached
	Ceiling        // that of the evaluation was
	Cancelled      // its context is done
)

// A Meter counts the work that has been spent. The nil and the zero Meter refuse nothing.
type Meter struct {
	spent int64
	// free is how far spent may go with nothing else to look at.
	free int64
	// limit and ceiling are how far it may go at all, or 0 for no bound.
	limit, ceiling int64
	ctx            context.Context
	done           <-chan struct{}
	stop           Stop
	unasked        bool
}

// New returns a meter with a limit, unless that is 0 or less, and a context, unless that is nil.
func New(ctx context.Context, limit int64) Meter {
	m := Meter{limit: max(limit, 0), ctx: ctx}
	if ctx != nil {
		m.done = ctx.Done()
	}
	return m
}

// Spend charges work, or reports false if it may not be done. After that it refuses all.
func (m *Meter) Spend(work int64) bool {
	if m != nil && work <= m.free-m.spent {
		m.spent += work
		return true
	}
	return m == nil || m.spend(work)
}

func (m *Meter) spend(work int64) bool {
	switch {
	case m.Interrupted():
	case m.limit > 0 && work > m.limit-m.spent:
		m.stop = Limit
	case m.ceiling > 0 && work > m.ceiling-m.spent:
		m.stop = Ceiling
	default:
		m.spent += min(work, math.MaxInt64-m.spent)
	}
	m.settle()
	return m.stop == Running
}

func (m *Meter) settle() {
	m.free = math.MaxInt64
	if m.stop != Running || m.done != nil {
		m.free = -1
	}
	if m.limit > 0 {
		m.free = min(m.free, m.limit)
	}
	if m.ceiling > 0 {
		m.free = min(m.free, m.ceiling)
	}
}

// Interrupted reports whether work that has been paid for should be given up. A long
// loop asks on each turn.
func (m *Meter) Interrupted() bool {
	if m == nil {
		return false
	}
	if m.done != nil && m.stop == Running {
		if runtime.GOARCH == "wasm" {
			runtime.Gosched() // nothing preempts us there, so no timer would ever end the context
		}
		select {
		case <-m.done:
			m.stop = Cancelled
		default:
		}
	}
	return m.stop != Running
}

// Stopped returns why m has refused work, or Running.
func (m *Meter) Stopped() Stop {
	if m == nil {
		return Running
	}
	return m.stop
}

// Spent returns the work that has been charged.
func (m *Meter) Spent() int64 { return m.spent }

// Context returns the context of m, or nil.
func (m *Meter) Context() context.Context { return m.ctx }

// Restart puts m, which has no limit and no context, at the start of an evaluation
// that may spend that much, or any amount for 0.
func (m *Meter) Restart(total int64) { m.spent, m.free, m.ceiling, m.stop = 0, total, total, Running }

// SetUnasked says whether m keeps only the default bound, for want of a budget or a max_total_work.
func (m *Meter) SetUnasked(unasked bool) { m.unasked = unasked }

// Unasked reports what [Meter.SetUnasked] has set.
func (m *Meter) Unasked() bool { return m != nil && m.unasked }

// Enter starts an evaluation that may spend that much, and returns what [Meter.Leave] needs.
func (m *Meter) Enter(total int64) (outer int64) {
	outer = m.ceiling
	if own := m.spent + min(total, math.MaxInt64-m.spent); outer == 0 || own < outer {
		m.ceiling = own
	}
	m.settle()
	return outer
}

// Leave ends an evaluation. One that reached its own ceiling does not stop the next.
func (m *Meter) Leave(outer int64) {
	if m.stop == Ceiling && m.ceiling != outer {
		m.stop = Running
	}
	m.ceiling = outer
	m.settle()
}
