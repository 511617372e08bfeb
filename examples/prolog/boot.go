package main

import (
	"embed"
	"io"
	"maps"
	"strings"

	"github.com/numtower/numtower/flags"
)

//go:embed lib/*.pl
var library embed.FS

func newMachine(profile flags.Profile, stdin io.Reader, stdout, stderr io.Writer) (*machine, error) {
	m := &machine{top: new(choice), operators: standardOperators(), flags: defaultFlags()}
	m.predicates = map[indicator]*predicate{}
	m.openStandardStreams(stdin, stdout, stderr)
	for _, table := range []map[indicator]builtin{
		controlBuiltins, termBuiltins, atomBuiltins, databaseBuiltins, operatorBuiltins,
		streamBuiltins, ioBuiltins, terminalBuiltins, flagBuiltins, numberBuiltins, numericBuiltins,
	} {
		for i, f := range table {
			m.predicates[i] = &predicate{indicator: i, builtin: f, defined: true, system: true}
		}
	}
	// The library is read under the default profile, whatever the program's will allow.
	if err := m.setProfile(flags.Default()); err != nil {
		return nil, err
	}
	m.loadLibrary("lib/core.pl", false)
	m.loadLibrary("lib/toplevel.pl", false)
	m.loadLibrary("lib/library.pl", true)
	// A program gets copies of what it may replace, and the library goes on calling the originals.
	for i, p := range maps.Clone(m.predicates) {
		if p.replaceable {
			own := *p
			m.predicates[i] = &own
		}
	}
	return m, m.setProfile(profile)
}

func (m *machine) loadLibrary(name string, replaceable bool) {
	file, err := library.Open(name)
	if err != nil {
		panic(err)
	}
	in := m.newStream("read", file)
	in.readFrom(file)
	for t, _ := m.read(in); !in.past; t, _ = m.read(in) {
		if declaration := arguments(t, ":-", 1); declaration != nil {
			needDynamic(m.lookup(needIndicator(arguments(declaration[0], "dynamic", 1)[0])))
			continue
		}
		m.newClause(t, func(p *predicate) *predicate {
			p.defined, p.system = true, true
			p.replaceable = replaceable && !p.internal()
			return p
		}).append()
	}
}

// internal reports whether p is one of the library's helpers.
func (p *predicate) internal() bool { return strings.HasPrefix(string(p.name), "$") }
