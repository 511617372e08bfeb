package eval

import (
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/meter"
	"github.com/numtower/numtower/internal/stack"
	"github.com/numtower/numtower/number"
)

// A rule is a row of instructions that name their operands, and only ever jump forward.
type instruction struct {
	op       opcode
	accept   orderings // of a test
	mode     flags.Rounding
	fee      uint8 // its work, beside what the context charges
	dst      operand
	x, y, z  operand
	target   int32 // where a jump or a failed test goes, or a scope ends, or which fault to raise
	offset   int   // in the text
	function *Evaluable
}

type opcode uint8

const (
	opBinary   opcode = iota
	opCompare         // go on if x and y compare arithmetically as accepted, and else jump
	opOrder           // the same in standard order
	opJump            // go to target
	opMove            // dst = x
	opCall            // any form of function but the binary one
	opRounding        // run the instructions up to target in the given mode
	opDigits          // run them in decimal with x digits
	opHold            // count x towards the memory held
	opRaise
	opEnter    // these three are only in a rule that is explained: a step begins,
	opOperands // its function is about to be applied to x, y and z,
	opLeave    // and it ends with the value x
)

// An operand is a space in its two low bits, and an index into that space.
type operand uint32

const (
	constants operand = iota
	arguments
	temporaries // a stack
	locals      // one for each variable that is/2 binds
	spaces
)

func (space operand) at(i int) operand { return space + operand(i)*spaces }

type memory struct {
	space [spaces][]number.Number
	held  holding
	meter *meter.Meter
}

func (m *memory) at(o operand) *number.Number { return &m.space[o%spaces][o/spaces] }

// orderings is a set of the outcomes of a comparison.
type orderings uint8

const (
	less orderings = 1 << iota
	equal
	greater
	unordered
)

func (s orderings) has(o flags.Ordering) bool { return s>>(uint8(o+1)&3)&1 != 0 }

// execute runs the instructions from pc up to end.
func (r *Rule) execute(ctx *number.Context, m *memory, pc, end int) error {
	for code := r.code[:end]; pc < len(code); {
		in := &code[pc]
		pc++
		if !m.meter.Spend(int64(in.fee)) {
			return r.errorAt(in.offset, refusal(ctx))
		}
		var err error
		switch in.op {
		case opBinary:
			*m.at(in.dst), err = in.function.binary(ctx, *m.at(in.x), *m.at(in.y))
		case opCompare:
			var order flags.Ordering
			if order, err = ctx.Compare(*m.at(in.x), *m.at(in.y)); !in.accept.has(order) {
				pc = int(in.target)
			}
		case opOrder:
			x, y := *m.at(in.x), *m.at(in.y)
			if err = ctx.Spend(orderWork(x, y)); err == nil && !in.accept.has(flags.Ordering(r.order(x, y))) {
				pc = int(in.target)
			}
		case opJump:
			pc = int(in.target)
		case opMove:
			*m.at(in.dst) = *m.at(in.x)
		case opCall:
			*m.at(in.dst), err = in.call(ctx, m)
		case opRounding, opDigits:
			if err := r.scope(ctx, m, pc); err != nil {
				return err
			}
			pc = int(in.target)
		case opHold:
			err = m.held.add(*m.at(in.x))
		case opRaise:
			return r.faults[in.target].explain(r)
		default:
			err = r.tracer.observe(ctx, in, m)
		}
		if err != nil {
			return r.errorAt(in.offset, err)
		}
	}
	return nil
}

func (in *instruction) call(ctx *number.Context, m *memory) (number.Number, error) {
	switch f := in.function; f.form {
	case constantForm:
		return f.constant(ctx)
	case unaryForm:
		return f.unary(ctx, *m.at(in.x))
	case ternaryForm:
		return f.ternary(ctx, *m.at(in.x), *m.at(in.y), *m.at(in.z))
	default:
		return f.moded(ctx, *m.at(in.x), *m.at(in.y), in.mode)
	}
}

// scope runs the body that starts at pc in the context that the instruction before it asks for.
func (r *Rule) scope(ctx *number.Context, m *memory, pc int) (err error) {
	stack.Descend()
	in := &r.code[pc-1]
	if in.op == opRounding {
		ctx = ctx.WithRounding(in.mode)
	} else if ctx, err = ctx.WithDigits(*m.at(in.x)); err != nil {
		return r.errorAt(in.offset, err)
	}
	return r.execute(ctx, m, pc, int(in.target))
}
