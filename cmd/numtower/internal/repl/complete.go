package repl

import (
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/numtower/numtower/cmd/numtower/internal/report"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

// complete returns the names that could end a line, and where they would start.
func (d *Desk) complete(line string) (start int, words []string) {
	start = len(strings.TrimRightFunc(line, func(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }))
	words = slices.DeleteFunc(d.vocabulary(strings.TrimLeft(line[:start], " ")), func(word string) bool {
		return !strings.HasPrefix(word, line[start:])
	})
	slices.Sort(words)
	return start, slices.Compact(words)
}

// vocabulary returns the words that can follow a text.
func (d *Desk) vocabulary(before string) (words []string) {
	name, _, _ := strings.Cut(before, " ")
	isOrder := func(full string) bool { return len(name) > 1 && strings.HasPrefix(full, name) }
	switch {
	case before == ":":
		for _, o := range orders() {
			words = append(words, o.name+" ")
		}
	case isOrder(":profile"):
		words = flags.ProfileNames()
	case isOrder(":flags"):
		words = variant.FlagNames(number.Flags())
	case isOrder(":set") && strings.HasSuffix(before, "="):
		words = variant.FlagValues(before[strings.LastIndexByte(before, ' ')+1 : len(before)-1])
	case isOrder(":set"):
		for _, name := range variant.FlagNames(flags.All()) {
			words = append(words, name+"=")
		}
	default:
		words = slices.Collect(maps.Keys(d.bindings))
		if strings.Contains(before, "round") {
			words = append(words, variant.RoundingNames()...)
		}
		for _, e := range (eval.Table{}).All() {
			entry := report.Evaluable{Name: e.Name(), Arity: e.Arity()}
			switch word := e.Name(); {
			case !unicode.IsLetter(rune(word[0])):
			case strings.HasPrefix(entry.Call(), word+"(") && !isOrder(":evaluables"):
				words = append(words, word+"(")
			default:
				words = append(words, word)
			}
		}
	}
	return words
}
