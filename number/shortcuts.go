package number

import (
	"math"
	"math/bits"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/roundoff"
	"github.com/numtower/numtower/internal/wide"
)

// An operation on small operands takes about 4 ns, and each call on the way to its
// domain adds half as much again. So a method opens with a switch of shortcuts, each
// guarded by one of the takes methods, and falls through to the general route. They
// are of two sorts.
//
//   - On int64s and binary64s, the method does what the domain's first lines would: one
//     instruction, a test of its result, and its error if that has any effect; only a
//     sum or a product can be a tie. BenchmarkInteger,
//     BenchmarkBinary64 and BenchmarkTower ask for that.
//   - On decimals, and on the profile's binary format, it calls the domain directly, and
//     returns a result that passes. BenchmarkMoneyNumber and BenchmarkBinary128 ask for that.
//
// Two Heads or'ed together have the tag of a float just if each is of that kind or an
// integer, whose Head is zero. The takes methods allow for a Context that is not ready.
// fastpath_test.go holds every method, with its shortcuts, to the general route.

// shortcuts says which a context may take. The zero Context takes none.
type shortcuts struct {
	int64s     bool // every int64 is within the bounds
	binary64   bool // a binary64 result stays one, and may be inexact
	toBinary64 bool // and binary64 is the float
	amounts    bool // a decimal keeps its scale
	own        bool // a result of the profile's binary format stays one, and needs no admitting
	// wordProducts bounds the upper word of a decimal that the format holds at every scale from 0 to 510.
	wordProducts uint64
	mode         flags.Rounding
	ownTag       rep.Head // what the inline values of that format share
	ownExt       *rep.Ext
}

func (s *setup) allowedShortcuts() shortcuts {
	if fastpath.Off {
		return shortcuts{}
	}
	p, own := &s.profile, s.binaries.own.stamp
	_, below := s.integers.FromInt64(math.MinInt64)
	_, above := s.integers.FromInt64(math.MaxInt64)
	binary64 := !p.Traps.Has(flags.Inexact) && !s.onlyDecimal && s.source == nil
	var wordProducts uint64
	if f := p.Decimal; f.Emin <= -510 && f.Emax >= f.Precision {
		wordProducts = wide.Pow10[min(f.Precision, wide.Digits128)].Hi
	}
	return shortcuts{
		wordProducts: wordProducts,
		int64s:       below|above == 0,
		binary64:     binary64,
		toBinary64:   binary64 && p.Float() == flags.Binary64(),
		amounts:      !p.DecimalReduce,
		own:          s.admitsAll && !s.onlyDecimal,
		mode:         p.Rounding,
		ownTag:       rep.FloatTag | own.Code,
		ownExt:       own.Ext,
	}
}

// takesInt64s reports whether a and b are int64s, and any int64 may be the result.
func (c *Context) takesInt64s(a, b rep.Value) bool {
	return a.Head|b.Head == 0 && a.Ext == nil && b.Ext == nil && c != nil && c.int64s
}

// takesBinary64s reports whether a and b are binary64s, or a binary64 and an integer.
func (c *Context) takesBinary64s(a, b rep.Value) bool {
	return a.Head|b.Head == rep.FloatTag && c != nil && c.binary64
}

// takesIntegersAsBinary64s reports whether a and b are integers whose float result is a binary64.
func (c *Context) takesIntegersAsBinary64s(a, b rep.Value) bool {
	return a.Head|b.Head == 0 && c != nil && c.toBinary64
}

// takesSquare reports whether a is a binary64 and b the integer 2, so that their power
// is one product.
func (c *Context) takesSquare(a, b rep.Value) bool {
	return c.takesBinary64s(a, b) && b.IsInt64() && int64Of(b) == 2
}

// takesDecimals reports whether a and b are finite inline decimals, or one such and an
// int64. They need no admitting: a zero's sign shows only in a result that is zero or an
// infinity, which does not pass.
func (c *Context) takesDecimals(a, b rep.Value) bool {
	return (a.Head|b.Head)&domainFields == rep.DecimalTag && a.Ext == nil && b.Ext == nil && c != nil && c.amounts
}

// takesWords reports whether a and b, which takesDecimals has taken, are both decimals of one
// word with from 0 to 255 places.
func takesWords(a, b rep.Value) bool {
	const mostWhole = 1<<32 - 1 // the greatest Head with the exponent 0
	return a.Sig.Hi|b.Sig.Hi|uint64(mostWhole-a.Head|(mostWhole-b.Head))>>40 == 0 && a.Head&b.Head != 0
}

// wordProduct is the domain's first line for such decimals. Their product is one
// instruction, so the call would be most of its time (BenchmarkMoneyNumber).
func (c *Context) wordProduct(a, b rep.Value) (z rep.Value, ok bool) {
	z.Sig.Hi, z.Sig.Lo = bits.Mul64(a.Sig.Lo, b.Sig.Lo)
	// The exponents add up, and so do the signs, whose carry is dropped.
	z.Head = (a.Head + b.Head - rep.DecimalTag) &^ (rep.Negative << 1)
	return z, z.Sig.Hi < c.wordProducts && z.Sig.Lo != 0
}

// takesOwn reports whether a and b are inline floats of the profile's binary format.
func (c *Context) takesOwn(a, b rep.Value) bool {
	return c != nil && c.own && a.Head&domainFields == c.ownTag && b.Head&domainFields == c.ownTag && a.Ext == c.ownExt && b.Ext == c.ownExt
}

// domainFields are those of a Head that tell which domain takes a number, and how easily.
const domainFields = rep.Kinds | rep.Formats | rep.Special | rep.Wide

// passes reports whether [Context.result] would return a shortcut's result as it is.
func (c *Context) passes(z Number, raised flags.Conditions) bool {
	return raised&c.watched == 0 && !z.value().Sig.IsZero()
}

func int64Of(v rep.Value) int64 { return int64(v.Sig.Lo) }

// decimalOf returns an inline decimal or an int64 as a decimal.
func decimalOf(v rep.Value) decimalfloat.Decimal {
	if v.Head != 0 {
		v.Head &^= rep.Kinds
		return decimalfloat.Decimal(v.Decimal())
	}
	return decimalfloat.New(int64(v.Sig.Lo), 0)
}

// float64Of returns a binary64, or an integer of up to 53 bits, as a float64. A longer
// integer gives a NaN, which every shortcut declines.
func float64Of(v rep.Value) float64 {
	switch {
	case v.Head != 0:
		return math.Float64frombits(v.Sig.Lo)
	case v.Ext == nil && v.Sig.Lo+1<<53 <= 1<<54:
		return float64(int64(v.Sig.Lo))
	}
	return notANumber
}

var notANumber = math.NaN()

func bothFinite(f, g float64) bool { return (f-f)+(g-g) == 0 }

// either returns the one-word number a if first is true, and else b, without a branch.
func either(first bool, a, b rep.Value) Number {
	word, head := b.Sig.Lo, b.Head
	if first {
		word, head = a.Sig.Lo, a.Head
	}
	return Number(rep.Value{Sig: wide.U128{Lo: word}, Head: head}.Number())
}

// needsRoundoff reports whether what the hardware rounded away has any effect: on a
// record of the conditions, or on the result in another mode than to nearest.
func (c *Context) needsRoundoff() bool { return c.raised != nil || c.mode != flags.ToNearest }

// rounded64 rounds a safe result of the hardware in c's mode. It was inexact unless err is zero.
func (c *Context) rounded64(z, err float64, tie bool) float64 {
	if c.raised != nil && err != 0 {
		*c.raised |= flags.Inexact
	}
	if c.mode != flags.ToNearest {
		z, _ = roundoff.Round(z, err, tie, 0, c.mode)
	}
	return z
}

// These return an int64, and whether it is the true result.

// A sum has wrapped around if its sign is that of neither operand.
func sum64(m, n int64) (int64, bool)        { return m + n, ((m+n)^m)&((m+n)^n) >= 0 }
func difference64(m, n int64) (int64, bool) { return m - n, (m^n)&((m-n)^m) >= 0 }

func product64(m, n int64) (int64, bool) {
	hi, lo := bits.Mul64(uint64(m), uint64(n))
	// A negative operand was read as 2^64 more than it is.
	return int64(lo), int64(hi)-m>>63&n-n>>63&m == int64(lo)>>63
}
