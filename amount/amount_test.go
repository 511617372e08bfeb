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
}

func TestParse(t *testing.T) {
	for _, p := range append([]pair{
		{french, "1 234,50", "1234.50"}, {french, "1\u00a0234\u2009567", "1234567"}, {french, "\u00a0 1 234,50 -\t\r\n", "-1234.50"},
		{swiss, "1’234.50", "1234.50"}, {english, "1234.50", "1234.50"}, {english, " ( 12.50 ) ", "-12.50"}, {english, "12.50−", "-12.50"},
		{english, "+.5", "0.5"}, {english, "(0.00)", "0.00"}, {english, "007", "7"},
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
		{plain, "12.", "column 3: '.'", syntax.DigitGrouping}, {french, "−1 23", "column 3: ' '", syntax.DigitGrouping},
		{plain, "-5-", "column 3: '-'", syntax.IllegalNumber}, {plain, "(-5)", "column 2: '-'", syntax.IllegalNumber},
		{plain, "(5", "column 1: '('", syntax.IllegalNumber}, {plain, "-", "no digits", syntax.IllegalNumber},
		{plain, "€5", "column 1: '€'", syntax.CurrencySign}, {plain, "1e3", "column 2: 'e'", syntax.IllegalCharacter},
		{plain, "1\xa0000", "0xA0", syntax.IllegalEncoding}, {plain, " ", "no amount", syntax.Empty},
	} {
		_, err := bad.c.Parse(bad.text)
		require.ErrorIs(t, err, bad.cause, bad.text)
		require.ErrorContains(t, err, bad.want, bad.text)
	}
}

func TestUnusableConventions(t *testing.T) {
	for _, c := range []amount.Convention{{Group: '.'}, {Point: '1'}, {Point: ' '}, {Group: '-'}, {Group: -1}, {Point: '’', Group: '\''}, {Negative: 4}} {
		_, err := c.Parse("1")
		require.Error(t, err, "%v", c)
		_, err = c.Text(decimalfloat.Decimal{})
		require.Error(t, err, "%v", c)
	}
}

// FuzzParse holds Parse to a regular expression, and to Text.
func FuzzParse(f *testing.F) {
	conventions := []amount.Convention{plain, english, german, french, swiss, indian}
	var grammars []*regexp.Regexp
	for _, parts := range [][2]string{
		{`\d`, `\.`}, {`[1-9]\d{0,2}(,\d{3})+`, `\.`}, {`[1-9]\d{0,2}(\.\d{3})+`, `,`}, {`[1-9]\d{0,2}(\p{Zs}\d{3})+`, `,`},
		{`[1-9]\d{0,2}(['’]\d{3})+`, `\.`}, {`[1-9]\d?(,\d\d)*,\d{3}`, `\.`},
	} {
		number := fmt.Sprintf(`((\d+|%s)(%s\d+)?|%[2]s\d+)`, parts[0], parts[1])
		grammars = append(grammars, regexp.MustCompile(strings.NewReplacer("_", `[\s\v\x{85}\p{Z}]*`, "N", number).Replace(`^_([-−+]?_N|N_[-−+]|\(_N_\))_$`)))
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
			if strings.ContainsAny(text, "-−(") {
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
