package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestReplFromAPipe(t *testing.T) {
	got := call("X is 0.5\n\n:p binary16\n2048.0 + 1\nY\n:set float_rounding to_positive\n2048.0 + 1\n:vars\nhalt.\n1\n", "repl")
	assert.Equal(t, "0.5\n2048.0  % inexact\n2050.0  % inexact\nX = 0.5  % binary64\n", got.out)
	assert.Contains(t, got.err, "line 5, column 1: Y has no value")
	assert.Equal(t, 1, got.status)
}

func TestReplOrders(t *testing.T) {
	for line, want := range map[string]string{
		":help":                                 ":inspect EXPR",
		"help":                                  ":inspect EXPR",
		":profile":                              call("", "profiles").out,
		":inspect 0.1":                          call("", "inspect", "0.1").out,
		":across 0.1 + 0.2":                     call("", "across", "0.1 + 0.2").out,
		":evaluables log":                       call("", "evaluables", "log").out,
		":flags":                                call("", "flags").out,
		":sweep --log exp(X) - 1 X=1e-9..1":     call("", "sweep", "--log", "exp(X) - 1", "X=1e-9..1").out,
		":blame 0.1 * X X=3":                    call("", "blame", "0.1 * X", "X=3").out,
		":p float4_e2m1fn\n:values":             call("", "values", "-p", "float4_e2m1fn").out,
		":inspect --bits 0x1":                   call("", "inspect", "--bits", "0x1").out,
		":explain 0.1 * 3":                      call("", "eval", "--explain", "0.1 * 3").out,
		":sweep X Y=1..2":                       "X has no value",
		":sweep 1":                              "write :sweep EXPR X=FROM..TO",
		":s float_precision=3\n57344.0":         "60000.0  % that is 57344.0",
		":p binary16\n77617 * 2":                "an integer, which bypasses binary16",
		"X is 0.5\n:p binary16\nX * X":          "X is still binary64",
		":p finance\nX is 1/3\n:p decimal32\nX": "X is still decimal128",
		":vars":                                 "none yet",
		":set iso=true\n:across 1/3":            "default*",
		":flags float_epsilom":                  "did you mean float_epsilon?",
		":prfile":                               "did you mean :profile?",
		":profile finace":                       "did you mean finance?",
		":set float_roundin=to_zero":            "did you mean float_rounding?",
		":set float_rounding=to_zer":            "did you mean to_zero?",
		":set float_rounding":                   "write :set FLAG=VALUE",
		":inspect":                              "write :inspect EXPR",
		":set float_precision=1\n1.0/3":         "0.3333333333333333",
		":set float_precision=2\n1.0/3":         "0.4",
		":set iso=true\n:p default\n1e1":        "10.0",
	} {
		got := call(line, "repl")
		assert.Contains(t, got.out+got.err, want, line)
	}
}

func TestReplTranscriptInTheDocs(t *testing.T) {
	text, err := os.ReadFile(filepath.Join("..", "..", "docs", "workbench.md"))
	require.NoError(t, err)
	transcript := regexp.MustCompile("(?s)```text\n(default> .*?)```").FindSubmatch(text)
	require.NotNil(t, transcript)
	var typed, shown string
	for _, line := range strings.SplitAfter(string(transcript[1]), "\n") {
		if _, input, ok := strings.Cut(line, "> "); ok {
			typed += input
		} else {
			shown += line
		}
	}
	assert.Equal(t, outcome{0, shown, ""}, call(typed, "repl"))
}
