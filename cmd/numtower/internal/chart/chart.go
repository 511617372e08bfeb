// Package chart draws errors over a range, as text or as SVG.
package chart

import (
	"maps"
	"math"
	"slices"
	"strconv"
)

// A Chart has one or more series over the same axis.
type Chart struct {
	XLabel string
	Ticks  []Tick
	Series []Series
	// Bits says that the figures are correct bits, of which the least is the worst. They
	// can be compared between formats, which errors in ulps cannot.
	Bits bool
}

// A Tick labels a place on an axis, from 0 to 1.
type Tick struct {
	At    float64
	Label string
}

// A Series is the figures of one arithmetic.
type Series struct {
	Name  string
	cells map[int]bin
}

// A bin sums up the neighbouring points that are drawn in one place.
type bin struct {
	at    float64
	worst float64 // of the finite figures, or -1
	lost  bool
}

// cells is finer than any drawing, and bounds the memory of a series.
const cells = 1 << 13

// Add gives series i a figure at a place from 0 to 1. The figure is +Inf where the
// result was lost, and NaN where there was nothing to measure it against.
func (c Chart) Add(i int, at, figure float64) {
	s, b := &c.Series[i], bin{worst: -1, lost: math.IsInf(figure, 0)}
	if !b.lost && !math.IsNaN(figure) {
		b.worst = figure
	}
	if s.cells == nil {
		s.cells = map[int]bin{}
	}
	c.merge(s.cells, place(max(0, min(1, at)), cells), b)
}

// merge keeps the worst figure, so that no spike is missed.
func (c Chart) merge(bins map[int]bin, i int, b bin) {
	if old, ok := bins[i]; ok {
		if b.lost = b.lost || old.lost; b.worst < 0 || old.worst >= 0 && (old.worst > b.worst) != c.Bits {
			b.worst = old.worst
		}
	}
	bins[i] = b
}

// bins divides the axis into n, and returns those in which s has points, in order.
func (c Chart) bins(s Series, n int) (bins []bin) {
	merged := map[int]bin{}
	for i, b := range s.cells {
		c.merge(merged, place(float64(i)/cells, n-1), b)
	}
	for _, i := range slices.Sorted(maps.Keys(merged)) {
		b := merged[i]
		b.at = float64(i) / float64(n-1)
		bins = append(bins, b)
	}
	return bins
}

// A scale is the vertical axis: steps equal steps from 0, in the figures or in their logarithm.
type scale struct {
	log   bool
	step  float64
	steps int
}

// scale returns the tightest axis of a few round steps that holds every finite figure.
func (c Chart) scale() scale {
	worst := 0.0
	for _, s := range c.Series {
		for _, b := range s.cells {
			worst = max(worst, b.worst)
		}
	}
	for unit := 1.0; c.Bits; unit *= 10 {
		for _, step := range []float64{1, 2, 3, 4, 5, 6, 8} {
			if steps := math.Ceil(worst / (step * unit)); steps <= 6 {
				return scale{step: step * unit, steps: max(4, int(steps))}
			}
		}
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
		label := strconv.FormatFloat(v, 'g', 5, 64)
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
