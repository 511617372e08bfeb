package fpcore

import (
	"cmp"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/sweep"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// A step is a variable, a number or an operation on floats, and takes some 20 ns. The
// reference counts what its operations are worth in these.
const (
	usualSteps = 10_000_000  // for one point among many, and for any reference
	pointSteps = 200_000_000 // for the only point
	allSteps   = 20_000_000  // after which no more points are taken, unless the user set their number
)

// UsualPoints is how many points are taken unless the user chooses, or loops make them costly.
const UsualPoints = 256

// Options say where a benchmark is measured.
type Options struct {
	At       map[string]Value // arguments that are not sampled
	Points   int              // or 0 for as many as is usual
	Seed     uint64
	Random   rand.Source // of stochastic rounding, or nil
	MaxSteps int64       // at one point, or 0 for what is usual
	MaxBits  int
}

// The statuses that a point of a benchmark has beside those of a sweep.
const (
	Endless    sweep.Status = "endless"      // a loop did not end
	OutOfRange sweep.Status = "out_of_range" // the true value is too large for the format
)

// A Run is one benchmark in one variant, which stands for its :precision.
type Run struct {
	core     *Core
	options  Options
	rounders []rounder
	floats   *machine[number.Number]
	fixed    []number.Number // the arguments that have no source
	sources  []source
	given    int   // how many the user gave
	spent    int64 // steps
}

// Prepare finds where the arguments come from: from the user, or from :example if :pre
// does not mention them, or else from sampling.
func (c *Core) Prepare(v variant.Variant, o Options) (*Run, error) {
	if c.Err != nil {
		return nil, c.Err
	}
	rounders, err := c.rounders(v, o.Random)
	if err != nil {
		return nil, err
	}
	n := len(c.Arguments)
	r := &Run{core: c, options: o, rounders: rounders, floats: newFloats(c, rounders), fixed: make([]number.Number, n), sources: make([]source, n)}
	wide, err := number.NewContext(flags.IEEE(accuracy.Unbounded(10, max(34, accuracy.Bits(v.Profile.Float())/3))))
	if err != nil {
		return nil, err
	}
	all, mentioned := make([]bounds, n), c.pre.mentions()
	c.narrow(all, c.pre, wide)
	for i, name := range c.Arguments {
		entry := rounders[c.entries[i]]
		if value, ok := o.At[name]; ok {
			r.given++
			r.fixed[i], err = value.core.rounded(value.core.body, entry.literals)
		} else if example := c.examples[name]; example != nil && !mentioned[i] {
			r.fixed[i], err = c.rounded(example, entry.literals)
		} else {
			r.sources[i], err = all[i].source(entry.Variant, wide)
		}
		if err != nil {
			return nil, fmt.Errorf("the argument %s: %w", name, err)
		}
	}
	return r, nil
}

// IsGiven reports whether the user gave every argument.
func (r *Run) IsGiven() bool { return r.given == len(r.fixed) }

// Once computes the benchmark at the arguments that the user gave, and reports whether
// they are known to satisfy :pre. A condition has the value 0 or 1.
func (r *Run) Once() (s sweep.Sample, allowed bool) {
	return r.measure(r.fixed, pointSteps), r.allows(r.fixed)
}

var errNoPoint = errors.New("no point was found that satisfies :pre")

// Sample yields points that satisfy :pre. It fails if it finds none.
func (r *Run) Sample(yield func(args []number.Number, s sweep.Sample)) error {
	const mostTries = 10_000 // for one point
	random, points := rand.NewPCG(r.options.Seed, 2), cmp.Or(r.options.Points, UsualPoints)
	if !slices.ContainsFunc(r.sources, func(s source) bool { return s != nil }) {
		points = 1
	}
	found, endless, searching := 0, 0, r.spent
	for tries := 0; found < points && tries < mostTries && r.spent-searching < allSteps; tries++ {
		args, ok := r.draw(random)
		if !ok || !r.allows(args) {
			continue
		}
		s := r.measure(args, usualSteps)
		yield(args, s)
		if found, tries, searching = found+1, -1, r.spent; s.Status == Endless {
			endless++
		}
		if r.options.Points == 0 && r.spent > allSteps || endless == found && found >= 10 {
			break
		}
	}
	if found == 0 {
		return errNoPoint
	}
	return nil
}

// draw returns arguments, and whether their formats hold them.
func (r *Run) draw(random rand.Source) (args []number.Number, ok bool) {
	args, ok = slices.Clone(r.fixed), true
	for i, source := range r.sources {
		if source != nil {
			x, fits := r.rounders[r.core.entries[i]].Round(source(random.Uint64()))
			args[i], ok, r.spent = x, ok && fits, r.spent+50
		}
	}
	return args, ok
}

// allows evaluates :pre as FPCore says, on real numbers.
func (r *Run) allows(args []number.Number) bool {
	if r.core.pre == nil {
		return true
	}
	const maxBits = 1024
	truth, err := r.reference(r.core.pre, args, 2, maxBits)
	return err == nil && truth.Holds()
}

func (r *Run) reference(n *node, args []number.Number, bits, maxBits int) (accuracy.Reference, error) {
	allowed := cmp.Or(r.options.MaxSteps, usualSteps)
	m := &meter{left: allowed}
	truth, err := r.core.reference(n, args, r.rounders, m, bits, maxBits)
	r.spent += allowed - m.left
	return truth, err
}

func (r *Run) measure(args []number.Number, allowed int64) sweep.Sample {
	allowed = cmp.Or(r.options.MaxSteps, allowed)
	*r.floats.meter = meter{left: allowed}
	copy(r.floats.slots, args)
	value, v := r.floats.value(r.core.body), r.rounders[0].Variant
	err := r.floats.err
	r.spent += allowed - r.floats.left
	if errors.Is(err, ErrEndless) {
		if r.floats.left < 0 {
			err = fmt.Errorf("%w within %d steps; --max-steps allows more", err, allowed)
		} else {
			err = fmt.Errorf("%w: its condition is TRUE", err)
		}
		return sweep.Sample{Err: err, Missing: err, Status: Endless}
	}
	truth, missing := r.reference(r.core.body, args, v.BitsToJudge(value), r.options.MaxBits)
	s := sweep.Judge(v, value, err, truth, missing)
	if errors.Is(missing, ErrEndless) {
		s.Status, s.Missing = sweep.Unsettled, errors.New("the reference ran out of steps; --max-steps allows more")
	}
	if s.Status == sweep.Lost {
		if x, err := truth.Rounded(v.Reader); err != nil || !x.IsFinite() {
			s.Status, s.Missing = OutOfRange, errors.New("the true value is too large for the format")
		}
	}
	return s
}
