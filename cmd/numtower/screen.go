package main

import (
	"io"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/term"
)

// terminal returns the descriptor of a stream that is a terminal.
func terminal[Stream any](stream Stream) (fd int, ok bool) {
	f, ok := any(stream).(*os.File)
	if !ok {
		return 0, false
	}
	return int(f.Fd()), term.IsTerminal(int(f.Fd()))
}

// A screen is what text is laid out for. Anything but a terminal has 80 columns.
type screen struct {
	width  int
	colour bool
	live   bool // a line can be drawn again
}

func screenOf(w io.Writer) screen {
	s := screen{width: 80}
	if fd, ok := terminal(w); ok {
		if width, _, err := term.GetSize(fd); err == nil && width > 0 {
			s.width = max(width, 40)
		}
		s.live = os.Getenv("TERM") != "dumb"
		s.colour = s.live && os.Getenv("NO_COLOR") == ""
	}
	return s
}

// An ink is the parameter of an ANSI escape sequence, or empty for plain text.
type ink string

const (
	bold    ink = "1"
	faint   ink = "2"
	red     ink = "31"
	green   ink = "32"
	yellow  ink = "33"
	blue    ink = "34"
	magenta ink = "35"
	cyan    ink = "36"
)

func (s screen) paint(i ink, text string) string {
	if !s.colour || i == "" || text == "" {
		return text
	}
	return "\x1b[" + string(i) + "m" + text + "\x1b[0m"
}

func length(text string) int { return utf8.RuneCountInString(text) }

// shorten leaves out the middle of a text that is longer than width. The end stays,
// since it has the last digits and the exponent.
func shorten(text string, width int) string {
	runes := []rune(text)
	if len(runes) <= width {
		return text
	}
	tail := min(8, width/2)
	return string(runes[:width-tail-1]) + "…" + string(runes[len(runes)-tail:])
}

// A cell is an entry of a table. The last of a row may run on over the columns after it.
type cell struct {
	text string
	ink  ink
}

// A column heads a table.
type column struct {
	title   string
	right   bool // aligned to the right
	elastic bool // shortened if the table is too wide
}

const gutter = 2

func (s screen) table(columns []column, rows [][]cell) string {
	head, widths := make([]cell, len(columns)), make([]int, len(columns))
	for i, c := range columns {
		head[i] = cell{c.title, bold}
	}
	rows = append([][]cell{head}, rows...)
	spare := s.width + gutter
	for i := range columns {
		for _, row := range rows {
			if i < len(row)-1 || len(row) == len(columns) {
				widths[i] = max(widths[i], length(row[i].text))
			}
		}
		spare -= widths[i] + gutter
	}
	for i, c := range columns {
		if c.elastic && spare < 0 {
			widths[i] = max(widths[i]+spare, min(widths[i], 16))
		}
	}

	var b strings.Builder
	for _, row := range rows {
		line := ""
		for i, c := range row {
			if i < len(row)-1 || len(row) == len(columns) {
				c.text = shorten(c.text, widths[i])
			}
			padding := strings.Repeat(" ", max(0, widths[i]-length(c.text)))
			if columns[i].right {
				line += padding
				padding = ""
			}
			line += s.paint(c.ink, c.text) + padding + strings.Repeat(" ", gutter)
		}
		b.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	return b.String()
}

// fieldIndent is where the value of a field starts.
const fieldIndent = 13

// field lays out a name and its value, which may have several lines.
func (s screen) field(name, value string) string {
	value = strings.ReplaceAll(value, "\n", "\n"+strings.Repeat(" ", fieldIndent))
	return s.paint(bold, name) + strings.Repeat(" ", fieldIndent-length(name)) + value + "\n"
}

// fold breaks the value of a field into lines: between words, and inside one that
// is too long for a line.
func (s screen) fold(text string) string {
	room := s.width - fieldIndent
	var lines []string
	for len(text) > room {
		cut := strings.LastIndexByte(text[:room+1], ' ')
		if cut <= 0 {
			cut = room
		}
		lines, text = append(lines, text[:cut]), strings.TrimPrefix(text[cut:], " ")
	}
	return strings.Join(append(lines, text), "\n")
}
