package flags

import (
	"math/big"
	"slices"
	"strconv"
	"strings"
)

// A Flag describes one flag that can be set when a profile is built. Those that
// are derived from a format, such as float_max, are read from a number.Context.
type Flag struct {
	Name       string // the Prolog name
	Values     string // the values that it takes, in words
	Changeable bool   // whether a running Prolog program may change it
	Doc        string // what it does, in one line
}

// A Setting gives a flag a value, both as Prolog writes them.
type Setting struct{ Name, Value string }

// All returns the flags that [Profile.With] can set.
func All() []Flag {
	all := make([]Flag, len(table))
	for i, f := range table {
		all[i] = f.Flag
	}
	return all
}

// Get returns the value of one of the flags in [All], and whether there is such a flag.
func (p Profile) Get(name string) (string, bool) {
	f := lookup(name)
	if f == nil {
		return "", false
	}
	return f.get(&p), true
}

// With returns p with the settings applied in order, except that float_radix
// goes first: float_precision and its like then address that radix's format.
// Only the outcome has to be valid. Every error is an [*Error].
func (p Profile) With(settings ...Setting) (Profile, error) {
	for _, radixPass := range []bool{true, false} {
		for _, s := range settings {
			f := lookup(s.Name)
			if f == nil {
				return Profile{}, &Error{Flag: s.Name, Value: s.Value, Unknown: true}
			}
			if (s.Name == "float_radix") == radixPass && !f.set(&p, s.Value) {
				return Profile{}, badValue(s.Name, s.Value, f.Values)
			}
		}
	}
	if err := p.Validate(); err != nil {
		return Profile{}, err
	}
	return p, nil
}

// An entry ties a flag to its place in a Profile.
type entry struct {
	Flag
	choices []string // nil for a flag whose value is any integer in a range
	get     func(*Profile) string
	set     func(*Profile, string) bool
}

func lookup(name string) *entry {
	if i := slices.IndexFunc(table, func(f entry) bool { return f.Name == name }); i >= 0 {
		return &table[i]
	}
	return nil
}

const (
	precisionRange = "a number of digits, from 2 bits or 1 decimal digit"
	bitsRange      = "64 to 1073741824"
	workRange      = "a positive number of word multiplications"
)

var (
	booleans = []string{"false", "true"}
	negated  = []string{"true", "false"}
	radices  = []string{"2", "10"}
)

var table = []entry{
	choice("float_radix", radices,
		func(p *Profile) string { return strconv.Itoa(p.Radix) },
		func(p *Profile, i int) { p.Radix = []int{2, 10}[i] }).
		doc("Which of the two formats is the float."),
	whole("float_precision", precisionRange, func(p *Profile) *int { return &p.float().Precision }).
		doc("Digits of the float, in its radix."),
	whole("float_emin", exponentRange, func(p *Profile) *int { return &p.float().Emin }).
		doc("Exponent of the least normal float."),
	whole("float_emax", exponentRange, func(p *Profile) *int { return &p.float().Emax }).
		doc("Exponent of the greatest finite float."),
	toggle("float_denorm", negated, func(p *Profile) *bool { return &p.float().NoSubnormals }).
		doc("Whether the float has subnormal values."),
	toggle("float_infinities", negated, func(p *Profile) *bool { return &p.float().NoInfinities }).
		doc("Whether the format of a binary float has infinities."),
	toggle("float_nans", negated, func(p *Profile) *bool { return &p.float().NoNaNs }).
		doc("Whether the format of a binary float has NaNs."),
	toggle("float_negative_zero", negated, func(p *Profile) *bool { return &p.float().NoNegativeZero }).
		doc("Whether the format of a binary float has -0."),
	whole("float_reserved", "0 to 255", func(p *Profile) *uint8 { return &p.float().Reserved }).
		doc("How many of its greatest values a binary format gives up for an infinity or a NaN."),
	toggle("float_explicit_bit", booleans, func(p *Profile) *bool { return &p.float().ExplicitBit }).
		doc("Whether the encoding of a binary float stores its leading bit."),
	enum("float_specials", specialsNames, func(p *Profile) *Specials { return &p.Specials }).
		doc("The special values of both radices; each class includes those before it."),
	enum("float_tininess", tininessNames, func(p *Profile) *Tininess { return &p.Tininess }).
		doc("Whether a binary result is tested for underflow after or before rounding."),
	enum("float_rounding", roundingNames, func(p *Profile) *Rounding { return &p.Rounding }).
		changeable().doc("The rounding mode of both radices."),
	trapOr("float_overflow", Overflow, "infinity", "saturate", func(p *Profile) *bool { return &p.Saturate }).
		doc("What a result past the greatest float gives."),
	trap("float_zero_div", ZeroDivisor, "infinity").doc("What a division by zero or a pole gives."),
	trap("float_undefined", Undefined, "nan").doc("What an undefined result gives."),
	trapOr("float_underflow", Underflow, "ignore", "flush", func(p *Profile) *bool { return &p.Flush }).
		doc("What a result that is tiny and inexact gives; flush takes exact ones too."),
	trap("float_inexact", Inexact, "ignore").doc("What a rounded result gives."),
	toggle("float_text", []string{"shortest", "exact"}, func(p *Profile) *bool { return &p.ExactText }).
		doc("Whether a binary float is written with the fewest digits that read back, or with all those of its value."),
	toggle("mixed_arithmetic", []string{"convert", "exact"}, func(p *Profile) *bool { return &p.MixedExact }).
		changeable().doc("Whether an integer or rational that meets a binary float is first rounded to its format, or enters exactly."),
	toggle("prefer_rationals", booleans, func(p *Profile) *bool { return &p.PreferRationals }).
		changeable().doc("Whether quotients and negative powers of integers are exact rationals."),
	enum("mixed_comparison", comparisonNames, func(p *Profile) *Comparison { return &p.Comparison }).
		changeable().doc("How numbers of different domains are compared."),
	enum("term_order", termOrderNames, func(p *Profile) *TermOrder { return &p.Order }).
		doc("How the standard order of terms ranks numbers."),
	whole("decimal_precision", "a number of digits, from 1", func(p *Profile) *int { return &p.Decimal.Precision }).
		doc("Digits of the decimal format."),
	whole("decimal_emin", exponentRange, func(p *Profile) *int { return &p.Decimal.Emin }).
		doc("Exponent of the least normal decimal."),
	whole("decimal_emax", exponentRange, func(p *Profile) *int { return &p.Decimal.Emax }).
		doc("Exponent of the greatest finite decimal."),
	toggle("decimal_clamp", booleans, func(p *Profile) *bool { return &p.Decimal.Clamp }).
		doc("Whether large decimals are padded with zeros, as the interchange encodings need."),
	toggle("decimal_exact", booleans, func(p *Profile) *bool { return &p.DecimalExact }).
		doc("Whether decimal sums, products, natural powers and conversions never round."),
	toggle("decimal_scale", []string{"keep", "reduce"}, func(p *Profile) *bool { return &p.DecimalReduce }).
		doc("Whether the trailing zeros of a decimal count."),
	toggle("bounded", booleans, func(p *Profile) *bool { return &p.Bounded }).
		doc("Whether integers are confined to min_integer and max_integer."),
	bound("min_integer",
		func(p *Profile) *big.Int { least, _ := p.Bounds(); return least },
		func(p *Profile, n *big.Int) { p.MinInteger = n }).
		doc("The least integer of a bounded profile."),
	bound("max_integer",
		func(p *Profile) *big.Int { _, greatest := p.Bounds(); return greatest },
		func(p *Profile, n *big.Int) { p.MaxInteger = n }).
		doc("The greatest integer of a bounded profile."),
	toggle("iso", booleans, func(p *Profile) *bool { return &p.ISO }).
		doc("Whether the strict readings of ISO Prolog apply."),
	limit("max_number_bits", bitsRange, func(p Profile) int64 { return p.Limits.Bits() }, func(p *Profile) *int64 { return &p.Limits.MaxBits }).
		doc("The size of the largest integer or significand that an operation will build; a significand may always have 128 bits."),
	limit("max_work", workRange, func(p Profile) int64 { return p.Limits.Work() }, func(p *Profile) *int64 { return &p.Limits.MaxWork }).
		doc("The most that one operation may cost."),
	limit("max_total_work", workRange, Profile.TotalWork, func(p *Profile) *int64 { return &p.MaxTotalWork }).
		doc("The most that all operations of one evaluation may cost together; unless set, four times max_work."),
}

func (f entry) doc(text string) entry { f.Doc = text; return f }
func (f entry) changeable() entry     { f.Changeable = true; return f }

// choice makes a flag that takes one of names; set receives the name's index.
func choice(name string, names []string, get func(*Profile) string, set func(*Profile, int)) entry {
	return entry{
		Flag: Flag{Name: name, Values: strings.Join(names, ", ")}, choices: names, get: get,
		set: func(p *Profile, value string) bool {
			i := slices.Index(names, value)
			if i >= 0 {
				set(p, i)
			}
			return i >= 0
		},
	}
}

func enum[E ~uint8](name string, names []string, field func(*Profile) *E) entry {
	return choice(name, names,
		func(p *Profile) string { return nameOf(names, *field(p)) },
		func(p *Profile, i int) { *field(p) = E(i) })
}

// toggle makes a flag of a boolean field; names holds the words for false and true.
func toggle(name string, names []string, field func(*Profile) *bool) entry {
	return choice(name, names,
		func(p *Profile) string { return pick(names, *field(p)) },
		func(p *Profile, i int) { *field(p) = i == 1 })
}

func trap(name string, c Conditions, untrapped string) entry {
	names := []string{untrapped, "error"}
	return choice(name, names,
		func(p *Profile) string { return pick(names, p.Traps.Has(c)) },
		func(p *Profile, i int) { p.Traps = p.Traps&^c | c*Conditions(i) }).changeable()
}

// trapOr is trap for a condition that has a third policy, which a field selects.
func trapOr(name string, c Conditions, untrapped, third string, field func(*Profile) *bool) entry {
	return choice(name, []string{untrapped, "error", third},
		func(p *Profile) string {
			if p.Traps.Has(c) {
				return "error"
			}
			return pick([]string{untrapped, third}, *field(p))
		},
		func(p *Profile, i int) { p.Traps, *field(p) = p.Traps&^c|c*Conditions(i%2), i == 2 }).changeable()
}

func pick(names []string, second bool) string {
	if second {
		return names[1]
	}
	return names[0]
}

func whole[N int | uint8](name, values string, field func(*Profile) *N) entry {
	return entry{
		Flag: Flag{Name: name, Values: values},
		get:  func(p *Profile) string { return strconv.Itoa(int(*field(p))) },
		set: func(p *Profile, value string) bool {
			n, err := strconv.ParseInt(value, 10, 32)
			*field(p) = N(n)
			return err == nil && int64(N(n)) == n
		},
	}
}

// maxBoundDigits keeps the quadratic big.Int.SetString quick.
const maxBoundDigits = 10_000

func bound(name string, get func(*Profile) *big.Int, set func(*Profile, *big.Int)) entry {
	return entry{
		Flag: Flag{Name: name, Values: "an integer of up to 10000 digits"},
		get:  func(p *Profile) string { return get(p).String() },
		set: func(p *Profile, value string) bool {
			if len(strings.TrimPrefix(value, "-")) > maxBoundDigits {
				return false
			}
			n, ok := new(big.Int).SetString(value, 10)
			set(p, n)
			return ok
		},
	}
}

func limit(name, values string, inForce func(Profile) int64, field func(*Profile) *int64) entry {
	return entry{
		Flag: Flag{Name: name, Values: values},
		get:  func(p *Profile) string { return strconv.FormatInt(inForce(*p), 10) },
		set: func(p *Profile, value string) bool {
			n, err := strconv.ParseInt(value, 10, 64)
			*field(p) = n
			return err == nil && n > 0
		},
	}
}
