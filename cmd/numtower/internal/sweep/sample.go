package sweep

import (
	"errors"
	"math"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
	"github.com/numtower/numtower/number"
)

// A Sample is what one variant made of one point.
type Sample struct {
	Value   number.Number
	Err     error // instead of the value
	Missing error // instead of the reference
	Status  Status
	// ULPs is the error with its sign, and Bits how many are correct. They are
	// infinite and 0 if the point is lost, and NaN if it has no reference.
	ULPs, Bits float64
}

// A Status says whether a point counts.
type Status string

// Only measured points count for the mean and the worst error in ulps.
const (
	Measured    Status = "measured"
	Lost        Status = "lost" // the true value is finite, but the error is not
	Unsettled   Status = "unsettled"
	NoReference Status = "no_reference"
)

// ErrArgument stands for both the value and the reference of a point that is TooLarge.
var ErrArgument = errors.New("the argument is too large for the format")

// Measure computes the program at a point.
func (s *Sampler) Measure(p Point) Sample {
	v := s.Variants[p.Variant]
	if p.TooLarge {
		return Judge(v, number.Number{}, ErrArgument, accuracy.Reference{}, ErrArgument)
	}
	given := s.Bindings(p)
	computed, err := s.Program.Run(v.Context, given)
	reference, missing := s.Program.Reference(given, v.BitsToJudge(computed.Number), s.MaxBits)
	return Judge(v, computed.Number, err, reference, missing)
}

// Judge measures a value, or the error in its place, against a reference that may be missing.
func Judge(v variant.Variant, value number.Number, err error, reference accuracy.Reference, missing error) Sample {
	s := Sample{Value: value, Err: err, Missing: missing, Status: NoReference, ULPs: math.NaN(), Bits: math.NaN()}
	switch {
	case errors.As(missing, new(*accuracy.UnsettledError)):
		s.Status = Unsettled
	case missing != nil:
	case err != nil:
		s.Status, s.ULPs, s.Bits = Lost, math.Inf(1), 0
	default:
		score := reference.Score(value, v.Profile)
		format := accuracy.FormatOf(value, v.Profile)
		if value.Kind() == number.Integer {
			format = v.Profile.Float()
		}
		if s.Status, s.ULPs, s.Bits = Measured, score.ULPs, score.Bits(format); math.IsInf(s.ULPs, 0) {
			s.Status = Lost
		}
	}
	return s
}
