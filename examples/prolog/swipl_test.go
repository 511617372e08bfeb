package main

import (
	"bytes"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/eval"
)

// An expression is a tree, with the answers of both systems.
type expression struct {
	text         string
	name         string
	args         []*expression
	ours, theirs string
	preferred    bool // prefer_rationals is set
}

func (e *expression) is(names string) bool { return slices.Contains(strings.Fields(names), e.name) }

// A difference is one that the library intends. Its rule is asked about an expression whose
// arguments have the same values in both systems.
type difference struct {
	example, ours string // as docs/embedding.md has them
	rule          func(e *expression) bool
}

const functions = "sqrt exp log sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh ** ^"

var differences = []difference{
	{"1.0e15", "1000000000000000.0", func(e *expression) bool {
		value := strings.NewReplacer("type_error(integer,", "", "type_error(rational,", "", ")", "").Replace
		return e.ours[0] == e.theirs[0] && ulpsApart(value(e.ours), value(e.theirs)) == 0
	}},
	{"0 / 0", "evaluation_error(undefined)", func(e *expression) bool {
		return e.is("/") && e.args[0].ours == "0" && e.args[1].ours == "0" && e.ours == "evaluation_error(undefined)"
	}},
	{"sign(-0.0)", "-0.0", func(e *expression) bool { return e.is("sign") && e.args[0].ours == "-0.0" && e.ours == "-0.0" }},
	{"9 / 1", "9.0", func(e *expression) bool {
		x, y := asInteger(e.args[0].ours), asInteger(e.args[len(e.args)-1].ours)
		if e.preferred || !e.is("/") || x == nil || y == nil || y.Sign() == 0 {
			return false
		}
		want := nearest(new(big.Rat).SetFrac(x, y))
		return e.float() == want || math.IsInf(want, 0) && e.ours == "evaluation_error(float_overflow)"
	}},
	{"acosh(4)", "2.0634370688955603", func(e *expression) bool { return e.is(functions) && ulpsApart(e.ours, e.theirs) <= 2 }},
	{"log(10 ^ 400)", "921.0340371976183", func(e *expression) bool {
		return e.is(functions+" nexttoward") && slices.ContainsFunc(e.args, func(arg *expression) bool {
			n := asInteger(arg.ours)
			return n != nil && n.BitLen() > 53
		}) && (asInteger(e.ours) == nil || asInteger(e.theirs) == nil)
	}},
	{"log(0)", "evaluation_error(zero_divisor)", func(e *expression) bool {
		return e.is("log atanh") && e.ours == "evaluation_error(zero_divisor)" && e.theirs == "evaluation_error(float_overflow)"
	}},
	{"7.5 mod 2", "1.5", func(e *expression) bool {
		return e.is("// div rem mod") && strings.HasPrefix(e.theirs, "type_error(integer,")
	}},
	{"2 ^ -3", "type_error(float,2)", func(e *expression) bool {
		return !e.preferred && e.is("^") && asInteger(e.args[0].ours) != nil && e.args[1].ours[0] == '-' && e.ours == "type_error(float,"+e.args[0].ours+")"
	}},
	{"2.5 ** 0", "1.0", func(e *expression) bool { return e.is("** ^") && asInteger(e.theirs) != nil && e.ours == e.theirs+".0" }},
	{"max(4.0, 4)", "4", func(e *expression) bool {
		return e.is("min max") && e.float() == (&expression{ours: e.theirs}).float() && (e.ours == e.args[0].ours || e.ours == e.args[1].ours)
	}},
	{"sin(1000r3)", "0.3188463443587641", convertsFirst},
	{"rationalize(1.9999999999999998)", "6004799503160661r3002399751580331", func(e *expression) bool {
		ours, theirs := asExact(e.ours), asExact(e.theirs)
		return e.is("rationalize") && ours != nil && theirs != nil && ours.Denom().Cmp(theirs.Denom()) < 0 && nearest(ours) == e.args[0].float()
	}},
}

// convertsFirst reports whether SWI-Prolog's answer to a function of a rational is, within
// its usual error, the function of the nearest float.
func convertsFirst(e *expression) bool {
	isFraction := func(arg *expression) bool { return asExact(arg.ours) != nil && asInteger(arg.ours) == nil }
	if !e.is(functions+" nexttoward") || !slices.ContainsFunc(e.args, isFraction) || asExact(e.ours) != nil || asExact(e.theirs) != nil {
		return false
	}
	var args []string
	for _, arg := range e.args {
		if math.IsInf(arg.float(), 0) {
			return e.theirs == "evaluation_error(float_overflow)"
		}
		args = append(args, strconv.FormatFloat(arg.float(), 'e', 17, 64))
	}
	theirs := e.theirs
	if e.is("** ^") && e.ours[0] == theirs[0] { // only the exact exponent shows that a negative base has a root
		args[0], theirs = strings.TrimPrefix(args[0], "-"), strings.TrimPrefix(theirs, "-")
	}
	result, err := eval.Evaluate(nil, "'"+e.name+"'("+strings.Join(args, ", ")+")", nil)
	if err != nil || !result.Number.IsFinite() {
		return strings.HasPrefix(theirs, "evaluation_error")
	}
	return ulpsApart(result.Number.Canonical(), theirs) <= 2
}

// asExact returns an integer or a rational, or nil.
func asExact(text string) *big.Rat {
	if strings.ContainsAny(text, ".(") {
		return nil
	}
	r, _ := new(big.Rat).SetString(strings.Replace(text, "r", "/", 1))
	return r
}

func nearest(r *big.Rat) float64 {
	f, _ := r.Float64()
	return f
}

// float returns the float nearest to our answer, or a NaN for an error.
func (e *expression) float() float64 {
	if r := asExact(e.ours); r != nil {
		return nearest(r)
	}
	if f, err := strconv.ParseFloat(e.ours, 64); err == nil {
		return f
	}
	return math.NaN()
}

func asInteger(text string) *big.Int {
	n, _ := new(big.Int).SetString(text, 10)
	return n
}

// ulpsApart is huge unless both texts are floats of one sign.
func ulpsApart(a, b string) uint64 {
	x, errX := strconv.ParseFloat(a, 64)
	y, errY := strconv.ParseFloat(b, 64)
	if errX != nil || errY != nil || asInteger(a) != nil || asInteger(b) != nil {
		return math.MaxUint64
	}
	return max(math.Float64bits(x), math.Float64bits(y)) - min(math.Float64bits(x), math.Float64bits(y))
}

// ourAnswers evaluates one expression a line, with SWI-Prolog's default float flags.
func ourAnswers(input, goal string) []string {
	got := prolog(input, "-f", "float_overflow=error", "-f", "float_zero_div=error", "-g", goal, "testdata/answer.pl")
	return strings.Fields(got.stdout)
}

func TestAgainstSWIProlog(t *testing.T) {
	path, err := exec.LookPath("swipl")
	if os.Getenv("NUMTOWER_SWIPL") == "" && (err != nil || testing.Short()) {
		t.Skip("needs swipl (Debian's swi-prolog-nox), and no -short")
	}
	require.NoError(t, err, "NUMTOWER_SWIPL is set")
	t.Run("integers and floats", func(t *testing.T) { compareWith(t, path, "answer", false) })
	t.Run("rationals", func(t *testing.T) { compareWith(t, path, "answer", true) })
	t.Run("prefer_rationals", func(t *testing.T) { compareWith(t, path, "set_prolog_flag(prefer_rationals, true), answer", true) })
}

func compareWith(t *testing.T, swipl, goal string, rationals bool) {
	g, trees := generator{Rand: rand.New(rand.NewPCG(7, 1)), rationals: rationals}, 500
	if os.Getenv("NUMTOWER_LONG") != "" {
		trees = 10_000
	}
	for i := range trees {
		g.expression(1 + i%3)
	}
	var input strings.Builder
	for _, e := range g.all {
		input.WriteString(e.text + ".\n")
	}
	cmd := exec.Command(swipl, "-q", "-f", "none", "-g", goal, "-t", "halt", "testdata/answer.pl")
	cmd.Stdin = strings.NewReader(input.String())
	out, err := cmd.Output()
	require.NoError(t, err, "at %s", g.all[min(bytes.Count(out, []byte("\n")), len(g.all)-1)].text)
	ours, theirs := ourAnswers(input.String(), goal), strings.Fields(string(out))
	require.Len(t, ours, len(g.all))
	require.Len(t, theirs, len(g.all))

	// A difference is judged where it arises, and not again in the expressions around it.
	spoiled := func(arg *expression) bool {
		return arg.ours != arg.theirs && ulpsApart(arg.ours, arg.theirs) != 0 || strings.Contains(arg.ours, "error")
	}
	counts := map[string]int{}
	for i, e := range g.all {
		e.preferred = strings.Contains(goal, "prefer_rationals")
		if e.ours, e.theirs = ours[i], theirs[i]; e.args == nil {
			assert.False(t, spoiled(e), "%s: ours %s, theirs %s", e.text, e.ours, e.theirs)
		} else if e.ours == e.theirs {
			counts["the same"]++
		} else if slices.ContainsFunc(e.args, spoiled) {
			counts["inherited"]++
		} else if d := slices.IndexFunc(differences, func(d difference) bool { return d.rule(e) }); d >= 0 {
			counts[differences[d].example]++
		} else {
			t.Errorf("%.200s: ours %.60s, theirs %.60s", e.text, e.ours, e.theirs)
		}
	}
	t.Log(counts)
	assert.Greater(t, counts["the same"], trees)
}

// A generator makes expressions of integers, binary64 and perhaps rationals, and lists each after its parts.
type generator struct {
	*rand.Rand
	rationals bool
	all       []*expression
}

func (g *generator) add(e *expression) *expression {
	g.all = append(g.all, e)
	return e
}

func (g *generator) integer() string {
	n := big.NewInt(g.Int64N(12))
	switch g.IntN(4) {
	case 0:
		n.SetUint64(g.Uint64() >> g.IntN(64))
	case 1: // near a power of two
		n.Sub(new(big.Int).Lsh(big.NewInt(1), []uint{31, 53, 63, 64, 128, 1030}[g.IntN(6)]), n)
	}
	if g.IntN(3) == 0 {
		n.Neg(n)
	}
	return n.String()
}

func (g *generator) rational() string {
	if g.IntN(4) == 0 { // it has roots
		k := float64(2 + g.IntN(3))
		return fmt.Sprintf("%.0fr%.0f", math.Pow(float64(g.IntN(13)-4), k), math.Pow(float64(1+g.IntN(9)), k))
	}
	den := strings.TrimPrefix(g.integer(), "-")
	if den == "0" {
		den = "3"
	}
	return g.integer() + "r" + den
}

func (g *generator) float() string {
	f := float64(g.IntN(41)-20) / 4
	switch g.IntN(8) {
	case 0:
		f = math.Ldexp(g.Float64()-0.5, g.IntN(2098)-1074)
	case 1, 2, 3:
		f = math.Ldexp(g.Float64()-0.5, g.IntN(16)-4)
	}
	return strconv.FormatFloat(f, 'e', 17, 64)
}

func (g *generator) expression(depth int) *expression {
	if depth == 0 {
		leaves := []func() string{g.integer, g.integer, g.float}
		if g.rationals {
			leaves = append(leaves, g.rational, g.rational, g.rational)
		}
		return g.add(&expression{text: leaves[g.IntN(len(leaves))]()})
	}
	names, args := "", []*expression{g.expression(depth - 1)}
	kinds := 8
	if g.rationals {
		kinds = 11
	}
	switch g.IntN(kinds) {
	case 8:
		names = `rational rationalize numerator denominator`
	case 9:
		names, args = `rdiv /`, append(args, g.expression(depth-1))
	case 10:
		names, args = `** ^`, append(args, g.add(&expression{text: fmt.Sprintf("%dr%d", g.IntN(9)-3, 2+g.IntN(3))}))
	case 0:
		names = `- + \ abs sign float integer floor ceiling round truncate float_integer_part float_fractional_part msb popcount`
	case 1:
		names = `sqrt exp log sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh`
	case 2:
		names, args = `** ^ << >>`, append(args, g.add(&expression{text: strconv.Itoa(g.IntN(24) - 4)}))
	case 3, 4:
		names, args = `+ - * /`, append(args, g.expression(depth-1))
	default:
		names, args = `+ - * // mod rem div min max gcd lcm /\ \/ xor copysign nexttoward atan2`, append(args, g.expression(depth-1))
	}
	choices := strings.Fields(names)
	e := &expression{name: choices[g.IntN(len(choices))], args: args}
	if e.text = e.name + "(" + args[0].text; len(args) == 2 {
		e.text += ", " + args[1].text
	}
	e.text += ")"
	return g.add(e)
}
