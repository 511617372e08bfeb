package number

import (
	"math/big"
	"math/rand/v2"
	"sync"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/meter"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/rational"
)

// A Context is arithmetic under one profile. It is immutable and safe to share,
// unless it records conditions, charges a budget or rounds stochastically. A nil or zero
// Context is that of the default profile.
//
// Every error that its methods return is an [*Error], and the Number beside one is 0.
type Context struct {
	shortcuts
	watched flags.Conditions  // those that are errors or are recorded
	raised  *flags.Conditions // the caller's, or nil
	*setup
	byMode *[modes]Context // this context in each rounding mode
}

const modes = flags.ToReround + 1

// A setup is all that follows from a profile and one rounding mode.
type setup struct {
	fatal       flags.Conditions // those that are errors
	admitsAll   bool             // Admit changes no float
	onlyDecimal bool             // binary floats enter with their exact values, as under mp/2
	integers    integer.Domain
	unbounded   integer.Domain // for intermediate results
	rationals   rational.Domain
	decimals    decimalfloat.Domain
	decimal     soft.Env
	binaries    *binaryDomains
	profile     flags.Profile
	meter       *meter.Meter // that all the domains above charge, or nil
	totalWork   int64
	loans       *sync.Pool // of *loan
	lent        borrowing
	source      rand.Source // if not nil, it rounds instead of the mode
}

// A binaryDomain is a binary format, ready for both the fast and the general path.
type binaryDomain struct {
	binaryfloat.Domain
	env   soft.Env
	stamp rep.Stamp
}

// binaryDomains holds the formats in which arithmetic must not allocate.
type binaryDomains struct {
	own   *binaryDomain                 // the profile's
	named [namedSlots + 1]*binaryDomain // by code; the last, for formats without one, is nil
}

const namedSlots = rep.Formats / rep.Binary32

func slot(h rep.Head) rep.Head { return h & rep.Formats / rep.Binary32 }

const neverIgnored = flags.IntOverflow | limits

const limits = flags.SizeLimit | flags.WorkLimit

var defaultContext = build(flags.Default(), false, nil)

// NewContext returns the context of a profile. If the profile is not valid, the
// error is a *flags.Error that names the flags at fault.
func NewContext(p flags.Profile) (*Context, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	return build(detached(p), false, nil), nil
}

// detached returns p with its own copies of the bounds.
func detached(p flags.Profile) flags.Profile {
	for _, bound := range []**big.Int{&p.MinInteger, &p.MaxInteger} {
		if *bound != nil {
			*bound = new(big.Int).Set(*bound)
		}
	}
	return p
}

// build returns the context of a valid profile. If like is not nil, it records and
// draws where that does, and borrows its binary domains if they fit.
func build(p flags.Profile, onlyDecimal bool, like *Context) *Context {
	unbounded := integer.Domain{}.WithLimits(p.Limits)
	integers := unbounded
	if p.Bounded {
		least, greatest := p.Bounds()
		integers, _ = integer.NewBounded(integer.FromBigInt(least), integer.FromBigInt(greatest))
		integers = integers.WithLimits(p.Limits)
	}
	rationals := rational.Domain{}.WithLimits(p.Limits)
	decimals, _ := decimalfloat.NewDomain(p.Decimal, p.Rounding)
	decimals = decimals.WithExact(p.DecimalExact).WithLimits(p.Limits)
	decimal := envOf(&p, p.Decimal)
	if decimal.Exact = p.DecimalExact; decimal.Saturate || decimal.Flush {
		decimals = decimals.WithSaturation(decimal.Saturate).WithFlush(decimal.Flush)
	}

	family, loans := new([modes]Context), new([modes]sync.Pool)
	for mode := range modes {
		s := &setup{
			fatal:       p.Traps | neverIgnored,
			admitsAll:   p.Specials == flags.NaNs && !p.DecimalReduce,
			onlyDecimal: onlyDecimal,
			integers:    integers,
			unbounded:   unbounded,
			rationals:   rationals,
			decimals:    decimals.WithRounding(mode),
			decimal:     decimal,
			profile:     p,
			totalWork:   p.TotalWork(),
			loans:       &loans[mode],
		}
		s.profile.Rounding, s.decimal.Mode = mode, mode
		if like != nil && like.decimal.Saturate == decimal.Saturate && like.decimal.Flush == decimal.Flush {
			s.binaries = like.byMode[mode].binaries
		} else {
			s.binaries = s.newBinaryDomains()
		}
		if like != nil && like.meter != nil {
			s.chargeTo((*flags.Budget)(like.meter))
		}
		c := &family[mode]
		*c = Context{shortcuts: s.allowedShortcuts(), setup: s, byMode: family}
		if c.recordIn(nil); like != nil {
			c.recordIn(like.raised)
		}
	}
	if like != nil {
		return family[p.Rounding].drawingFrom(like.source)
	}
	return &family[p.Rounding]
}

// envOf returns the profile's way of rounding to f.
func envOf(p *flags.Profile, f flags.Format) soft.Env {
	return soft.Env{
		Format: f, Mode: p.Rounding, Tininess: p.Tininess, Limits: p.Limits,
		Saturate: p.Saturate && !p.Traps.Has(flags.Overflow), Flush: p.Flush && !p.Traps.Has(flags.Underflow),
	}
}

func (s *setup) newBinaryDomains() *binaryDomains {
	all := &binaryDomains{own: s.newBinaryDomain(s.profile.Binary)}
	for _, f := range [...]flags.Format{
		flags.Binary16(), flags.BFloat16(), flags.Binary32(), flags.Binary64(), flags.Binary128(), flags.Binary256(),
	} {
		d := all.own
		if f != s.profile.Binary {
			d = s.newBinaryDomain(f)
		}
		all.named[slot(d.stamp.Code)] = d
	}
	return all
}

func (s *setup) newBinaryDomain(f flags.Format) *binaryDomain {
	p := &s.profile
	d, _ := binaryfloat.NewDomain(f, p.Rounding)
	if p.Tininess != flags.AfterRounding || p.Limits != (flags.Limits{}) {
		d = d.WithTininess(p.Tininess).WithLimits(p.Limits)
	}
	env := envOf(p, f)
	if env.SetRandom(s.source); env.Saturate || env.Flush || s.source != nil {
		d = d.WithSaturation(env.Saturate).WithFlush(env.Flush).WithStochastic(s.source)
	}
	if env.Meter = s.meter; s.meter != nil {
		d = d.WithBudget((*flags.Budget)(s.meter))
	}
	return &binaryDomain{d, env, rep.StampOf(f)}
}

// ready returns the context that c stands for. Every exported method starts with
// it, and every other may rely on it.
func (c *Context) ready() *Context {
	if c == nil || c.setup == nil {
		return defaultContext
	}
	return c
}

// Profile returns the profile of c.
func (c *Context) Profile() flags.Profile { return detached(c.ready().profile) }

// Recording returns a context like c that adds to *raised the conditions that its
// operations raise, whether or not they are errors. So do the contexts derived
// from it. They are for one goroutine at a time, and c is unaffected. With a nil
// raised it records nothing.
func (c *Context) Recording(raised *flags.Conditions) *Context {
	c = c.ready()
	family := *c.byMode
	for i := range family {
		family[i].byMode = &family
		family[i].recordIn(raised)
	}
	if c.source != nil {
		stochastic := *c
		stochastic.byMode = &family
		stochastic.recordIn(raised)
		return &stochastic
	}
	return &family[c.profile.Rounding]
}

func (c *Context) recordIn(raised *flags.Conditions) {
	if c.raised, c.watched = raised, c.fatal; raised != nil {
		c.watched = ^flags.Conditions(0)
	}
}

// WithRounding returns c with another rounding mode, and no longer stochastic, as
// roundtoward/2 needs. It does not allocate. A mode that is not among the eight leaves
// c as it is.
func (c *Context) WithRounding(mode flags.Rounding) *Context {
	if c = c.ready(); mode < modes {
		return &c.byMode[mode]
	}
	return c
}

// WithStochastic returns c rounding every float result stochastically, as the domains
// do: away from zero with a probability equal to the discarded fraction. Literals are
// still read to nearest, and comparisons convert in the profile's mode. Each inexact
// result draws one number, so the context and those derived from it are safe for
// concurrent use only if the source is. A nil source leaves c as it is.
func (c *Context) WithStochastic(source rand.Source) *Context { return c.ready().drawingFrom(source) }

// IsStochastic reports whether c rounds as [Context.WithStochastic] says.
func (c *Context) IsStochastic() bool { return c.ready().source != nil }

func (c *Context) drawingFrom(source rand.Source) *Context {
	if source == nil {
		return c
	}
	s, z := *c.setup, *c
	s.source, s.decimals = source, s.decimals.WithStochastic(source)
	s.decimal.SetRandom(source)
	s.binaries, s.loans = s.newBinaryDomains(), new(sync.Pool)
	z.setup, z.shortcuts = &s, s.allowedShortcuts()
	return &z
}

// WithDigits returns the context of mp/2, in which the float is a decimal of that
// many digits, and arithmetic on binary floats too is done in that format, from
// their exact values. The range of exponents is that of c's decimals.
func (c *Context) WithDigits(digits Number) (*Context, error) {
	c = c.ready()
	n, small := digits.small()
	p := c.profile
	switch {
	case digits.Kind() != Integer:
		return nil, c.typeError("integer", digits)
	case digits.Sign() <= 0:
		return nil, c.newError("a precision is at least one digit", ErrDomain, Atom("not_less_than_one"), digits.Term())
	case !small || n > c.decimal.MaxBits() || nat.Decimal.Bits(n) > c.decimal.MaxBits():
		return nil, c.fail(flags.SizeLimit)
	}
	p.Radix, p.Decimal.Precision, p.Decimal.Clamp, p.DecimalExact = 10, int(n), false, false
	if err := c.Spend(buildWork); err != nil {
		return nil, err
	}
	return build(p, true, c), nil
}
