package numexpr_test

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"testing"

	"github.com/expr-lang/expr"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	numexpr "github.com/numtower/numtower/adapters/expr"
	"github.com/numtower/numtower/decimal"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

type cents int64

// A row is what a service has from its database and its requests.
type row struct {
	Discount, Null decimal.NullDecimal
	Tokens         decimal.Decimal
	Sent           json.Number
	Body           map[string]any
	Big            uint64
	Low, High      cents
	Weight         float64
	Rates          map[decimal.Decimal]string
	Halves         map[float64]string
	Tiers          map[int64]string
}

func (row) Total(ds []decimal.Decimal) string  { return decimal.Sum(decimal.Zero, ds...).StringFixed(2) }
func (row) IsValid(d decimal.NullDecimal) bool { return d.Valid }

func runOnRow(ctx *number.Context, source string) (any, error) {
	d := decimal.RequireFromString
	program, err := expr.Compile(source, expr.Env(row{}), numexpr.Decimals(ctx, source))
	if err != nil {
		return nil, err
	}
	return expr.Run(program, row{
		Discount: decimal.NewNullDecimal(d("1.50")), Tokens: d("12345678901234567890.123456789012345678"), Sent: "0.10",
		Body: map[string]any{"price": json.Number("0.1"), "qty": json.Number("7"), "discount": decimal.NewNullDecimal(d("1.50")), "null": decimal.NullDecimal{}},
		Big:  math.MaxUint64, Low: 5, High: 7, Weight: 0.1,
		Rates: map[decimal.Decimal]string{d("0.19"): "full", d("0.00"): "free"}, Halves: map[float64]string{0.5: "half"}, Tiers: map[int64]string{1: "one"},
	})
}

func TestInputs(t *testing.T) {
	for source, want := range map[string]string{
		`[Discount * 2, Body.discount == 1.5, Discount.Decimal + 1, Discount.Valid]`:     "[3.00 true 2.50 true]",
		`[Null == nil, nil == Body.null, Discount != nil, Null == 0, Null == Body.none]`: "[true true true false true]",
		`(Null ?? 0) + (Discount ?? 0) + (Body.null ?? 0.25) + (Body.none?.x ?? 1)`:      "2.75",
		`[IsValid(Null), IsValid(Discount), IsValid(1.5)]`:                               "[false true true]",

		`[Sent * 3, Body.price == 0.1, Body.qty / 2, Body.qty in [7], sum([Sent, Body.price])]`: "[0.30 true 3.5 true 0.20]",
		`fromJSON('{"a": [1234567890123456.78]}').a[0] + fromJSON("0.10")`:                      "1234567890123456.88",
		`[toJSON(100 / 0.5), toJSON(0.00000001 * 0), fromJSON(toJSON({a: [1e2]})).a]`:           `["200" "0.00000000" [100]]`,

		`[max(Big, 1), min([Big, 1]), max(Low, High), float(Low)]`:         "[18446744073709551615 1 7 5]",
		`[sort([Big, 1]), sortBy([Big, Big / Big], #), sort([High, Low])]`: "[[1 18446744073709551615] [1 18446744073709551615] [5 7]]",

		`[Rates[0.190], Rates[0], Rates[0.07] == "", 0.190 in Rates, 0.07 in Rates]`: "[full free true true false]",
		`[0.5 in Halves, 1.0 in Tiers, 1.5 in Tiers, 1 in Tiers]`:                    "[true true false true]",

		`[Total([1.5, 2]), Total(allocate(1, 2, [1, 2])), Total(map(1..2, # / 4))]`: "[3.50 1.00 0.75]",
	} {
		got, err := runOnRow(nil, source)
		if assert.NoError(t, err, source) {
			assert.Equal(t, want, fmt.Sprint(got), source)
		}
	}
	for source, want := range map[string]string{
		`Null * 2.0`:      "nil",
		`round(Null, 2)`:  "it is nil, not a number",
		`int(Big)`:        "does not fit the type int",
		`Total(["a"])`:    "not a number",
		`fromJSON("1 2")`: "more after the first value",
	} {
		_, err := runOnRow(nil, source)
		assert.ErrorContains(t, err, want, source)
	}
}

func TestResultDecimal(t *testing.T) {
	for source, want := range map[string]string{`0`: "0", `Discount`: "1.5", `100 / 0.5`: "200", `Tokens`: "12345678901234567890.123456789012345678"} {
		got, err := numexpr.ResultDecimal(runOnRow(nil, source))
		require.NoError(t, err, source)
		assert.Equal(t, want, got.String())
	}
	for source, want := range map[string]string{`Weight * 3`: "binary float", `Null`: "nil", `1 / 0`: "division by zero"} {
		_, err := numexpr.ResultDecimal(runOnRow(nil, source))
		assert.ErrorContains(t, err, want, source)
	}
}

func TestLongAmountsNeedDecimalExact(t *testing.T) {
	profile := flags.Finance()
	profile.DecimalExact = true
	exact, err := number.NewContext(profile)
	require.NoError(t, err)
	for ctx, want := range map[*number.Context]string{nil: "-12345678901234567891.12345678901235", exact: "-12345678901234567891.123456789012345678"} {
		got, err := numexpr.ResultDecimal(runOnRow(ctx, `-sum([Tokens, 1])`))
		require.NoError(t, err)
		assert.Equal(t, want, got.String())
	}
}

func TestAContextKeepsItsBudget(t *testing.T) {
	for _, profile := range []flags.Profile{flags.Finance(), flags.Default()} {
		ctx, err := number.NewContext(profile)
		require.NoError(t, err)
		_, err = runOnRow(ctx.WithBudget(flags.NewBudget(context.Background(), 1000)), `7 ** 20000`)
		assert.ErrorIs(t, err, number.ErrWorkLimit)
	}
}
