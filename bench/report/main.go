// Command report runs every benchmark and rewrites the tables and charts of
// docs/performance.md. Run it from the bench directory, with Debian's libmpfr-dev and
// libintelrdfpmath-dev installed:
//
//	go run ./report                 # about six minutes
//	go run ./report -from out.txt   # from saved output of go test -bench
package main

import (
	"bytes"
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
)

func main() {
	from := flag.String("from", "", "read benchmark output from this `file` instead of running")
	docs := flag.String("docs", filepath.Join("..", "docs"), "the `directory` of performance.md")
	flag.Parse()
	if err := run(*from, *docs); err != nil {
		fmt.Fprintln(os.Stderr, "report:", err)
		os.Exit(1)
	}
}

func run(from, docs string) error {
	output, err := benchmarkOutput(from)
	if err != nil {
		return err
	}
	results, err := parse(string(output))
	if err != nil {
		return err
	}
	path := filepath.Join(docs, "performance.md")
	page, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	if err := drawCharts(results, filepath.Join(docs, "charts")); err != nil {
		return err
	}
	return os.WriteFile(path, []byte(fill(string(page), results)), 0o644)
}

// benchmarkOutput makes five short passes over all benchmarks, so that a noisy
// moment cannot take all the samples of one library.
func benchmarkOutput(from string) ([]byte, error) {
	if from != "" {
		return os.ReadFile(from)
	}
	var output bytes.Buffer
	for range 5 {
		cmd := exec.Command("go", "test", "-tags", "cpeers", "-run", "^$", "-bench", ".", "-benchmem", "-benchtime", "40ms", ".")
		cmd.Stdout, cmd.Stderr = io.MultiWriter(&output, os.Stdout), os.Stderr
		if err := cmd.Run(); err != nil {
			return nil, fmt.Errorf("go test -bench: %w", err)
		}
	}
	return output.Bytes(), nil
}
