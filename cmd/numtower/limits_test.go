package main

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/internal/testing/casefile"
)

const (
	tooDeep   = "error resource_error(depth)"
	tooLarge  = "error resource_error(number_size)"
	tooMuch   = "error resource_error(memory)"
	tooLong   = "error resource_error(expression_size)"
	badSyntax = "error syntax_error(*"
)

// A longLine is before and after, each repeated n times, around a middle.
type longLine struct {
	before, middle, after string
	n                     int
	want                  string
}

func (l longLine) check(t *testing.T, options ...string) {
	c := casefile.Case{Expr: fmt.Sprintf("%q %.40q %q, %d times, %v", l.before, l.middle, l.after, l.n, options), Want: l.want}
	text := strings.Repeat(l.before, l.n) + l.middle + strings.Repeat(l.after, l.n)
	var got casefile.Answer
	out := call(text, append([]string{"eval", "--json"}, options...)...).out
	require.NoError(t, json.Unmarshal([]byte(out), &got), c.Expr)
	assert.NoError(t, c.Check(got))
}

func TestDeepLines(t *testing.T) {
	for _, l := range []longLine{
		{"(", "1", ")", 200_000, tooDeep},
		{"(", "", "", 200_000, tooDeep},
		{"", "1", ")", 200_000, badSyntax},
		{"- ", "1", "", 200_000, tooDeep},
		{"abs(", "1", ")", 200_000, tooDeep},
		{"1^", "1", "", 200_000, tooDeep},
		{`\+ `, "true", "", 200_000, tooDeep},
		{"1+(", "1", ")", 200_000, tooDeep},
		{"(true -> ", "1", " ; 0)", 200_000, tooDeep},
		{"(", "1", ")", 9_999, "1"},
		{"1+(", "1", ")", 9_999, "10000"},
		{"mp(", "1/4", ", 5)", 9_999, "0d0.25"},
		{"roundtoward(", "1/4", ", to_zero)", 9_999, "0.25"},
		{"(true -> ", "1", " ; 0)", 9_999, "1"},
		// Each level keeps half a megabyte waiting.
		{"(1 << 4000000) - (", "0", ")", 9_000, tooMuch},
		{"fma(1 << 4000000, 0, ", "0", ")", 9_000, tooMuch},
		{"(1 << 4000000) - (", "0", ")", 200, "0"},
	} {
		l.check(t)
	}
}

func TestLinesThatHoldMuch(t *testing.T) {
	var bindings strings.Builder
	for i := range 9_000 {
		fmt.Fprintf(&bindings, "X%d is 1 << 4000000, ", i)
	}
	longLine{middle: bindings.String() + "true", want: tooMuch}.check(t)
	longLine{"0.1 + ", "0", "", 9_000, tooMuch}.check(t, "-f", "float_precision=4000000", "-f", "max_total_work=1000000000000000")
}

func TestLinesOfMegabytes(t *testing.T) {
	if testing.Short() {
		t.Skip("reads megabytes")
	}
	const digits = 5_000_000
	lines := []longLine{
		{"1+", "1", "", 299_999, "300000"},
		{"", "0.", "3", digits, "0.3333333333333333"},
		{"", "1.", "0", digits, "1.0"},
		{"9", ".0", "", digits, "1.0Inf"},
		{"9", "", "", digits, tooLarge},
		{"", "0d0.", "3", digits, tooLarge},
		{"", "1.0e", "9", digits, "1.0Inf"},
	}
	if os.Getenv("NUMTOWER_LONG") == "1" {
		lines = append(lines, []longLine{
			{"1+", "1", "", 1<<20 - 1, "1048576"},
			{"1+", "1", "", 1 << 22, tooLong},
			{"no+", "1", "", 1<<20 - 1, "error type_error(evaluable,no/0)"},
			{"no;", "no", "", 1<<20 - 1, "error type_error(callable,no/0)"},
			{"1.0e999+", "1", "", 1<<20 - 1, "1.0Inf"},
			{"0d0.01+", "0", "", 300_000, "0d3000.00"},
			{"mp(1/4, 9)+", "0", "", 100_000, "0d25000.00"},
			{"1 < 2, ", "true", "", 300_000, "true"},
			{"1 > 2 ; ", "false", "", 300_000, "false"},
			{"1 > 2 -> 0 ; ", "7", "", 200_000, "7"},
			{"true -> ", "true", "", 300_000, "true"},
			{"", "f(1" + strings.Repeat(",1", 300_000) + ")", "", 0, "error type_error(evaluable,f/300001)"},
			{"/**/ ", "1", " ", digits / 2, "1"},
			{"/*", "", "", digits, badSyntax},
			{"+", "", "", digits, badSyntax},
			{"", "1", ",1", 300_000, badSyntax},
			{"\x80", "", "", digits, badSyntax},
			{"", "'", `\x41\`, digits / 2, badSyntax},
			{"0_", "7", "", digits, "7"},
			{"X", "", "", digits, "error instantiation_error"},
			{"", "0x1.", "5", digits, badSyntax},
			{"", "0x1." + strings.Repeat("5", digits) + "p0", "", 0, "1.3333333333333333"},
			{"", "1.5" + strings.Repeat("0", digits) + "1NaN", "", 0, "1.5NaN"},
			{"", "0d1.5NaN", "7", digits, "error representation_error(*"},
		}...)
	}
	for _, l := range lines {
		t.Run("", func(t *testing.T) { l.check(t) })
	}
	longLine{"", "0.", "3", digits, "0." + strings.Repeat("3", 34)}.check(t, "-p", "finance")
	// The last digit breaks a tie, in each radix.
	zeros := strings.Repeat("0", digits)
	longLine{middle: "9007199254740993." + zeros + "1", want: "9007199254740994.0"}.check(t)
	longLine{middle: "1.0000005" + zeros + "1", want: "1.000001"}.check(t, "-p", "decimal32")

	million := strings.Repeat("1234567890", 100_000)
	assert.True(t, call(million+" + 1", "eval").out == million[:len(million)-1]+"1\n")
}
