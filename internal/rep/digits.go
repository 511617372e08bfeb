package rep

import (
	"strconv"

	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/wide"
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
	n, neg, ok := x.Inline()
	if !ok || fastpath.Off {
		return x.Big().Append(dst, 10)
	}
	if neg {
		dst = append(dst, '-')
	}
	return append128(dst, n)
}

func append128(dst []byte, n wide.U128) []byte {
	if n.Hi == 0 {
		return strconv.AppendUint(dst, n.Lo, 10)
	}
	// A leading 1 pads the last 18 digits with zeros, and is then overwritten.
	const unit = 1e18
	q, r := n.QuoRem(wide.U128{Lo: unit})
	dst = append128(dst, q)
	end := len(dst) - 1
	last := dst[end]
	dst = strconv.AppendUint(dst[:end], unit+r.Lo, 10)
	dst[end] = last
	return dst
}
