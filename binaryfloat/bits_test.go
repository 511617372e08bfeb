package binaryfloat_test

import (
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/flags"
)

func ExampleFloat_AppendBits() {
	half, _ := binaryfloat.NewDomain(flags.Binary16(), flags.ToNearest)
	x, _, _ := half.Parse("0.1")
	b, _ := x.AppendBits(nil)
	largest, _ := binaryfloat.FromBits(flags.Binary16(), []byte{0x7b, 0xff})
	fmt.Printf("%x %v\n", b, largest.String())
	// Output: 2e66 65500.0
}

func ieeeLayout(precision, emax int) flags.Format {
	return flags.Format{Radix: 2, Precision: precision, Emin: 1 - emax, Emax: emax}
}

func TestBitsOfKnownValues(t *testing.T) {
	for _, k := range []struct {
		format     flags.Format
		text, bits string
	}{
		{flags.Binary16(), "0x1p-24", "0001"},
		{flags.Binary16(), "-Inf", "fc00"},
		{flags.Binary16(), "sNaN1", "7c01"},
		{flags.BFloat16(), "3.140625", "4049"},
		{flags.BFloat16(), "NaN", "7fc0"},
		{flags.Binary128(), "-2", "c000" + strings.Repeat("0", 28)},
		{flags.Binary128(), "0x1.921fb54442d18469898cc51701b8p1", "4000921fb54442d18469898cc51701b8"},
		{flags.Binary256(), "1", "3ffff" + strings.Repeat("0", 59)},
		{flags.Binary256(), "0x1p-262378", strings.Repeat("0", 63) + "1"},
		{ieeeLayout(3, 15), "57344", "7b"},    // E5M2
		{ieeeLayout(11, 127), "-1", "05fc00"}, // TensorFloat's 19 bits
		{ieeeLayout(2, 1), "-3", "0d"},
		{flags.Binary80(), "1", "3fff8000000000000000"},
		{flags.Binary80(), "-0x1.921fb54442d1846ap1", "c000c90fdaa22168c235"},
		{flags.Binary80(), "0x1p-16445", "00000000000000000001"},
		{flags.Binary80(), "0x1p-16382", "00018000000000000000"},
		{flags.Binary80(), "-0", "80000000000000000000"},
		{flags.Binary80(), "Inf", "7fff8000000000000000"},
		{flags.Binary80(), "-NaN", "ffffc000000000000000"},
		{flags.Binary80(), "sNaN1", "7fff8000000000000001"},
		{flags.Format{Radix: 2, Precision: 4, Emin: -6, Emax: 8, Reserved: 2}, "Inf", "7e"},
		{flags.Format{Radix: 2, Precision: 4, Emin: -6, Emax: 8, Reserved: 2}, "-NaN", "ff"},
	} {
		d, err := binaryfloat.NewDomain(k.format, flags.ToNearest)
		require.NoError(t, err)
		x, _, err := d.Parse(k.text)
		require.NoError(t, err)
		b, err := x.AppendBits([]byte{0xee})
		require.NoError(t, err)
		require.Equal(t, "ee"+k.bits, hex.EncodeToString(b), k.text)
		back, err := binaryfloat.FromBits(k.format, b[1:])
		require.NoError(t, err)
		require.True(t, back.Identical(x), k.text)
	}
}

func TestPatternsThatTheX87NeverWrites(t *testing.T) {
	read := func(text string) (binaryfloat.Float, error) {
		b, _ := hex.DecodeString(text)
		return binaryfloat.FromBits(flags.Binary80(), b)
	}
	x, err := read("00008000000000000001") // a pseudo-denormal
	require.NoError(t, err)
	require.True(t, x.Identical(binaryfloat.MustParse("binary80:0x1.0000000000000002p-16382")))
	for _, text := range []string{"3fff4000000000000000", "7fff0000000000000000", "7fff4000000000000000"} {
		_, err := read(text)
		require.ErrorContains(t, err, "leading bit")
	}
}

func TestBitsRefused(t *testing.T) {
	for cause, f := range map[string]flags.Format{
		"no IEEE layout": ieeeLayout(11, 14), "radix 2": flags.Decimal32(), "float_radix": {},
		"4 bytes, not 2": flags.Binary32(), "15 bits": ieeeLayout(10, 15), "too wide": ieeeLayout(999_999_999, 15),
	} {
		_, err := binaryfloat.FromBits(f, []byte{0x80, 0})
		require.ErrorContains(t, err, cause)
	}
	d, _ := binaryfloat.NewDomain(ieeeLayout(11, 14), flags.ToNearest)
	_, err := d.Inf().AppendBits(nil)
	require.ErrorContains(t, err, "no IEEE layout")
}

// Every pattern comes back from its value and from its text, and the hardware's mean what they do there.
func FuzzBits(f *testing.F) {
	for _, head := range []string{"\x00\x00", "\x80\x01", "\x3f\xf8", "\x7f\xf0", "\xff\xff", "\x7f\x80"} {
		for _, tail := range []string{"\x00", "\x01", "\xff"} {
			for i, size := range []int{2, 4, 8, 16, 32} {
				f.Add([]byte(head+strings.Repeat(tail, size-2)), []uint8{5, 8, 11, 15, 19}[i]-2)
			}
		}
	}
	f.Fuzz(func(t *testing.T, b []byte, exponent uint8) {
		width := int(exponent%29) + 2
		format := ieeeLayout(8*len(b)-width, 1<<(width-1)-1)
		x, err := binaryfloat.FromBits(format, b)
		if format.Precision < 2 {
			require.Error(t, err)
			return
		}
		require.NoError(t, err)
		back, err := x.AppendBits(nil)
		require.NoError(t, err)
		require.Equal(t, b, back)

		d, _ := binaryfloat.NewDomain(format, flags.ToNearest)
		read, _, err := d.Parse(x.String())
		require.NoError(t, err)
		require.True(t, read.Identical(x), x.String())
		switch format {
		case flags.Binary32():
			require.True(t, x.Identical(binaryfloat.FromFloat32(math.Float32frombits(binary.BigEndian.Uint32(b)))))
		case flags.Binary64():
			require.True(t, x.Identical(binaryfloat.FromFloat64(math.Float64frombits(binary.BigEndian.Uint64(b)))))
		}
	})
}
