// Package editor reads lines from a terminal, with editing, history and completion.
//
// It adds to golang.org/x/term what a shell's user expects: Ctrl-C drops the line or
// interrupts the work in hand, and does not end the program.
package editor

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/term"
)

// ErrTooLong reports a line that the terminal may have cut short.
var ErrTooLong = fmt.Errorf("a line that is typed must be shorter than %d characters", maxLine)

const (
	maxLine = 4096 // term drops any more
	ctrlC   = 3
)

// A Completer returns the words that could end a text, and where they would start.
type Completer func(text string) (start int, words []string)

// An Editor owns a terminal until it is closed. What is written to it appears there.
type Editor struct {
	fd       int
	state    *term.State
	terminal *term.Terminal
	keys     *keyboard
	history  *history
	width    int
	prompt   string
}

// Open puts the terminal fd in raw mode. Lines are kept in the history file, unless
// its name is empty.
func Open(fd int, in io.Reader, out io.Writer, historyFile string, complete Completer) (*Editor, error) {
	state, err := term.MakeRaw(fd)
	if err != nil {
		return nil, err
	}
	e := &Editor{fd: fd, state: state, keys: listen(in), history: loadHistory(historyFile), width: 80}
	e.terminal = term.NewTerminal(struct {
		io.Reader
		io.Writer
	}{e.keys, out}, "")
	e.terminal.History = e.history
	e.terminal.AutoCompleteCallback = func(line string, pos int, key rune) (string, int, bool) {
		if key != '\t' {
			return "", 0, false
		}
		return e.complete(line, pos, complete)
	}
	e.keys.beforeKeys = e.fit
	return e, nil
}

// Close gives the terminal back as it was.
func (e *Editor) Close() error { return term.Restore(e.fd, e.state) }

func (e *Editor) Write(p []byte) (int, error) { return e.terminal.Write(p) }

// fit follows the size of the window.
func (e *Editor) fit() {
	if width, height, err := term.GetSize(e.fd); err == nil && width > 0 {
		e.width = width
		_ = e.terminal.SetSize(width, height) // the next write fails too
	}
}

// ReadLine returns the next line that is entered, or io.EOF after Ctrl-D on an empty one.
func (e *Editor) ReadLine(prompt string) (string, error) {
	e.prompt = prompt
	e.terminal.SetPrompt(prompt)
	for {
		e.keys.cancelled = false
		line, err := e.terminal.ReadLine()
		switch {
		case err != nil && !errors.Is(err, term.ErrPasteIndicator):
			return "", err
		case utf8.RuneCountInString(line) >= maxLine && !e.keys.cancelled:
			return "", ErrTooLong
		case !e.keys.cancelled:
			e.history.remember(line)
			return line, nil
		}
	}
}

// Await waits for done to be closed, and returns false if Ctrl-C comes first. Keys
// that no Ctrl-C follows are kept for the next line.
func (e *Editor) Await(done <-chan struct{}) bool {
	k := e.keys
	for input := k.input; ; {
		if i := bytes.LastIndexByte(k.pending, ctrlC); i >= 0 {
			k.pending = k.pending[i+1:]
			return false
		}
		select {
		case <-done:
			return true
		case keys, ok := <-input:
			if k.pending = append(k.pending, keys...); !ok {
				input = nil
			}
		}
	}
}

// complete extends the word before pos as far as its completions agree, and lists
// them if that is no further.
func (e *Editor) complete(line string, pos int, complete Completer) (string, int, bool) {
	start, words := complete(line[:pos])
	if len(words) == 0 {
		return line, pos, true
	}
	common := words[0]
	for _, word := range words {
		for !strings.HasPrefix(word, common) {
			common = common[:len(common)-1]
		}
	}
	if len(common) <= pos-start {
		if len(words) > 1 {
			_, _ = io.WriteString(e, e.prompt+line+"\n"+inColumns(words, e.width)) // the next write fails too
		}
		return line, pos, true
	}
	return line[:start] + common + line[pos:], start + len(common), true
}

func inColumns(words []string, width int) string {
	widest := 0
	for _, word := range words {
		widest = max(widest, len(word)+2)
	}
	var b strings.Builder
	for i, word := range words {
		if (i+1)%max(1, width/widest) == 0 || i == len(words)-1 {
			b.WriteString(word + "\n")
		} else {
			fmt.Fprintf(&b, "%-*s", widest, word)
		}
	}
	return b.String()
}

// A keyboard reads keys all the time, so that Ctrl-C is seen while nothing asks for a line.
type keyboard struct {
	input      chan []byte
	pending    []byte
	beforeKeys func()
	cancelled  bool // the last line was ended by Ctrl-C
}

func listen(in io.Reader) *keyboard {
	k := &keyboard{input: make(chan []byte)}
	go func() {
		defer close(k.input)
		for {
			keys := make([]byte, 1024)
			n, err := in.Read(keys)
			if k.input <- keys[:n]; err != nil {
				return
			}
		}
	}()
	return k
}

// Read gives one key at a time. That keeps cancelled about the right line, and term
// from stalling at a byte that is not UTF-8.
func (k *keyboard) Read(p []byte) (int, error) {
	for len(k.pending) == 0 {
		var ok bool
		if k.pending, ok = <-k.input; !ok {
			return 0, io.EOF
		}
	}
	k.beforeKeys()
	if k.pending[0] == ctrlC {
		k.pending, k.cancelled = k.pending[1:], true
		return copy(p, "\x05^C\r"), nil // go to the end, mark the line, and enter it
	}
	n := 1
	if bytes.HasPrefix(k.pending, []byte("\r\n")) {
		n = 2
	}
	n = copy(p, k.pending[:n])
	k.pending = k.pending[n:]
	return n, nil
}
