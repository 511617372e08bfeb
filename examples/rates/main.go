// Rates reads the European Central Bank's history of euro reference rates and
// prints how many rates it holds, their exact sum, and the sum of what 1000.00 of
// each currency was worth in euros on each day, rounded to cents.
//
//	go run ./examples/rates eurofxref-hist.csv
//
// The file may have been saved by a spreadsheet: in UTF-16, with semicolons or
// tabs, with decimal commas, with blank rows, or with columns such as an index or
// the year. Whatever could change the totals is an error that names its cell: a row
// of averages, a day or a currency that comes twice, a download that was cut short.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"strings"

	"github.com/numtower/numtower/amount"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
)

func main() {
	if err := run(os.Args[1:], os.Stdout, os.Stderr); err != nil {
		fmt.Fprintln(os.Stderr, "rates:", err)
		os.Exit(1)
	}
}

func run(args []string, out, notes io.Writer) error {
	if len(args) != 1 || strings.HasPrefix(args[0], "-") {
		return errors.New("usage: rates FILE, where FILE is the ECB's eurofxref-hist.csv")
	}
	data, err := os.ReadFile(args[0])
	if err != nil {
		return err
	}
	if err := report(data, out, notes); err != nil {
		return fmt.Errorf("%s: %w", args[0], err)
	}
	return nil
}

func report(data []byte, out, notes io.Writer) error {
	h, separator, err := readTable(data)
	if err != nil {
		return err
	}
	cells := h.rates
	convention, err := conventionOf(cells, separator)
	if err != nil {
		return err
	}
	thousand := decimalfloat.MustParse("1000.00")
	sum, euros := decimalfloat.Decimal{}.Chain(), decimalfloat.Decimal{}.Chain()
	for _, c := range cells {
		rate, err := parseRate(convention, c.text)
		if err != nil {
			return c.fail("is no rate: %w", withoutPosition(err))
		}
		if rate.Sign() <= 0 {
			return c.fail("is no rate: it must be above zero")
		}
		worth, err := thousand.Chain().Quo(rate).Round(2, flags.ToNearest).Result()
		if err != nil {
			return c.fail("is no rate: %w", err)
		}
		sum, euros = sum.Add(rate), euros.Add(worth)
	}
	total, err := sum.Result()
	totalEuros, errEuros := euros.Result()
	if err := errors.Join(err, errEuros); err != nil {
		return err
	}
	if !h.whole { // nothing else shows a cut between two rows
		fmt.Fprintln(notes, "rates: the history begins on 1999-01-04, and this file lacks that day; if it is no excerpt, it was cut short")
	}
	_, err = fmt.Fprintf(out, "rates              %d\nsum of rates       %f\nsum of 1000/rate   %f\n", len(cells), total, totalEuros)
	return err
}

// scientific matches a spreadsheet's 1.17E+00.
var scientific = regexp.MustCompile(`^\d([.,]\d+)?[eE][-+]\d\d$`)

func parseRate(convention amount.Convention, text string) (decimalfloat.Decimal, error) {
	rate, err := convention.Parse(text)
	if err != nil && scientific.MatchString(text) {
		return decimalfloat.Parse(strings.Replace(text, ",", ".", 1))
	}
	return rate, err
}

// conventionOf returns the convention under which most cells can be read. Cells
// like 1.234 fit two, so where no other cell decides, it asks and does not guess.
// A file with commas between its cells is taken to be the ECB's own.
func conventionOf(cells []cell, separator rune) (amount.Convention, error) {
	candidates := []amount.Convention{
		{Point: '.', Group: ','}, {Point: ',', Group: '.'}, {Point: ',', Group: ' '}, {Point: '.', Group: ' '}, {Point: '.', Group: '\''},
	}
	best, fewest := candidates[0], len(cells)+1
	for _, candidate := range candidates {
		bad := 0
		for i := 0; i < len(cells) && bad <= fewest; i++ {
			if _, err := parseRate(candidate, cells[i].text); err != nil {
				bad++
			}
		}
		if bad < fewest {
			best, fewest = candidate, bad
		} else if bad == 0 && candidate.Point != best.Point {
			for _, c := range cells {
				ours, _ := parseRate(best, c.text)
				other, _ := parseRate(candidate, c.text)
				if !ours.Equal(other) && (separator != ',' || strings.Contains(c.text, ",")) {
					return best, c.fail("has either three places or a thousands separator, and no other rate shows which; save the rates with four places")
				}
			}
		}
	}
	return best, nil
}
