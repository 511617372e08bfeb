package main

import (
	"os"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestTablesAreCurrent(t *testing.T) {
	for name, write := range files() {
		want, err := render(name, write)
		require.NoError(t, err)
		got, err := os.ReadFile(name)
		require.NoError(t, err)
		require.True(t, string(got) == string(want), "%s is stale: run go generate ./internal/elem/tablegen", name)
	}
}
