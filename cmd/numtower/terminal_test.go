//go:build unix

package main

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/creack/pty"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/term"

	"github.com/numtower/numtower/cmd/numtower/internal/screen"
)

// A user sits at a pseudo-terminal of 80 columns on which the program runs.
type user struct {
	*testing.T
	keyboard, tty *os.File
	output        chan string
	unread        string
	status        chan int
	settings      *term.State // of the terminal at the start
}

func plainTerminal(t *testing.T) {
	t.Setenv("TERM", "xterm")
	t.Setenv("NO_COLOR", "1")
	t.Setenv("NUMTOWER_HISTORY", filepath.Join(t.TempDir(), "new", "history"))
}

func sitDown(t *testing.T, args ...string) *user {
	keyboard, tty, err := pty.Open()
	if err != nil {
		t.Skipf("no pseudo-terminal: %v", err)
	}
	t.Cleanup(func() { tty.Close(); keyboard.Close() })
	require.NoError(t, pty.Setsize(keyboard, &pty.Winsize{Rows: 24, Cols: 80}))
	u := &user{T: t, keyboard: keyboard, tty: tty, output: make(chan string, 1<<16), status: make(chan int, 1)}
	u.settings = u.state()
	go func() { u.status <- run(streams{tty, tty, tty}, args) }()
	go func() {
		for buffer := make([]byte, 4096); ; {
			n, err := keyboard.Read(buffer)
			if err != nil {
				return
			}
			u.output <- strings.ReplaceAll(string(buffer[:n]), "\r", "")
		}
	}()
	return u
}

func (u *user) state() *term.State {
	state, err := term.GetState(int(u.tty.Fd()))
	require.NoError(u, err)
	return state
}

const patience = time.Minute

// sees waits for a text, and returns what came before it.
func (u *user) sees(text string) string {
	u.Helper()
	for timeout := time.After(patience); ; {
		if before, after, ok := strings.Cut(u.unread, text); ok {
			u.unread = after
			return before
		}
		select {
		case more := <-u.output:
			u.unread += more
		case <-timeout:
			u.Fatalf("waited for %q, and saw %q", text, u.unread)
		}
	}
}

func (u *user) types(keys, answer string) string {
	u.Helper()
	_, err := u.keyboard.WriteString(keys)
	require.NoError(u, err)
	return u.sees(answer)
}

// leaves checks that the program ends well, with the terminal as it was.
func (u *user) leaves(keys string) {
	u.Helper()
	u.types(keys, "")
	select {
	case status := <-u.status:
		assert.Zero(u, status)
		assert.Equal(u, u.settings, u.state())
	case <-time.After(patience):
		u.Fatal("the program did not end")
	}
}

const (
	keyUp, keyLeft = "\x1b[A", "\x1b[D"
	ctrlC, ctrlD   = "\x03", "\x04"
)

func TestReplOnATerminal(t *testing.T) {
	plainTerminal(t)
	u := sitDown(t)
	u.sees("default> ")
	u.types("0.1 + 0.2\r", "\n0.30000000000000004  % inexact\ndefault> ")
	u.types("Total is 13"+keyLeft+"2\r", "\n123\n")
	u.types("To\t + popc\t7)\r", "\n126\n")
	u.types(keyUp+" + 1\r", "\n127\n")
	u.types("log\t", "log(      log10(    log10p1(  log1p(    log2(     log2p1(\ndefault> log")
	u.types(ctrlC, "^C\ndefault> ")
	u.types(keyUp+"\r", "\n127\n") // the dropped line is not in the history
	u.types("12"+keyLeft+ctrlD+"\r", "\n1\n")
	u.types("1 + sqr(2)\r", "\n             ^\nthere is no such function: type_error(evaluable,sqr/1)\ndid you mean sqrt?\n")
	u.types(":inspect 1 + Totl\r", "\n                      ^\nTotl has no value: instantiation_error\ndid you mean Total?\n")
	u.types(strings.Repeat("1 + ", 30)+"foo\r", "1 + foo\n"+strings.Repeat(" ", 76)+"^\n")
	u.types(":pro\tbfl\t\r", "\nbfloat16> ")
	u.types(":set float_rou\tto_p\t\r", "float_rounding=to_positive\nbfloat16*> ")
	u.types("256.0 + 1\rTotal\r", "\n258.0  % inexact\nbfloat16*> Total\n123\n")
	u.types("1\xff+1\r", "\n2\n")
	u.leaves(ctrlD)
	u.sees("bfloat16*> \n")

	u = sitDown(t, "repl", "-p", "finance")
	u.sees("finance> ")
	u.types(keyUp+keyUp, "Total")
	u.leaves(ctrlC + ":quit\r")
}

func TestReplRefusesALineThatWasCutShort(t *testing.T) {
	if testing.Short() {
		t.Skip("types thousands of keys")
	}
	plainTerminal(t)
	u := sitDown(t)
	u.sees("default> ")
	u.types(strings.Repeat("1", 5000)+"\r", "must be shorter than 4096 characters\n")
	u.leaves(ctrlD)
}

func TestCtrlCInterruptsALongLine(t *testing.T) {
	plainTerminal(t)
	u := sitDown(t, "repl", "-v", "X=1", "-f", "max_total_work=1000000000000000")
	u.sees("default*> ")
	// This would take minutes.
	u.types("X is msb(0"+strings.Repeat("+powm(3,7^7000,5^7000)", 150)+")\r"+ctrlC, "^C interrupted\ndefault*> ")
	assert.Eventually(t, func() bool {
		stacks := make([]byte, 1<<20)
		return !strings.Contains(string(stacks[:runtime.Stack(stacks, true)]), ".(*Desk).obey")
	}, patience, 10*time.Millisecond, "the work goes on")
	u.types("X\r", "\n1\n")
	u.leaves(ctrlD)
}

func TestColourOnlyOnATerminalThatWantsIt(t *testing.T) {
	plainTerminal(t)
	for last, args := range map[string][]string{
		"decimal128": {"across", "1/3"}, "what is written": {"inspect", "0.1"}, "as written.": {"sweep", "-n", "3", "X", "X=0..1"},
	} {
		t.Setenv("NO_COLOR", "1")
		assert.NotContains(t, sitDown(t, args...).sees(last), "\x1b[0m", args)
		t.Setenv("NO_COLOR", "")
		assert.Contains(t, sitDown(t, args...).sees(last), "\x1b[0m", args)
		assert.NotContains(t, call("", args...).out, "\x1b", args)
	}
}

func TestProgressIsShownAndErased(t *testing.T) {
	plainTerminal(t)
	u := sitDown(t, "--version")
	var done atomic.Int64
	done.Store(50)
	stop := screen.ShowProgress(u.tty, &done, 200, "points")
	u.sees(" 25% of 200 points, about ")
	u.sees(" s left\x1b[K")
	stop()
	u.sees("\x1b[K")
}
