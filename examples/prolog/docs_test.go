package main

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func readFile(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(text)
}

// docBlocks returns the manual page's code in one language.
func docBlocks(t *testing.T, language string) (blocks []string) {
	fenced := regexp.MustCompile("(?s)```" + language + "\n(.*?)```")
	for _, match := range fenced.FindAllStringSubmatch(readFile(t, "../../docs/embedding.md"), -1) {
		blocks = append(blocks, match[1])
	}
	require.NotEmpty(t, blocks)
	return blocks
}

func TestDocsQuoteTheAdapter(t *testing.T) {
	adapter := readFile(t, "numbers.go") + readFile(t, "../../internal/testing/tinyhost/adapter_test.go")
	for _, block := range docBlocks(t, "go") {
		for _, declaration := range strings.Split(block, "\n\n") {
			assert.True(t, strings.Contains(adapter, declaration), "neither adapter has\n%s", declaration)
		}
	}
}

func TestDocsTranscript(t *testing.T) {
	query := regexp.MustCompile(`(?m)^\?- .*\n`)
	for _, block := range docBlocks(t, "prolog") {
		assert.Equal(t, outcome{0, query.ReplaceAllString(block, ""), ""}, prolog(strings.Join(query.FindAllString(block, -1), "")))
	}
}

func TestDocsListTheDifferences(t *testing.T) {
	page := readFile(t, "../../docs/embedding.md")
	_, table, _ := strings.Cut(page, "## Differences from SWI-Prolog")
	assert.Equal(t, len(differences), strings.Count(table, "\n| `"))
	for _, d := range differences {
		assert.Contains(t, table, "| `"+d.example+"` | `"+d.ours+"` |")
		assert.Equal(t, []string{d.ours}, ourAnswers(d.example+".", "answer"))
	}
}
