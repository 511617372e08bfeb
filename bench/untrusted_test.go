package bench

import (
	"errors"
	"strings"
	"testing"

	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// worstTexts take longest under the limits for untrusted text. They come from timing
// every evaluable on long operands, and repeating those that were slowest for their charge.
var worstTexts = []struct{ op, profile, start, term, end string }{
	{"fractions", "default", "A is (7r5)^40, B is (7r5)^11000, B", "-A", ""},
	{"gcd", "default", "A is 7^11000, B is 5^13000+2, 0", "+gcd(A,B)", ""},
	{"erfc", "default", "mp(0", "+erfc(1r3)", ", 280)"},
	{"rsqrt", "jekejeke", "A is 0d7E+999999999, mp(0", "+rsqrt(A)", ", 600)"},
	{"quotients", "finance", "mp(1", "/3", ", 9000)"},
}

// BenchmarkUntrusted times 1 KB of each of the worst texts, from reading it to writing the answer.
func BenchmarkUntrusted(b *testing.B) {
	for _, w := range worstTexts {
		ctx := context(must(flags.Named(w.profile)).Untrusted())
		text := w.start + strings.Repeat(w.term, (1024-len(w.start)-len(w.end))/len(w.term)) + w.end
		b.Run("op="+w.op+"/lib=numtower", func(b *testing.B) {
			for range b.N {
				result, err := eval.Evaluate(ctx, text, nil)
				if err != nil && !errors.Is(err, number.ErrWorkLimit) {
					b.Fatal(err)
				}
				ctx.Text(result.Number)
			}
		})
	}
}
