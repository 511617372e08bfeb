package syntax_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/testing/allocs"
	"github.com/numtower/numtower/syntax"
)

func ExampleScanner() {
	var s syntax.Scanner
	for _, r := range "1.0e+x is the rest" {
		if !s.Add(r) {
			break
		}
	}
	lit, unread, err := s.Token()
	fmt.Println(lit.Whole, lit.Fraction, unread, err)
	// Output: 1 0 e+x <nil>
}

// feed gives s as much of text as it asks for, and returns that.
func feed(s *syntax.Scanner, text string, opts syntax.Options) (taken string, more bool) {
	s.Reset(opts)
	for i, r := range text {
		if !s.Add(r) {
			return text[:i+utf8.RuneLen(r)], false
		}
	}
	return text, true
}

func TestScanner(t *testing.T) {
	var s syntax.Scanner
	for _, c := range []struct {
		text, unread string
		more         bool
		cause        error
	}{
		{"12", "", true, nil}, {"12)+1", ")", false, nil}, {"1.\nfoo", ".\n", false, nil}, {"1.", ".", true, nil},
		{"1.0e+", "e+", true, nil}, {"1.0e+x.", "e+x", false, nil}, {"1.0In", "In", true, nil}, {"1.0Inf+", "", false, nil},
		{"0'ab", "", false, nil}, {"0'é.", "", false, nil}, {"0'''.", "", false, nil}, {`0'\u20ACD`, "", false, nil},
		{"0xg.", "xg", false, nil}, {"1_a.", "_a", false, nil}, {"1rem 2", "re", false, nil}, {"-5 ", " ", false, nil}, {"1r01 ", " ", false, nil},
		{"0''1", "''1", false, nil}, {"0'\\\n+'1", "'\\\n", false, nil}, {"37'a", "'", false, nil}, // ISO reads a quoted atom there

		{"", "", true, syntax.Empty}, {"-", "-", true, syntax.Empty}, {"0'", "'", true, syntax.Empty},
		{`0'\`, `'\`, true, syntax.Empty}, {`-0'\x4`, `'\x4`, true, syntax.Empty}, {`0'\u20`, `'\u20`, true, syntax.Empty},

		{`0'\q.`, `'\q`, false, syntax.IllegalNumber}, {"0'\na", "'\n", false, syntax.IllegalNumber},
		{`0'\x41 .`, `'\x41 `, false, syntax.IllegalNumber}, {`0'\x110000\.`, `'\x110000\`, false, syntax.IllegalNumber},
		{"1r00 ", "r00 ", false, syntax.IllegalNumber}, {"-a1", "-a", false, syntax.IllegalNumber},
	} {
		_, more := feed(&s, c.text, syntax.Options{})
		_, unread, err := s.Token()
		assert.Equal(t, c.more, more, c.text)
		assert.Equal(t, c.unread, unread, c.text)
		assert.ErrorIs(t, err, c.cause, c.text)
	}
}

func TestScannerAtTheEndOfInput(t *testing.T) {
	var s syntax.Scanner
	require.True(t, s.Add('1') && s.Add('2'))
	require.False(t, s.Add(-1))
	lit, unread, err := s.Token()
	require.NoError(t, err)
	feed(&s, "345", iso)
	require.Equal(t, "int(12,10)", describe(lit)+unread)
}

// Each scan of the text so far allocates, so few allocations mean few scans.
func TestScannerIsLinear(t *testing.T) {
	var s syntax.Scanner
	for _, parts := range [][2]string{
		{"", "7"}, {"1", "_2"}, {"1.", "0"}, {"1e", "9"}, {"0x", "a1"}, {"0x", "1e1"}, {"0x1", "_f"}, {"0x1.", "1"}, {"0x1.", "f"},
		{"0x1p-", "1"}, {"36'", "z_r"}, {"1r", "0"}, {"0d1.5NaN", "1"}, {`0'\x`, "0"},
	} {
		text := parts[0] + strings.Repeat(parts[1], 5000)
		assert.Less(t, allocs.PerRun(1, func() {
			_, more := feed(&s, text, syntax.Options{})
			assert.True(t, more)
		}), 20.0, parts)
	}
}

// agreesWithScan requires that stopping when the scanner says so loses nothing.
func agreesWithScan(t *testing.T, text string, opts syntax.Options) {
	var s syntax.Scanner
	taken, _ := feed(&s, text, opts)
	got, unread, _ := s.Token()
	want, n := syntax.Scan(text, opts)
	fastpath.Without(func() {
		if slow, _ := feed(&s, text, opts); slow != taken {
			t.Fatalf("%q: took %q, but %q without the fast path", text, taken, slow)
		}
	})
	if want != got || text[:n]+unread != taken || strings.Contains(strings.TrimSuffix(taken, "\n"), "\n") {
		t.Fatalf("%q under %+v: took %q, found %+v and left %q; want %+v", text, opts, taken, got, unread, want)
	}
}

func TestScannerAgreesWithScan(t *testing.T) {
	starts := strings.Fields(`0 1 -1 16' 0' 0'\ 0x 0x1 0x1.0 0d 0f1 0b 1.5 1r 0'\u20A 0'\U0001F60`)
	pieces := append(strings.Fields(`0 0 1 5 a C f e E p r x _ _ . . ' \ + - I In Inf N Na NaN é`), " ", "\n")
	r := rand.New(rand.NewPCG(1, 7))
	for range 30_000 {
		text := starts[r.IntN(len(starts))]
		for range r.IntN(7) {
			text += pieces[r.IntN(len(pieces))]
		}
		agreesWithScan(t, text, syntax.Options{ISO: r.IntN(4) == 0, NoPrefixes: r.IntN(4) == 0})
	}
}

func FuzzScanner(f *testing.F) {
	for text := range wholeTokens {
		f.Add(text+"e+", false, false)
	}
	f.Fuzz(func(t *testing.T, text string, strict, noPrefixes bool) {
		agreesWithScan(t, strings.ToValidUTF8(text, "?"), syntax.Options{ISO: strict, NoPrefixes: noPrefixes})
	})
}
