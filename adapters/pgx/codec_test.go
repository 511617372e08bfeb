package pgx_test

import (
	"database/sql"
	"encoding/hex"
	"math/big"
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/jackc/pgx/v5/pgtype"
	"github.com/stretchr/testify/require"

	numpgx "github.com/numtower/numtower/adapters/pgx"
	"github.com/numtower/numtower/decimal"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/internal/testing/allocs"
)

const numeric, binaryFormat = pgtype.NumericOID, pgtype.BinaryFormatCode

func registered() *pgtype.Map {
	m := pgtype.NewMap()
	numpgx.Register(m)
	return m
}

// samples have every length and alignment, and groups that are 0. None has an exponent above 0.
func samples() []decimal.Decimal {
	r := rand.New(rand.NewPCG(15, 1))
	all := []decimal.Decimal{decimal.New(0, 0), decimal.New(0, -2), decimal.New(1, -10000), decimal.New(9, 131071).Round(0)}
	for range 1000 {
		n := new(big.Int)
		for range r.IntN(1 << r.IntN(7)) {
			n.Mul(n, big.NewInt(10)).Add(n, big.NewInt([]int64{0, 0, 9, r.Int64N(10)}[r.IntN(4)]))
		}
		all = append(all, decimal.NewFromBigInt(n, -r.Int32N(1<<r.IntN(7))).Mul(decimal.New(1-2*r.Int64N(2), 0)))
	}
	return all
}

func TestPgxReadsAndWritesTheSameNumbers(t *testing.T) {
	ours, theirs := registered(), pgtype.NewMap()
	for _, d := range append(samples()[4:], decimal.New(12, 5), decimal.New(0, 7)) {
		wire, err := ours.Encode(numeric, binaryFormat, d, nil)
		require.NoError(t, err)
		var n pgtype.Numeric
		require.NoError(t, theirs.Scan(numeric, binaryFormat, wire, &n))
		require.True(t, d.Equal(decimal.NewFromBigInt(n.Int, n.Exp)), d)

		wire, err = theirs.Encode(numeric, binaryFormat, pgtype.Numeric{Int: d.Coefficient(), Exp: d.Exponent(), Valid: true}, nil)
		require.NoError(t, err)
		var back decimal.Decimal
		require.NoError(t, ours.Scan(numeric, binaryFormat, wire, &back))
		require.Equal(t, d.Round(max(-d.Exponent(), 0)), back)
	}
}

func TestRefusals(t *testing.T) {
	m := registered()
	for _, d := range []decimal.Decimal{decimal.New(1, -16384), decimal.New(0, -16384), decimal.New(10, 131071), decimal.New(1, 1<<31-1)} {
		for _, format := range []int16{binaryFormat, pgtype.TextFormatCode} {
			_, err := m.Encode(numeric, format, d, nil)
			require.ErrorIs(t, err, strconv.ErrRange)
		}
	}
	for wire, cause := range map[string]string{
		"00": "not a NUMERIC", "0001000000000000": "not a NUMERIC", "00010000000000002710": "not a NUMERIC",
		"0000000080000000": "not a NUMERIC", "0000000000004000": "not a NUMERIC", "0001ffff000000020001": "not a NUMERIC",
		"00000000c0000000": "NaN", "00000000f0000000": "infinity", "0000000000003000": "MaxDecodeExponent",
	} {
		src, _ := hex.DecodeString(wire)
		null := decimal.NewNullDecimal(decimal.Zero)
		require.ErrorContains(t, m.Scan(numeric, binaryFormat, src, &null), cause, wire)
		require.False(t, null.Valid)
	}
	require.ErrorContains(t, m.Scan(numeric, binaryFormat, nil, new(decimal.Decimal)), "NULL")
}

func TestAPriceAllocatesNothing(t *testing.T) {
	m, price, buf := registered(), any(decimal.New(-123456789, -2)), make([]byte, 0, 32)
	var back decimal.Decimal
	write, read := m.PlanEncode(numeric, binaryFormat, price), m.PlanScan(numeric, binaryFormat, &back)
	require.Zero(t, allocs.PerRun(100, func() {
		wire, _ := write.Encode(price, buf)
		_ = read.Scan(wire, &back)
	}))
	require.Equal(t, price, back)
}

func FuzzScan(f *testing.F) {
	f.Add([]byte("\x00\x02\x00\x00\x40\x00\x00\x02\x00\x13\x26\xac"))
	m := registered()
	f.Fuzz(func(t *testing.T, src []byte) {
		var x decimalfloat.Decimal
		if m.Scan(numeric, binaryFormat, src, &x) != nil {
			return
		}
		wire, err := m.Encode(numeric, binaryFormat, x, nil)
		require.NoError(t, err)
		var back sql.Null[decimalfloat.Decimal]
		require.NoError(t, m.Scan(numeric, binaryFormat, wire, &back))
		require.True(t, back.V.Identical(x), "%v became %v", x, back.V)
	})
}
