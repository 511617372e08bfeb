package stored_test

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/integer"
)

// randomVerb returns a verb with flags, and perhaps a width and a precision.
func randomVerb(r *rand.Rand, flags, verbs string) (verb string, precise bool) {
	verb = "%"
	for _, flag := range flags {
		if r.IntN(4) == 0 {
			verb += string(flag)
		}
	}
	if r.IntN(2) == 0 {
		verb += strconv.Itoa(1 + r.IntN(30))
	}
	if precise = r.IntN(4) > 0; precise {
		verb += "." + strconv.Itoa(r.IntN(1<<r.IntN(7)))
	}
	return verb + string(verbs[r.IntN(len(verbs))]), precise
}

// Package fmt rounds a float64's exact value, so it is an oracle for all the types.
func TestVerbsAgainstFloat64(t *testing.T) {
	r, rounds := rand.New(rand.NewPCG(6, 1)), 30_000
	if testing.Short() {
		rounds /= 20
	}
	for range rounds {
		f := math.Ldexp(float64(r.Int64()>>r.IntN(64)*int64(1-2*r.IntN(2))), r.IntN(60)-45)
		if r.IntN(10) == 0 {
			f = math.Ldexp(f, r.IntN(2000)-1100)
		}
		verb, precise := randomVerb(r, "+- 0#", "eEfFgGxX")
		hex := strings.ContainsAny(verb, "xX")
		if hex || f < 1 && f > -1 && strings.ContainsAny(verb, "gG") { // there fmt's # counts leading zeros and the prefix as digits
			verb = strings.ReplaceAll(verb, "#", "")
		}
		want := fmt.Sprintf(verb, f)
		require.Equal(t, want, fmt.Sprintf(verb, binaryfloat.FromFloat64(f)), "%s of %x", verb, f)
		if precise && !hex {
			require.Equal(t, want, fmt.Sprintf(verb, decimalfloat.FromFloat64Exact(f)), "%s of %x", verb, f)
			if n, accuracy := big.NewFloat(f).Int(nil); accuracy == big.Exact && f != 0 {
				require.Equal(t, want, fmt.Sprintf(verb, integer.FromBigInt(n)), "%s of %x", verb, f)
			}
		}
	}
}

func TestVerbs(t *testing.T) {
	for _, c := range [][4]string{
		{"Decimal", "2.675", "%.2f", "2.68"}, {"Float", "2.675", "%.2f", "2.67"}, {"Decimal", "2.665", "%.2f", "2.66"},
		{"Decimal", "1.50", "%f", "1.50"}, {"Decimal", "1E+3", "%f", "1000"}, {"Decimal", "1.0E-7", "%f", "0.00000010"},
		{"Decimal", "1.50", "%e", "1.50e+00"}, {"Decimal", "1.50", "%g", "1.50"}, {"Decimal", "1E+3", "%G", "1E+03"},
		{"Decimal", "0.00", "%.1e", "0.0e+00"}, {"Decimal", "0E+5", "%.1f", "0.0"}, {"Decimal", "0.00", "%g", "0.00"}, {"Decimal", "0.00", "%.3g", "0"},
		{"Decimal", "1.50", "%+v", "1.50"}, {"Decimal", "-1.50", "%08v", "-0001.50"}, {"Decimal", "1.50", "%-6s|", "1.50  |"},
		{"Decimal", "1234.5", "%.2v", "1.2e+03"}, {"Decimal", "1.50", "%7q", ` "1.50"`}, {"Decimal", "-Inf", "%011.2f", "  -Infinity"},
		{"Decimal", "1.50", "%d", "%!d(decimalfloat.Decimal=1.50)"}, {"Float", "binary128:0.1", "%.36f", "0.100000000000000000000000000000000005"},
		{"Float", "binary32:0.1", "%g", "0.1"}, {"Int", "-255", "%#06x", "-0x0ff"}, {"Int", "255", "%+5d", " +255"}, {"Int", "12345678", "%g", "12345678"},
		{"Decimal", "1E-999999999", "%.2f", "0.00"}, {"Decimal", "995E+2147483647", "%.1e", "1.0e+2147483650"},
		{"Decimal", "1E+999999999", "%f", "%!f(decimalfloat.Decimal=1E+999999999: too long to print)"},
		{"Decimal", "1E-999999999", "%f", "%!f(decimalfloat.Decimal=1E-999999999: too long to print)"},
		{"Int", "1", "%.9999999d", "%!d(integer.Int=1: too long to print)"},
		{"Float", "float(2,9,-999999999,9):0x1p-999999999", "%.2f", "0.00"},
		{"Number", "255", "%x", "ff"}, {"Number", "2.675", "%.2f", "2.68"}, {"Number", "binary64:2.675", "%.2f", "2.67"},
	} {
		require.Equal(t, c[3], fmt.Sprintf(c[2], parse(t, c[0], c[1])), "%s of %s", c[2], c[1])
	}
	for _, verb := range []string{"%.1000000000f", "%.9999999e", "%9999999g"} {
		require.Contains(t, fmt.Sprintf(verb, decimalfloat.New(1, 0)), "%!")
	}
	for _, verb := range []string{"%f", "%.1000000e"} {
		require.Contains(t, fmt.Sprintf(verb, parse(t, "Float", "float(2,9,-9,999999999):0x1p999999999")), "too long")
	}
}
