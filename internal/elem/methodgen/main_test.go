package main

import (
	"os"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestMethodsAreCurrent(t *testing.T) {
	files, err := render()
	require.NoError(t, err)
	require.Len(t, files, len(outputs)+len(twins)*len(domains))
	for name, want := range files {
		got, err := os.ReadFile(name)
		require.NoError(t, err)
		require.True(t, string(got) == string(want), "%s is stale: run go generate ./internal/elem/methodgen", name)
	}
}
