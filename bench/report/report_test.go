package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"
)

const sample = `cpu: Some CPU
BenchmarkMoney/op=add/lib=numtower-2   100   4.0 ns/op   0 B/op   0 allocs/op
BenchmarkMoney/op=add/lib=numtower-2   100   90.0 ns/op   0 B/op   0 allocs/op
BenchmarkMoney/op=add/lib=numtower-2   100   5.0 ns/op   0 B/op   0 allocs/op
BenchmarkMoney/op=add/lib=apd-2   100   2000 ns/op   8 B/op   3 allocs/op
BenchmarkMoney/op=add/lib=govalues-2   100   10.0 ns/op   0 B/op   0 allocs/op
BenchmarkMoney/op=round/lib=numtower-2   100   3.0 ns/op   8 B/op   1 allocs/op
BenchmarkMoney/op=round/lib=govalues-2   100   2.0 ns/op   0 B/op   0 allocs/op
`

func TestReportShowsMediansAndLosses(t *testing.T) {
	dir := t.TempDir()
	page, input := filepath.Join(dir, "performance.md"), filepath.Join(dir, "output.txt")
	require.NoError(t, os.WriteFile(page, []byte("Kept.\n<!-- Money -->\nold\n<!-- end -->\n<!-- summary -->\n<!-- end -->\n<!-- Money Other -->\n<!-- end -->\n"), 0o644))
	require.NoError(t, os.WriteFile(input, []byte(sample), 0o644))
	require.NoError(t, run(input, dir))

	written, err := os.ReadFile(page)
	require.NoError(t, err)
	require.Equal(t, `Kept.
<!-- Money -->
| operation | numtower | apd | govalues | ratio | our allocations |
| --- | --: | --: | --: | --: | --: |
| add | 5.0 ns | 2.0 µs | 10.0 ns | 0.50 | 0 |
| round | 3.0 ns |  | 2.0 ns | **1.50, slower** | 1 |
<!-- end -->
<!-- summary -->
| group | rows | fastest peers | median ratio | worst row | its ratio |
| --- | --: | --: | --: | --: | --: |
| Money | 2 | govalues | **1.50, slower** | round: 3.0 ns, govalues 2.0 ns | **1.50, slower** |
<!-- end -->
<!-- Money Other -->
| operation | Money | Other |
| --- | --: | --: |
| add | 5.0 ns (0.50) |  |
| round | 3.0 ns (**1.50**) |  |
<!-- end -->
`, string(written))
	require.FileExists(t, filepath.Join(dir, "charts", "ratios.svg"))
}

func TestOutputWithoutResultsIsRefused(t *testing.T) {
	_, err := parse("PASS\n")
	require.ErrorContains(t, err, "no benchmark results")
}
