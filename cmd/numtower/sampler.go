package main

import (
	"errors"
	"math"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// A sampler measures a program at each point of a grid, in each variant.
type sampler struct {
	program  accuracy.Program
	grid     *grid
	variants []variant
	maxBits  int

	done atomic.Int64 // points so far
}

// A sample is what one variant made of one point.
type sample struct {
	argument, value number.Number
	err             error // instead of the value
	missing         error // instead of the reference
	status          status
	ulps            float64 // with its sign
}

type status string

const (
	measured    status = "measured"
	lost        status = "lost" // the true value is finite, but the error is not
	unsettled   status = "unsettled"
	noReference status = "no_reference"
)

var errArgument = errors.New("the argument is too large for the format")

// sample measures point i in one variant. The argument is rounded to the variant's
// float first, as a literal would be, and that rounding is not counted as an error.
func (s *sampler) sample(point number.Number, v variant) sample {
	result := sample{argument: point, status: noReference, ulps: math.NaN()}
	argument, err := v.reader.ToFloat(point)
	if err != nil || !argument.IsFinite() {
		result.missing, result.err = errArgument, errArgument
		return result
	}
	given := eval.Bindings{s.grid.variable: argument}
	computed, err := s.program.Run(v.ctx, given)
	result.argument, result.value, result.err = argument, computed.Number, err

	reference, missing := s.program.Reference(given, v.bitsToJudge(computed.Number), s.maxBits)
	switch result.missing = missing; {
	case errors.As(missing, new(*accuracy.UnsettledError)):
		result.status = unsettled
	case missing != nil:
	case err != nil:
		result.status, result.ulps = lost, math.Inf(1)
	default:
		result.status, result.ulps = measured, reference.Score(computed.Number, v.profile).ULPs
		if math.IsInf(result.ulps, 0) {
			result.status = lost
		}
	}
	return result
}

// run samples on all cores, and yields each point's samples in order, so that no
// result depends on the number of cores.
func (s *sampler) run(yield func([]sample) error) error {
	const batch = 1 << 14 // samples
	width := len(s.variants)
	samples := make([]sample, batch/width*width)
	for start := 0; start < s.grid.points; start += batch / width {
		n := min(batch/width, s.grid.points-start)
		var next atomic.Int64
		var workers sync.WaitGroup
		for range runtime.GOMAXPROCS(0) {
			workers.Add(1)
			go func() {
				defer workers.Done()
				for i := int(next.Add(1) - 1); i < n; i = int(next.Add(1) - 1) {
					point := s.grid.at(start+i, s.grid.points-1)
					for j, v := range s.variants {
						samples[i*width+j] = s.sample(point, v)
					}
					s.done.Add(1)
				}
			}()
		}
		workers.Wait()
		for i := range n {
			if err := yield(samples[i*width:][:width]); err != nil {
				return err
			}
		}
	}
	return nil
}

// lenient returns the formats of p with every special value that they can have, no
// needless traps, and rounding to nearest.
func lenient(p flags.Profile) *number.Context {
	ieee := flags.IEEE(p.Binary)
	p.Specials, p.Traps, p.Saturate, p.Flush = flags.NaNs, ieee.Traps, ieee.Saturate, false
	p.Rounding, p.DecimalExact = flags.ToNearest, false
	ctx, _ := number.NewContext(p) // valid, since p was
	return ctx
}
