package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

type writeOptions struct {
	quoted, ignoreOps, numberVars bool
	priority                      int
	names                         map[term]atom // for variables, and for where a cyclic term recurs
}

// A writer lays out a term. It keeps a stack of what is left to write instead of recursing.
type writer struct {
	*machine
	writeOptions
	out         strings.Builder
	todo        []piece
	knots       map[*compound]bool // where cycles close; false once the writing of one has begun
	last        rune
	afterPrefix bool
}

// A piece is text, or a term with the greatest priority that needs no brackets.
type piece struct {
	text    string
	term    term
	limit   int
	operand bool // the term is an operator's operand
	tail    bool // the term is the rest of a list
	prefix  bool // the text is a prefix operator
}

func text(s string) piece             { return piece{text: s} }
func argument(t term) piece           { return piece{term: t, limit: 999} }
func operand(t term, limit int) piece { return piece{term: t, limit: limit, operand: true} }

// show returns t as writeq/1 writes it.
func (m *machine) show(t term) string {
	return m.format(t, writeOptions{quoted: true, numberVars: true, priority: 1200})
}

func (m *machine) format(t term, options writeOptions) string {
	w := writer{machine: m, writeOptions: options}
	_, w.knots = m.survey(t)
	w.plan(piece{term: t, limit: options.priority, operand: options.priority < 999})
	for len(w.todo) > 0 {
		switch p := pop(&w.todo); {
		case p.term == nil:
			w.emit(p.text)
			w.afterPrefix = p.prefix
		case p.tail:
			w.writeTail(deref(p.term))
		default:
			w.write(deref(p.term), p)
		}
	}
	return w.out.String()
}

// plan puts pieces before all that is left to write.
func (w *writer) plan(pieces ...piece) {
	for _, p := range slices.Backward(pieces) {
		w.todo = add(w.machine, w.todo, p)
	}
}

// emit writes a token, after a space if it would otherwise join the one before.
func (w *writer) emit(s string) {
	if s == "" {
		return
	}
	if w.out.Cap()-w.out.Len() <= len(s) {
		w.spend(3 * int64(w.out.Cap()+len(s)))
		w.out.Grow(len(s) + 1)
	}
	first, _ := utf8.DecodeRuneInString(s)
	if isAlphanumeric(w.last) && isAlphanumeric(first) || isSymbol(w.last) && isSymbol(first) ||
		first == '\'' && (w.last == '\'' || isDigit(w.last)) || first == '(' && w.afterPrefix {
		w.out.WriteByte(' ')
	}
	w.out.WriteString(s)
	w.last, _ = utf8.DecodeLastRuneInString(s)
	w.afterPrefix = false
}

func (w *writer) write(t term, p piece) {
	switch t := t.(type) {
	case *num:
		w.emit(w.numberText(t))
	case *variable:
		w.emit(w.nameOr(t, "_G"+strconv.FormatInt(t.age, 10)))
	case atom:
		w.bracket(p.operand && t != "," && w.isOperator(t), text(w.atomText(t)))
	case *compound:
		if first, knot := w.knots[t]; knot && !first {
			w.emit(w.nameOr(t, "..."))
			return
		} else if knot {
			w.knots[t] = false
		}
		w.writeCompound(t, p.limit)
	}
}

func (w *writer) nameOr(t term, otherwise string) string {
	if name, ok := w.names[t]; ok {
		return string(name)
	}
	return otherwise
}

func (w *writer) bracket(needed bool, pieces ...piece) {
	if needed {
		pieces = slices.Concat([]piece{text("(")}, pieces, []piece{text(")")})
	}
	w.plan(pieces...)
}

func (w *writer) writeCompound(c *compound, limit int) {
	name, args := w.atomText(c.name), c.args
	op, f := w.notation(c)
	switch n, isInt := toInt(args[0]); {
	case c.name == cons && len(args) == 2:
		w.plan(text("["), argument(args[0]), piece{term: args[1], tail: true})
	case c.name == "$VAR" && len(args) == 1 && w.numberVars && isInt && n >= 0 && n < maxInt:
		w.emit(string(rune('A'+n%26)) + strings.TrimLeft(strconv.Itoa(n/26), "0"))
	case c.name == "{}" && len(args) == 1 && !w.ignoreOps:
		w.plan(text("{"), piece{term: args[0], limit: 1200}, text("}"))
	case op.priority > 0 && f == infix:
		if c.name == "," {
			name = ","
		} else if first, _ := utf8.DecodeRuneInString(name); !isSymbol(first) && name != ";" {
			name = " " + name + " "
		}
		w.bracket(op.priority > limit, operand(args[0], op.left()), text(name), operand(args[1], op.right()))
	case op.priority > 0 && f == postfix:
		w.bracket(op.priority > limit, operand(args[0], op.left()), text(name))
	case op.priority > 0 && !w.readsBetterAsCall(c, op):
		w.bracket(op.priority > limit, piece{text: name, prefix: true}, operand(args[0], op.right()))
	default:
		w.plan(text(")"))
		for _, arg := range slices.Backward(args[1:]) {
			w.plan(text(","), argument(arg))
		}
		w.plan(text(name+"("), argument(args[0]))
	}
}

// notation returns the operator that t is written with, if any.
func (w *writer) notation(t term) (operator, fixity) {
	switch name, args, _ := functor(t); {
	case w.ignoreOps || len(args) == 0 || len(args) > 2:
		return operator{}, prefix
	case len(args) == 2:
		return w.operator(name, infix), infix
	case w.operator(name, prefix).priority > 0:
		return w.operator(name, prefix), prefix
	default:
		return w.operator(name, postfix), postfix
	}
}

// readsBetterAsCall picks -(a+b) over - (a+b), and -(1) or -(1^2) over text that starts with the number -1.
func (w *writer) readsBetterAsCall(c *compound, op operator) bool {
	t := deref(c.args[0])
	if inner, _ := w.notation(t); inner.priority > op.right() {
		return inner.priority <= 999
	}
	for c.name == "-" {
		left, ok := t.(*compound)
		if !ok {
			n, ok := t.(*num)
			return ok && w.numberText(n)[0] != '-'
		}
		inner, f := w.notation(left)
		if _, knot := w.knots[left]; knot || inner.priority == 0 || f == prefix {
			break
		}
		t = deref(left.args[0])
	}
	return false
}

func (w *writer) writeTail(t term) {
	c, _ := t.(*compound)
	_, knot := w.knots[c]
	switch cell := arguments(t, cons, 2); {
	case t == emptyList:
		w.emit("]")
	case cell != nil && !knot:
		w.plan(text(","), argument(cell[0]), piece{term: cell[1], tail: true})
	default:
		w.plan(text("|"), argument(t), text("]"))
	}
}

func (w *writer) atomText(a atom) string {
	s := string(a)
	first, _ := utf8.DecodeRuneInString(s)
	if !w.quoted || s == "[]" || s == "{}" || s == "!" || s == ";" ||
		startsName(first) && strings.TrimLeftFunc(s, isAlphanumeric) == "" ||
		isSymbol(first) && strings.TrimLeftFunc(s, isSymbol) == "" && s != "." && !strings.HasPrefix(s, "/*") {
		return s
	}
	w.spend(4 * int64(len(s)))
	quoted := []byte{'\''}
	for _, r := range s {
		switch i := strings.IndexRune(escapeValues, r); {
		case i >= 0 && r != '"' && r != '`':
			quoted = append(quoted, '\\', escapeLetters[i])
		case unicode.IsPrint(r):
			quoted = utf8.AppendRune(quoted, r)
		default:
			quoted = fmt.Appendf(quoted, `\x%X\`, r)
		}
	}
	return string(append(quoted, '\''))
}
