package stored_test

import (
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/binaryfloat"
)

func TestBytesOfAValueThatTheFormatLacks(t *testing.T) {
	const e4m3fn, e4m3fnuz, e2m1fn = "00 08 0b 10 22 01", "00 08 0d 0e 0a", "00 04 00 04 06"
	for what, data := range map[string]string{
		"480":              "01 20" + e4m3fn + "0a 01 0f",
		"an infinity":      "01 22" + e4m3fn,
		"a payload":        "01 24" + e4m3fn + "03 01 01",
		"a signalling NaN": "01 26" + e4m3fn + "03 01 01",
		"-0":               "01 21" + e4m3fnuz + "00 00",
		"-NaN":             "01 25" + e4m3fnuz + "00 00",
		"a NaN":            "01 24" + e2m1fn + "00 00",
	} {
		require.ErrorContains(t, new(binaryfloat.Float).UnmarshalBinary(unhex(data)), "not a value of", what)
	}
}

func TestFormatsStoredByParametersAreReadByNameToo(t *testing.T) {
	require.Equal(t, "float(2,3,-14,15):1.5", text(parse(t, "Float", "float8_e5m2:1.5")))
	require.Equal(t, "float(2,11,-126,127):1.5", text(parse(t, "Float", "tf32:1.5")))
}

func TestTextOfAValueThatTheFormatLacks(t *testing.T) {
	for _, text := range []string{"float8_e4m3fn:480", "float8_e4m3fn:Infinity", "float8_e4m3fn:NaN1", "float8_e4m3fn:sNaN", "float4_e2m1fn:NaN"} {
		require.ErrorIs(t, new(binaryfloat.Float).UnmarshalText([]byte(text)), strconv.ErrRange, text)
	}
	require.Equal(t, "float8_e4m3fnuz:0.0", text(parse(t, "Float", "float8_e4m3fnuz:-0.0")))
}
