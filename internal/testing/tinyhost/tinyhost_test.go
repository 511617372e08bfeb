package tinyhost_test

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/testing/allocs"
	"github.com/numtower/numtower/number"
)

var ctx, _ = number.NewContext(flags.Default())

func read(text string) (term, error) {
	l := &lexer{in: strings.NewReader(text)}
	return l.read(func(l *lexer) (term, error) { return readNumber(ctx, l) })
}

// bindings has X = Y, Y = 2 * 3.5, and a stream S.
var bindings = &env{"X", variable("Y"), &env{"Y", apply("*", int64(2), 3.5), &env{"S", &stream{7}, nil}}}

func value(text string) (term, error) {
	t, err := read(text)
	if err != nil {
		return nil, err
	}
	return is(ctx, t, bindings)
}

func TestAnswers(t *testing.T) {
	for text, want := range map[string]string{
		"+(X,1)": "8.0", "^(2,100)": "1267650600228229401496703205376", "*(0d19.99,3)": "0d59.97", "-(0.0)": "-0.0", "/(1,0.0)": "1.0Inf",
		"-9223372036854775808": "-9223372036854775808", "+(0'a,0xff)": "352", "max(1.0e+2,0f0.1)": "100.0", "0f0.1": "0f0.1",

		"+(1,S)": "type_error(evaluable,<stream>(7))", "+(1,foo(X))": "type_error(evaluable,/(foo,1))", "-(Z)": "instantiation_error",
		"//(1,0)": "evaluation_error(zero_divisor)", "<<(0d1.5,1)": "type_error(integer,0d1.5)",
		`0'\q`: "syntax_error(illegal_number)", "0'": "syntax_error(end_of_file)", "-(1.0e+)": "syntax_error(operator_expected)",
	} {
		if got, err := value(text); err != nil {
			assert.Equal(t, want, err.Error(), text)
		} else {
			assert.Equal(t, want, write(got), text)
		}
	}
}

func TestResultsAreTheHostsOwnTerms(t *testing.T) {
	for text, want := range map[string]term{"-(^(2,63),1)": int64(1<<63 - 1), "X": 7.0, "+(0.0,0)": 0.0} {
		got, err := value(text)
		require.NoError(t, err)
		assert.Equal(t, want, got)
	}
}

// The numbers of one group are identical, and those of different groups are not.
func TestUnificationIsIdentity(t *testing.T) {
	groups := [][]string{
		{"0", "-(^(2,200),^(2,200))"}, {"0.0", "-(1.0,1.0)"}, {"-0.0", "-(0.0)"}, {"1.5NaN", "nan"}, {"1.75NaN"},
		{"0d1.0", "+(0d0.5,0d0.5)"}, {"0d1.00"}, {"1.0"}, {"0f1.0"}, {"^(2,64)", "*(^(2,32),^(2,32))"}, {"^(2,200)", "<<(1,200)"},
	}
	for i, group := range groups {
		for j, other := range groups {
			x, err := value(group[0])
			require.NoError(t, err)
			y, err := value(other[len(other)-1])
			require.NoError(t, err)
			e, _ := bindings.unify(variable("N"), x)
			_, unifies := e.unify(variable("N"), y)
			assert.Equal(t, i == j, unifies, "%s = %s", write(x), write(y))
		}
	}
}

func TestCulprits(t *testing.T) {
	for text, want := range map[string]string{"+(1,foo(2))": "foo(2)", "*(2,-(Z))": "Z", "roundtoward(1,up(1))": "up(1)", "roundtoward(1,2)": "2", "//(1,0)": ""} {
		expr, err := read(text)
		require.NoError(t, err)
		_, err = evaluator.Eval(ctx, closure{expr, bindings})
		require.IsType(t, &number.Error{}, err)
		c, ok := evaluator.Culprit(err)
		if assert.Equal(t, want != "", ok, text) && ok {
			assert.Equal(t, want, write(c.term))
		}
	}
}

func TestAnEnvironmentCostsNoAllocation(t *testing.T) {
	expr, err := read("-(+(truncate(X),abs(-3)),truncate(*(0d1.5,2)))")
	require.NoError(t, err)
	var got term
	assert.Zero(t, allocs.PerRun(10, func() { got, _ = is(ctx, expr, bindings) })) // Go boxes a small integer for nothing
	assert.Equal(t, int64(7), got)
}

func TestTheAdapterIsShort(t *testing.T) {
	source, err := os.ReadFile("adapter_test.go")
	require.NoError(t, err)
	assert.Less(t, strings.Count(string(source), "\n"), 100)
}
