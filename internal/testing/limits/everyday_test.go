package limits_test

import (
	"encoding/json"
	"math/big"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/numtower/numtower/decimal"
)

// Package decimal computes without limits, as shopspring does, so its readers are the guard.
func TestTheEverydayReadersBoundTheirInput(t *testing.T) {
	var d decimal.Decimal
	for _, text := range []string{"1e10001", "0e-10001", "1e99999999999", strings.Repeat("7", 1_300_000)} {
		_, err := decimal.NewFromString(text)
		assert.ErrorIs(t, err, strconv.ErrRange)
		assert.Less(t, len(err.Error()), 200)
		assert.ErrorIs(t, json.Unmarshal([]byte(text), &d), strconv.ErrRange)
		assert.ErrorIs(t, d.UnmarshalText([]byte(text)), strconv.ErrRange)
		assert.ErrorIs(t, d.UnmarshalTOML(text), strconv.ErrRange)
		assert.ErrorIs(t, d.Scan(text), strconv.ErrRange)
		assert.ErrorIs(t, d.Scan(&text), strconv.ErrRange)
	}
	long := new(big.Int).Lsh(big.NewInt(1), 1<<22)
	assert.ErrorIs(t, d.Scan(long), strconv.ErrRange)
	assert.ErrorIs(t, d.UnmarshalBinary(must(decimal.NewFromBigInt(long, 0).MarshalBinary())), strconv.ErrRange)
	assert.ErrorIs(t, d.UnmarshalBinary(must(decimal.New(1, 10001).MarshalBinary())), strconv.ErrRange)
	_, err := decimal.NewFromBigFloat(new(big.Float).SetMantExp(big.NewFloat(1), -2e9))
	assert.ErrorIs(t, err, strconv.ErrRange)
}
