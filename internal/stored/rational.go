package stored

import (
	"fmt"
	"math/big"
	"strconv"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/convert"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/syntax"
)

// This file has what the forms of a fraction need. A whole one is stored as an integer.

// maxPartBits bounds each part of a stored fraction. A reader must see that the two
// have no common divisor, which takes quadratic time: half a second at this size.
const maxPartBits = 1 << 20

func checkParts(numBits, denBits int64) error {
	if max(numBits, denBits) > maxPartBits {
		return fmt.Errorf("a part of the fraction passes the limit of %d bits on stored ones: %w", maxPartBits, strconv.ErrRange)
	}
	return nil
}

// CheckExponent refuses a numeral that would be far longer as a fraction.
func CheckExponent(text string) error {
	if lit, err := syntax.ParseNumeral(text); err == nil && max(lit.Exp, -lit.Exp) > maxZeros {
		return fmt.Errorf("the exponent adds more than %d zeros: %w", maxZeros, strconv.ErrRange)
	}
	return nil
}

// fraction reads a denominator, and returns num over it.
func (r *reader) fraction(num soft.Num) rep.Number {
	den := r.magnitude()
	if err := checkParts(num.Sig.BitLen(), den.BitLen()); err != nil && !r.trusted {
		r.fail(err)
	}
	if !r.trusted && r.err == nil && (den.IsZero() || new(big.Int).GCD(nil, nil, num.Sig.Big(), den.Big()).BitLen() != 1) {
		r.fail(errMalformed)
	}
	if r.err != nil {
		return rep.Number{}
	}
	return rep.NewRat(rep.PackInt(num), rep.PackInt(soft.Num{Sig: den, Radix: nat.Decimal})).Number()
}

// ratText returns r as a decimal numeral if it has one that SQL's NUMERIC holds, and else as in 1/3.
func ratText(r *big.Rat) (text string, decimal bool) {
	if r.Denom().BitLen() <= -4*leastPositional { // 10 < 2^4
		if places, ends := r.FloatPrec(); ends && places <= -leastPositional {
			return r.FloatString(places), true
		}
	}
	return r.String(), false
}

// setFraction gives p a decimal that prints as x should under the verb, or returns
// false if that is too long. Without a precision, an expansion that never ends gets 6.
func (p *printer) setFraction(x rep.Rat, verb rune) bool {
	if p.precision < 0 {
		if text, ends := ratText(x.Big()); ends {
			lit, _ := syntax.ParseNumeral(text)
			p.x, _ = convert.Unbounded(10, 1).ReadExact(lit)
			return true
		}
		p.precision = 6
	}
	// With two digits to spare, this mode leaves the printer's rounding as if it were the only one.
	digits := p.precision + 3
	if numBits, denBits := x.BitLens(); verb == 'f' || verb == 'F' {
		digits += max(numBits-denBits, 0)/3 + 1 // the whole part is below 2^(numBits-denBits+1)
	}
	env := convert.Unbounded(10, digits)
	env.Mode = flags.ToReround
	var raised flags.Conditions
	p.x, raised = env.Ratio(x.Num().Unpack(nat.Decimal), x.Denom().Unpack(nat.Decimal))
	return raised&^flags.Inexact == 0
}
