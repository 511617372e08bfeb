package conformance

import (
	"slices"
	"testing"

	"github.com/numtower/numtower/flags"
)

var decFunctions = []string{"exp", "ln", "log10", "power"}

// difference returns the reason for which the library's answer to a case is not
// the file's, or "" if there is none. It checks the answer against that reason.
func (k decCase) difference(t *testing.T) string {
	text, raised := k.run(t)
	got, want := k.value(t, text), k.value(t, k.result)
	x, y := k.value(t, k.operands[0]), k.value(t, k.operands[len(k.operands)-1])
	isOne := func(x dec) bool { return x.Cmp(k.value(t, "1")) == 0 }
	// GDA takes operands from 10^-1999997 to below 10^1000000.
	restricted := func(x dec) bool {
		return x.IsFinite() && !x.IsZero() && (x.Abs().Cmp(k.value(t, "1E+1000000")) >= 0 || x.Abs().Cmp(k.value(t, "1E-1999997")) < 0)
	}
	switch {
	case raised == 0 && k.has("inexact") && got.Cmp(want) == 0:
		return "differs: an exact power, of equal value, that GDA calls inexact"
	case raised == flags.ZeroDivisor && x.IsZero() && got.Identical(want):
		return "differs: IEEE's zero divisor beside the infinity of `log(0)` or `0 ** -1`"
	case k.has("invalid_context"), k.has("invalid_operation") && (restricted(x) || restricted(y)):
		if !got.IsNaN() {
			return "differs: an answer past GDA's bounds on the precision, range or operands"
		}
	case k.op != "power" || !want.IsNaN() || got.IsNaN() || raised != 0:
	case (y.IsZero() || isOne(x)) && isOne(got):
		return "differs: IEEE's 1 for `0 ** 0`, `NaN ** 0` and `1 ** NaN`"
	case x.Signbit() && (x.IsInf() || y.IsInf()):
		if ofAbs, _ := k.domain(t).Pow(x.Abs(), y); ofAbs.Cmp(got) == 0 {
			return "differs: IEEE's limit for a power of a negative number, where an operand is infinite"
		}
	}
	return ""
}

func TestDecTestFunctions(t *testing.T) {
	t.Parallel()
	n := tally{}
	eachDecCase(t, "[elp]*", func(k decCase) {
		if !slices.Contains(decFunctions, k.op) {
			return
		}
		if reason := k.leftOut(); reason != "" {
			n[reason]++
			return
		}
		fault := k.fault(t)
		if fault != "" {
			if reason := k.difference(t); reason != "" {
				n[reason]++
				return
			}
		}
		n.record(t, k.line, fault)
	})
	n.matchManual(t, "decTest functions")
}
