package pgx_test

import (
	"database/sql"
	"os"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/stretchr/testify/require"

	numpgx "github.com/numtower/numtower/adapters/pgx"
	"github.com/numtower/numtower/decimal"
	"github.com/numtower/numtower/decimalfloat"
)

func configuration(t *testing.T) *pgx.ConnConfig {
	url := os.Getenv("NUMTOWER_POSTGRES")
	if url == "" {
		t.Skip("NUMTOWER_POSTGRES names no server; .ci/postgres starts one")
	}
	config, err := pgx.ParseConfig(url)
	require.NoError(t, err)
	return config
}

func inEachMode(t *testing.T, test func(*testing.T, *pgx.Conn)) {
	for _, mode := range []pgx.QueryExecMode{pgx.QueryExecModeCacheStatement, pgx.QueryExecModeExec, pgx.QueryExecModeSimpleProtocol} {
		t.Run(mode.String(), func(t *testing.T) {
			config := configuration(t)
			config.DefaultQueryExecMode = mode
			conn, err := pgx.ConnectConfig(t.Context(), config)
			require.NoError(t, err)
			defer conn.Close(t.Context())
			numpgx.Register(conn.TypeMap())
			test(t, conn)
		})
	}
}

func TestValuesKeepTheirPlaces(t *testing.T) {
	inEachMode(t, func(t *testing.T, conn *pgx.Conn) {
		for _, d := range samples()[:300] {
			var back decimal.Decimal
			var x decimalfloat.Decimal
			var null sql.Null[decimal.Decimal]
			var untyped any
			var text string
			require.NoError(t, conn.QueryRow(t.Context(), "SELECT $1::numeric, $2::numeric, $3::numeric, $1::numeric, $1::numeric::text",
				d, d.DecimalFloat(), &d).Scan(&back, &x, &null, &untyped, &text))
			require.Equal(t, d.StringFixed(-d.Exponent()), text)
			require.True(t, x.Identical(d.DecimalFloat()), d)
			require.Equal(t, []any{d, d, d}, []any{back, null.V, untyped})
		}
	})
}

func TestNullsArraysAndOtherTypes(t *testing.T) {
	inEachMode(t, func(t *testing.T, conn *pgx.Conn) {
		free := decimal.New(0, -2)
		echo(t, conn, "numeric", decimal.NullDecimal{})
		echo(t, conn, "numeric", decimal.NewNullDecimal(free))
		echo(t, conn, "numeric", (*decimal.Decimal)(nil))
		echo(t, conn, "numeric", &free)
		echo(t, conn, "numeric", 2.5)
		echo(t, conn, "numeric[]", samples()[4:])
		echo(t, conn, "numeric[]", []decimal.Decimal{})
		echo(t, conn, "numeric[]", []decimal.Decimal(nil))
		echo(t, conn, "numeric[]", []decimal.NullDecimal{{}, decimal.NewNullDecimal(free)})
		echo(t, conn, "numeric[]", []*decimal.Decimal{&free, nil})
		d := decimalfloat.Domain{}
		echo(t, conn, "numeric[]", []decimalfloat.Decimal{d.NaN(), d.Inf(), d.Inf().Neg(), decimalfloat.New(1, -16383)})
		echo(t, conn, "bigint", decimal.New(-7, 0))
		echo(t, conn, "float8", decimal.New(25, -1))
		echo(t, conn, "text", decimal.New(25, -1))
		require.ErrorIs(t, conn.QueryRow(t.Context(), "SELECT 'NaN'::numeric").Scan(&free), decimal.ErrNotFinite)
	})
}

func echo[T any](t *testing.T, conn *pgx.Conn, sqlType string, value T) {
	t.Helper()
	var back T
	require.NoError(t, conn.QueryRow(t.Context(), "SELECT $1::"+sqlType, value).Scan(&back))
	require.Equal(t, value, back)
}

func TestCopyFrom(t *testing.T) {
	inEachMode(t, func(t *testing.T, conn *pgx.Conn) {
		all := samples()[4:]
		_, err := conn.Exec(t.Context(), "CREATE TEMPORARY TABLE t (id int, a numeric, b numeric, c numeric[])")
		require.NoError(t, err)
		_, err = conn.CopyFrom(t.Context(), pgx.Identifier{"t"}, []string{"id", "a", "b", "c"}, pgx.CopyFromSlice(len(all), func(i int) ([]any, error) {
			return []any{i, all[i], decimal.NullDecimal{}, []decimalfloat.Decimal{all[i].DecimalFloat()}}, nil
		}))
		require.NoError(t, err)
		var back []decimal.Decimal
		var sum decimal.Decimal
		require.NoError(t, conn.QueryRow(t.Context(), "SELECT array_agg(a ORDER BY id), sum(c[1]) FROM t WHERE b IS NULL").Scan(&back, &sum))
		require.Equal(t, all, back)
		require.Equal(t, decimal.Sum(all[0], all[1:]...), sum)
	})
}

// database/sql needs no adapter. It sends what Value gives, which may lack zeros at the end.
func TestDatabaseSQL(t *testing.T) {
	db := stdlib.OpenDB(*configuration(t))
	defer db.Close()
	for _, d := range samples()[:300] {
		var back decimal.Decimal
		null := decimal.NewNullDecimal(d)
		require.NoError(t, db.QueryRow("SELECT round($1::numeric, $2), $3::numeric", d, -d.Exponent(), decimal.NullDecimal{}).Scan(&back, &null))
		require.True(t, back.Equal(d) && !null.Valid, d)
		require.True(t, back.Exponent() == d.Exponent() || d.Exponent() < -2000, d) // round stops there
	}
}
