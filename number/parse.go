package number

import (
	"errors"
	"strings"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/syntax"
)

// Syntax returns the dialect that c reads.
func (c *Context) Syntax() syntax.Options { return syntax.Options{ISO: c.ready().profile.ISO} }

// Parse reads a Prolog number, by the rules of number_codes/2: 42, 0xff, 1r3, -1.5,
// 1.0e10, 0d1.10, 0f1.5, 0x1.8p0, 1.0Inf, 1.5NaN. Bad syntax gives an error that
// wraps a *syntax.Error; for the other errors see [Context.FromLiteral].
func (c *Context) Parse(s string) (Number, error) {
	c = c.ready()
	if z, ok := c.parseUsual(s); ok {
		return c.Admit(z)
	}
	lit, err := syntax.ParseNumber(s, c.Syntax())
	if err != nil {
		return Number{}, c.syntaxError(err)
	}
	return c.FromLiteral(lit)
}

func (c *Context) syntaxError(err error) error {
	cause := syntax.IllegalNumber
	errors.As(err, &cause)
	e := c.newError(err.Error(), ErrSyntax, Atom(string(cause)))
	e.Err = err
	return e
}

// FromLiteral returns the value of a number token. A float is rounded to nearest
// in every mode, and reading raises no conditions. A number that the profile
// cannot hold is a representation_error, or past a limit a resource_error.
func (c *Context) FromLiteral(lit syntax.Literal) (Number, error) {
	c = c.ready()
	switch lit.Kind {
	case syntax.Integer:
		z, raised := c.integers.FromLiteral(lit)
		return c.exactLiteral(FromInt(z), raised, lit.Neg)
	case syntax.Rational:
		r, raised := c.rationals.FromLiteral(lit)
		z := FromRational(r)
		if raised == 0 && z.Kind() == Integer {
			_, raised = c.integers.Convert(z.int())
		}
		return c.exactLiteral(z, raised, lit.Neg)
	}
	if z, ok := c.readUsual(&lit); ok {
		return c.Admit(z)
	}
	return c.readFloat(lit)
}

func (c *Context) readFloat(lit syntax.Literal) (Number, error) {
	if !wellFormed(lit) {
		return Number{}, c.illegalNumber("the literal is not a number token")
	}

	t := c.literalTarget(lit.Prefix)
	env := c.nearestEnv(t)
	var z soft.Num
	var err error
	switch {
	case lit.Kind == syntax.Inf && (c.profile.Specials < flags.Infinities || env.NoInfinities):
		err = c.unrepresentable("float_overflow", "the profile has no infinities")
	case lit.Kind == syntax.NaN && (c.profile.Specials < flags.NaNs || env.NoNaNs):
		err = c.unrepresentable("float_undefined", "the profile has no NaNs")
	case lit.Kind == syntax.Inf:
		z = env.Inf(lit.Neg)
	case lit.Kind == syntax.NaN:
		z, err = c.readNaN(&env, lit)
	default:
		z, err = c.readFinite(&env, lit)
	}
	if err != nil {
		return Number{}, err
	}
	return c.Admit(t.pack(z))
}

// exactLiteral returns the integer or rational z, unless reading it raised a condition.
func (c *Context) exactLiteral(z Number, raised flags.Conditions, neg bool) (Number, error) {
	switch {
	case raised == 0:
		return z, nil
	case raised != flags.IntOverflow:
		return Number{}, c.errorOf(raised)
	case neg:
		return Number{}, c.unrepresentable("min_integer", "the integer is less than min_integer")
	}
	return Number{}, c.unrepresentable("max_integer", "the integer is greater than max_integer")
}

// wellFormed reports whether a float literal, which a host may have filled in by
// hand, has only digits of its base.
func wellFormed(lit syntax.Literal) bool {
	valid := func(digits string) bool {
		for _, d := range []byte(digits) {
			if d-'0' > 9 && d != '_' && (lit.Base != 16 || d|0x20-'a' > 5) {
				return false
			}
		}
		return true
	}
	return lit.Kind <= syntax.NaN && (lit.Base == 10 || lit.Base == 16 && lit.Kind == syntax.Float && lit.Prefix == syntax.BinaryPrefix) &&
		-syntax.MaxExponent <= lit.Exp && lit.Exp <= syntax.MaxExponent &&
		valid(lit.Whole) && valid(lit.Fraction) && valid(lit.Payload) &&
		strings.IndexByte(lit.Fraction, '_') < 0 && strings.IndexByte(lit.Payload, '_') < 0
}

func (s *setup) literalTarget(prefix syntax.Prefix) target {
	switch prefix {
	case syntax.DecimalPrefix:
		return target{}
	case syntax.Binary32Prefix:
		return target{s.binaries.named[slot(rep.Binary32)]}
	case syntax.BinaryPrefix:
		return target{s.binaries.own}
	}
	return s.theFloat()
}

func (c *Context) readFinite(env *soft.Env, lit syntax.Literal) (z soft.Num, err error) {
	var raised flags.Conditions
	traps := c.profile.Traps
	if lit.Prefix == syntax.DecimalPrefix {
		z, raised = env.ReadExact(lit)
		traps = flags.Overflow | flags.Underflow
	} else if z, raised = env.Read(lit); !z.IsZero() {
		raised &^= flags.Underflow
	}
	switch {
	case raised.Has(limits):
		err = c.errorOf(raised)
	case raised.Has(traps & flags.Overflow):
		err = c.unrepresentable("max_float", "the number is too large for its format")
	case raised.Has(traps & flags.Underflow):
		err = c.unrepresentable("min_float", "the number is too small for its format")
	}
	return z, err
}

// readNaN reads a decimal's payload from after the suffix, and a binary float's
// from the digits before it, which spell its significand.
func (c *Context) readNaN(env *soft.Env, lit syntax.Literal) (soft.Num, error) {
	if env.Radix == 10 {
		if lit.Prefix == syntax.DecimalPrefix {
			env.Precision, env.Clamp = len(lit.Payload), false
		}
		z, fits := env.ReadNaN(lit)
		if !fits {
			return z, c.unrepresentable("float_undefined", "the payload of the NaN is too long")
		}
		return z, nil
	}

	nan := soft.Num{Neg: lit.Neg, Class: soft.QNaN, Radix: nat.Binary}
	if lit.Payload != "" {
		return nan, c.illegalNumber("only a decimal NaN has digits after it")
	}
	if fraction := strings.TrimRight(lit.Fraction, "0"); fraction == "" || fraction == "5" {
		return nan, nil
	}
	unit := soft.Env{Format: significands(env.Precision), Limits: env.Limits}
	z, raised := unit.Read(syntax.Literal{Kind: syntax.Float, Base: 10, Whole: "1", Fraction: lit.Fraction})
	if z.Class == soft.Inf { // it rounded up to 2
		z, raised = unit.Largest(false)
	}
	if raised.Has(limits) {
		return nan, c.errorOf(raised)
	}
	if z = z.Reduced(); z.Exp == 0 || !z.Sig.Bit(-z.Exp-1) {
		nan.Class = soft.SNaN
	}
	if z.Exp < -1 {
		nan.Sig, nan.Exp = z.Sig.Rem(nat.Binary.Pow(-z.Exp-1)), z.Exp
	}
	return env.FitNaN(nan), nil
}

// significands is the binary format whose normal numbers are from 1 to below 2.
func significands(precision int) flags.Format { return flags.Format{Radix: 2, Precision: precision} }

func (c *Context) unrepresentable(flag, message string) error {
	return c.newError(message, ErrRepresentation, Atom(flag))
}

func (c *Context) illegalNumber(message string) error {
	return c.newError(message, ErrSyntax, Atom(string(syntax.IllegalNumber)))
}
