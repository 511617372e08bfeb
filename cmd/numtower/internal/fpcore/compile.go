package fpcore

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
	"github.com/numtower/numtower/number"
)

// A node is an expression whose names have been looked up.
type node struct {
	kind     nodeKind
	isBool   bool
	name     string  // of an evaluable, a comparison or a class
	args     []*node // operands; for let and while the first values; for if all three parts
	rounding int
	slot     int           // of a variable, or the number of a constant
	exact    number.Number // of a constant that has no formula in args

	// Of let and while.
	inTurn     bool
	slots      []int
	test, body *node
	updates    []*node
	targets    []int // of the updates; a name that is bound twice has the last of its slots
}

type nodeKind uint8

const (
	constantNode nodeKind = iota
	variableNode
	callNode
	compareNode
	classNode
	andNode // without operands it is TRUE
	orNode  // and this FALSE
	notNode
	ifNode
	letNode
	whileNode
)

type variable struct {
	slot   int
	isBool bool
}

// A compiler goes on after an error, with nodes that mean nothing.
type compiler struct {
	*file
	core      *Core
	variables map[string][]variable // the last of each is the one in scope
	depth     int
	err       error
}

func newCompiler(file *file, core *Core) *compiler {
	core.roundings = []rounding{{}}
	return &compiler{file: file, core: core, variables: map[string][]variable{}}
}

var errTensors = fmt.Errorf("%w: arrays and tensors", ErrUnsupported)

// fail notes the first error. A nil one changes nothing.
func (c *compiler) fail(err error) *node {
	c.err = cmp.Or(c.err, err)
	return &node{}
}

func (c *compiler) bind(name *form, isBool bool) (slot int) {
	if name.kind != atomForm || numeralPattern.MatchString(name.text) {
		c.fail(name.errorf("%s is no name for a variable", name.quoted()))
	}
	c.variables[name.text] = append(c.variables[name.text], variable{c.core.slots, isBool})
	c.core.slots++
	return c.core.slots - 1
}

// typed compiles an expression that must be a condition, or must be a number.
func (c *compiler) typed(f *form, in int, isBool bool) *node {
	n := c.expression(f, in)
	switch {
	case n.isBool && !isBool:
		c.fail(f.errorf("a number is needed here, and not a condition"))
	case !n.isBool && isBool:
		c.fail(f.errorf("a condition is needed here, and not a number"))
	}
	return n
}

func (c *compiler) all(forms []*form, in int, isBool bool) []*node {
	nodes := make([]*node, len(forms))
	for i, f := range forms {
		nodes[i] = c.typed(f, in, isBool)
	}
	return nodes
}

// expression compiles f in the rounding of that number.
func (c *compiler) expression(f *form, in int) *node {
	c.nodes, c.depth = c.nodes+1, c.depth+1
	defer func() { c.depth-- }()
	switch {
	case c.err != nil:
		return &node{}
	case c.nodes > maxNodes:
		return c.fail(errTooLarge)
	case c.depth > 2*maxDepth:
		return c.fail(f.errorf("calls are nested more than %d deep", 2*maxDepth))
	case f.kind == atomForm:
		return c.atom(f, in)
	case len(f.items) == 0 || f.items[0].kind != atomForm:
		return c.fail(f.errorf("an expression is a number, a name, or a list that starts with an operation"))
	}
	name, operands := f.items[0].text, f.items[1:]
	switch name {
	case "!":
		found, rest := properties(operands)
		if len(rest) != 1 {
			return c.fail(f.errorf("write (! PROPERTY... EXPRESSION)"))
		}
		return c.expression(rest[0], c.within(found, in))
	case "digits":
		x, err := digits(f)
		c.fail(err)
		c.nodes += maxAtom / 100 // it may be as long as the longest literal
		return c.constant(x, in)
	case "if":
		if len(operands) != 3 {
			return c.fail(f.errorf("write (if CONDITION THEN ELSE)"))
		}
		test, then := c.typed(operands[0], in, true), c.expression(operands[1], in)
		return &node{kind: ifNode, isBool: then.isBool, args: []*node{test, then, c.typed(operands[2], in, then.isBool)}}
	case "let", "let*", "while", "while*":
		return c.block(f, name, operands, in)
	}
	return c.operation(f, name, operands, in)
}

func (c *compiler) constant(x number.Number, in int, formula ...*node) *node {
	c.core.constants++
	return &node{kind: constantNode, exact: x, args: formula, rounding: in, slot: c.core.constants - 1}
}

func (c *compiler) atom(f *form, in int) *node {
	if found := c.variables[f.text]; len(found) > 0 {
		return &node{kind: variableNode, slot: found[len(found)-1].slot, isBool: found[len(found)-1].isBool}
	}
	if x, ok := specials[f.text]; ok {
		return c.constant(x, in)
	}
	switch {
	case numeralPattern.MatchString(f.text):
		x, err := literal(f)
		c.fail(err)
		return c.constant(x, in)
	case f.text == "TRUE":
		return &node{kind: andNode, isBool: true}
	case f.text == "FALSE":
		return &node{kind: orNode, isBool: true}
	case constants[f.text] != "":
		formula, _ := parse(constants[f.text])
		defer c.hideVariables()()
		return c.constant(number.Number{}, in, c.expression(formula[0], in))
	}
	known := slices.Concat(slices.Sorted(maps.Keys(c.variables)), slices.Sorted(maps.Keys(constants)))
	return c.fail(variant.WithNearest(f.errorf("%s has no value", f.quoted()), f.text, known))
}

func (c *compiler) hideVariables() (restore func()) {
	outer := c.variables
	c.variables = map[string][]variable{}
	return func() { c.variables = outer }
}

func (c *compiler) operation(f *form, name string, operands []*form, in int) *node {
	takes := func(ok bool, what string) {
		if !ok {
			c.fail(f.errorf("%s takes %s, and not %d", name, what, len(operands)))
		}
	}
	op, isOperation := operations[name]
	switch isField := len(name) == 1; {
	case c.functions[name] != nil:
		d := c.functions[name]
		takes(len(operands) == len(d.arguments), screen.Count(len(d.arguments), "argument"))
		return c.inline(d, c.all(operands, in, false), in)
	case isOperation && isField && len(operands) > 2: // as Herbie allows
		takes(len(operands) <= maxDepth, fmt.Sprintf("at most %d operands", maxDepth))
		c.depth += len(operands)
		defer func() { c.depth -= len(operands) }()
		args := c.all(operands, in, false)
		for ; len(args) > 1; args = args[1:] {
			args[1] = &node{kind: callNode, name: name, args: []*node{args[0], args[1]}, rounding: in}
		}
		return args[0]
	case isOperation:
		takes(len(operands) == op.arity || name == "-" && len(operands) == 1, screen.Count(op.arity, "operand"))
		return &node{kind: callNode, name: op.evaluable, args: c.all(operands, in, false), rounding: in}
	case comparisons[name] != 0:
		takes(len(operands) >= 2, "2 or more operands")
		return &node{kind: compareNode, isBool: true, name: name, args: c.all(operands, in, false)}
	case slices.Contains(classes, name):
		takes(len(operands) == 1, "1 operand")
		return &node{kind: classNode, isBool: true, name: name, args: c.all(operands, in, false), rounding: in}
	case name == "and":
		return &node{kind: andNode, isBool: true, args: c.all(operands, in, true)}
	case name == "or":
		return &node{kind: orNode, isBool: true, args: c.all(operands, in, true)}
	case name == "not":
		takes(len(operands) == 1, "1 operand")
		return &node{kind: notNode, isBool: true, args: c.all(operands, in, true)}
	case slices.Contains(tensorForms, name):
		return c.fail(errTensors)
	}
	err := fmt.Errorf("%w: the operation %s", ErrUnsupported, f.items[0].quoted())
	return c.fail(variant.WithNearest(err, name, slices.Sorted(maps.Keys(operations))))
}

// inline writes out the call of an earlier benchmark, which takes over the caller's
// rounding but for what it says itself.
func (c *compiler) inline(d *definition, args []*node, in int) *node {
	if c.err != nil {
		return &node{}
	}
	defer c.hideVariables()()
	n := &node{kind: letNode, args: args}
	in = c.within(d.properties, in)
	for _, f := range d.arguments {
		name, _ := c.argument(f, in)
		n.slots = append(n.slots, c.bind(name, false))
	}
	n.body = c.expression(d.body, in)
	n.isBool = n.body.isBool
	return n
}

// bindings returns the items of a list in which each is a name and size-1 expressions.
func (c *compiler) bindings(f *form, size int) []*form {
	for _, item := range append([]*form{f}, f.items...) {
		if item.kind != listForm || item != f && len(item.items) != size {
			c.fail(item.errorf("write a list of bindings, each as %s", map[int]string{2: "[NAME VALUE]", 3: "[NAME FIRST NEXT]"}[size]))
			return nil
		}
	}
	return f.items
}

// block compiles let and while, which bind all at once, and their starred forms, which
// bind in turn.
func (c *compiler) block(f *form, name string, operands []*form, in int) *node {
	n, size, shape := &node{kind: letNode, inTurn: strings.HasSuffix(name, "*")}, 2, "(BINDING...) BODY"
	if strings.HasPrefix(name, "while") {
		n.kind, size, shape = whileNode, 3, "CONDITION "+shape
	}
	if len(operands) != size {
		return c.fail(f.errorf("write (%s %s)", name, shape))
	}
	bindings := c.bindings(operands[size-2], size)
	for _, b := range bindings {
		value := c.expression(b.items[1], in)
		if n.args = append(n.args, value); n.inTurn {
			n.slots = append(n.slots, c.bind(b.items[0], value.isBool))
		}
	}
	for i := 0; i < len(bindings) && !n.inTurn; i++ {
		n.slots = append(n.slots, c.bind(bindings[i].items[0], n.args[i].isBool))
	}
	if n.kind == whileNode {
		n.test = c.typed(operands[0], in, true)
		for i, b := range bindings {
			n.updates = append(n.updates, c.typed(b.items[2], in, n.args[i].isBool))
			found := c.variables[b.items[0].text]
			n.targets = append(n.targets, found[len(found)-1].slot)
		}
	}
	n.body = c.expression(operands[size-1], in)
	n.isBool = n.body.isBool
	for _, b := range bindings {
		found := c.variables[b.items[0].text]
		c.variables[b.items[0].text] = found[:len(found)-1]
	}
	return n
}
