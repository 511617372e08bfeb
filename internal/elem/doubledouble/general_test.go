package doubledouble

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
)

// landmarks are the arguments at which functions have special values, exact cases and limits.
var landmarks = []float64{
	0, 5e-324, 1e-310, 0x1p-1022, 1e-300, 1e-160, 1e-100, 0x1p-60, 0.25, 0.3, 0.5, 0.75, 1 - 0x1p-53, 1, 1 + 0x1p-52, 1.5, 2, 3, 4, 9, 15, 16, 22, 23, 24,
	27.3, 53, 54, 100, 1000, 1 << 22, 0x1p52 + 1, 0x1p53, 1e22, 1e23, 1e100, 1e300, math.MaxFloat64, math.Inf(1), math.NaN(),
}

var generals = func() map[string]elem.Func {
	byName := map[string]elem.Func{}
	for f := range elem.Funcs {
		byName[f.String()] = f
	}
	return byName
}()

func toNum(x float64) soft.Num {
	z := soft.Num{Neg: math.Signbit(x), Radix: nat.Binary}
	switch frac, e := math.Frexp(math.Abs(x)); {
	case math.IsNaN(x):
		z.Class = soft.QNaN
	case math.IsInf(x, 0):
		z.Class = soft.Inf
	case x != 0:
		z.Sig, z.Exp = nat.New(uint64(frac*0x1p53)), int64(e-53)
	}
	return z
}

// agree holds whatever the stage answers, in a random format and mode, to the general path.
func (f function) agree(t *testing.T, s source, x, y float64) {
	t.Helper()
	e := soft.Env{Format: formats[s.IntN(len(formats))], Mode: flags.Rounding(s.IntN(8)), Tininess: flags.Tininess(s.IntN(2))}
	if s.IntN(2) == 0 {
		e.Format = formats[len(formats)-1] // where hardly anything overflows
	}
	a := f.enclose(t, x, y)
	got, gotRaised, ok := a.Finish(&e)
	rounded, isPlain := a.Round(&e.Format, e.Mode)
	if !ok {
		require.False(t, isPlain, "%s(%x, %x)", f.name, x, y)
		return
	}
	want, wantRaised := elem.General(&e, generals[f.name], toNum(x), toNum(y))
	same := func(z soft.Num, raised flags.Conditions) bool {
		return z.Class == want.Class && z.Neg == want.Neg && raised == wantRaised && (z.Class != soft.Finite || soft.CmpAbs(z, want) == 0)
	}
	if !same(got, gotRaised) || isPlain && !same(toNum(rounded), flags.Inexact) {
		t.Fatalf("%s(%x, %x) in %v, %v: got %v %v and %x, want %v %v", f.name, x, y, e.Format, e.Mode, got, gotRaised, rounded, want, wantRaised)
	}
}

// A stage that declined these would be right, and slow.
func TestStagesAnswer(t *testing.T) {
	type list [][2]float64
	const huge, tiny = math.MaxFloat64, 5e-324
	small := list{{tiny}, {-1e-300}, {1e-30}, {-1e-20}, {1e-15}, {1e-10}, {0x1p-29}, {-1e-5}, {seriesLimit}, {0.3}}
	with := slices.Concat[list]
	angles := with(small, list{{1e22}, {huge}, {math.Pi / 256}, {0x1p20}, {tinyAngle}, {1}})
	turns := with(small, list{{0.25}, {-0.125}, {1<<30 + 0.25}, {-1<<50 - 0.25}})
	powers := list{{10, 307}, {10, -307}, {-1.1, 3}, {-1.1, -4}, {-1 - 0x1p-52, 0x1p53}}
	points := list{{1, 0}, {-3, 0}, {1, 2}, {-1, -2}, {1e-20, 3}, {1e-20, -3}, {1e200, 3e200}}
	inexact := map[string]list{
		"exp": with(small, list{{709.08}, {-740}, {1}}), "exp2": with(small, list{{-1070.5}}), "exp10": with(small, list{{-1}, {24}}),
		"expm1": with(small, list{{-huge}, {-50}, {-38}, {709}}), "exp2m1": with(small, list{{60}, {-60}}), "exp10m1": with(small, list{{17}, {-1}}),
		"log": {{tiny}, {huge}, {0x1p-1022}, {2}, {0.5}, {1 + 1e-12}, {1 - 1e-12}}, "log2": {{3}, {1e-310}}, "log10": {{2}, {1001}},
		"log1p": with(small, list{{huge}}), "log2p1": with(small, list{{2}}), "log10p1": with(small, list{{1}}),
		"sin": with(angles, list{{-math.Pi}}), "cos": with(angles, list{{worstReduction}}), "tan": with(angles, list{{math.Pi / 2}}),
		"sinpi": turns, "cospi": turns, "tanpi": with(small, list{{0.125}}),
		"asin": with(small, list{{1}, {-1}}), "acos": with(small, list{{0}, {-1}, {1 - 0x1p-53}}), "atan": with(small, list{{huge}, {1}, {atanFirst}, {atanLast}}),
		"asinpi": with(small, list{{0.5}}), "acospi": with(small, list{{-0.5}}), "atanpi": with(small, list{{-huge}}), "atan2": points, "atan2pi": points[2:4],
		"sinh": with(small, list{{-710}}), "cosh": with(small, list{{-710}}), "tanh": with(small, list{{19}, {20}, {100}, {-huge}}),
		"asinh": with(small, list{{-huge}}), "acosh": {{1 + 0x1p-52}, {2}, {huge}}, "atanh": with(small, list{{1 - 0x1p-53}}),
		"pow": with(powers, list{{2, 0.5}, {0.5, tiny}, {1 + 0x1p-52, -tiny}, {tiny, 0.3}}), "powr": powers[:2], "pown": powers,
		"compound": {{0.05, 10}, {1e-20, 1e15}, {-0.3, -7}, {2, -1}}, "rootn": {{2, 2}, {-5, -3}, {tiny, 7}},
		"cbrt": {{2}, {-huge}, {0x1p-1022}}, "rsqrt": {{2}, {1e308}}, "hypot": {{1, 1}, {1e300, 2e300}, {1e-310, 3e-310}, {huge, tiny}, {1, 1e-300}},
		"erf": with(small, list{{1}, {-5.9}, {6}, {-huge}}), "erfc": with(small, list{{1}, {27}, {-1}, {-5}, {-huge}}),
		"gamma":  {{1e-300}, {-1e-30}, {0.5}, {-0.5}, {15.9}, {25}, {171.5}, {-170.5}},
		"lgamma": {{tiny}, {-1e-30}, {1 - 1e-12}, {2 + 1e-12}, {3}, {1e50}, {-1e10 - 0.5}},
	}
	exactly := map[string][][3]float64{
		"exp": {{0, 0, 1}}, "exp2": {{0, 0, 1}, {-3, 0, 0.125}}, "exp10": {{0, 0, 1}, {22, 0, 1e22}},
		"exp2m1": {{3, 0, 7}, {-2, 0, -0.75}}, "exp10m1": {{3, 0, 999}}, "log2": {{0.125, 0, -3}}, "log10": {{1000, 0, 3}, {1e22, 0, 22}},
		"log2p1": {{7, 0, 3}}, "log10p1": {{99, 0, 2}}, "cos": {{0, 0, 1}}, "cosh": {{0, 0, 1}},
		"sinpi": {{1.5, 0, -1}}, "cospi": {{0, 0, 1}, {3, 0, -1}, {huge, 0, 1}}, "tanpi": {{0.25, 0, 1}, {-0.25, 0, -1}},
		"asinpi": {{-1, 0, -0.5}}, "acospi": {{0, 0, 0.5}, {-1, 0, 1}}, "atanpi": {{-1, 0, -0.25}}, "atan2pi": {{-2, 0, -0.5}, {3, -3, 0.75}},
		"pow": {{-3, 3, -27}, {4, -2, 0.0625}, {9, 1.5, 27}, {3, 33, 5559060566555523}}, "powr": {{1.5, 2, 2.25}}, "pown": {{7, 0, 1}},
		"compound": {{0.5, 2, 2.25}}, "rootn": {{-243, 5, -3}, {16, -2, 0.25}}, "cbrt": {{-27, 0, -3}}, "rsqrt": {{0.25, 0, 2}},
		"hypot": {{3, -4, 5}, {0, -0.1, 0.1}, {0x3p900, 0x4p900, 0x5p900}}, "erfc": {{0, 0, 1}}, "gamma": {{1, 0, 1}, {6, 0, 120}},
	}
	for _, f := range functions {
		s, e := newSource(), soft.Env{Format: binary64}
		require.NotEmpty(t, inexact[f.name], f.name)
		for _, xy := range inexact[f.name] {
			_, raised, ok := f.stage(xy[0], xy[1]).Finish(&e)
			assert.True(t, ok && raised&flags.Inexact != 0, "%s%v", f.name, xy)
			f.agree(t, s, xy[0], xy[1])
		}
		for _, xyz := range exactly[f.name] {
			z, raised, ok := f.stage(xyz[0], xyz[1]).Finish(&e)
			assert.True(t, ok && raised == 0 && soft.CmpAbs(z, toNum(xyz[2])) == 0 && z.Neg == (xyz[2] < 0), "%s%v", f.name, xyz)
		}
	}
}

func TestStagesAgreeWithTheGeneralPath(t *testing.T) {
	signed := slices.Clone(landmarks)
	for _, x := range landmarks {
		signed = append(signed, -x)
	}
	for _, f := range functions {
		s, arity := newSource(), generals[f.name].Arity()
		for range rounds(200) {
			x, y := f.awkward(s)
			f.agree(t, s, x, y)
		}
		counts := slices.Contains([]string{"pown", "rootn", "compound"}, f.name)
		for _, x := range signed {
			for i, y := range signed {
				if arity == 1 && i > 1 || counts && y != count(y) || testing.Short() && s.IntN(20) > 0 {
					continue
				}
				f.agree(t, s, x, y)
			}
		}
	}
}
