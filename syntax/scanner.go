package syntax

import (
	"strings"
	"unicode/utf8"

	"github.com/numtower/numtower/internal/fastpath"
)

// A Scanner finds a number token in a stream, one character at a time:
//
//	for s.Reset(opts); s.Add(next()); {
//	}
//	lit, unread, err := s.Token()
//
// It finds what [Scan] would find in the whole stream, in time linear in the token's
// length. It asks for a character only if that could matter, so never for one after
// the end of a line. The zero Scanner is ready for a token of the generous dialect.
type Scanner struct {
	opts Options
	text []byte
	done bool

	pointed bool // see [Scanner.staysPlain]

	// The last scan, which may lack digits that only lengthened a run.
	last    scan
	scanned string
	length  int
}

// Reset starts a new token. Literals that s has returned stay valid.
func (s *Scanner) Reset(opts Options) {
	if s != nil {
		*s = Scanner{opts: opts, text: s.text[:0]}
	}
}

// Add takes the next character, and reports whether one more could change the token.
// The first is a digit, or a minus sign that is to belong to the number. A negative
// r, which many lexers have for the end of input, adds nothing and gives false.
func (s *Scanner) Add(r rune) (more bool) {
	switch {
	case s == nil:
		return false
	case r < 0:
		s.done = true
		return false
	case s.staysPlain(r):
		s.text, s.pointed = append(s.text, byte(r)), s.pointed || r == '.'
		return !s.done
	}
	lengthens := r < utf8.RuneSelf && (digitValue(byte(r)) < s.last.base || r == '_' && s.last.grouped && s.text[len(s.text)-1] != '_')
	if s.text = utf8.AppendRune(s.text, r); !s.done && !lengthens {
		s.rescan()
		s.done = !s.last.starved
	}
	return !s.done
}

// staysPlain reports whether the text with r is still like 12, 12. or 12.5. Those can
// always go on, so most tokens are scanned only once, at their end.
func (s *Scanner) staysPlain(r rune) bool {
	return s.scanned == "" && !fastpath.Off && ('0' <= r && r <= '9' || r == '.' && !s.pointed && len(s.text) > 0)
}

func (s *Scanner) rescan() {
	s.last, s.scanned = scan{}, string(s.text)
	s.length = s.last.scanSigned(s.scanned, s.opts)
}

// Token returns the token among the characters added, and those that follow it, for
// the lexer to push back: ".e" of 1.e. Call it when [Scanner.Add] has returned false
// or the input has ended.
//
// The error, an [*Error], is for text that is no token however it is cut. Its cause is
// [Empty] if more input could have mended it, as after 0' or 0'\x4, and [IllegalNumber]
// if none could, as after 0'\q or 1r0. Beside an error the other results are still
// those of [Scan], for a lexer that goes on.
func (s *Scanner) Token() (lit Literal, unread string, err error) {
	if s == nil {
		s = new(Scanner)
	}
	if len(s.scanned) < len(s.text) || len(s.text) == 0 {
		s.rescan()
	}
	text, n := s.scanned, s.length
	token, unread := strings.TrimPrefix(text[:n], "-"), text[n:]
	switch {
	case n == 0 && s.last.starved:
		err = newError(text, len(text), Empty, "the text ends where a number is expected")
	case n == 0:
		err = illegalNumber(text, len(text)-len(strings.TrimPrefix(text, "-")))
	case zeroDenominator(token, unread, s.opts):
		err = newError(text, n, IllegalNumber, noZeroDenominator)
	case token != "0" || !strings.HasPrefix(unread, "'") || startsAtom(unread[1:]):
	case s.last.starved:
		err = newError(text, len(text), Empty, "the text ends within a character code")
	default:
		err = newError(text, n+1, IllegalNumber, excerpt(unread[1:])+" after 0' is no character")
	}
	return s.last.Literal, unread, err
}

// startsAtom reports whether text, which follows 0' and is no character, goes on a
// quoted atom: it closes an empty one, or continues it on the next line.
func startsAtom(text string) bool {
	return strings.HasPrefix(text, "'") || strings.HasPrefix(text, "\\\n") || strings.HasPrefix(text, "\\\r")
}
