package number

import (
	"errors"
	"fmt"
	"slices"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
)

// Flags describes every flag that [Context.Flag] reads: those of flags.All, and
// then those derived from the float's format, whose Values is empty.
func Flags() []flags.Flag {
	all := flags.All()
	for _, f := range derivedFlags {
		all = append(all, flags.Flag{Name: f.name, Doc: f.doc})
	}
	return all
}

// Flag returns the value of a flag by its Prolog name. An unknown name is
// domain_error(prolog_flag,Name). In a format so wide that float_max would pass
// max_number_bits, that flag and its like are a resource_error.
func (c *Context) Flag(name string) (Term, error) {
	c = c.ready()
	if text, ok := c.profile.Get(name); ok {
		if n, err := integer.Parse(text); err == nil {
			return FromInt(n).Term(), nil
		}
		return Atom(text), nil
	}
	for _, f := range derivedFlags {
		if f.name == name {
			t := c.theFloat()
			return f.value(floatFacts{c.nearestEnv(t), t, c})
		}
	}
	return Term{}, c.unknownFlag(name)
}

func (c *Context) unknownFlag(name string) error {
	return c.newError(fmt.Sprintf("no flag is called %.80q", name), ErrDomain, Atom("prolog_flag"), Atom(name))
}

// WithFlag returns c with one flag changed, as set_prolog_flag/2 may change it.
// The errors are ISO's: domain_error(prolog_flag,Name) for an unknown flag,
// domain_error(flag_value,Name+Value) for a value that the flag or the rest of
// the profile rules out, and permission_error(modify,flag,Name) for a flag that
// only a new profile can set.
func (c *Context) WithFlag(name string, value Term) (*Context, error) {
	c = c.ready()
	all := Flags()
	i := slices.IndexFunc(all, func(f flags.Flag) bool { return f.Name == name })
	if i < 0 {
		return nil, c.unknownFlag(name)
	}
	p, err := c.profile.With(flags.Setting{Name: name, Value: c.TermText(value)})
	var refused *flags.Error
	switch {
	case errors.As(err, &refused) && !refused.Unknown && (all[i].Changeable || refused.Flag == name):
		e := c.newError(err.Error(), ErrDomain, Atom("flag_value"), Compound("+", Atom(name), value))
		e.Err = err
		return nil, e
	case !all[i].Changeable:
		return nil, c.newError(name+" is fixed once a profile is built", ErrPermission, Atom("modify"), Atom("flag"), Atom(name))
	}
	return build(p, c.onlyDecimal, c), nil
}
