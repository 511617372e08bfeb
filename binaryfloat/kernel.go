package binaryfloat

import (
	"math"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem/fixed192"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/wide"
)

// operand returns x for the fixed-width kernel, or else a zero, which it declines.
func (x Float) operand() fixed192.Operand {
	v := x.value()
	if rep.Float(x).IsHardware() {
		f, exp := math.Frexp(rep.Float(x).Float64())
		if math.IsNaN(f) || math.IsInf(f, 0) {
			return fixed192.Operand{}
		}
		sig := wide.U128{Lo: uint64(int64(math.Abs(f) * 0x1p53))}
		return fixed192.Operand{Sig: sig, Exp: int64(exp) - 53, Neg: f < 0, Radix: nat.Binary}
	}
	if v.Head&(rep.Special|rep.Wide) != 0 {
		return fixed192.Operand{}
	}
	return fixed192.Operand{Sig: v.Sig, Exp: v.Head.Exp(), Neg: v.Head&rep.Negative != 0, Radix: nat.Binary}
}

// finishKernel rounds the kernel's bits.
func (p *params) finishKernel(z fixed192.Operand, loss round.Loss) (Float, flags.Conditions) {
	var sign rep.Head
	if z.Neg {
		sign = rep.Negative
	}
	// As two more bits, a loss rounds as what it stands for does.
	spare := 128 - p.Precision
	return p.finish128(words{z.Sig.Lsh(2).Add64(uint64(loss)).Lsh(uint(spare - 2)), z.Exp - int64(spare), sign})
}
