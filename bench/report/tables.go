package main

import (
	"fmt"
	"regexp"
	"runtime"
	"slices"
	"strings"
)

// A section of the page lies between <!-- NAME --> and <!-- end -->, where NAME
// is "machine", "summary", a benchmark, or several benchmarks with the same operations.
var section = regexp.MustCompile(`(?s)<!-- ([\w ]+) -->\n.*?<!-- end -->`)

func fill(page string, all *results) string {
	return section.ReplaceAllStringFunc(page, func(old string) string {
		name, body := section.FindStringSubmatch(old)[1], ""
		switch {
		case name == "machine":
			body = fmt.Sprintf("%s, %s cores, %s/%s, %s.\n", all.cpu, all.cores, runtime.GOOS, runtime.GOARCH, runtime.Version())
		case name == "summary":
			body = summary(all)
		case strings.Contains(name, " "):
			body = sideBySide(all, strings.Fields(name))
		default:
			body = table(all.of(name))
		}
		if body == "" {
			return old
		}
		return "<!-- " + name + " -->\n" + body + "<!-- end -->"
	})
}

func table(rows []*row) string {
	var libs []string
	for _, r := range rows {
		libs = appendNew(libs, r.libs...)
	}
	header := append([]string{"operation"}, libs...)
	if len(libs) > 1 {
		header = append(header, "ratio")
	}
	header = append(header, "our allocations")
	var lines [][]string
	for _, r := range rows {
		cells := []string{r.op}
		for _, lib := range libs {
			cells = append(cells, duration(r.time(lib)))
		}
		if len(libs) > 1 {
			cells = append(cells, verdict(r.ratio()))
		}
		lines = append(lines, append(cells, r.allocs))
	}
	return markdown(header, lines)
}

// sideBySide has a column for each benchmark, with our time and its ratio to the fastest peer's.
func sideBySide(all *results, benchmarks []string) string {
	var ops []string
	for _, benchmark := range benchmarks {
		for _, r := range all.of(benchmark) {
			ops = appendNew(ops, r.op)
		}
	}
	var lines [][]string
	for _, op := range ops {
		cells := []string{op}
		for _, benchmark := range benchmarks {
			cell := ""
			if r := all.find(benchmark, op); r != nil {
				cell = fmt.Sprintf("%s (%s)", duration(r.time(us)), strings.Replace(verdict(r.ratio()), ", slower", "", 1))
			}
			cells = append(cells, cell)
		}
		lines = append(lines, cells)
	}
	return markdown(append([]string{"operation"}, benchmarks...), lines)
}

// summary has a line for each benchmark, with its middle and its worst row.
func summary(all *results) string {
	var lines [][]string
	for _, rows := range all.groups() {
		var peers []string
		for _, r := range rows {
			peers = appendNew(peers, r.peer())
		}
		worst := rows[len(rows)-1]
		lines = append(lines, []string{
			worst.benchmark, fmt.Sprint(len(rows)), strings.Join(peers, ", "), verdict(rows[len(rows)/2].ratio()),
			fmt.Sprintf("%s: %s, %s %s", worst.op, duration(worst.time(us)), worst.peer(), duration(worst.time(worst.peer()))), verdict(worst.ratio()),
		})
	}
	return markdown([]string{"group", "rows", "fastest peers", "median ratio", "worst row", "its ratio"}, lines)
}

func appendNew(names []string, more ...string) []string {
	for _, name := range more {
		if !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

// markdown returns a table, or "" if it has no lines.
func markdown(header []string, lines [][]string) string {
	if len(lines) == 0 {
		return ""
	}
	var text strings.Builder
	for _, cells := range append([][]string{header, append([]string{"---"}, slices.Repeat([]string{"--:"}, len(header)-1)...)}, lines...) {
		text.WriteString("| " + strings.Join(cells, " | ") + " |\n")
	}
	return text.String()
}

func verdict(ratio float64) string {
	switch {
	case ratio == 0:
		return ""
	case ratio > 1:
		return fmt.Sprintf("**%.2f, slower**", ratio)
	case ratio < 0.1:
		return fmt.Sprintf("%.3f", ratio)
	}
	return fmt.Sprintf("%.2f", ratio)
}

func duration(ns float64) string {
	if ns == 0 {
		return ""
	}
	unit := 0
	for ; ns >= 999.5 && unit < 3; unit++ {
		ns /= 1000
	}
	format := "%.0f %s"
	if ns < 99.95 {
		format = "%.1f %s"
	}
	return fmt.Sprintf(format, ns, [...]string{"ns", "µs", "ms", "s"}[unit])
}
