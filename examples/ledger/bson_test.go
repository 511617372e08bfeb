package main

import (
	"encoding/binary"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
	"go.mongodb.org/mongo-driver/v2/bson"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
)

// A BSON Decimal128 is IEEE's decimal128 in the BID encoding.

func toBSON(x decimalfloat.Decimal) (bson.Decimal128, error) {
	bits, err := x.AppendBits(nil, flags.Decimal128(), decimalfloat.BID)
	if err != nil {
		return bson.Decimal128{}, err
	}
	return bson.NewDecimal128(binary.BigEndian.Uint64(bits), binary.BigEndian.Uint64(bits[8:])), nil
}

func fromBSON(x bson.Decimal128) (decimalfloat.Decimal, error) {
	high, low := x.GetBytes()
	return decimalfloat.FromBits(flags.Decimal128(), decimalfloat.BID, binary.BigEndian.AppendUint64(binary.BigEndian.AppendUint64(nil, high), low))
}

func TestBSON(t *testing.T) {
	r := rand.New(rand.NewPCG(6, 7))
	var values []decimalfloat.Decimal
	for _, text := range []string{"19.90", "-0.00", "Infinity", "-Infinity", "NaN", "1E-6176", "9.999999999999999999999999999999999E+6144"} {
		values = append(values, decimalfloat.MustParse(text))
	}
	for range 2000 {
		values = append(values, decimalfloat.NewBig(randomInteger(r, 34), (r.Int32N(6111+6176+1)-6176)>>r.IntN(12)))
	}
	for _, x := range values {
		var stored, loaded struct{ Amount bson.Decimal128 }
		var err error
		stored.Amount, err = toBSON(x)
		require.NoError(t, err)
		theirs, err := bson.ParseDecimal128(x.String())
		require.NoError(t, err)
		require.Equal(t, theirs, stored.Amount, x)

		document, err := bson.Marshal(stored)
		require.NoError(t, err)
		require.NoError(t, bson.Unmarshal(document, &loaded))
		back, err := fromBSON(loaded.Amount)
		require.NoError(t, err)
		require.True(t, back.Identical(x), x)
	}
}
