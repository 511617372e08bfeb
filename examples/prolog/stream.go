package main

import (
	"bufio"
	"encoding/binary"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

// The encodings. Each has other names too.
const (
	encodingUTF8    atom = "utf8"
	encodingUTF16BE atom = "utf16be"
	encodingUTF16LE atom = "utf16le"
	encodingLatin1  atom = "iso_latin_1"
)

// encodingNamed takes SWI-Prolog's names and IANA's, and returns "" for any other.
func encodingNamed(name atom) atom {
	switch strings.NewReplacer("-", "", "_", "").Replace(strings.ToLower(string(name))) {
	case "utf8":
		return encodingUTF8
	case "utf16", "utf16be", "unicodebe":
		return encodingUTF16BE
	case "utf16le", "unicodele":
		return encodingUTF16LE
	case "isolatin1", "latin1", "iso88591":
		return encodingLatin1
	}
	return ""
}

// A stream is a source or a sink of text. A binary one is Latin-1 text, whose codes are its bytes.
type stream struct {
	machine   *machine
	id        int
	mode      atom // read, write or append
	file      atom
	aliases   []atom
	closer    io.Closer // nil for the standard streams
	encoding  atom      // as the program named it
	codec     atom      // as encodingNamed does
	bom       bool
	binary    bool
	eofAction atom

	out     *bufio.Writer
	midLine bool

	in    *bufio.Reader
	text  string // the rest of the current line, in UTF-8 unless the source is faulty
	line  int
	ended bool // the source has reported its end
	past  bool // and so has a predicate
}

func (m *machine) newStream(mode atom, closer io.Closer) *stream {
	return &stream{machine: m, mode: mode, closer: closer, encoding: encodingUTF8, codec: encodingUTF8, eofAction: "error"}
}

func (s *stream) readFrom(r io.Reader) { s.in = bufio.NewReader(r) }

func (s *stream) term() term { return apply("$stream", fromInt(s.id)) }

// position is the context of an error in the stream's text.
func (s *stream) position(line int) term {
	if s.file == "" {
		return s.machine.fresh()
	}
	return apply("position", s.file, fromInt(line))
}

// setEncoding also applies to the rest of a line that was taken for UTF-8.
func (s *stream) setEncoding(name atom) {
	codec := encodingNamed(name)
	if codec == "" {
		panic(domainError("encoding", name))
	}
	if s.codec == encodingUTF8 && codec == encodingLatin1 {
		var text []rune
		for _, b := range []byte(s.text) {
			text = append(text, rune(b))
		}
		s.text = string(text)
	}
	s.encoding, s.codec = name, codec
}

// detect sets the encoding in which the source starts with prefix, if any, and returns its size there.
func (s *stream) detect(prefix string) (size int) {
	for _, codec := range []atom{encodingUTF8, encodingUTF16BE, encodingUTF16LE} {
		want := encode(prefix, codec)
		if start, _ := s.in.Peek(len(want)); string(start) == want {
			if codec != s.codec {
				s.setEncoding(codec)
			}
			return len(want)
		}
	}
	return 0
}

// pending returns the unread part of the current line, which is empty only at the end of the source.
// Reading no further than a line lets a terminal be a source.
func (s *stream) pending() string {
	if s.text != "" || s.ended {
		return s.text
	}
	if s.id == userInput {
		s.machine.streams[userOutput].flush()
	}
	var line []byte
	for !s.ended && (len(line) == 0 || line[len(line)-1] != '\n') {
		if cap(line)-len(line) < utf8.UTFMax {
			s.machine.spend(3 * int64(len(line)))
			line = slices.Grow(line, len(line)+cellSize)
		}
		var err error
		if line, err = s.decode(line); err != nil {
			if s.ended = true; !errors.Is(err, io.EOF) {
				panic(systemError(err))
			}
		}
	}
	if s.text = string(line); s.text != "" {
		s.line++
	}
	return s.text
}

// decode appends the next character to line; a byte that is not UTF-8 if the source is faulty.
func (s *stream) decode(line []byte) ([]byte, error) {
	b, err := s.in.ReadByte()
	switch {
	case err != nil:
		return line, err
	case s.codec == encodingUTF8:
		return append(line, b), nil
	case s.codec == encodingLatin1:
		return utf8.AppendRune(line, rune(b)), nil
	}
	const faulty = 0xFF
	second, err := s.in.ReadByte()
	if err != nil {
		return append(line, faulty), err
	}
	order := byteOrder(s.codec)
	r := rune(order.Uint16([]byte{b, second}))
	if utf16.IsSurrogate(r) {
		low, _ := s.in.Peek(2)
		if len(low) < 2 {
			return append(line, faulty), nil
		}
		if r = utf16.DecodeRune(r, rune(order.Uint16(low))); r == unicode.ReplacementChar {
			return append(line, faulty), nil
		}
		_, err = s.in.Discard(2)
	}
	return utf8.AppendRune(line, r), err
}

func byteOrder(codec atom) binary.ByteOrder {
	if codec == encodingUTF16LE {
		return binary.LittleEndian
	}
	return binary.BigEndian
}

// take consumes n bytes of what pending returned.
func (s *stream) take(n int) string {
	taken := s.text[:n]
	s.text = s.text[n:]
	return taken
}

// takeWhile stops at the end of the line at the latest.
func (s *stream) takeWhile(accept func(rune) bool) string {
	text := s.pending()
	return s.take(len(text) - len(strings.TrimLeftFunc(text, accept)))
}

func encode(text string, codec atom) string {
	var bytes []byte
	switch codec {
	case encodingUTF8:
		return text
	case encodingLatin1:
		for _, r := range text {
			if r > unicode.MaxLatin1 {
				panic(representationError("character"))
			}
			bytes = append(bytes, byte(r))
		}
	default:
		for _, unit := range utf16.Encode([]rune(text)) {
			bytes = append(bytes, 0, 0)
			byteOrder(codec).PutUint16(bytes[len(bytes)-2:], unit)
		}
	}
	return string(bytes)
}

func (s *stream) write(text string) {
	if s.id == userError {
		s.machine.streams[userOutput].flush()
	}
	if _, err := s.out.WriteString(encode(text, s.codec)); err != nil {
		panic(systemError(err))
	}
	if text != "" {
		s.midLine = !strings.HasSuffix(text, "\n")
	}
	if s.id == userError || s.id == userOutput && strings.Contains(text, "\n") {
		s.flush()
	}
}

func (s *stream) flush() {
	if err := s.out.Flush(); err != nil {
		panic(systemError(err))
	}
}

// skipLine stops before the end of the line, which may be a bare CR.
func (s *stream) skipLine() { s.takeWhile(func(r rune) bool { return r != '\n' && r != '\r' }) }
