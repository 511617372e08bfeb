package binaryfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
	"github.com/numtower/numtower/internal/elem/doubledouble"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

// A function tries its stage in doubledouble, if it has one, and then calls apply.

// isNarrow reports whether the stages of doubledouble serve the format.
func (p *params) isNarrow() bool {
	return p.Precision <= doubledouble.MaxPrecision && p.Random == nil && !fastpath.Off
}

// narrow returns x as a float64, or else a NaN, which every stage declines.
func (x Float) narrow() float64 { return rep.Float(x).Float64OrNaN() }

func (p *params) narrowResult(z float64) Float { return Float(p.stamp.PackNormal64(z)) }

// apply tries the stage in fixed192, and then the general engine. Operands that f lacks are zero.
func (d Domain) apply(f elem.Func, x, y Float) (Float, flags.Conditions) {
	if f.IsPower() && d.env().Random == nil && !fastpath.Off {
		if z, c, ok := d.productPower(f, x, y); ok {
			return z, c
		}
	}
	p, a := d.params(), x.operand()
	if z, ok := elem.WholeResult(f, &a); ok {
		return d.pack(p.FinishPlain(soft.Int64(z, nat.Binary)))
	}
	if z, loss, ok := elem.FirstStage(&p.Env, f, a, y.operand()); ok {
		return p.finishKernel(z, loss)
	}
	return elem.Packed(&p.Env, f, x.num(), y.num(), d.pack)
}

// productPower is [elem.ProductPower] for a small natural y.
func (d Domain) productPower(f elem.Func, x, y Float) (Float, flags.Conditions, bool) {
	n := y.narrow()
	ok := 2 <= n && n <= elem.MaxProductPower && n == float64(int(n))
	if ok && f == elem.Compound {
		base, c := d.Add(x, FromFloat64(1))
		x, ok = base, c == 0
	}
	if !ok || x.Sign() <= 0 && !f.TakesNegativeBase() {
		return Float{}, 0, false
	}
	return elem.ProductPower(x, uint64(n), d.Mul)
}

// countStamp is of a format that holds every int64.
var countStamp = rep.StampOf(flags.Binary128())

// fromCount returns the integer operand of a function as an exact Float.
func fromCount(n int64) Float {
	if -1<<53 <= n && n <= 1<<53 {
		return FromFloat64(float64(n))
	}
	return Float(countStamp.Pack(soft.Int64(n, nat.Binary)))
}
