package syntax_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/internal/testing/allocs"
	"github.com/numtower/numtower/syntax"
)

var iso = syntax.Options{ISO: true}

// describe spells out everything in a literal that its value depends on.
func describe(l syntax.Literal) string {
	s := l.Prefix.String()
	if l.Neg {
		s = "-" + s
	}
	switch l.Kind {
	case syntax.Integer:
		return fmt.Sprintf("%sint(%s,%d)", s, l.Digits(), l.Base)
	case syntax.Float:
		return fmt.Sprintf("%sfloat(%s,%d,%d)", s, l.Digits(), l.Base, l.Exponent())
	case syntax.Rational:
		above, below := l.Parts()
		return describe(above) + "/" + describe(below)
	case syntax.Inf:
		return s + "inf"
	}
	if l.Signaling {
		s += "s"
	}
	return fmt.Sprintf("%snan(%s,%s)", s, l.Fraction, l.Payload)
}

var wholeTokens = map[string]string{
	"42": "int(42,10)", "-007": "-int(007,10)", "0": "int(0,10)",
	"0b101": "int(101,2)", "0o17": "int(17,8)", "0xfF": "int(fF,16)", "0x1e5": "int(1e5,16)",
	"0'a": "int(97,10)", "0'''": "int(39,10)", `0'"`: "int(34,10)", "0'é": "int(233,10)",
	`0'\n`: "int(10,10)", `0'\\`: "int(92,10)", `0'\'`: "int(39,10)", `0'\x41\`: "int(65,10)", `0'\101\`: "int(65,10)", `0'\0\`: "int(0,10)",
	"1.5": "float(15,10,-1)", "1.0e10": "float(10,10,9)", "1.0E-5": "float(10,10,-6)", "-0.0": "-float(00,10,-1)",
	"0d1.10": "0dfloat(110,10,-2)", "0d1E-2": "0dfloat(1,10,-2)", "-0d5": "-0dfloat(5,10,0)", "0f1.5": "0ffloat(15,10,-1)",
	"0x1.8p0": "0xfloat(18,16,-4)", "0x3p-1": "0xfloat(3,16,-1)", "0xa.bP+2": "0xfloat(ab,16,-2)",
	"1.0Inf": "inf", "-3.456Inf": "-inf", "0d1.0Inf": "0dinf", "0x1.0Inf": "0xinf",
	"1.5NaN": "nan(5,)", "1.0NaN": "nan(0,)", "-1.25NaN": "-snan(25,)", "0f1.75NaN": "0fnan(75,)",
	"0d1.5NaN123": "0dnan(5,123)", "0x1.5NaN": "0xnan(5,)",
	"1.0e99999999999999999999999": "float(10,10,999999999999999)",
}

func TestScanWholeTokens(t *testing.T) {
	for text, want := range wholeTokens {
		for _, opts := range []syntax.Options{{}, iso} {
			lit, n := syntax.Scan(text+" + 1", opts)
			assert.Equal(t, len(text), n, text)
			assert.Equal(t, want, describe(lit), text)
		}
	}
}

func TestScanExtensions(t *testing.T) {
	for _, c := range []struct{ text, want, isoToken string }{
		{"1e10", "float(1,10,10)", "1"}, {"1E-2", "float(1,10,-2)", "1"},
		{"1_000_000", "int(1000000,10)", "1"}, {"1_000.50", "float(100050,10,-2)", "1"}, {"0xff_ff", "int(ffff,16)", "0xff"},
		{"1r3", "int(1,10)/int(3,10)", "1"}, {"-4_0r0_2", "-int(40,10)/int(02,10)", "-4"}, {"0r5", "int(0,10)/int(5,10)", "0"},
		{"16'FF", "int(FF,16)", "16"}, {"2'10", "int(10,2)", "2"}, {"36'z", "int(z,36)", "36"},
		{`0'\e`, "int(27,10)", "0"}, {`0'\s`, "int(32,10)", "0"}, {`0'\u20AC`, "int(8364,10)", "0"}, {`0'\U0001F600`, "int(128512,10)", "0"},
	} {
		lit, n := syntax.Scan(c.text, syntax.Options{})
		assert.Equal(t, len(c.text), n, c.text)
		assert.Equal(t, c.want, describe(lit))
		_, n = syntax.Scan(c.text, iso)
		assert.Equal(t, c.isoToken, c.text[:n])
	}
}

func TestScanEndsEarly(t *testing.T) {
	for _, marked := range []string{
		"1|.e", "1.0|e+", "0|'", "1.0|inf", "0|x", "0|xg", "0|b2", "0b1|2", "0|o8", "0|d", "0|d.5", "0|f", "1|.", "1|.Inf", "1|Inf",
		"2.5|NaN", "1.5|nan", "1|_", "1|__0", "1|_a", "37|'1", "1|'0", "2|'2", "0|''", "0|'\n", `0|'\q`, `0|'\x41`, `0|'\x110000\`,
		"0|'\\\n", "0|'\xff", "0x1|.8", "0x1|.8p", "0x1|p", "0|x.8p0", "0d1|.", "1.5|.5", "1|e", "|", "|-", "|- 1", "|+1", "|.5", "|a",
		"1|r", "1|r0", "1|r0_0", "1|r-3", "1|R3", "1|rdiv 3", "1r3|.5", "1r3|e5", "1r3|r5", "1.5|r3", "0x1|r3", "0d1|r3", "0'1|r3",
	} {
		token, rest, _ := strings.Cut(marked, "|")
		lit, n := syntax.Scan(token+rest, syntax.Options{})
		assert.Equal(t, len(token), n, marked)
		alone, _ := syntax.Scan(token, syntax.Options{})
		assert.Equal(t, alone, lit, marked)
	}
}

func TestScanDoesNotAllocate(t *testing.T) {
	assert.Zero(t, allocs.PerRun(10, func() {
		for text := range wholeTokens {
			lit, _ := syntax.ParseNumber(text, iso)
			var buf [32]byte
			_ = lit.AppendDigits(buf[:0])
		}
		_, _ = syntax.ParseNumeral("-12.5E+3")
	}))
}

func TestParseNumber(t *testing.T) {
	space, err := syntax.ParseNumber("0' ", iso)
	require.NoError(t, err)
	assert.Equal(t, ' ', space.Code)

	for text, want := range map[string]string{
		" \n\t1": "int(1,10)", "/* a */ % b\n1.5": "float(15,10,-1)", "-1": "-int(1,10)", "- 1": "-int(1,10)",
		"- /**/1": "-int(1,10)", "+1": "int(1,10)", "-0'a": "-int(97,10)",
		"'-'1": "-int(1,10)", "'-' /**/1": "-int(1,10)", "'-'/**/1": "-int(1,10)", `'\x2d\'1`: "-int(1,10)", "'\\\n-'1": "-int(1,10)", "'+'1": "int(1,10)",
	} {
		lit, err := syntax.ParseNumber(text, syntax.Options{})
		require.NoError(t, err, text)
		assert.Equal(t, want, describe(lit))
	}
	for _, text := range []string{"", " ", "1 ", "1.", "1a", "--1", "-/**/1", "+1", "1e10", "0'", "1.0inf", "(1)", "1 %", "-", "'+'1", "'--'1", "'-1'", "'-1", "''1", "'-'", "*1", "1r3"} {
		_, err := syntax.ParseNumber(text, iso)
		assert.ErrorIs(t, err, syntax.IllegalNumber, "%q", text)
	}
	for text, cause := range map[string]syntax.Cause{
		"19,99": syntax.DecimalComma, "€5": syntax.CurrencySign, "5$": syntax.CurrencySign, "−5": syntax.TypographicMinus, "/* 1": syntax.UnclosedComment,
	} {
		_, err := syntax.ParseNumber(text, iso)
		assert.ErrorIs(t, err, cause, text)
	}
}

func TestParseNumeral(t *testing.T) {
	for text, want := range map[string]string{
		"12": "int(12,10)", "+1.50": "float(150,10,-2)", "-.5": "-float(5,10,-1)", "5.": "float(5,10,0)", "1E3": "float(1,10,3)",
		"0x1.8p0": "0xfloat(18,16,-4)", "0X.8": "0xfloat(8,16,-4)", "Inf": "inf", "-INFINITY": "-inf", "nan": "nan(,)", "-sNaN12": "-snan(,12)",
	} {
		lit, err := syntax.ParseNumeral(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, describe(lit))
	}
	for _, text := range []string{"", ".", "+", "e5", ".e5", "1e", "1e+", "1..2", " 1", "1 ", "1_0", "Infi", "Inf1", "NaN1.2", "NaNq", "0x", "+-1", "1e1.5"} {
		_, err := syntax.ParseNumeral(text)
		assert.ErrorIs(t, err, syntax.IllegalNumber, "%q", text)
	}
}

func TestNoPrefixes(t *testing.T) {
	for _, marked := range []string{"0|d1", "-0|d1.10", "0|f1.5", "0x1|.8p0", "0x3|p-1", "0x1|.0Inf", "0xff|", "0b1|", "0'a|", "1.0Inf|"} {
		token, rest, _ := strings.Cut(marked, "|")
		lit, n := syntax.Scan(token+rest, syntax.Options{ISO: true, NoPrefixes: true})
		assert.Equal(t, len(token), n, marked)
		assert.Equal(t, syntax.NoPrefix, lit.Prefix, marked)
	}
}

func TestZeroDenominatorIsNamed(t *testing.T) {
	for _, text := range []string{"1r0", "-1r00"} {
		_, err := syntax.ParseNumber(text, syntax.Options{})
		assert.ErrorIs(t, err, syntax.IllegalNumber)
		assert.ErrorContains(t, err, "denominator")
		_, err = syntax.ParseExpr(text+" + 1", syntax.Options{})
		assert.ErrorIs(t, err, syntax.IllegalNumber)
		assert.ErrorContains(t, err, "denominator")
	}
}
