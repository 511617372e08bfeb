package syntax_test

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/cockroachdb/apd/v3"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/syntax"
)

type layoutCase struct {
	digits string
	exp    int64
	want   string
}

func checkLayout(t *testing.T, layout func([]byte, bool, []byte, int64) []byte, cases []layoutCase) {
	t.Helper()
	for _, c := range cases {
		assert.Equal(t, c.want, string(layout(nil, false, []byte(c.digits), c.exp)))
		assert.Equal(t, "x-"+c.want, string(layout([]byte("x"), true, []byte("00"+c.digits), c.exp)))
	}
}

func TestAppendFloat(t *testing.T) {
	checkLayout(t, syntax.AppendFloat, []layoutCase{
		{"", 0, "0.0"}, {"0", 40, "0.0"}, {"1", -4, "0.0001"}, {"99", -6, "9.9e-5"}, {"500", -2, "5.0"}, {"1", 10, "10000000000.0"},
		{"9999999999999998", 0, "9999999999999998.0"}, {"1", 16, "1.0e+16"}, {"5", -324, "5.0e-324"}, {"1250", -2, "12.5"},
		{"17976931348623157", 292, "1.7976931348623157e+308"},
	})
}

func TestAppendPositional(t *testing.T) {
	checkLayout(t, syntax.AppendPositional, []layoutCase{{"110", -2, "1.10"}, {"5", 2, "500"}, {"1", -7, "0.0000001"}, {"0", 3, "0"}, {"0", -2, "0.00"}})
	checkLayout(t, syntax.AppendPositional, []layoutCase{{"15", 1 << 40, "1.5E+1099511627777"}, {"0", -1 << 40, "0E-1099511627776"}})
}

// The answers are those of General Decimal Arithmetic's to-engineering-string.
func TestAppendEngineering(t *testing.T) {
	checkLayout(t, syntax.AppendEngineering, []layoutCase{
		{"123", 1, "1.23E+3"}, {"123", 3, "123E+3"}, {"123", -10, "12.3E-9"}, {"123", -12, "123E-12"}, {"7", -7, "700E-9"}, {"7", 1, "70"},
		{"0", 1, "0.00E+3"}, {"0", 2, "0.0E+3"}, {"0", 3, "0E+3"}, {"0", -7, "0.0E-6"}, {"0", -8, "0.00E-6"}, {"0", -9, "0E-9"}, {"50", -7, "0.0000050"},
	})
}

func TestAppendScientific(t *testing.T) {
	checkLayout(t, syntax.AppendScientific, []layoutCase{{"0", -7, "0E-7"}, {"0", -2, "0.00"}, {"0", 2, "0E+2"}, {"1", 1 << 40, "1E+1099511627776"}})
	for _, coefficient := range []int64{1, 50, 123, 1234567890} {
		for exp := int32(-20); exp < 5; exp++ {
			want := apd.New(coefficient, exp).String()
			checkLayout(t, syntax.AppendScientific, []layoutCase{{strconv.FormatInt(coefficient, 10), int64(exp), want}})
		}
	}
}

func TestAppendHex(t *testing.T) {
	checkLayout(t, syntax.AppendHex, []layoutCase{{"3", -1, "0x1.8p0"}, {"1", -1074, "0x1.0p-1074"}, {"0", 9, "0x0.0p0"}, {"FF00", 0, "0x1.fep15"}})
	r := rand.New(rand.NewPCG(1, 1))
	for range 1000 {
		significand, exp := r.Uint64()>>(11+r.UintN(53)), r.IntN(200)-100
		text := syntax.AppendHex(nil, false, strconv.AppendUint(nil, significand, 16), int64(exp))
		got, err := strconv.ParseFloat(string(text), 64)
		require.NoError(t, err)
		require.Equal(t, math.Ldexp(float64(significand), exp), got)
	}
}

func TestAppendSpecials(t *testing.T) {
	assert.Equal(t, "1.5NaN", string(syntax.AppendNaN(nil, false, nil, []byte("0"))))
	assert.Equal(t, "-1.25NaN123", string(syntax.AppendNaN(nil, true, []byte("25"), []byte("0123"))))
	assert.Equal(t, "-0d1.0Inf", string(syntax.AppendPrefixed(nil, syntax.DecimalPrefix, syntax.AppendInf(nil, true))))
	assert.Equal(t, "0f1.0Inf", string(syntax.AppendPrefixed(nil, syntax.Binary32Prefix, syntax.AppendInf(nil, false))))
}
