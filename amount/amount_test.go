package amount_test

import (
	"fmt"
	"math/big"
	"regexp"
	"strings"
	"testing"
	"unicode"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/amount"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/syntax"
)

func Example() {
	german := amount.Convention{Point: ',', Group: '.'}
	x, _ := german.Parse("1.234,50-")
	text, _ := amount.Convention{Group: ',', Negative: amount.Parentheses}.Text(x)
	fmt.Println(x, text)
	_, err := german.Parse("12.50")
	fmt.Println(err)
	// Output:
	// -1234.50 (1,234.50)
	// column 3: '.' is misplaced: it groups digits here, and the group after it has 2, not 3
}

var (
	plain   = amount.Convention{}
	english = amount.Convention{Group: ',', Negative: amount.Parentheses}
	german  = amount.Convention{Point: ',', Group: '.', Negative: amount.TrailingMinus}
	french  = amount.Convention{Point: ',', Group: '\u202f', Negative: amount.UnicodeMinus}
	swiss   = amount.Convention{Group: '\''}
	indian  = amount.Convention{Group: ',', Indian: true}
	euros   = amount.Convention{Point: ',', Group: '.', Currency: "€", Code: "EUR", Placement: amount.AfterSpaced}
	dollars = amount.Convention{Group: ',', Currency: "$"}
)

type pair struct {
	c           amount.Convention
	text, value string
}

var written = []pair{
	{plain, "-1234.50", "-1234.50"}, {plain, "0.000000001", "1E-9"}, {english, "1,234.50", "1234.50"}, {english, "(12.50)", "-12.50"},
	{english, "999", "999"}, {english, "100,000", "100000"}, {german, "1.234.567,50-", "-1234567.50"}, {german, "1.234", "1234"},
	{french, "−1\u202f234,50", "-1234.50"}, {swiss, "1'234.50", "1234.50"}, {indian, "12,34,567.00", "1234567.00"},
	{indian, "1,00,00,000", "10000000"}, {indian, "1,000", "1000"},
	{euros, "-2.500,00 €", "-2500.00"}, {dollars, "-$1,234.50", "-1234.50"}, {dollars, "$5", "5"},
	{amount.Convention{Currency: "$", Negative: amount.Parentheses}, "($12.50)", "-12.50"},
	{amount.Convention{Currency: "CHF", Placement: amount.BeforeSpaced}, "CHF -12.50", "-12.50"},
	{amount.Convention{Currency: "kr.", Placement: amount.BeforeSpaced, Negative: amount.Parentheses}, "(kr. 12.50)", "-12.50"},
	{amount.Convention{Currency: "zł", Placement: amount.AfterSpaced, Negative: amount.TrailingMinus}, "12.50- zł", "-12.50"},
	{amount.Convention{Currency: "円", Placement: amount.After, Negative: amount.Parentheses}, "(1250円)", "-1250"},
}

func TestParse(t *testing.T) {
	for _, p := range append([]pair{
		{french, "1 234,50", "1234.50"}, {french, "1\u00a0234\u2009567", "1234567"}, {french, "\u00a0 1 234,50 -\t\r\n", "-1234.50"},
		{swiss, "1’234.50", "1234.50"}, {english, "1234.50", "1234.50"}, {english, " ( 12.50 ) ", "-12.50"}, {english, "12.50−", "-12.50"},
		{english, "+.5", "0.5"}, {english, "(0.00)", "0.00"}, {english, "007", "7"},
		{english, "1,234.", "1234"}, {german, "-12,", "-12"}, {english, "(12.)", "-12"}, {euros, "12, €", "12"},
		{plain, "–5", "-5"}, {plain, "5 —", "-5"}, {plain, "\u20115", "-5"}, {plain, "\uff0d5", "-5"}, {amount.Convention{Point: '–'}, "–5", "0.5"},
		{euros, "€-5", "-5"}, {euros, "- € 5", "-5"}, {euros, "5€-", "-5"}, {euros, "eur\u00a05-", "-5"}, {euros, "(5) EUR", "-5"},
		{euros, "\u200f\u200e-1.234,50\u00a0\u200f€", "-1234.50"}, {plain, "\u061c-5\u200e", "-5"},
		{euros, "+5EUR", "5"}, {euros, "5", "5"}, {dollars, "$ (1,234.50)", "-1234.50"}, {dollars, "$.50", "0.50"},
	}, written...) {
		x, err := p.c.Parse(p.text)
		require.NoError(t, err, p.text)
		require.Equal(t, p.value, x.String())
	}
}

func TestText(t *testing.T) {
	for _, p := range append([]pair{{english, "1,000", "1E+3"}, {english, "0.00", "-0.00"}}, written...) {
		text, err := p.c.Text(decimalfloat.MustParse(p.value))
		require.NoError(t, err)
		require.Equal(t, p.text, text)
	}
	for _, value := range []string{"NaN", "-Inf", "1E+999999999", "1E-999999999"} {
		_, err := english.Text(decimalfloat.MustParse(value))
		require.Error(t, err, value)
	}
}

func TestErrorsNameTheCharacter(t *testing.T) {
	for _, bad := range []struct {
		c          amount.Convention
		text, want string
		cause      syntax.Cause
	}{
		{english, "1,23.50", "column 2: ','", syntax.DigitGrouping}, {english, "1.234,50", "column 6: ','", syntax.DigitGrouping},
		{english, "1234,567", "column 5: ','", syntax.DigitGrouping}, {english, "0,125", "column 2: ','", syntax.DigitGrouping},
		{english, ",125", "column 1: ','", syntax.DigitGrouping}, {english, "1,,234", "column 2: ','", syntax.DigitGrouping},
		{english, "1,234,", "column 6: ','", syntax.DigitGrouping}, {english, "12,34,567", "column 3: ','", syntax.DigitGrouping},
		{indian, "1,234,567", "column 2: ','", syntax.DigitGrouping}, {indian, "123,456", "column 4: ','", syntax.DigitGrouping},
		{plain, "1,234", "column 2: ','", syntax.DigitGrouping}, {plain, "1.2.3", "column 4: '.'", syntax.DigitGrouping},
		{german, "12.", "column 3: '.'", syntax.DigitGrouping}, {french, "−1 23", "column 3: ' '", syntax.DigitGrouping},
		{plain, "-5-", "column 3: '-'", syntax.IllegalNumber}, {plain, "(-5)", "column 2: '-'", syntax.IllegalNumber},
		{plain, "(5", "column 1: '('", syntax.IllegalNumber}, {plain, "-", "no digits", syntax.IllegalNumber},
		{plain, "€5", "column 1: \"€\" looks like a currency", syntax.CurrencySign}, {plain, "1e3", "column 2: 'e'", syntax.IllegalCharacter},
		{german, "-2.500,00 €", "column 11: \"€\" looks like a currency", syntax.CurrencySign}, {german, "EUR -2.500,00", "\"EUR\" looks like a currency", syntax.CurrencySign},
		{french, "1 234,50 kr", "\"kr\" is a currency", syntax.IllegalCharacter}, {english, "(US$ 5)", "\"US$\" looks like a currency", syntax.CurrencySign},
		{euros, "5 USD", "this convention's is \"€\"", syntax.CurrencySign}, {euros, "€ 5 EUR", "column 5: the currency", syntax.CurrencySign},
		{euros, "5 EURO", "\"EURO\"", syntax.IllegalCharacter}, {euros, "12€50", "column 3: '€' is a currency", syntax.CurrencySign},
		{dollars, "5 A$", "\"A$\" looks", syntax.CurrencySign}, {dollars, "A$5", "\"A$\" looks like a currency", syntax.CurrencySign}, {amount.Convention{Currency: "Rs"}, "Rs.50", "currency", syntax.IllegalCharacter},
		{euros, "12,- €", "whole amount", syntax.IllegalNumber}, {swiss, "12.–", "whole amount", syntax.IllegalNumber},
		{euros, "€", "no digits", syntax.IllegalNumber}, {plain, ".", "no digits", syntax.IllegalNumber}, {plain, "5–7", "column 2: '–'", syntax.IllegalNumber},
		{plain, "1\xa0000", "0xA0", syntax.IllegalEncoding}, {plain, " ", "no amount", syntax.Empty},
	} {
		_, err := bad.c.Parse(bad.text)
		require.ErrorIs(t, err, bad.cause, bad.text)
		require.ErrorContains(t, err, bad.want, bad.text)
	}
}

func TestUnusableConventions(t *testing.T) {
	for _, c := range []amount.Convention{{Group: '.'}, {Point: '1'}, {Point: ' '}, {Group: '-'}, {Group: -1}, {Point: '’', Group: '\''}, {Negative: 4},
		{Placement: 4}, {Currency: "1"}, {Currency: "€-"}, {Currency: "€ "}, {Code: "."},
	} {
		_, err := c.Parse("1")
		require.Error(t, err, "%v", c)
		_, err = c.Text(decimalfloat.Decimal{})
		require.Error(t, err, "%v", c)
	}
}

// FuzzParse holds Parse to a regular expression, and to Text.
func FuzzParse(f *testing.F) {
	conventions := []amount.Convention{plain, english, german, french, swiss, indian}
	const dash = `[\p{Pd}−⁓⁻₋]`
	negative := regexp.MustCompile(dash + `|\(`)
	var grammars []*regexp.Regexp
	for _, parts := range [][2]string{
		{`\d`, `\.`}, {`[1-9]\d{0,2}(,\d{3})+`, `\.`}, {`[1-9]\d{0,2}(\.\d{3})+`, `,`}, {`[1-9]\d{0,2}(\p{Zs}\d{3})+`, `,`},
		{`[1-9]\d{0,2}(['’]\d{3})+`, `\.`}, {`[1-9]\d?(,\d\d)*,\d{3}`, `\.`},
	} {
		closed := fmt.Sprintf(`((\d+|%s)(%s\d+)?|%[2]s\d+)`, parts[0], parts[1])
		number := fmt.Sprintf(`(%s|(\d+|%s)%s)`, closed, parts[0], parts[1])
		spell := strings.NewReplacer("_", `[\s\v\x{85}\p{Z}]*`, "N", number, "C", closed, "-", dash)
		grammars = append(grammars, regexp.MustCompile(spell.Replace(`^_((-|\+)?_N|C_-|N_\+|\(_N_\))_$`)))
	}
	for _, p := range written {
		f.Add(p.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for i, c := range conventions {
			x, err := c.Parse(text)
			require.Equal(t, grammars[i].MatchString(text), err == nil, "%q under %v: %v", text, c, err)
			if err != nil {
				continue
			}
			digits := strings.Map(func(r rune) rune {
				if unicode.IsDigit(r) {
					return r
				}
				return -1
			}, text)
			want, _ := new(big.Int).SetString(digits, 10)
			if negative.MatchString(text) {
				want.Neg(want)
			}
			require.Zero(t, want.Cmp(x.Coefficient()))
			again, err := c.Text(x)
			require.NoError(t, err)
			back, err := c.Parse(again)
			require.NoError(t, err)
			require.True(t, back.Identical(x))
		}
	})
}

func TestEveryStyleReadsBack(t *testing.T) {
	for _, c := range []amount.Convention{plain, english, german, french, swiss, indian} {
		for _, c.Currency = range []string{"€", "EUR", "R$", "kr.", "S/", "F CFA", "د.إ"} {
			for style := range 16 {
				c.Negative, c.Placement = amount.Negative(style/4), amount.Placement(style%4)
				for _, value := range []string{"-1234567.50", "0.5", "-7"} {
					text, err := c.Text(decimalfloat.MustParse(value))
					require.NoError(t, err)
					back, err := c.Parse(text)
					require.NoError(t, err, text)
					require.Equal(t, value, back.String(), text)
				}
			}
		}
	}
}

func TestParseWithoutFastPaths(t *testing.T) {
	c := amount.Convention{Point: ',', Group: '.'}
	for _, text := range []string{"1.234,50-", ",5", "5,", "000,00", "-0", strings.Repeat("9", 38), strings.Repeat("9", 38) + ",9"} {
		got, err := c.Parse(text)
		require.NoError(t, err, text)
		fastpath.Without(func() {
			want, _ := c.Parse(text)
			require.True(t, got.Identical(want), text)
		})
	}
}
