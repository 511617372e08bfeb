package binaryfloat

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/roundoff"
)

// This file is the fast path of binary64 and binary32, which are stored as float64s.

// onHardware reports whether that path takes x and y.
func (p *params) onHardware(x, y Float) bool {
	return (x.value().Head|y.value().Head|p.offHardware)&^rep.Binary32 == 0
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
