package binaryfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/meter"
)

// WithBudget returns d charging its work on long numbers to b, and raising WorkLimit
// when b refuses. It then serves one goroutine at a time. With a nil b nothing is charged.
func (d Domain) WithBudget(b *flags.Budget) Domain {
	p := params{settings: d.params().settings}
	p.Meter = (*meter.Meter)(b)
	return Domain{&p}
}
