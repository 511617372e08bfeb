package eval

import (
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/number"
)

// max_number_bits bounds one number, but a few bytes of text can make a number of
// that size and keep it waiting, thousands of times over. So an evaluation counts
// the bits that it holds, in all but the first few places.
const (
	freePlaces = 32
	maxHeld    = 1 << 30
)

// A holding is the number of bits that have been counted.
type holding int32

// add counts x, unless that would pass the limit.
func (h *holding) add(x number.Number) error {
	if rep.Number(x).Value().Ext == nil {
		return nil
	}
	total := int64(*h) + rep.Number(x).BitLen()
	if total > maxHeld {
		return isoError("the expression would hold more than 128 MiB of numbers at once", number.ErrResource, number.Atom("memory"))
	}
	*h = holding(total)
	return nil
}
