package main

import (
	"io"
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
	require.NoError(t, run([]string{filepath.Join(dir, "ecb", "eurofxref-hist.csv")}, &out, &out))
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
		",Date,USD,IDR\n0,2024-01-03,1.25,16000\n1,2024-01-02,1.6,8000\n", strings.TrimSuffix(sample, "\n"),
		"Year,Day,Date,usd,IDR,Notes\n2024,3,\"Wed, Jan 3, 2024\",1.25,16000,checked\n2024,2,2-Jan-24,1.6,8000\n",
		"Date,USD,IDR\n45294,1.25,16000\n02.01.2024 00:00,1.6,8000\n",
		"Euro \"rates\"\n" + strings.ReplaceAll(sample, "\n", "\n\n,,,,\n"),
	} {
		var out strings.Builder
		require.NoError(t, report([]byte(text), &out, io.Discard), text)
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
		sample + "Average 2024,1.425,12000,,\n":                 `"Average 2024" is no date`,
		sample + "Q1 2024,1.425,12000,,\n":                      `"Q1 2024" is no date`,
		sample + "2024-01,1.425,12000,,\n":                      `"2024-01" is no date`,
		sample + "Total to 2024-01-03,2.85,24000,,\n":           "is no date",
		sample + "2024-01-03,1.25,16000.0,N/A,\n":               "is in row 2 too",
		"Date,USD,USD\n2024-01-03,1.25,1.25\n":                  "USD heads column 2 too",
		"Date,USD,Mean\n2024-01-03,1.25,1.25\n":                 `column 3 (Mean): "1.25" looks like a rate`,
		"Date,USD,TRL old\n2024-01-03,1.25,1836200\n":           "looks like a rate",
		"Date,USD\n":                   "no rates",
		"Date;USD\n2024-01-03;1.250\n": "either three places or a thousands separator",
		"":                             "heading Date",
	} {
		require.ErrorContains(t, report([]byte(text), io.Discard, io.Discard), want)
	}
}

func TestADownloadCutShort(t *testing.T) {
	const whole = "Date,USD,IDR,\n1999-01-05,1.25,16000.25,\n1999-01-04,1.6,8000.25,\n"
	for _, text := range []string{whole, strings.ReplaceAll(whole, ",\n", "\n")} {
		var want strings.Builder
		require.NoError(t, report([]byte(text), &want, &want))
		require.NotContains(t, want.String(), "cut short")
		for n := len("Date,"); n < len(text); n++ {
			var got strings.Builder
			if err := report([]byte(text[:n]), &got, &got); err != nil {
				require.ErrorContains(t, err, "cut short", text[:n])
			} else if got.String() != want.String() {
				require.Contains(t, got.String(), "cut short", text[:n])
			}
		}
	}
}
