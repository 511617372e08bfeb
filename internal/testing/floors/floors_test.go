// Package floors_test holds the import graph to the floors of the design.
package floors_test

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const module = "github.com/numtower/numtower/"

// floors lists the packages from the ground up. Each imports only from the floors
// below its own. A package that is not listed stands with the nearest one above it
// in the tree, and may import the others there.
var floors = []string{
	"internal/fastpath internal/meter internal/stack",
	"flags syntax",
	"internal/round",
	"internal/wide internal/roundoff",
	"internal/digits",
	"internal/nat",
	"internal/soft",
	"internal/rep",
	"internal/elem internal/convert",
	"internal/fixedpoint",
	"internal/order internal/stored",
	"internal/testing",
	"integer binaryfloat decimalfloat",
	"rational",
	"number decimal amount vector",
	"compare",
	"eval",
	"cmd examples bench adapters",
}

// place returns the listed package that dir belongs to and its floor, or -1.
func place(dir string) (listed string, floor int) {
	for ; dir != "."; dir = path.Dir(dir) {
		for i, names := range floors {
			if slices.Contains(strings.Fields(names), dir) {
				return dir, i
			}
		}
	}
	return "", -1
}

func TestImportsGoDown(t *testing.T) {
	root, checked := os.DirFS("../../.."), 0
	require.NoError(t, fs.WalkDir(root, ".", func(name string, entry fs.DirEntry, err error) error {
		if path.Base(name) == "testdata" { // its programs stand for users' own
			return fs.SkipDir
		}
		if err != nil || entry.IsDir() || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") {
			return err
		}
		source, err := fs.ReadFile(root, name)
		require.NoError(t, err)
		file, err := parser.ParseFile(token.NewFileSet(), name, source, parser.ImportsOnly)
		require.NoError(t, err)
		for _, spec := range file.Imports {
			checked++
			assert.True(t, allowed(path.Dir(name), strings.Trim(spec.Path.Value, `"`)), "%s imports %s", name, spec.Path.Value)
		}
		return nil
	}))
	assert.Positive(t, checked)
}

func allowed(dir, imported string) bool {
	from, floor := place(dir)
	inside, ours := strings.CutPrefix(imported, module)
	user, kernel := floor == len(floors)-1, strings.HasPrefix(dir, "internal/")
	switch {
	case floor < 0:
		return false
	case imported == "C":
		return from == "bench"
	case !ours:
		host, _, _ := strings.Cut(imported, "/")
		// A public subpackage exists so that only those who ask link its dependency.
		return !strings.Contains(host, ".") || user || dir != from && !kernel ||
			imported == "github.com/cockroachdb/apd/v3" || from == "vector" && imported == "golang.org/x/sys/cpu"
	}
	to, below := place(inside)
	switch {
	case to == from:
		return true
	case strings.HasPrefix(to, "internal/") && user, to == "internal/testing":
		return false
	}
	return below >= 0 && (below < floor || user)
}

func TestTheRulesRefuse(t *testing.T) {
	for dir, imported := range map[string]string{
		"integer": module + "binaryfloat", "number": module + "compare", "internal/soft": module + "integer",
		"cmd/numtower": module + "internal/rep", "eval": "github.com/stretchr/testify/assert", "unplaced": "fmt",
		"internal/nat": module + "internal/soft", "internal/unplaced": "fmt", "decimalfloat": module + "internal/testing/sample",
	} {
		assert.False(t, allowed(dir, imported), "%s imports %s", dir, imported)
	}
}
