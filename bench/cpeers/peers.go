//go:build cpeers

package cpeers

// #cgo CFLAGS: -O2
// #cgo LDFLAGS: -lmpfr -lgmp -lbidgcc000 -lm
// #include <stdlib.h>
// #include "peers.h"
import "C"

import "unsafe"

// Operands are the numerals that a library cycles through.
type Operands = [C.OPERANDS]string

var operations = map[string]C.operation{
	"add": C.ADD, "sub": C.SUB, "mul": C.MUL, "div": C.DIV, "fma": C.FMA, "sqrt": C.SQRT, "rem": C.REM, "rint": C.RINT,
	"parse": C.PARSE, "string": C.STRING, "exp": C.EXP, "log": C.LOG, "log10": C.LOG10, "sin": C.SIN, "tan": C.TAN,
	"asin": C.ASIN, "atan": C.ATAN, "tanh": C.TANH, "cbrt": C.CBRT, "pow": C.POW, "atan2": C.ATAN2, "hypot": C.HYPOT,
}

// A Peer is a library at one precision, with its operands. Its memory is never freed.
type Peer struct {
	texts  *C.texts
	run    func(op C.operation, from, to C.long)
	result func(op C.operation)
}

func newTexts(x, y *Operands) *C.texts {
	t := (*C.texts)(C.calloc(1, C.sizeof_texts))
	put := func(dst *[C.TEXT]C.char, s string) {
		if copy(unsafe.Slice((*byte)(unsafe.Pointer(dst)), len(dst)-1), s) < len(s) {
			panic("cpeers: an operand is too long")
		}
	}
	for i := range x {
		put(&t.x[i], x[i])
		put(&t.y[i], y[i])
	}
	return t
}

// MPFR returns MPFR at that many bits.
func MPFR(bits int, x, y *Operands) Peer {
	t := newTexts(x, y)
	s := C.open_mpfr(t, C.int(bits))
	return Peer{t, func(op C.operation, from, to C.long) { C.run_mpfr(s, op, from, to) }, func(op C.operation) { C.result_mpfr(s, op) }}
}

// Intel64 returns Intel's decimal64.
func Intel64(x, y *Operands) Peer {
	t := newTexts(x, y)
	s := C.open_bid64(t)
	return Peer{t, func(op C.operation, from, to C.long) { C.run_bid64(s, op, from, to) }, func(op C.operation) { C.result_bid64(s, op) }}
}

// Intel128 returns Intel's decimal128.
func Intel128(x, y *Operands) Peer {
	t := newTexts(x, y)
	s := C.open_bid128(t)
	return Peer{t, func(op C.operation, from, to C.long) { C.run_bid128(s, op, from, to) }, func(op C.operation) { C.result_bid128(s, op) }}
}

// Loop returns the timed loop of the named operation, and a function that gives the
// result of its last step as a numeral.
func (p Peer) Loop(name string) (run func(from, to int), result func() string) {
	op, ok := operations[name]
	if !ok {
		panic("cpeers: no operation " + name)
	}
	return func(from, to int) { p.run(op, C.long(from), C.long(to)) }, func() string {
		p.result(op)
		return C.GoString(&p.texts.result[0])
	}
}
