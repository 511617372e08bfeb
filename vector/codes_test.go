package vector

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	ref "github.com/numtower/numtower/internal/testing/reference"
)

// packed returns codes as one long little-endian number.
func packed(codes []uint64, width int) []byte {
	n := new(big.Int)
	for _, code := range slices.Backward(codes) {
		n.Lsh(n, uint(width)).Add(n, new(big.Int).SetUint64(code))
	}
	bytes := n.FillBytes(make([]byte, (len(codes)*width+7)/8))
	slices.Reverse(bytes)
	return bytes
}

func TestEveryCodeOfTheNarrowFormats(t *testing.T) {
	t.Run("float32", everyCode[float32])
	t.Run("float64", everyCode[float64])
}

func everyCode[T Float](t *testing.T) {
	for _, narrow := range ref.NarrowFormats() {
		eachPath(func(path string) {
			d := must(NewDomain[T](narrow.Format, flags.ToNearest))
			for code := range 1 << narrow.Bits {
				want, bytes := narrow.Value(code), packed(slices.Repeat([]uint64{uint64(code)}, 17), narrow.Bits)
				values := must(d.Decode(nil, bytes, 17))
				same(t, values[code%17], 0, want, 0, path, narrow.Format, code)
				if back, raised, _ := d.Encode(nil, values); want.Kind != ref.SignalingNaN {
					require.True(t, slices.Equal(bytes, back) && raised == 0, "%s: %v %#x", path, narrow.Format, code)
				}
			}
		})
	}
}

func TestCodesOfEveryWidth(t *testing.T) {
	t.Run("float32", everyWidth[float32])
	t.Run("float64", everyWidth[float64])
}

// everyWidth takes formats that are laid out as IEEE's, but with any bias.
func everyWidth[T Float](t *testing.T) {
	r, own := rand.New(rand.NewPCG(6, 6)), elementOf[T]().format
	for range rounds(150) {
		exponent := 2 + r.IntN(must(own.Layout()).Exponent-1)
		f := flags.Format{Radix: 2, Precision: pick(r, 2+r.IntN(own.Precision-1), own.Precision, 16-exponent, max(2, 8-exponent))}
		lowest, highest := own.Emin-own.Precision+f.Precision, own.Emax-1<<exponent+3
		f.Emin = pick(r, 2-1<<(exponent-1), lowest, highest, lowest+r.IntN(highest-lowest+1))
		f.Emax = f.Emin + 1<<exponent - 3
		width, places, special := exponent+f.Precision, f.Precision-1, r.IntN(2) == 0

		codes := make([]uint64, r.IntN(2*block+9))
		want := make([]ref.Number, len(codes))
		for i := range codes {
			sign, biased, fraction := r.Uint64N(2), pick(r, 0, r.Uint64N(1<<exponent-1), 1<<exponent-2), r.Uint64N(1<<places)
			x := ref.Number{Neg: sign == 1, Radix: 2, Exp: int64(max(biased, 1)) - 1 + int64(f.Emin-places)}
			x.Coef = new(big.Int).SetUint64(fraction + min(biased, 1)<<places)
			if quiet := uint64(1) << (places - 1); special && r.IntN(40) == 0 {
				biased, fraction = 1<<exponent-1, pick(r, 0, fraction|quiet)
				x.Kind, x.Coef, x.Exp = ref.QuietNaN, new(big.Int).SetUint64(fraction&^quiet), int64(-places)
				if fraction == 0 {
					x.Kind = ref.Inf
				}
			}
			codes[i], want[i] = (sign<<exponent|biased)<<places|fraction, x
		}
		bytes := packed(codes, width)
		eachPath(func(path string) {
			d := must(NewDomain[T](f, flags.ToNearest))
			values := must(d.Decode(nil, bytes, len(codes)))
			for i, z := range values {
				same(t, z, 0, want[i], 0, path, f, i)
			}
			back, raised, _ := d.Encode(nil, values)
			require.True(t, slices.Equal(bytes, back) && raised == 0, "%s: %v", path, f)
		})
	}
}

func TestMXBlocks(t *testing.T) {
	t.Run("float32", mxAgrees[float32])
	t.Run("float64", mxAgrees[float64])
}

func mxAgrees[T Float](t *testing.T) {
	r, own := rand.New(rand.NewPCG(7, 7)), elementOf[T]().format
	for range rounds(60) {
		narrow := pick(r, ref.NarrowFormats()...)
		c, seed := randomContext[T](r), r.Uint64()
		c.Format = narrow.Format
		src := make([]T, pick(r, r.IntN(70), r.IntN(2*block+40)))
		var want []ref.Number
		var scales []byte
		var raised tally
		saturating, noise := c, draws(rand.NewPCG(seed, 0), len(src))
		saturating.Saturate = true
		for x := range slices.Chunk(src, 32) {
			top, s, nan := pick(r, r.IntN(9), own.Emin-r.IntN(30), own.Emax-2, 120+r.IntN(7), -110-r.IntN(30), -9999), -127, r.IntN(9) == 0
			for i := range x {
				x[i] = T(math.Ldexp(r.Float64()*4-2, top-pick(r, 0, r.IntN(20), r.IntN(400))))
				if x[i] != 0 {
					s = max(s, min(math.Ilogb(float64(x[i]))-c.Emax, 127))
				}
			}
			if nan {
				x[r.IntN(len(x))], s = T(pick(r, math.NaN(), math.Inf(-1))), 128
				raised.raised |= flags.Undefined
			}
			scales = append(scales, byte(s+127))
			for _, element := range x {
				z := c.Special(ref.QuietNaN, false)
				if saturating.Draw = noise[len(want)]; !nan {
					z = raised.keep(c.Deliver(saturating.ScaleB(toNumber(element), int64(-s))))
					z.Exp += int64(s)
				}
				want = append(want, z)
			}
		}
		eachPath(func(path string) {
			d := domainOf[T](c, rand.NewPCG(seed, 0))
			bytes, got, err := d.EncodeMX(nil, src)
			require.NoError(t, err)
			require.Len(t, bytes, len(scales)+(len(src)*narrow.Bits+7)/8)
			for i, scale := range scales {
				require.Equal(t, scale, bytes[i*(1+4*narrow.Bits)])
			}
			values, more, err := d.DecodeMX(nil, bytes, len(src))
			require.NoError(t, err)
			require.Zero(t, more)
			for i, z := range values {
				same(t, z, got, want[i], raised.raised, path, c, i, src[i])
			}
		})
	}
}

func TestAnMXBlockThatAFloat32DoesNotHold(t *testing.T) {
	block := []byte{0xfe, 0xf2} // 2^127 × {1, -6}
	narrow, raised, err := must(NewDomain[float32](flags.Float4E2M1FN(), flags.ToZero)).DecodeMX(nil, block, 2)
	require.NoError(t, err)
	require.Equal(t, []float32{0x1p127, float32(math.Inf(-1))}, narrow)
	require.Equal(t, flags.Overflow|flags.Inexact, raised)
}

func TestWhatCannotBeCoded(t *testing.T) {
	for text, cause := range map[string]string{
		"float(2,4,-6,6)": "exponent codes", "float(2,4,-6,7,explicit_bit)": "explicit", "binary16": "at most 8", "float(2,4,-80,-67)": "±64",
	} {
		d := must(NewDomain[float32](must(flags.ParseFormat(text)), flags.ToNearest))
		_, _, err := d.EncodeMX(nil, nil)
		require.ErrorContains(t, err, cause)
		_, _, err = d.DecodeMX(nil, nil, 0)
		require.ErrorContains(t, err, cause)
		if d.p.codec.err != nil {
			_, _, err = d.Encode(nil, nil)
			require.ErrorContains(t, err, cause)
			_, err = d.Decode(nil, nil, 0)
			require.ErrorContains(t, err, cause)
		}
	}
	d := must(NewDomain[float64](flags.Float4E2M1FN(), flags.ToNearest))
	for _, n := range []int{math.MinInt, -1, 0, 7, math.MaxInt} {
		_, err := d.Decode(nil, make([]byte, 3), n)
		require.ErrorContains(t, err, "3 bytes are not")
		_, _, err = d.DecodeMX(nil, make([]byte, 3), n)
		require.ErrorContains(t, err, "in MX blocks")
	}
}

// FuzzDecode requires that any bytes decode alike on every path, or are refused.
func FuzzDecode(f *testing.F) {
	f.Add(uint8(0), 9, []byte("\x01\x7c\xff\x03\x00\x80\x00\x7c\x01\x00\xff\x7b\x00\x04\x00\xfe\x00\x3c"))
	f.Add(uint8(9), 3, []byte("\xfe\x7f\x01"))
	formats := []flags.Format{flags.Binary16(), flags.BFloat16(), flags.TF32()}
	for _, narrow := range ref.NarrowFormats() {
		formats = append(formats, narrow.Format)
	}
	f.Fuzz(func(t *testing.T, format uint8, n int, data []byte) {
		var first []uint64
		eachPath(func(path string) {
			d := must(NewDomain[float32](formats[int(format)%len(formats)], flags.ToNearest))
			values, err := d.Decode(nil, data, n)
			require.True(t, err != nil || len(values) == n)
			blocks, _, err := d.DecodeMX(nil, data, n)
			require.True(t, err != nil || len(blocks) == n)
			all := []uint64{}
			for _, z := range append(values, blocks...) {
				all = append(all, toBits(z))
			}
			if first == nil {
				first = all
			}
			require.Equal(t, first, all, path)
		})
	})
}
