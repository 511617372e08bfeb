// Package allocs counts allocations, for the tests that put a bound on them.
package allocs

import "testing"

// PerRun is testing.AllocsPerRun for code that borrows from a sync.Pool. The collector may
// empty a pool during one count, so it takes the lesser of two. Under the race detector a
// pool drops what it is given at random, so there it only runs f, and returns 0.
func PerRun(runs int, f func()) float64 {
	if raceDetector {
		f()
		return 0
	}
	count := testing.AllocsPerRun(runs, f)
	if count > 0 {
		count = min(count, testing.AllocsPerRun(runs, f))
	}
	return count
}
