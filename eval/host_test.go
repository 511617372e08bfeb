package eval_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/testing/allocs"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/syntax"
)

// A term is a number, an unbound variable if it has no name either, or a compound.
type term struct {
	value *number.Number
	name  string
	args  []*term
}

type terms struct{}

func (terms) Number(t *term) (number.Number, bool) {
	if t.value == nil {
		return number.Number{}, false
	}
	return *t.value, true
}
func (terms) Functor(t *term) (string, int, bool) { return t.name, len(t.args), t.name != "" }
func (terms) Arg(t *term, i int) *term            { return t.args[i] }

func num(n int64) *term {
	x := number.FromInt64(n)
	return &term{value: &x}
}

func app(name string, args ...*term) *term { return &term{name: name, args: args} }

func context(t testing.TB, p flags.Profile) *number.Context {
	ctx, err := number.NewContext(p)
	require.NoError(t, err)
	return ctx
}

// read makes a host's term of an expression.
func read(t *testing.T, ctx *number.Context, text string) *term {
	var convert func(e *syntax.Expr) *term
	convert = func(e *syntax.Expr) *term {
		switch e.Kind {
		case syntax.Number:
			x, err := ctx.Parse(e.Name)
			require.NoError(t, err)
			return &term{value: &x}
		case syntax.Variable:
			return &term{}
		}
		compound := app(e.Name)
		for _, arg := range e.Args {
			compound.args = append(compound.args, convert(arg))
		}
		return compound
	}
	e, err := syntax.ParseExpr(text, syntax.Options{})
	require.NoError(t, err)
	return convert(e)
}

// The evaluator of terms and the compiler agree on every evaluable, errors included.
func TestHostAgreesWithRules(t *testing.T) {
	operands := []string{"3", "-2", "0", "2.5", "0d0.25", "1 / 3", "7 - 2 - 1", "to_positive", "foo(1)", "X", "1 // 0"}
	if testing.Short() {
		operands = operands[4:8]
	}
	host := eval.Evaluator[*term]{Terms: terms{}}
	ctx := context(t, flags.Default())
	for _, row := range (eval.Table{}).All() {
		for _, text := range calls(row, operands) {
			want, wantErr := eval.Evaluate(ctx, text, nil)
			got, gotErr := host.Eval(ctx, read(t, ctx, text))
			require.Equal(t, termOf(wantErr), termOf(gotErr), text)
			require.Equal(t, ctx.Text(want.Number), ctx.Text(got), text)
		}
	}
}

func TestHostDoesNotAllocate(t *testing.T) {
	host := eval.Evaluator[*term]{Terms: terms{}}
	ctx := context(t, flags.Default())
	for _, text := range []string{"41 + 1", "-(2.5) * abs(3 - 4) + max(0d1.5, 2) - fma(1.0, 2.0, 3.0)"} {
		expr := read(t, ctx, text)
		assert.Zero(t, allocs.PerRun(10, func() { _, _ = host.Eval(ctx, expr) }), text)
	}
}

func TestHostDepth(t *testing.T) {
	host := eval.Evaluator[*term]{Terms: terms{}, Fallback: func(s eval.Scope[*term], t *term) (number.Number, bool, error) {
		x, err := s.Eval(t.args[0])
		return x, true, err
	}}
	ctx := context(t, flags.Default())
	sum, nest := num(0), num(0)
	for range 2 * syntax.MaxDepth {
		sum = app("+", sum, num(1))
	}
	for range syntax.MaxDepth {
		nest = app("+", num(1), nest)
	}
	for want, expr := range map[string]*term{"20000": sum, "10000": nest} {
		x, err := host.Eval(ctx, expr)
		require.NoError(t, err)
		assert.Equal(t, want, ctx.Text(x))
	}
	_, err := host.Eval(ctx, app("-", nest))
	assert.Equal(t, "resource_error(depth)", termOf(err))

	cycles := []*term{app("+", num(1), nil), app("-", nil), app("own", nil), app("roundtoward", nil, app("to_zero"))}
	if !testing.Short() {
		cycles = append(cycles, app("+", nil, num(1)))
	}
	for _, cycle := range cycles {
		for i := range cycle.args {
			if cycle.args[i] == nil {
				cycle.args[i] = cycle
			}
		}
		_, err := host.Eval(ctx, cycle)
		assert.Equal(t, "resource_error(depth)", termOf(err), cycle.name)
	}
}

func TestHostExtensions(t *testing.T) {
	errOwn := errors.New("the host's own")
	table := eval.Table{}.With(
		eval.Unary("twice", "X + X", func(ctx *number.Context, x number.Number) (number.Number, error) { return ctx.Add(x, x) }),
		eval.Binary("+", "subtracts", (*number.Context).Sub),
		eval.Binary("gcd", "", nil),
	)
	host := eval.Evaluator[*term]{Terms: terms{}, Table: table, Fallback: func(s eval.Scope[*term], t *term) (number.Number, bool, error) {
		switch t.name {
		case "third":
			x, err := s.Context().Quo(number.FromInt64(1), number.FromInt64(3))
			return x, true, err
		case "throw":
			return number.Number{}, false, errOwn
		}
		return number.Number{}, false, nil
	}}
	ctx := context(t, flags.Default())
	for text, want := range map[string]string{"twice(5) + 1": "9", "mp(third, 3)": "0d0.333"} {
		x, err := host.Eval(ctx, read(t, ctx, text))
		require.NoError(t, err)
		assert.Equal(t, want, ctx.Text(x))
	}
	_, err := host.Eval(ctx, read(t, ctx, "1 * throw"))
	assert.Same(t, errOwn, err)
	_, err = host.Eval(ctx, read(t, ctx, "gcd(1, 2)"))
	assert.Equal(t, "type_error(evaluable,gcd/2)", termOf(err))

	result, err := table.Evaluate(ctx, "twice(5) + 1", nil)
	require.NoError(t, err)
	assert.Equal(t, "9", ctx.Text(result.Number))
	_, ok := eval.Table{}.Lookup("twice", 1)
	assert.False(t, ok, "With must leave the standard table alone")
}

// calls returns row applied to every combination of the operands.
func calls(row eval.Evaluable, operands []string) []string {
	texts, separator := []string{"'" + quote(row.Name()) + "'"}, "("
	for range row.Arity() {
		var longer []string
		for _, text := range texts {
			for _, operand := range operands {
				longer = append(longer, text+separator+operand)
			}
		}
		texts, separator = longer, ", "
	}
	for i := 0; i < len(texts) && row.Arity() > 0; i++ {
		texts[i] += ")"
	}
	return texts
}

func quote(name string) string { return strings.ReplaceAll(name, `\`, `\\`) }

// termOf returns the ISO term of err, or "".
func termOf(err error) string {
	var e *number.Error
	if errors.As(err, &e) {
		return e.Term.String()
	}
	return ""
}
