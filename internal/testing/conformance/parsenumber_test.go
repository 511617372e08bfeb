package conformance

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
)

// A line of parse-number is the bits of a numeral in three formats, and then the numeral.
func TestParseNumber(t *testing.T) {
	t.Parallel()
	n := tally{}
	eachVector(t, "parse-number/*.txt", func(_, line string) {
		fields, fault := strings.Fields(line), ""
		for i, f := range []flags.Format{flags.Binary16(), flags.Binary32(), flags.Binary64()} {
			x, _, err := binaryDomain(t, f, flags.ToNearest).Parse(fields[3])
			require.NoError(t, err, line)
			b, err := x.AppendBits(nil)
			require.NoError(t, err, line)
			if got := fmt.Sprintf("%X", b); got != fields[i] {
				fault += fmt.Sprintf("got %s in %v; ", got, f)
			}
		}
		n.record(t, line, fault)
	})
	n.matchManual(t, "parse-number")
}
