package main

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/numtower/numtower/syntax"
)

// A cell is the text of one rate, and where a spreadsheet shows it.
type cell struct {
	text, heading string
	row, column   int
}

func (c cell) fail(format string, args ...any) error {
	return fmt.Errorf("row %d, column %d (%s): %.40q %w", c.row, c.column, c.heading, c.text, fmt.Errorf(format, args...))
}

// withoutPosition drops the place within a cell, which would read as a second column.
func withoutPosition(err error) error {
	if bad := new(syntax.Error); errors.As(err, &bad) {
		return errors.New(bad.Message)
	}
	return err
}

// decode returns data as UTF-8 with Unix line ends.
func decode(data []byte) (string, error) {
	fallback := transform.Transformer(transform.Nop)
	if at := bytes.IndexByte(data[:min(len(data), 2)], 0); at >= 0 { // UTF-16 without its mark
		fallback = unicode.UTF16(at == 1, unicode.IgnoreBOM).NewDecoder()
	}
	data, _, err := transform.Bytes(unicode.BOMOverride(fallback), data)
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(data)), err
}

// headerStart finds the row with the heading Date, and a separator in it. Titles may stand above it.
var headerStart = regexp.MustCompile(`(?im)^(?:[ "]*date[ "]*([,;|\t])|.*([,;|\t])[ "]*date[ "]*(?:$|[,;|\t]))`)

// readTable returns the rates of a file, and what separates its cells.
func readTable(data []byte) (h *history, separator rune, err error) {
	text, err := decode(data)
	if err != nil {
		return nil, 0, err
	}
	at := headerStart.FindStringSubmatchIndex(text)
	if at == nil {
		return nil, 0, errors.New("no row has the heading Date, as in Date,USD,JPY; is this the ECB's history, saved as CSV?")
	}
	// Blank lines stand in for the titles, so that rows keep their numbers.
	table := csv.NewReader(strings.NewReader(strings.Repeat("\n", strings.Count(text[:at[0]], "\n")) + text[at[0]:]))
	table.Comma, table.FieldsPerRecord = rune(text[max(at[2], at[4])]), -1
	table.TrimLeadingSpace = table.Comma != '\t'

	for {
		record, err := table.Read()
		if err != nil && !errors.Is(err, io.EOF) {
			return nil, 0, fmt.Errorf("%w; %s", err, cutShort)
		} else if err != nil {
			return h, table.Comma, h.checkEnd(strings.HasSuffix(strings.TrimRight(text, " \t\x1a"), "\n"))
		}
		for i := range record {
			record[i] = strings.TrimSpace(record[i])
		}
		switch row, _ := table.FieldPos(0); {
		case h == nil:
			h, err = newHistory(record, row)
		case filled(record) > 0 && !slices.Equal(record[:filled(record)], h.header[:filled(h.header)]):
			err = h.addRow(record, row)
		}
		if err != nil {
			return nil, 0, err
		}
	}
}

// filled returns the length of a record without the empty cells at its end.
func filled(record []string) int {
	n := len(record)
	for n > 0 && record[n-1] == "" {
		n--
	}
	return n
}
