package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// totals were computed with libmpdec.
const totals = `
A-1                      72.19
A-2                     759.67
A-3                    (23.79)
A-4   1,469,135,789,246,913.57
4 invoices agree with `

func TestOnSQLite(t *testing.T) {
	var out strings.Builder
	require.NoError(t, run("", defaultRule, &out))
	require.Equal(t, totals+"SQLite\n", "\n"+out.String())
}

func TestOnPostgreSQL(t *testing.T) {
	var out strings.Builder
	require.NoError(t, run(postgresURL(t), defaultRule, &out))
	require.Equal(t, totals+"PostgreSQL\n", "\n"+out.String())
}

func TestADifferenceIsReported(t *testing.T) {
	lines, err := price(defaultRule, orders())
	require.NoError(t, err)
	s, err := openStore("")
	require.NoError(t, err)
	defer s.db.Close()
	require.NoError(t, s.save(lines[1:]))
	require.ErrorContains(t, reconcile(s, lines, new(strings.Builder)), "but the database says 0.83")
}

func TestBadCalls(t *testing.T) {
	require.ErrorContains(t, run("ledger.db", defaultRule, nil), "postgres://")
	require.ErrorContains(t, run("", "Price * Quantity", nil), "Quantity")
	require.ErrorContains(t, run("", "Price / (Qty - 3)", nil), "invoice A-1")
	require.ErrorContains(t, run("", "Price * 1e30", nil), "more than 18 digits")
}
