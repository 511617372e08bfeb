package decimal_test

import (
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/numtower/numtower/decimal"
)

// The answers are MPFR's.
func TestCircularFunctionsRoundCorrectly(t *testing.T) {
	for x, want := range map[string][4]string{
		"1": {
			"8.41470984807896506652502321630299e-01", "5.40302305868139717400936607442977e-01",
			"1.55740772465490223050697480745836e+00", "7.85398163397448309615660845819876e-01",
		},
		"-1e-10": {
			"-9.99999999999999999998333333333333e-11", "9.99999999999999999995000000000000e-01",
			"-1.00000000000000000000333333333333e-10", "-9.99999999999999999996666666666667e-11",
		},
		"1e22": {
			"-8.52200849767188801772705893753029e-01", "5.23214785395138945497594473384709e-01",
			"-1.62877822560689887854937593693955e+00", "1.57079632679489661923122169163975e+00",
		},
		"0": {"0", "1", "0", "0"},
	} {
		d := parse(x)
		for i, got := range []decimal.Decimal{d.Sin(), d.Cos(), d.Tan(), d.Atan()} {
			assert.Equal(t, parse(want[i]), got, "function %d of %s", i, x)
		}
	}
	defer func(was int) { decimal.DivisionPrecision = was }(decimal.DivisionPrecision)
	decimal.DivisionPrecision = 40
	assert.Equal(t, parse("0.8414709848078965066525023216302989996226"), parse("1").Sin())
}

// The answers are libmpdec's.
func TestFunctionsToManyPlaces(t *testing.T) {
	for want, got := range map[string]decimal.Decimal{
		"2.58776403522770808109638872064666905927336250225222":  must(parse("13.3").Ln(50)),
		"216314672147.0576728406292867408298237049312792994338": must(parse("26.1").ExpTaylor(40)),
		"0.885170134193680888303296722213242802352664521":       must(parse("1.05").PowWithPrecision(parse("-2.5"), 45)),
		"1.1040895136738123376495053876233447213253":            must(parse("2").RootRound(7, 40)),

		"1.92874985E-22":   must(parse("-50").ExpTaylor(30)),
		"0.00":             must(parse("-1e30").ExpTaylor(2)),
		"1.423568219e+521": must(parse("1200").ExpHullAbrham(10)),
		"1.0000":           must(parse("-1e-9").ExpHullAbrham(5)),
		"0.3":              must(parse("0.0625").SqrtRound(1)),
		"-0.3":             must(parse("-0.015625").RootRound(3, 1)),
		"-1":               parse("-1").Pow(parse("1000000000000000000000000000001")),
	} {
		assert.Equal(t, parse(want), got)
	}
}

// shopspring does not finish most of these.
func TestEndlessResultsAreErrors(t *testing.T) {
	for _, f := range []func() (decimal.Decimal, error){
		func() (decimal.Decimal, error) { return parse("10").PowWithPrecision(parse("1e30"), 2) },
		func() (decimal.Decimal, error) { return parse("10").PowWithPrecision(parse("-1e30"), 2) },
		func() (decimal.Decimal, error) { return parse("7").PowInt32(2e9) },
		func() (decimal.Decimal, error) { return parse("0.01").PowInt32(2e9) },
		func() (decimal.Decimal, error) { return parse("2e9").ExpTaylor(2) },
		func() (decimal.Decimal, error) { return parse("2").SqrtRound(2e9) },
		func() (decimal.Decimal, error) { return parse("2").Ln(2e9) },
	} {
		_, err := f()
		assert.ErrorIs(t, err, strconv.ErrRange)
	}
}
