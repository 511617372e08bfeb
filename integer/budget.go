package integer

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/meter"
	"github.com/numtower/numtower/internal/rep"
)

// WithBudget returns d charging its work on long numbers to b, and raising WorkLimit
// when b refuses. It then serves one goroutine at a time. With a nil b nothing is charged.
func (d Domain) WithBudget(b *flags.Budget) Domain {
	return Domain(rep.IntDomain(d).With(rep.Budget{Limits: d.Limits(), Meter: (*meter.Meter)(b)}))
}
