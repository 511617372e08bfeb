// Ledger prices invoices by a rule, stores them in a database, reads them back,
// and reconciles its totals with the database's own.
//
//	go run .                                  # embedded SQLite, in memory
//	go run . postgres://user@localhost/name   # PostgreSQL
//
// It uses a temporary table, so it leaves nothing behind.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/numtower/numtower/amount"
	"github.com/numtower/numtower/decimal"
)

func main() {
	rule := flag.String("rule", defaultRule, "the net amount of a line, from Price and Qty")
	flag.Usage = func() {
		fmt.Fprintln(os.Stderr, "usage: ledger [-rule EXPR] [POSTGRES_URL]")
		flag.PrintDefaults()
	}
	if flag.Parse(); flag.NArg() > 1 {
		flag.Usage()
		os.Exit(2)
	}
	if err := run(flag.Arg(0), *rule, os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, "ledger:", err)
		os.Exit(1)
	}
}

func run(url, rule string, out io.Writer) error {
	priced, err := price(rule, orders())
	if err != nil {
		return err
	}
	s, err := openStore(url)
	if err != nil {
		return err
	}
	defer s.db.Close()
	if err := s.save(priced); err != nil {
		return err
	}
	loaded, err := s.load()
	if err != nil {
		return err
	}
	if !slices.EqualFunc(priced, loaded, line.equal) {
		return errors.New("the lines that were read differ from those that were stored")
	}
	return reconcile(s, loaded, out)
}

// reconcile prints each invoice's total, as added here and as added by the database.
func reconcile(s store, lines []line, out io.Writer) error {
	var invoices []string
	amounts := map[string][]decimal.Decimal{}
	for _, l := range lines {
		if amounts[l.invoice] == nil {
			invoices = append(invoices, l.invoice)
		}
		amounts[l.invoice] = append(amounts[l.invoice], l.net, l.tax)
	}
	accounting := amount.Convention{Group: ',', Negative: amount.Parentheses}
	for _, invoice := range invoices {
		ours := decimal.Sum(decimal.Zero, amounts[invoice]...)
		theirs, err := s.total(invoice)
		if err != nil {
			return err
		}
		if !ours.Equal(theirs) {
			return fmt.Errorf("invoice %s comes to %v, but the database says %v", invoice, ours, theirs)
		}
		text, err := accounting.Text(ours.DecimalFloat())
		if err != nil {
			return err
		}
		fmt.Fprintf(out, "%s %26s\n", invoice, text)
	}
	_, err := fmt.Fprintf(out, "%d invoices agree with %s\n", len(invoices), s.name)
	return err
}
