// Package chart draws errors in ulps over a range, as text or as SVG.
package chart

import (
	"math"
	"strconv"
)

// A Chart has one or more series over the same evenly spaced points.
type Chart struct {
	Title, XLabel string
	Ticks         []Tick
	Series        []Series
}

// A Tick labels a place on an axis, from 0 to 1.
type Tick struct {
	At    float64
	Label string
}

// A Series is the magnitude of an error at each point. It is +Inf where the result
// was lost, and NaN where there was nothing to measure it against.
type Series struct {
	Name   string
	Errors []float64
}

// A bin sums up the neighbouring points that are drawn in one place.
type bin struct {
	at    float64
	worst float64 // of the finite errors, or -1
	lost  bool
}

// bins divides s into at most n. Each keeps its worst error, so that no spike is missed.
func (s Series) bins(n int) []bin {
	bins := make([]bin, min(n, len(s.Errors)))
	for i := range bins {
		bins[i] = bin{at: float64(i) / float64(max(len(bins)-1, 1)), worst: -1}
	}
	last := int64(max(len(s.Errors)-1, 1))
	for i, e := range s.Errors {
		switch b := &bins[(int64(i)*int64(len(bins)-1)+last/2)/last]; {
		case math.IsInf(e, 0):
			b.lost = true
		case e > b.worst:
			b.worst = e
		}
	}
	return bins
}

// A scale is the vertical axis: steps equal steps from 0, in ulps or in their logarithm.
type scale struct {
	log   bool
	step  float64
	steps int
}

// scale returns the tightest axis of 4 or 5 round steps that holds every finite error.
func (c Chart) scale() scale {
	worst := 0.0
	for _, s := range c.Series {
		worst = max(worst, s.bins(1)[0].worst)
	}
	for _, s := range []scale{{step: 0.1, steps: 5}, {step: 0.25, steps: 4}, {step: 0.5, steps: 4}, {step: 1, steps: 4}, {step: 2, steps: 5}} {
		if worst <= s.step*float64(s.steps) {
			return s
		}
	}
	decades := math.Log10(worst)
	s := scale{log: true, step: math.Ceil(decades / 5), steps: 4}
	if decades > 4*s.step {
		s.steps = 5
	}
	return s
}

// at returns the height of an error, from 0 to 1.
func (s scale) at(e float64) float64 {
	if s.log {
		e = math.Log10(e)
	}
	return max(0, min(1, e/(s.step*float64(s.steps))))
}

func (s scale) ticks() []Tick {
	ticks := make([]Tick, s.steps+1)
	for i := range ticks {
		v := s.step * float64(i)
		label := strconv.FormatFloat(v, 'g', 3, 64)
		switch {
		case s.log && i == 0:
			label = "≤1"
		case s.log && v > 3:
			label = "1e" + label
		case s.log:
			label = strconv.FormatFloat(math.Pow10(int(v)), 'f', -1, 64)
		}
		ticks[i] = Tick{float64(i) / float64(s.steps), label}
	}
	return ticks
}

// place returns the nearest of the whole numbers from 0 to n to a place from 0 to 1.
func place(at float64, n int) int { return int(math.Round(at * float64(n))) }
