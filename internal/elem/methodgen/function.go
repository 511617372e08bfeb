package main

import (
	"cmp"
	"slices"
	"strings"
)

// A function is what the templates see of an entry.
type function struct {
	entry
	DoubleDouble, Fixed192 bool // the stages that it has
}

func (f function) operands() []string { return strings.Fields(f.Operands) }

func (f function) Arity() int { return len(f.operands()) }

// Counts reports whether the last operand is an integer.
func (f function) Counts() bool { return slices.Contains(f.operands(), "n") }

func (f function) Lower() string { return strings.ToLower(f.Name) }

func (f function) Evaluable() string { return cmp.Or(f.Functor, f.Lower()) }

func (f function) ContextMethod() string { return cmp.Or(f.Method, f.Name) }

// Parameters declares the operands, with the given types for floats and for n.
func (f function) Parameters(float, count string) string {
	switch {
	case f.Arity() == 0:
		return ""
	case f.Counts() && float != count:
		return f.operands()[0] + " " + float + ", n " + count
	}
	return strings.Join(f.operands(), ", ") + " " + float
}

// Arguments lists the operands, each in the place of the @ in its pattern.
func (f function) Arguments(float, count string) string { return f.Join(", ", float, count) }

// Join is Arguments with any separator.
func (f function) Join(separator, float, count string) string {
	list := f.operands()
	for i, name := range list {
		pattern := float
		if name == "n" {
			pattern = count
		}
		list[i] = strings.ReplaceAll(pattern, "@", name)
	}
	return strings.Join(list, separator)
}

// Padded is Arguments, made up to two with zero.
func (f function) Padded(float, count, zero string) string {
	return strings.TrimPrefix(f.Arguments(float, count)+strings.Repeat(", "+zero, 2-f.Arity()), ", ")
}

// Comment returns the doc comment of a method, with a second paragraph if there is more.
func (f function) Comment(method, more string) string {
	text := wrap(method + " returns " + f.Doc)
	if more != "" {
		text += "\n//\n" + wrap(more)
	}
	return text
}

func wrap(paragraph string) string {
	const width = 88
	lines := []string{"//"}
	for _, word := range strings.Fields(paragraph) {
		if len([]rune(lines[len(lines)-1]+word)) >= width {
			lines = append(lines, "//")
		}
		lines[len(lines)-1] += " " + word
	}
	return strings.Join(lines, "\n")
}
