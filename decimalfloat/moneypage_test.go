package decimalfloat_test

import (
	"database/sql"
	"encoding/json"
	"fmt"
	"math/big"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/amount"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

func Example_money() {
	price, quantity := decimalfloat.MustParse("19.99"), decimalfloat.FromInt64(3)
	total, err := price.Chain().Mul(quantity).Add(decimalfloat.MustParse("4.948")).Round(2, flags.ToNearest).Result()
	fmt.Println(total, err) // 64.92 <nil>

	one := decimalfloat.FromInt64(1)
	fmt.Println(total.Allocate(2, one, one, quantity)) // [12.99 12.98 38.95] <nil>

	x, _ := amount.Convention{Point: ',', Group: '.'}.Parse("1.234,50-")
	fmt.Println(amount.Convention{Group: ',', Negative: amount.Parentheses}.Text(x)) // (1,234.50) <nil>

	ctx, _ := number.NewContext(flags.Finance())
	rule, _ := eval.Compile(ctx, "round_to((Qty >= 10 -> Price * Qty * 0.95 ; Price * Qty), 2)", "Price", "Qty")
	result, _ := rule.Eval(number.FromDecimal(price), number.FromInt64(12))
	fmt.Println(result.Decimal()) // 227.89 true

	// Output:
	// 64.92 <nil>
	// [12.99 12.98 38.95] <nil>
	// (1,234.50) <nil>
	// 227.89 true
}

// TestMoneyPage checks that the code of docs/money.md stands in this file, and
// gives what the page says.
func TestMoneyPage(t *testing.T) {
	var results []any
	row := func(values ...any) { results = append(results, values[0]) }
	x, y, d := decimalfloat.New(2665, -3), decimalfloat.New(8, 0), decimalfloat.Domain{}.WithExact(true)
	row(decimalfloat.Parse("19.90"))
	row(decimalfloat.MustParse("19.90"))
	row(decimalfloat.New(1990, -2))
	row(decimalfloat.FromInt64(3))
	row(decimalfloat.NewBig(big.NewInt(1990), -2))
	row(decimalfloat.FromFloat64Shortest(0.1))
	row(decimalfloat.FromFloat64Exact(0.1).Round(20, flags.ToNearestTiesAway))
	row(decimalfloat.Decimal{})
	row(x.Chain().Add(y).Result())
	row(x.Chain().Quo(y).Result())
	row(x.Chain().QuoRound(y, 2, flags.ToNearestTiesAway).Result())
	row(d.Rem(y, x))
	row(d.QuoInt(y, x))
	row(d.Pow(y, y))
	row(d.ScaleB(x, 2))
	row(x.Neg())
	row(decimalfloat.Sum(x, y))
	row(d.Min(x, y))
	row(x.Round(2, flags.ToNearestTiesAway))
	row(x.Round(2, flags.ToNearest))
	row(x.Round(2, flags.ToZero))
	row(x.Round(2, flags.AwayFromZero))
	row(x.Round(0, flags.ToNegative))
	row(x.Round(0, flags.ToPositive))
	row(x.Chain().RoundToIncrement(decimalfloat.New(5, -2), flags.ToNearestTiesAway).Result())
	row(x.Equal(y))
	row(x.Cmp(y) < 0)
	row(x.Sign() > 0)
	row(x.IsInteger())
	row(x.Scale())
	row(x.Precision())
	row(x.Round(0, flags.ToZero).Int64())
	row(x.BigInt())
	row(d.Rat(x))
	row(x.Float64())
	row(fmt.Sprintf("%f", x))
	row(fmt.Sprintf("%f", x.Round(2, flags.ToNearestTiesAway)))
	row(fmt.Sprintf("%.2f", x))
	row(json.Marshal(decimalfloat.JSONNumber(x)))
	row(sql.Null[decimalfloat.Decimal]{}.Valid)
	row(decimalfloat.FromAPD(x.APD()))

	read := func(name string) string {
		data, err := os.ReadFile(name)
		require.NoError(t, err)
		return strings.NewReplacer("\t", "", "\r", "").Replace(string(data))
	}
	page, source := read("../docs/money.md"), read("moneypage_test.go")
	for _, code := range regexp.MustCompile("(?s)```go\n(.*?)```").FindAllStringSubmatch(page, -1) {
		require.Contains(t, source, code[1])
	}
	rows := regexp.MustCompile("(?m)\\| `([^`]+)` \\| `([^`]+)` \\|$").FindAllStringSubmatch(page, -1)
	require.Len(t, rows, len(results))
	for i, cells := range rows {
		require.Contains(t, source, "row("+cells[1]+")")
		if text, ok := results[i].([]byte); ok {
			results[i] = string(text)
		}
		require.Equal(t, cells[2], fmt.Sprint(results[i]), cells[1])
	}
}
