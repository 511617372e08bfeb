package sweep

import (
	"math/big"
	"strings"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimal"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/rational"
	"github.com/numtower/numtower/syntax"
)

// operands holds what the calls of one package take and return. An argument is the
// next of its type, and the receiver comes first.
type operands[T, D any] struct {
	name   string
	domain D
	x      [3]T
	text   string // of x[0]
	buffer []byte

	z      T
	err    error
	raised flags.Conditions
}

// A call is one method, on any operands of its package.
type call[T, D any] struct {
	name string
	run  func(*operands[T, D])
}

// The operands that are the same for all.
var (
	bigInt   = big.NewInt(12)
	bigRat   = big.NewRat(1999, 100)
	bigFloat = big.NewFloat(19.99)
	literal  = must(syntax.ParseNumber("1999", syntax.Options{}))
	small    = [3]integer.Int{integer.FromInt64(3), integer.FromInt64(7), integer.FromInt64(11)}
)

func must[T any](x T, err error) T {
	if err != nil {
		panic(err)
	}
	return x
}

// sets returns the operands that each line of numerals gives.
func sets[T, D any](name string, domain D, read func(string) T, lines ...string) (all []*operands[T, D]) {
	for _, line := range lines {
		o := &operands[T, D]{name: strings.TrimSpace(name + " " + line), domain: domain, text: strings.Fields(line)[0], buffer: make([]byte, 0, 200)}
		for i, numeral := range strings.Fields(line) {
			o.x[i] = read(numeral)
		}
		all = append(all, o)
	}
	return all
}

// floats has a usual case, one for the functions that need a small argument, and two with exact results.
var floats = []string{"12.34 3.21 0.7", "0.7 1.3 -5.1", "1000.0 10.0 2.0", "4.0 2.0 1.0"}

func integers() []*operands[integer.Int, integer.Domain] {
	return sets("", integer.Domain{}, integer.MustParse, "1234567 5 89", "-1000 3 7", "123456789012345678901234567 1 89")
}

func rationals() []*operands[rational.Rat, rational.Domain] {
	return sets("", rational.Domain{}, rational.MustParse, "1999/100 3/7 5", "-8/27 2 22/7")
}

func binaries() (all []*operands[binaryfloat.Float, binaryfloat.Domain]) {
	for _, f := range []flags.Format{flags.Binary64(), flags.Binary32(), flags.Binary16(), flags.Binary128()} {
		d := must(binaryfloat.NewDomain(f, flags.ToNearest))
		all = append(all, sets(f.String(), d, func(s string) binaryfloat.Float {
			x, _, err := d.Parse(s)
			return must(x, err)
		}, floats...)...)
	}
	return all
}

func decimals() (all []*operands[decimalfloat.Decimal, decimalfloat.Domain]) {
	for _, f := range []flags.Format{flags.Decimal128(), flags.Decimal64()} {
		all = append(all, sets(f.String(), must(decimalfloat.NewDomain(f, flags.ToNearest)), decimalfloat.MustParse, floats...)...)
	}
	return all
}

func amounts() []*operands[decimal.Decimal, struct{}] {
	return sets("", struct{}{}, decimal.RequireFromString, "19.99 3.25 0.05", "0.7 2 1", "1000 10 2")
}

func numbers() (all []*operands[number.Number, *number.Context]) {
	for name, p := range map[string]flags.Profile{"default": flags.Default(), "finance": flags.Finance()} {
		c := must(number.NewContext(p))
		read := func(s string) number.Number { return must(c.Parse(s)) }
		all = append(all, sets(name, c, read, floats...)...)
		all = append(all, sets(name, c, read, "1000 10 7", "17 5 3", "12.34 3 2", "7 0.3 2", "7r3 2r5 3", "7r3 0.3 2", "0d19.99 3 2")...)
		all = append(all, sets(name, c, read, "0d19.99 0x1.8p0 2")...)
	}
	return all
}
