package main

import (
	"fmt"

	"github.com/numtower/numtower/decimal"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// defaultRule takes 5% off a line of ten or more that comes to over 500.
const defaultRule = "(Qty >= 10, Price * Qty > 500 -> round_to(Price * Qty * 0.95, 2) ; Price * Qty)"

var taxRate = decimal.RequireFromString("0.19")

// A line is one item of an invoice.
type line struct {
	invoice  string
	price    decimal.Decimal
	quantity int64
	net, tax decimal.Decimal // both have two places
}

func (l line) equal(m line) bool {
	return l.invoice == m.invoice && l.quantity == m.quantity &&
		l.price.Equal(m.price) && l.net.Equal(m.net) && l.tax.Equal(m.tax)
}

// orders returns lines that have yet to be priced. The last has more digits than a float64.
func orders() []line {
	order := func(invoice, price string, quantity int64) line {
		return line{invoice: invoice, price: decimal.RequireFromString(price), quantity: quantity}
	}
	return []line{
		order("A-1", "19.99", 3), order("A-1", "0.10", 7), order("A-2", "54.90", 12), order("A-2", "0.0125", 1002),
		order("A-3", "19.99", -1), order("A-4", "1234567890123456.78", 1),
	}
}

// price returns the lines with their net amounts and taxes.
func price(ruleText string, orders []line) ([]line, error) {
	ctx, err := number.NewContext(flags.Finance())
	if err != nil {
		return nil, err
	}
	rule, err := eval.Compile(ctx, ruleText, "Price", "Qty")
	if err != nil {
		return nil, fmt.Errorf("the rule: %w", err)
	}
	priced := make([]line, len(orders))
	for i, l := range orders {
		if priced[i], err = l.priced(ctx, rule); err != nil {
			return nil, fmt.Errorf("invoice %s, %d at %v: %w", l.invoice, l.quantity, l.price, err)
		}
	}
	return priced, nil
}

func (l line) priced(ctx *number.Context, rule *eval.Rule) (line, error) {
	net, err := rule.Eval(number.FromDecimal(l.price.DecimalFloat()), number.FromInt64(l.quantity))
	if err != nil {
		return l, err
	}
	if net, err = ctx.RoundTo(net, number.FromInt64(2)); err != nil {
		return l, err
	}
	rounded, _ := net.Decimal() // RoundTo gives a decimal, whatever the rule gave
	l.net, err = decimal.NewFromDecimalFloat(rounded)
	l.tax = l.net.Mul(taxRate).Round(2)
	return l, err
}
