package eval

import (
	"slices"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// An Evaluable is a functor that has a value. Make one with [Constant], [Unary],
// [Binary] or [Ternary]; a host serves higher arities with [Evaluator.Fallback].
//
// If the evaluation has a budget, or the profile sets max_total_work, the context that its
// function gets counts the work. It is then for one goroutine, and not to be kept after the call.
type Evaluable struct {
	name, doc string
	arity     int
	form      form
	added     bool // by a caller: it may have side effects, so an explanation cannot compute it again

	// The one that the form calls for is set.
	constant func(*number.Context) (number.Number, error)
	unary    func(*number.Context, number.Number) (number.Number, error)
	binary   binaryFunc
	ternary  func(*number.Context, number.Number, number.Number, number.Number) (number.Number, error)
	moded    func(*number.Context, number.Number, number.Number, flags.Rounding) (number.Number, error)
}

type binaryFunc = func(*number.Context, number.Number, number.Number) (number.Number, error)

// A form says how an evaluable takes its arguments.
type form uint8

const (
	constantForm form = iota + 1
	unaryForm
	binaryForm
	ternaryForm
	modedForm    // two numbers and the name of a rounding mode
	roundingForm // roundtoward/2, which evaluates its first argument in another context
	digitsForm   // mp/2, likewise
)

// Constant returns the evaluable name/0.
func Constant(name, doc string, f func(ctx *number.Context) (number.Number, error)) Evaluable {
	return Evaluable{name: name, doc: doc, form: constantForm, constant: f}
}

// Unary returns the evaluable name/1.
func Unary(name, doc string, f func(ctx *number.Context, x number.Number) (number.Number, error)) Evaluable {
	return Evaluable{name: name, doc: doc, arity: 1, form: unaryForm, unary: f}
}

// Binary returns the evaluable name/2.
func Binary(name, doc string, f func(ctx *number.Context, x, y number.Number) (number.Number, error)) Evaluable {
	return Evaluable{name: name, doc: doc, arity: 2, form: binaryForm, binary: f}
}

// Ternary returns the evaluable name/3.
func Ternary(name, doc string, f func(ctx *number.Context, x, y, z number.Number) (number.Number, error)) Evaluable {
	return Evaluable{name: name, doc: doc, arity: 3, form: ternaryForm, ternary: f}
}

// Name returns the name of the functor.
func (e Evaluable) Name() string { return e.name }

// Arity returns the number of its arguments.
func (e Evaluable) Arity() int { return e.arity }

// Doc says in one line what it computes from the arguments X, Y and Z.
func (e Evaluable) Doc() string { return e.doc }

// defined reports whether e has something to call.
func (e Evaluable) defined() bool {
	return e.constant != nil || e.unary != nil || e.binary != nil || e.ternary != nil || e.form >= modedForm
}

// A Table is an immutable set of evaluables. The zero Table is the standard one.
type Table struct{ index *index }

type index struct {
	rows   []Evaluable
	byName map[string]*[maxArity + 1]*Evaluable
}

const maxArity = 3

func newIndex(rows []Evaluable) *index {
	byName := make(map[string]*[maxArity + 1]*Evaluable, len(rows))
	for i, row := range rows {
		if byName[row.name] == nil {
			byName[row.name] = new([maxArity + 1]*Evaluable)
		}
		byName[row.name][row.arity] = &rows[i]
	}
	return &index{rows, byName}
}

func (t Table) contents() *index {
	if t.index == nil {
		return standard
	}
	return t.index
}

// With returns t with more evaluables. Each replaces any of the same name and
// arity, and one that was made with a nil function only removes it.
func (t Table) With(more ...Evaluable) Table {
	rows := t.All()
	for _, e := range more {
		rows = slices.DeleteFunc(rows, func(old Evaluable) bool { return old.name == e.name && old.arity == e.arity })
		if e.defined() {
			rows = append(rows, e.ofCaller())
		}
	}
	return Table{newIndex(rows)}
}

// All returns the evaluables of t, with related ones together.
func (t Table) All() []Evaluable { return slices.Clone(t.contents().rows) }

// Lookup returns the evaluable name/arity, and whether t has it.
func (t Table) Lookup(name string, arity int) (Evaluable, bool) {
	if row := t.find(name, arity); row != nil {
		return *row, true
	}
	return Evaluable{}, false
}

func (t Table) find(name string, arity int) *Evaluable {
	if rows := t.contents().byName[name]; rows != nil && uint(arity) <= maxArity {
		return rows[arity]
	}
	return nil
}
