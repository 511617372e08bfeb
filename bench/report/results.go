package main

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

const (
	us = "numtower"
	// limit is no peer: it moves the same bytes and computes nothing.
	limit = "copy"
)

// A row holds the samples of one operation, in nanoseconds, for each library.
type row struct {
	benchmark, op string
	libs          []string
	samples       map[string][]float64
	allocs        string // ours
}

type results struct {
	cpu, cores string
	rows       []*row
}

var resultLine = regexp.MustCompile(`^Benchmark(\w+)/op=(\w+)/lib=(\w+)(?:-(\d+))?\s+\d+\s+([\d.]+) ns/op.*\s(\d+) allocs/op`)

func parse(output string) (*results, error) {
	all := &results{cores: "1"}
	for line := range strings.Lines(output) {
		if cpu, ok := strings.CutPrefix(line, "cpu: "); ok {
			all.cpu = strings.TrimSpace(cpu)
		}
		m := resultLine.FindStringSubmatch(line)
		if m == nil {
			continue
		}
		ns, err := strconv.ParseFloat(m[5], 64)
		if err != nil {
			return nil, err
		}
		r, lib := all.find(m[1], m[2]), m[3]
		if r == nil {
			r = &row{benchmark: m[1], op: m[2], samples: map[string][]float64{}}
			all.rows = append(all.rows, r)
		}
		if r.samples[lib] == nil {
			r.libs = append(r.libs, lib)
		}
		if r.samples[lib] = append(r.samples[lib], ns); lib == us {
			r.allocs = m[6]
		}
		if m[4] != "" {
			all.cores = m[4]
		}
	}
	if len(all.rows) == 0 {
		return nil, errors.New("no benchmark results: they must come from go test -bench with -benchmem")
	}
	return all, nil
}

func (all *results) find(benchmark, op string) *row {
	for _, r := range all.of(benchmark) {
		if r.op == op {
			return r
		}
	}
	return nil
}

func (all *results) of(benchmark string) []*row {
	return slices.DeleteFunc(slices.Clone(all.rows), func(r *row) bool { return r.benchmark != benchmark })
}

// time returns the median of a library's samples, or 0 if it has none.
func (r *row) time(lib string) float64 {
	s := slices.Sorted(slices.Values(r.samples[lib]))
	if len(s) == 0 {
		return 0
	}
	return (s[len(s)/2] + s[(len(s)-1)/2]) / 2
}

// peer returns the fastest other library, or "" if there is none.
func (r *row) peer() (best string) {
	for _, lib := range r.libs {
		if lib != us && lib != limit && (best == "" || r.time(lib) < r.time(best)) {
			best = lib
		}
	}
	return best
}

// ratio returns our time over that of the fastest peer, or 0 if there is none.
func (r *row) ratio() float64 {
	if r.peer() == "" {
		return 0
	}
	return r.time(us) / r.time(r.peer())
}

// groups returns the rows that have a peer, by benchmark, each from our best to our worst.
func (all *results) groups() (groups [][]*row) {
	for i, r := range all.rows {
		if slices.ContainsFunc(all.rows[:i], func(earlier *row) bool { return earlier.benchmark == r.benchmark }) {
			continue
		}
		if rows := slices.DeleteFunc(all.of(r.benchmark), func(r *row) bool { return r.ratio() == 0 }); len(rows) > 0 {
			slices.SortStableFunc(rows, func(a, b *row) int { return cmp.Compare(a.ratio(), b.ratio()) })
			groups = append(groups, rows)
		}
	}
	// Bits24 comes before Bits113.
	slices.SortStableFunc(groups, func(a, b []*row) int {
		x, y := a[0].benchmark, b[0].benchmark
		return cmp.Or(cmp.Compare(strings.TrimRight(x, "0123456789"), strings.TrimRight(y, "0123456789")), len(x)-len(y), cmp.Compare(x, y))
	})
	return groups
}
