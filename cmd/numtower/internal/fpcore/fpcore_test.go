package fpcore

import (
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/cmd/numtower/internal/variant"
)

// FuzzRead holds that whatever is read can be run, or says why not.
func FuzzRead(f *testing.F) {
	for _, file := range []string{"../../testdata/contexts.fpcore", "../../../../docs/examples.fpcore"} {
		text, err := os.ReadFile(file)
		require.NoError(f, err)
		for _, benchmark := range strings.Split(string(text), "\n\n") {
			f.Add(benchmark)
		}
	}
	f.Add(`(FPCore f (x) (if (!= x 1 E) (digits 1 -2 3) NAN)) (FPCore (a) :example ([a 2]) (let* ([b (isnormal a)]) (if b (f a) 0)))`)
	ctx, err := variant.Context("binary32")
	require.NoError(f, err)
	f.Fuzz(func(t *testing.T, text string) {
		cores, err := Read(strings.NewReader(text))
		require.Equal(t, err != nil, len(cores) == 0)
		for _, core := range cores {
			run, err := core.Prepare(variant.New("binary32", ctx), Options{Points: 2, MaxSteps: 2000, MaxBits: 256})
			if err != nil {
				continue
			}
			args, _ := run.draw(rand.NewPCG(1, 1))
			run.allows(args)
			first, again := run.measure(args, 0), run.measure(args, 0)
			require.Equal(t, first.Status, again.Status)
			require.True(t, first.Value.Identical(again.Value))
		}
	})
}
