// Package screen lays text out for a terminal, or for a file of 80 columns.
package screen

import (
	"io"
	"os"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/term"
)

// Terminal returns the descriptor of a stream that is a terminal.
func Terminal[Stream any](stream Stream) (fd int, ok bool) {
	f, ok := any(stream).(*os.File)
	if !ok {
		return 0, false
	}
	return int(f.Fd()), term.IsTerminal(int(f.Fd()))
}

// A Screen is what text is laid out for. Anything but a terminal has 80 columns.
type Screen struct {
	Width  int
	Colour bool
	Live   bool // a line can be drawn again
}

// Of returns the screen that w writes to.
func Of(w io.Writer) Screen {
	s := Screen{Width: 80}
	if fd, ok := Terminal(w); ok {
		if width, _, err := term.GetSize(fd); err == nil && width > 0 {
			s.Width = max(width, 40)
		}
		s.Live = os.Getenv("TERM") != "dumb"
		s.Colour = s.Live && os.Getenv("NO_COLOR") == ""
	}
	return s
}

// An Ink is the parameter of an ANSI escape sequence, or empty for plain text.
type Ink string

// The inks.
const (
	Bold    Ink = "1"
	Faint   Ink = "2"
	Red     Ink = "31"
	Green   Ink = "32"
	Yellow  Ink = "33"
	Blue    Ink = "34"
	Magenta Ink = "35"
	Cyan    Ink = "36"
)

// Paint returns text in an ink, if the screen has colour.
func (s Screen) Paint(i Ink, text string) string {
	if !s.Colour || i == "" || text == "" {
		return text
	}
	return "\x1b[" + string(i) + "m" + text + "\x1b[0m"
}

// Length returns the columns that text takes.
func Length(text string) int { return utf8.RuneCountInString(text) }

// Shorten leaves out the middle of a text that is longer than width. The end stays,
// since it has the last digits and the exponent.
func Shorten(text string, width int) string {
	runes := []rune(text)
	if len(runes) <= width {
		return text
	}
	tail := min(8, width/2)
	return string(runes[:width-tail-1]) + "…" + string(runes[len(runes)-tail:])
}

// FieldIndent is where the value of a field starts.
const FieldIndent = 13

// Field lays out a name and its value, which may have several lines.
func (s Screen) Field(name, value string) string {
	value = strings.ReplaceAll(value, "\n", "\n"+strings.Repeat(" ", FieldIndent))
	return s.Paint(Bold, name) + strings.Repeat(" ", FieldIndent-Length(name)) + value + "\n"
}

// Fold breaks the value of a field into lines: between words, and inside one that
// is too long for a line.
func (s Screen) Fold(text string) string {
	room := s.Width - FieldIndent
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

// Wrap breaks text into lines of at most 80 columns, where all but the first get
// the indent that the first is taken to have.
func Wrap(text string, indent int) string {
	var b strings.Builder
	column := indent
	for i, word := range strings.Fields(text) {
		switch {
		case i == 0:
		case column+1+len(word) > 80:
			b.WriteString("\n" + strings.Repeat(" ", indent))
			column = indent
		default:
			word = " " + word
		}
		b.WriteString(word)
		column += len(word)
	}
	return b.String()
}

// Count returns "1 bit" or "2 bits".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
