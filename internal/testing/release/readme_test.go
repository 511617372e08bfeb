package release

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/compare"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

func Example_readme() {
	ctx, _ := number.NewContext(flags.Finance()) // decimal128; overflow and 1/0 are errors
	price, _ := ctx.Parse("19.99")
	total, _ := ctx.Mul(price, number.FromInt64(3))
	fmt.Println(total)                                           // 59.97
	fmt.Println(compare.Exact(total, number.FromFloat64(59.97))) // greater
	_, err := ctx.Quo(total, number.FromInt64(0))
	fmt.Println(errors.Is(err, number.ErrZeroDivisor)) // true
	half, _ := number.NewContext(flags.IEEE(flags.Binary16()))
	pi, _ := half.Pi()
	fmt.Println(pi) // 3.14
	// Output:
	// 59.97
	// greater
	// true
	// 3.14
}

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

// block returns the README's first fenced block in that language.
func block(t *testing.T, language string) string {
	t.Helper()
	_, rest, found := strings.Cut(read(t, root+"README.md"), "```"+language+"\n")
	require.True(t, found)
	text, _, _ := strings.Cut(rest, "```")
	return text
}

func TestReadmeShowsTheExample(t *testing.T) {
	require.Contains(t, strings.ReplaceAll(read(t, "readme_test.go"), "\n\t", "\n"), block(t, "go"))
}

func TestReadmeCommands(t *testing.T) {
	word := regexp.MustCompile(`'[^']*'|\S+`)
	runs := strings.Split(block(t, "console"), "$ go ")[1:]
	require.NotEmpty(t, runs)
	for _, run := range runs {
		command, want, _ := strings.Cut(run, "\n")
		var args []string
		for _, arg := range word.FindAllString(command, -1) {
			args = append(args, strings.Trim(arg, "'"))
		}
		require.Equal(t, want, goCommand(t, args...))
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	pages, err := filepath.Glob(root + "docs/*.md")
	require.NoError(t, err)
	readme := read(t, root+"README.md")
	for _, page := range pages {
		require.Contains(t, readme, "(docs/"+filepath.Base(page)+")", "the README lists every page")
	}
	link := regexp.MustCompile(`\]\(([\w./-]+\.\w+)(#[\w-]+)?\)`)
	for _, page := range append(pages, root+"README.md") {
		for _, m := range link.FindAllStringSubmatch(read(t, page), -1) {
			require.FileExists(t, filepath.Join(filepath.Dir(page), m[1]), "in %s", page)
		}
	}
}
