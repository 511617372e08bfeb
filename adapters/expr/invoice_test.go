package numexpr_test

import (
	"fmt"
	"testing"

	"github.com/expr-lang/expr"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	numexpr "github.com/numtower/numtower/adapters/expr"
	"github.com/numtower/numtower/decimal"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/internal/testing/invoices"
	"github.com/numtower/numtower/number"
)

const invoiceRule = `
let gross = sum(Lines, .Price * .Qty);
let off = gross >= 1000 ? 0.10 : gross >= 250 ? 0.05 : 0;
let groups = values(groupBy(Lines, .Rate)) | map({
	{rate: #[0].Rate, base: round(sum(#, .Price * .Qty) * (1 - off), 2, "half_even")}
});
let net = sum(groups, .base);
let vat = sum(groups, round(.base * .rate, 2, "half_up"));
[net, vat, allocate(net + vat, 2, [3, 2, 2])]`

func TestInvoices(t *testing.T) {
	t.Run("decimal", priceInvoices[decimal.Decimal])
	t.Run("decimalfloat", priceInvoices[decimalfloat.Decimal])
	t.Run("number", priceInvoices[number.Number])
}

func priceInvoices[D any](t *testing.T) {
	all, err := invoices.All[invoices.Line[D]]()
	require.NoError(t, err)
	program, err := expr.Compile(invoiceRule, expr.Env(all[0]), numexpr.Decimals(nil, invoiceRule))
	require.NoError(t, err)
	for _, invoice := range all {
		got, err := expr.Run(program, invoice)
		require.NoError(t, err)
		assert.Equal(t, fmt.Sprint([]any{invoice.Net, invoice.VAT, invoice.Instalments}), fmt.Sprint(got))
	}
}

func Example() {
	type Line struct {
		Price decimalfloat.Decimal
		Qty   int
	}
	type Order struct{ Lines []Line }
	const rule = `round(sum(Lines, .Price * .Qty) * 1.19, 2, "half_even")`
	program, _ := expr.Compile(rule, expr.Env(Order{}), numexpr.Decimals(nil, rule))
	fmt.Println(numexpr.Result(expr.Run(program, Order{[]Line{{decimalfloat.MustParse("19.99"), 3}}})))
	// Output: 71.36 <nil>
}
