//go:build !race

package main

import (
	"bufio"
	"context"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const childVariable = "NUMTOWER_PROLOG_CHILD"

// TestMain lets the test binary stand in for the command.
func TestMain(m *testing.M) {
	if os.Getenv(childVariable) != "" {
		main()
	}
	os.Exit(m.Run())
}

// child prepares a run of the command in 2 GiB of address space.
func child(t *testing.T, args ...string) *exec.Cmd {
	if testing.Short() {
		t.Skip("starts a process")
	}
	self, err := os.Executable()
	require.NoError(t, err)
	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Minute)
	t.Cleanup(cancel)
	cmd := exec.CommandContext(ctx, "sh", append([]string{"-c", `ulimit -v 2097152 && exec "$0" "$@"`, self}, args...)...)
	cmd.Env = append(os.Environ(), childVariable+"=1")
	return cmd
}

// succeed runs a goal of testdata/limits.pl and returns the most memory that it took, in MiB.
func succeed(t *testing.T, goal string) int {
	cmd := child(t, "-g", goal, "testdata/limits.pl")
	out, err := cmd.CombinedOutput()
	require.NoError(t, err, "%.500s", out)
	return int(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss >> 10)
}

func TestLoopsRunInConstantMemory(t *testing.T) {
	t.Parallel()
	// A child starts out with its parent's figure.
	assert.Less(t, succeed(t, "count(1000000), guarded(300000), queue(100000)"), succeed(t, "true")+16)
}

func TestLimits(t *testing.T) {
	goals := []string{"exhausts(deeper(0)), count(1000)", "deep_terms(200000)", "endless_evaluable", "brackets"}
	if os.Getenv("NUMTOWER_LONG") != "" {
		goals = append(goals, "deep_terms(1000000)", "numlist(1, 1000000, L), size(L, 1000000)",
			"exhausts(choices)", "exhausts(longer([]))", "exhausts(catching)", "exhausts(cleaning)", "exhausts(doubling(a))",
			"exhausts(findall(X, repeat, _))", "exhausts(length(_, 10000000000))", "exhausts(big_numbers([]))",
			"exhausts((G = (true, G), G))", "exhausts((shared(100, T), write(T)))", "exhausts((repeat, assertz(p(a)), fail))",
			"exhausts((open('/dev/zero', read, S), read(S, _)))", "exhausts((X = X + 1, _ is X))")
	}
	for _, goal := range goals {
		t.Run(goal, func(t *testing.T) {
			t.Parallel()
			succeed(t, goal)
		})
	}
}

func TestToplevelOnATerminal(t *testing.T) {
	cmd := child(t)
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
