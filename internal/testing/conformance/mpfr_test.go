package conformance

import (
	"bufio"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
	"github.com/numtower/numtower/internal/soft"
)

// TestMPFR holds every function to testdata/mpfr.py, values and conditions, in
// all eight modes. NUMTOWER_MPFR names a Python that has gmpy2.
func TestMPFR(t *testing.T) {
	python := os.Getenv("NUMTOWER_MPFR")
	if python == "" {
		t.Skip("NUMTOWER_MPFR is not set; .ci/mpfr runs this test")
	}
	start := func(f flags.Format, wanted string, cases int) {
		t.Run(fmt.Sprintf("%v/%s", f, wanted), func(t *testing.T) {
			t.Parallel()
			require.Equal(t, cases, compareWithMPFR(t, python, f, wanted))
		})
	}
	custom := func(radix, precision, emax int) flags.Format {
		return flags.Format{Radix: radix, Precision: precision, Emin: 1 - emax, Emax: emax}
	}
	for _, run := range []struct {
		format flags.Format
		count  int // of random cases for each function
	}{
		{flags.Binary16(), 3000}, {flags.BFloat16(), 1000}, {flags.Binary32(), 3000},
		{flags.Binary64(), 5000}, {flags.Binary128(), 2000}, {flags.Binary256(), 200},
		{flags.Decimal32(), 3000}, {flags.Decimal64(), 3000}, {flags.Decimal128(), 1500},
		{custom(2, 4, 12), 500}, {custom(10, 3, 9), 1000}, {custom(10, 38, 999), 500},
		{custom(2, 3322, 16383), 60}, {custom(10, 1000, 9999), 100},
	} {
		if testing.Short() {
			run.count /= 20
		}
		start(run.format, strconv.Itoa(run.count), 2+run.count*int(elem.Funcs-elem.Exp))
	}
	for f := range elem.Funcs {
		if f.Arity() == 1 && !testing.Short() {
			start(flags.Binary16(), f.String(), 1<<16-2*1023+1) // one NaN stands for all
		}
	}
}

// compareWithMPFR returns the number of cases that it checked.
func compareWithMPFR(t *testing.T, python string, f flags.Format, wanted string) (cases int) {
	var checks []*functionCheck
	for _, mode := range flags.Roundings() {
		checks = append(checks, newFunctionCheck(t, f, mode))
	}
	oracle := exec.Command(python, strings.Fields(fmt.Sprintln("testdata/mpfr.py", f.Radix, f.Precision, f.Emin, f.Emax, wanted))...)
	oracle.Stderr = os.Stderr
	out, err := oracle.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, oracle.Start())
	defer out.Close() // which ends the oracle after a failure

	lines := bufio.NewScanner(out)
	for ; lines.Scan(); cases++ {
		line := lines.Text()
		fields := strings.Fields(line)
		fn := functionNamed(t, fields[0])
		args, results := checks[0].operands(t, fn, fields[1:])
		var want soft.Num
		for i, check := range checks {
			if i == 0 || results[2*i] != results[2*i-2] {
				want = check.read(t, results[2*i])
			}
			if raised := check.expect(t, fn, args, want, line); strconv.Itoa(int(raised)) != results[2*i+1] {
				t.Fatalf("%v raised %v: %.400s", check.env.Mode, raised, line)
			}
		}
	}
	require.NoError(t, lines.Err())
	require.NoError(t, oracle.Wait())
	return cases
}
