package pgx

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strconv"

	"github.com/numtower/numtower/decimal"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
)

// A NUMERIC travels as words of 16 bits, high byte first: the count of its groups, the
// power of 10000 that the first is worth, a sign, and its places. Then come the groups
// of four digits, aligned on the point, without those at either end that are 0.
const (
	headerSize = 8

	positive = 0x0000
	negative = 0x4000
	nan      = 0xc000
	plusInf  = 0xd000
	minusInf = 0xf000

	maxPlaces      = 16_383
	maxWholeDigits = 131_072
)

var (
	be   = binary.BigEndian
	tens = [...]uint64{1, 10, 100, 1000}

	fourGroups = big.NewInt(1e16)
)

func checkRange(x decimalfloat.Decimal) error {
	if x.IsFinite() && (x.Scale() > maxPlaces || !x.IsZero() && int64(x.Precision())-x.Scale() > maxWholeDigits) {
		return fmt.Errorf("adapters/pgx: NUMERIC has at most %d digits before the point and %d after it: %w", maxWholeDigits, maxPlaces, strconv.ErrRange)
	}
	return nil
}

func appendHeader(dst []byte, count, weight int, sign uint16, places int64) []byte {
	return be.AppendUint64(dst, uint64(count)<<48|uint64(uint16(weight))<<32|uint64(sign)<<16|uint64(places))
}

// appendNumeric appends an x that has passed checkRange.
func appendNumeric(dst []byte, x decimalfloat.Decimal) []byte {
	sign, places := uint16(positive), max(x.Scale(), 0)
	switch {
	case x.IsNaN():
		return appendHeader(dst, 0, 0, nan, 0)
	case x.IsInf() && x.Signbit():
		return appendHeader(dst, 0, 0, minusInf, 0)
	case x.IsInf():
		return appendHeader(dst, 0, 0, plusInf, 0)
	case x.IsZero():
		return appendHeader(dst, 0, 0, positive, places)
	case x.Signbit():
		sign = negative
	}
	size, _ := decimal.NewFromDecimalFloat(x.Abs())
	var room [12]uint16
	groups := appendGroups(room[:0], size, tens[x.Exponent()&3])
	weight := int(x.Exponent()>>2) + len(groups) - 1
	for groups[0] == 0 {
		groups = groups[1:]
	}
	dst = appendHeader(dst, len(groups), weight, sign, places)
	for _, group := range slices.Backward(groups) {
		dst = be.AppendUint16(dst, group)
	}
	return dst
}

// appendGroups appends the groups of d's coefficient times padding, the last first.
func appendGroups(groups []uint16, d decimal.Decimal, padding uint64) []uint16 {
	var n uint64
	if d.NumDigits() <= 16 {
		n = uint64(d.CoefficientInt64()) * padding
	} else {
		rest, low := d.Coefficient(), new(big.Int).SetUint64(padding)
		for rest.Mul(rest, low); !rest.IsUint64(); {
			rest.QuoRem(rest, fourGroups, low)
			n = low.Uint64()
			groups = append(groups, uint16(n%1e4), uint16(n/1e4%1e4), uint16(n/1e8%1e4), uint16(n/1e12))
		}
		n = rest.Uint64()
	}
	for ; n > 0; n /= 1e4 {
		groups = append(groups, uint16(n%1e4))
	}
	return groups
}

var errMalformed = errors.New("adapters/pgx: the bytes are not a NUMERIC")

func readNumeric(src []byte) (x decimalfloat.Decimal, err error) {
	if len(src) < headerSize || len(src) != headerSize+2*int(be.Uint16(src)) {
		return x, errMalformed
	}
	weight, sign, places, groups := int(int16(be.Uint16(src[2:]))), be.Uint16(src[4:]), int(be.Uint16(src[6:])), src[headerSize:]
	switch sign {
	case nan:
		return decimalfloat.Domain{}.NaN(), nil
	case plusInf:
		return decimalfloat.Domain{}.Inf(), nil
	case minusInf:
		return decimalfloat.Domain{}.Inf().Neg(), nil
	}
	if sign != positive && sign != negative || places > maxPlaces {
		return x, errMalformed
	}
	if x, err = readGroups(groups, weight); err != nil {
		return x, err
	}
	// The last group may have fewer places than the number, or zeros after them.
	x, raised := decimalfloat.Domain{}.Round(x, places, flags.ToZero)
	switch {
	case raised != 0:
		return decimalfloat.Decimal{}, errMalformed
	case sign == negative && !x.IsZero():
		x = x.Neg()
	}
	return x, nil
}

// readGroups returns the number whose first group is worth 10000^weight.
func readGroups(groups []byte, weight int) (decimalfloat.Decimal, error) {
	exp := int32(4 * (weight + 1 - len(groups)/2))
	var long *big.Int
	var n int64
	for ; len(groups) > 0; groups = groups[2:] {
		group := be.Uint16(groups)
		if group >= 1e4 {
			return decimalfloat.Decimal{}, errMalformed
		}
		// n takes the groups four at a time, counted from the end.
		if n = n*1e4 + int64(group); len(groups)%8 == 2 && (long != nil || len(groups) > 2) {
			if long == nil {
				long = new(big.Int)
			}
			long.Mul(long, fourGroups).Add(long, big.NewInt(n))
			n = 0
		}
	}
	if long != nil {
		return decimalfloat.NewBig(long, exp), nil
	}
	return decimalfloat.New(n, exp), nil
}
