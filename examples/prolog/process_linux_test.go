package main

import (
	"bufio"
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// TestProcess runs the command itself: the test binary links the C library, which takes much address space.
func TestProcess(t *testing.T) {
	if testing.Short() {
		t.Skip("builds the command")
	}
	path := filepath.Join(t.TempDir(), "prolog")
	out, err := exec.Command("go", "build", "-buildvcs=false", "-o", path, ".").CombinedOutput()
	require.NoError(t, err, "%s", out)
	t.Run("loops run in constant memory", program(path).testLoops)
	t.Run("limits", program(path).testLimits)
	t.Run("toplevel on a terminal", program(path).testTerminal)
}

type program string

// command prepares a run in 2 GiB of address space.
func (p program) command(t *testing.T, args ...string) *exec.Cmd {
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Minute)
	t.Cleanup(cancel)
	return exec.CommandContext(ctx, "sh", append([]string{"-c", `ulimit -v 2097152 && exec "$0" "$@"`, string(p)}, args...)...)
}

// succeed runs a goal of testdata/limits.pl and returns the most memory that it took, in MiB.
func (p program) succeed(t *testing.T, goal string) int {
	cmd := p.command(t, "-g", goal, "testdata/limits.pl")
	out, err := cmd.CombinedOutput()
	require.NoError(t, err, "%.500s", out)
	return int(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss >> 10)
}

func (p program) testLoops(t *testing.T) {
	t.Parallel()
	// A child starts out with its parent's figure.
	assert.Less(t, p.succeed(t, "count(1000000), guarded(300000), queue(100000)"), p.succeed(t, "true")+32)
}

func (p program) testLimits(t *testing.T) {
	goals := []string{"exhausts(deeper(0)), count(1000)", "deep_terms(100000)", "endless_evaluable", "brackets"}
	if os.Getenv("NUMTOWER_LONG") != "" {
		goals = append(goals, "deep_terms(1000000)", "numlist(1, 1000000, L), size(L, 1000000)",
			"exhausts(choices)", "exhausts(longer([]))", "exhausts(catching)", "exhausts(cleaning)", "exhausts(doubling(a))",
			"exhausts(findall(X, repeat, _))", "exhausts(findall(a, repeat, _))",
			"exhausts((left(3000000, (+)-1, 0, T), write(T)))", "exhausts(length(_, 10000000000))", "exhausts(big_numbers([]))",
			"exhausts((G = (true, G), G))", "exhausts((shared(100, T), write(T)))", "exhausts((repeat, assertz(p(a)), fail))",
			"exhausts((open('/dev/zero', read, S), read(S, _)))", "exhausts((X = X + 1, _ is X))")
	}
	for _, goal := range goals {
		t.Run(goal, func(t *testing.T) {
			t.Parallel()
			p.succeed(t, goal)
		})
	}
}

func (p program) testTerminal(t *testing.T) {
	cmd := p.command(t)
	terminal, err := pty.Start(cmd)
	if err != nil {
		t.Skip("no pseudo-terminal:", err)
	}
	defer terminal.Close()
	screen := bufio.NewReader(terminal)
	for _, step := range []struct{ keys, want string }{
		{"", "?- "},
		{"member(X,\n[1,2,3]).\n", "X = 1"},
		{";", " ;\r\nX = 2"},
		{"\r", ".\r\n?- "},
		{"[user].\np(7).\n\x04", "true.\r\n?- "},
		{"p(X), writeq(X), nl, repeat, fail.\n", "\n7\r\n"},
		{"\x03", "interrupted\r\n?- "},
		{"[user].\nd(_, X, X + X).\n\x04", "true.\r\n?- "},
		{"length(L, 60), foldl(d, L, 1, T), writeq(8), nl, _ is T.\n", "\n8\r\n"},
		{"\x03", "interrupted\r\n?- "},
		{"\x04", "\r\n"},
	} {
		_, err := terminal.WriteString(step.keys)
		require.NoError(t, err)
		for seen := ""; !strings.HasSuffix(seen, step.want); {
			b, err := screen.ReadByte()
			require.NoError(t, err, "after %q, saw %q", step.keys, seen)
			seen += string(b)
		}
	}
	assert.NoError(t, cmd.Wait())
}
