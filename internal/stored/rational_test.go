package stored_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/rational"
)

func TestPrintFraction(t *testing.T) {
	for _, c := range [][3]string{
		{"%v", "-1/3", "-1/3"}, {"%6s", "1/3", "   1/3"}, {"%q", "1/3", `"1/3"`}, {"%+v", "1/3", "1/3"}, {"%d", "4/2", "2"}, {"%d", "1/3", "%!d(rational.Rat=1/3)"},
		{"%f", "2/3", "0.666667"}, {"%f", "-1/1024", "-0.0009765625"}, {"%.2f", "1/8", "0.12"}, {"%.2f", "3/8", "0.38"}, {"%+08.2f", "200/3", "+0066.67"},
		{"%.2f", "3750000000001/30000000000000", "0.13"}, {"%.0f", "-1/3", "-0"}, {"%.2f", "1/30000000", "0.00"},
		{"%e", "200/3", "6.666667e+01"}, {"%.1e", "2999/3", "1.0e+03"}, {"%g", "2/3", "0.666667"}, {"%.3v", "2000000/3", "6.67e+05"}, {"%g", "5/4", "1.25"},
		{"%.2000000f", "1/3", "%!f(rational.Rat=1/3: too long to print)"},
	} {
		assert.Equal(t, c[2], fmt.Sprintf(c[0], rational.MustParse(c[1])), c)
	}
}

// FloatString differs only on ties, which a denominator with a factor of 3 rules out.
func TestPlacesOfAFraction(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range 3000 {
		x := big.NewRat(3*(r.Int64N(1<<60)>>r.IntN(60))+1, 3*(r.Int64N(1<<60)>>r.IntN(60)+1))
		places := r.IntN(25)
		require.Equal(t, x.FloatString(places), fmt.Sprintf("%.*f", places, rational.FromBigRat(x)), x)
	}
}

func TestSizeLimitOfAFraction(t *testing.T) {
	if testing.Short() {
		t.Skip("handles megabytes")
	}
	power := new(big.Int).Lsh(big.NewInt(1), 1<<20-1)
	longest := rational.FromBigRat(new(big.Rat).SetFrac(new(big.Int).Add(power, big.NewInt(1)), power))
	var back rational.Rat
	require.NoError(t, back.UnmarshalText(must(longest.MarshalText())))
	require.NoError(t, back.UnmarshalBinary(must(back.MarshalBinary())))
	require.True(t, back.Identical(longest))

	_, err := rational.FromBigRat(new(big.Rat).SetFrac(big.NewInt(1), power.Lsh(power, 1))).MarshalText()
	require.ErrorIs(t, err, strconv.ErrRange)
	require.ErrorIs(t, back.UnmarshalBinary(append(unhex("01 40 0101 818008"), power.Bytes()...)), strconv.ErrRange)
	require.ErrorIs(t, back.UnmarshalText([]byte("1/"+strings.Repeat("7", 320_000))), strconv.ErrRange)
}
