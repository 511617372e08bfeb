package decimalfloat

import (
	"errors"
	"slices"

	"github.com/cockroachdb/apd/v3"

	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

var apdForms = [...]apd.Form{soft.Finite: apd.Finite, soft.Inf: apd.Infinite, soft.SNaN: apd.NaNSignaling, soft.QNaN: apd.NaN}

// FromAPD returns the value that x has now, with its sign and scale. A NaN's
// coefficient is its payload. It fails if x is nil or breaks apd's own rules.
func FromAPD(x *apd.Decimal) (Decimal, error) {
	if x == nil {
		return Decimal{}, errors.New("decimalfloat: the apd.Decimal is nil")
	}
	class := slices.Index(apdForms[:], x.Form)
	if class < 0 || x.Coeff.Sign() < 0 {
		return Decimal{}, errors.New("decimalfloat: the apd.Decimal has an unknown Form or a negative Coeff")
	}
	z := soft.Num{Exp: int64(x.Exponent), Neg: x.Negative, Class: soft.Class(class), Radix: nat.Decimal}
	if z.Class != soft.Inf {
		z.Sig = nat.FromWords(slices.Clone(x.Coeff.Bits()))
	}
	return Decimal(rep.PackDecimal(z)), nil
}

// APD returns x as a new apd.Decimal, from which [FromAPD] gives x again.
func (x Decimal) APD() *apd.Decimal {
	z := &apd.Decimal{Form: apdForms[x.head().Class()], Negative: x.Signbit(), Exponent: x.Exponent()}
	z.Coeff.SetMathBigInt(x.Abs().Coefficient())
	return z
}
