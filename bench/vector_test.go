package bench

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/x448/float16"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/vector"
)

// A step of a vector row is one pass over this many elements.
const elements = 1 << 16

// weights returns normally distributed values: about 1 in 80 is subnormal in E4M3.
func weights[T vector.Float](seed uint64) []T {
	r, all := rand.New(rand.NewPCG(seed, 0)), make([]T, elements)
	for i := range all {
		all[i] = T(r.NormFloat64())
	}
	return all
}

func vectorRows() []row {
	x, z := weights[float32](1), make([]float32, elements)
	x64, z64 := weights[float64](1), make([]float64, elements)
	codes := make([]byte, 2*elements)
	domain := func(f flags.Format) vector.Domain[float32] {
		return must(vector.NewDomain[float32](f, flags.ToNearest))
	}
	half, e4m3, e2m1 := domain(flags.Binary16()), domain(flags.Float8E4M3FN()), domain(flags.Float4E2M1FN())
	half64 := must(vector.NewDomain[float64](flags.Binary16(), flags.ToNearest))
	halfCodes, _, _ := half.Encode(nil, x)
	e4m3Codes, _, _ := e4m3.Encode(nil, x)
	blocks, _, _ := e2m1.EncodeMX(nil, x)

	// The result of a pass over a slice is the mean magnitude of what it made.
	var answer float64
	pass := func(lib string, step, read func()) entry {
		return entry{lib, func() string { read(); return printed(&answer)() }, func(from, to int) {
			for range to - from {
				step()
			}
		}}
	}
	mean := func() {
		answer = 0
		for _, element := range z {
			answer += math.Abs(float64(element)) / elements
		}
	}
	peer := pass("x448", func() {
		for i, element := range x {
			z[i] = float16.Fromfloat32(element).Float32()
		}
	}, mean)
	limit := pass("copy", func() { copy(z, x) }, mean)
	slice := func(op string, step, read func()) row {
		return row{op, 0.05, []entry{pass("numtower", step, read), peer, limit}}
	}
	round := func(op string, d vector.Domain[float32]) row { return slice(op, func() { d.Round(z, x) }, mean) }
	encode := func(op string, d vector.Domain[float32]) row {
		return slice(op, func() { codes, _, _ = d.Encode(codes, x) }, func() { must(d.Decode(z, codes, elements)); mean() })
	}

	// Sums take values of binary16: the peer's float32 steps then round as if once.
	a, _ := half.Round(nil, x)
	b, _ := half.Round(nil, weights[float32](2))
	var sum float32
	total := func() { answer = float64(sum) }
	dotPeer := pass("x448", func() {
		var acc float32
		for i, element := range a {
			acc = float16.Fromfloat32(acc + float16.Fromfloat32(element*b[i]).Float32()).Float32()
		}
		sum = acc
	}, total)
	sumPeer := pass("x448", func() {
		var acc float32
		for _, element := range a {
			acc = float16.Fromfloat32(acc + element).Float32()
		}
		sum = acc
	}, total)
	reduce := func(op string, tolerance float64, step func(), peer entry) row {
		return row{op, tolerance, []entry{pass("numtower", step, total), peer, pass("copy", func() { copy(z, x) }, total)}}
	}
	return []row{
		round("round_binary16", half), round("round_bfloat16", domain(flags.BFloat16())), round("round_e4m3", e4m3),
		round("truncate_e4m3", e4m3.WithRounding(flags.ToZero)),
		round("stochastic_e4m3", e4m3.WithStochastic(rand.NewPCG(1, 2))),
		slice("round64_binary16", func() { half64.Round(z64, x64) }, func() { half.Round(z, x); mean() }),
		encode("encode_binary16", half), encode("encode_e4m3", e4m3), encode("encode_e2m1", e2m1),
		slice("decode_binary16", func() { must(half.Decode(z, halfCodes, elements)) }, mean),
		slice("decode_e4m3", func() { must(e4m3.Decode(z, e4m3Codes, elements)) }, mean),
		slice("encode_mxfp4", func() { codes, _, _ = e2m1.EncodeMX(codes, x) }, func() { _, _, _ = e2m1.DecodeMX(z, codes, elements); mean() }),
		slice("decode_mxfp4", func() { _, _, _ = e2m1.DecodeMX(z, blocks, elements) }, mean),
		reduce("dot_binary16", 0, func() { sum, _, _ = half.DotStepwise(a, b, half) }, dotPeer),
		reduce("sum_binary16", 0, func() { sum, _ = half.SumStepwise(a) }, sumPeer),
		reduce("dot_exact", 0.2, func() { sum, _, _ = half.Dot(a, b) }, dotPeer),
	}
}

func BenchmarkVector(b *testing.B) { benchmark(b, vectorRows()) }

func TestVectorAgrees(t *testing.T) { agree(t, vectorRows(), 1) }
