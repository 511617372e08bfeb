package stored_test

import (
	"bytes"
	"database/sql"
	"database/sql/driver"
	"encoding"
	"encoding/gob"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"math/big"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/testing/allocs"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/rational"
)

// A storable is a pointer to one of the stored types.
type storable interface {
	encoding.TextMarshaler
	encoding.TextUnmarshaler
	encoding.BinaryMarshaler
	encoding.BinaryUnmarshaler
	gob.GobEncoder
	gob.GobDecoder
	json.Marshaler
	json.Unmarshaler
	driver.Valuer
	sql.Scanner
	fmt.Formatter
	MarshalBSONValue() (byte, []byte, error)
	UnmarshalBSONValue(byte, []byte) error
	MarshalBSON() ([]byte, error)
	UnmarshalBSON([]byte) error
	UnmarshalTOML(any) error
	AppendText([]byte) ([]byte, error)
	AppendBinary([]byte) ([]byte, error)
}

var types = map[string]func() storable{
	"Int":     func() storable { return new(integer.Int) },
	"Rat":     func() storable { return new(rational.Rat) },
	"Float":   func() storable { return new(binaryfloat.Float) },
	"Decimal": func() storable { return new(decimalfloat.Decimal) },
	"Number":  func() storable { return new(number.Number) },
}

func must[T any](x T, err error) T {
	if err != nil {
		panic(err)
	}
	return x
}

func text(x storable) string { return string(must(x.MarshalText())) }

func parse(t testing.TB, name, text string) storable {
	x := types[name]()
	require.NoError(t, x.UnmarshalText([]byte(text)))
	return x
}

func unhex(s string) []byte { return must(hex.DecodeString(strings.ReplaceAll(s, " ", ""))) }

// An example is a row of the table in docs/stored-forms.md, whose bytes were
// worked out from the specification above it.
type example struct {
	name, text, sql string
	binary          []byte
}

func examples(t testing.TB) (rows []example) {
	page, err := os.ReadFile("../../docs/stored-forms.md")
	require.NoError(t, err)
	for _, line := range strings.Split(strings.ReplaceAll(string(page), "`", ""), "\n") {
		cells := strings.Split(strings.Trim(line, "| \r"), " | ")
		if len(cells) == 5 && types[cells[0]] != nil {
			rows = append(rows, example{cells[0], cells[1], cells[4], unhex(cells[3])})
			rows = append(rows, example{"Number", cells[2], cells[4], unhex(cells[3])})
		}
	}
	require.GreaterOrEqual(t, len(rows), 25)
	return rows
}

func TestGolden(t *testing.T) {
	for _, e := range examples(t) {
		x := parse(t, e.name, e.text)
		require.Equal(t, "<"+e.text, string(must(x.AppendText([]byte("<")))))
		require.Equal(t, append([]byte{7}, e.binary...), must(x.AppendBinary([]byte{7})), e.text)
		require.Equal(t, e.binary, must(x.GobEncode()), e.text)
		require.Equal(t, `"`+e.text+`"`, string(must(json.Marshal(x))))
		require.Equal(t, e.sql, must(x.Value()))
		roundTrip(t, e.name, x)

		for n := range e.binary {
			require.ErrorContains(t, x.UnmarshalBinary(e.binary[:n]), "cut short", e.text)
		}
		require.Error(t, x.UnmarshalBinary(append(e.binary, 0)))
		require.Equal(t, e.text, text(x))

		var stream bytes.Buffer
		back := types[e.name]()
		require.NoError(t, gob.NewEncoder(&stream).Encode(x))
		require.NoError(t, gob.NewDecoder(&stream).Decode(back))
		require.Equal(t, e.text, text(back))
	}
}

// roundTrip checks that x survives the lossless forms, and that no reader
// changes its input or depends on it afterwards.
func roundTrip(t *testing.T, name string, x storable) {
	want := must(x.MarshalBinary())
	for _, form := range []struct {
		write func(storable) ([]byte, error)
		read  func(storable, []byte) error
	}{
		{storable.MarshalText, storable.UnmarshalText},
		{storable.MarshalJSON, storable.UnmarshalJSON},
		{storable.MarshalBinary, storable.UnmarshalBinary},
		{storable.MarshalBSON, storable.UnmarshalBSON},
	} {
		data, err := form.write(x)
		if err != nil {
			require.ErrorContains(t, err, "payload")
			continue
		}
		back, before := types[name](), slices.Clone(data)
		require.NoError(t, form.read(back, data))
		require.Equal(t, before, data)
		clear(data)
		require.Equal(t, want, must(back.MarshalBinary()), "%s", before)
	}
}

func TestMalformedBinary(t *testing.T) {
	for data, want := range map[string]string{
		"02 10 00": "version 2", "01 50 00": "tag 0x50", "01 00": "tag", "01 20 07 00 00": "format code 7",
		"01 11 00": "not the binary form", "01 12": "not the binary form", "01 18 00": "not the binary form",
		"01 10 01 00": "not the binary form", "01 10 8000": "not the binary form", "01 20 04 00 01 02": "not the binary form",
		"01 20 04 02 00": "not the binary form", "01 20 00 16 1b 1e 00 00 00": "not the binary form", "01 20 00 08 0b 0e 40 00 00": "not the binary form",
		"01 40 0102 0104": "not the binary form", "01 40 0101 00": "not the binary form", "01 40 0102 0101": "not the binary form",
		"01 41 00 0101": "not the binary form", "01 44 0101 0103": "not the binary form", "01 42 0103": "not the binary form",
		"01 10 ffffffff0f": "cut short", "01 10 ffffffffffffffff7f": "32 bits", "01 30 8080808010 00": "32 bits",
		"01 20 00 fea7d6b907 0b 0e 00 00 00": "limit", "01 20 00 02 0b 0e 00 00 00": "precision",
		"01 20 01 00 02 0801": "not a value of binary16", "01 20 01 20 01 01": "not a value", "01 20 01 31 01 01": "not a value",
		"01 20 00 08 0b 0e 01 0d 01 01": "not a value", "01 26 04 00 00": "not a value", "01 24 04 01 01 01": "not a value", "01 24 04 69 01 01": "not a value",
	} {
		for _, fresh := range types {
			require.ErrorContains(t, fresh().UnmarshalBinary(unhex(data)), want, data)
		}
	}
	require.ErrorContains(t, new(integer.Int).UnmarshalBinary(unhex("01 30 00 01 05")), "holds a decimal")
}

func TestJSONNumber(t *testing.T) {
	var fields struct {
		I       integer.JSONNumber
		F, G, H binaryfloat.JSONNumber
		D, E    decimalfloat.JSONNumber
		N, M, B number.JSONNumber
	}
	const document = `{"I":12345678901234567890123,"F":0.1,"G":"binary32:0.1","H":"-Infinity","D":1.10,"E":"NaN"` +
		`,"N":5,"M":5E+0,"B":"binary64:5.0"` +
		`}`
	require.NoError(t, json.Unmarshal([]byte(document), &fields))
	require.Equal(t, document, string(must(json.Marshal(fields))))
}

const refused = "(refused)"

// check compares the text of what read gives with want, and a refusal must change nothing.
func check(t *testing.T, name, want string, input any, read func(storable) error) {
	t.Helper()
	x := parse(t, name, "7")
	before := text(x)
	if err := read(x); want == refused {
		require.Error(t, err, "%s from %.50q", name, input)
		require.Equal(t, before, text(x))
	} else {
		require.NoError(t, err)
		require.Equal(t, want, text(x), "%s from %.50q", name, input)
	}
}

func TestTextIgnoresBlanks(t *testing.T) {
	for _, e := range examples(t) {
		padded := "\r\n \t\u00a0" + e.text + "  \n"
		check(t, e.name, e.text, padded, func(x storable) error { return x.UnmarshalText([]byte(padded)) })
	}
	for name := range types {
		for _, bad := range []string{" ", "1 000", "- 1"} {
			check(t, name, refused, bad, func(x storable) error { return x.UnmarshalText([]byte(bad)) })
		}
	}
}

func TestReadJSON(t *testing.T) {
	for _, c := range [][3]string{
		{"Decimal", ` 1.10 `, "1.10"}, {"Decimal", `"\u0031.10"`, "1.10"}, {"Decimal", `null`, "7"}, {"Decimal", `1e999999999`, "1E+999999999"},
		{"Decimal", `0.1234567890123456789012345678901234567890`, "0.1234567890123456789012345678901234567890"}, {"Decimal", `1e9999999999`, refused},
		{"Int", `1e3`, "1000"}, {"Int", `"-12.00"`, "-12"}, {"Int", `0e999999999999`, "0"}, {"Int", `1.5`, refused}, {"Int", `"NaN"`, refused},
		{"Int", `1e999999999`, refused}, {"Int", `1e1000000`, refused}, {"Int", `1e-999999999`, refused}, {"Int", `"0x10"`, refused},
		{"Float", `0.10000000000000001`, "0.1"}, {"Float", `1e999`, refused}, {"Float", `1e-999`, refused}, {"Float", `5e-324`, "5.0e-324"},
		{"Float", `"decimal64:1"`, refused}, {"Float", `"float(2,53,-1022,1023):1"`, refused}, {"Float", `"float(2,999999999,-9,9):0.1"`, refused},
		{"Float", `"float(2,2000000,-9,9):0.1"`, refused}, {"Float", `"float(2,2000000,-9,9):0x1.8p0"`, "float(2,2000000,-9,9):0x1.8p0"},
		{"Float", `"float(2,2000000,-9,9):0.0"`, "float(2,2000000,-9,9):0.0"}, {"Float", `"float(2,2000000,-9,9):NaN"`, "float(2,2000000,-9,9):NaN"},
		{"Rat", `0.25`, "1/4"}, {"Rat", `"-2/6"`, "-1/3"}, {"Rat", `1e-3`, "1/1000"}, {"Rat", `1e-10001`, refused}, {"Rat", `"1/0"`, refused}, {"Rat", `"NaN"`, refused},
		{"Number", `5`, "5"}, {"Number", `5.0`, "5.0"}, {"Number", `5e0`, "5E+0"}, {"Number", `"0x1p0"`, refused},
	} {
		check(t, c[0], c[2], c[1], func(x storable) error { return x.UnmarshalJSON([]byte(c[1])) })
	}
	for name := range types {
		for _, bad := range []string{``, `"`, `""`, `"1`, `1"`, `"1"2"`, `" 1"`, `01`, `+1`, `.5`, `1.`, `NaN`, `true`, `[1]`, `{}`, `1 2`, `"1_000"`, `"null"`} {
			check(t, name, refused, bad, func(x storable) error { return x.UnmarshalJSON([]byte(bad)) })
		}
	}
}

func TestNilReceivers(t *testing.T) {
	for _, x := range []storable{(*integer.Int)(nil), (*binaryfloat.Float)(nil), (*decimalfloat.Decimal)(nil),
		(*number.Number)(nil), (*rational.Rat)(nil),
	} {
		for _, err := range []error{
			x.UnmarshalText([]byte("1")), x.UnmarshalJSON([]byte("1")), x.UnmarshalJSON([]byte("null")),
			x.UnmarshalBinary(unhex("011000")), x.GobDecode(nil), x.Scan(int64(1)),
			x.UnmarshalBSONValue(0x0a, nil), x.UnmarshalBSON(nil), x.UnmarshalTOML("1"),
		} {
			require.ErrorContains(t, err, "nil")
		}
	}
	require.ErrorContains(t, (*decimalfloat.JSONNumber)(nil).UnmarshalJSON([]byte("1")), "nil")
}

func TestSizeLimit(t *testing.T) {
	if testing.Short() {
		t.Skip("handles megabytes")
	}
	tooLong := new(big.Int).Lsh(big.NewInt(1), 1<<22)
	n, d := integer.FromBigInt(tooLong), decimalfloat.NewBig(tooLong, 0)
	for _, x := range []storable{&n, &d} {
		for _, write := range []func() ([]byte, error){x.MarshalText, x.MarshalJSON, x.MarshalBinary} {
			_, err := write()
			require.ErrorIs(t, err, strconv.ErrRange)
		}
		require.ErrorIs(t, x.UnmarshalText(bytes.Repeat([]byte{'9'}, 2<<20)), strconv.ErrRange)
	}
	require.ErrorIs(t, n.UnmarshalBinary(append(unhex("01 10 818020"), tooLong.Bytes()...)), strconv.ErrRange)
	require.NoError(t, n.UnmarshalBinary(append(unhex("01 10 808020"), tooLong.Rsh(tooLong, 1).Bytes()...)))

	_, err := parse(t, "Float", "float(2,9,-999999999,9):0x1p-999999999").Value()
	require.ErrorIs(t, err, strconv.ErrRange)
}

func TestAppendingAnAmountAllocatesNothing(t *testing.T) {
	x, room := decimalfloat.New(1999, -2), make([]byte, 0, 64)
	require.Zero(t, allocs.PerRun(10, func() {
		_, _ = x.AppendText(room)
		_, _ = x.AppendBinary(room)
	}))
}
