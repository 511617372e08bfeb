package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

const layout = "total         %s\nbasic tax     %s\ndistance tax  %s\n"

func TestKnownAnswers(t *testing.T) {
	dir := os.Getenv("NUMTOWER_VECTORS")
	if dir == "" {
		t.Skip("NUMTOWER_VECTORS does not name the folder of public test vectors")
	}
	for name, want := range map[string]string{
		"telco.test":    fmt.Sprintf(layout, "8.91", "0.50", "0.22"),
		"telco-bench.b": fmt.Sprintf(layout, "19923.42", "1142.04", "496.97"),
	} {
		var out strings.Builder
		require.NoError(t, run([]string{filepath.Join(dir, "telco", name)}, &out))
		require.Equal(t, want, out.String())
	}
}

// The oracle counts cents in integers.
func TestOwnCalls(t *testing.T) {
	var total, basic, distance uint64
	for _, seconds := range ownCalls() {
		fine := seconds * [...]uint64{130, 894}[seconds%2] // thousandths of a cent
		price := (fine + 499 + fine/1000%2) / 1000
		b, d := price*675/10000, seconds%2*price*341/10000
		total, basic, distance = total+price+b+d, basic+b, distance+d
	}
	cents := func(n uint64) string { return fmt.Sprintf("%d.%02d", n/100, n%100) }
	var out strings.Builder
	require.NoError(t, run(nil, &out))
	require.Equal(t, fmt.Sprintf(layout, cents(total), cents(basic), cents(distance)), out.String())
}

func TestForeignFiles(t *testing.T) {
	for _, c := range [][3]string{{"a.b", "short", "8 for each call"}, {"a.b", "12 calls", "over a year"}, {"a.test", "\x00\x00\x00\x00\x00\x00\x0a\x1c", "packed BCD"}} {
		name := filepath.Join(t.TempDir(), c[0])
		require.NoError(t, os.WriteFile(name, []byte(c[1]), 0o600))
		require.ErrorContains(t, run([]string{name}, new(strings.Builder)), c[2])
	}
}
