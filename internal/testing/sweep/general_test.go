package sweep

import (
	"slices"
	"strings"
	"testing"

	"github.com/numtower/numtower/internal/fastpath"
)

// BenchmarkGeneral has the basic operations on inline operands, with every fast path off.
func BenchmarkGeneral(b *testing.B) {
	fastpath.Without(func() {
		for _, c := range slices.Concat(casesOf(binaryCalls, binaries()), casesOf(decimalCalls, decimals())) {
			format, numerals, _ := strings.Cut(c.operands, " ")
			_, op, _ := strings.Cut(c.method, "Domain.")
			if numerals == floats[0] && slices.Contains([]string{"Add", "Mul", "FMA", "RoundToIntegral"}, op) {
				b.Run(format+"/"+op, func(b *testing.B) {
					for range b.N {
						c.run()
					}
				})
			}
		}
	})
}
