package main

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/currency"
)

// A history tells the rates in a table from what people add to it.
type history struct {
	header []string
	roles  []role
	width  int // of a row, up to its date or its last rate
	rates  []cell
	days   map[string]int // the row of each
	whole  bool           // it has the first day
	open   *cell          // a rate that ends the latest row, with no separator after it
}

// A role is what a column holds.
type role uint8

const (
	remarks role = iota // an index, the year, notes
	dates
	rates
	nothing // it has no heading, and follows a currency
)

const cutShort = "was the file cut short?"

func isCurrency(code string) bool {
	_, err := currency.ParseISO(code)
	return err == nil
}

func newHistory(header []string, row int) (*history, error) {
	h := &history{header: header, roles: make([]role, len(header)), days: map[string]int{}}
	for i, heading := range header {
		switch first := slices.IndexFunc(header, func(s string) bool { return strings.EqualFold(s, heading) }); {
		case strings.EqualFold(heading, "Date") && first == i:
			h.roles[i], h.width = dates, i+1
		case isCurrency(heading) && first < i:
			return nil, fmt.Errorf("row %d, column %d: %s heads column %d too", row, i+1, heading, first+1)
		case isCurrency(heading):
			h.roles[i], h.width = rates, i+1
		case heading == "" && slices.Contains(h.roles, rates):
			h.roles[i] = nothing
		}
	}
	return h, nil
}

// The ways to write a day, with an optional weekday and time. Only a summary's label must not match.
var (
	day = regexp.MustCompile(strings.NewReplacer(
		"D", `\d\d?(st|nd|rd|th)?`, "Y", `(\d\d|\d{4})`, "_", `[-/.,\p{Zs}年月]+`,
		"M", `(\d\d?|(jan|feb|fév|m[aä]r|apr|avr|ma[iy]|ju[inl]|aug|aoû|sep|o[ck]t|nov|d[eé][cz])\pL*)`,
	).Replace(`(?i)^'?((mon|tue|wed|thu|fri)\pL*_)?(Y_M_D日?|D_M_Y|M_D_Y|\d{5}(\.0+)?|\d{8})\.?([T, ]+\d\d?:.*)?$`))
	firstDay = regexp.MustCompile(`(?i)^\D*(1999\D+0?1\D+0?4|19990104|36164|(0?4\D+0?1|0?1\D+0?4|0?4\W+jan|jan\pL*\W+0?4)\D+(19)?99)(\D|$)`)
)

var (
	fraction = regexp.MustCompile(`^\d+([.,' ]\d{3})*[.,]\d*[1-9]\d*$`)
	capitals = regexp.MustCompile(`[A-Z]+`)
)

func (h *history) addRow(record []string, row int) error {
	if len(record) < h.width {
		return fmt.Errorf("row %d ends after column %d, but the table goes on to column %d; %s", row, len(record), h.width, cutShort)
	}
	h.open = nil
	for i, text := range record {
		c, holds := cell{text: text, heading: "no heading", row: row, column: i + 1}, nothing
		if i < len(h.roles) {
			c.heading, holds = cmp.Or(h.header[i], c.heading), h.roles[i]
		}
		switch {
		case holds == dates && !day.MatchString(text):
			return c.fail("is no date; remove rows of totals or averages, and write dates like 2024-01-31")
		case holds == dates && h.days[text] > 0:
			return c.fail("is in row %d too", h.days[text])
		case holds == dates:
			h.days[text], h.whole = row, h.whole || firstDay.MatchString(text)
		case holds == nothing && text != "":
			return c.fail("belongs to no currency; has a decimal comma split a rate in this row?")
		case text == "" || strings.EqualFold(strings.TrimPrefix(text, "#"), "N/A"):
		case holds == rates:
			h.rates = append(h.rates, c)
		case fraction.MatchString(text) || slices.ContainsFunc(capitals.FindAllString(c.heading, -1), isCurrency):
			return c.fail("looks like a rate, but its heading is no currency code such as USD; rename or remove the column")
		}
		if holds == rates && i == len(record)-1 && !strings.HasSuffix(text, "N/A") {
			h.open = &c
		}
	}
	return nil
}

// checkEnd is told whether the last line has its line end.
func (h *history) checkEnd(ended bool) error {
	switch {
	case len(h.rates) == 0:
		return errors.New("there are no rates under headings such as USD; " + cutShort)
	case h.open != nil && !ended:
		return h.open.fail("ends the file and may lack digits; %s If not, add a line end", cutShort)
	}
	return nil
}
