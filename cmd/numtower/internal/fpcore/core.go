package fpcore

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// ErrUnsupported marks what may be good FPCore, but cannot be run here.
var ErrUnsupported = errors.New("not supported")

// A Core is one benchmark.
type Core struct {
	Name      string // its :name, or else its identifier, or empty
	Line      int
	Arguments []string
	Precision flags.Format
	// Err says why it cannot be run. Then only the name and the line are sure.
	Err error

	body, pre *node
	examples  map[string]*node
	entries   []int      // the rounding of each argument, which has the slot of its place
	roundings []rounding // the first is the benchmark's own
	slots     int
	constants int
}

// A rounding is a context that annotations have made. What they leave open comes from
// the profile: the format if it is zero, and the mode unless moded is set.
type rounding struct {
	format flags.Format
	mode   flags.Rounding
	moded  bool
	inner  bool // the mode is that of a ! and not the benchmark's, so no option overrides it
}

// IsCondition reports whether the value of c is true or false, and not a number.
func (c *Core) IsCondition() bool { return c.body.isBool }

// A file is what its benchmarks share.
type file struct {
	functions map[string]*definition // those so far that have an identifier
	nodes     int
}

// A definition is an FPCore form, cut into its parts.
type definition struct {
	identifier string
	arguments  []*form
	properties map[string]*form
	body       *form
}

func define(f *form) (d definition, err error) {
	items := f.items[1:]
	if len(items) > 0 && items[0].kind == atomForm {
		d.identifier, items = items[0].text, items[1:]
	}
	if len(items) < 2 || items[0].kind != listForm {
		return d, f.errorf("write (FPCore (ARGUMENT...) PROPERTY... EXPRESSION)")
	}
	d.arguments = items[0].items
	if d.properties, items = properties(items[1:]); len(items) != 1 {
		return d, f.errorf("one expression must follow the properties, and here are %d", len(items))
	}
	d.body = items[0]
	return d, nil
}

// properties takes the pairs of a keyword and its value from the start of items.
func properties(items []*form) (map[string]*form, []*form) {
	found := map[string]*form{}
	for len(items) >= 2 && items[0].kind == atomForm && strings.HasPrefix(items[0].text, ":") {
		found[items[0].text], items = items[1], items[2:]
	}
	return found, items
}

func (file *file) compile(f *form) *Core {
	d, err := define(f)
	core := &Core{Name: d.identifier, Line: f.line, Precision: flags.Binary64(), Err: err}
	if name := d.properties[":name"]; name != nil && name.kind != listForm {
		core.Name = strings.Join(strings.FieldsFunc(name.text, func(r rune) bool { return isBlank(r) || !unicode.IsPrint(r) }), " ")
	}
	if err != nil {
		return core
	}
	c := newCompiler(file, core)
	c.benchmark(d)
	if core.Err = c.err; d.identifier != "" && c.err == nil {
		file.functions[d.identifier] = &d
	}
	return core
}

func (c *compiler) benchmark(d definition) {
	core, own := c.core, c.annotate(d.properties, rounding{})
	if own.format != (flags.Format{}) {
		core.Precision = own.format
	}
	core.roundings[0] = rounding{mode: own.mode, moded: own.moded}
	for _, f := range d.arguments {
		name, entry := c.argument(f, 0)
		if len(c.variables[name.text]) > 0 {
			c.fail(name.errorf("%s is an argument twice", name.quoted()))
		}
		c.bind(name, false)
		core.Arguments, core.entries = append(core.Arguments, name.text), append(core.entries, entry)
	}
	core.body = c.expression(d.body, 0)
	if pre := d.properties[":pre"]; pre != nil {
		core.pre = c.typed(pre, 0, true)
	}
	if examples := d.properties[":example"]; examples != nil {
		c.variables, core.examples = map[string][]variable{}, map[string]*node{}
		for _, f := range c.bindings(examples, 2) {
			core.examples[f.items[0].text] = c.typed(f.items[1], 0, false)
		}
	}
}

// argument returns the name in x or (! PROPERTY... x), and its rounding.
func (c *compiler) argument(f *form, in int) (name *form, entry int) {
	if f.kind != listForm {
		return f, in
	}
	items := f.items
	if f.startsWith("!") {
		var found map[string]*form
		found, items = properties(items[1:])
		in = c.within(found, in)
	}
	if len(items) > 1 {
		c.fail(errTensors)
	}
	if len(items) != 1 {
		return f, in
	}
	return items[0], in
}

// annotate returns the rounding that some properties make of another.
func (c *compiler) annotate(properties map[string]*form, r rounding) rounding {
	if f := properties[":precision"]; f != nil {
		var err error
		if r.format, err = precision(f); err != nil {
			r.format = flags.Format{}
			c.fail(err)
		}
	}
	if f := properties[":round"]; f != nil {
		if r.mode, r.moded = modes[f.text]; !r.moded {
			c.fail(f.errorf("%s is no rounding mode; there are %s", f.quoted(), strings.Join(slices.Sorted(maps.Keys(modes)), ", ")))
		}
		r.inner = true
	}
	return r
}

// within returns the number of the rounding that some properties make of another.
func (c *compiler) within(properties map[string]*form, outer int) int {
	const mostRoundings = 64
	r := c.annotate(properties, c.core.roundings[outer])
	if i := slices.Index(c.core.roundings, r); i >= 0 {
		return i
	}
	if len(c.core.roundings) == mostRoundings {
		c.fail(fmt.Errorf("%w: more than %d rounding contexts", ErrUnsupported, mostRoundings))
		return outer
	}
	c.core.roundings = append(c.core.roundings, r)
	return len(c.core.roundings) - 1
}

// A Value is what a user gives an argument.
type Value struct{ core *Core }

// ParseValue reads an FPCore number or an expression without variables, such as
// (/ PI 2), or else a number as numtower writes it.
func ParseValue(text string) (Value, error) {
	core := new(Core)
	c := newCompiler(new(file), core)
	if f, err := strconv.ParseFloat(text, 64); err == nil && (math.IsInf(f, 0) || math.IsNaN(f)) { // as C writes them
		core.body = c.constant(number.FromFloat64(f), 0)
		return Value{core}, nil
	}
	forms, err := parse(text)
	if err == nil && len(forms) == 1 {
		core.body = c.typed(forms[0], 0, false)
		if c.err == nil {
			return Value{core}, nil
		}
	}
	standard, _ := number.NewContext(flags.Default())
	if x, err := standard.Parse(text); err == nil {
		core.body = c.constant(x, 0)
		return Value{core}, nil
	}
	return Value{}, errors.New("the value is no number like 1.5e3, 3/2 or 0x1.8p0, and no constant expression like (/ PI 2)")
}
