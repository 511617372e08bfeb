package bench

import (
	"encoding/binary"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"

	"github.com/cockroachdb/apd/v3"
	eric "github.com/ericlagergren/decimal"
	govalues "github.com/govalues/decimal"
	"github.com/quagmt/udecimal"
	shopspring "github.com/shopspring/decimal"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
)

func BenchmarkTelco(b *testing.B) { benchmark(b, telcoRows()) }
func TestTelco(t *testing.T)      { agree(t, telcoRows(), 1) }

// telcoCalls returns the published durations if NUMTOWER_VECTORS names them, and
// else as many seeded ones with the same mean of three minutes.
func telcoCalls() []int64 {
	calls := make([]int64, 20_000)
	if dir := os.Getenv("NUMTOWER_VECTORS"); dir != "" {
		data := must(os.ReadFile(filepath.Join(dir, "telco", "telco-bench.b")))
		must(binary.Decode(data, binary.BigEndian, calls))
		return calls
	}
	r := rand.New(rand.NewPCG(19, 0))
	for i := range calls {
		calls[i] = int64(r.ExpFloat64() * 180)
	}
	return calls
}

// tariff holds the price of a second of an even and of an odd call, and the two taxes.
type tariff[T any] struct {
	rates           [2]T
	basic, distance T
}

func newTariff[T any](parse func(string) T) tariff[T] {
	return tariff[T]{[2]T{parse("0.0013"), parse("0.00894")}, parse("0.0675"), parse("0.0341")}
}

// lastLine keeps each call's text alive.
var lastLine string

// Each biller returns its three sums side by side, as one number.
func telcoRows() []row {
	calls := telcoCalls()
	biller := func(lib string, bill func([]int64) [3]string) entry {
		var sums [3]string
		side := func() string {
			var d decimalfloat.Domain
			var all decimalfloat.Decimal
			for _, sum := range sums {
				all, _ = d.FMA(all, decimalfloat.New(1, 10), decimalfloat.MustParse(sum))
			}
			return all.String()
		}
		return entry{lib, side, func(from, to int) {
			for range to - from {
				sums = bill(calls)
			}
		}}
	}
	return []row{{"bill", 0, []entry{
		biller("numtower", billOurs), biller("govalues", billGovalues), biller("udecimal", billUdecimal),
		biller("shopspring", billShopspring), biller("apd", billAPD), biller("eric", billEric),
	}}}
}

func billOurs(calls []int64) [3]string {
	var d decimalfloat.Domain
	var sum, basic, distance decimalfloat.Decimal
	t := newTariff(decimalfloat.MustParse)
	for _, n := range calls {
		price, _ := d.Mul(t.rates[n&1], decimalfloat.New(n, 0))
		price, _ = d.Round(price, 2, flags.ToNearest)
		tax, _ := d.Mul(price, t.basic)
		tax, _ = d.Round(tax, 2, flags.ToZero)
		basic, _ = d.Add(basic, tax)
		total, _ := d.Add(price, tax)
		if n&1 == 1 {
			tax, _ = d.Mul(price, t.distance)
			tax, _ = d.Round(tax, 2, flags.ToZero)
			distance, _ = d.Add(distance, tax)
			total, _ = d.Add(total, tax)
		}
		sum, _ = d.Add(sum, total)
		lastLine = total.String()
	}
	return [3]string{sum.String(), basic.String(), distance.String()}
}

func billGovalues(calls []int64) [3]string {
	var sum, basic, distance govalues.Decimal
	t := newTariff(govalues.MustParse)
	for _, n := range calls {
		price, _ := t.rates[n&1].Mul(govalues.MustNew(n, 0))
		price = price.Round(2)
		tax, _ := price.Mul(t.basic)
		tax = tax.Trunc(2)
		basic, _ = basic.Add(tax)
		total, _ := price.Add(tax)
		if n&1 == 1 {
			tax, _ = price.Mul(t.distance)
			tax = tax.Trunc(2)
			distance, _ = distance.Add(tax)
			total, _ = total.Add(tax)
		}
		sum, _ = sum.Add(total)
		lastLine = total.String()
	}
	return [3]string{sum.String(), basic.String(), distance.String()}
}

func billUdecimal(calls []int64) [3]string {
	var sum, basic, distance udecimal.Decimal
	t := newTariff(udecimal.MustParse)
	for _, n := range calls {
		price := t.rates[n&1].Mul64(uint64(n)).RoundBank(2)
		tax := price.Mul(t.basic).Trunc(2)
		basic = basic.Add(tax)
		total := price.Add(tax)
		if n&1 == 1 {
			tax = price.Mul(t.distance).Trunc(2)
			distance, total = distance.Add(tax), total.Add(tax)
		}
		sum = sum.Add(total)
		lastLine = total.StringFixed(2)
	}
	return [3]string{sum.String(), basic.String(), distance.String()}
}

func billShopspring(calls []int64) [3]string {
	var sum, basic, distance shopspring.Decimal
	t := newTariff(shopspring.RequireFromString)
	for _, n := range calls {
		price := t.rates[n&1].Mul(shopspring.NewFromInt(n)).RoundBank(2)
		tax := price.Mul(t.basic).Truncate(2)
		basic = basic.Add(tax)
		total := price.Add(tax)
		if n&1 == 1 {
			tax = price.Mul(t.distance).Truncate(2)
			distance, total = distance.Add(tax), total.Add(tax)
		}
		sum = sum.Add(total)
		lastLine = total.StringFixed(2)
	}
	return [3]string{sum.String(), basic.String(), distance.String()}
}

func billAPD(calls []int64) [3]string {
	var sum, basic, distance, price, tax, total apd.Decimal
	t, even, down := newTariff(parseAPD), apdContext(34), apdContext(34)
	down.Rounding = apd.RoundDown
	addTax := func(rate, sum *apd.Decimal) {
		_, _ = even.Mul(&tax, &price, rate)
		_, _ = down.Quantize(&tax, &tax, -2)
		_, _ = even.Add(sum, sum, &tax)
		_, _ = even.Add(&total, &total, &tax)
	}
	for _, n := range calls {
		_, _ = even.Mul(&price, t.rates[n&1], price.SetInt64(n))
		_, _ = even.Quantize(&price, &price, -2)
		total.Set(&price)
		if addTax(t.basic, &basic); n&1 == 1 {
			addTax(t.distance, &distance)
		}
		_, _ = even.Add(&sum, &sum, &total)
		lastLine = total.String()
	}
	return [3]string{sum.String(), basic.String(), distance.String()}
}

func billEric(calls []int64) [3]string {
	var sum, basic, distance, price, tax, total eric.Big
	t, even, down := newTariff(parseEric), ericContext(34), ericContext(34)
	down.RoundingMode = eric.ToZero
	addTax := func(rate, sum *eric.Big) {
		down.Quantize(even.Mul(&tax, &price, rate), 2)
		even.Add(sum, sum, &tax)
		even.Add(&total, &total, &tax)
	}
	for _, n := range calls {
		even.Quantize(even.Mul(&price, t.rates[n&1], price.SetMantScale(n, 0)), 2)
		total.Copy(&price)
		if addTax(t.basic, &basic); n&1 == 1 {
			addTax(t.distance, &distance)
		}
		even.Add(&sum, &sum, &total)
		lastLine = total.String()
	}
	return [3]string{sum.String(), basic.String(), distance.String()}
}
