package number_test

import (
	"errors"
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// newContext takes the name of a profile and settings: "iso bounded=true".
func newContext(t testing.TB, spec string) *number.Context {
	t.Helper()
	words := strings.Fields(spec)
	p, err := flags.Named(words[0])
	require.NoError(t, err)
	var settings []flags.Setting
	for _, word := range words[1:] {
		name, value, _ := strings.Cut(word, "=")
		settings = append(settings, flags.Setting{Name: name, Value: value})
	}
	p, err = p.With(settings...)
	require.NoError(t, err)
	ctx, err := number.NewContext(p)
	require.NoError(t, err)
	return ctx
}

// read takes canonical text of the default profile, which has every special value.
func read(t testing.TB, text string) number.Number {
	t.Helper()
	x, err := new(number.Context).Parse(text)
	require.NoError(t, err)
	return x
}

// TestRules runs testdata/rules.txt, which explains itself.
func TestRules(t *testing.T) {
	text, err := os.ReadFile("testdata/rules.txt")
	require.NoError(t, err)
	var ctx *number.Context
	var raised flags.Conditions
	for i, line := range strings.Split(string(text), "\n") {
		if spec, ok := strings.CutPrefix(line, "@ "); ok {
			ctx = newContext(t, spec).Recording(&raised)
		}
		call, want, ok := strings.Cut(line, " => ")
		if !ok || line[0] == '#' {
			continue
		}
		raised = 0
		got := answer(t, ctx, strings.Fields(call))
		if strings.HasSuffix(want, "}") {
			got += " " + raised.String()
		}
		assert.Equal(t, want, got, "line %d: %s", i+1, call)
	}
}

func answer(t *testing.T, ctx *number.Context, call []string) string {
	method := reflect.ValueOf(ctx).MethodByName(call[0])
	require.True(t, method.IsValid(), call[0])
	var args []reflect.Value
	for i, word := range call[1:] {
		if method.Type().In(i).Kind() == reflect.String {
			args = append(args, reflect.ValueOf(word))
		} else {
			args = append(args, reflect.ValueOf(read(t, word)))
		}
	}
	results := method.Call(args)
	if err, failed := results[len(results)-1].Interface().(error); failed {
		var e *number.Error
		require.True(t, errors.As(err, &e))
		return ctx.TermText(e.Term)
	}
	switch z := results[0].Interface().(type) {
	case number.Number:
		return ctx.Text(z)
	case number.Term:
		return ctx.TermText(z)
	case flags.Ordering:
		return z.String()
	}
	return results[0].String()
}
