package binaryfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
	"github.com/numtower/numtower/internal/elem/doubledouble"
	"github.com/numtower/numtower/internal/rep"
)

// staged is apply for a function of one operand that has a stage in doubledouble.
// An operand that is no float64 reaches the stage as a NaN, and is declined.
func (d Domain) staged(f elem.Func, stage func(float64) doubledouble.Approx, x Float) (Float, flags.Conditions) {
	if p := d.params(); p.Precision <= doubledouble.MaxPrecision {
		if z, ok := stage(rep.Float(x).Float64OrNaN()).Round(&p.Format, p.Mode); ok {
			return Float(p.stamp.PackNormal64(z)), flags.Inexact
		}
	}
	return d.apply(f, x, Float{})
}

// stagedPow is staged for the power.
func (d Domain) stagedPow(x, y Float) (Float, flags.Conditions) {
	if p := d.params(); p.Precision <= doubledouble.MaxPrecision {
		if z, ok := doubledouble.Pow(rep.Float(x).Float64OrNaN(), rep.Float(y).Float64OrNaN()).Round(&p.Format, p.Mode); ok {
			return Float(p.stamp.PackNormal64(z)), flags.Inexact
		}
	}
	if n := rep.Float(y).Float64OrNaN(); 2 <= n && n <= elem.MaxProductPower && n == float64(int(n)) {
		if z, c, ok := elem.ProductPower(x, uint64(n), d.Mul); ok {
			return z, c
		}
	}
	return d.apply(elem.Pow, x, y)
}
