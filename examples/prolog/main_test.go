package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
)

type outcome struct {
	status         int
	stdout, stderr string
}

func prolog(stdin string, args ...string) outcome {
	var stdout, stderr strings.Builder
	status := run(args, strings.NewReader(stdin), &stdout, &stderr)
	return outcome{status, stdout.String(), stderr.String()}
}

func writeFile(t *testing.T, dir, name, content string) string {
	t.Helper()
	path := filepath.Join(dir, name)
	require.NoError(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

func TestGoals(t *testing.T) {
	for _, c := range []struct {
		args []string
		want outcome
	}{
		{[]string{"-g", "write(a)", "-g", "write(b)."}, outcome{0, "ab", ""}},
		{[]string{"-g", "fail", "-g", "write(b)"}, outcome{1, "", "error: goal failed: fail\n"}},
		{[]string{"-g", "throw(x)"}, outcome{1, "", "error: uncaught exception: x\n"}},
		{[]string{"-g", "_ is a"}, outcome{1, "", "error: type_error(evaluable,a/0) in (is)/2\n"}},
		{[]string{"-g", "a b"}, outcome{1, "", "error: syntax_error: expected an operator or a full stop before b\n"}},
		{[]string{"-g", ""}, outcome{1, "", "error: syntax_error: expected a term before the full stop\n"}},
		{[]string{"-g", "catch((write(a), halt(3)), _, true)", "-g", "write(b)"}, outcome{3, "a", ""}},
		{[]string{"-g", "set_prolog_flag(unknown, warning), \\+ a"}, outcome{0, "", "warning: unknown procedure a/0\n"}},
		{[]string{"testdata/factorial.pl", "-g", "X is factorial(4), write(X)"}, outcome{0, "24", ""}},
		{[]string{"-g", "true", "nowhere.pl"}, outcome{1, "", "error: existence_error(source_sink,'nowhere.pl')\n"}},
		{[]string{"-p", "finance", "-f", "float_precision=5", "-g", "X is 1 / 3, write(X)"}, outcome{0, "0.33333", ""}},
		{[]string{"-f", "number_prefixes=false", "-f", "double_quotes=atom", "-g", `catch(number_chars(_, ['0',d,'1']), _, writeq("no"))`}, outcome{0, "no", ""}},
	} {
		assert.Equal(t, c.want, prolog("", c.args...), "%q", c.args)
	}
}

func TestWrongCalls(t *testing.T) {
	for cause, args := range map[string][]string{
		"-x": {"-x"}, "roman": {"-p", "roman"}, "FLAG=VALUE": {"-f", "iso"}, "float_radix": {"-f", "float_radix=3"},
		"[error fail warning]": {"-f", "unknown=maybe"},
	} {
		got := prolog("", args...)
		assert.Equal(t, 2, got.status, cause)
		assert.Contains(t, got.stderr, cause)
	}
}

func TestToplevelOnAPipe(t *testing.T) {
	for input, want := range map[string]outcome{
		"X is 1 + 2.\nfail.\ntrue.":               {0, "X = 3.\nfalse.\ntrue.\n", ""},
		"member(X, [1,2,3]).\n;\n;\nY = 'a b'.\n": {0, "X = 1 ;\nX = 2 ;\nX = 3.\nY = 'a b'.\n", ""},
		"member(X, [1,2]).\n?- X = Y, Z = f(Y).":  {0, "X = 1.\nY = X,\nZ = f(X).\n", ""},
		"(X = 1 ; fail). ;":                       {0, "X = 1 ;\nfalse.\n", ""},
		"get_char(C).\nxwrite(a).":                {0, "C = x.\na\ntrue.\n", ""},
		"halt(4).\nwrite(a).":                     {4, "", ""},
		"a(.\nb.\ntrue.": {0, "true.\n",
			"error: syntax_error: expected a term before the full stop\nerror: existence_error(procedure,b/0)\n"},
		"[user].\nf(0, 1).\nf(N, F) :- N > 0, F is N * f(N - 1).\nend_of_file.\nX is f(4).": {0, "true.\nX = 24.\n", ""},
	} {
		assert.Equal(t, want, prolog(input), input)
	}
}

func TestConsult(t *testing.T) {
	dir := t.TempDir()
	writeFile(t, dir, "part.pl", "p(2).")
	writeFile(t, dir, "once.pl", ":- write(loaded).")
	path := writeFile(t, dir, "main.pl", `
		:- initialization((findall(X, p(X), L), write(L))).
		:- dynamic q/1, r/2.
		:- op(700, xfx, ===).
		:- ensure_loaded(once), ensure_loaded('once.pl').
		p(1).
		:- include(part).
		a === b.
		p(3).
		append(mine, _, _).
		greeting --> "hi", ( "!" -> [] ; "?" ).`)
	got := prolog("", path, path, "-g", `\+ q(_), a === b, append(mine, 1, 2), last([a], a), phrase(greeting, "hi?")`)
	assert.Equal(t, outcome{0, "loaded[1,2,3][1,2,3]", ""}, got)
}

func TestScripts(t *testing.T) {
	dir := t.TempDir()
	writeFile(t, dir, "ops.pl", ":- module(ops, [p/1, op(700, xfx, ===)]).\np(a === b).")
	for text, want := range map[string]outcome{
		"#!/usr/bin/env prolog\nmain :- write(a).\n:- initialization(main, main).":                       {0, "a", ""},
		"\ufeff#! prolog\r\n:- use_module(library(lists)), use_module(library(apply), [maplist/2]).\r\n": {0, "g", ""},
		":- ensure_loaded(library(lists)), use_module(ops).\n:- p(X === _), write(X).":                   {0, "ag", ""},
		"#! prolog\r:- write(a).\r":          {0, "ag", ""},
		"#!\n:- initialization(fail, main).": {1, "", "FILE:2: error: goal failed: fail\n"},
		":- use_module(library(clpfd)).":     {1, "g", "FILE:1: error: existence_error(source_sink,library(clpfd))\n"},
	} {
		path := writeFile(t, dir, "script.pl", text)
		want.stderr = strings.ReplaceAll(want.stderr, "FILE", path)
		assert.Equal(t, want, prolog("", path, "-g", "write(g)"), text)
	}
}

func TestTheLibraryKeepsItsOwnPredicates(t *testing.T) {
	m, err := newMachine(flags.Default(), strings.NewReader(""), io.Discard, io.Discard)
	require.NoError(t, err)
	var program strings.Builder
	for i, p := range m.predicates {
		if p.replaceable && i.name != "numlist" {
			fmt.Fprintf(&program, "'%s'(_%s) :- fail.\n", i.name, strings.Repeat(", _", i.arity-1))
		}
	}
	dir := t.TempDir()
	path, other := writeFile(t, dir, "own.pl", program.String()), writeFile(t, dir, "other.pl", "p(1).")
	got := prolog("", path, other, "-g", `\+ member(_, [a]), p(X), numlist(X, 3, L), write(L)`, "-g", "setof(X, p(X), L), write(L)", "-g", "fail")
	assert.Equal(t, outcome{1, "[1,2,3][1]", "error: goal failed: fail\n"}, got)
}

func TestConsultGoesOnAfterErrors(t *testing.T) {
	dir := t.TempDir()
	path := writeFile(t, dir, "bad.pl", "p(1).\np(2 3).\natom(x).\n:- fail.\np('caf\xe9').\np(1.0Inf).\n:- include(bad).\np(4).\n/* p(5).")
	got := prolog("", "-p", "iso", "-g", "forall(p(X), write(X))", path)
	got.stderr = strings.ReplaceAll(got.stderr, dir+string(filepath.Separator), "")
	assert.Equal(t, outcome{1, "14", `bad.pl:2: error: syntax_error: expected an operator or ) before 3
bad.pl:3: error: permission_error(modify,static_procedure,atom/1)
bad.pl:4: error: goal failed: fail
bad.pl:5: error: syntax_error: the text is not utf8: name its encoding, as in :- encoding(iso_latin_1).
bad.pl:6: error: representation_error(float_overflow)
bad.pl:7: error: permission_error(load,source_sink,'bad.pl')
bad.pl:9: error: syntax_error: a comment is not closed
`}, got)
}
