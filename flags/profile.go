package flags

import (
	"math"
	"math/big"
	"strconv"
	"strings"
)

// A Profile holds every choice that arithmetic depends on. The comment on each
// field names its flags. The zero Profile is not valid: start from a named one.
type Profile struct {
	// Radix says which of the two formats is "the float": what 1.5 reads as
	// and what sqrt(2) gives (float_radix).
	Radix int
	// Binary is the format of binary floats.
	Binary Format
	// Decimal is the format of decimals (decimal_precision, decimal_emin,
	// decimal_emax, decimal_clamp).
	Decimal Format
	// Specials is the class of special values in both radices (float_specials).
	Specials Specials
	// Tininess says when a binary result underflows (float_tininess).
	Tininess Tininess
	// Rounding is the mode of both radices (float_rounding).
	Rounding Rounding
	// Traps holds the IEEE conditions that are errors (float_overflow,
	// float_zero_div, float_undefined, float_underflow, float_inexact).
	// The others give IEEE's default result.
	Traps Conditions
	// Comparison is how different domains are compared (mixed_comparison).
	Comparison Comparison
	// Order is the standard order of numbers (term_order).
	Order TermOrder
	// DecimalExact keeps decimal sums, differences, products, natural powers
	// and conversions from ever rounding (decimal_exact).
	DecimalExact bool
	// DecimalReduce drops trailing zeros, so that 2.0 and 2.00 are one number
	// (decimal_scale).
	DecimalReduce bool
	// Bounded confines integers to the range MinInteger to MaxInteger (bounded).
	Bounded bool
	// MinInteger and MaxInteger are the bounds (min_integer, max_integer).
	// Nil stands for the bound of int64.
	MinInteger, MaxInteger *big.Int
	// ISO selects the strict readings of ISO Prolog (iso).
	ISO bool
	// Limits bounds each operation (max_number_bits, max_work).
	Limits Limits
	// MaxTotalWork is the most that all the operations of one evaluation may
	// cost together (max_total_work). Zero or less stands for four times the
	// limit on one operation; see [Profile.TotalWork].
	MaxTotalWork int64
	// MixedExact lets an integer or rational that meets a binary float enter
	// with its exact value, so that the result is rounded once (mixed_arithmetic).
	MixedExact bool
	// PreferRationals makes quotients and negative powers of integers exact
	// (prefer_rationals).
	PreferRationals bool
	// Saturate makes a result that overflows the greatest finite value of its
	// sign (float_overflow=saturate), unless Traps holds Overflow.
	Saturate bool
	// Flush makes a tiny result a zero of its sign (float_underflow=flush),
	// unless Traps holds Underflow.
	Flush bool
	// ExactText writes a binary float with all the digits of its value (float_text).
	ExactText bool
}

const strictTraps = Overflow | ZeroDivisor | Undefined

// Default returns the profile "default": binary64 with infinities, an error for
// an undefined result, and exact comparison.
func Default() Profile {
	return Profile{Radix: 2, Binary: Binary64(), Decimal: Decimal128(), Specials: NaNs, Traps: Undefined}
}

// ISO returns the profile "iso": binary64 as ISO Prolog has it.
func ISO() Profile {
	p := Default()
	p.Specials, p.Traps, p.Comparison, p.Order, p.ISO = NegativeZero, strictTraps, CompareInexact, ByType, true
	return p
}

// ISODecimal returns the profile "iso_decimal": ISO Prolog with decimal128 as the float.
func ISODecimal() Profile {
	p := ISO()
	p.Radix, p.DecimalReduce = 10, true
	return p
}

// Jekejeke returns the profile "jekejeke": binary64 without special values,
// beside decimals whose sums and products never round.
func Jekejeke() Profile {
	p := ISO()
	p.Specials, p.ISO, p.DecimalExact = NoSpecials, false, true
	p.Decimal.Emin, p.Decimal.Emax, p.Decimal.Clamp = -maxExponent, maxExponent, false
	return p
}

// Finance returns the profile "finance": decimal128 without special values, in
// which every condition but inexact is an error.
func Finance() Profile {
	p := Default()
	p.Radix, p.Specials, p.Traps = 10, NoSpecials, strictTraps|Underflow
	return p
}

// IEEE returns the profile in which f is the float and no condition is an
// error. If f has no value to answer a condition with, overflow saturates and the
// others are errors after all. The profiles named after formats are these, with
// ExactText for those of 8 bits or fewer.
func IEEE(f Format) Profile {
	p := Default()
	p.Radix, p.Traps = f.Radix, 0
	*p.float() = f
	switch {
	case f.NoNaNs && f.NoInfinities:
		p.Specials, p.Traps, p.Saturate = NegativeZero, Undefined|ZeroDivisor, true
	case f.NoNaNs:
		p.Specials, p.Traps = Infinities, Undefined
	}
	return p
}

var namedProfiles = [...]struct {
	name    string
	profile func() Profile
}{{"default", Default}, {"iso", ISO}, {"iso_decimal", ISODecimal}, {"jekejeke", Jekejeke}, {"finance", Finance}}

// ProfileNames returns the names that [Named] knows.
func ProfileNames() []string {
	var names []string
	for _, named := range namedProfiles {
		names = append(names, named.name)
	}
	for _, named := range namedFormats {
		names = append(names, named.name)
	}
	return names
}

// Named returns the profile of that name.
func Named(name string) (Profile, error) {
	for _, named := range namedProfiles {
		if named.name == name {
			return named.profile(), nil
		}
	}
	for _, named := range namedFormats {
		if named.name == name {
			p := IEEE(named.format)
			l, err := named.format.Layout()
			p.ExactText = err == nil && l.Width() <= 8 // the shortest text of 448 would be 450.0
			return p, nil
		}
	}
	return Profile{}, badValue("profile", name, strings.Join(ProfileNames(), ", "))
}

// Float returns the format of the float: p.Decimal under radix 10, else p.Binary.
func (p Profile) Float() Format { return *p.float() }

func (p *Profile) float() *Format {
	if p.Radix == 10 {
		return &p.Decimal
	}
	return &p.Binary
}

// Bounds returns copies of the least and greatest integer of a bounded profile.
func (p Profile) Bounds() (least, greatest *big.Int) {
	least, greatest = big.NewInt(math.MinInt64), big.NewInt(math.MaxInt64)
	if p.MinInteger != nil {
		least.Set(p.MinInteger)
	}
	if p.MaxInteger != nil {
		greatest.Set(p.MaxInteger)
	}
	return least, greatest
}

// TotalWork returns the limit on the cost of one evaluation that is in force.
func (p Profile) TotalWork() int64 {
	const operations = 4
	switch {
	case p.MaxTotalWork > 0:
		return p.MaxTotalWork
	case p.Limits.Work() > math.MaxInt64/operations:
		return math.MaxInt64
	}
	return operations * p.Limits.Work()
}

// Validate returns an [*Error] if a field is out of range or two contradict
// each other, and names the flags at fault.
func (p Profile) Validate() error {
	if err := p.validateFormats(); err != nil {
		return err
	}
	// A field is in range if its flag accepts the text that it reads as.
	for _, f := range table {
		if scratch := p; f.choices != nil && !f.set(&scratch, f.get(&p)) {
			return badValue(f.Name, f.get(&p), f.Values)
		}
	}
	if err := p.validatePolicies(); err != nil {
		return err
	}
	least, greatest := p.Bounds()
	switch {
	case least.Sign() > 0:
		return badValue("min_integer", least.String(), "at most 0")
	case greatest.Sign() <= 0:
		return badValue("max_integer", greatest.String(), "at least 1")
	case p.Limits.MaxBits > 0 && p.Limits.MaxBits != p.Limits.Bits():
		return badValue("max_number_bits", strconv.FormatInt(p.Limits.MaxBits, 10), bitsRange)
	}
	return nil
}

// validatePolicies sees that there is a value for each condition that is no error.
func (p Profile) validatePolicies() error {
	infinity := Infinities
	if p.Binary.NoInfinities {
		infinity = NaNs // which stand in for it
	}
	for _, policy := range [...]struct {
		flag, value string
		inForce     bool
		needs       Specials
	}{
		{"float_overflow", "infinity", !p.Traps.Has(Overflow) && !p.Saturate, infinity},
		{"float_zero_div", "infinity", !p.Traps.Has(ZeroDivisor), infinity},
		{"float_undefined", "nan", !p.Traps.Has(Undefined), NaNs},
	} {
		switch {
		case !policy.inForce:
		case policy.needs > p.Specials:
			return contradiction(policy.flag, policy.value, "float_specials", p.Specials.String())
		case policy.needs == NaNs && p.Binary.NoNaNs:
			return contradiction(policy.flag, policy.value, "float_nans", "false")
		}
	}
	return nil
}

func (p Profile) validateFormats() error {
	decimalPrefix := "decimal"
	switch {
	case p.Radix != 2 && p.Radix != 10:
		return badValue("float_radix", strconv.Itoa(p.Radix), "2 or 10")
	case p.Binary.Radix != 2:
		return badValue("Profile.Binary", p.Binary.String(), "a format of radix 2")
	case p.Decimal.Radix != 10:
		return badValue("Profile.Decimal", p.Decimal.String(), "a format of radix 10")
	case p.Radix == 10:
		decimalPrefix = "float"
	}
	if err := p.Binary.Validate(); err != nil {
		return err
	}
	return p.Decimal.validate(decimalPrefix)
}
