package rep

import (
	"math"
	"math/big"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
)

func TestCheckFindsMalformedValues(t *testing.T) {
	one, top := wide.U128{Lo: 1}, wide.U128{Hi: 1 << 63}
	short, long := &Ext{big: *big.NewInt(5)}, &Ext{big: *new(big.Int).Lsh(big.NewInt(1), 200)}
	half, inf := FloatTag|StampOf(flags.Binary16()).Code, Head(soft.Inf)<<classShift
	for name, v := range map[string]Value{
		"an integer with a sign in its head": {Sig: one, Head: Negative},
		"an int64 of two words":              {Sig: top},
		"an int64 as a magnitude":            {Sig: one, Ext: &plus},
		"a short integer in an Ext":          {Ext: short},
		"3/1":                                {Sig: wide.U128{Lo: 3}, Head: RationalTag},
		"2/4":                                {Sig: wide.U128{Lo: 2, Hi: 3}, Head: RationalTag},
		"a short decimal in an Ext":          {Head: DecimalTag | Wide, Ext: short},
		"a long decimal that is not Wide":    {Head: DecimalTag, Ext: long},
		"an infinity with digits":            {Sig: one, Head: DecimalTag | inf},
		"a float64 with a sign in its head":  {Sig: one, Head: FloatTag | Negative},
		"a binary32 of 53 bits":              {Sig: wide.U128{Lo: math.Float64bits(0.1)}, Head: FloatTag | Binary32},
		"an unnormalized binary16":           {Sig: one, Head: half},
		"a binary16 of 2^127":                {Sig: top, Head: half},
		"a float without its format":         {Sig: top, Head: FloatTag | uncoded},
		"an even wide significand":           {Head: half | Wide, Ext: long},
	} {
		assert.Error(t, v.Number().Check(), name)
	}
	for _, v := range []Value{{}, {Ext: long}, {Sig: top, Head: half | AtExp(-127)}, {Sig: wide.U128{Lo: 1, Hi: 2}, Head: RationalTag}} {
		assert.NoError(t, v.Number().Check())
	}
}
