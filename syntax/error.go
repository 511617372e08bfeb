package syntax

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Cause is the atom in an ISO syntax_error term. It is also an error, so that
// errors.Is(err, syntax.TooDeep) tests for one.
type Cause string

// The causes of an [Error].
const (
	Empty             Cause = "end_of_file" // nothing but blanks and comments
	IllegalNumber     Cause = "illegal_number"
	IllegalCharacter  Cause = "illegal_character"
	IllegalEncoding   Cause = "illegal_encoding"
	OperandExpected   Cause = "operand_expected"
	OperatorExpected  Cause = "operator_expected"
	OperatorClash     Cause = "operator_clash"
	UnbalancedBracket Cause = "unbalanced_bracket"
	UnclosedComment   Cause = "unclosed_comment"
	IllegalQuoted     Cause = "illegal_quoted_name"
	DecimalComma      Cause = "decimal_comma"
	DigitGrouping     Cause = "digit_grouping"
	CurrencySign      Cause = "currency_sign"
	PercentSign       Cause = "percent_sign" // see Options.RefusePercent
	TypographicMinus  Cause = "typographic_minus"

	// In ISO's terms these two are a resource_error, not a syntax_error.
	TooDeep Cause = "depth"           // past MaxDepth
	TooLong Cause = "expression_size" // past MaxOperands
)

// Error returns the atom.
func (c Cause) Error() string { return string(c) }

// A Position is a place in a text.
type Position struct {
	Offset int // in bytes, from 0
	Line   int // from 1
	Column int // in characters, from 1
}

// Locate returns the position of a byte offset in text.
func Locate(text string, offset int) Position {
	before := text[:min(max(offset, 0), len(text))]
	line := before[strings.LastIndexByte(before, '\n')+1:]
	return Position{len(before), 1 + strings.Count(before, "\n"), 1 + utf8.RuneCountInString(line)}
}

// String returns "column 5", or "line 2, column 5" after the first line.
func (p Position) String() string {
	if p.Line > 1 {
		return fmt.Sprintf("line %d, column %d", p.Line, p.Column)
	}
	return fmt.Sprintf("column %d", p.Column)
}

// An Error says where a text stops making sense, and why.
type Error struct {
	Pos     Position
	Cause   Cause
	Message string // for people, without the position
}

// Error returns the position and the message.
func (e *Error) Error() string {
	if e == nil {
		return "<nil>"
	}
	return e.Pos.String() + ": " + e.Message
}

// Unwrap returns the cause.
func (e *Error) Unwrap() error {
	if e == nil {
		return nil
	}
	return e.Cause
}

func newError(text string, offset int, cause Cause, message string) error {
	return &Error{Locate(text, offset), cause, message}
}

// illegalNumber explains why a number cannot start or go on at text[i:].
func illegalNumber(text string, i int) error {
	switch {
	case i == len(text):
		return newError(text, i, IllegalNumber, "the text ends where a number is expected")
	case isDecimalComma(text, i):
		return decimalComma(text, i)
	}
	if err := foreignCharacter(text, i); err != nil {
		return err
	}
	return newError(text, i, IllegalNumber, "unexpected "+excerpt(text[i:])+" in a number")
}

func isDecimalComma(text string, i int) bool {
	return i > 0 && at(text, i) == ',' && isDigit(text[i-1]) && isDigit(at(text, i+1))
}

func decimalComma(text string, i int) error {
	const numeral = "0123456789.,"
	start := len(strings.TrimRight(text[:i], numeral))
	end := len(text) - len(strings.TrimLeft(text[i:], numeral))
	return newError(text, i, DecimalComma, excerpt(text[start:end])+
		" has a decimal comma or a thousands separator; write a decimal point and no separators, as in 1234.50")
}

// foreignCharacter explains a character at text[i:] that people write in sums but
// Prolog does not, or returns nil.
func foreignCharacter(text string, i int) error {
	switch r, size := utf8.DecodeRuneInString(text[i:]); {
	case r == utf8.RuneError && size == 1:
		return newError(text, i, IllegalEncoding, fmt.Sprintf("byte 0x%02X is not UTF-8; save the text as UTF-8", text[i]))
	case unicode.Is(unicode.Sc, r):
		return newError(text, i, CurrencySign, fmt.Sprintf("%q is a currency sign; write the amount without it", r))
	case r == '\u2212' || r != '-' && unicode.Is(unicode.Pd, r):
		return newError(text, i, TypographicMinus, fmt.Sprintf("%q (%U) is a typographic minus or dash; write the ASCII '-'", r, r))
	}
	return nil
}

// excerpt quotes the start of s for a message.
func excerpt(s string) string {
	const most = 24
	if utf8.RuneCountInString(s[:min(len(s), utf8.UTFMax*most+1)]) > most {
		return fmt.Sprintf("%.*q...", most, s)
	}
	return fmt.Sprintf("%q", s)
}
