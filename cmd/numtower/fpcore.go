package main

import (
	"cmp"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"sync/atomic"

	"github.com/numtower/numtower/cmd/numtower/internal/fpcore"
	"github.com/numtower/numtower/cmd/numtower/internal/report"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/cmd/numtower/internal/sweep"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
	"github.com/numtower/numtower/flags"
)

var fpcoreCommand = command{
	name:     "fpcore",
	summary:  "measure benchmarks in FPCore, the format of FPBench and Herbie",
	synopsis: "[OPTION]... FILE...",
	help: `Sample the arguments of each benchmark within its :pre, and print its mean and
worst error in ulps, and its mean of correct bits. If --at gives every argument,
print its value. FILE may be a folder of .fpcore files, or - for standard input.

A benchmark runs in its own :precision, or else in binary64. -p overrides that,
but not the annotations inside it. One that cannot be run is skipped with the
reason. The exit status is 1 if a file or a benchmark is malformed.

Examples:
  numtower fpcore -p binary32,binary64 examples.fpcore
  numtower fpcore --name 'Difference of roots' --at x=1e15 examples.fpcore
  numtower fpcore -n 10000 --json --csv errors.csv examples.fpcore`,
	setup: func(options *flag.FlagSet) func(streams, []string) error {
		o := &fpcoreOptions{chosen: addVariantOptions(options), maxBits: addMaxBitsOption(options)}
		options.Func("name", "run only the benchmark of that `NAME`; may be repeated", func(name string) error {
			o.names = append(o.names, name)
			return nil
		})
		options.Var(&o.at, "at", "give an argument, as in `VAR=VALUE`; may be repeated")
		options.IntVar(&o.run.Points, "n", 0, fmt.Sprintf("take `N` points (%d, or fewer where loops are long)", fpcore.UsualPoints))
		options.Uint64Var(&o.run.Seed, "seed", sweep.UsualSeed, fmt.Sprintf("draw the points from `SEED` (%d)", sweep.UsualSeed))
		options.Int64Var(&o.run.MaxSteps, "max-steps", 0, "give up on a point after `N` steps (10000000, or 200000000 for the value at --at)")
		options.BoolVar(&o.asJSON, "json", false, "print one JSON object for each benchmark and profile")
		options.StringVar(&o.csv, "csv", "", "write every point to `FILE`; - is standard output")
		return o.measure
	},
}

type fpcoreOptions struct {
	chosen  *variant.Choice
	maxBits *int
	names   []string
	at      pairs
	run     fpcore.Options
	asJSON  bool
	csv     string
}

const maxRecords = 2_000_000 // which are kept until all are measured

func (o *fpcoreOptions) measure(std streams, files []string) error {
	switch {
	case len(files) == 0:
		return usagef("a file of benchmarks is needed")
	case o.run.Points < 0 || o.run.Points > sweep.MaxSamples:
		return usagef("-n must be from 1 to %d", sweep.MaxSamples)
	case o.run.MaxSteps < 0:
		return usagef("--max-steps cannot be negative")
	case o.asJSON && o.csv == "-":
		return usagef("--csv and --json would write to the same place")
	}
	if err := checkMaxBits(*o.maxBits); err != nil {
		return err
	}
	variants, err := o.variants(flags.Binary64())
	if err != nil {
		return usageError{err}
	}
	cores, sound := readCores(std, files, o.names)
	if len(cores) == 0 {
		return errReported
	}
	if cores, err = o.pick(cores); err != nil {
		return usageError{err}
	}
	if o.csv != "" && len(cores)*len(variants) > maxRecords/cmp.Or(o.run.Points, fpcore.UsualPoints) {
		return usagef("--csv takes at most %d points in all", maxRecords)
	}

	var results []report.Benchmark
	err = writeTo(o.csv, std.out, func(table io.Writer) error {
		if results = o.results(std.err, cores, len(variants)); table == nil {
			return nil
		}
		return report.WriteCSV(table, results)
	})
	for i := 0; o.asJSON && err == nil && i < len(results); i++ {
		err = report.WriteJSON(std.out, results[i])
	}
	if !o.asJSON && err == nil && o.csv != "-" {
		_, err = io.WriteString(std.out, report.BenchmarksText(screen.Of(std.out), results, len(variants)))
	}
	if err == nil && !sound {
		return errReported
	}
	return err
}

// variants returns those in which to run a benchmark of that precision.
func (o *fpcoreOptions) variants(own flags.Format) ([]variant.Variant, error) {
	choice := *o.chosen
	if len(choice.Profiles) == 0 {
		choice.Profiles = []string{own.String()}
	}
	return choice.Variants()
}

func (o *fpcoreOptions) results(progress io.Writer, cores []*fpcore.Core, each int) []report.Benchmark {
	o.run.Random, o.run.MaxBits = o.chosen.Random, *o.maxBits
	results := make([]report.Benchmark, len(cores)*each)
	var done atomic.Int64
	defer screen.ShowProgress(progress, &done, len(results), "rows")()
	sweep.Parallel(len(results), o.run.Random != nil, func(i int) {
		defer done.Add(1)
		core := cores[i/each]
		if variants, err := o.variants(core.Precision); err != nil {
			results[i] = report.Benchmark{Name: core.Name, Profile: core.Precision.String(), Skipped: err.Error()}
		} else {
			results[i] = report.NewBenchmark(core, variants[i%each], o.run, o.csv != "")
		}
	})
	return results
}

// pick applies --name, and reads --at.
func (o *fpcoreOptions) pick(cores []*fpcore.Core) ([]*fpcore.Core, error) {
	var names, arguments []string
	cores = slices.DeleteFunc(cores, func(c *fpcore.Core) bool {
		if names = append(names, c.Name); !isPicked(c, o.names) {
			return true
		}
		arguments = append(arguments, c.Arguments...)
		return false
	})
	for _, name := range o.names {
		if !slices.Contains(names, name) {
			return nil, variant.WithNearest(fmt.Errorf("no benchmark is named %q", name), name, names)
		}
	}
	o.run.At = map[string]fpcore.Value{}
	for _, given := range o.at {
		value, err := fpcore.ParseValue(given.Value)
		if err == nil && !slices.Contains(arguments, given.Name) && slices.ContainsFunc(cores, func(c *fpcore.Core) bool { return c.Err == nil }) {
			err = variant.WithNearest(errors.New("no benchmark has that argument"), given.Name, arguments)
		}
		if err != nil {
			return nil, fmt.Errorf("--at %s=%s: %w", given.Name, given.Value, err)
		}
		o.run.At[given.Name] = value
	}
	return cores, nil
}

func isPicked(c *fpcore.Core, names []string) bool {
	return names == nil || slices.Contains(names, c.Name)
}

// readCores returns the benchmarks of all files that can be read. It says what is wrong
// with the others, and with the picked benchmarks, and reports whether all was sound.
func readCores(std streams, files, names []string) (all []*fpcore.Core, sound bool) {
	sound = true
	complain := func(file string, err error) {
		sound = false
		fmt.Fprintf(std.err, "numtower fpcore: %s: %v\n", file, err)
	}
	for _, file := range expandFolders(files) {
		cores, err := readFile(std.in, file)
		if err != nil {
			complain(file, err)
		}
		for _, c := range cores {
			c.Name = cmp.Or(c.Name, fmt.Sprintf("%s:%d", filepath.Base(file), c.Line))
			if c.Err != nil && !errors.Is(c.Err, fpcore.ErrUnsupported) && isPicked(c, names) {
				complain(file, c.Err)
			}
		}
		all = append(all, cores...)
	}
	return all, sound
}

// expandFolders replaces each folder that has .fpcore files by those.
func expandFolders(names []string) (files []string) {
	for _, name := range names {
		entries, _ := os.ReadDir(name)
		entries = slices.DeleteFunc(entries, func(e os.DirEntry) bool { return filepath.Ext(e.Name()) != ".fpcore" })
		if len(entries) == 0 {
			files = append(files, name)
		}
		for _, e := range entries {
			files = append(files, filepath.Join(name, e.Name()))
		}
	}
	return files
}

func readFile(stdin io.Reader, name string) ([]*fpcore.Core, error) {
	if name == "-" {
		return fpcore.Read(stdin)
	}
	file, err := os.Open(name)
	if err != nil {
		return nil, errors.Unwrap(err) // the caller names the file
	}
	defer file.Close()
	return fpcore.Read(file)
}
