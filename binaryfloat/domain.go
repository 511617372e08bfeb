package binaryfloat

import (
	"math/big"
	"math/rand/v2"
	"sync/atomic"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
)

// A Domain is a binary format with a rounding mode. It is immutable and one word
// long. The zero Domain is binary64, rounded to nearest.
//
// Operands may have any binary format, and every result has the domain's. An
// operation on NaNs gives the first signalling one, else the first, made quiet.
//
// Where IEEE delivers an infinity, a format without one delivers its NaN. If it has
// no NaN either, that is its greatest value, and raises Overflow unless it raises
// ZeroDivisor. In a format without NaNs, a NaN is 0 and raises Undefined.
type Domain struct{ p *params }

type params struct {
	settings
	tiesToZero atomic.Pointer[params] // see [Domain.tiesToZero]
}

// settings holds a domain's Env, and what the fast paths derive from it.
type settings struct {
	stamp rep.Stamp
	// offHardware is 0 if that path serves the domain, and onWords has its top bit
	// set if that one does. Each joins a test of the operands at no cost.
	offHardware rep.Head
	onWords     uint64
	onRows      bool
	// Two words at leastExp are in the first binade of normal numbers, and binades
	// leaves out the last.
	leastExp int64
	binades  uint64
	// unit is the last bit that is kept of two words, lost is all those after it,
	// and increments is by sign and by that last bit.
	unit, lost wide.U128
	increments [2][2]wide.U128
	digits     int  // Env.Digits
	lacking    bool // the format lacks some of IEEE's special values
	soft.Env
}

var (
	binary64 = newParams(soft.Env{Format: flags.Binary64()})
	binary32 = newParams(soft.Env{Format: flags.Binary32()})
)

func newParams(env soft.Env) *params {
	p := new(params)
	p.settings = settings{Env: env, stamp: rep.StampOf(env.Format), offHardware: rep.Formats, digits: int(env.Digits()), lacking: !env.HasPayloads()}
	if fast := !fastpath.Off; !fast {
		return p
	}
	if env.Random == nil { // or else every result in words goes to finishEdge
		p.offHardware, p.leastExp, p.binades = p.stamp.Code, int64(env.Emin)-127, uint64(env.Emax-env.Emin)
	}
	if p.digits > maxWordsPrecision {
		p.onRows = env.Precision <= nat.RowBits && env.Allows(nat.MaxRow) && env.Random == nil
	} else {
		p.onWords = 1 << 63
		one := wide.U128{Lo: 1}
		p.unit = one.Lsh(uint(128 - env.Precision))
		p.lost = p.unit.Sub(one)
		for i := range uint64(4) {
			p.increments[i/2][i%2] = increment(env.Mode, p.unit, i/2, i%2)
		}
	}
	return p
}

func (d Domain) params() *params {
	if d.p == nil {
		return binary64
	}
	return d.p
}

func (d Domain) env() *soft.Env { return &d.params().Env }

// pack stores a result of the general path.
func (d Domain) pack(x soft.Num, c flags.Conditions) (Float, flags.Conditions) {
	calc := d.calc()
	return calc.pack(x, c)
}

// NewDomain returns the domain of a format of radix 2. It detects tininess after
// rounding, and has the default limits.
func NewDomain(f flags.Format, mode flags.Rounding) (Domain, error) {
	env, err := soft.NewEnv(2, f, mode)
	if err != nil {
		return Domain{}, err
	}
	return Domain{newParams(env)}, nil
}

// WithRounding returns d with another rounding mode, and no longer stochastic. A mode
// that is not among the eight leaves d as it is.
func (d Domain) WithRounding(mode flags.Rounding) Domain {
	env := *d.env()
	env.SetMode(mode)
	return Domain{newParams(env)}
}

// WithStochastic returns d rounding away from zero with a probability equal to the
// discarded fraction, taken to 32 bits. Each inexact result draws one number, so the
// domain is safe for concurrent use only if the source is. Its mode, which still gives
// overflows and the signs of zeros, is ToNearest. A nil source leaves d as it is.
func (d Domain) WithStochastic(source rand.Source) Domain {
	env := *d.env()
	env.SetRandom(source)
	return Domain{newParams(env)}
}

// WithSaturation returns d with or without saturation, which makes a result that
// overflows the greatest finite value of its sign. It still raises Overflow and Inexact.
func (d Domain) WithSaturation(on bool) Domain {
	env := *d.env()
	env.Saturate = on
	return Domain{newParams(env)}
}

// WithFlush returns d with or without flushing, which makes a tiny result, exact or
// not, a zero of its sign, and raises Underflow and Inexact. Like saturation, it leaves
// operands alone, and the steps of NextUp, NextDown and NextToward.
func (d Domain) WithFlush(on bool) Domain {
	env := *d.env()
	env.Flush = on
	return Domain{newParams(env)}
}

// WithTininess returns d with another rule for underflow.
func (d Domain) WithTininess(t flags.Tininess) Domain {
	env := *d.env()
	env.Tininess = t
	return Domain{newParams(env)}
}

// Limits returns the limits of d.
func (d Domain) Limits() flags.Limits { return d.env().Limits }

// WithLimits returns d with other limits on the size and cost of an operation.
func (d Domain) WithLimits(l flags.Limits) Domain {
	env := *d.env()
	env.Limits = l
	return Domain{newParams(env)}
}

// Format returns the format of d's results.
func (d Domain) Format() flags.Format { return d.env().Format }

// Rounding returns d's rounding mode.
func (d Domain) Rounding() flags.Rounding { return d.env().Mode }

// Inf returns the positive infinity of d's format, or what it has for one.
func (d Domain) Inf() Float {
	inf, _ := d.pack(d.env().Inf(false), 0)
	return inf
}

// NaN returns the default quiet NaN of d's format, or 0 if it has none.
func (d Domain) NaN() Float {
	nan, _ := d.pack(d.env().Invalid())
	return nan
}

// Convert rounds x to d's format.
func (d Domain) Convert(x Float) (Float, flags.Conditions) {
	p := d.params()
	if p.onHardware(x, x) && (p.safe(x.float64()) || x.float64() == 0) {
		return p.finishHardware(x.float64(), 0, true)
	}
	if a := x.spread(); p.inWords(a, a) {
		return p.finish128(a.words())
	}
	return p.convert(x)
}

func (p *params) convert(x Float) (Float, flags.Conditions) {
	c := p.calc()
	var a soft.Num
	return c.store(&a, c.Fit(x.load(&a)))
}

// FromInt64 rounds n to d's format.
func (d Domain) FromInt64(n int64) (Float, flags.Conditions) {
	const exact = 1 << 53
	switch p := d.params(); {
	case p.onHardware(Float{}, Float{}) && -exact <= n && n <= exact:
		return p.finishHardware(float64(n), 0, true)
	case p.onWords != 0 && n != 0:
		return p.finish128(normalize(wide.U128{Lo: uint64(max(n, -n))}, 0, rep.Head(n>>63)))
	}
	c := d.calc()
	return c.pack(c.Convert(soft.Int64(n, nat.Binary)))
}

// FromRat rounds r to d's format. A nil r is undefined.
func (d Domain) FromRat(r *big.Rat) (Float, flags.Conditions) {
	c := d.calc()
	return c.pack(c.FromRat(r))
}

// Rat returns the exact value of x. It returns nil and Undefined if x is not
// finite, and nil and a limit if the fraction would be too long.
func (d Domain) Rat(x Float) (*big.Rat, flags.Conditions) { return d.env().Rat(x.num()) }

// Class returns the class that x has, or would have, in d's format.
func (d Domain) Class(x Float) flags.Class { return d.env().Classify(x.num()) }
