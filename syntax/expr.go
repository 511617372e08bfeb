package syntax

// ExprKind says what an [Expr] is.
type ExprKind uint8

// The kinds of expression.
const (
	Compound ExprKind = iota // a name with its arguments, of which an atom has none
	Number
	Variable
)

// An Expr is a node of an expression tree. An operator is a Compound like any
// other: 1 + 2 and '+'(1, 2) give the same tree. Brackets leave no node.
//
// A tree can be far deeper than [MaxDepth] along a flat chain: through first
// arguments in a long sum, and through last arguments in a long conjunction or
// disjunction. Code that walks trees from strangers should loop along those.
type Expr struct {
	Kind    ExprKind
	Offset  int      // in bytes: of the number, the variable, the name or the operator
	Name    string   // of a Compound or a Variable; for a Number, its text
	Args    []*Expr  // of a Compound
	Literal *Literal // of a Number

	// Start and End are the bytes that the whole subtree takes, without any brackets around it.
	Start, End int
}

// The limits of [ParseExpr].
const (
	// MaxDepth is how deep brackets, arguments, prefix operators and powers may nest.
	MaxDepth = 10_000
	// MaxOperands is how many operands an expression may have. A tree takes a
	// hundred times the memory of its text.
	MaxOperands = 1 << 20
)

// Priorities with a meaning beyond their operators.
const (
	signPriority       = 200
	comparisonPriority = 700
	argumentPriority   = 999
	commaPriority      = 1000
	topPriority        = 1200
)

type associativity uint8

const (
	xfx associativity = iota
	yfx
	xfy
)

// infix returns the priority and the type of an infix operator, or a priority of 0.
func infix(name string) (int, associativity) {
	switch name {
	case "**":
		return 200, xfx
	case "^":
		return 200, xfy
	case "*", "/", "//", "rem", "mod", "div", "rdiv", "<<", ">>":
		return 400, yfx
	case "+", "-", `/\`, `\/`, "><", "xor":
		return 500, yfx
	case "is", "=:=", `=\=`, "<", "=<", ">", ">=", "==", `\==`, "@<", "@=<", "@>", "@>=", "=", `\=`:
		return comparisonPriority, xfx
	case ",":
		return commaPriority, xfy
	case "->":
		return 1050, xfy
	case ";":
		return 1100, xfy
	}
	return 0, xfx
}

// prefix returns the priority of a prefix operator, all of which are fy, or 0.
func prefix(name string) int {
	switch name {
	case "-", "+", `\`:
		return signPriority
	case `\+`:
		return 900
	}
	return 0
}

// isCondition reports whether e has the shape of a goal and not of a value.
func (e *Expr) isCondition() bool {
	priority, _ := infix(e.Name)
	return e.Kind == Compound && (max(priority, prefix(e.Name)) >= comparisonPriority || e.Name == "true" || e.Name == "false")
}
