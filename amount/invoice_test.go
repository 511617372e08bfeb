package amount_test

import (
	"fmt"

	"github.com/numtower/numtower/amount"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
)

// An invoice from German prices: the lines, the tax on their sum, and three instalments.
func Example_invoice() {
	german := amount.Convention{Point: ',', Group: '.'}
	var lines []decimalfloat.Decimal
	for _, item := range []struct {
		price    string
		quantity int64
	}{{"1.019,99", 3}, {"0,125", 41}} {
		price, _ := german.Parse(item.price)
		line, _ := price.Chain().Mul(decimalfloat.FromInt64(item.quantity)).Round(2, flags.ToNearestTiesAway).Result()
		lines = append(lines, line)
	}
	net, _ := decimalfloat.Sum(lines...)
	gross, _ := net.Chain().Mul(decimalfloat.MustParse("0.19")).Round(2, flags.ToNearestTiesAway).Add(net).Result()
	one := decimalfloat.FromInt64(1)
	instalments, _ := gross.Allocate(2, one, one, one)

	due, _ := german.Text(gross)
	fmt.Println(lines, net, due, instalments)
	// Output: [3059.97 5.13] 3065.10 3.647,47 [1215.83 1215.82 1215.82]
}
