package conformance

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// eachVector calls visit on every line of the files that match pattern in the
// folder NUMTOWER_VECTORS. Without that variable it skips the test.
func eachVector(t *testing.T, pattern string, visit func(file, line string)) {
	dir := os.Getenv("NUMTOWER_VECTORS")
	if dir == "" {
		t.Skip("NUMTOWER_VECTORS does not name the folder of public test vectors")
	}
	paths, err := filepath.Glob(filepath.Join(dir, pattern))
	require.NoError(t, err)
	require.NotEmpty(t, paths, "no %s in NUMTOWER_VECTORS=%s; go test needs an absolute path", pattern, dir)
	for _, path := range paths {
		text, err := os.ReadFile(path)
		require.NoError(t, err)
		for _, line := range strings.Split(string(text), "\n") {
			if line = strings.TrimSpace(line); line != "" {
				visit(filepath.Base(path), line)
			}
		}
	}
}

// A tally counts the cases of a suite by what became of them: they passed, or
// they were left out for a named reason.
type tally map[string]int

const passed = "passed"

// record counts a case that ran. fault says what was wrong with it, if anything.
func (n tally) record(t *testing.T, line, fault string) {
	if fault == "" {
		n[passed]++
	} else if n["failed"]++; n["failed"] <= 40 {
		t.Errorf("%.300s\n\t%.300s", line, fault)
	}
}

// matchManual requires the suite's rows in docs/conformance.md to be the tally.
func (n tally) matchManual(t *testing.T, suite string) {
	manual, err := os.ReadFile("../../../docs/conformance.md")
	require.NoError(t, err)
	var stated, counted []string
	for _, line := range strings.Split(string(manual), "\n") {
		if strings.HasPrefix(line, "| "+suite+" |") {
			stated = append(stated, strings.TrimSpace(line))
		}
	}
	for _, outcome := range slices.Sorted(maps.Keys(n)) {
		counted = append(counted, fmt.Sprintf("| %s | %d | %s |", suite, n[outcome], outcome))
	}
	if !assert.ElementsMatch(t, stated, counted) {
		t.Logf("the rows that were counted:\n%s", strings.Join(counted, "\n"))
	}
}
