package main

import (
	"fmt"
	"strings"
)

// maxReadDepth bounds the parser's recursion.
const maxReadDepth = 100_000

// A parser makes one term of its tokens, by operator precedence.
type parser struct {
	*machine
	tokens []token // those left; the last is never taken
	depth  int
	names  []atom // of the variables, in order
	named  map[atom]*variable
	uses   map[atom]int
	line   int // where the term starts
}

// read returns the next term of a stream, or end_of_file.
func (m *machine) read(in *stream) (term, *parser) {
	l := lexer{machine: m, in: in}
	p := &parser{machine: m, tokens: l.tokens(), named: map[atom]*variable{}, uses: map[atom]int{}}
	if p.line = p.peek().line; p.peek().kind == tokenEOF {
		in.past = true
		return atom("end_of_file"), p
	}
	var t term
	if thrown := protect(func() {
		if t = p.parse(1200, false); p.peek().kind != tokenEnd {
			panic(p.expected("an operator or a full stop"))
		}
	}); thrown != nil {
		panic(thrown.at(in.position(p.peek().line)))
	}
	return t, p
}

// readText reads a term that needs no full stop, and that nothing may follow.
func (m *machine) readText(text string) (term, *parser) {
	in := m.newStream("read", nil)
	in.readFrom(strings.NewReader(text + "\n."))
	t, p := m.read(in)
	if rest := (&lexer{machine: m, in: in}); len(rest.tokens()) > 1 || in.pending() != "" {
		panic(syntaxError("text follows the full stop"))
	}
	return t, p
}

// bindings lists Name = Variable for the variables used at most so many times.
func (p *parser) bindings(maxUses int) term {
	var pairs []term
	for _, name := range p.names {
		if p.uses[name] <= maxUses {
			pairs = append(pairs, apply("=", name, p.named[name]))
		}
	}
	return p.list(pairs)
}

func (p *parser) peek() token { return p.tokens[0] }

func (p *parser) next() token {
	t := p.tokens[0]
	p.tokens = p.tokens[1:]
	return t
}

func (p *parser) accept(punctuation string) bool {
	ok := p.peek().is(punctuation)
	if ok {
		p.next()
	}
	return ok
}

func (p *parser) expect(punctuation string) {
	if !p.accept(punctuation) {
		panic(p.expected("an operator or " + punctuation))
	}
}

func (p *parser) expected(what string) *exception {
	if t := p.peek(); t.kind != tokenEnd {
		return syntaxError(fmt.Sprintf("expected %s before %.40s", what, t.text))
	}
	return syntaxError("expected " + what + " before the full stop")
}

// parse reads a term of at most the given priority. In an argument, a comma or a bar ends it.
func (p *parser) parse(limit int, argument bool) term {
	if p.depth++; p.depth > maxReadDepth {
		panic(resourceError("depth"))
	}
	left, priority := p.primary(limit, argument)
	for {
		p.spend(cellSize)
		name, ok := p.operatorName(argument)
		applies := func(op operator) bool { return ok && op.priority > 0 && op.priority <= limit && priority <= op.left() }
		if op := p.operator(name, infix); applies(op) {
			p.next()
			left, priority = apply(name, left, p.parse(op.right(), argument)), op.priority
		} else if op := p.operator(name, postfix); applies(op) {
			p.next()
			left, priority = apply(name, left), op.priority
		} else {
			p.depth--
			return left
		}
	}
}

func (p *parser) operatorName(argument bool) (atom, bool) {
	switch t := p.peek(); {
	case t.is(","):
		return ",", !argument
	case t.is("|"):
		return ";", !argument
	default:
		return atom(t.text), t.isName() && t.text != ","
	}
}

func (p *parser) primary(limit int, argument bool) (t term, priority int) {
	if !p.peek().startsTerm() {
		panic(p.expected("a term"))
	}
	switch first := p.next(); {
	case first.kind == tokenNumber:
		return p.parseNumber(first.text), 0
	case first.kind == tokenString:
		return p.doubleQuoted(first.text), 0
	case first.kind == tokenVariable:
		t = p.variable(atom(first.text))
	case first.is("("):
		t = p.parse(1200, false)
		p.expect(")")
	case first.is("[") && p.accept("]"):
		return p.afterName("[]", limit, argument)
	case first.is("{") && p.accept("}"):
		return p.afterName("{}", limit, argument)
	case first.is("["):
		items, tail := p.arguments(), term(emptyList)
		if p.accept("|") {
			tail = p.argument()
		}
		p.expect("]")
		t = p.listOnto(items, tail)
	case first.is("{"):
		t = apply("{}", p.parse(1200, false))
		p.expect("}")
	case first.text == "-" && p.peek().kind == tokenNumber && (p.strict() || first.kind == tokenName && !p.peek().spaced):
		return p.parseNumber("-" + p.next().text), 0
	default:
		return p.afterName(atom(first.text), limit, argument)
	}
	return p.subscripts(t), 0
}

// afterName reads the arguments or the operand, if any, of a name.
func (p *parser) afterName(name atom, limit int, argument bool) (t term, priority int) {
	if !p.peek().spaced && p.accept("(") {
		args := p.arguments()
		checkArity(len(args))
		p.expect(")")
		return p.subscripts(apply(name, args...)), 0
	}
	op := p.operator(name, prefix)
	if op.priority == 0 || !p.atOperand() {
		return name, 0
	}
	if op.priority > limit && p.strict() {
		panic(syntaxError("operator priority clash"))
	}
	return apply(name, p.parse(min(op.right(), limit), argument)), min(op.priority, limit)
}

// atOperand tells a prefix operator with an operand from one that stands as an atom, as in - = x.
func (p *parser) atOperand() bool {
	t := p.peek()
	if !t.isName() {
		return t.startsTerm()
	}
	name, after := atom(t.text), p.tokens[1]
	return name == "," || !p.isOperator(name) || p.operator(name, prefix).priority > 0 || after.is("(") && !after.spaced
}

// subscripts reads X[I, J] and X[I][J] as [](X, I, J).
func (p *parser) subscripts(t term) term {
	if !p.peek().is("[") {
		return t
	}
	args := []term{t}
	for p.accept("[") {
		args = append(args, p.arguments()...)
		p.expect("]")
	}
	checkArity(len(args))
	return apply("[]", args...)
}

func (p *parser) arguments() []term {
	args := []term{p.argument()}
	for p.accept(",") {
		args = add(p.machine, args, p.argument())
	}
	return args
}

func (p *parser) argument() term {
	if p.strict() {
		return p.parse(999, true)
	}
	return p.parse(1200, true)
}

func (p *parser) variable(name atom) term {
	if name == "_" {
		return p.fresh()
	}
	if p.uses[name]++; p.uses[name] == 1 {
		p.names, p.named[name] = append(p.names, name), p.fresh()
	}
	return p.named[name]
}

func (p *parser) doubleQuoted(text string) term {
	switch p.flags["double_quotes"] {
	case atom("atom"):
		return atom(text)
	case atom("chars"):
		return p.spell(text, asChar)
	}
	return p.spell(text, asCode)
}
