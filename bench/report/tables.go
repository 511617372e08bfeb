package main

import (
	"fmt"
	"regexp"
	"runtime"
	"slices"
	"strings"
)

// A section of the page lies between <!-- NAME --> and <!-- end -->, where NAME
// is a benchmark or "machine".
var section = regexp.MustCompile(`(?s)<!-- (\w+) -->\n.*?<!-- end -->`)

func fill(page string, all *results) string {
	return section.ReplaceAllStringFunc(page, func(old string) string {
		name := section.FindStringSubmatch(old)[1]
		body := table(all.of(name))
		if name == "machine" {
			body = fmt.Sprintf("%s, %s cores, %s/%s, %s.\n", all.cpu, all.cores, runtime.GOOS, runtime.GOARCH, runtime.Version())
		}
		if body == "" {
			return old
		}
		return "<!-- " + name + " -->\n" + body + "<!-- end -->"
	})
}

func table(rows []*row) string {
	if len(rows) == 0 {
		return ""
	}
	libs := slices.MaxFunc(rows, func(a, b *row) int { return len(a.libs) - len(b.libs) }).libs
	header := append([]string{"operation"}, libs...)
	if len(libs) > 1 {
		header = append(header, "ratio")
	}
	header = append(header, "our allocations")
	lines := [][]string{header, append([]string{"---"}, slices.Repeat([]string{"--:"}, len(header)-1)...)}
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
	var text strings.Builder
	for _, cells := range lines {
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
