package decimalfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
)

// apply tries the stage in fixed192, and then the general engine. Operands that f lacks are zero.
func (d Domain) apply(f elem.Func, x, y Decimal) (Decimal, flags.Conditions) {
	if f.IsPower() && d.env().Random == nil && !fastpath.Off {
		if z, c, ok := d.productPower(f, x, y); ok {
			return z, c
		}
	}
	p, a := d.params(), x.operand()
	if z, ok := elem.WholeResult(f, &a); ok {
		return d.pack(p.FinishPlain(soft.Int64(z, nat.Decimal)))
	}
	if z, loss, ok := elem.FirstStage(&p.Env, f, a, y.operand()); ok {
		return p.finishKernel(z, loss)
	}
	return elem.Packed(&p.Env, f, x.num(), y.num(), d.pack)
}

// productPower is [elem.ProductPower] inside the range, where no product is padded to another scale.
func (d Domain) productPower(f elem.Func, x, y Decimal) (Decimal, flags.Conditions, bool) {
	a, b, p := x.operand(), y.operand(), d.params()
	n, ok := elem.SmallWhole(&b), !a.Sig.IsZero()
	if n < 2 || n > elem.MaxProductPower {
		return Decimal{}, 0, false
	}
	if ok && f == elem.Compound {
		base, c := d.Add(x, New(1, 0))
		exp := min(a.Exp, 0)
		x, a = base, base.operand()
		ok = c == 0 && a.Exp == exp && !a.Sig.IsZero()
	}
	if !ok || a.Neg && !f.TakesNegativeBase() || !p.inRange(a.Exp) || !p.inRange(a.Exp*int64(n)) {
		return Decimal{}, 0, false
	}
	return elem.ProductPower(x, n, d.Mul)
}
