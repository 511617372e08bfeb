package vector

import (
	"encoding/hex"
	"math"
	"math/rand/v2"
	"os"
	"runtime"
	"slices"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/flags"
)

// TestEveryBinary32 takes the values in stretches: all of them if NUMTOWER_EVERY_BINARY32=1,
// and else a sample. Assembly and plain Go round each value. The scalar domain would take
// an hour to, but it is monotonic, so it is asked at both ends of each run of equal results.
func TestEveryBinary32(t *testing.T) {
	const stretch = 1 << 12
	step := uint64(1<<20/rounds(200) | 1)
	if os.Getenv("NUMTOWER_EVERY_BINARY32") == "1" {
		step = 1
	}
	for _, f := range []flags.Format{flags.Binary16(), flags.BFloat16(), flags.Float8E4M3FN()} {
		scalar := must(binaryfloat.NewDomain(f, flags.ToNearest))
		chosen, plain := must(NewDomain[float32](f, flags.ToNearest)), Domain[float32]{}
		withoutSIMD(func() { plain = must(NewDomain[float32](f, flags.ToNearest)) })

		var workers sync.WaitGroup
		count := uint64(runtime.GOMAXPROCS(0))
		for worker := range count {
			workers.Add(1)
			go func() {
				defer workers.Done()
				var src, got, again [stretch]float32
				for first := worker * step * stretch; first < 1<<32 && !t.Failed(); first += count * step * stretch {
					for i := range src {
						src[i] = math.Float32frombits(uint32(first) + uint32(i))
					}
					_, raised := chosen.Round(got[:], src[:])
					_, raisedAgain := plain.Round(again[:], src[:])
					if want := agreeWithScalar(t, scalar, src[:], got[:], again[:]); raised != want || raisedAgain != want {
						t.Errorf("%v from %#x: raised %v and %v, want %v", f, first, raised, raisedAgain, want)
					}
				}
			}()
		}
		workers.Wait()
	}
}

// agreeWithScalar checks two roundings of src, and returns the scalar domain's conditions.
func agreeWithScalar(t *testing.T, d binaryfloat.Domain, src, got, again []float32) (all flags.Conditions) {
	for first, last := 0, 0; first < len(src); first = last + 1 {
		z := math.Float32bits(got[first])
		for last = first; last+1 < len(got) && math.Float32bits(got[last+1]) == z && math.Float32bits(again[last+1]) == z; {
			last++
		}
		for _, i := range [...]int{first, last} {
			x, raised := d.Convert(binaryfloat.FromFloat32(src[i]))
			want, _ := x.Float32()
			if all |= raised; z != math.Float32bits(want) || z != math.Float32bits(again[i]) {
				t.Errorf("%v of %#x: got %#x and %#x, want %#x", d.Format(), toBits(src[i]), z, toBits(again[i]), toBits(want))
				return all
			}
		}
	}
	return all
}

// The codes were computed in Python, with PCG-DXSM and the hash written out there.
func TestASeedGivesTheSameCodesEverywhere(t *testing.T) {
	const want = "2332333222322223323222223333322333233332223232332333232222332322" +
		"2222332332323223322232332222332232333332232233222333222222233223"
	eachPath(func(path string) {
		d := must(NewDomain[float32](flags.Float4E2M1FN(), flags.ToNearest)).WithStochastic(rand.NewPCG(7, 0))
		codes, _, err := d.Encode(nil, slices.Repeat([]float32{1.25}, 128))
		require.NoError(t, err)
		require.Equal(t, want, hex.EncodeToString(codes), path)
	})
}
