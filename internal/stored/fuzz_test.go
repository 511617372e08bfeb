package stored_test

import (
	"encoding/binary"
	"encoding/json"
	"math/big"
	"regexp"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
)

// fuzz gives each input to a reader of each type. A refusal must leave the
// receiver as it was, and what is accepted must pass the oracle and a round trip.
func fuzz(f *testing.F, read func(storable, []byte) error, oracle func(t *testing.T, x storable, data []byte)) {
	f.Fuzz(func(t *testing.T, data []byte) {
		for name, fresh := range types {
			x := fresh()
			if read(x, data) != nil {
				require.Equal(t, text(fresh()), text(x))
				continue
			}
			oracle(t, x, data)
			var float binaryfloat.Float // of a very wide format, it is right but too slow to fuzz
			if float.UnmarshalBinary(must(x.MarshalBinary())) != nil || float.FloatFormat().Precision < 1<<14 {
				roundTrip(t, name, x)
			}
		}
	})
}

var smallNumeral = regexp.MustCompile(`^[-+]?(\d{1,200}\.?\d{0,200}|\.\d{1,200})([eE][-+]?\d{1,3})?$`)

// sameValue holds what was read from a numeral to math/big and strconv.
func sameValue(t *testing.T, x storable, numeral []byte) {
	if !smallNumeral.Match(numeral) {
		return
	}
	want, _ := new(big.Rat).SetString(string(numeral))
	if f, ok := x.(*binaryfloat.Float); ok && f.FloatFormat().Precision == 53 {
		want.SetFloat64(must(strconv.ParseFloat(string(numeral), 64)))
	}
	got, _ := new(big.Rat).SetString(must(x.Value()).(string))
	require.Zero(t, want.Cmp(got), "%s", numeral)
}

func FuzzText(f *testing.F) {
	for _, e := range examples(f) {
		f.Add([]byte(e.text))
	}
	fuzz(f, storable.UnmarshalText, sameValue)
}

func FuzzJSON(f *testing.F) {
	for _, e := range examples(f) {
		f.Add([]byte(e.text))
		f.Add([]byte(`"` + e.text + `"`))
	}
	fuzz(f, storable.UnmarshalJSON, func(t *testing.T, x storable, data []byte) {
		require.True(t, json.Valid(data))
		var numeral json.Number
		if json.Unmarshal(data, &numeral) == nil {
			sameValue(t, x, []byte(numeral))
		}
		if d, ok := x.(*decimalfloat.Decimal); ok {
			var back decimalfloat.Decimal
			require.NoError(t, json.Unmarshal(must(json.Marshal(decimalfloat.JSONNumber(*d))), &back))
			require.True(t, back.Identical(*d))
		}
	})
}

func FuzzBinary(f *testing.F) {
	for _, e := range examples(f) {
		f.Add(e.binary)
	}
	fuzz(f, storable.UnmarshalBinary, func(t *testing.T, x storable, data []byte) {
		require.Equal(t, data, must(x.MarshalBinary()))
	})
}

func FuzzBSON(f *testing.F) {
	for _, e := range examples(f) {
		f.Add(must(parse(f, e.name, e.text).MarshalBSON()))
	}
	fuzz(f, storable.UnmarshalBSON, func(t *testing.T, _ storable, data []byte) {
		require.True(t, len(data) == 0 || int(binary.LittleEndian.Uint32(data)) == len(data))
	})
}

func FuzzSQL(f *testing.F) {
	for _, e := range examples(f) {
		f.Add([]byte(e.sql))
	}
	fuzz(f, func(x storable, data []byte) error { return x.Scan(data) }, sameValue)
}
