package conformance

import (
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
)

// An fpCase is one line of an FPgen file.
type fpCase struct {
	line, op, traps, result, raised string
	from, to                        flags.Format
	mode                            flags.Rounding
	operands                        []string
}

var (
	fpHead    = regexp.MustCompile(`^([bd]\d+)([bd]\d+)?(.+)$`)
	fpFormats = map[string]flags.Format{
		"b32": flags.Binary32(), "b64": flags.Binary64(), "b128": flags.Binary128(), "d64": flags.Decimal64(), "d128": flags.Decimal128(),
	}
	fpModes = map[string]flags.Rounding{
		"=0": flags.ToNearest, "=^": flags.ToNearestTiesAway, ">": flags.ToPositive, "<": flags.ToNegative, "0": flags.ToZero,
	}
	fpConditions = map[rune]flags.Conditions{
		'x': flags.Inexact, 'u': flags.Underflow, 'o': flags.Overflow, 'z': flags.ZeroDivisor, 'i': flags.Undefined,
	}
)

func readFPCase(line string) (k fpCase, ok bool) {
	fields := strings.Fields(line)
	arrow := slices.Index(fields, "->")
	if arrow < 0 {
		return k, false
	}
	head := fpHead.FindStringSubmatch(fields[0])
	k = fpCase{
		line: line, op: head[3], from: fpFormats[head[1]], to: fpFormats[head[1]], mode: fpModes[fields[1]],
		operands: fields[2:arrow], result: fields[arrow+1], raised: strings.Join(fields[arrow+2:], ""),
	}
	if head[2] != "" {
		k.to = fpFormats[head[2]]
	}
	if strings.Trim(k.operands[0], "xuozi") == "" {
		k.traps, k.operands = k.operands[0], k.operands[1:]
	}
	return k, true
}

func (k fpCase) leftOut() string {
	trapped := func(c string) bool { return strings.Contains(k.traps, c) && strings.Contains(k.raised, c) }
	quiet, signalling := slices.Index(k.operands, "Q"), slices.Index(k.operands, "S")
	switch {
	case k.result == "#" || trapped("o") || trapped("u"):
		return "left out: an enabled trap changes what is delivered"
	case 0 <= quiet && quiet < signalling && k.raised == "":
		return "left out: no invalid for a signalling NaN after a quiet one, against IEEE 754 7.2"
	case signalling == 0 && k.raised == "i" && slices.Contains([]string{"cp", "~", "A"}, k.op):
		return "left out: invalid for a sign operation on a signalling NaN, against IEEE 754 5.5.1"
	case k.op == "?-" && (quiet == 0 || signalling == 0):
		return "left out: the sign of a NaN that is written without one"
	}
	return ""
}

// fpNumeral rewrites an operand or result as the domains read it.
func fpNumeral(text string, f flags.Format) string {
	digits, exponent, binary := strings.Cut(text, "P")
	switch {
	case text == "Q":
		return "NaN"
	case text == "S":
		return "sNaN"
	case !binary:
		return strings.Replace(text, "Zero", "0", 1)
	}
	// The digits after the point are the fraction field as an integer.
	sig, _ := new(big.Int).SetString(digits[3:], 16)
	exp, _ := strconv.Atoi(exponent)
	return fmt.Sprintf("%c0x%xp%d", digits[0], sig.SetBit(sig, f.Precision-1, uint(digits[1]-'0')), exp-f.Precision+1)
}

type fpValue[T any] interface {
	fmt.Stringer
	Identical(T) bool
	Neg() T
	Abs() T
	Signbit() bool
	IsZero() bool
	IsFinite() bool
	IsInf() bool
	IsNaN() bool
	IsSignaling() bool
}

type fpDomain[T any] interface {
	Parse(string) (T, flags.Conditions, error)
	Add(x, y T) (T, flags.Conditions)
	Sub(x, y T) (T, flags.Conditions)
	Mul(x, y T) (T, flags.Conditions)
	Quo(x, y T) (T, flags.Conditions)
	Min(x, y T) (T, flags.Conditions)
	Max(x, y T) (T, flags.Conditions)
	MaxMag(x, y T) (T, flags.Conditions)
	FMA(x, y, z T) (T, flags.Conditions)
	Sqrt(T) (T, flags.Conditions)
	Convert(T) (T, flags.Conditions)
	Class(T) flags.Class
}

func fpPredicate[T fpValue[T]](op string, x T, class flags.Class) bool {
	return map[string]bool{
		"?-": x.Signbit(), "?0": x.IsZero(), "?f": x.IsFinite(), "?i": x.IsInf(), "?N": x.IsNaN(), "?sN": x.IsSignaling(),
		"?n": class == flags.ClassPositiveNormal || class == flags.ClassNegativeNormal,
		"?s": class == flags.ClassPositiveSubnormal || class == flags.ClassNegativeSubnormal,
	}[op]
}

// fpFault runs a case and says what is wrong with the outcome, if anything.
func fpFault[T fpValue[T]](t *testing.T, k fpCase, from, d fpDomain[T]) string {
	read := func(d fpDomain[T], text string, f flags.Format) T {
		x, c, err := d.Parse(fpNumeral(text, f))
		if c != 0 || err != nil {
			t.Fatalf("%s: %s is no %v: %v %v", k.line, text, f, c, err)
		}
		return x
	}
	var x [3]T
	for i, text := range k.operands {
		x[i] = read(from, text, k.from)
	}
	if k.op[0] == '?' {
		if got := fpPredicate(k.op, x[0], d.Class(x[0])); got != (k.result == "0x1") {
			return fmt.Sprint("got ", got)
		}
		return ""
	}
	z, c := fpApply(k.op, d, x[0], x[1], x[2])
	var raised flags.Conditions
	for _, letter := range k.raised {
		raised |= fpConditions[letter]
	}
	// The suite gives a NaN neither sign nor payload.
	want := read(d, k.result, k.to)
	if right := z.Identical(want) || z.IsNaN() && want.IsNaN() && z.IsSignaling() == want.IsSignaling(); !right || c != raised {
		return fmt.Sprint("got ", z.String(), " ", c)
	}
	return ""
}

func fpApply[T fpValue[T]](op string, d fpDomain[T], x, y, z T) (T, flags.Conditions) {
	switch op {
	case "*+":
		return d.FMA(x, y, z)
	case "V":
		return d.Sqrt(x)
	case "cff":
		return d.Convert(x)
	case "cp":
		return x, 0
	case "~":
		return x.Neg(), 0
	case "A":
		return x.Abs(), 0
	}
	return map[string]func(x, y T) (T, flags.Conditions){
		"+": d.Add, "-": d.Sub, "*": d.Mul, "/": d.Quo, "<C": d.Min, ">C": d.Max, ">A": d.MaxMag,
	}[op](x, y)
}

func binaryDomain(t *testing.T, f flags.Format, mode flags.Rounding) binaryfloat.Domain {
	d, err := binaryfloat.NewDomain(f, mode)
	require.NoError(t, err)
	return d
}

func TestFPgen(t *testing.T) {
	t.Parallel()
	n := tally{}
	eachVector(t, "fpgen/*.fptest", func(_, line string) {
		k, ok := readFPCase(line)
		if !ok {
			return
		}
		switch reason := k.leftOut(); {
		case reason != "":
			n[reason]++
		case k.from.Radix == 2:
			d := binaryDomain(t, k.to, k.mode).WithTininess(flags.BeforeRounding)
			n.record(t, line, fpFault[binaryfloat.Float](t, k, binaryDomain(t, k.from, k.mode), d))
		default:
			d, err := decimalfloat.NewDomain(k.to, k.mode)
			require.NoError(t, err)
			n.record(t, line, fpFault[decimalfloat.Decimal](t, k, d, d))
		}
	})
	n.matchManual(t, "FPgen")
}
