package main

import (
	"strings"
	"unicode"

	tty "golang.org/x/term"
)

// terminalBuiltins are the toplevel's dealings with a person or a pipe.
var terminalBuiltins = map[indicator]builtin{
	{"$prompt", 0}: func(m *machine, _ []term) bool {
		if m.terminal != nil {
			m.streams[userOutput].write("?- ")
		}
		return true
	},
	{"$fresh_line", 0}: func(m *machine, _ []term) bool {
		if out := m.streams[userOutput]; out.midLine {
			out.write("\n")
		}
		return true
	},
	{"$begin_query", 0}: func(m *machine, _ []term) bool {
		if in := m.streams[userInput]; strings.TrimSpace(in.text) == "" {
			in.text = "" // the blank rest of the query's line is no input for it
		}
		m.streams[userOutput].midLine = false // a terminal has echoed that line's end
		m.interrupted.Store(false)
		return true
	},
	{"$more", 0}: func(m *machine, _ []term) bool { return m.wantsMore() },
}

// wantsMore asks whether to look for another solution. A person presses a key. On a pipe, a semicolon
// says yes, and anything else is left to be the next query.
func (m *machine) wantsMore() bool {
	in := m.streams[userInput]
	if m.terminal != nil && in.text == "" {
		fd := int(m.terminal.Fd())
		if state, err := tty.MakeRaw(fd); err == nil {
			defer tty.Restore(fd, state) //nolint:errcheck // nothing could be done about it
			m.streams[userOutput].flush()
			key, _, _ := in.in.ReadRune()
			return strings.ContainsRune("; n\t", key)
		}
	}
	for in.takeWhile(unicode.IsSpace) != "" {
		continue
	}
	return strings.HasPrefix(in.pending(), ";") && in.take(1) != ""
}
