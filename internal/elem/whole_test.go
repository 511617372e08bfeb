package elem

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
)

func TestWholeResultAgreesWithGeneral(t *testing.T) {
	values := []int64{1664510 * 1664510 * 1664510, 1 << 61, 1 << 62, 1e17, 1e18}
	for n := range int64(130) {
		values = append(values, n, 10*n, n*n*n)
	}
	answered := 0
	for _, radix := range []nat.Radix{nat.Binary, nat.Decimal} {
		e := wideEnv(int(radix), 70)
		for _, n := range values {
			for _, form := range [][2]int64{{0, 0}, {0, -1}, {0, 1}, {2, -2}, {19, -19}} {
				x := soft.Num{Sig: radix.Scale(nat.New(uint64(n)), form[0]), Exp: form[1], Radix: radix}
				for f := range Funcs {
					a := (&Operand{Num: x}).short()
					negative := a
					negative.Neg = true
					require.Zero(t, SmallWhole(&negative))
					if z, ok := WholeResult(f, &a); ok {
						answered++
						want, raised := General(e, f, x, x)
						require.True(t, raised == 0 && soft.Cmp(soft.Int64(z, radix), want) == flags.Equal, "%v(%v) = %d", f, x, z)
					}
				}
			}
		}
	}
	require.Greater(t, answered, 1000)
}
