package syntax

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/numtower/numtower/internal/stack"
)

// ParseExpr reads one expression, which may have ?- before it and a full stop after
// it. The error is an [*Error], whose cause is [Empty] if text holds only blanks and
// comments, and [TooDeep] or [TooLong] if it passes a limit.
//
// As in ISO Prolog, a minus sign directly before a number is part of it, so -2^2 is
// (-2)^2.
func ParseExpr(text string, opts Options) (*Expr, error) {
	start, err := skipLayout(text, 0)
	if err != nil {
		return nil, err
	}
	if start == len(text) {
		return nil, newError(text, start, Empty, "there is no expression")
	}
	if strings.HasPrefix(text[start:], "?-") {
		start += len("?-")
	}
	p := parser{lexer: lexer{text: text, opts: opts, tok: token{end: start}}}
	if err := p.next(); err != nil {
		return nil, err
	}
	e, err := p.expr(topPriority)
	switch {
	case err != nil:
		return nil, err
	case p.tok.kind == closeToken:
		return nil, p.fail(UnbalancedBracket, "this bracket closes none")
	case p.tok.kind != endToken:
		return nil, p.operatorExpected()
	}
	if end, err := skipLayout(text, p.tok.end); err != nil {
		return nil, err
	} else if end < len(text) {
		return nil, newError(text, end, OperatorExpected, "unexpected "+excerpt(text[end:])+" after the full stop")
	}
	return e, nil
}

// A parser climbs priorities. Its methods start at the current token and leave the
// first that they have no use for.
type parser struct {
	lexer
	depth    int
	operands int
	inArgs   bool // a comma separates arguments and is no operator
}

// expr reads an expression of at most the given priority.
func (p *parser) expr(most int) (*Expr, error) {
	start, bracketed := p.tok.pos, p.tok.kind == openToken
	left, leftPriority, err := p.operand(most)
	for ; err == nil; bracketed = false {
		if !bracketed {
			left.Start, left.End = start, p.read
		}
		priority, assoc := p.infix()
		switch {
		case priority == 0 || priority > most:
			return left, nil
		case priority < leftPriority || priority == leftPriority && assoc != yfx:
			return nil, p.fail(OperatorClash, fmt.Sprintf("%s cannot follow %s without brackets", p.tok.name, left.Name))
		case priority >= commaPriority:
			left, err = p.chain(left, priority)
		case assoc == xfy:
			left, err = p.operation(left, func() (*Expr, error) { return p.nested(priority) })
		default:
			left, err = p.operation(left, func() (*Expr, error) { return p.expr(priority - 1) })
		}
		leftPriority = priority
	}
	return nil, err
}

// infix returns the priority and type of the token as an infix operator.
func (p *parser) infix() (int, associativity) {
	name := p.tok.name
	if p.tok.kind != symbolToken && p.tok.kind != wordToken || p.inArgs && name == "," {
		return 0, xfx
	}
	priority, assoc := infix(name)
	if last := len(name) - 1; priority == 0 && !p.opts.ISO && (name[last] == '-' || name[last] == '+') {
		// 2*-1 has the one token *- in ISO Prolog, but nobody means that.
		if priority, assoc = infix(name[:last]); priority > 0 {
			p.take(symbolToken, last)
		}
	}
	return priority, assoc
}

// operation reads an infix operator and then its right operand.
func (p *parser) operation(left *Expr, operand func() (*Expr, error)) (*Expr, error) {
	e := &Expr{Offset: p.tok.pos, Name: p.tok.name}
	if err := p.next(); err != nil {
		return nil, err
	}
	right, err := operand()
	e.Args = []*Expr{left, right}
	return e, err
}

// chain reads a run of one control operator. The tree leans to the right, but the
// text is flat, so this loops where a power recurs.
func (p *parser) chain(first *Expr, priority int) (*Expr, error) {
	last, start := &first, 0
	for next := priority; next == priority; next, _ = p.infix() {
		left := start
		e, err := p.operation(*last, func() (*Expr, error) {
			start = p.tok.pos
			return p.expr(priority - 1)
		})
		if err != nil {
			return nil, err
		}
		if isDecimalComma(p.text, e.Offset) && (!e.Args[0].isCondition() || !e.Args[1].isCondition()) {
			return nil, decimalComma(p.text, e.Offset)
		}
		e.Start, *last, last = left, e, &e.Args[1]
	}
	for e := first; e != *last; e = e.Args[1] {
		e.End = p.read
	}
	return first, nil
}

// nested is expr one level down.
func (p *parser) nested(most int) (*Expr, error) {
	if p.depth == MaxDepth {
		return nil, p.fail(TooDeep, fmt.Sprintf("the expression is nested more than %d deep", MaxDepth))
	}
	stack.Descend()
	p.depth++
	e, err := p.expr(most)
	p.depth--
	return e, err
}

// operand reads what stands between infix operators, and returns its priority too.
func (p *parser) operand(most int) (*Expr, int, error) {
	if p.tok.kind == openToken {
		inner, err := p.bracketed(false)
		if err != nil {
			return nil, 0, err
		}
		return inner[0], 0, nil
	}
	if p.operands++; p.operands > MaxOperands {
		return nil, 0, p.fail(TooLong, fmt.Sprintf("the expression has more than %d operands", MaxOperands))
	}
	follows := at(p.text, p.tok.end)
	if p.tok.name == "-" && isDigit(follows) {
		lit, n := Scan(p.text[p.tok.end:], p.opts)
		lit.Neg = true
		p.take(numberToken, p.tok.end-p.tok.pos+n)
		p.tok.literal = &lit
		if err := p.unfinishedNumber(); err != nil {
			return nil, 0, err
		}
	}
	e := &Expr{Offset: p.tok.pos, Name: p.tok.name, Literal: p.tok.literal}
	switch kind := p.tok.kind; {
	case kind == numberToken:
		e.Kind = Number
	case kind == variableToken:
		e.Kind = Variable
	case kind == endToken || kind == closeToken || e.Name == "," && kind == symbolToken:
		return nil, 0, p.operandExpected()
	case follows == '(':
		err := p.next()
		if err == nil {
			e.Args, err = p.bracketed(true)
		}
		return e, 0, err
	case kind == symbolToken:
		return p.prefixed(e, most)
	}
	return e, 0, p.next()
}

// prefixed reads the prefix operator e and its operand.
func (p *parser) prefixed(e *Expr, most int) (*Expr, int, error) {
	priority := prefix(e.Name)
	switch {
	case priority == 0:
		return nil, 0, p.operandExpected()
	case priority > most && (p.opts.ISO || priority > signPriority): // 2 ** -X is let through
		return nil, 0, p.fail(OperatorClash, e.Name+" and its operand need brackets here")
	}
	if err := p.next(); err != nil {
		return nil, 0, err
	}
	priority = min(priority, most)
	arg, err := p.nested(priority)
	e.Args = []*Expr{arg}
	return e, priority, err
}

// bracketed reads one expression in brackets, or a list of arguments.
func (p *parser) bracketed(args bool) ([]*Expr, error) {
	open, outer, most := p.tok.pos, p.inArgs, topPriority
	if args && p.opts.ISO {
		most = argumentPriority
	}
	p.inArgs = args
	var list []*Expr
	for more := true; more; more = p.tok.kind == symbolToken && p.tok.name == "," {
		if err := p.next(); err != nil {
			return nil, err
		}
		e, err := p.nested(most)
		if err != nil {
			return nil, err
		}
		list = append(list, e)
	}
	switch p.tok.kind {
	case closeToken:
		p.inArgs = outer
		return list, p.next()
	case endToken:
		return nil, newError(p.text, open, UnbalancedBracket, "this bracket is not closed")
	}
	return nil, p.operatorExpected()
}

func (p *parser) operandExpected() error {
	switch {
	case p.tok.kind == endToken:
		return p.fail(OperandExpected, "the expression ends where an operand is expected")
	case p.atBarePoint():
		return p.fail(IllegalNumber, barePoint)
	}
	return p.fail(OperandExpected, "an operand is expected before "+excerpt(p.tok.name))
}

const barePoint = "a number has one decimal point at most, with a digit on each side"

func (p *parser) atBarePoint() bool {
	return p.tok.kind == symbolToken && (p.tok.name[0] == '.' || p.text[p.tok.end-1] == '.' && isDigit(at(p.text, p.tok.end)))
}

// operatorExpected explains a token that follows a whole operand and cannot.
func (p *parser) operatorExpected() error {
	before, name := p.text[:p.tok.pos], excerpt(p.tok.name)
	touching, _ := utf8.DecodeLastRuneInString(before)
	previous, _ := utf8.DecodeLastRuneInString(strings.TrimRightFunc(before, isBlank))
	afterDigit := '0' <= previous && previous <= '9'
	priority, _ := p.infix()
	switch kind := p.tok.kind; {
	case priority > 0:
		return p.fail(OperatorClash, name+" needs brackets around it in an argument")
	case p.atBarePoint():
		return p.fail(IllegalNumber, barePoint)
	case kind == symbolToken:
		return p.fail(OperatorExpected, name+" is not an infix operator"+respelling(p.tok.name))
	case afterDigit && skipDigits(p.tok.name, 0, 10) == 3:
		return p.fail(DigitGrouping, "digits are grouped with a space or a quote; write them together")
	case afterDigit && touching == previous && kind != openToken:
		return p.fail(IllegalNumber, "unexpected "+name+" directly after a number")
	case kind == openToken && touching != previous && isAlphanumeric(previous) && !afterDigit:
		return p.fail(OperatorExpected, "an operator is expected here, or else no blank between a function's name and its bracket")
	}
	return p.fail(OperatorExpected, "an operator is expected before "+name)
}
