package main

import (
	"io"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/internal/testing/allocs"
	"github.com/numtower/numtower/internal/testing/casefile"
)

// A rig is a machine whose output is kept.
type rig struct {
	*machine
	out *strings.Builder
}

func newRig(t testing.TB, options ...string) rig {
	t.Helper()
	c, err := parseCommand(options, io.Discard)
	require.NoError(t, err)
	out := new(strings.Builder)
	m, err := newMachine(c.profile, strings.NewReader(""), out, out)
	require.NoError(t, err)
	return rig{m, out}
}

var generatedName = regexp.MustCompile(`_G\d+`)

// ask returns on one line all that the toplevel prints for a query, or the query's ISO error.
func (s rig) ask(query string) casefile.Answer {
	s.streams[userInput].text = strings.Repeat(";", 20)
	s.streams[userOutput].midLine = false
	s.out.Reset()
	thrown := protect(func() {
		t, p := s.readText(query)
		if _, thrown := s.once(apply("$answer", t, p.bindings(maxInt))); thrown != nil {
			panic(thrown)
		}
	})
	s.streams[userOutput].flush()
	if thrown != nil {
		return s.failure(thrown)
	}
	printed := strings.ReplaceAll(strings.TrimSuffix(s.out.String(), ".\n"), "\n", " ")
	return casefile.Answer{Value: generatedName.ReplaceAllString(printed, "_")}
}

func (s rig) failure(thrown *exception) casefile.Answer {
	if args := arguments(thrown.ball, "error", 2); args != nil {
		return casefile.Answer{Error: s.show(args[0])}
	}
	return casefile.Answer{Error: s.show(thrown.ball)}
}

// eachCase runs the cases of a directory, with a new rig for each set of options.
func eachCase(t *testing.T, dir string, answer func(rig, casefile.Case) casefile.Answer) {
	groups, err := casefile.Read(dir)
	require.NoError(t, err)
	for _, group := range groups {
		t.Run(group.Name, func(t *testing.T) {
			s := newRig(t, group.Options...)
			for _, c := range group.Cases {
				if !strings.Contains(c.Want, "percent_sign") { // the command's own rule; to Prolog every % starts a comment
					assert.NoError(t, c.Check(answer(s, c)))
				}
			}
		})
	}
}

// TestQueries runs the examples and error clauses of the specifications.
func TestQueries(t *testing.T) {
	eachCase(t, "testdata", func(s rig, c casefile.Case) casefile.Answer { return s.ask(c.Expr) })
}

// TestCommandCases holds the engine to the answers that the numtower command must give.
func TestCommandCases(t *testing.T) {
	eachCase(t, "../../testdata/cases", func(s rig, c casefile.Case) casefile.Answer {
		query := "current_prolog_flag(" + c.Flag + ", Value)"
		if c.Flag == "" {
			if s.ask("current_predicate(line/2)").Value == "false" {
				require.Equal(t, "true", s.ask("consult('testdata/line.pl')").Value)
			}
			query = "\\+ \\+ (line((" + c.Expr + "\n), _V), writeq(_V), nl)"
		}
		answer := s.ask(query)
		answer.Value = strings.TrimSuffix(strings.TrimPrefix(answer.Value, "Value = "), " true")
		return answer
	})
}

// TestBuiltinsTakeAnyArguments requires an answer or a Prolog error, and never a Go panic.
func TestBuiltinsTakeAnyArguments(t *testing.T) {
	s := newRig(t)
	pool, _ := s.readText(`[_, X, X, a, '', [], true, 'é', user_input, user_output, 0, 1, 2, -1, 1.5, 0d1, 1.5NaN, 1114112,
		100000000000000000000, f(_), a-1, a/1, (a :- 1), (_, _), [a], [1], [_], [a|_], [a|b], "1", [a-1], [quoted(_)], [x(y)],
		'$stream'(_), '$stream'(9), Cycle, Ring] - (Cycle = f(Cycle, _), Ring = [a|Ring])`)
	parts := arguments(pool, "-", 2)
	ok, _ := s.once(parts[1])
	require.True(t, ok)
	random, rounds := rand.New(rand.NewPCG(7, 9)), 100
	if testing.Short() {
		rounds = 10
	}
	var builtins []term
	for i, p := range s.predicates {
		if p.builtin != nil {
			builtins = append(builtins, i.term())
		}
	}
	slices.SortFunc(builtins, s.compare)
	for _, builtin := range builtins {
		i := needIndicator(builtin)
		for range rounds {
			candidates, args := needList(s.copy(parts[0])), make([]term, i.arity)
			for j := range args {
				args[j] = candidates[random.IntN(len(candidates))]
			}
			goal := apply(i.name, args...)
			require.NotPanics(t, func() { _, _ = s.once(goal) }, s.show(goal))
		}
	}
}

func TestGroundTermsAreShared(t *testing.T) {
	s := newRig(t)
	require.Equal(t, "true", s.ask("numlist(1, 10000, _L), assertz(table(_L))").Value)
	goal, _ := s.readText("table(_)")
	allocations := allocs.PerRun(10, func() { _, _ = s.once(s.copy(goal)) })
	assert.Less(t, allocations, 100.0)
}

func TestTrailOfALoopStaysShort(t *testing.T) {
	s := newRig(t)
	require.Equal(t, "true", s.ask("consult('testdata/limits.pl'), guarded(10000)").Value)
	assert.Less(t, cap(s.trail), 3000)
}

func BenchmarkNaiveReverse(b *testing.B) {
	s := newRig(b)
	s.ask("assertz(nrev([], [])), assertz((nrev([X|Xs], R) :- nrev(Xs, Ys), append(Ys, [X], R)))")
	goal, _ := s.readText("\\+ \\+ nrev([a,b,c,d,e,f,g,h,i,j,a,b,c,d,e,f,g,h,i,j,a,b,c,d,e,f,g,h,i,j], _)")
	b.ResetTimer()
	for range b.N {
		_, _ = s.once(goal)
	}
	b.ReportMetric(496*float64(b.N)/b.Elapsed().Seconds(), "inferences/s")
}
