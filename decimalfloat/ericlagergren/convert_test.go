package ericlagergren_test

import (
	"fmt"
	"math"
	"strconv"
	"testing"

	"github.com/ericlagergren/decimal"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/decimalfloat/ericlagergren"
)

func Example() {
	x, _ := ericlagergren.FromBig(decimal.New(1990, 2))
	back, _ := ericlagergren.ToBig(x)
	fmt.Println(x, back)
	// Output: 19.90 19.90
}

func TestBothWays(t *testing.T) {
	for _, text := range []string{
		"0", "-0", "0.00", "-19.990", "1E+999999", "-7E-999999", "18446744073709551614", "18446744073709551615", "-18446744073709551616",
		"1234567890123456789012345678901234567890123456789.0123456789", "Infinity", "-Infinity", "NaN", "-NaN12", "sNaN", "-sNaN7",
	} {
		theirs, ok := new(decimal.Big).SetString(text)
		require.True(t, ok, text)
		ours, err := ericlagergren.FromBig(theirs)
		require.NoError(t, err)
		want := theirs.String()
		theirs.SetUint64(5).Neg(theirs)
		require.Equal(t, text, ours.String())

		back, err := ericlagergren.ToBig(ours)
		require.NoError(t, err)
		require.Equal(t, want, back.String())
		again, err := ericlagergren.FromBig(back)
		require.NoError(t, err)
		require.True(t, again.Identical(ours), text)
	}
}

func TestRefusals(t *testing.T) {
	_, err := ericlagergren.FromBig(nil)
	require.Error(t, err)
	_, err = ericlagergren.ToBig(decimalfloat.MustParse("NaN18446744073709551616"))
	require.ErrorIs(t, err, strconv.ErrRange)
	if strconv.IntSize == 64 {
		_, err = ericlagergren.FromBig(decimal.New(1, math.MaxInt))
		require.ErrorIs(t, err, strconv.ErrRange)
	}
}
