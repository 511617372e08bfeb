package main

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

type benchmarkRow struct {
	Name, Profile, Value, Skipped string
	Points                        int
	Pre                           bool
	Counts                        map[string]int
	Mean                          float64 `json:"mean_ulps"`
	Worst                         float64 `json:"worst_ulps"`
}

func benchmarkRows(t *testing.T, got outcome) (rows []benchmarkRow) {
	t.Helper()
	for _, line := range strings.Split(strings.TrimSpace(got.out), "\n") {
		var row benchmarkRow
		require.NoError(t, json.Unmarshal([]byte(line), &row), got.err)
		rows = append(rows, row)
	}
	return rows
}

// lastRow runs a text with --json, and returns the row of its last benchmark.
func lastRow(t *testing.T, text string, options ...string) benchmarkRow {
	t.Helper()
	rows := benchmarkRows(t, call(text, append([]string{"fpcore", "--json", "-"}, options...)...))
	return rows[len(rows)-1]
}

func TestFPCoreValues(t *testing.T) {
	for text, want := range map[string]string{
		"(/ 1 3)": "0.3333333333333333", "(+ 9007199254740992 1)": "9007199254740992.0", "(+ 3/2 -.5e1 0x1.8p1 0X10)": "15.5",
		"(digits 3 -2 2)": "0.75", "1e999999": "1.0Inf", "(- INFINITY)": "-1.0Inf", "(/ 0 0)": "1.5NaN", "(- 0)": "-0.0",

		"(let ([a 1] [b 2]) (let ([a b] [b a]) (- a b)))":  "1.0",
		"(let ([a 1] [b 2]) (let* ([a b] [b a]) (- a b)))": "0.0",
		"(let* ([a 1] [a (+ a 1)]) (+ (let ([a 5]) a) a))": "7.0",
		"(let ([PI 3] [yes (< 1 2)]) (if yes PI 0))":       "3.0",

		"(while (< i 4) ([i 0 (+ i 1)] [sum 0 (+ sum i)]) sum)":        "6.0",
		"(while* (< i 4) ([i 0 (+ i 1)] [sum 0 (+ sum i)]) sum)":       "10.0",
		"(let ([i 7]) (while FALSE ([i 0 i] [first i first]) first))":  "7.0",
		"(let ([i 7]) (while* FALSE ([i 0 i] [first i first]) first))": "0.0",

		"(< 1 2 3)": "true", "(< 1 3 2)": "false", "(!= 1 2 1)": "false", "(!= 1 2 3)": "true", "(>= 2 2 1)": "true", "(== 1 1 2)": "false",
		"(or (== NAN NAN) (< NAN 1) (>= NAN 1) (not (!= NAN NAN)))":                                                      "false",
		"(and (isnan NAN) (isinf INFINITY) (isfinite 0) (signbit -0.0) (isnormal 0x1p-1022) (not (isnormal 0x1p-1023)))": "true",

		":precision binary32 (+ 16777216 1)": "16777216.0", ":precision (float 5 16) (+ 2048 1)": "2048.0",
		":round toPositive (+ 1 1e-30)": "1.0000000000000002", ":round toZero 0.1": "0.09999999999999999",
		":round toPositive PI": "3.1415926535897936", ":round nearestAway (+ 0x1p53 1)": "9007199254740994.0",
		":round toPositive (! :precision binary32 (+ 16777216 1))": "16777218.0",
		":round toNegative (nearbyint 2.7)":                        "2.0", "(nearbyint 2.5)": "2.0", "(round 2.5)": "3.0",
		"(! :precision binary32 0.1)": "0.10000000149011612", "(let ([x 0.1]) (! :precision binary32 x))": "0.1",
		"(let ([x 0.1]) (! :precision binary32 (cast x)))":                "0.10000000149011612",
		"(let ([x 1]) (! :precision binary32 :round toNegative (- x x)))": "-0.0",
		// Rounding to binary64 first would make a tie of it, and give 1.
		"(let ([x 0x1.000001p0] [y 0x1p-200]) (! :precision binary32 (+ x y)))": "1.0000001192092896",
		"(let ([x (! :precision decimal64 0.1)]) (* x 3))":                      "0.3",
		"(let ([x 0.1]) (cast (! :precision decimal128 (- x 1/10))))":           "5.551115123125783e-18",
	} {
		assert.Equal(t, want, lastRow(t, "(FPCore () "+text+")").Value, text)
	}
	assert.Equal(t, "16.0", lastRow(t, "(FPCore twice (x) (* 2 x)) (FPCore () (let ([x 3]) (twice (twice (+ x 1)))))").Value)
}

func TestFPCoreNamesAreThoseOfC(t *testing.T) {
	value := func(text string) float64 {
		f, err := strconv.ParseFloat(lastRow(t, "(FPCore () "+text+")").Value, 64)
		require.NoError(t, err, text)
		return f
	}
	for name, want := range map[string]float64{
		"E": math.E, "LOG2E": math.Log2E, "LOG10E": math.Log10E, "LN2": math.Ln2, "LN10": math.Ln10, "PI": math.Pi, "PI_2": math.Pi / 2,
		"PI_4": math.Pi / 4, "M_1_PI": 1 / math.Pi, "M_2_PI": 2 / math.Pi, "M_2_SQRTPI": 2 / math.SqrtPi, "SQRT2": math.Sqrt2, "SQRT1_2": 1 / math.Sqrt2,
	} {
		assert.Equal(t, want, value(name), name)
	}
	for name, f := range map[string]func(float64) float64{
		"fabs": math.Abs, "tgamma": math.Gamma, "ceil": math.Ceil, "floor": math.Floor, "trunc": math.Trunc, "round": math.Round,
		"nearbyint": math.RoundToEven, "cbrt": math.Cbrt, "erfc": math.Erfc, "exp2": math.Exp2, "asinh": math.Asinh,
	} {
		assert.InEpsilon(t, f(-2.5), value("("+name+" -2.5)"), 1e-14, name)
	}
	for name, f := range map[string]func(x, y float64) float64{
		"atan2": math.Atan2, "fmod": math.Mod, "remainder": math.Remainder, "fmax": math.Max, "fmin": math.Min,
		"fdim": math.Dim, "pow": math.Pow, "hypot": math.Hypot, "copysign": math.Copysign,
	} {
		assert.InEpsilon(t, f(5.5, -2), value("("+name+" 5.5 -2)"), 1e-14, name)
	}
}

func TestFPCoreOptions(t *testing.T) {
	const text = `(FPCore (x y) :name "a, b" :precision binary32 :round toZero :pre (< 0 x 10) (/ x y))`
	for options, want := range map[string]benchmarkRow{
		"--at x=1 --at y=3":                       {Profile: "binary32", Value: "0.3333333", Pre: true},
		"--at x=1 --at y=3 --rounding to_nearest": {Profile: "binary32 to_nearest", Value: "0.33333334", Pre: true},
		"--at x=-1r2 --at y=0x2 -p finance":       {Profile: "finance", Value: "-0.25"},
		"--at x=-inf --at y=1e400 -p binary128":   {Profile: "binary128", Value: "-1.0Inf"},
		"--at x=PI --at y=1/2 -p binary64":        {Profile: "binary64", Value: "6.283185307179586", Pre: true},
	} {
		want.Name = "a, b"
		assert.Equal(t, want, lastRow(t, text, append(strings.Fields(options), "--name", "a, b")...), options)
	}
	row := lastRow(t, text, "--at", "y=4", "-n", "20")
	assert.Equal(t, benchmarkRow{Name: "a, b", Profile: "binary32", Points: 20, Counts: map[string]int{"measured": 20}}, row)
	assert.NotEqual(t, lastRow(t, text, "-n", "9").Mean, lastRow(t, text, "-n", "9", "--seed", "2").Mean)

	for options, cause := range map[string]string{
		"--name a,b": "did you mean a, b?", "--at z=1": "no benchmark has that argument", "--at x=1,5": "no number like", "-n -1": "-n must be",
	} {
		got := call(text, append([]string{"fpcore", "-"}, strings.Fields(options)...)...)
		assert.Equal(t, 2, got.status, options)
		assert.Contains(t, got.err, cause, options)
	}
}

func TestFPCorePointsSatisfyPre(t *testing.T) {
	for pre, holds := range map[string]func(x, y float64) bool{
		"(< 1e-30 x y 2e-30)":                            func(x, y float64) bool { return 1e-30 < x && x < y && y < 2e-30 },
		"(and (> -1e200 x) (== y 7))":                    func(x, y float64) bool { return x < -1e200 && y == 7 },
		"(and (< (fabs x) 1e-40) (< y INFINITY))":        func(x, _ float64) bool { return math.Abs(x) < 1e-40 },
		"(and (or (< 1e20 x 2e20) (< 3e20 x 4e20)))":     func(x, _ float64) bool { return 1e20 < x && x < 2e20 || 3e20 < x && x < 4e20 },
		"(let ([r 1]) (< (+ (* x x) (sqrt y)) (* r r)))": func(x, y float64) bool { return x*x+math.Sqrt(y) < 1 },
	} {
		records, err := csv.NewReader(strings.NewReader(call("(FPCore (x y) :pre "+pre+" x)", "fpcore", "-n", "30", "--csv", "-", "-").out)).ReadAll()
		require.NoError(t, err)
		require.Len(t, records, 31, pre)
		for _, record := range records[1:] {
			var x, y float64
			_, err := fmt.Sscanf(record[2], "x=%g y=%g", &x, &y)
			require.NoError(t, err)
			assert.True(t, holds(x, y), "%s at %s", pre, record[2])
		}
	}
}

func TestFPCoreSkips(t *testing.T) {
	for status, reasons := range []map[string]string{{
		"(x) (array x x)": "tensors", "((v 3)) 1": "tensors", "(x) (sine x)": "did you mean sin?", "(x) :precision (posit 2 16) x": "posit",
		"(x) (while TRUE ([x x x]) x)": "did not end", "(x) (while (== x x) ([x x x]) x)": "within 5000 steps",
		"(x) :pre (< 1 x 0) x": "satisfies :pre", "(x) (< x 0)": "condition", "(x) (/ x 0)": "no finite real value",
	}, {
		"(x) (+ x y)": `column 18: "y" has no value`, "(x) (sqrt x x)": "takes 1 operand", "(x) (if x 1 2)": "a condition is needed",
		"(x) (+ x (< x 1))": "a number is needed", "(x x) x": "twice", "(x) (let (x 1) x)": "[NAME VALUE]", "(x) 1,5": "no number like",
		"(x) :round up x": "no rounding mode", "(x) x x": "one expression", "() 1/0": "no number like", "() 1e99999999999": "out of range",
	}} {
		for text, reason := range reasons {
			got := call("(FPCore "+text+") (FPCore () 1)", "fpcore", "--json", "--max-steps", "5000", "-")
			rows := benchmarkRows(t, got)
			assert.Contains(t, rows[0].Skipped, reason, text)
			assert.Equal(t, "1.0", rows[1].Value, text)
			assert.Equal(t, status, got.status, text)
		}
	}
	// What has no value spoils only what depends on it.
	assert.Equal(t, map[string]int{"measured": 3}, lastRow(t, "(FPCore (x) (let ([unused (/ x 0)]) x))", "-n", "3").Counts)
}

func TestFPCoreLinesOfHostileFiles(t *testing.T) {
	doubling := "(FPCore f0 (x) x)"
	for i := range 40 {
		doubling += fmt.Sprintf("(FPCore f%d (x) (+ (f%d x) (f%[2]d x)))", i+1, i)
	}
	for text, cause := range map[string]string{
		"":                                    "no benchmark",
		"(FPCore (x) [+ x 1))":                "line 1, column 19: the bracket at line 1, column 13 needs a ]",
		"\n(FPCore (x) x":                     "line 2, column 1: this bracket is never closed",
		"(FPCore (x) x))":                     "closes nothing",
		`(FPCore (x) :name "a x)`:             "no end",
		"(FPCore (x) :name “a” x)":            "plain quotes",
		"Benchmarks\n(FPCore (x) x)":          "starts with (FPCore",
		strings.Repeat("(", 200_000):          "nested more than",
		strings.Repeat("9", 200_000):          "longer than 10000 bytes",
		strings.Repeat(";\n", 3<<20):          "longer than 4 MiB",
		"(FPCore () (digits 1 999999999 10))": "out of range",
		doubling:                              "more than 1048576 operations",
	} {
		got := call(text, "fpcore", "-")
		assert.Equal(t, 1, got.status, cause)
		assert.Contains(t, got.err, cause)
	}
}

func TestRunsAreTheSameOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	for _, line := range []string{
		"fpcore -n 10 -p binary32,decimal64 testdata/contexts.fpcore", "fpcore -n 10 -p binary16 --stochastic 1 testdata/contexts.fpcore",
		"sweep -n 99 -p binary16 --stochastic 1 X*Y X=1..2 Y=1..2", "blame -n 30 --json X*Y-1 X=1..2 Y=0..1",
	} {
		runtime.GOMAXPROCS(1)
		alone := call("", strings.Fields(line)...)
		runtime.GOMAXPROCS(5)
		assert.Equal(t, outcome{0, alone.out, ""}, call("", strings.Fields(line)...))
	}
}

// The figures are held to MPFR by .ci/fpbench.
func TestFPBench(t *testing.T) {
	dir := os.Getenv("NUMTOWER_VECTORS")
	if dir == "" || testing.Short() {
		t.Skip("NUMTOWER_VECTORS does not name the folder of public test vectors")
	}
	got := call("", "fpcore", "--json", "-n", "3", "--max-steps", "2000000", "-p", "binary64", filepath.Join(dir, "fpbench"))
	assert.Equal(t, 0, got.status, got.err)
	rows := slices.DeleteFunc(benchmarkRows(t, got), func(row benchmarkRow) bool { return row.Skipped != "" })
	assert.GreaterOrEqual(t, len(rows), 110)
}

func TestFPCoreExamplesAndRange(t *testing.T) {
	const examples = `(FPCore (x n) :example ([x 5] [n (/ 6 2)]) :pre (< 1 x 2) n)`
	assert.Regexp(t, `\n.*,x=1\.\d+ n=3\.0,3\.0,0,measured\n$`, call(examples, "fpcore", "-n", "1", "--csv", "-", "-").out)

	// An overflow on the way is the formula's fault, and one of the true value is not.
	const pre = "(FPCore (x) :precision binary16 :pre (< 200 x 300) "
	assert.NotZero(t, lastRow(t, pre+"(/ (* x x) x))", "-n", "20").Counts["lost"])
	counts := lastRow(t, pre+"(* x x))", "-n", "20").Counts
	assert.Equal(t, []int{0, 20}, []int{counts["lost"], counts["measured"] + counts["out_of_range"]})
}
