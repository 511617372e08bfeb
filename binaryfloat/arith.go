package binaryfloat

import (
	"math"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/roundoff"
	"github.com/numtower/numtower/internal/soft"
)

// Each operation tries the hardware, then two words or a row of them, then the general path.

// Add returns x+y.
func (d Domain) Add(x, y Float) (Float, flags.Conditions) {
	p := d.params()
	if p.inWords(x, y) {
		return p.add128(x.words(), y.words())
	}
	if p.onHardware(x, y) {
		z, err := roundoff.Sum(x.float64(), y.float64())
		switch {
		case p.safe(z) && !math.IsNaN(err):
			return p.finishHardware(z, err, true)
		case z == 0 && !round.CancelsToMinus(p.Mode):
			return Float(rep.Hardware(z, p.stamp.Code)), 0
		}
	}
	return p.add(x, y)
}

func (p *params) add(x, y Float) (Float, flags.Conditions) {
	if p.onRows {
		if result, c, ok := p.addRows(x, y); ok {
			return result, c
		}
	} else if a, b := x.spread(), y.spread(); p.inWords(a, b) {
		return p.add128(a.words(), b.words())
	}
	c := p.calc()
	var a, b soft.Num
	return c.store(&a, c.AddTo(x.load(&a), y.load(&b)))
}

// Sub returns x-y.
func (d Domain) Sub(x, y Float) (Float, flags.Conditions) {
	if p := d.params(); p.inWords(x, y) {
		return p.add128(x.words(), y.words().negated())
	}
	if !y.IsNaN() {
		y = y.flipped()
	}
	return d.Add(x, y)
}

// Mul returns x×y.
func (d Domain) Mul(x, y Float) (Float, flags.Conditions) {
	p := d.params()
	if p.inWords(x, y) {
		return p.mul128(x.words(), y.words())
	}
	if p.onHardware(x, y) {
		a, b := x.float64(), y.float64()
		switch z, err := roundoff.Product(a, b); {
		case p.safe(z):
			return p.finishHardware(z, err, true)
		case z == 0 && (a == 0 || b == 0):
			return Float(rep.Hardware(z, p.stamp.Code)), 0
		}
	}
	return p.mul(x, y)
}

func (p *params) mul(x, y Float) (Float, flags.Conditions) {
	if p.onRows {
		if result, c, ok := p.mulRows(x, y); ok {
			return result, c
		}
	} else if a, b := x.spread(), y.spread(); p.inWords(a, b) {
		return p.mul128(a.words(), b.words())
	}
	c := p.calc()
	var a, b soft.Num
	return c.store(&a, c.MulBy(x.load(&a), y.load(&b)))
}

// Quo returns x/y.
func (d Domain) Quo(x, y Float) (Float, flags.Conditions) {
	p := d.params()
	if p.inWords(x, y) {
		return p.quo128(x.words(), y.words())
	}
	if p.onHardware(x, y) {
		if z, err := roundoff.Quotient(x.float64(), y.float64()); p.safe(z) && roundoff.Safe(x.float64()) {
			return p.finishHardware(z, err, false) // a quotient is never a tie
		}
	}
	return p.quo(x, y)
}

func (p *params) quo(x, y Float) (Float, flags.Conditions) {
	if p.onRows {
		if result, c, ok := p.quoRows(x, y); ok {
			return result, c
		}
	} else if a, b := x.spread(), y.spread(); p.inWords(a, b) {
		return p.quo128(a.words(), b.words())
	}
	c := p.calc()
	return c.pack(c.Quo(x.num(), y.num()))
}

// Sqrt returns the square root of x.
func (d Domain) Sqrt(x Float) (Float, flags.Conditions) {
	p := d.params()
	if p.onHardware(x, x) {
		if z, err := roundoff.Root(x.float64()); p.safe(z) && roundoff.Safe(x.float64()) {
			return p.finishHardware(z, err, false) // nor is a root
		}
	}
	if a := x.spread(); p.inWords(a, a) && a.words().sign&rep.Negative == 0 {
		return p.sqrt128(a.words())
	}
	return p.sqrt(x)
}

func (p *params) sqrt(x Float) (Float, flags.Conditions) {
	c := p.calc()
	return c.pack(c.Sqrt(x.num()))
}

// FMA returns x×y+z, rounded once. 0×∞ is undefined even if z is a quiet NaN.
func (d Domain) FMA(x, y, z Float) (Float, flags.Conditions) {
	p := d.params()
	if p.onHardware(x, y) && p.onHardware(z, z) {
		if sum, err, exactErr := roundoff.Fused(x.float64(), y.float64(), z.float64()); p.safe(sum) && !math.IsNaN(err) {
			return p.finishHardware(sum, err, exactErr)
		}
	}
	if a, b, c := x.spread(), y.spread(), z.spread(); p.inWords(a, b) && p.inWords(c, c) {
		addend := c.words()
		return p.fma128(a.words(), b.words(), &addend)
	}
	return p.fma(x, y, z)
}

func (p *params) fma(x, y, z Float) (Float, flags.Conditions) {
	if p.onRows {
		if result, c, ok := p.fmaRows(x, y, z); ok {
			return result, c
		}
	}
	c := p.calc()
	var a, b, addend soft.Num
	return c.store(&a, c.MulAdd(x.load(&a), y.load(&b), z.load(&addend)))
}
