package decimal

import (
	"errors"
	"fmt"
	"strconv"
)

// The causes that errors.Is finds. A number that is too long, or whose exponent is
// out of bounds, gives an error that wraps strconv.ErrRange.
var (
	ErrDivisionByZero = errors.New("decimal division by 0")
	ErrNotFinite      = errors.New("an infinity or a NaN is no decimal")
)

var (
	errExponent = fmt.Errorf("decimal: the exponent of the result does not fit 32 bits: %w", strconv.ErrRange)
	errTooLong  = fmt.Errorf("%s: %w", tooLong, strconv.ErrRange)
)

const tooLong = "decimal: the result would have over 300 million digits"

// must panics with a string, which is what programs written for shopspring recover.
func must(d Decimal, err error) Decimal {
	if err != nil {
		panic(err.Error())
	}
	return d
}
