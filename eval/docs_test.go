package eval_test

import (
	"fmt"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
)

func readPage(t *testing.T, name string) string {
	page, err := os.ReadFile("../docs/" + name)
	require.NoError(t, err)
	return string(page)
}

func TestDocsListEveryEvaluable(t *testing.T) {
	var table string
	for _, e := range (eval.Table{}).All() {
		table += fmt.Sprintf("| `%s/%d` | %s |\n", e.Name(), e.Arity(), e.Doc())
	}
	_, listed, _ := strings.Cut(readPage(t, "evaluables.md"), "| evaluable | value |\n|---|---|\n")
	assert.Equal(t, table, listed)
}

func TestDocsExamples(t *testing.T) {
	ctx := context(t, flags.Default())
	rows := regexp.MustCompile("(?m)^\\| `([^`]+)` \\| `([^`]+)` \\|").FindAllStringSubmatch(readPage(t, "syntax.md")+readPage(t, "evaluables.md"), -1)
	require.NotEmpty(t, rows)
	for _, row := range rows {
		result, err := eval.Evaluate(ctx, row[1], nil)
		got := ctx.Text(result.Number)
		if err != nil {
			got = "error " + termOf(err)
		} else if result.IsBool {
			got = strconv.FormatBool(result.Bool)
		}
		assert.Equal(t, row[2], got, row[1])
	}
}
