package casefile

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestParse(t *testing.T) {
	groups, err := parse("f", "# note\n@ -p iso\n1 + 1 => 2\n@\nflag iso => false\n")
	require.NoError(t, err)
	assert.Equal(t, []Group{
		{"f:2", []string{"-p", "iso"}, []Case{{Where: "f:3", Expr: "1 + 1", Want: "2"}}},
		{"f:4", []string{}, []Case{{Where: "f:5", Flag: "iso", Want: "false"}}},
	}, groups)
	_, err = parse("f", "1 + 1")
	assert.Error(t, err)
}

func TestCheck(t *testing.T) {
	for _, c := range []struct {
		want         string
		right, wrong Answer
	}{
		{"2", Answer{Value: "2"}, Answer{Value: "2.0"}},
		{"2 {}", Answer{Value: "2"}, Answer{Value: "2", Conditions: []string{"inexact"}}},
		{"2 {b,a}", Answer{Value: "2", Conditions: []string{"a", "b"}}, Answer{Value: "2", Conditions: []string{}}},
		{"error f(a)", Answer{Error: "f(a)"}, Answer{Error: "f(a)b"}},
		{"error f(*", Answer{Error: "f(a)"}, Answer{Value: "f(a)"}},
	} {
		assert.NoError(t, Case{Want: c.want}.Check(c.right))
		assert.Error(t, Case{Want: c.want}.Check(c.wrong))
	}
}
