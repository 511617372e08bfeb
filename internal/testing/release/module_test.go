package release

import (
	"encoding/json"
	"go/version"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestModuleRequirements(t *testing.T) {
	var mod struct {
		Go      string
		Replace []struct{}
		Require []struct {
			Path     string
			Indirect bool
		}
	}
	require.NoError(t, json.Unmarshal([]byte(goCommand(t, "mod", "edit", "-json")), &mod))
	require.Empty(t, mod.Replace)

	var direct []string
	for _, r := range mod.Require {
		if !r.Indirect {
			direct = append(direct, r.Path)
		}
	}
	require.Subset(t, []string{
		"github.com/cockroachdb/apd/v3", "github.com/ericlagergren/decimal", // the library
		"golang.org/x/term", "golang.org/x/text", "golang.org/x/sys", // the command and the examples
		"github.com/stretchr/testify", "pgregory.net/rapid", "github.com/creack/pty", // the tests
	}, direct, "drivers and peers belong in modules of their own")

	oldest := "go1"
	for _, v := range lines(goCommand(t, append([]string{"list", "-m", "-f", "go{{.GoVersion}}"}, direct...)...)) {
		if version.Compare(v, oldest) > 0 {
			oldest = v
		}
	}
	require.Equal(t, strings.TrimPrefix(oldest, "go"), mod.Go, "ask for the oldest Go that the dependencies allow")
}
