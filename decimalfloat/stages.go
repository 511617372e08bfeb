package decimalfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
	"github.com/numtower/numtower/internal/fastpath"
)

// apply tries the stage in fixed192, and then the general engine. Operands that f lacks are zero.
func (d Domain) apply(f elem.Func, x, y Decimal) (Decimal, flags.Conditions) {
	if f == elem.Pow && d.env().Random == nil && !fastpath.Off {
		if z, c, ok := d.productPower(x, y); ok {
			return z, c
		}
	}
	p := d.params()
	if z, loss, ok := elem.FirstStage(&p.Env, f, x.operand(), y.operand()); ok {
		return p.finishKernel(z, loss)
	}
	return elem.Packed(&p.Env, f, x.num(), y.num(), d.pack)
}

// productPower is [elem.ProductPower] inside the range, where no product is padded to another scale.
func (d Domain) productPower(x, y Decimal) (Decimal, flags.Conditions, bool) {
	a, n, p := x.operand(), y.operand(), d.params()
	small := !n.Neg && n.Exp == 0 && n.Sig.Hi == 0 && 2 <= n.Sig.Lo && n.Sig.Lo <= elem.MaxProductPower
	if small && !a.Sig.IsZero() && p.inRange(a.Exp) && p.inRange(a.Exp*int64(n.Sig.Lo)) {
		return elem.ProductPower(x, n.Sig.Lo, d.Mul)
	}
	return Decimal{}, 0, false
}
