package numexpr_test

import (
	"fmt"
	"math"
	"sync"
	"testing"
	"time"

	"github.com/expr-lang/expr"
	"github.com/expr-lang/expr/file"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	numexpr "github.com/numtower/numtower/adapters/expr"
	"github.com/numtower/numtower/decimal"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

type env struct {
	Price  decimalfloat.Decimal
	Rate   number.Number
	Fee    *decimalfloat.Decimal
	Absent *decimalfloat.Decimal
	Prices []decimalfloat.Decimal
	Qty    int
	Cents  int64
	Big    uint64
	Weight float64
	Name   string
	Wait   time.Duration
	Names  map[float64]string
	Any    map[string]any
}

func (env) Half(f float64) float64                          { return f / 2 }
func (env) Places(d decimalfloat.Decimal) int64             { return d.Scale() }
func (env) Fixed(d decimal.Decimal) string                  { return d.StringFixed(3) }
func (env) Twice(n int8) int                                { return 2 * int(n) }
func (env) Count(_ string, ds ...*decimalfloat.Decimal) int { return len(ds) }

func sample() env {
	d := decimalfloat.MustParse
	fee := d("4.95")
	return env{
		Price: d("19.99"), Rate: number.MustParse("0.19"), Fee: &fee, Prices: []decimalfloat.Decimal{d("2.50"), d("1.00"), d("2.5"), d("-7")},
		Qty: 3, Cents: math.MaxInt64, Big: math.MaxUint64, Weight: 0.1, Name: "a", Wait: time.Hour, Names: map[float64]string{0.5: "half"},
		Any: map[string]any{"d": d("1.10"), "i": 2, "f": 0.5, "s": "x"},
	}
}

func run(ctx *number.Context, source string, options ...expr.Option) (any, error) {
	program, err := expr.Compile(source, append(options, numexpr.Decimals(ctx, source))...)
	if err != nil {
		return nil, fmt.Errorf("compile: %w", err)
	}
	return expr.Run(program, sample())
}

// The decimals are those of Python's decimal at 34 digits.
var values = map[string]string{
	`1234567890123456.78`:          "1234567890123456.78",
	`"é" == "é" ? 1_000.50 : .5`:   "1000.50",
	`1e-400`:                       "1E-400",
	`0.1 + 0.2 == 0.3`:             "true",
	`Price * Qty - Fee`:            "55.02",
	`-Price + +Rate`:               "-19.80",
	`1 / 3`:                        "0.3333333333333333333333333333333333",
	`-7.5 % 2`:                     "-1.5",
	`[1.05 ** 2, 2 ^ 70, 2 ** -2]`: "[1.1025 1180591620717411303424 0.25]",
	`Big + 0.5`:                    "18446744073709551615.5",
	`decimal(Cents) + 1`:           "9223372036854775808",
	`Prices[Qty - 2]`:              "1.00",
	`Prices[Any.i - 1.0]`:          "1.00",
	`[1.00 == 1, 1 != 1.00]`:       "[true false]",
	`1 < Price <= 19.990 < Big`:    "true",
	`[1 in Prices, 2.500 in Prices, Price not in Prices, 3.0 in 1..3]`: "[true true true true]",
	`[1.0, {a: 2}] == [1, {a: 2.00}]`:                                  "true",
	`[Absent == nil, Any.s == 1.5, Any.d == 1.1]`:                      "[true false true]",
	`(Absent ?? 0) + (Fee ?? 0)`:                                       "4.95",
	`let x = 1.5; let y = x * x; y + 1`:                                "3.25",
	`[Any.d * Any.i, Any.s + Any.s, Any.f * Any.i]`:                    "[2.20 xx 1]",
	`[Weight * 2, Weight > 0.1, Any.f == 0.5]`:                         "[0.2 true true]",
	`Weight * 1.0`: "0.1000000000000000055511151231257827",
	`[sum(Prices), sum(Prices, # * 2), sum(1..4)]`:                                                           "[-1.00 -2.00 10]",
	`[min(Prices), max(Prices, 3), max(1, 2.5) + 1]`:                                                         "[-7 3 3.5]",
	`[mean(Prices), median(Prices), mean(1, 2)]`:                                                             "[-0.25 1.75 1.5]",
	`[abs(-Price), abs(-2), ceil(Price), floor(-Price), round(2.5), log2(8.0)]`:                              "[19.99 2 20 -20 3 3]",
	`[round(2.665, 2), round(2.665, 2, "half_even"), round(-2.661, 2, "floor"), round(5, 1, "to_zero")]`:     "[2.67 2.66 -2.67 5.0]",
	`[int(-Price), float(0.1) == Weight, string(1e3), int("7")]`:                                             "[-19 true 1000 7]",
	`allocate(100.00, 2, [1, 1, 1.0])`:                                                                       "[33.34 33.33 33.33]",
	`[decimal("1.10"), decimal(Name == "a" ? "2.0" : "")]`:                                                   "[1.10 2.0]",
	`[sort(Prices), sort([1, 0.5], "desc"), sort(["b", "a"])]`:                                               "[[-7 1.00 2.50 2.5] [1 0.5] [a b]]",
	`sortBy(Prices, abs(#), "desc")`:                                                                         "[-7 2.50 2.5 1.00]",
	`uniq(concat(Prices, [1, "1"]))`:                                                                         "[2.50 1.00 -7 1]",
	`let g = groupBy(Prices, #); [len(g), g[2.500], 2.5 in g, sum(keys(g))]`:                                 "[3 [2.50 2.5] true -3.5]",
	`reduce(Prices, #acc * #, 1)`:                                                                            "-43.75000",
	`toJSON(Price * 2)`:                                                                                      `"39.98"`,
	`[Half(0.5), Half(3), Places(Price * 1.5), Places(2), Twice(Qty + 1), Count("", 1.5, Fee), Fixed(Rate)]`: "[0.25 1.5 3 0 8 2 0.190]",
	`Price.CopySign(-1).Cmp(20.5)`:                                                                           "-1",
}

func TestValues(t *testing.T) {
	for source, want := range values {
		for _, options := range [][]expr.Option{{expr.Env(env{})}, {expr.Env(env{}), expr.Optimize(false)}, nil} {
			if options == nil && (source == `Price.CopySign(-1).Cmp(20.5)` || source[1] == 'H') {
				continue // without types, nothing says what a function takes
			}
			got, err := run(nil, source, options...)
			if assert.NoError(t, err, source) {
				assert.Equal(t, want, fmt.Sprint(got), source)
			}
		}
	}
}

func TestGoroutinesShareAProgram(t *testing.T) {
	for source, want := range values {
		program, err := expr.Compile(source, expr.Env(env{}), numexpr.Decimals(nil, source))
		require.NoError(t, err, source)
		var running sync.WaitGroup
		for range 4 {
			running.Add(1)
			go func() {
				defer running.Done()
				got, err := expr.Run(program, sample())
				assert.NoError(t, err, source)
				assert.Equal(t, want, fmt.Sprint(got), source)
			}()
		}
		running.Wait()
	}
}

func TestRulesWithoutDecimalsAreUnchanged(t *testing.T) {
	for _, source := range []string{
		`Qty * 2 + 1`, `-Qty % 2`, `Weight / Qty`, `Name + "b"`, `Any.s < "y"`, `Any.i in [1, 2]`, `Any.s in Any`, `Wait + Wait`, `Wait * 2`, `Wait * 1.5`, `Names[0.5]`,
		`max(Qty, 7)`, `min([Weight, Qty])`, `round(Weight)`, `abs(-Qty)`, `sum([Weight, Weight])`, `sortBy(["bb", "a"], len(#))`, `uniq([1, 1, "a"])`,
		`(1..5)[Qty - 1:]`, `Any.none == nil`, `Any.none?.x == Any.none`, `date("2020-01-01") - Wait < now()`, `groupBy(1..4, # % 2)[Any.i - 1]`,
	} {
		plain, err := expr.Compile(source, expr.Env(env{}))
		require.NoError(t, err, source)
		want, err := expr.Run(plain, sample())
		require.NoError(t, err, source)
		got, err := run(nil, source, expr.Env(env{}))
		assert.NoError(t, err, source)
		assert.Equal(t, want, got, source)
	}
}

func TestTheCheckerKnowsTheType(t *testing.T) {
	for source, want := range map[string]string{
		`Price * 2 + "x"`:           "mismatched types number.Number and string",
		`sum(Prices, # * 2) + Name`: "mismatched types number.Number and string",
		`let x = -1.5; x > Name`:    "mismatched types number.Number and string",
		`Price * 2 ? 1 : 0`:         "non-bool expression (type number.Number)",
		`Places(Name)`:              "cannot use string as argument",
		`Places(Price * Prise)`:     "unknown name Prise",
		`round(Price + Name, 2)`:    "mismatched types decimalfloat.Decimal and string",
		`round(Name, 2)`:            "invalid argument for round (type string)",
		`round(Price, 2, "bank")`:   `no rounding mode "bank"; use half_up, half_even`,
		`allocate(Price, 2)`:        "invalid number of arguments for allocate",
		`Price in Price * 2`:        "in (mismatched types decimalfloat.Decimal and number.Number)",
		`max(Price, Name)`:          "invalid argument for max",
		`decimal("1,5")`:            `"1,5"`,
	} {
		_, err := run(nil, source, expr.Env(env{}))
		assert.ErrorContains(t, err, "compile: ", source)
		assert.ErrorContains(t, err, want, source)
	}
	empty, err := run(nil, `sum(Prices[:0])`, expr.Env(env{}))
	require.NoError(t, err)
	assert.IsType(t, number.Number{}, empty)
}

func TestErrorsHaveTheirPlace(t *testing.T) {
	strict, err := flags.Finance().With(flags.Setting{Name: "mixed_comparison", Value: "error"})
	require.NoError(t, err)
	ctx, err := number.NewContext(strict)
	require.NoError(t, err)
	for _, c := range []struct {
		source       string
		want         error
		line, column int
	}{
		{"1 +\n Price / (Qty - 3) * 2", number.ErrZeroDivisor, 2, 7},
		{"Weight < Price", number.ErrInexact, 1, 7},
		{"Weight in Prices", number.ErrInexact, 1, 7},
		{"1 + max(Weight, Price)", number.ErrInexact, 1, 4},
		{"Cents + 1", number.ErrIntOverflow, 1, 6},
		{"9 ** 9 ** 9", number.ErrSizeLimit, 1, 2},
		{"allocate(1, 999999999, [1])", number.ErrSizeLimit, 1, 0},
		{"Absent * 2.0", nil, 1, 7},
		{"Twice(1.5)", nil, 1, 6},
		{"int(1e30)", nil, 1, 0},
		{"allocate(1.005, 2, [1])", nil, 1, 0},
	} {
		_, err := run(ctx, c.source, expr.Env(env{}))
		var placed *file.Error
		require.ErrorAs(t, err, &placed, c.source)
		assert.Equal(t, [2]int{c.line, c.column}, [2]int{placed.Line, placed.Column}, "%v", err)
		if c.want != nil {
			assert.ErrorIs(t, err, c.want, c.source)
		}
	}
}

func TestALiteralFromAnotherSourceIsRefused(t *testing.T) {
	_, err := expr.Compile("1 + 0.25", numexpr.Decimals(nil, "1 + 0.5"))
	assert.ErrorContains(t, err, `decimal("0.25")`)
}

func TestTheCallersFunctionsWin(t *testing.T) {
	mine := func(...any) (any, error) { return "mine", nil }
	got, err := run(nil, `[round(1.5, 2), allocate()]`, expr.Function("round", mine), expr.Function("allocate", mine))
	require.NoError(t, err)
	assert.Equal(t, []any{"mine", "mine"}, got)
}

func FuzzRule(f *testing.F) {
	for source := range values {
		f.Add(source)
	}
	ctx, _ := number.NewContext(flags.Finance().Untrusted())
	f.Fuzz(func(t *testing.T, source string) {
		if _, err := run(ctx, source, expr.Env(env{})); err != nil {
			assert.NotContains(t, err.Error(), "adapters/expr", "a panic while compiling")
		}
	})
}
