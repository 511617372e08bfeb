package numcel_test

import (
	"fmt"
	"math"
	"reflect"
	"strings"
	"sync"
	"testing"

	"cel.dev/cel-go/cel"
	"cel.dev/cel-go/common/types"
	"cel.dev/cel-go/common/types/ref"
	"cel.dev/cel-go/common/types/traits"
	"cel.dev/cel-go/ext"
	"cel.dev/cel-go/interpreter"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	numcel "github.com/numtower/numtower/adapters/cel"
	"github.com/numtower/numtower/decimal"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

type Item struct {
	Price  decimalfloat.Decimal
	Fee    *decimalfloat.Decimal
	Tiers  []number.Number
	ByName map[string]decimalfloat.Decimal

	Discount, Null decimal.NullDecimal
	Absent         *decimal.Decimal
}

func sample() map[string]any {
	d := decimalfloat.MustParse
	fee, discount := d("4.95"), decimal.NewNullDecimal(decimal.New(25, -2))
	return map[string]any{
		"price": d("19.99"), "rate": number.MustParse("0.19"), "prices": []decimalfloat.Decimal{d("2.50"), d("1.00"), d("2.5"), d("-7")},
		"qty": 3, "big": uint64(math.MaxUint64), "weight": 0.1, "name": "a",
		"any":  map[string]any{"d": d("1.10"), "i": 2, "f": 0.5, "s": "x", "l": []any{1, d("0.5")}, "discount": discount, "none": decimal.NullDecimal{}},
		"item": Item{d("1.50"), &fee, []number.Number{number.MustParse("0.5")}, map[string]decimalfloat.Decimal{"a": d("2.0")}, discount, decimal.NullDecimal{}, nil},
	}
}

func environment(t testing.TB, more ...cel.EnvOption) *cel.Env {
	env, err := cel.NewEnv(append([]cel.EnvOption{
		cel.Variable("price", numcel.Type), cel.Variable("rate", numcel.Type), cel.Variable("prices", cel.ListType(numcel.Type)),
		cel.Variable("qty", cel.IntType), cel.Variable("big", cel.UintType), cel.Variable("weight", cel.DoubleType),
		cel.Variable("name", cel.StringType), cel.Variable("any", cel.DynType), cel.Variable("item", cel.ObjectType("cel_test.Item")),
		cel.Function("half", cel.Overload("half", []*cel.Type{cel.DoubleType}, cel.DoubleType,
			cel.UnaryBinding(func(v ref.Val) ref.Val { return v.(types.Double) / 2 }))),
		cel.Function("same", cel.Overload("same", []*cel.Type{numcel.Type}, numcel.Type, cel.UnaryBinding(func(v ref.Val) ref.Val { return v }))),
		cel.Function("doubles", cel.Overload("doubles", []*cel.Type{cel.ListType(cel.DoubleType)}, cel.DynType, cel.UnaryBinding(func(v ref.Val) ref.Val { return v }))),
		ext.NativeTypes(reflect.TypeFor[Item]()), ext.Sets(), ext.Math(), ext.Lists(), ext.Bindings(),
	}, more...)...)
	require.NoError(t, err)
	return env
}

func run(env *cel.Env, source string, options ...cel.ProgramOption) (ref.Val, *cel.EvalDetails, error) {
	rule, issues := env.Compile(source)
	if issues.Err() != nil {
		return nil, nil, fmt.Errorf("compile: %w", issues.Err())
	}
	program, err := env.Program(rule, options...)
	if err != nil {
		return nil, nil, err
	}
	return program.Eval(sample())
}

func show(v ref.Val) string {
	list, ok := v.(traits.Lister)
	if !ok {
		return fmt.Sprint(v.Value())
	}
	var members []string
	for i := list.Iterator(); i.HasNext() == types.True; {
		members = append(members, show(i.Next()))
	}
	return fmt.Sprint(members)
}

// The decimals are those of Python's decimal at 34 digits.
var values = map[string]string{
	`1234567890123456.78`:                    "1234567890123456.78",
	"'é' == name ?\t.5 :\n // 1.5\n\t- 1.50": "-1.50",
	`1e-400`:                 "1E-400",
	`0.1 + 0.2 == 0.3`:       "true",
	`qty * price - item.Fee`: "55.02",
	`-price + rate`:          "-19.80",
	`[1.0 / 3, 7 / 2, -7.5 % 2, pow(1.05, 2)]`: "[0.3333333333333333333333333333333333 3 -1.5 1.1025]",
	`big + 0.5`: "18446744073709551615.5",
	`[1.00 == 1, 1 != 1.00, qty == price, 1 < price, big >= price]`:               "[true false false true true]",
	`[1 in prices, 2.500 in prices, 3.0 in [1, 3], qty in [3.00], 1.0 in {1: 2}]`: "[true true true true true]",
	`[[1, 2] == [1.0, 2.00], {"a": 1} == {"a": 1.0}, any.s == 1.5, any.d == 1.1]`: "[true true false true]",
	`qty > 2 ? price : 0.0`:                                                "19.99",
	`cel.bind(x, 1.10, x * x + 1)`:                                         "2.2100",
	`cel.bind(x, 19.990, x == price)`:                                      "true",
	`[any.i * any.d, any.s + any.s, any.f + any.f, -any.d, any.i < any.d]`: "[2.20 xx 1 -1.10 false]",
	`[weight > 0.1, any.f == 0.5, half(0.5)]`:                              "[true true 0.25]",
	`[same(0.50), doubles([0.50]), sets.contains(prices, [2.500])]`:        "[0.50 [0.5] true]",
	`[item.Discount * 2, any.discount == 0.25, item.Null == null, any.none == null, item.Discount == null]`: "[0.50 true true true false]",
	`[has(item.Absent), item.Absent + 1, {"a": 0.1}.a * 3]`:                                                 "[false 1 0.3]",
	`weight * 1.0`: "0.1000000000000000055511151231257827",
	`[sum(prices), prices.map(p, p * 2).sum(), sum([0.1, 0.2]), sum([]), any.l.sum()]`:                          "[-1.00 -2.00 0.3 0 1.5]",
	`[min(prices), prices.max(), max(1, 2.5), math.least(price, 20, 0.5), math.greatest(any.l)]`:                "[-7 2.50 2.5 0.5 1]",
	`[abs(-price), ceil(price), floor(-price), round(2.5), math.trunc(-1.9), math.sqrt(2.25), math.abs(any.d)]`: "[19.99 20 -20 3 -1 1.5 1.10]",
	`[round(2.665, 2), round(2.665, 2, "half_even"), round(-2.661, 2, "floor"), round(5, 1, "to_zero")]`:        "[2.67 2.66 -2.67 5.0]",
	`[int(-price), uint(price), double(0.1) == weight, string(1e3), string(any.d), type(price) == decimal]`:     "[-19 19 true 1000 1.10 true]",
	`allocate(100.00, 2, [1, 1, 1])`: "[33.34 33.33 33.33]",
	`[decimal("1.10"), decimal(0.10), decimal(name == "a" ? "2.0" : ""), decimal(qty) / 2]`:            "[1.10 0.10 2.0 1.5]",
	`[[0.5, -1.0].sort(), ["a", "b"].sortBy(s, s == "a" ? price : rate), prices.distinct()]`:           "[[-1.0 0.5] [b a] [2.50 1.00 -7]]",
	`[item.Price * 2, item.Tiers[0] + item.ByName.a, dyn(item).Price + 1, qty > 0 ? item.Price : 0.0]`: "[3.00 2.5 2.50 1.50]",
}

func TestValues(t *testing.T) {
	env := environment(t, numcel.Decimals(nil))
	for source, want := range values {
		for _, option := range []cel.EvalOption{0, cel.OptOptimize, cel.OptTrackCost | cel.OptExhaustiveEval} {
			got, _, err := run(env, source, cel.EvalOptions(option))
			if assert.NoError(t, err, source) {
				assert.Equal(t, want, show(got), source)
			}
		}
	}
}

func TestGoroutinesShareAProgram(t *testing.T) {
	env := environment(t, numcel.Decimals(nil))
	for source, want := range values {
		rule, issues := env.Compile(source)
		require.NoError(t, issues.Err())
		program, err := env.Program(rule, cel.CostLimit(10_000))
		require.NoError(t, err, source)
		var running sync.WaitGroup
		for range 4 {
			running.Add(1)
			go func() {
				defer running.Done()
				if got, _, err := program.Eval(sample()); assert.NoError(t, err, source) {
					assert.Equal(t, want, show(got), source)
				}
			}()
		}
		running.Wait()
	}
}

func TestRulesWithoutDecimalsAreUnchanged(t *testing.T) {
	plain, ours := environment(t), environment(t, numcel.Decimals(nil))
	for _, source := range []string{
		`qty * 2 + 1 == 7`, `weight / weight`, `any.s + any.s < "y"`, `any.i in [1, 2]`, `any.s in any`, `name in ["a"]`, `any.l + [name] != []`,
		`string(any.i)`, `math.abs(any.f)`, `math.least(any.i, any.f)`, `[1, 2].exists(x, x == qty)`, `any.s - any.s`, `any.i / (any.i - 2)`,
		`name == qty`, `qty in ["a"]`, `qty == big`, `duration("1h") + duration("1m") == duration("61m")`,
	} {
		want, wantCost, wantErr := run(plain, source, cel.CostTracking(nil))
		got, cost, err := run(ours, source, cel.CostTracking(nil))
		if assert.Equal(t, fmt.Sprint(wantErr), fmt.Sprint(err), source) && err == nil {
			assert.Equal(t, want, got, source)
			assert.Equal(t, *wantCost.ActualCost(), *cost.ActualCost(), source)
		}
	}
}

func TestTheCheckerKnowsTheType(t *testing.T) {
	env := environment(t, numcel.Decimals(nil))
	for source, want := range map[string]string{
		`price * 2 + "x"`:                   "'_+_' applied to '(decimal, string)'",
		`item.Price == name`:                "'_==_' applied to '(decimal, string)'",
		`price in [name]`:                   "'@in' applied to '(decimal, list(string))'",
		`half(0.5 + 1.0)`:                   "'half' applied to '(decimal)'",
		`round(price, 2, "bank")`:           `no rounding mode "bank"; use half_up, half_even`,
		`0.19 in {0.19: "a"}`:               "cannot be a key",
		`[0.5].map(x, {x: 1})`:              "1:15: a decimal cannot be a key",
		`{rate: "a"}`:                       "cannot be a key",
		`decimal("1,5")`:                    `"1,5"`,
		"- //\n1.5":                         `write it like decimal("-1.5")`,
		"0.25" + strings.Repeat(" ", 20000): `write it like decimal("0.25")`,
	} {
		_, _, err := run(env, source)
		assert.ErrorContains(t, err, "compile: ", source)
		assert.ErrorContains(t, err, want)
	}
	rule, issues := env.Compile(`[0.5].map(x, x)[0]`)
	require.NoError(t, issues.Err())
	assert.Equal(t, "decimal", rule.OutputType().String())
}

func TestErrorsHaveTheirPlace(t *testing.T) {
	strict, err := flags.Finance().With(flags.Setting{Name: "mixed_comparison", Value: "error"})
	require.NoError(t, err)
	ctx, err := number.NewContext(strict)
	require.NoError(t, err)
	env := environment(t, numcel.Decimals(ctx))
	for _, c := range []struct {
		source       string
		want         error
		line, column int
	}{
		{"1 +\n price / (qty - 3) == 2", number.ErrZeroDivisor, 2, 7},
		{"weight < price", number.ErrInexact, 1, 7},
		{"weight != price", number.ErrInexact, 1, 7},
		{"weight in prices", number.ErrInexact, 1, 7},
		{"pow(9, 999999999)", number.ErrSizeLimit, 1, 3},
		{"1 + int(1e30)", nil, 1, 7},
		{"any.s * any.d", nil, 1, 6},
		{"item.Null * 2", nil, 1, 10},
	} {
		rule, issues := env.Compile(c.source)
		require.NoError(t, issues.Err())
		program, err := env.Program(rule)
		require.NoError(t, err)
		_, _, err = program.Eval(sample())
		at := numcel.Location(rule, err)
		assert.Equal(t, [2]int{c.line, c.column}, [2]int{at.Line(), at.Column()}, "%s: %v", c.source, err)
		if c.want != nil {
			assert.ErrorIs(t, err, c.want, c.source)
		}
	}
}

func TestTheCostLimitCountsOurWork(t *testing.T) {
	env := environment(t, numcel.Decimals(nil))
	cost := func(source string) uint64 {
		_, details, err := run(env, source, cel.CostTracking(nil))
		require.NoError(t, err)
		return *details.ActualCost()
	}
	assert.Equal(t, cost(`qty * qty + qty`), cost(`price * qty + rate`))
	const dear = `pow(7, 20000) > dyn(qty) || true`
	due := cost(dear)
	assert.Greater(t, due, uint64(1000))
	_, _, err := run(env, dear, cel.CostLimit(due))
	assert.NoError(t, err)
	for _, limit := range []uint64{0, due / 2, due - 1} {
		_, _, err = run(env, dear, cel.CostLimit(limit))
		assert.ErrorAs(t, err, new(interpreter.EvalCancelledError), limit)
	}
}

func TestTheCostLimitCountsListsInLists(t *testing.T) {
	env := environment(t, numcel.Decimals(nil))
	for _, test := range []string{`m == m`, `m in [m]`, `{"a": m} != {"a": m}`} {
		source := `cel.bind(l, lists.range(100).map(x, x * 1.0), cel.bind(m, l.map(x, l), ` + test + `))`
		_, _, err := run(env, source, cel.CostLimit(9000))
		assert.ErrorAs(t, err, new(interpreter.EvalCancelledError), test)
		_, _, err = run(env, source, cel.CostLimit(20_000))
		assert.NoError(t, err, test)
	}
}

func TestTheCostLimitCountsSorting(t *testing.T) {
	env := environment(t, numcel.Decimals(nil))
	for _, sort := range []string{`l.sort()`, `l.sortBy(y, y)`} {
		source := `cel.bind(l, lists.range(100).map(x, x * 1.0), lists.range(10).map(x, ` + sort + `))`
		_, with, err := run(env, source, cel.CostTracking(nil))
		require.NoError(t, err)
		unsorted := map[string]string{`l.sort()`: `l`, `l.sortBy(y, y)`: `l.map(y, y)`}[sort]
		_, without, err := run(env, strings.Replace(source, sort, unsorted, 1), cel.CostTracking(nil))
		require.NoError(t, err)
		assert.GreaterOrEqual(t, *with.ActualCost(), *without.ActualCost()+10*700, sort)
	}
}

func TestResultDecimal(t *testing.T) {
	env := environment(t, numcel.Decimals(nil))
	for source, want := range map[string]string{`qty`: "3", `100 / 0.5`: "200", `round(weight, 2)`: "0.1"} {
		got, err := numcel.ResultDecimal(run(env, source))
		require.NoError(t, err, source)
		assert.Equal(t, want, got.String())
	}
	for _, source := range []string{`weight + weight`, `sum([weight, weight])`} {
		_, err := numcel.ResultDecimal(run(env, source))
		assert.ErrorContains(t, err, "binary float", source)
	}
}

func TestACheckedRuleKeepsItsDigitsWhenStored(t *testing.T) {
	env := environment(t, numcel.Decimals(nil))
	rule, issues := env.Compile(`price == 1 ? 0.0 : price + 1234567890123456.78`)
	require.NoError(t, issues.Err())
	stored, err := cel.AstToCheckedExpr(rule)
	require.NoError(t, err)
	text, err := cel.AstToString(rule)
	require.NoError(t, err)
	reread, issues := env.Compile(text)
	require.NoError(t, issues.Err())
	for _, rule := range []*cel.Ast{cel.CheckedExprToAst(stored), reread} {
		program, err := env.Program(rule)
		require.NoError(t, err)
		got, err := numcel.Result(program.Eval(sample()))
		require.NoError(t, err)
		assert.Equal(t, "1234567890123476.77", got.String())
	}
}

func TestAnUncheckedLiteralIsRefused(t *testing.T) {
	env := environment(t, numcel.Decimals(nil))
	for _, source := range []string{`0.1 + 0.2`, `round(2.675, 2)`, `sum([0.1, 0.2])`, `[0.1, 0.2].max()`} {
		rule, issues := env.Parse(source)
		require.NoError(t, issues.Err())
		_, err := env.Program(rule)
		assert.ErrorContains(t, err, "use Compile", source)
	}
}

func TestOtherOptionsMayFollow(t *testing.T) {
	env, err := environment(t, numcel.Decimals(nil), cel.OptionalTypes()).Extend(ext.Strings())
	require.NoError(t, err)
	got, _, err := run(env, `"%s".format([string(any.?d.orValue(0.0) + optional.of(item.Price).orValue(0.0) + optional.ofNonZeroValue(price - price).orValue(0.0))])`)
	require.NoError(t, err)
	assert.Equal(t, "2.60", show(got))

	_, err = cel.NewEnv(numcel.Decimals(nil), ext.NativeTypes(reflect.TypeFor[Item]()))
	assert.ErrorContains(t, err, "after NativeTypes")
}

func TestUnknownsPassThrough(t *testing.T) {
	env := environment(t, numcel.Decimals(nil))
	rule, issues := env.Compile(`price * 2 > rate`)
	require.NoError(t, issues.Err())
	program, err := env.Program(rule, cel.EvalOptions(cel.OptPartialEval))
	require.NoError(t, err)
	vars, err := cel.PartialVars(sample(), cel.AttributePattern("price"))
	require.NoError(t, err)
	got, _, err := program.Eval(vars)
	require.NoError(t, err)
	assert.True(t, types.IsUnknown(got))
}

func FuzzRule(f *testing.F) {
	for source := range values {
		f.Add(source)
	}
	env := environment(f, numcel.Decimals(nil))
	f.Fuzz(func(t *testing.T, source string) {
		if _, _, err := run(env, source, cel.CostLimit(10_000)); err != nil {
			assert.NotContains(t, err.Error(), "internal error")
		}
	})
}
