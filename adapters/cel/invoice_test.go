package numcel_test

import (
	"fmt"
	"reflect"
	"testing"

	"cel.dev/cel-go/cel"
	"cel.dev/cel-go/ext"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	numcel "github.com/numtower/numtower/adapters/cel"
	"github.com/numtower/numtower/decimal"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/internal/testing/invoices"
	"github.com/numtower/numtower/number"
)

const invoiceRule = `
cel.bind(gross, lines.map(l, l.Price * l.Qty).sum(),
cel.bind(off, gross >= 1000 ? 0.10 : gross >= 250 ? 0.05 : 0.0,
cel.bind(groups, lines.map(l, l.Rate).distinct().map(rate, {
	"rate": rate,
	"base": round(lines.map(l, l.Rate == rate, l.Price * l.Qty).sum() * (1 - off), 2, "half_even")
}),
cel.bind(net, groups.map(g, g.base).sum(),
cel.bind(vat, groups.map(g, round(g.base * g.rate, 2, "half_up")).sum(),
[net, vat, allocate(net + vat, 2, [3, 2, 2])])))))`

// CEL cannot name a generic type.
type (
	DecimalLine      invoices.Line[decimal.Decimal]
	DecimalFloatLine invoices.Line[decimalfloat.Decimal]
	NumberLine       invoices.Line[number.Number]
)

func TestInvoices(t *testing.T) {
	t.Run("decimal", priceInvoices[DecimalLine])
	t.Run("decimalfloat", priceInvoices[DecimalFloatLine])
	t.Run("number", priceInvoices[NumberLine])
}

func priceInvoices[L any](t *testing.T) {
	all, err := invoices.All[L]()
	require.NoError(t, err)
	line := reflect.TypeFor[L]()
	env, err := cel.NewEnv(cel.Variable("lines", cel.ListType(cel.ObjectType("cel_test."+line.Name()))),
		ext.NativeTypes(line), ext.Bindings(), ext.Lists(), numcel.Decimals(nil))
	require.NoError(t, err)
	rule, issues := env.Compile(invoiceRule)
	require.NoError(t, issues.Err())
	program, err := env.Program(rule)
	require.NoError(t, err)
	for _, invoice := range all {
		got, _, err := program.Eval(map[string]any{"lines": invoice.Lines})
		require.NoError(t, err)
		assert.Equal(t, fmt.Sprint([]any{invoice.Net, invoice.VAT, invoice.Instalments}), show(got))
	}
}

func Example() {
	env, _ := cel.NewEnv(cel.Variable("price", numcel.Type), cel.Variable("qty", cel.IntType), numcel.Decimals(nil))
	rule, _ := env.Compile(`round(price * qty * 1.19, 2, "half_even")`)
	program, _ := env.Program(rule)
	fmt.Println(numcel.Result(program.Eval(map[string]any{"price": decimalfloat.MustParse("19.99"), "qty": 3})))
	// Output: 71.36 <nil>
}
