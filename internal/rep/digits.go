package rep

import (
	"strconv"

	"github.com/numtower/numtower/internal/nat"
)

// Append appends x in decimal: its numerator, and unless x is whole the bar and its denominator.
func (x Rat) Append(dst []byte, bar byte) []byte {
	if dst = x.Num().AppendDigits(dst); x.IsInteger() {
		return dst
	}
	return x.Denom().AppendDigits(append(dst, bar))
}

// AppendDigits appends x in decimal.
func (x Int) AppendDigits(dst []byte) []byte {
	if n, ok := x.Small(); ok {
		return strconv.AppendInt(dst, n, 10)
	}
	if x.Sign() < 0 {
		dst = append(dst, '-')
	}
	return x.Unpack(nat.Decimal).Sig.Append(dst, 10)
}
