package syntax_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/syntax"
)

// prefixForm writes a tree without operators, passing each name through quote.
func prefixForm(e *syntax.Expr, quote func(string) string) string {
	if e.Kind != syntax.Compound {
		return e.Name
	}
	if len(e.Args) == 0 {
		return quote(e.Name)
	}
	var args []string
	for _, arg := range e.Args {
		args = append(args, prefixForm(arg, quote))
	}
	return quote(e.Name) + "(" + strings.Join(args, ",") + ")"
}

var trees = map[string]string{
	"1 + 2 * 3":                   "+(1,*(2,3))",
	"1 - 2 - 3":                   "-(-(1,2),3)",
	"1 + 2 rdiv 3 * 1r2":          "+(1,*(rdiv(2,3),1r2))",
	"'-'2 ^ 2":                    "^('-'2,2)",
	"1-2":                         "-(1,2)",
	"1 -2":                        "-(1,2)",
	"1 - -2":                      "-(1,-2)",
	"2*-1":                        "*(2,-1)",
	"inf+-inf":                    "+(inf,-(inf))",
	"2 ^ 3 ^ 4":                   "^(2,^(3,4))",
	"-2 ^ 2":                      "^(-2,2)",
	"- 2 ^ 2":                     "-(^(2,2))",
	"-(2) ^ 2":                    "^(-(2),2)",
	"-X * 2":                      "*(-(X),2)",
	"2 ** -X * 3":                 "*(**(2,-(X)),3)",
	"2 ^ - - 1":                   "^(2,-(-(1)))",
	`\ 5 /\ 3 xor 1 >< 2 << 1`:    `><(xor(/\(\(5),3),1),<<(2,1))`,
	"7 mod(2) rem 3 div 4 // 5":   "//(div(rem(mod(7,2),3),4),5)",
	"mod(7, 2)":                   "mod(7,2)",
	"'><'(125,255)":               "><(125,255)",
	`'a''b\x41\'`:                 "a'bA",
	"max(1,2)":                    "max(1,2)",
	"f((a, b), c ; d)":            "f(,(a,b),;(c,d))",
	"?- X is pi.":                 "is(X,pi)",
	"?-1.5. % done":               "1.5",
	"1 /* a */ +\u00a02\t% b\n*3": "+(1,*(2,3))",
	"a, b, c ; d -> e ; f":        ";(,(a,,(b,c)),;(->(d,e),f))",
	`\+ 1 < 2, Größe @>= _x`:      `,(\+(<(1,2)),@>=(Größe,_x))`,
	"X>1,2<Y":                     ",(>(X,1),<(2,Y))",
}

func TestParseExpr(t *testing.T) {
	for text, want := range trees {
		e, err := syntax.ParseExpr(text, syntax.Options{})
		require.NoError(t, err, text)
		assert.Equal(t, want, prefixForm(e, strings.Clone), text)
	}
}

// A bar marks the place of each error.
var faults = map[string]syntax.Cause{
	"|": syntax.Empty, " % a|": syntax.Empty,
	"1 +|": syntax.OperandExpected, "1 + |* 2": syntax.OperandExpected, "f(|)": syntax.OperandExpected, "f(1,|,2)": syntax.OperandExpected, "?-|": syntax.OperandExpected,
	"1 |2": syntax.OperatorExpected, "sin |(1)": syntax.OperatorExpected, "1 |<= 2": syntax.OperatorExpected, "1. |2": syntax.OperatorExpected, "X|(1)": syntax.OperatorExpected,
	"1 < 2 |< 3": syntax.OperatorClash, "2 ** 3 |** 4": syntax.OperatorClash, `1 + |\+ a`: syntax.OperatorClash,
	"|(1 + 2": syntax.UnbalancedBracket, "1|)": syntax.UnbalancedBracket, "f|(1, (2).": syntax.UnbalancedBracket,
	"1.0|inf": syntax.IllegalNumber, "|.5": syntax.IllegalNumber, "2|*.5": syntax.IllegalNumber, "1.2|.3": syntax.IllegalNumber, "0|x": syntax.IllegalNumber,
	"0|''": syntax.IllegalNumber, `0|'\z`: syntax.IllegalNumber, "37|'1": syntax.IllegalNumber, "8|'9": syntax.IllegalNumber, "0x1|.f": syntax.IllegalNumber,
	"19|,99 * 3": syntax.DecimalComma, "X is 1|,5": syntax.DecimalComma, "1|,5 < 2,5": syntax.DecimalComma, "1.234|,50": syntax.DecimalComma,
	"2 * (1|,234.50)": syntax.DecimalComma, "X > 1, Y > 2|,5": syntax.DecimalComma, "1\u202f|234,50": syntax.DigitGrouping,
	"|$5": syntax.CurrencySign, "5 |€": syntax.CurrencySign, "2 *|£3": syntax.CurrencySign,
	"|−5": syntax.TypographicMinus, "5 |– 3": syntax.TypographicMinus,
	"2 |× 3": syntax.IllegalCharacter, "1 |!= 2": syntax.IllegalCharacter, "|\x00": syntax.IllegalCharacter, "1 + |\xe9": syntax.IllegalEncoding,
	"|'abc": syntax.IllegalQuoted, `'a|\q'`: syntax.IllegalQuoted, "1 |/* 2": syntax.UnclosedComment,
}

func TestParseExprErrors(t *testing.T) {
	for marked, cause := range faults {
		before, after, _ := strings.Cut(marked, "|")
		_, err := syntax.ParseExpr(before+after, syntax.Options{})
		var e *syntax.Error
		if assert.ErrorAs(t, err, &e, marked) {
			assert.Equal(t, cause, e.Cause, marked)
			assert.Equal(t, len(before), e.Pos.Offset, marked)
		}
	}
	for _, text := range []string{"1e10", "1_000", "2*-1", "2 ** -X", "f(a ; b)"} {
		_, err := syntax.ParseExpr(text, iso)
		assert.Error(t, err, text)
	}
	_, err := syntax.ParseExpr("1 +\n é ≤ 2", iso)
	assert.EqualError(t, err, `line 2, column 4: unexpected "≤"; write =<`)
}

func TestDepth(t *testing.T) {
	for _, c := range [][2]string{{"(", ")"}, {"f(", ")"}, {"- ", ""}, {`\+ `, ""}, {"2^", ""}, {"1+(", ")"}} {
		nest := func(n int) error {
			_, err := syntax.ParseExpr(strings.Repeat(c[0], n)+"1"+strings.Repeat(c[1], n), iso)
			return err
		}
		assert.NoError(t, nest(syntax.MaxDepth), c[0])
		assert.ErrorIs(t, nest(syntax.MaxDepth+1), syntax.TooDeep, c[0])
		assert.ErrorIs(t, nest(200_000), syntax.TooDeep, c[0])
	}
}

func TestFlatChainsAreNotNesting(t *testing.T) {
	for _, link := range []string{"1+", "2*3-", "a,", "a->1;"} {
		_, err := syntax.ParseExpr(strings.Repeat(link, 3*syntax.MaxDepth)+"1", iso)
		assert.NoError(t, err, link)
	}
}

func TestTooLong(t *testing.T) {
	if testing.Short() {
		t.Skip("builds a tree of two million nodes")
	}
	_, err := syntax.ParseExpr(strings.Repeat("e+", syntax.MaxOperands)+"e", iso)
	assert.ErrorIs(t, err, syntax.TooLong)
}
