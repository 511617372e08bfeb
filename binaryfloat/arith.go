package binaryfloat

import (
	"math"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/roundoff"
)

// Each operation tries the hardware, then two words, then the general path.

// onHardware reports whether the operands and the result are stored as float64s.
func (p *params) onHardware(x, y Float) bool {
	return (x.value().Head|y.value().Head|p.stamp.Code)&^rep.Binary32 == 0
}

func (x Float) float64() float64 { return rep.Float(x).Float64() }

// safe reports whether a result of the hardware is well inside the format's range.
func (p *params) safe(z float64) bool {
	if p.stamp.Code == rep.Binary64 {
		return roundoff.Safe(z)
	}
	return roundoff.SafeSingle(z)
}

// finishHardware rounds a safe result, given its error. Only an exact error can show a tie.
func (p *params) finishHardware(z, err float64, exactErr bool) (Float, flags.Conditions) {
	var c flags.Conditions
	switch {
	case p.stamp.Code == rep.Binary32:
		z, c = roundoff.Round(z, err, false, roundoff.SingleBits, p.Mode)
	case err == 0:
	case p.Mode == flags.ToNearest:
		c = flags.Inexact
	default:
		z, c = roundoff.Round(z, err, exactErr && roundoff.IsTie(z, err), 0, p.Mode)
	}
	return Float(rep.Hardware(z, p.stamp.Code)), c
}

// Add returns x+y.
func (d Domain) Add(x, y Float) (Float, flags.Conditions) {
	p := d.params()
	if !p.onHardware(x, y) {
		return p.add128(x, y)
	}
	z, err := roundoff.Sum(x.float64(), y.float64())
	switch {
	case p.safe(z) && !math.IsNaN(err):
		return p.finishHardware(z, err, true)
	case z == 0 && p.Mode != flags.ToNegative:
		return Float(rep.Hardware(z, p.stamp.Code)), 0
	}
	return d.generalAdd(x, y)
}

// Sub returns x-y.
func (d Domain) Sub(x, y Float) (Float, flags.Conditions) {
	if !y.IsNaN() {
		y = y.Neg()
	}
	return d.Add(x, y)
}

// Mul returns x×y.
func (d Domain) Mul(x, y Float) (Float, flags.Conditions) {
	p := d.params()
	if !p.onHardware(x, y) {
		return p.mul128(x, y)
	}
	a, b := x.float64(), y.float64()
	switch z, err := roundoff.Product(a, b); {
	case p.safe(z):
		return p.finishHardware(z, err, true)
	case z == 0 && (a == 0 || b == 0):
		return Float(rep.Hardware(z, p.stamp.Code)), 0
	}
	return d.generalMul(x, y)
}

// Quo returns x/y.
func (d Domain) Quo(x, y Float) (Float, flags.Conditions) {
	p := d.params()
	if !p.onHardware(x, y) {
		return p.quo128(x, y)
	}
	if z, err := roundoff.Quotient(x.float64(), y.float64()); p.safe(z) && roundoff.Safe(x.float64()) {
		return p.finishHardware(z, err, false) // a quotient is never a tie
	}
	return d.generalQuo(x, y)
}

// Sqrt returns the square root of x.
func (d Domain) Sqrt(x Float) (Float, flags.Conditions) {
	p := d.params()
	if p.onHardware(x, x) {
		if z, err := roundoff.Root(x.float64()); p.safe(z) && roundoff.Safe(x.float64()) {
			return p.finishHardware(z, err, false) // nor is a root
		}
	} else if p.inWords(x, x) && !x.Signbit() {
		return p.sqrt128(x)
	}
	c := d.calc()
	return c.pack(c.Sqrt(x.num()))
}

// FMA returns x×y+z, rounded once. 0×∞ is undefined even if z is a quiet NaN.
func (d Domain) FMA(x, y, z Float) (Float, flags.Conditions) {
	c := d.calc()
	return c.pack(c.FMA(x.num(), y.num(), z.num()))
}
