package encoders

import (
	"math/big"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.mongodb.org/mongo-driver/v2/bson"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// element returns what the driver makes of x, when it is read with no type in mind.
func element(t *testing.T, x any) any {
	data, err := bson.Marshal(bson.M{"a": x})
	require.NoError(t, err)
	var document bson.M
	require.NoError(t, bson.Unmarshal(data, &document))
	return document["a"]
}

func TestBSONTypes(t *testing.T) {
	for text, want := range map[string]any{
		"-9223372036854775808": int64(-1 << 63), "binary64:0.1": 0.1, "19.90": bson.NewDecimal128(0x303c<<48, 1990),
	} {
		assert.Equal(t, want, element(t, number.MustParse(text)))
	}
	for _, text := range []string{"9223372036854775808", "1/3", "binary32:0.1", "1E+6112", "1E-6177", "1.0000000000000000000000000000000000"} {
		assert.Equal(t, text, element(t, number.MustParse(text)))
	}
}

func TestDecimal128IsTheDrivers(t *testing.T) {
	r := rand.New(rand.NewPCG(6, 7))
	var values []decimalfloat.Decimal
	for _, text := range []string{"-0.00", "Infinity", "-Infinity", "NaN", "1E-6176", "9.999999999999999999999999999999999E+6144"} {
		values = append(values, decimalfloat.MustParse(text))
	}
	for range 2000 {
		coefficient := new(big.Int).Mul(big.NewInt(r.Int64N(2e17)-1e17), big.NewInt(r.Int64N(1e17)>>r.IntN(60)))
		values = append(values, decimalfloat.NewBig(coefficient, (r.Int32N(6111+6176+1)-6176)>>r.IntN(12)))
	}
	for _, x := range values {
		theirs, err := bson.ParseDecimal128(x.String())
		require.NoError(t, err)
		require.Equal(t, theirs, element(t, x), x)
	}
}

// Every pattern of bits reads as it does in the domain, which the public vectors check.
func TestEveryDecimal128IsRead(t *testing.T) {
	r := rand.NewChaCha8([32]byte{})
	for range 5000 {
		bits := make([]byte, 16)
		_, _ = r.Read(bits)
		want, err := decimalfloat.FromBits(flags.Decimal128(), decimalfloat.BID, bits)
		require.NoError(t, err)
		slices.Reverse(bits)
		var got decimalfloat.Decimal
		require.NoError(t, got.UnmarshalBSONValue(byte(bson.TypeDecimal128), bits))
		require.True(t, got.Identical(want), "%x", bits)
	}
}

func TestBSONFromOtherWriters(t *testing.T) {
	for _, five := range []any{int32(5), int64(5), 5.0, "5", bson.NewDecimal128(0x3040<<48, 5)} {
		data, err := bson.Marshal(bson.M{"a": five})
		require.NoError(t, err)
		for typ := range stored {
			out := reflect.New(record(typ, ""))
			require.NoError(t, bson.Unmarshal(data, out.Interface()), "%T into %v", five, typ)
			assert.True(t, number.MustParse(textOf(t, out.Elem().Field(0))).Equal(number.FromInt64(5)), "%T into %v", five, typ)
		}
	}
}
