// Package input reads what people type or save: lines of text, and expressions.
package input

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// maxLine is the length in bytes of the longest line that is read.
const maxLine = 16 << 20

// EachLine calls f with each line of a text file as UTF-8, and its number. It reads
// no further ahead than it must, so that a person or a program can converse with it.
func EachLine(r io.Reader, f func(number int, line string) error) error {
	lines := bufio.NewScanner(decoded(r))
	lines.Buffer(nil, maxLine)
	lines.Split(splitLines())
	number := 1
	for ; lines.Scan(); number++ {
		// Old editors end a file with Ctrl-Z.
		line := strings.TrimSuffix(strings.TrimPrefix(lines.Text(), "\ufeff"), "\x1a")
		if err := f(number, mendLegacyBytes(line)); err != nil {
			return err
		}
	}
	if errors.Is(lines.Err(), bufio.ErrTooLong) {
		return fmt.Errorf("line %d is longer than %d MiB", number, maxLine>>20)
	}
	return lines.Err()
}

// decoded turns UTF-16 and UTF-32 into UTF-8. It knows them by a byte-order mark, or
// by the zero byte beside a first character that is ASCII.
func decoded(r io.Reader) io.Reader {
	b := bufio.NewReader(r)
	start, err := b.Peek(2)
	switch {
	case errors.Is(err, io.EOF): // a terminal would wait if it were read again
		return bytes.NewReader(start)
	case err != nil:
		return b // which meets the error again
	case string(start) == "\x00\x00":
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM).NewDecoder().Reader(b)
	case string(start) == "\xfe\xff" || start[0] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder().Reader(b)
	case string(start) != "\xff\xfe" && start[1] != 0:
		return b
	}
	if start, _ = b.Peek(4); bytes.HasSuffix(start, []byte{0, 0}) {
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM).NewDecoder().Reader(b)
	}
	return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewDecoder().Reader(b)
}

// splitLines splits at LF, CR LF and CR. It gives a line as soon as it sees the CR.
func splitLines() bufio.SplitFunc {
	afterCR, searched := false, 0
	return func(data []byte, atEOF bool) (int, []byte, error) {
		start := 0
		if afterCR && len(data) > 0 && data[0] == '\n' {
			start = 1
		}
		from := max(start, searched)
		if n := bytes.IndexAny(data[from:], "\r\n"); n >= 0 {
			afterCR, searched = data[from+n] == '\r', 0
			return from + n + 1, data[start : from+n], nil
		}
		if atEOF && len(data) > start {
			return len(data), data[start:], bufio.ErrFinalToken
		}
		searched = len(data)
		return 0, nil, nil
	}
}

// mendLegacyBytes reads bytes that are not UTF-8 as Windows-1252, so that a no-break
// space is a blank and a currency sign gets its message. No value can depend on the
// guess but that of a character code, so a byte after 0' stays, and is an error.
func mendLegacyBytes(line string) string {
	if utf8.ValidString(line) {
		return line
	}
	var b strings.Builder
	for i, r := range line {
		switch {
		case r != utf8.RuneError || strings.HasPrefix(line[i:], "\ufffd"):
			b.WriteRune(r)
		case strings.HasSuffix(line[:i], "0'"):
			b.WriteByte(line[i])
		default:
			b.WriteRune(charmap.Windows1252.DecodeByte(line[i]))
		}
	}
	return b.String()
}
