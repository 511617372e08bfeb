package stored_test

import (
	"database/sql"
	"database/sql/driver"
	"encoding/json"
	"math"
	"math/big"
	"strings"
	"testing"
	"time"

	"github.com/cockroachdb/apd/v3"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/decimalfloat"
)

// A driversDecimal has nothing but String to show for itself.
type driversDecimal struct{ text string }

func (d driversDecimal) String() string { return d.text }

type selfValuer struct{}

func (s selfValuer) Value() (driver.Value, error) { return s, nil }

var columns = []string{"Int", "Rat", "Float", "Decimal", "Number"}

// checkRow reads into each of the columns. In want, a dash is a refusal.
func checkRow(t *testing.T, input any, want string, read func(storable) error) {
	t.Helper()
	for i, cell := range strings.Fields(want) {
		if cell == "-" {
			cell = refused
		}
		check(t, columns[i], cell, input, read)
	}
}

func TestScan(t *testing.T) {
	const none, five, above53 = "- - - - -", "-5 -5 -5.0 -5 -5", "9007199254740993"
	minusFive, cycle := int64(-5), new(any)
	*cycle = cycle
	for _, c := range []struct {
		src  any
		want string
	}{
		{int64(-5), five}, {int8(-5), five}, {&minusFive, five}, {big.NewInt(-5), five}, {*big.NewInt(-5), five}, {*big.NewRat(-10, 2), five},
		{json.Number("-5"), five}, {sql.RawBytes("-5"), five}, {"-5   ", five}, {sql.NullInt64{Int64: -5, Valid: true}, five},
		{uint64(1<<53 + 1), strings.ReplaceAll("N N binary128:N.0 N N", "N", above53)},
		{new(big.Int).Lsh(big.NewInt(1), 70), strings.ReplaceAll("N N 1.1805916207174113e+21 N N", "N", "1180591620717411303424")},
		{19.99, "- 1999/100 19.99 19.99 binary64:19.99"},
		{big.NewFloat(19.99), "- 1999/100 19.99 19.99 binary64:19.99"},
		{new(big.Float).SetUint64(1<<53 + 1), strings.ReplaceAll("N N binary128:N.0 N binary128:N.0", "N", above53)},
		{*new(big.Float).SetInf(true), "- - -Infinity -Infinity binary64:-Infinity"},
		{float32(0.1), "- 1/10 binary32:0.1 0.1 binary32:0.1"},
		{0x1p63, "9223372036854775808 9223372036854776000 9.223372036854776e+18 9223372036854776000 binary64:9.223372036854776e+18"},
		{math.Inf(-1), "- - -Infinity -Infinity binary64:-Infinity"},
		{[]byte("12.00"), "12 12 12.0 12.00 12.00"}, {apd.New(1200, -2), "12 12 12.0 12.00 12.00"}, {&driversDecimal{"12.00"}, "12 12 12.0 12.00 12.00"},
		{big.NewRat(1999, 100), "- 1999/100 19.99 19.99 19.99"}, {big.NewRat(1, 3), "- 1/3 - - 1/3"},
		{"1e+23", "100000000000000000000000 100000000000000000000000 1.0e+23 1E+23 1E+23"},
		{"NaN", "- - NaN NaN NaN"},
		{nil, none}, {(*big.Int)(nil), none}, {sql.NullString{}, none}, {true, none}, {time.Time{}, none}, {"", none}, {[]int{1}, none},
		{selfValuer{}, none}, {new(big.Float).SetMantExp(big.NewFloat(1), 1<<30), none}, {cycle, none},
	} {
		checkRow(t, c.want, c.want, func(x storable) error { return x.Scan(c.src) })
	}
	require.ErrorContains(t, new(decimalfloat.Decimal).Scan(nil), "sql.Null")
	var null sql.Null[decimalfloat.Decimal]
	require.NoError(t, null.Scan("1.50"))
	require.Equal(t, "1.50", null.V.String())
	require.NoError(t, null.Scan(nil))
	require.False(t, null.Valid)

	for _, tenth := range []string{"0.1", "binary128:0.1", "binary256:0.1"} {
		check(t, "Float", tenth, tenth, func(x storable) error { return x.Scan(must(parse(t, "Float", tenth).Value())) })
	}
}

func TestReadTOML(t *testing.T) {
	for value, want := range map[any]string{
		int64(5): "5 5 5.0 5 5", 5.0: "5 5 5.0 5.0 5.0", 1e-7: "- 1/10000000 1.0e-7 1E-7 1E-7", "19.90": "- 199/10 19.9 19.90 19.90", true: "- - - - -",
	} {
		checkRow(t, value, want, func(x storable) error { return x.UnmarshalTOML(value) })
	}
}

// The elements are laid out by hand from the BSON specification.
func TestReadBSON(t *testing.T) {
	for element, want := range map[string]string{
		"10 fbffffff": "-5 -5 -5.0 -5 -5", "12 fbffffffffffffff": "-5 -5 -5.0 -5 -5", "01 000000000000f83f": "- 3/2 1.5 1.5 binary64:1.5",
		"13 0500000000000000 0000000000004030": "5 5 5.0 5 5E+0", "13 c607000000000000 0000000000003cb0": "- -199/10 -19.9 -19.90 -19.90",
		"13 0000000000000000 000000000000007c":  "- - NaN NaN NaN",
		"13 0000000064 8e8d37 c087adbe09ed4130": "0 0 0.0 0 0E+0", // 10^34 is too long
		"13 0000000000000000 000000000000106c":  "0 0 0.0 0 0E+0",
		"02 04000000 312e3000":                  "1 1 1.0 1.0 1.0", "03 10000000 10 76616c756500 05000000 00": "5 5 5.0 5 5", "0a": "7 7 7.0 7 7",
		"03 05000000 00": "- - - - -", "08 01": "- - - - -", "12 05": "- - - - -", "02 09000000 312e3000": "- - - - -",
	} {
		data := unhex(element)
		checkRow(t, element, want, func(x storable) error { return x.UnmarshalBSONValue(data[0], data[1:]) })
	}
}
