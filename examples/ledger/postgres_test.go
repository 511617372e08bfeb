package main

import (
	"context"
	"database/sql"
	"math"
	"math/big"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/number"
)

func postgresURL(t *testing.T) string {
	url := os.Getenv("NUMTOWER_POSTGRES")
	if url == "" {
		t.Skip("NUMTOWER_POSTGRES is not the URL of a server; .ci/postgres starts one")
	}
	return url
}

// A query returns its one row.
type query func(text string, args ...any) interface{ Scan(...any) error }

// throughEachDriver runs a test through database/sql, and through pgx in its
// binary protocol and in its textual one.
func throughEachDriver(t *testing.T, test func(*testing.T, query)) {
	url, ctx := postgresURL(t), context.Background()
	t.Run("database/sql", func(t *testing.T) {
		db, err := sql.Open("pgx", url)
		require.NoError(t, err)
		defer db.Close()
		test(t, func(text string, args ...any) interface{ Scan(...any) error } { return db.QueryRow(text, args...) })
	})
	for _, mode := range []pgx.QueryExecMode{pgx.QueryExecModeCacheStatement, pgx.QueryExecModeSimpleProtocol} {
		t.Run("pgx/"+mode.String(), func(t *testing.T) {
			conn, err := pgx.Connect(ctx, url)
			require.NoError(t, err)
			defer conn.Close(ctx)
			test(t, func(text string, args ...any) interface{ Scan(...any) error } {
				return conn.QueryRow(ctx, text, append([]any{mode}, args...)...)
			})
		})
	}
}

// randomInteger has up to that many digits, and often ends in zeros or a five.
func randomInteger(r *rand.Rand, digits int) *big.Int {
	n := new(big.Int)
	for range r.IntN(digits + 1) {
		n.Mul(n, big.NewInt(10)).Add(n, big.NewInt([]int64{0, 5, r.Int64N(10), r.Int64N(10)}[r.IntN(4)]))
	}
	if r.IntN(2) == 0 {
		n.Neg(n)
	}
	return n
}

func randomDecimal(r *rand.Rand) decimalfloat.Decimal {
	return decimalfloat.NewBig(randomInteger(r, 1<<r.IntN(8)), -r.Int32N(1<<r.IntN(7)))
}

// requireSame demands the same digits and scale. NUMERIC has no negative zero.
func requireSame(t *testing.T, want, got decimalfloat.Decimal, about ...any) {
	t.Helper()
	if want.IsZero() {
		want = want.Abs()
	}
	require.Equal(t, want.String(), got.String(), "%v", about)
}

func TestValuesSurviveNumeric(t *testing.T) {
	throughEachDriver(t, func(t *testing.T, row query) {
		r := rand.New(rand.NewPCG(6, 4))
		values := []decimalfloat.Decimal{
			decimalfloat.MustParse("NaN"), decimalfloat.MustParse("Inf"), decimalfloat.MustParse("-Inf"), decimalfloat.MustParse("0.00"), decimalfloat.MustParse("1E-16383"),
		}
		for range 1000 {
			values = append(values, randomDecimal(r))
		}
		for _, x := range values {
			var back, asText decimalfloat.Decimal
			require.NoError(t, row("SELECT $1::numeric, $1::numeric::text", x).Scan(&back, &asText))
			requireSame(t, x, asText, "as the server has it")
			if x.IsZero() && strings.HasSuffix(t.Name(), "pgx/cache_statement") {
				// In its binary protocol pgx drops the scale of a zero before Scan sees it.
				require.True(t, back.IsZero())
				continue
			}
			requireSame(t, x, back, "as it comes back")
		}
	})
}

func TestOtherTypesSurvive(t *testing.T) {
	throughEachDriver(t, func(t *testing.T, row query) {
		r := rand.New(rand.NewPCG(6, 5))
		for range 200 {
			n, f := integer.FromBigInt(randomInteger(r, 60)), binaryfloat.FromFloat64(math.Ldexp(r.NormFloat64(), r.IntN(2000)-1000))
			var nBack, small integer.Int
			var fBack, fNumeric binaryfloat.Float
			var exact number.Number
			require.NoError(t, row("SELECT $1::numeric, $2::float8, $3::numeric, $4::numeric, $5::bigint", n, f, f, number.FromFloat(f), integer.FromInt64(math.MinInt64)).
				Scan(&nBack, &fBack, &fNumeric, &exact, &small))
			require.True(t, nBack.Identical(n), n)
			require.True(t, fBack.Identical(f) && fNumeric.Identical(f) && exact.Equal(number.FromFloat(f)), f)
			require.Equal(t, "-9223372036854775808", small.String())
		}
	})
}

func TestNull(t *testing.T) {
	throughEachDriver(t, func(t *testing.T, row query) {
		for _, x := range []sql.Null[decimalfloat.Decimal]{{}, {V: decimalfloat.New(150, -2), Valid: true}} {
			var back sql.Null[decimalfloat.Decimal]
			require.NoError(t, row("SELECT $1::numeric", x).Scan(&back))
			require.True(t, back.Valid == x.Valid && back.V.Identical(x.V))
		}
		require.ErrorContains(t, row("SELECT NULL::numeric").Scan(new(decimalfloat.Decimal)), "NULL")
	})
}

func TestArithmeticAgreesWithTheServer(t *testing.T) {
	throughEachDriver(t, func(t *testing.T, row query) {
		r := rand.New(rand.NewPCG(6, 6))
		for range 1000 {
			x, y, z, places := randomDecimal(r), randomDecimal(r), randomDecimal(r), r.IntN(12)
			sum, err := decimalfloat.Sum(x, y, z)
			require.NoError(t, err)
			product, err := x.Chain().Mul(y).Sub(z).Result()
			require.NoError(t, err)
			ours := []decimalfloat.Decimal{
				sum, product, x.Round(places, flags.ToNearestTiesAway), x.Round(places, flags.ToZero), x.Round(0, flags.ToNegative), x.Round(0, flags.ToPositive),
			}
			var theirs [6]decimalfloat.Decimal
			require.NoError(t, row(`
				SELECT (SELECT sum(term) FROM unnest(ARRAY[x, y, z]) AS term)::text, (x * y - z)::text,
					round(x, places)::text, trunc(x, places)::text, floor(x)::text, ceil(x)::text
				FROM (SELECT $1::numeric AS x, $2::numeric AS y, $3::numeric AS z, $4::int AS places) AS operands`, x, y, z, places).
				Scan(&theirs[0], &theirs[1], &theirs[2], &theirs[3], &theirs[4], &theirs[5]))
			for i := range ours {
				requireSame(t, ours[i], theirs[i], i, x, y, z, places)
			}
		}
	})
}
