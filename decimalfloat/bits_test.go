package decimalfloat_test

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
)

func ExampleDecimal_AppendBits() {
	x := decimalfloat.MustParse("-7.50")
	bid, _ := x.AppendBits(nil, flags.Decimal64(), decimalfloat.BID)
	dpd, _ := x.AppendBits(nil, flags.Decimal64(), decimalfloat.DPD)
	back, _ := decimalfloat.FromBits(flags.Decimal64(), decimalfloat.DPD, dpd)
	fmt.Printf("%x %x %s\n", bid, dpd, back.String())
	// Output: b1800000000002ee a2300000000003d0 -7.50
}

var formatOfLength = map[int]flags.Format{4: flags.Decimal32(), 8: flags.Decimal64(), 16: flags.Decimal128()}

// The patterns follow from section 3.5.2 of IEEE 754. The decTest files cover DPD.
func TestBID(t *testing.T) {
	for _, k := range []struct {
		bits, text string
		canonical  bool
	}{
		{"32800001", "1", true},
		{"00000001", "1E-101", true},
		{"32ffffff", "8388607", true},
		{"6ca00000", "8388608", true},
		{"77f8967f", "9.999999E+96", true},
		{"fe00000c", "-sNaN12", true},
		{"31c0000000000001", "1", true},
		{"77fb86f26fc0ffff", "9.999999999999999E+384", true},
		{"f800000000000000", "-Infinity", true},
		{"b0400000000000000000000000000000", "-0", true},
		{"5fffed09bead87c0378d8e63ffffffff", "9.999999999999999999999999999999999E+6144", true},
		{"77f89680", "0E+90", false},
		{"7c0f4240", "NaN", false},
		{"7df00007", "NaN7", false},
		{"7bffffff", "Infinity", false},
		{"6c7386f26fc10000", "0", false},
		{"3041ed09bead87c0378d8e6400000000", "0", false},
		{"6c100000000000000000000000000000", "0", false},
	} {
		b, _ := hex.DecodeString(k.bits)
		x, err := decimalfloat.FromBits(formatOfLength[len(b)], decimalfloat.BID, b)
		require.NoError(t, err)
		require.Equal(t, k.text, x.String(), k.bits)
		back, err := x.AppendBits(nil, formatOfLength[len(b)], decimalfloat.BID)
		require.NoError(t, err)
		require.Equal(t, k.canonical, bytes.Equal(b, back), k.bits)
	}
}

func TestEveryDeclet(t *testing.T) {
	redundant := 0
	for n := range 1024 {
		b := []byte{0x22, 0x50, byte(n >> 8), byte(n)}
		x, err := decimalfloat.FromBits(flags.Decimal32(), decimalfloat.DPD, b)
		require.NoError(t, err)
		if back, _ := x.AppendBits(nil, flags.Decimal32(), decimalfloat.DPD); !bytes.Equal(b, back) {
			require.Regexp(t, "^[89]{3}$", x.String())
			redundant++
		}
	}
	require.Equal(t, 24, redundant)
}

func TestBitsRefused(t *testing.T) {
	for _, text := range []string{"12345678", "1E+97", "1E-102", "NaN1234567"} {
		_, err := decimalfloat.MustParse(text).AppendBits(nil, flags.Decimal32(), decimalfloat.BID)
		require.ErrorContains(t, err, "decimal32 cannot hold "+text)
	}
	_, err := decimalfloat.Decimal{}.AppendBits(nil, flags.Format{}, decimalfloat.BID)
	require.ErrorContains(t, err, "no decimal encoding")
	_, err = decimalfloat.FromBits(flags.Decimal32(), 2, nil)
	require.ErrorContains(t, err, "neither BID nor DPD")
	_, err = decimalfloat.FromBits(flags.Decimal32(), decimalfloat.DPD, nil)
	require.ErrorContains(t, err, "4 bytes, not 0")
}

// Every pattern is a value of the format, which survives both encodings.
func FuzzBits(f *testing.F) {
	for size := range formatOfLength {
		for n := 0; n < 256; n += 5 {
			f.Add(bytes.Repeat([]byte{byte(n)}, size))
		}
	}
	encodings := []decimalfloat.Encoding{decimalfloat.BID, decimalfloat.DPD}
	f.Fuzz(func(t *testing.T, b []byte) {
		format, known := formatOfLength[len(b)]
		for _, from := range encodings {
			x, err := decimalfloat.FromBits(format, from, b)
			if !known {
				require.Error(t, err)
				return
			}
			require.NoError(t, err)
			for _, to := range encodings {
				encoded, err := x.AppendBits(nil, format, to)
				require.NoError(t, err)
				back, err := decimalfloat.FromBits(format, to, encoded)
				require.NoError(t, err)
				require.True(t, back.Identical(x), "%s came back as %s", x.String(), back.String())
			}
		}
	})
}
