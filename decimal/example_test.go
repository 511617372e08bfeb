package decimal_test

import (
	"encoding/json"
	"fmt"

	"github.com/numtower/numtower/decimal"
	"github.com/numtower/numtower/flags"
)

// The monthly payment on a loan of 250,000 at 4.5% over 30 years.
func Example() {
	one, rate := decimal.NewFromInt(1), decimal.RequireFromString("0.045").Div(decimal.NewFromInt(12))
	factor := one.Add(rate).Pow(decimal.NewFromInt(360))
	fmt.Println(decimal.NewFromInt(250_000).Mul(rate).Mul(factor).Div(factor.Sub(one)).StringFixed(2))
	// Output: 1266.71
}

func ExampleDecimal_Allocate() {
	one := decimal.NewFromInt(1)
	fmt.Println(decimal.NewFromInt(100).Allocate(2, one, one, one))
	// Output: [33.34 33.33 33.33] <nil>
}

func ExampleDecimal_QuoRound() {
	fmt.Println(decimal.NewFromInt(100).QuoRound(decimal.NewFromInt(3), 2, flags.ToPositive))
	fmt.Println(decimal.NewFromInt(100).QuoRound(decimal.Zero, 2, flags.ToPositive))
	// Output:
	// 33.34 <nil>
	// 0 decimal division by 0
}

func ExampleDecimal_UnmarshalJSON() {
	var payment struct{ Amount decimal.Decimal }
	fmt.Println(json.Unmarshal([]byte(`{"Amount": 19.90}`), &payment), payment.Amount.StringFixed(2))
	fmt.Println(json.Unmarshal([]byte(`{"Amount": "nan"}`), &payment))
	// Output:
	// <nil> 19.90
	// decimal: cannot read "nan": an infinity or a NaN is no decimal
}
