package main

import (
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/cmd/numtower/internal/report"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
)

var update = flag.Bool("update", false, "rewrite the transcripts and the chart from the program's output")

var (
	// A command may go on after a backslash. Its output ends at the next, or with the block.
	commandPattern = regexp.MustCompile("(?m)^\\$ numtower ((?:.*\\\\\n)*.*)\n((?:[^$`\n].*\n|\n)*)")
	wordPattern    = regexp.MustCompile(`'[^']*'|[^\s\\]+`)
)

// TestTranscripts holds the layout and the messages still. That the values are right
// is for the tests in oracle_test.go.
func TestTranscripts(t *testing.T) {
	files, err := filepath.Glob("testdata/*.transcript")
	require.NoError(t, err)
	for _, file := range append(files, "../../docs/workbench.md", "../../docs/rules.md") {
		t.Run(filepath.Base(file), func(t *testing.T) {
			text, err := os.ReadFile(file)
			require.NoError(t, err)
			require.Regexp(t, commandPattern, string(text))
			assertFile(t, file, commandPattern.ReplaceAllStringFunc(string(text), func(entry string) string {
				command := commandPattern.FindStringSubmatch(entry)[1]
				return "$ numtower " + command + "\n" + replay(t, filepath.Dir(file), command)
			}))
		})
	}
}

// replay returns both outputs of a command. A chart that it draws must be the one in dir.
func replay(t *testing.T, dir, command string) string {
	args, chart, drawn := wordPattern.FindAllString(command, -1), "", filepath.Join(t.TempDir(), "chart.svg")
	for i := range args {
		if args[i] = strings.Trim(args[i], "'"); strings.HasSuffix(args[i], ".svg") {
			chart, args[i] = filepath.Join(dir, args[i]), drawn
		} else if strings.HasSuffix(args[i], ".fpcore") {
			args[i] = filepath.Join(dir, args[i])
		}
	}
	got := call("", args...)
	if chart != "" {
		svg, err := os.ReadFile(drawn)
		require.NoError(t, err)
		assertFile(t, chart, string(svg))
	}
	for _, line := range strings.Split(got.out, "\n") {
		if !strings.Contains(command, "--json") && !strings.Contains(command, "--full") {
			assert.LessOrEqual(t, screen.Length(line), 80, line)
		}
	}
	assert.Equal(t, got.status == 0, got.err == "", command)
	return got.out + got.err
}

func assertFile(t *testing.T, file, got string) {
	if *update {
		require.NoError(t, os.WriteFile(file, []byte(got), 0o644))
	}
	want, err := os.ReadFile(file)
	require.NoError(t, err)
	assert.Equal(t, string(want), got, "%s is out of date: run go test with -update, and read the difference", file)
}

func TestListingsComeFromTheLibrary(t *testing.T) {
	profiles := callJSON[[]report.Profile](t, "profiles")
	require.Len(t, profiles, len(flags.ProfileNames()))
	for i, name := range flags.ProfileNames() {
		assert.Equal(t, name, profiles[i].Name)
		assert.Subset(t, callJSON[map[string]string](t, "flags", "-p", name), profiles[i].Flags)
	}
	evaluables, listing := callJSON[[]report.Evaluable](t, "evaluables"), call("", "evaluables").out
	require.Len(t, evaluables, len(eval.Table{}.All()))
	for i, e := range (eval.Table{}).All() {
		assert.Equal(t, report.Evaluable{Name: e.Name(), Arity: e.Arity(), Doc: e.Doc()}, evaluables[i])
		assert.Contains(t, listing, evaluables[i].Call()+" ")
	}
}

func TestVersion(t *testing.T) {
	assert.Regexp(t, `^numtower \S+ \(.*`+regexp.QuoteMeta(runtime.Version()), call("", "--version").out)
}

func TestExamplesInTheHelpRun(t *testing.T) {
	example := regexp.MustCompile(`(?m)^  numtower ((?:inspect|across|sweep|blame|fpcore|values|profiles|evaluables|repl).*)$`)
	for _, c := range commands {
		for _, match := range example.FindAllStringSubmatch(c.help, -1) {
			args := wordPattern.FindAllString(match[1], -1)
			for i := range args {
				if args[i] = strings.Trim(args[i], "'"); strings.HasPrefix(args[i], "errors.") {
					args[i] = filepath.Join(t.TempDir(), args[i])
				} else if strings.HasSuffix(args[i], ".fpcore") {
					args[i] = filepath.Join("..", "..", "docs", args[i])
				}
			}
			if c.name == "sweep" || c.name == "blame" || c.name == "fpcore" {
				args = append(args, "-n", "20")
			}
			got := call("1\n", args...)
			assert.True(t, got.status == 0 && got.out != "", "%s: %s", match[1], got.err)
		}
	}
}

func TestSweepIsTheSameOnAnyNumberOfCores(t *testing.T) {
	args := []string{"sweep", "--precision", "2..41", "-n", "500", "--csv", "-", "X * X", "X=1..2"} // more than a batch
	if testing.Short() {
		args[4] = "10"
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	alone := call("", args...)
	runtime.GOMAXPROCS(5)
	assert.Equal(t, alone, call("", args...))
	assert.True(t, strings.HasSuffix(alone.out, "41 bits,2.0,4.0,0,measured\n"))
}

func TestSweepSparesFilesWhenTheTextIsWrong(t *testing.T) {
	file := filepath.Join(t.TempDir(), "errors.csv")
	assert.Equal(t, 1, call("", "sweep", "--csv", file, "sine(X)", "X=0..1").status)
	assert.NoFileExists(t, file)

	got := call("", "sweep", "--svg", filepath.Join(file, "chart.svg"), "X", "X=0..1")
	assert.Equal(t, 1, got.status)
	assert.Contains(t, got.err, "chart.svg")
}
