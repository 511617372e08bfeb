package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"
)

func TestKnownAnswer(t *testing.T) {
	dir := os.Getenv("NUMTOWER_VECTORS")
	if dir == "" || testing.Short() {
		t.Skip("needs the public test vectors, in the folder that NUMTOWER_VECTORS names, and no -short")
	}
	var out strings.Builder
	require.NoError(t, run([]string{filepath.Join(dir, "ecb", "eurofxref-hist.csv")}, &out))
	require.Equal(t, "rates              217555\nsum of rates       1946253520.821514\nsum of 1000/rate   71993328.08\n", out.String())
}

// The quotients are 800, 0.0625, 625 and 0.125, which is a tie.
const sample = "Date,USD,IDR,CYP,\n2024-01-03,1.25,16000.0,N/A,\n2024-01-02,1.6,8000,N/A,\n"

func TestAsSpreadsheetsSaveIt(t *testing.T) {
	utf16 := func(order unicode.Endianness, mark unicode.BOMPolicy) string {
		text, err := unicode.UTF16(order, mark).NewEncoder().String(strings.ReplaceAll(sample, ",", "\t"))
		require.NoError(t, err)
		return text
	}
	german := strings.NewReplacer(",", ";", ".", ",").Replace(sample)
	for _, text := range []string{
		sample, "\ufeff" + sample, strings.ReplaceAll(sample, "\n", "\r\n"), strings.ReplaceAll(sample, "\n", "\r"),
		utf16(unicode.LittleEndian, unicode.UseBOM), utf16(unicode.BigEndian, unicode.UseBOM), utf16(unicode.LittleEndian, unicode.IgnoreBOM),
		german, "sep=;\n" + german, strings.ReplaceAll(german, "000", ".000"), strings.ReplaceAll(german, "000", "\u00a0000"),
		strings.ReplaceAll(sample, ",", ";"), strings.ReplaceAll(sample, "8000", `"8,000"`), strings.ReplaceAll(sample, ",\n", "\n"),
		strings.ReplaceAll(german, "8000", "8,0E+03"), "IDR,USD,Date\n16000,1.25,2024-01-03\n8000,1.6,2024-01-02\n",
		"Euro \"rates\"\n" + strings.ReplaceAll(sample, "\n", "\n\n,,,,\n"),
	} {
		var out strings.Builder
		require.NoError(t, report([]byte(text), &out), text)
		require.Equal(t, "rates              4\nsum of rates       24002.85\nsum of 1000/rate   1425.18\n", out.String(), text)
	}
}

func TestErrorsNameTheCell(t *testing.T) {
	for text, want := range map[string]string{
		"title\n\n" + strings.Replace(sample, "1.6", "1.6x", 1): `row 5, column 2 (USD): "1.6x" is no rate: 'x' has no place`,
		strings.Replace(sample, "8000", "0", 1):                 `row 3, column 3 (IDR): "0" is no rate`,
		strings.Replace(sample, "1.6", `"1,6"`, 1):              `row 3, column 2 (USD): "1,6" is no rate: ',' is misplaced`,
		strings.Replace(sample, "1.6", "1,6", 1):                "row 3, column 5",
		sample + "2024-01-01,1.2":                               "row 4 ends after column 2",
		sample + "Total,2.85,24000,,\n":                         `row 4, column 1 (Date): "Total" is no date`,
		"Date;USD\n2024-01-03;1.250\n":                          "either three places or a thousands separator",
		"":                                                      "heading Date",
	} {
		require.ErrorContains(t, report([]byte(text), new(strings.Builder)), want)
	}
}
