package main

import (
	"bufio"
	"cmp"
	"errors"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
)

// The numbers of the standard streams.
const (
	userInput = iota + 1
	userOutput
	userError
)

const byteOrderMark = "\uFEFF"

type streamTable struct {
	streams       map[int]*stream
	opened        int
	input, output *stream
	terminal      *os.File // standard input, if a person is at it
}

func (m *machine) register(s *stream) *stream {
	m.opened++
	s.id, m.streams[m.opened] = m.opened, s
	return s
}

func (m *machine) openStandardStreams(stdin io.Reader, stdout, stderr io.Writer) {
	m.streams = map[int]*stream{}
	standard := func(alias, mode atom) *stream {
		s := m.register(m.newStream(mode, nil))
		s.aliases, s.eofAction = []atom{alias}, "reset"
		return s
	}
	m.input, m.output = standard("user_input", "read"), standard("user_output", "append")
	m.input.readFrom(stdin)
	m.output.out = bufio.NewWriter(stdout)
	standard("user_error", "append").out = bufio.NewWriter(stderr)
}

func (m *machine) warn(message string) { m.streams[userError].write("warning: " + message + "\n") }

var streamBuiltins = map[indicator]builtin{
	{"open", 4}: open,
	{"close", 2}: func(m *machine, a []term) bool {
		s, force := m.needStream(a[0]), false
		eachOption(a[1], "close_option", func(name atom, value term) bool { return name == "force" && setBool(&force, value) })
		if err := m.close(s); err != nil && !force {
			panic(systemError(err))
		}
		return true
	},
	{"current_input", 1}:  func(m *machine, a []term) bool { return m.unify(checkStreamTerm(a[0]), m.input.term()) },
	{"current_output", 1}: func(m *machine, a []term) bool { return m.unify(checkStreamTerm(a[0]), m.output.term()) },
	{"set_input", 1}:      func(m *machine, a []term) bool { m.input = m.needSource(a[0]); return true },
	{"set_output", 1}:     func(m *machine, a []term) bool { m.output = m.needSink(a[0]); return true },
	{"flush_output", 1}:   func(m *machine, a []term) bool { m.needSink(a[0]).flush(); return true },
	{"at_end_of_stream", 1}: func(m *machine, a []term) bool {
		s := m.needStream(a[0])
		return s.in != nil && s.pending() == ""
	},
	{"stream_property", 2}: func(m *machine, a []term) bool {
		checkStreamTerm(a[0])
		if name, args, _ := functor(a[1]); !unbound(a[1]) && !slices.Contains(streamProperties, indicator{name, len(args)}) {
			panic(domainError("stream_property", a[1]))
		}
		var found []term
		for _, id := range slices.Sorted(maps.Keys(m.streams)) {
			for _, property := range m.streams[id].properties() {
				found = append(found, apply("-", m.streams[id].term(), property))
			}
		}
		return m.oneOf(apply("-", a...), found)
	},

	// '$source'(Name, From, Path) finds a file that the file From names, with or without its .pl.
	{"$source", 3}: func(m *machine, a []term) bool {
		path := string(needAtom(a[0]))
		if !filepath.IsAbs(path) {
			path = filepath.Join(filepath.Dir(string(needAtom(a[1]))), path)
		}
		if !isFile(path) && isFile(path+".pl") {
			path += ".pl"
		}
		return m.unify(a[2], atom(path))
	},
	// '$open_source'(Path, Stream) lets an encoding/1 directive be read where UTF-16 has no mark.
	{"$open_source", 2}: func(m *machine, a []term) bool {
		if !open(m, []term{a[0], atom("read"), a[1], emptyList}) {
			return false
		}
		s := m.needStream(a[1])
		if !s.bom {
			s.detect(":- encoding(")
		}
		if s.detect("#!") > 0 { // the first line of a script
			s.skipLine()
		}
		return true
	},
	// '$encoding'(Stream, Name) obeys the directive, unless the text's first bytes have shown better.
	{"$encoding", 2}: func(m *machine, a []term) bool {
		s, name := m.needSource(a[0]), needAtom(a[1])
		if encodingNamed(name) == "" || !s.bom && s.codec != encodingUTF16BE && s.codec != encodingUTF16LE {
			s.setEncoding(name)
		}
		return true
	},
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}

func open(m *machine, a []term) bool {
	needBound(a[0])
	s := m.newStream(needAtom(a[1]), nil)
	access, ok := map[atom]int{
		"read": os.O_RDONLY, "write": os.O_WRONLY | os.O_CREATE | os.O_TRUNC, "append": os.O_WRONLY | os.O_CREATE | os.O_APPEND,
	}[s.mode]
	s.bom = s.mode == "read"
	eachOption(a[3], "stream_option", s.setOption)
	switch {
	case !unbound(a[2]):
		panic(isoError("uninstantiation_error", a[2]))
	case !is[atom](a[0]):
		panic(domainError("source_sink", a[0]))
	case !ok:
		panic(domainError("io_mode", a[1]))
	}
	s.file = needAtom(a[0])
	if info, err := os.Stat(string(s.file)); err == nil && info.IsDir() {
		panic(permissionError("open", "source_sink", s.file))
	}
	file, err := os.OpenFile(string(s.file), access, 0o666)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		panic(isoError("existence_error", atom("source_sink"), s.file))
	case errors.Is(err, fs.ErrPermission):
		panic(permissionError("open", "source_sink", s.file))
	case err != nil:
		panic(systemError(err))
	}
	s.attach(file)
	return m.unify(a[2], m.register(s).term())
}

func (s *stream) setOption(name atom, value term) bool {
	word, ok := needBound(value).(atom)
	switch {
	case !ok:
		return false
	case name == "type":
		s.binary = word == "binary"
		return s.binary || word == "text"
	case name == "bom":
		return setBool(&s.bom, value)
	case name == "encoding" && encodingNamed(word) != "":
		s.setEncoding(word)
	case name == "eof_action" && (word == "error" || word == "eof_code" || word == "reset"):
		s.eofAction = word
	case name == "alias" && s.machine.aliased(word) == nil:
		s.aliases = append(s.aliases, word)
	case name == "alias" || name == "reposition" && word == "true":
		panic(permissionError("open", "source_sink", apply(name, word)))
	default:
		return name == "reposition" && word == "false"
	}
	return true
}

// attach connects s to its file, and turns s.bom from what was asked into what was found or written.
func (s *stream) attach(file *os.File) {
	s.closer = file
	if s.binary {
		s.codec, s.bom = encodingLatin1, false
	}
	if s.mode != "read" {
		s.out = bufio.NewWriter(file)
		if s.bom = s.bom && s.mode == "write" && s.codec != encodingLatin1; s.bom {
			s.write(byteOrderMark)
		}
	} else if s.readFrom(file); s.bom {
		size, _ := s.in.Discard(s.detect(byteOrderMark))
		s.bom = size > 0
	}
}

// close only flushes a standard stream.
func (m *machine) close(s *stream) (err error) {
	if s.out != nil {
		err = s.out.Flush()
	}
	if s.closer == nil {
		return err
	}
	delete(m.streams, s.id)
	if m.input == s {
		m.input = m.streams[userInput]
	}
	if m.output == s {
		m.output = m.streams[userOutput]
	}
	return cmp.Or(err, s.closer.Close())
}

var streamProperties = []indicator{
	{"input", 0}, {"output", 0}, {"mode", 1}, {"file_name", 1}, {"alias", 1}, {"type", 1}, {"encoding", 1},
	{"bom", 1}, {"eof_action", 1}, {"end_of_stream", 1}, {"reposition", 1}, {"position", 1},
}

func (s *stream) properties() []term {
	found := []term{apply("mode", s.mode), apply("reposition", boolean(false)), apply("eof_action", s.eofAction)}
	if s.file != "" {
		found = append(found, apply("file_name", s.file))
	}
	for _, alias := range s.aliases {
		found = append(found, apply("alias", alias))
	}
	if s.binary {
		found = append(found, apply("type", atom("binary")))
	} else {
		found = append(found, apply("type", atom("text")), apply("encoding", s.encoding), apply("bom", boolean(s.bom)))
	}
	end := atom("not")
	switch {
	case s.in == nil:
		return append(found, atom("output"))
	case s.past:
		end = "past"
	case s.id != userInput && s.pending() == "": // standard input could keep us waiting
		end = "at"
	}
	return append(found, atom("input"), apply("end_of_stream", end))
}

func (m *machine) aliased(alias atom) *stream {
	for _, s := range m.streams {
		if slices.Contains(s.aliases, alias) {
			return s
		}
	}
	return nil
}

func checkStreamTerm(t term) term {
	if !unbound(t) && arguments(t, "$stream", 1) == nil {
		panic(domainError("stream", t))
	}
	return t
}

func (m *machine) needStream(t term) (s *stream) {
	if alias, ok := needBound(t).(atom); ok {
		s = m.aliased(alias)
	} else if args := arguments(t, "$stream", 1); args != nil {
		s = m.streams[needInt(args[0])]
	} else {
		panic(domainError("stream_or_alias", t))
	}
	if s == nil {
		panic(isoError("existence_error", atom("stream"), t))
	}
	return s
}

func (m *machine) needSource(t term) *stream {
	s := m.needStream(t)
	if s.in == nil {
		panic(permissionError("input", "stream", t))
	}
	return s
}

func (m *machine) needSink(t term) *stream {
	s := m.needStream(t)
	if s.out == nil {
		panic(permissionError("output", "stream", t))
	}
	return s
}
