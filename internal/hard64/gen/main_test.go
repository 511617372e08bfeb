package main

import (
	"bytes"
	"go/format"
	"os"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestTablesAreCurrent(t *testing.T) {
	if testing.Short() {
		t.Skip("the tables do not depend on the machine")
	}
	want, err := format.Source(source())
	require.NoError(t, err)
	got, err := os.ReadFile("../tables.go")
	require.NoError(t, err)
	require.True(t, bytes.Equal(want, got), "tables.go is stale: run go generate")
}
