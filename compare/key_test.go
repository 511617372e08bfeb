package compare_test

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/numtower/numtower/compare"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/internal/testing/allocs"
	"github.com/numtower/numtower/number"
)

func TestAKeyPrintsAsItsNumber(t *testing.T) {
	keys := []compare.Key{{}, compare.KeyOf(number.MustParse("-1/3")), compare.KeyOf(number.MustParse("1.50"))}
	assert.Equal(t, "[0 -1/3 1.50]", fmt.Sprint(keys))
}

func TestAKeyGivesItsNumberBack(t *testing.T) {
	for _, text := range strings.Fields(`0 -5 -9223372036854775808 9223372036854775808 -340282366920938463463374607431768211455
		-0.00 19.90 sNaN12 binary64:-0.0 binary64:NaN1 binary32:0.1 binary128:-0.1`) {
		x := number.MustParse(text)
		assert.Zero(t, allocs.PerRun(1, func() {
			if !compare.KeyOf(x).Number().Identical(x) {
				t.Error(text)
			}
		}), text)
	}
	long := []number.Number{number.FromInt(integer.FromBigInt(new(big.Int).Lsh(big.NewInt(-3), 1<<22)))} // past the stored forms' limit
	for _, text := range strings.Fields(`340282366920938463463374607431768211456 -0.1234567890123456789012345678901234567890
		binary256:0.1 float(2,4,-6,7):-0.75 float(2,4,-6,7):-0.0 float(2,4,-6,7):Infinity float(2,4,-6,7):NaN`) {
		long = append(long, number.MustParse(text))
	}
	for i, x := range long {
		assert.True(t, compare.KeyOf(x).Number().Identical(x), i)
	}
	assert.True(t, compare.Key{}.Number().Identical(number.Number{}))
}
