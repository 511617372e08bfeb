package soft

import (
	"bytes"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/syntax"
)

// Parse reads a numeral of IEEE 754 or General Decimal Arithmetic and rounds it
// to the format. Beside an error it returns a NaN and Undefined.
func (e *Calc) Parse(text string) (Num, flags.Conditions, error) {
	lit, err := e.Scan(text)
	x, c := e.Invalid()
	switch {
	case err != nil:
	case lit.Kind == syntax.NaN:
		if nan, ok := e.ReadNaN(lit); ok {
			return nan, 0, nil
		}
		err = fmt.Errorf("the payload of %.40q is too long for %v: %w", text, e.Format, strconv.ErrRange)
	case lit.Kind == syntax.Inf:
		x, c = e.Inf(lit.Neg), 0
	default:
		x, c = e.Read(lit)
	}
	return x, c, err
}

// Parse is [Calc.Parse].
func (e *Env) Parse(text string) (Num, flags.Conditions, error) {
	calc := Calc{Env: e}
	x, c, err := calc.Parse(text)
	x, c = calc.Keep(x, c)
	return x, c, err
}

// Scan takes a numeral apart. Only binary formats have hexadecimal ones.
func (e *Env) Scan(text string) (syntax.Literal, error) {
	lit, err := syntax.ParseNumeral(text)
	if err == nil && lit.Base == 16 && e.Radix == 10 {
		err = &syntax.Error{Pos: syntax.Locate(text, 0), Cause: syntax.IllegalNumber, Message: "a decimal cannot be written in hexadecimal"}
	}
	return lit, err
}

// ReadNaN returns a NaN whose payload is written as an integer, and whether the
// format holds that payload.
func (e *Env) ReadNaN(lit syntax.Literal) (Num, bool) {
	x := Num{Neg: lit.Neg, Class: QNaN, Radix: e.Base()}
	if lit.Signaling {
		x.Class = SNaN
	}
	digits := strings.TrimLeft(lit.Payload, "0")
	if !e.HasPayloads() {
		return x, digits == ""
	}
	if len(digits) > e.Precision || nat.Decimal.Bits(int64(len(digits))) > e.MaxBits() {
		return x, false
	}
	// A binary payload counts from the last place, so it makes a fraction of full length.
	if x.Radix == nat.Binary && digits != "" && int64(e.Precision) > min(e.MaxBits(), MaxShortestPrecision) {
		return x, false
	}
	x.Sig = nat.Parse(digits, 10)
	if x.Radix == nat.Binary {
		x.Exp = 1 - int64(e.Precision)
		return e.FitNaN(x), x.Sig.BitLen() <= int64(e.Precision)-2
	}
	return x, e.FitNaN(x).Sig.Cmp(x.Sig) == 0
}

// digitRoom holds the digits of a numeral for 1,024 bits.
type digitRoom [320]byte

// significant returns the digits of lit without leading zeros.
func (room *digitRoom) significant(lit *syntax.Literal) []byte {
	digits := lit.AppendDigits(room[:0])
	for len(digits) > 0 && digits[0] == '0' {
		digits = digits[1:]
	}
	return digits
}

// Read rounds a finite literal of base 10 or 16 to the format. Digits too far
// down to matter cost no more than a glance.
func (e *Calc) Read(lit syntax.Literal) (x Num, c flags.Conditions) {
	var room digitRoom
	digits, exp := room.significant(&lit), lit.Exponent()
	keep, perDigit := e.Digits()+2, int64(1)
	if lit.Base == 16 {
		perDigit = 4
	}
	if (lit.Base == 16) != (e.Radix == 2) {
		// A point at which the rounding changes is m×Radix^q, with m of at most
		// Digits+1 digits. Written in the other radix it has under 4(Digits+1+|q|).
		reach := 4 * (abs(exp+perDigit*int64(len(digits))) + 1)
		keep = 4 * (2*keep + min(reach, max(abs(e.Etiny())+e.Guard(), abs(int64(e.Emax)))))
	}
	if cut := int64(len(digits)) - keep - 1; cut > 0 && !e.Exact {
		if len(bytes.TrimLeft(digits[keep:], "0")) > 0 {
			digits[keep] = '1'
		}
		digits, exp = digits[:keep+1], exp+perDigit*cut
	}
	if c = e.spell(&x, &lit, digits, exp); c == 0 {
		c = e.Fit(&x)
	}
	return x, c
}

// ReadExact returns the value of a finite decimal literal with its scale. It
// raises Overflow or Underflow if the exponent does not fit 32 bits, or a limit.
func (e *Calc) ReadExact(lit syntax.Literal) (x Num, c flags.Conditions) {
	var room digitRoom
	digits, exp := room.significant(&lit), lit.Exponent()
	switch {
	case exp > math.MaxInt32:
		return e.Refuse(flags.Overflow)
	case exp < math.MinInt32:
		return e.Refuse(flags.Underflow)
	case (int64(len(digits))-1)*332/100 > e.MaxBits():
		return e.Refuse(flags.SizeLimit)
	}
	if c = e.spell(&x, &lit, digits, exp); c == 0 {
		c = e.sized(&x)
	}
	return x, c
}

// spell sets x to the number that has lit's sign and base, and these digits and exponent.
func (e *Calc) spell(x *Num, lit *syntax.Literal, digits []byte, exp int64) flags.Conditions {
	if c := e.Afford(nat.Decimal.Bits(int64(len(digits)))); c != 0 {
		return e.refuse(x, c)
	}
	x.Sig, x.Exp, x.Neg, x.Radix = nat.ParseIn(&e.arena, digits, lit.Base), exp, lit.Neg, nat.Decimal
	if lit.Base == 16 {
		x.Radix = nat.Binary
	}
	return 0
}

func abs(n int64) int64 { return max(n, -n) }
