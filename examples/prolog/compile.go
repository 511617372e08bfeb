package main

// A goal is one step of a compiled body.
type goal struct {
	op        opcode
	predicate *predicate
	args      []term // templates
	slot      int    // where opOr keeps its choice
	next      *goal  // nil after the last
	otherwise *goal  // opOr's second branch
}

type opcode uint8

const (
	opCall         opcode = iota
	opOr                  // push a choice for the other branch
	opCut                 // !
	opCutCondition        // ! in a condition, to which it is local
	opCommit              // ->
	opSoftCommit          // *->
)

// A template is a term of a stored clause: a slot for a variable, a pattern for a compound that
// holds one, and any other term for itself.
type (
	slot    int
	pattern compound
)

func (slot) isTerm()     {}
func (*pattern) isTerm() {}
func (*choice) isTerm()  {} // so that a frame can keep one in a slot

// maxPattern bounds the size of a pattern, and with it the recursion of match and build.
const maxPattern = 256

type compiler struct {
	*machine
	stored bool         // the code is a clause's, and gets new variables at each use
	slots  []term       // what each slot stands for
	index  map[term]int // the inverse of slots
	large  bool         // some slot stands for a term that is too large for a pattern
}

func isControl(name atom, arity int) bool {
	return arity == 2 && (name == "," || name == ";" || name == "->" || name == "*->")
}

// toBody converts a term to a body as ISO 7.6.2 says: a variable becomes a call, and a number is an error.
func (m *machine) toBody(t term) term {
	body := t
	for stack := []*term{&body}; len(stack) > 0; {
		m.spend(2 * cellSize)
		place := pop(&stack)
		switch name, args, callable := functor(*place); {
		case unbound(*place):
			*place = apply("call", *place)
		case !callable:
			panic(typeError("callable", t))
		case isControl(name, len(args)):
			args = []term{args[0], args[1]}
			*place, stack = apply(name, args...), append(stack, &args[1], &args[0])
		}
	}
	return body
}

// compile turns a body into linked goals.
func (c *compiler) compile(body term) *goal {
	type task struct {
		body       term
		into, next *goal
		cut        goal // what ! means here
	}
	entry := new(goal)
	for tasks := []task{{body, entry, nil, goal{op: opCut}}}; len(tasks) > 0; {
		c.spend(4 * cellSize)
		t := pop(&tasks)
		name, args, _ := functor(t.body)
		switch {
		case name == "!" && args == nil:
			*t.into = goal{op: t.cut.op, slot: t.cut.slot, next: t.next}
		case !isControl(name, len(args)):
			*t.into = goal{predicate: c.lookup(indicator{name, len(args)}), args: c.templates(args), next: t.next}
		case name == ",":
			second := new(goal)
			tasks = append(tasks, task{args[1], second, t.next, t.cut}, task{args[0], t.into, second, t.cut})
		default:
			first, second := t.body, term(atom("fail"))
			if name == ";" {
				first, second = args[0], args[1]
			}
			or := goal{op: opOr, slot: len(c.slots), next: new(goal), otherwise: new(goal)}
			*t.into, c.slots = or, append(c.slots, emptyList)
			tasks = append(tasks, task{second, or.otherwise, t.next, t.cut})
			arrow, sides, _ := functor(first)
			if len(sides) != 2 || arrow != "->" && arrow != "*->" {
				tasks = append(tasks, task{first, or.next, t.next, t.cut})
				continue
			}
			commit := &goal{op: opCommit, slot: or.slot, next: new(goal)}
			if arrow == "*->" {
				commit.op = opSoftCommit
			}
			tasks = append(tasks, task{sides[1], commit.next, t.next, t.cut},
				task{sides[0], or.next, commit, goal{op: opCutCondition, slot: or.slot}})
		}
	}
	return entry
}

func (c *compiler) templates(args []term) []term {
	if !c.stored {
		return args
	}
	templates := make([]term, len(args))
	for i, arg := range args {
		switch {
		case fits(arg, maxPattern) >= 0:
			templates[i] = c.template(arg)
		case c.variables(arg) == nil:
			templates[i] = arg
		default:
			templates[i], c.large = c.slotFor(arg), true
		}
	}
	return templates
}

// fits returns how much room is left after t's nodes; a negative number if they are too many.
func fits(t term, room int) int {
	_, args, _ := functor(t)
	room--
	for i := 0; i < len(args) && room >= 0; i++ {
		room = fits(args[i], room)
	}
	return room
}

func (c *compiler) template(t term) term {
	switch t := t.(type) {
	case *variable:
		return c.slotFor(t)
	case *compound:
		p, ground := &pattern{name: t.name, args: make([]term, len(t.args))}, true
		for i, arg := range t.args {
			p.args[i] = c.template(arg)
			ground = ground && p.args[i] == arg
		}
		if !ground {
			return p
		}
	}
	return t
}

func (c *compiler) slotFor(t term) slot {
	if _, ok := c.index[t]; !ok {
		c.index[t], c.slots = len(c.slots), append(c.slots, t)
	}
	return slot(c.index[t])
}

// build makes the term that a template stands for.
func (m *machine) build(template term, slots []term) term {
	switch t := template.(type) {
	case slot:
		if slots[t] == nil {
			slots[t] = m.fresh()
		}
		return deref(slots[t])
	case *pattern:
		return &compound{name: t.name, args: m.buildAll(t.args, slots)}
	}
	return template
}

func (m *machine) buildAll(templates, slots []term) []term {
	m.spend(int64(len(templates)) * cellSize / 2)
	terms := make([]term, len(templates))
	for i, template := range templates {
		terms[i] = m.build(template, slots)
	}
	return terms
}

// match unifies templates with terms, and builds only the parts that variables get bound to.
func (m *machine) match(templates, terms, slots []term) bool {
	for i, template := range templates {
		t := deref(terms[i])
		if s, ok := template.(slot); ok && slots[s] == nil {
			slots[s] = t
		} else if p, ok := template.(*pattern); ok && !unbound(t) {
			if args := arguments(t, p.name, len(p.args)); args == nil || !m.match(p.args, args, slots) {
				return false
			}
		} else if !m.unify(m.build(template, slots), t) {
			return false
		}
	}
	return true
}

// resolve tries one clause for a call.
func (m *machine) resolve(c *clause, args []term, cut *choice) bool {
	m.spend(int64(c.slots) * cellSize)
	slots := make([]term, c.slots)
	if c.large != nil {
		_, slots, _ = functor(m.copy(c.large))
	}
	if !m.match(c.head, args, slots) {
		return false
	}
	if c.body != nil {
		// Backtracking does not reset a slot, so none may be filled later.
		for i := range slots {
			m.build(slot(i), slots)
		}
		m.enter(c.body, slots, cut)
	}
	return true
}
