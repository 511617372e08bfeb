package integer

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/syntax"
)

// Parse reads decimal digits with an optional sign, within the default limits.
// A text that is no integer gives a [*syntax.Error].
func Parse(s string) (Int, error) {
	x, raised, err := Domain{}.Parse(s)
	if raised != 0 {
		err = fmt.Errorf("integer: the number has too many digits; a Domain with higher limits can read it: %w", strconv.ErrRange)
	}
	return x, err
}

// MustParse is [Parse] for constants. It panics if s is no integer.
func MustParse(s string) Int {
	x, err := Parse(s)
	if err != nil {
		panic(fmt.Errorf("integer.MustParse: %w", err))
	}
	return x
}

// String returns x in decimal.
func (x Int) String() string {
	if n, ok := x.Int64(); ok {
		return strconv.FormatInt(n, 10)
	}
	var room [40]byte
	return string(rep.Int(x).AppendDigits(room[:0]))
}

// Text returns x in decimal.
func (Domain) Text(x Int) string { return x.String() }

// Parse reads decimal digits with an optional sign. A text that is no integer gives
// a [*syntax.Error].
func (d Domain) Parse(s string) (Int, flags.Conditions, error) {
	if digits, neg := strings.CutPrefix(s, "-"); digits != "" && d.quick() {
		if n, ok := parse128(digits, 10); ok {
			x, raised := d.inline(n, neg)
			return x, raised, nil
		}
	}
	lit, err := syntax.ParseNumeral(s)
	if err == nil && lit.Kind != syntax.Integer {
		pos := syntax.Locate(s, len(s)-len(strings.TrimLeft(s, "+-0123456789")))
		err = &syntax.Error{Pos: pos, Cause: syntax.IllegalNumber, Message: "an integer has nothing but a sign and decimal digits"}
	}
	if err != nil {
		return Int{}, 0, err
	}
	x, raised := d.FromLiteral(lit)
	return x, raised, nil
}

// FromLiteral returns the value of an integer token in any of Prolog's forms. Any
// other literal raises Undefined.
func (d Domain) FromLiteral(lit syntax.Literal) (Int, flags.Conditions) {
	if lit.Kind != syntax.Integer || lit.Base < 2 || lit.Base > 36 {
		return Int{}, flags.Undefined
	}
	digits := strings.TrimLeft(lit.Digits(), "0")
	// No limit forbids an int64.
	if n, ok := parse128(digits, uint64(lit.Base)); ok && (n.Len() < 64 || d.quick()) {
		return d.inline(n, lit.Neg)
	}
	for _, c := range []byte(digits) { // anyone can fill in a Literal
		if digitValue(c) >= uint64(lit.Base) {
			return Int{}, flags.Undefined
		}
	}
	size := powSize(nat.New(uint64(lit.Base)), int64(len(digits)-1))
	if raised := d.refuse(size, nat.MulWork(size, size)); raised != 0 {
		return Int{}, raised
	}
	var arena nat.Arena
	return d.signed(&arena, nat.ParseIn(&arena, digits, lit.Base), lit.Neg)
}
