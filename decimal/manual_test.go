package decimal_test

import (
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/amount"
	"github.com/numtower/numtower/decimal"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

func Example_manual() {
	price, quantity := decimal.RequireFromString("19.99"), decimal.NewFromInt(3)
	total := price.Mul(quantity).Add(decimal.RequireFromString("4.948")).RoundBank(2)
	fmt.Println(total, total.Div(quantity)) // 64.92 21.64

	one := decimal.NewFromInt(1)
	fmt.Println(total.Allocate(2, one, one, quantity)) // [12.99 12.98 38.95] <nil>

	x, _ := amount.Convention{Point: ',', Group: '.'}.Parse("1.234,50-")
	debt, _ := decimal.NewFromDecimalFloat(x)
	fmt.Println(amount.Convention{Group: ',', Negative: amount.Parentheses}.Text(debt.Add(price).DecimalFloat())) // (1,214.51) <nil>

	ctx, _ := number.NewContext(flags.Finance())
	rule, _ := eval.Compile(ctx, "round_to((Qty >= 10 -> Price * Qty * 0.95 ; Price * Qty), 2)", "Price", "Qty")
	result, _ := rule.Eval(number.FromDecimal(price.DecimalFloat()), number.FromInt64(12))
	net, _ := result.Decimal()
	fmt.Println(decimal.NewFromDecimalFloat(net)) // 227.89 <nil>

	y, err := decimalfloat.MustParse("19.99").Chain().Mul(decimalfloat.FromInt64(3)).Round(1, flags.ToNearest).Result()
	fmt.Println(y, err) // 60.0 <nil>

	// Output:
	// 64.92 21.64
	// [12.99 12.98 38.95] <nil>
	// (1,214.51) <nil>
	// 227.89 <nil>
	// 60.0 <nil>
}

func TestTheManualsCodeIsTheExample(t *testing.T) {
	read := func(name string) string {
		data, err := os.ReadFile(name)
		require.NoError(t, err)
		return strings.NewReplacer("\t", "", "\r", "").Replace(string(data))
	}
	blocks := regexp.MustCompile("(?s)```go\n(.*?)```").FindAllStringSubmatch(read("../docs/money.md"), -1)
	require.NotEmpty(t, blocks)
	for _, code := range blocks {
		require.Contains(t, read("manual_test.go"), code[1])
	}
}
