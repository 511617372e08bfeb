package conformance

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
)

type (
	decDomain = decimalfloat.Domain
	dec       = decimalfloat.Decimal
)

// decOperations holds the operations that give a number. An operand that the
// case lacks is 0.
var decOperations = map[string]decOperation{
	"add": decBinary(decDomain.Add), "subtract": decBinary(decDomain.Sub), "multiply": decBinary(decDomain.Mul),
	"divide": decBinary(decDomain.Quo), "divideint": decBinary(decDomain.QuoInt), "fma": decDomain.FMA,
	"remainder": decBinary(decDomain.Rem), "remaindernear": decBinary(decDomain.RemNear),
	"min": decBinary(decDomain.Min), "max": decBinary(decDomain.Max),
	"minmag": decBinary(decDomain.MinMag), "maxmag": decBinary(decDomain.MaxMag),
	"nextplus": decUnary(decDomain.NextUp), "nextminus": decUnary(decDomain.NextDown), "nexttoward": decBinary(decDomain.NextToward),
	"quantize": decBinary(decDomain.Quantize), "reduce": decUnary(decDomain.Reduce), "logb": decUnary(decDomain.LogB),
	"abs": decUnary(decDomain.Abs), "compare": decCompare(decDomain.Compare), "comparesig": decCompare(decDomain.CompareSignaling),

	"exp": decUnary(decDomain.Exp), "ln": decUnary(decDomain.Log), "log10": decUnary(decDomain.Log10), "power": decBinary(decDomain.Pow),

	// GDA's plus and minus are 0+x and 0-x, with a zero of x's scale.
	"plus": func(d decDomain, x, _, _ dec) (dec, flags.Conditions) {
		return d.Add(decimalfloat.New(0, x.Exponent()), x)
	},
	"minus": func(d decDomain, x, _, _ dec) (dec, flags.Conditions) {
		return d.Sub(decimalfloat.New(0, x.Exponent()), x)
	},

	"squareroot":  func(d decDomain, x, _, _ dec) (dec, flags.Conditions) { return d.WithRounding(flags.ToNearest).Sqrt(x) },
	"scaleb":      func(d decDomain, x, y, _ dec) (dec, flags.Conditions) { return d.ScaleB(x, y.Coefficient().Int64()) },
	"tointegralx": func(d decDomain, x, _, _ dec) (dec, flags.Conditions) { return d.RoundToIntegral(x, d.Rounding()) },
	"tointegral": func(d decDomain, x, _, _ dec) (dec, flags.Conditions) {
		x, c := d.RoundToIntegral(x, d.Rounding())
		return x, c &^ flags.Inexact
	},

	"copy": decQuiet(func(x, _ dec) dec { return x }), "canonical": decQuiet(func(x, _ dec) dec { return x }),
	"copyabs": decQuiet(func(x, _ dec) dec { return x.Abs() }), "copynegate": decQuiet(func(x, _ dec) dec { return x.Neg() }),
	"copysign":      decQuiet(dec.CopySign),
	"comparetotal":  decQuiet(func(x, y dec) dec { return decimalfloat.New(int64(x.CmpTotal(y)), 0) }),
	"comparetotmag": decQuiet(func(x, y dec) dec { return decimalfloat.New(int64(x.Abs().CmpTotal(y.Abs())), 0) }),
	"samequantum":   decQuiet(func(x, y dec) dec { return decimalfloat.New(map[bool]int64{true: 1}[x.SameQuantum(y)], 0) }),
}

type decOperation = func(d decDomain, x, y, z dec) (dec, flags.Conditions)

func decUnary(f func(decDomain, dec) (dec, flags.Conditions)) decOperation {
	return func(d decDomain, x, _, _ dec) (dec, flags.Conditions) { return f(d, x) }
}

func decBinary(f func(decDomain, dec, dec) (dec, flags.Conditions)) decOperation {
	return func(d decDomain, x, y, _ dec) (dec, flags.Conditions) { return f(d, x, y) }
}

func decQuiet(f func(x, y dec) dec) decOperation {
	return func(_ decDomain, x, y, _ dec) (dec, flags.Conditions) { return f(x, y), 0 }
}

// decCompare gives an ordering as GDA does: -1, 0, 1, or the NaN of any operation on x and y.
func decCompare(f func(decDomain, dec, dec) (flags.Ordering, flags.Conditions)) decOperation {
	return func(d decDomain, x, y, _ dec) (dec, flags.Conditions) {
		order, c := f(d, x, y)
		if order == flags.Unordered {
			nan, _ := d.Add(x, y)
			return nan, c
		}
		return decimalfloat.New(int64(order), 0), c
	}
}

// leftOut returns the reason for which a case does not run, if there is one.
func (k decCase) leftOut() string {
	switch {
	case slices.Contains([]string{"and", "or", "xor", "invert", "rotate", "shift"}, k.op):
		return "left out: a digit-wise operation"
	case k.op == "trim" || k.op == "rescale":
		return "left out: `trim` or `rescale`"
	case slices.Contains(k.operands, "#"):
		return "left out: a null operand"
	case k.has("division_impossible"):
		return "left out: `Division_impossible`, where the exact answer is given"
	case k.op == "quantize":
		if _, err := decimalfloat.Parse(k.operands[1]); errors.Is(err, strconv.ErrRange) {
			return "left out: `quantize` to an exponent past 32 bits, which no `Decimal` has"
		}
	case k.op == "scaleb":
		n, err := strconv.ParseInt(k.operands[1], 10, 64)
		if err != nil {
			return "left out: `scaleb` by what is no `int64`"
		}
		if max(n, -n) > 2*(int64(k.format.Emax)+int64(k.format.Precision)) && k.has("invalid_operation") {
			return "left out: `scaleb` past GDA's bound, where IEEE's overflow or underflow is given"
		}
	}
	return ""
}

// run returns the result of a case, written as the case writes it, and the conditions.
func (k decCase) run(t *testing.T) (string, flags.Conditions) {
	d := k.domain(t)
	var z dec
	var c flags.Conditions
	switch k.op {
	case "class":
		return d.Class(k.value(t, k.operands[0])).String(), 0
	case "apply", "tosci", "toeng":
		text := k.operands[0]
		if strings.HasPrefix(text, "#") && k.op == "apply" {
			text = k.value(t, text).String()
		}
		var err error
		if z, c, err = d.Parse(text); (err != nil) != k.has("conversion_syntax") {
			return fmt.Sprint("the error ", err), c
		}
	default:
		var x [3]dec
		for i, text := range k.operands {
			x[i] = k.value(t, text)
		}
		z, c = decOperations[k.op](d, x[0], x[1], x[2])
	}
	switch {
	case k.op == "toeng":
		return z.EngineeringString(), c
	case strings.HasPrefix(k.result, "#"):
		return k.encode(z), c
	case strings.Contains(k.result, "#"):
		width, _, _ := strings.Cut(k.result, "#")
		z = k.value(t, width+"#"+z.String())
	}
	return z.String(), c
}

func (k decCase) encode(x dec) string {
	b, err := x.AppendBits(nil, k.format, decimalfloat.DPD)
	if err != nil {
		return err.Error()
	}
	return fmt.Sprintf("#%x", b)
}

// fault runs a case and says what is wrong with the outcome, if anything.
func (k decCase) fault(t *testing.T) string {
	want := k.result
	if strings.HasPrefix(want, "#") {
		// IEEE lets a copy be canonical or not. Here a value never remembers its pattern.
		if want = strings.ToLower(want); strings.HasPrefix(k.op, "copy") {
			want = k.encode(k.value(t, want))
		}
	} else if strings.Contains(want, "#") {
		want = k.value(t, want).String()
	}
	if got, c := k.run(t); got != want || c != k.raised() {
		return fmt.Sprintf("got %.200s %v in %v, %v", got, c, k.format, k.mode)
	}
	return ""
}

// TestDecTest runs all but the elementary functions, which have a test of their own.
func TestDecTest(t *testing.T) {
	t.Parallel()
	n := tally{}
	eachDecCase(t, "*", func(k decCase) {
		if slices.Contains(decFunctions, k.op) {
			return
		}
		if reason := k.leftOut(); reason != "" {
			n[reason]++
			return
		}
		n.record(t, k.line, k.fault(t))
	})
	n.matchManual(t, "decTest")
}
