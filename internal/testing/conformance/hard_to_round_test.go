package conformance

import (
	"strings"
	"testing"

	"github.com/numtower/numtower/flags"
)

// A line of hard-to-round is a function's binary64 operands, and then its
// results to nearest, down and up.
func TestHardToRound(t *testing.T) {
	t.Parallel()
	var checks []*functionCheck
	for _, mode := range []flags.Rounding{flags.ToNearest, flags.ToNegative, flags.ToPositive} {
		checks = append(checks, newFunctionCheck(t, flags.Binary64(), mode))
	}
	n, lines := tally{}, 0
	eachVector(t, "hard-to-round/*.txt", func(file, line string) {
		if lines++; testing.Short() && lines%20 != 0 {
			return
		}
		f, fault := functionNamed(t, strings.TrimSuffix(file, ".txt")), ""
		args, results := checks[0].operands(t, f, strings.Fields(line))
		for i, check := range checks {
			raised := check.expect(t, f, args, check.read(t, results[i]), line)
			if raised.Has(flags.Inexact) != (results[1] != results[2]) {
				fault = file + " raised " + raised.String()
			}
		}
		n.record(t, line, fault)
	})
	if !testing.Short() {
		n.matchManual(t, "hard-to-round")
	}
}
