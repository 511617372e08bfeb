// Package sweep measures a program at many points.
package sweep

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/number"
)

// MaxSamples is the most points that a Sampler takes, in all variants together.
const MaxSamples = 20_000_000

// What a Sampler is given unless the user chooses.
const (
	UsualPoints = 1000
	UsualSeed   = 1
)

// A Sampler visits the points of some ranges, in each variant.
//
// Each range is divided evenly. Several are paired at random, as a Latin hypercube: every
// variable still takes each of its values once, however many there are.
type Sampler struct {
	Program  accuracy.Program
	Given    eval.Bindings // besides the ranges
	Ranges   []*Range
	Variants []variant.Variant
	Points   int
	Log      bool
	Every    bool // take all the values that a variant has in the ranges, in all combinations
	Seed     uint64
	MaxBits  int

	// Total is the number of samples, which Prepare sets, and Done how many are taken.
	Total int
	Done  atomic.Int64
}

// Prepare reads the ranges, and counts the points.
func (s *Sampler) Prepare(specs []string) error {
	for _, spec := range specs {
		r, err := ParseRange(spec, s.Log, s.Variants)
		if err != nil {
			return err
		}
		if slices.ContainsFunc(s.Ranges, func(q *Range) bool { return q.Variable == r.Variable }) {
			return fmt.Errorf("%s is given twice", r.Variable)
		}
		s.Ranges, s.Every = append(s.Ranges, r), s.Every || r.All
	}
	switch {
	case len(s.Varying()) == 0:
		s.Points, s.Every = 1, false
	case s.Every:
		return s.countValues()
	case s.Points < 2 || s.Points > MaxSamples/len(s.Variants):
		return fmt.Errorf("-n must be from 2 to %d", MaxSamples/len(s.Variants))
	}
	s.Total = s.Points * len(s.Variants)
	return nil
}

// countValues makes Points the most that any variant has.
func (s *Sampler) countValues() error {
	s.Points = 0
	for _, v := range s.Variants {
		points := 1
		for _, r := range s.Ranges {
			n, most := 0, (MaxSamples-s.Total)/points
			for range r.values(v) {
				if n++; n > most {
					return fmt.Errorf("with every value of %s that is more than %d points; narrow the ranges, or sample them with -n", v.Name, MaxSamples)
				}
			}
			if points *= n; n == 0 {
				return fmt.Errorf("%s has no value in the range of %s", v.Name, r.Variable)
			}
		}
		s.Points, s.Total = max(s.Points, points), s.Total+points
	}
	return nil
}

// Varying returns the ranges that have more than one value.
func (s *Sampler) Varying() []*Range {
	return slices.DeleteFunc(slices.Clone(s.Ranges), func(r *Range) bool { return r.Fixed })
}

// A Point is the arguments of one variant, one for each range.
type Point struct {
	Variant   int
	Arguments []number.Number
	Places    []float64 // how far along its range each is
	TooLarge  bool      // an argument is beyond the variant's format, so nothing was computed
}

// A site is a point before it is rounded, for the variants from first up to end. It is
// located by a worker, since that takes as long as measuring it.
type site struct {
	first, end int
	locate     func(j int) (x number.Number, place float64)
}

func (s *Sampler) sites(yield func(site) bool) {
	if s.Every {
		for i := range s.Variants {
			if !s.combinations(i, nil, yield) {
				return
			}
		}
		return
	}
	random, last := rand.NewPCG(s.Seed, 1), int64(max(1, s.Points-1))
	orders, shuffled := make([][]int32, len(s.Ranges)), false
	for j, r := range s.Ranges {
		if !r.Fixed && shuffled {
			orders[j] = make([]int32, s.Points)
			for i := range orders[j] {
				k := random.Uint64() % uint64(i+1) // Rand.Perm depends on the size of an int
				orders[j][i] = orders[j][k]
				orders[j][k] = int32(i)
			}
		}
		shuffled = shuffled || !r.Fixed
	}
	for i := range s.Points {
		locate := func(j int) (number.Number, float64) {
			step := int64(i)
			if orders[j] != nil {
				step = int64(orders[j][i])
			}
			return s.Ranges[j].At(step, last), float64(step) / float64(last)
		}
		if !yield(site{0, len(s.Variants), locate}) {
			return
		}
	}
}

// combinations yields the sites of variant i that start with the given arguments.
func (s *Sampler) combinations(i int, start []number.Number, yield func(site) bool) bool {
	if len(start) == len(s.Ranges) {
		return yield(site{i, i + 1, func(j int) (number.Number, float64) { return start[j], s.Ranges[j].Place(start[j]) }})
	}
	for x := range s.Ranges[len(start)].values(s.Variants[i]) {
		if !s.combinations(i, append(slices.Clip(start), x), yield) {
			return false
		}
	}
	return true
}

// points rounds a site to each of its variants, as a literal would be. That rounding is
// not counted as an error.
func (s *Sampler) points(at site) []Point {
	exact, places := make([]number.Number, len(s.Ranges)), make([]float64, len(s.Ranges))
	for j := range s.Ranges {
		exact[j], places[j] = at.locate(j)
	}
	points := make([]Point, at.end-at.first)
	for i := range points {
		p := Point{Variant: at.first + i, Arguments: slices.Clone(exact), Places: places}
		for j, x := range exact {
			if rounded, ok := s.Variants[p.Variant].Round(x); ok {
				p.Arguments[j] = rounded
			} else {
				p.TooLarge = true
			}
		}
		points[i] = p
	}
	return points
}

// Bindings returns the variables at a point.
func (s *Sampler) Bindings(p Point) eval.Bindings {
	given := make(eval.Bindings, len(s.Given)+len(s.Ranges))
	maps.Copy(given, s.Given)
	for j, r := range s.Ranges {
		given[r.Variable] = p.Arguments[j]
	}
	return given
}

// Check runs the program once, so that a slip in its text
// shows before any file is overwritten.
func (s *Sampler) Check() error {
	if s.Program.IsCondition() {
		return errors.New("the expression is a condition, which has no error in ulps")
	}
	p := Point{Arguments: slices.Repeat([]number.Number{s.Variants[0].Zero()}, len(s.Ranges))}
	for j, r := range s.Ranges {
		if x, ok := s.Variants[0].Round(r.from); ok {
			p.Arguments[j] = x
		}
	}
	if _, err := s.Program.Run(s.Variants[0].Context.WithStochastic(nil), s.Bindings(p)); accuracy.IsMistake(err) {
		return err
	}
	return nil
}

// Each measures all points of s until ctx is done, and yields them in order, so that no
// result depends on the number of cores.
func Each[T any](ctx context.Context, s *Sampler, measure func(Point) T, yield func(Point, T) error) error {
	const batchSamples = 1 << 12
	var batch []site
	flush := func() error {
		points, results := make([][]Point, len(batch)), make([][]T, len(batch))
		Parallel(len(batch), s.Variants[0].Context.IsStochastic(), func(i int) {
			if ctx.Err() != nil {
				return
			}
			points[i] = s.points(batch[i])
			for _, p := range points[i] {
				results[i] = append(results[i], measure(p))
				s.Done.Add(1)
			}
		})
		batch = batch[:0]
		for i := range points {
			for j, p := range points[i] {
				if err := yield(p, results[i][j]); err != nil {
					return err
				}
			}
		}
		return ctx.Err()
	}
	for at := range s.sites {
		if batch = append(batch, at); len(batch)*(at.end-at.first) >= batchSamples {
			if err := flush(); err != nil {
				return err
			}
		}
	}
	return flush()
}

// Parallel calls do for each number below n, on all cores. Stochastic rounding has one
// stream for a whole run, and then the calls are made in order.
func Parallel(n int, stochastic bool, do func(i int)) {
	cores := runtime.GOMAXPROCS(0)
	if stochastic {
		cores = 1
	}
	var next atomic.Int64
	var workers sync.WaitGroup
	for range cores {
		workers.Add(1)
		go func() {
			defer workers.Done()
			for i := next.Add(1) - 1; i < int64(n); i = next.Add(1) - 1 {
				do(int(i))
			}
		}()
	}
	workers.Wait()
}
