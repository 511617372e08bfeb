package fpcore

import (
	"cmp"
	"errors"
	"slices"

	"github.com/numtower/numtower/flags"
)

// An arithmetic gives the numbers of a program their meaning: floats, or the reference.
type arithmetic[V any] interface {
	constant(n *node) V
	call(n *node, args []V) V
	compare(x, y V) flags.Ordering
	inClass(n *node, x V) bool
	// A variable may hold a condition.
	fromBool(b bool) V
	toBool(x V) bool
}

// ErrEndless reports a run that used up its steps.
var ErrEndless = errors.New("a loop did not end")

// A meter counts the steps of a run, and holds the error that ends it.
type meter struct {
	left int64
	err  error
}

func (m *meter) fail(err error) { m.err = cmp.Or(m.err, err) }

func (m *meter) spend(steps int64) {
	if m.left -= steps; m.left < 0 {
		m.fail(ErrEndless)
	}
}

// A machine runs nodes. After an error its results are meaningless, but harmless.
type machine[V any] struct {
	arithmetic[V]
	*meter
	slots, stack []V
}

func (m *machine[V]) value(n *node) V {
	if m.spend(1); m.err != nil {
		return m.fromBool(false)
	}
	switch n.kind {
	case constantNode:
		return m.constant(n)
	case variableNode:
		return m.slots[n.slot]
	case callNode:
		if args := m.values(n.args); m.err == nil {
			return m.call(n, args)
		}
		return m.fromBool(false)
	case ifNode:
		if m.holds(n.args[0]) {
			return m.value(n.args[1])
		}
		return m.value(n.args[2])
	case letNode, whileNode:
		m.assign(n.slots, n.args, n.inTurn)
		for n.kind == whileNode && m.holds(n.test) && m.err == nil {
			if n.test.kind == andNode && len(n.test.args) == 0 { // TRUE
				m.fail(ErrEndless)
			}
			m.assign(n.targets, n.updates, n.inTurn)
		}
		return m.value(n.body)
	}
	return m.fromBool(m.holds(n))
}

// values returns a slice that is good until the next node is run.
func (m *machine[V]) values(nodes []*node) []V {
	start := len(m.stack)
	for _, n := range nodes {
		x := m.value(n)
		m.stack = append(m.stack, x)
	}
	values := m.stack[start:]
	m.stack = m.stack[:start]
	return values
}

func (m *machine[V]) assign(slots []int, nodes []*node, inTurn bool) {
	if inTurn {
		for i, n := range nodes {
			m.slots[slots[i]] = m.value(n)
		}
		return
	}
	for i, x := range m.values(nodes) {
		m.slots[slots[i]] = x
	}
}

func (m *machine[V]) holds(n *node) bool {
	m.spend(1)
	switch n.kind {
	case andNode:
		return !slices.ContainsFunc(n.args, func(arg *node) bool { return !m.holds(arg) })
	case orNode:
		return slices.ContainsFunc(n.args, m.holds)
	case notNode:
		return !m.holds(n.args[0])
	case classNode:
		return m.inClass(n, m.value(n.args[0]))
	case compareNode:
		return m.chain(n.name, m.values(n.args))
	}
	return m.toBool(m.value(n))
}

// chain compares neighbours, or for != all pairs.
func (m *machine[V]) chain(name string, args []V) bool {
	accepted := comparisons[name]
	for i, x := range args[:len(args)-1] {
		others := args[i+1:]
		if name != "!=" {
			others = others[:1]
		}
		for _, y := range others {
			if m.spend(1); m.err != nil || accepted>>(m.compare(x, y)-flags.Less)&1 == 0 {
				return false
			}
		}
	}
	return true
}
