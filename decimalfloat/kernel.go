package decimalfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem/fixed192"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/round"
)

// operand returns x for the fixed-width kernel, or else a zero, which it declines.
func (x Decimal) operand() fixed192.Operand {
	v := x.value()
	if v.Head&specialOrWide != 0 {
		return fixed192.Operand{}
	}
	return fixed192.Operand{Sig: v.Sig, Exp: v.Head.Exp(), Neg: v.Head&rep.Negative != 0, Radix: nat.Decimal}
}

// finishKernel rounds the kernel's digits.
func (p *params) finishKernel(z fixed192.Operand, loss round.Loss) (Decimal, flags.Conditions) {
	var sign rep.Head
	if z.Neg {
		sign = rep.Negative
	}
	return p.finishDigits(z.Sig, loss, z.Exp, sign)
}
