package reference_test

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	ref "github.com/numtower/numtower/internal/testing/reference"
)

// asDecimal returns the finite x in radix 10, exactly.
func asDecimal(x ref.Number) ref.Number {
	if x.Radix == 2 && x.Exp >= 0 {
		x.Coef, x.Exp = new(big.Int).Lsh(x.Coef, uint(x.Exp)), 0
	} else if x.Radix == 2 {
		fives := new(big.Int).Exp(big.NewInt(5), big.NewInt(-x.Exp), nil)
		x.Coef = fives.Mul(fives, x.Coef)
	}
	x.Radix = 10
	return x
}

// hardDecimal returns a decimal at or next to a point where rounding to f changes.
func (s source) hardDecimal(f flags.Format) ref.Number {
	x := s.value(f).Number
	if x.Kind != ref.Finite || x.IsZero() || f.Radix == 2 && !near(3*x.Exp, 0) {
		return ref.Number{Neg: x.Neg, Coef: s.coefficient(10, 25), Radix: 10, Exp: s.around(0, 400)}
	}
	if s.oneIn(2) { // the midpoint above
		exp := max(x.Magnitude(), int64(f.Emin)) - int64(f.Precision)
		x.Coef, x.Exp = plus(new(big.Int).Mul(x.Coef, ref.Pow(f.Radix, max(x.Exp-exp, 0))), int64(f.Radix/2)), min(exp, x.Exp)
	}
	x = asDecimal(x)
	switch s.IntN(3) {
	case 0: // decided far down
		zeros := pick(s, s.between(0, 40), s.between(0, 40), s.between(0, 3000))
		x.Coef, x.Exp = plus(new(big.Int).Mul(x.Coef, ref.Pow(10, zeros)), s.between(-1, 1)), x.Exp-zeros
	case 1: // cut short
		x, _ = ref.Context{Mode: s.mode(), Format: flags.Format{Radix: 10}}.Rescale(x, x.Magnitude()-s.between(0, 40))
	}
	return x
}

// numeral writes x in one of the many ways, in hexadecimal if it is binary.
func (s source) numeral(x ref.Number) string {
	prefix, base, letter, perDigit := "", 10, pick(s, "e", "E"), 1
	if x.Radix == 2 {
		prefix, base, letter, perDigit = "0x", 16, "p", 4
	}
	digits := strings.Repeat("0", pick(s, 0, 0, 0, 1, 30)) + x.Coef.Text(base)
	places := pick(s, 0, len(digits)-1, s.IntN(len(digits)))
	if x.Radix == 10 && x.Exp <= 0 && x.Exp > -40 && s.oneIn(2) {
		places = int(-x.Exp)
		digits = strings.Repeat("0", max(0, places+1-len(digits))) + digits
	}
	if places > 0 {
		digits = digits[:len(digits)-places] + "." + digits[len(digits)-places:]
	}
	if exp := x.Exp + int64(places*perDigit); exp != 0 || x.Radix == 2 {
		digits += fmt.Sprintf(pick(s, "%s%d", "%s%+d"), letter, exp)
	}
	if x.Neg {
		return "-" + prefix + digits
	}
	return pick(s, "", "", "+") + prefix + digits
}

func (p pair[T]) reads(text string, x ref.Number) {
	got, raised, err := p.lib.Parse(text)
	require.NoError(p.t, err)
	p.same("Parse", out(got, raised), out(p.ref.Convert(x)), text)
}

func TestReading(t *testing.T) {
	eachContext(t, 2, 1200, func(t *testing.T, s source, c ref.Context) {
		p, x := binaryPair(t, c), s.hardDecimal(c.Format)
		p.reads(s.numeral(x), x)
		if x = s.partner(c, s.value(c.Format).Number).Number; x.Kind == ref.Finite {
			extra := s.between(0, 300)
			x.Coef, x.Exp = plus(new(big.Int).Lsh(x.Coef, uint(extra)), s.between(0, 1)), x.Exp-extra
			p.reads(s.numeral(x), x)
		}
	})
	eachContext(t, 10, 1200, func(t *testing.T, s source, c ref.Context) {
		c.Exact = s.oneIn(8)
		x := s.hardDecimal(c.Format)
		text := s.numeral(x)
		decimalPair(t, c).reads(text, x)
		got, err := decimalfloat.Parse(text)
		require.NoError(t, err)
		equal(t, "Parse", got.Identical(packDecimal(operand{Number: x})), true, text)
	})
}

// A tie is broken by a digit that comes after a million zeros, or is not.
func TestReadingVeryLongTexts(t *testing.T) {
	zeros := strings.Repeat("0", min(rounds(1_000_000), 5_000_000))
	for _, f := range append(named[2][:5:5], named[10]...) {
		half := big.NewInt(int64(f.Radix / 2))
		tie := asDecimal(ref.Number{Coef: half.Add(half, ref.Pow(f.Radix, int64(f.Precision))), Radix: f.Radix, Exp: -int64(f.Precision)})
		for _, last := range []int64{0, 1} {
			x := ref.Number{Coef: plus(new(big.Int).Mul(tie.Coef, ref.Pow(10, 9)), last), Radix: 10, Exp: tie.Exp - 9}
			for _, text := range []string{
				fmt.Sprintf("%v%s%de%d", tie.Coef, zeros, last, tie.Exp-int64(len(zeros))-1),
				fmt.Sprintf("0.%s%v%s%de%d", zeros, tie.Coef, zeros, last, len(zeros)+1),
			} {
				if c := (ref.Context{Format: f}); f.Radix == 2 {
					binaryPair(t, c).reads(text, x)
				} else {
					decimalPair(t, c).reads(text, x)
				}
			}
		}
	}
}

// scan reads a finite decimal numeral, and drops its trailing zeros.
func scan(t *testing.T, text string) ref.Number {
	unsigned, neg := strings.CutPrefix(text, "-")
	digits, exponent, _ := strings.Cut(unsigned, "e")
	whole, fraction, _ := strings.Cut(digits, ".")
	exp, _ := strconv.ParseInt(exponent, 10, 64)
	digits = strings.TrimRight(whole+fraction, "0")
	coef, ok := new(big.Int).SetString("0"+digits, 10)
	require.True(t, ok, text)
	return ref.Number{Neg: neg, Coef: coef, Radix: 10, Exp: exp + int64(len(whole)-len(digits))}
}

// writesShortest requires that the text of a reads back, that no shorter one
// would, and that none as short is nearer.
func writesShortest(t *testing.T, a operand) {
	x, c := packFloat(a), ref.Context{Format: a.format}
	text := x.String()
	back, _, err := binaryPair(t, c).lib.Parse(text)
	if err != nil || !back.Identical(x) {
		t.Fatalf("%v is written %s, which reads as %v, %v", a, text, back, err)
	}
	if a.Kind != ref.Finite || a.IsZero() || !near(a.Exp, 0) {
		return
	}
	c.NoSubnormals = false
	readsBack := func(d ref.Number) bool {
		z, _ := c.Convert(d)
		return ref.CmpTotal(z, a.Number) == 0
	}
	written, value := scan(t, text), asDecimal(a.Number)
	toDigits := func(n int64, mode flags.Rounding) ref.Number {
		z, _ := ref.Context{Mode: mode, Format: flags.Format{Radix: 10}}.Rescale(value, value.Magnitude()-n+1)
		return z
	}
	n := written.Magnitude() - written.Exp + 1
	if n > 1 && (readsBack(toDigits(n-1, flags.ToZero)) || readsBack(toDigits(n-1, flags.AwayFromZero))) {
		t.Fatalf("%v is written %s, but fewer digits would do", a, text)
	}
	for _, mode := range []flags.Rounding{flags.ToNearest, flags.ToZero, flags.AwayFromZero} {
		if best := toDigits(n, mode); readsBack(best) {
			equal(t, "the nearest text", out(ref.Compare(written, best)), out(flags.Equal, 0), a, text, best)
			return
		}
	}
	t.Fatalf("%v is written %s, which is another number", a, text)
}

func TestShortestWriting(t *testing.T) {
	eachContext(t, 2, 1000, func(t *testing.T, s source, c ref.Context) { writesShortest(t, s.value(c.Format)) })
}

func TestShortestWritingOfEveryValue(t *testing.T) {
	for f, finite := range map[flags.Format]int{
		flags.Binary16(): 1<<16 - 1<<11, flags.BFloat16(): 1<<16 - 1<<8,
		{Radix: 2, Precision: 2, Emin: -99, Emax: 99}: 2 * (2 + 199*2), {Radix: 2, Precision: 4, Emin: -99, Emax: 99}: 2 * (8 + 199*8),
	} {
		t.Run(f.String(), func(t *testing.T) {
			t.Parallel()
			all := everyValue(f)
			require.Len(t, all, finite+4)
			for i := 0; i < len(all); i += 7000/rounds(1000) | 1 {
				writesShortest(t, all[i])
			}
		})
	}
}

func TestDecimalTextReadsBack(t *testing.T) {
	eachContext(t, 10, 2000, func(t *testing.T, s source, c ref.Context) {
		a := s.value(c.Format)
		x := packDecimal(a)
		equal(t, "String", decimalfloat.MustParse(x.String()).Identical(x), true, a)
		equal(t, "EngineeringString", decimalfloat.MustParse(x.EngineeringString()).Cmp(x), 0, a)
	})
}
