package conformance

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
)

// TestHardToRound runs binary64 arguments from CORE-MATH's worst cases.
// A line is "x [y] nearest down up".
func TestHardToRound(t *testing.T) {
	dir := os.Getenv("NUMTOWER_VECTORS")
	if dir == "" {
		t.Skip("NUMTOWER_VECTORS does not name the folder of public test vectors")
	}
	files, err := filepath.Glob(filepath.Join(dir, "hard-to-round", "*.txt"))
	require.NoError(t, err)
	require.Len(t, files, 23)
	var checks []*functionCheck
	for _, mode := range []flags.Rounding{flags.ToNearest, flags.ToNegative, flags.ToPositive} {
		checks = append(checks, newFunctionCheck(t, flags.Binary64(), mode))
	}
	for _, file := range files {
		name := strings.TrimSuffix(filepath.Base(file), ".txt")
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			text, err := os.ReadFile(file)
			require.NoError(t, err)
			lines := strings.Split(strings.TrimSpace(string(text)), "\n")
			require.Len(t, lines, 1500)
			if testing.Short() {
				lines = lines[:100]
			}
			f := functionNamed(t, name)
			for _, line := range lines {
				args, results := checks[0].operands(t, f, strings.Fields(line))
				for i, check := range checks {
					raised := check.expect(t, f, args, check.read(t, results[i]), line)
					require.Equal(t, results[1] != results[2], raised.Has(flags.Inexact), line)
				}
			}
		})
	}
}
