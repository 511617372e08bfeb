package syntax

import "strings"

const percentAdvice = "% is no operator; write 0.05 for 5%, mod for a remainder, or /* */ for a comment after an operand"

// CheckPercent looks through an expression for a % that starts a comment but was
// meant otherwise. It is for a calculator, where [Options.RefusePercent] would refuse
// too much. One that touches a number or a closing bracket, as in 19% + 5, is an error.
// One that touches a name, or follows an operand and precedes a digit, as in 17 % 5,
// is a warning. Either is an [*Error] with the cause [PercentSign]. All other faults
// are left for [ParseExpr] to find.
func CheckPercent(text string, opts Options) (warning, err error) {
	if !strings.Contains(text, "%") {
		return nil, nil
	}
	opts.RefusePercent = false
	for l := (lexer{text: text, opts: opts}); l.next() == nil && l.tok.kind != endToken; {
		i, kind := l.percentAfter(), l.tok.kind
		switch touches := i == l.tok.end; {
		case i < 0 || !l.tok.endsOperand() && kind != wordToken:
		case touches && (kind == numberToken || kind == closeToken):
			return nil, newError(text, i, PercentSign, percentAdvice)
		case warning == nil && (touches || isDigit(at(trimBlanks(text[i+1:]), 0))):
			warning = newError(text, i, PercentSign, "% starts a comment, so the rest of the line is ignored; for a remainder write mod")
		}
	}
	return warning, nil
}

// refusePercent applies [Options.RefusePercent] to what follows the token.
func (l *lexer) refusePercent() error {
	if l.opts.RefusePercent && l.tok.endsOperand() {
		if i := l.percentAfter(); i >= 0 {
			return newError(l.text, i, PercentSign, percentAdvice)
		}
	}
	return nil
}

func (t token) endsOperand() bool {
	return t.kind == numberToken || t.kind == variableToken || t.kind == closeToken
}

// percentAfter returns the offset of a % that is the next thing on the token's line, or -1.
func (l *lexer) percentAfter() int {
	if rest := trimBlanks(l.text[l.tok.end:]); at(rest, 0) == '%' {
		return len(l.text) - len(rest)
	}
	return -1
}

// trimBlanks drops the blanks at the start of s, as far as the end of the line.
func trimBlanks(s string) string {
	return strings.TrimLeftFunc(s, func(r rune) bool { return isBlank(r) && r != '\n' && r != '\r' })
}
