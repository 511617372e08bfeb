package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/numtower/numtower/internal/testing/casefile"
)

type outcome struct {
	status   int
	out, err string
}

func call(input string, args ...string) outcome { return callWith(strings.NewReader(input), args...) }

func callWith(in io.Reader, args ...string) outcome {
	var out, err strings.Builder
	status := run(streams{in, &out, &err}, args)
	return outcome{status, out.String(), err.String()}
}

func TestCases(t *testing.T) {
	common, err := casefile.Read("../../testdata/cases")
	require.NoError(t, err)
	own, err := casefile.Read("testdata") // what a Prolog engine would answer differently
	require.NoError(t, err)
	for _, group := range slices.Concat(common, own) {
		t.Run(group.Name, func(t *testing.T) {
			var input strings.Builder
			for _, c := range group.Cases {
				input.WriteString(c.Expr + "\n")
			}
			answers := json.NewDecoder(strings.NewReader(call(input.String(), append([]string{"eval", "--json"}, group.Options...)...).out))
			var values map[string]string
			if !slices.Contains(group.Options, "--stochastic") {
				listing := call("", append([]string{"flags", "--json"}, group.Options...)...)
				require.NoError(t, json.Unmarshal([]byte(listing.out), &values), listing.err)
			}
			for _, c := range group.Cases {
				got := casefile.Answer{Value: values[c.Flag]}
				if c.Flag == "" {
					require.NoError(t, answers.Decode(&got), c.Where)
				}
				assert.NoError(t, c.Check(got))
			}
		})
	}
}

func TestEvalArguments(t *testing.T) {
	for want, args := range map[string][]string{
		"0.3\n59.97\n":             {"-p", "finance", "0.1 + 0.2", "19.99 * 3"},
		"1\n-3\n-1.0Inf\n2\n":      {"-1 + 2", "-(3)", "-inf", "-v", "X=-2", "-X"},
		"5\n":                      {"10 / 2", "--plain", "-p=finance"},
		"2\n3\n6\n":                {"-v", "A=1", "-v", "B=A+1", "B", "B is B + 1", "", "% note", "?- B * 2."},
		"-2.220446049250313e-16\n": {"--", "-epsilon"},
	} {
		assert.Equal(t, outcome{0, want, ""}, call("ignored", append([]string{"eval"}, args...)...))
	}
}

func TestEvalJSON(t *testing.T) {
	got := call("0.1 + 0.2\n\n1 < 2\n0d1 + 1\n2\nfoo\n", "eval", "--json")
	lines := strings.Split(got.out, "\n")
	require.Len(t, lines, 6)
	assert.Equal(t, []string{
		`{"value":"0.30000000000000004","kind":"binary","conditions":["inexact"]}`,
		`{"value":"true","kind":"boolean","conditions":[]}`,
		`{"value":"0d2","kind":"decimal","conditions":[]}`,
		`{"value":"2","kind":"integer","conditions":[]}`,
	}, lines[:4])
	assert.Contains(t, lines[4], `{"error":"type_error(evaluable,foo/0)","message":"line 6, column 1: `)
	assert.Equal(t, 1, got.status)
	assert.Empty(t, got.err)
}

func TestFailingLinesAreNamed(t *testing.T) {
	got := call("1\r\n19,99 * 3\r\n€5\r\n5 − 3\r\nsqr(2)\r\n2\r\n", "eval")
	assert.Equal(t, 1, got.status)
	assert.Equal(t, "1\n2\n", got.out)
	assert.Regexp(t, `line 2, column 3: .*decimal comma.*\n.*line 3, .*currency sign.*\n.*line 4, .*typographic minus.*\n.*line 5, .*did you mean sqrt\?`, got.err)
}

func TestWrongCalls(t *testing.T) {
	for args, cause := range map[string]string{
		"":                                   "Usage",
		"evil":                               `no command "evil"`,
		"eval --jsno 1":                      "no option --jsno",
		"eval -z 1":                          "no option -z",
		"eval 1 -p":                          "-p needs a value",
		"eval -p nope 1":                     "nope",
		"eval -f float_radix 1":              "= sign",
		"eval -f float_radix=3 1":            "float_radix",
		"eval -p iso -f float_undefined=nan": "float_specials",
		"eval -v x=1 x":                      "capital",
		"eval -v X=1+ X":                     "operand",
		"eval -v X=1<2 X":                    "condition",
		"flags extra":                        "extra",
	} {
		got := call("", strings.Fields(args)...)
		assert.Equal(t, 2, got.status, args)
		assert.Empty(t, got.out, args)
		assert.Contains(t, got.err, cause, args)
	}
}

// The help fits a terminal, and each example that shows an answer gives it.
func TestHelp(t *testing.T) {
	example, word := regexp.MustCompile(`(?m)^  numtower (eval .*) # (.*)$`), regexp.MustCompile(`'[^']*'|\S+`)
	calls := [][]string{{"--help"}, {"help", "eval"}}
	for _, c := range commands {
		calls = append(calls, []string{c.name, "--help"})
	}
	for _, args := range calls {
		help := call("", args...)
		assert.Zero(t, help.status)
		assert.Contains(t, help.out, "Examples:")
		for _, line := range strings.Split(help.out, "\n") {
			assert.LessOrEqual(t, utf8.RuneCountInString(line), 80, line)
		}
		for _, match := range example.FindAllStringSubmatch(help.out, -1) {
			args := word.FindAllString(match[1], -1)
			for i := range args {
				args[i] = strings.Trim(args[i], "'")
			}
			assert.Equal(t, outcome{0, match[2] + "\n", ""}, call("", args...))
		}
	}
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const text = "% café\nX is\t1 +\u00a02\n\nX * 2 % or 5 €"
	encodings := []encoding.Encoding{unicode.UTF8BOM, charmap.Windows1252}
	for _, e := range slices.Concat(encodings, unicode.All, utf32.All) {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			saved, err := e.NewEncoder().String(strings.ReplaceAll(text, "\n", end))
			require.NoError(t, err)
			assert.Equal(t, outcome{0, "3\n6\n", ""}, call(saved, "eval"), "%v %q", e, end)
			assert.Equal(t, outcome{0, "3\n6\n", ""}, callWith(iotest.OneByteReader(strings.NewReader(saved)), "eval"), "%v %q", e, end)
		}
	}
	assert.Equal(t, outcome{0, "7\n", ""}, call("7", "eval"))
	assert.Equal(t, outcome{}, call("", "eval"))
	assert.Contains(t, call("\x805", "eval").err, "currency sign")
	assert.Contains(t, call("0'\xe9", "eval").err, "syntax_error")
}

func TestEachAnswerComesBeforeTheNextLineIsRead(t *testing.T) {
	in, questions := io.Pipe()
	answers, out := io.Pipe()
	status := make(chan int)
	go func() { status <- run(streams{in, out, io.Discard}, []string{"eval"}) }()
	for _, n := range []string{"1\n", "22\n"} {
		_, err := io.WriteString(questions, n)
		require.NoError(t, err)
		line, _ := bufio.NewReader(answers).ReadString('\n')
		assert.Equal(t, n, line)
	}
	questions.Close()
	assert.Zero(t, <-status)
}

func TestBrokenStreams(t *testing.T) {
	assert.Equal(t, outcome{1, "", "numtower eval: no disk\n"}, callWith(iotest.ErrReader(errors.New("no disk")), "eval"))
	closed, out := io.Pipe()
	closed.Close()
	for _, args := range [][]string{{"eval", "1"}, {"flags"}} {
		assert.Equal(t, 1, run(streams{nil, out, io.Discard}, args))
	}
}

func TestPercentSigns(t *testing.T) {
	for _, text := range []string{"200 * 19% + 5", "(1 + 2)% * 5", "-5%", "0'a%", "1 + % two\n2%"} {
		assert.Contains(t, call("", "eval", "--json", text).out, "syntax_error(percent_sign)", text)
		for _, got := range []outcome{call("", "eval", "-v", "X="+text, "X"), call("", "across", text), call(strings.ReplaceAll(text, "% two\n", ""), "repl")} {
			assert.NotZero(t, got.status, text)
			assert.Contains(t, got.err, "% is no operator", text)
		}
	}
	for _, text := range []string{"17 % 5", "17 %5", "(17) % 5", "X % 5", "X% + 1"} {
		got := call("", "eval", "-v", "X=17", text)
		assert.Equal(t, outcome{0, "17\n", got.err}, got, text)
		assert.Contains(t, got.err, "warning: expression 1, column", text)
	}
	assert.Contains(t, call("", "across", "17 % 5").err, "warning")
	assert.Contains(t, call("17 % 5", "repl").out, "warning")
	for _, text := range []string{"37 % of it", "37. % 5", "37.% 5", "% 5\n37", "0'%", "30 +% 5\n7", "37 /* 5% */"} {
		assert.Equal(t, outcome{0, "37\n", ""}, call("", "eval", text), text)
	}
}

func TestPlainDecimalsHaveNoExponent(t *testing.T) {
	zeros := strings.Repeat("0", 39)
	for args, want := range map[string]string{
		"finance 1000/1.25": "800", "finance 0d0E-8": "0.00000000", "finance -0d15E-9": "-0.000000015", "finance 0d0E+99": "0",
		"finance 0d1E+40": "10" + zeros, "finance 0d1E+41": "1E+41", "finance 0d1E-40": "0." + zeros + "1", "finance 0d1E-41": "1E-41",
		"iso_decimal 1.0e20": "100000000000000000000.0", "iso_decimal 1.50e-7": "0.00000015", "iso_decimal 1.0e50": "1.0e+50",
		"default 1.0e20": "1.0e+20",
	} {
		profile, text, _ := strings.Cut(args, " ")
		assert.Equal(t, outcome{0, want + "\n", ""}, call("", "eval", "--plain", "-p", profile, text), args)
	}
}

func TestGoalsAreNotCalledFunctions(t *testing.T) {
	for text, cause := range map[string]string{
		"T is 1, T is T + 1, T": "T has a value already", "1 + (2 < 3)": "not a condition", "1 + (2 = 3)": "not a condition",
		"1 + (1 < 2 -> 3)": "needs an else", "abs(true)": "not a condition", "1 + (X is 2)": "not a condition",
	} {
		got := call("", "eval", text).err
		assert.Contains(t, got, cause, text)
		assert.NotContains(t, got, "no such", text)
	}
}
