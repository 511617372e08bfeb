package doubledouble

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/elem"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
)

// landmarks are the arguments at which functions have special values, exact cases and limits.
var landmarks = []float64{
	0, 5e-324, 1e-310, 0x1p-1022, 1e-300, 1e-100, 0x1p-60, 0.25, 0.3, 0.5, 0.75, 1 - 0x1p-53, 1, 1 + 0x1p-52, 1.5, 2, 3, 4, 9, 15, 16, 22, 23, 24,
	27.3, 53, 54, 100, 1000, 1 << 22, 0x1p52 + 1, 0x1p53, 1e22, 1e23, 1e100, 1e300, math.MaxFloat64, math.Inf(1), math.NaN(),
}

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
func (f function) agree(t *testing.T, s source, general elem.Func, x, y float64) {
	t.Helper()
	e := soft.Env{Format: formats[s.IntN(len(formats))], Mode: flags.Rounding(s.IntN(8)), Tininess: flags.Tininess(s.IntN(2))}
	if s.IntN(2) == 0 {
		e.Format = formats[len(formats)-1] // where hardly anything overflows
	}
	a := f.stage(x, y)
	got, gotRaised, ok := a.Finish(&e)
	rounded, isPlain := a.Round(&e.Format, e.Mode)
	if !ok {
		require.False(t, isPlain, "%s(%x, %x)", f.name, x, y)
		return
	}
	want, wantRaised := elem.General(&e, general, toNum(x), toNum(y))
	same := func(z soft.Num, raised flags.Conditions) bool {
		return z.Class == want.Class && z.Neg == want.Neg && raised == wantRaised && (z.Class != soft.Finite || soft.CmpAbs(z, want) == 0)
	}
	if !same(got, gotRaised) || isPlain && !same(toNum(rounded), flags.Inexact) {
		t.Fatalf("%s(%x, %x) in %v, %v: got %v %v and %x, want %v %v", f.name, x, y, e.Format, e.Mode, got, gotRaised, rounded, want, wantRaised)
	}
}

func TestStagesAgreeWithTheGeneralPath(t *testing.T) {
	generals := map[string]elem.Func{}
	for f := range elem.Funcs {
		generals[f.String()] = f
	}
	signed := slices.Clone(landmarks)
	for _, x := range landmarks {
		signed = append(signed, -x)
	}
	for _, f := range functions {
		general, ok := generals[f.name]
		require.True(t, ok, f.name)
		s := newSource()
		for range rounds(200) {
			x, y := f.awkward(s)
			f.agree(t, s, general, x, y)
		}
		counts := slices.Contains([]string{"pown", "rootn", "compound"}, f.name)
		for _, x := range signed {
			for i, y := range signed {
				if general.Arity() == 1 && i > 1 || counts && y != count(y) || testing.Short() && s.IntN(20) > 0 {
					continue
				}
				f.agree(t, s, general, x, y)
			}
		}
	}
}
