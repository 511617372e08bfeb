package decimalfloat

import (
	"math/big"
	"math/rand/v2"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
)

// A Domain is a decimal format with a rounding mode. It is immutable and one
// word long. The zero Domain is decimal128, rounded to nearest.
//
// Operands may have any length and scale. An exact result has the scale that
// General Decimal Arithmetic prefers. An operation on NaNs gives the first
// signalling one, else the first, made quiet.
type Domain struct{ p *params }

// params holds a domain's Env, and what the fast paths derive from it.
type params struct {
	// A coefficient below limit, at an exponent that passes inRange, is a result as it is.
	limit     wide.U128
	leastExp  int64
	exponents uint64
	// digits is the precision if the fast paths can round to it, and else 0.
	digits int
	// onRows says whether that fast path serves the domain. If general, none does,
	// and limit is 0.
	onRows, general bool
	soft.Env
	link link // of a Chain in this domain
}

func (p *params) inRange(exp int64) bool { return uint64(exp-p.leastExp) < p.exponents }

var decimal128 = newParams(soft.Env{Format: flags.Decimal128()})

func newParams(env soft.Env) *params {
	p := &params{Env: env, leastExp: int64(env.Emin)}
	p.link.p = p
	if p.general = fastpath.Off || env.Random != nil; p.general {
		return p
	}
	if env.Precision <= wide.Digits128 {
		p.digits = env.Precision
	}
	p.onRows = env.Allows(nat.MaxRow) && (env.Precision <= rowDigits || env.Exact) && !round.NeedsLastDigit(env.Mode)
	length := min(env.Precision, wide.Digits128)
	greatestExp := env.Etop()
	if !env.Clamp {
		greatestExp = int64(env.Emax - length + 1)
	}
	p.limit, p.exponents = wide.Pow10[length], uint64(max(0, greatestExp-p.leastExp+1))
	return p
}

func (d Domain) params() *params {
	if d.p == nil {
		return decimal128
	}
	return d.p
}

func (d Domain) env() *soft.Env { return &d.params().Env }

// pack stores a result of the general path.
func (d Domain) pack(x soft.Num, c flags.Conditions) (Decimal, flags.Conditions) {
	return Decimal(rep.PackDecimal(x)), c
}

// NewDomain returns the domain of a format of radix 10, with the default limits.
func NewDomain(f flags.Format, mode flags.Rounding) (Domain, error) {
	env, err := soft.NewEnv(10, f, mode)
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
// discarded fraction, taken to 10 digits. Each inexact result draws one number, so the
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

// WithFlush returns d with or without flushing, which makes a subnormal result, exact
// or not, a zero of its sign, and raises Underflow and Inexact. Like saturation, it leaves
// operands alone, and the results of Quantize, Quantum, NextUp, NextDown and NextToward.
func (d Domain) WithFlush(on bool) Domain {
	env := *d.env()
	env.Flush = on
	return Domain{newParams(env)}
}

// WithExact returns a domain in which, if exact is true, sums, differences,
// products, remainders, natural powers, conversions and the operations that pick
// or scale an operand, such as Max and ScaleB, keep every digit. They can still
// overflow or pass a limit. All else rounds to the format as before.
func (d Domain) WithExact(exact bool) Domain {
	env := *d.env()
	env.Exact = exact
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

// Format returns the format that d rounds to.
func (d Domain) Format() flags.Format { return d.env().Format }

// Rounding returns d's rounding mode.
func (d Domain) Rounding() flags.Rounding { return d.env().Mode }

// Inf returns the positive infinity.
func (d Domain) Inf() Decimal { return Decimal(rep.PackDecimal(d.env().Inf(false))) }

// NaN returns the default quiet NaN.
func (d Domain) NaN() Decimal {
	nan, _ := d.pack(d.env().Invalid())
	return nan
}

// Convert rounds x to d's format.
func (d Domain) Convert(x Decimal) (Decimal, flags.Conditions) {
	if v, p := x.value(), d.params(); v.Head&specialOrWide == 0 {
		if v.Sig.Less(p.limit) && p.inRange(v.Head.Exp()) {
			return x, 0
		}
		return p.finish128(v.Sig, v.Head.Exp(), v.Head)
	}
	return d.convert(x)
}

func (d Domain) convert(x Decimal) (Decimal, flags.Conditions) {
	c := d.calc()
	var a soft.Num
	return c.store(&a, c.Fit(x.load(&a)))
}

// FromInt64 rounds n to d's format.
func (d Domain) FromInt64(n int64) (Decimal, flags.Conditions) { return d.Convert(New(n, 0)) }

// FromRat rounds r to d's format. A nil r is undefined.
func (d Domain) FromRat(r *big.Rat) (Decimal, flags.Conditions) {
	c := d.calc()
	return c.pack(c.FromRat(r))
}

// Rat returns the exact value of x. It returns nil and Undefined if x is not
// finite, and nil and a limit if the fraction would be too long.
func (d Domain) Rat(x Decimal) (*big.Rat, flags.Conditions) { return d.env().Rat(x.num()) }

// Class returns the class that x has, or would have, in d's format.
func (d Domain) Class(x Decimal) flags.Class { return d.env().Classify(x.num()) }
