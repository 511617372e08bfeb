package number_test

import (
	"cmp"
	"math"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

func TestValuesAgreeWithFloat64InEveryKind(t *testing.T) {
	values := map[string]float64{
		"-9223372036854775808": -1 << 63, "-2.50": -2.5, "binary16:-2.5": -2.5, "-0.0": math.Copysign(0, -1), "0": 0,
		"5": 5, "5.00": 5, "binary64:5": 5, "9223372036854775808": 1 << 63, "Infinity": math.Inf(1),
		"NaN": math.NaN(), "binary32:NaN": math.NaN(),
	}
	for a, f := range values {
		x := number.MustParse(a)
		assert.True(t, x.Neg().Neg().Identical(x), a)
		assert.False(t, x.Abs().Signbit() || x.IsSignaling(), a)
		for b, g := range values {
			y := number.MustParse(b)
			assert.Equal(t, cmp.Compare(f, g), x.Cmp(y), "%s, %s", a, b)
			assert.Equal(t, cmp.Compare(-f, math.Abs(g)), x.Neg().Cmp(y.Abs()), "-(%s), |%s|", a, b)
			assert.Equal(t, f == g, x.Equal(y), "%s, %s", a, b)
		}
	}
	assert.True(t, number.MustParse("sNaN").IsSignaling())
	assert.True(t, number.FromUint64(1<<63).Identical(number.MustParse("9223372036854775808")))
}

func TestParseRefuses(t *testing.T) {
	for _, text := range []string{"", "0d1.5", "1,5", "decimal64:1", "binary16:1e9"} {
		x, err := number.Parse(text)
		assert.Error(t, err, text)
		assert.True(t, x.Identical(number.Number{}), text)
		assert.Panics(t, func() { number.MustParse(text) }, text)
		assert.Panics(t, func() { binaryfloat.MustParse(text) }, text)
	}
	for _, text := range []string{"1e999", "1e-999"} {
		_, err := binaryfloat.Parse(text)
		assert.ErrorIs(t, err, strconv.ErrRange, text)
	}
}

func TestRoundIsTheDecimalsRound(t *testing.T) {
	ctx := newContext(t, "finance")
	for _, mode := range flags.Roundings() {
		for _, text := range []string{"2.665", "-2.675", "7.0", "1250.0"} {
			for places := -2; places <= 4; places++ {
				x := number.MustParse(text)
				d, _ := x.Decimal()
				got, err := ctx.Round(x, places, mode)
				assert.NoError(t, err)
				assert.True(t, got.Equal(number.FromDecimal(d.Round(places, mode))), "%s to %d places, %v", text, places, mode)
			}
		}
	}
	_, err := ctx.Round(number.FromInt64(1), 2, flags.ToReround+1)
	assert.ErrorIs(t, err, number.ErrUndefined)
}
