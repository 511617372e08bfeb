package main

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

func TestWritingEncodings(t *testing.T) {
	path := atom(filepath.Join(t.TempDir(), "out"))
	s := newRig(t)
	for _, c := range []struct{ mode, options, text, bytes, bom string }{
		{"write", "", "é", "\xc3\xa9", "false"},
		{"write", "bom(true)", "é", "\xef\xbb\xbf\xc3\xa9", "true"},
		{"append", "bom(true)", "a", "\xef\xbb\xbf\xc3\xa9a", "false"},
		{"write", "encoding('UTF-16BE'), bom(true)", "é😀", "\xfe\xff\x00\xe9\xd8\x3d\xde\x00", "true"},
		{"write", "encoding(utf16le)", "é😀", "\xe9\x00\x3d\xd8\x00\xde", "false"},
		{"write", "encoding('ISO-8859-1'), bom(true)", "é", "\xe9", "false"},
	} {
		got := s.ask(fmt.Sprintf("open(%s, %s, _S, [%s]), write(_S, '%s'), stream_property(_S, bom(B)), close(_S)",
			s.show(path), c.mode, c.options, c.text))
		assert.Equal(t, "B = "+c.bom, got.Value, c.options)
		written, err := os.ReadFile(string(path))
		require.NoError(t, err)
		assert.Equal(t, c.bytes, string(written), c.options)
	}
	got := s.ask("open(" + s.show(path) + ", write, S, [encoding(iso_latin_1)]), call_cleanup(write(S, €), close(S))")
	assert.Equal(t, "representation_error(character)", got.Error)
}

func TestReadingEncodings(t *testing.T) {
	dir, s := t.TempDir(), newRig(t)
	for _, c := range []struct{ bytes, options, want string }{
		{"", "", "C = -1, B = false, E = utf8"},
		{"\xc3\xa9", "", "C = 233, B = false, E = utf8"},
		{"\xc3\xa9", "encoding('UTF-8')", "C = 233, B = false, E = 'UTF-8'"},
		{"\xe9", "encoding(iso_latin_1)", "C = 233, B = false, E = iso_latin_1"},
		{"\xef\xbb\xbf\xc3\xa9", "encoding(iso_latin_1)", "C = 233, B = true, E = utf8"},
		{"\xef\xbb\xbf\xc3\xa9", "bom(false)", "C = 65279, B = false, E = utf8"},
		{"\xfe\xff\xd8\x3d\xde\x00", "bom(true), encoding(utf8)", "C = 128512, B = true, E = utf16be"},
		{"\xff\xfe\xe9\x00", "", "C = 233, B = true, E = utf16le"},
		{"\xe9\x00", "encoding(utf16le)", "C = 233, B = false, E = utf16le"},
		{"\xe9", "", "representation_error(character)"},
		{"\xfe\xff\xd8\x3d\x00\x41", "", "representation_error(character)"},
		{"\xfe\xff\x00", "", "representation_error(character)"},
		{"\xe9", "type(binary)", "permission_error(input,binary_stream,in)"},
	} {
		got := s.ask(fmt.Sprintf(`open(%s, read, _S, [alias(in)|[%s]]),
			call_cleanup((get_code(in, C), stream_property(_S, bom(B)), stream_property(_S, encoding(E))), close(in))`,
			s.show(atom(writeFile(t, dir, "in", c.bytes))), c.options))
		assert.Equal(t, c.want, got.Value+got.Error, "%q %s", c.bytes, c.options)
	}
}

func TestBinaryStreams(t *testing.T) {
	s := newRig(t)
	path := s.show(atom(filepath.Join(t.TempDir(), "bytes")))
	got := s.ask(fmt.Sprintf(`open(%s, write, _W, [type(binary)]), put_byte(_W, 255), put_byte(_W, 254), close(_W),
		open(%[1]s, read, _R, [type(binary), eof_action(eof_code)]), peek_byte(_R, P),
		length(L, 4), maplist(get_byte(_R), L), close(_R)`, path))
	assert.Equal(t, "P = 255, L = [255,254,-1,-1]", got.Value)
}

func TestConsultingEncodings(t *testing.T) {
	const program = "p('café'). % one\r\np('a\\\r\nb'). % two\rp(€).\r\n"
	for name, c := range map[string]struct {
		encoding  encoding.Encoding
		directive string
	}{
		"UTF-8":                 {unicode.UTF8, ":- encoding('UTF-8').\n"},
		"UTF-8 with a mark":     {unicode.UTF8BOM, ""},
		"a mark wins":           {unicode.UTF8BOM, ":- encoding(iso_latin_1).\n"},
		"UTF-16LE with a mark":  {unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), ":- encoding('UTF-16').\n"},
		"UTF-16BE with a mark":  {unicode.UTF16(unicode.BigEndian, unicode.UseBOM), ""},
		"UTF-16LE by directive": {unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), ":- encoding(utf16le).\n"},
		"UTF-16BE by directive": {unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), ":- encoding('UTF-16').\n"},
	} {
		text, err := c.encoding.NewEncoder().String(c.directive + program)
		require.NoError(t, err)
		got := prolog("", "-g", "forall(p(X), write(X))", writeFile(t, t.TempDir(), "p.pl", text))
		assert.Equal(t, outcome{0, "caféab€", ""}, got, name)
	}

	text, err := charmap.ISO8859_1.NewEncoder().String(":- encoding(iso_latin_1). :- write(é).\n:- write(ü).")
	require.NoError(t, err)
	assert.Equal(t, outcome{0, "éü\n", ""}, prolog("", writeFile(t, t.TempDir(), "p.pl", text)))
	assert.Contains(t, prolog("", writeFile(t, t.TempDir(), "p.pl", ":- encoding(klingon).")).stderr, "domain_error(encoding,klingon)")
}
