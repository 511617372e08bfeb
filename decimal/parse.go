package decimal

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unsafe"

	"github.com/numtower/numtower/decimalfloat"
)

// NewFromString returns the exact value of a numeral such as 12, -1.50, .5 or 1e3,
// with its places. A minus may be U+2212. It refuses an exponent past
// [MaxDecodeExponent], and more than 1.2 million digits.
func NewFromString(value string) (Decimal, error) {
	if x, err := decimalfloat.Parse(value); err == nil && decodable(x) {
		return from(x), nil
	}
	return parseRare(value)
}

// parseRare reads the other minus, or explains a refusal. The error keeps no part of value.
func parseRare(value string) (Decimal, error) {
	x, err := decimalfloat.Parse(strings.Clone(strings.ReplaceAll(value, "−", "-")))
	if err == nil {
		err = checkDecoded(x)
	}
	if err != nil {
		return Decimal{}, fmt.Errorf("decimal: cannot read %s: %w", fmt.Sprintf("%.40q", value), err)
	}
	return from(x), nil
}

// parseBytes is [NewFromString] without a copy.
func parseBytes(text []byte) (Decimal, error) {
	return NewFromString(unsafe.String(unsafe.SliceData(text), len(text)))
}

func decodable(x decimalfloat.Decimal) bool {
	return x.IsFinite() && max(x.Scale(), -x.Scale()) <= int64(MaxDecodeExponent)
}

// checkDecoded says why a stranger may not send x.
func checkDecoded(x decimalfloat.Decimal) error {
	switch {
	case decodable(x):
		return nil
	case x.IsFinite():
		return exponentBeyond(-x.Scale())
	}
	return ErrNotFinite
}

func exponentBeyond(exp int64) error {
	return fmt.Errorf("the exponent %d is past MaxDecodeExponent, %d: %w", exp, MaxDecodeExponent, strconv.ErrRange)
}

// RequireFromString is [NewFromString] for a literal in a program. It panics with the error.
func RequireFromString(value string) Decimal {
	d, err := NewFromString(value)
	if err != nil {
		panic(err)
	}
	return d
}

// NewFromFormattedString is [NewFromString] of value without all that replRegexp
// matches. Package amount reads such text, and checks its separators too.
func NewFromFormattedString(value string, replRegexp *regexp.Regexp) (Decimal, error) {
	return NewFromString(replRegexp.ReplaceAllString(value, ""))
}
