// Package sweep measures a program at many points.
package sweep

import (
	"errors"
	"math"
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/number"
)

// A Sampler measures a program at each point of a grid, in each variant.
type Sampler struct {
	Program  accuracy.Program
	Grid     *Grid
	Variants []variant.Variant
	MaxBits  int

	Done atomic.Int64 // points so far
}

// A Sample is what one variant made of one point.
type Sample struct {
	Argument, Value number.Number
	Err             error // instead of the value
	Missing         error // instead of the reference
	Status          Status
	ULPs            float64 // with its sign
}

type Status string

const (
	Measured    Status = "measured"
	Lost        Status = "lost" // the true value is finite, but the error is not
	Unsettled   Status = "unsettled"
	NoReference Status = "no_reference"
)

var ErrArgument = errors.New("the argument is too large for the format")

// Sample measures point i in one variant. The argument is rounded to the variant's
// float first, as a literal would be, and that rounding is not counted as an error.
func (s *Sampler) Sample(point number.Number, v variant.Variant) Sample {
	result := Sample{Argument: point, Status: NoReference, ULPs: math.NaN()}
	argument, err := v.Reader.ToFloat(point)
	if err != nil || !argument.IsFinite() {
		result.Missing, result.Err = ErrArgument, ErrArgument
		return result
	}
	given := eval.Bindings{s.Grid.Variable: argument}
	computed, err := s.Program.Run(v.Context, given)
	result.Argument, result.Value, result.Err = argument, computed.Number, err

	reference, missing := s.Program.Reference(given, v.BitsToJudge(computed.Number), s.MaxBits)
	switch result.Missing = missing; {
	case errors.As(missing, new(*accuracy.UnsettledError)):
		result.Status = Unsettled
	case missing != nil:
	case err != nil:
		result.Status, result.ULPs = Lost, math.Inf(1)
	default:
		result.Status, result.ULPs = Measured, reference.Score(computed.Number, v.Profile).ULPs
		if math.IsInf(result.ULPs, 0) {
			result.Status = Lost
		}
	}
	return result
}

// Try returns the error, if any, of running the program once.
func (s *Sampler) Try() error {
	_, err := s.Program.Run(s.Variants[0].Context, eval.Bindings{s.Grid.Variable: s.Sample(s.Grid.from, s.Variants[0]).Argument})
	return err
}

// Run samples on all cores, and yields each point's samples in order, so that no
// result depends on the number of cores.
func (s *Sampler) Run(yield func([]Sample) error) error {
	const batch = 1 << 14 // samples
	width := len(s.Variants)
	samples := make([]Sample, batch/width*width)
	for start := 0; start < s.Grid.Points; start += batch / width {
		n := min(batch/width, s.Grid.Points-start)
		var next atomic.Int64
		var workers sync.WaitGroup
		for range runtime.GOMAXPROCS(0) {
			workers.Add(1)
			go func() {
				defer workers.Done()
				for i := int(next.Add(1) - 1); i < n; i = int(next.Add(1) - 1) {
					point := s.Grid.at(start+i, s.Grid.Points-1)
					for j, v := range s.Variants {
						samples[i*width+j] = s.Sample(point, v)
					}
					s.Done.Add(1)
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
