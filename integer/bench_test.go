package integer_test

import (
	"maps"
	"math/big"
	"slices"
	"testing"

	"github.com/numtower/numtower/integer"
)

// calls has every operation and conversion whose result can be inline, for x ≥ y > 0.
func calls(x, y integer.Int) map[string]func() {
	var d integer.Domain
	one, text, room := integer.FromInt64(1), x.String(), make([]byte, 0, 64)
	n := bigOf(x)
	ratio, float := new(big.Rat).SetFrac(n, bigOf(y)), new(big.Float).SetInt(n)
	all := map[string]func(){
		"QuoRem":       func() { d.QuoRem(x, y) },
		"Pow":          func() { d.Pow(y, integer.FromInt64(2)) },
		"PowMod":       func() { d.PowMod(y, y, x) },
		"Lsh":          func() { d.Lsh(x, one) },
		"Rsh":          func() { d.Rsh(x, one) },
		"Compare":      func() { d.Compare(x, y) },
		"Parse":        func() { _, _ = integer.Parse(text) },
		"AppendText":   func() { _, _ = x.AppendText(room) },
		"AppendBinary": func() { _, _ = x.AppendBinary(room) },
		"Float64":      func() { x.Float64() },
		"FromBigInt":   func() { d.FromBigInt(n) },
		"FromBigFloat": func() { d.FromBigFloat(float) },
		"FromRat":      func() { d.FromRat(ratio) },
	}
	for name, op := range operations {
		all[name] = func() { op.ours(d, x, y) }
	}
	return all
}

// inlineOperands has one pair of int64s, and one whose first needs two words.
var inlineOperands = map[string][2]integer.Int{
	"64":  {integer.FromInt64(987_654_321), integer.FromInt64(123_457)},
	"128": {integer.MustParse("98765432109876543210987654"), integer.FromInt64(12_345_678_901)},
}

func BenchmarkInline(b *testing.B) {
	for _, size := range []string{"64", "128"} {
		all := calls(inlineOperands[size][0], inlineOperands[size][1])
		for _, name := range slices.Sorted(maps.Keys(all)) {
			b.Run(size+"/"+name, func(b *testing.B) {
				call := all[name]
				for range b.N {
					call()
				}
			})
		}
	}
}
