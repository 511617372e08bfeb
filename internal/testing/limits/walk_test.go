package limits_test

import (
	"hash/crc32"
	"math/rand/v2"
	"os"
	"reflect"
	"runtime/debug"
	"strings"
	"testing"
	"time"

	"github.com/numtower/numtower/flags"
)

// Low limits bring every refusal within reach of numbers that are quick to compute.
var low = flags.Limits{MaxBits: 1 << 12, MaxWork: 1e6}

func isLong() bool { return os.Getenv("NUMTOWER_LONG") == "1" }

// effort chooses among the values for -short, for a usual run and for a long one.
func effort(short, usual, long int) int {
	switch {
	case testing.Short():
		return short
	case isLong():
		return long
	}
	return usual
}

// A call is a function with its arguments.
type call struct {
	function
	args  []reflect.Value
	names []string
}

func (c call) String() string { return c.name + "(" + strings.Join(c.names, "; ") + ")" }

// call returns the nth call of f, which is the same each time. The first has only
// zero values and nil, the second pointers to zero values, and the others a few.
func (s *samples) call(f function, n int) call {
	if strings.HasPrefix(f.name, "decimal.") {
		s = s.everyday
	}
	c, r := call{function: f}, rand.New(rand.NewPCG(uint64(crc32.ChecksumIEEE([]byte(f.name))), uint64(n)))
	for i := range f.Type().NumIn() {
		t := f.Type().In(i)
		arg, name := reflect.Zero(t), "zero"
		switch {
		case n == 1 && t.Kind() == reflect.Pointer:
			arg, name = reflect.New(t.Elem()), "&zero"
		case n > 1 && r.IntN(32) > 0:
			arg, name = s.draw(r, t)
		}
		c.args, c.names = append(c.args, arg), append(c.names, name)
	}
	return c
}

// run makes the call, and fails the test if it panics.
func (c call) run(t *testing.T) []reflect.Value {
	// No time is asserted, but -v names the call at which a run hangs.
	defer time.AfterFunc(2*time.Second, func() { t.Log("slow:", c) }).Stop()
	defer func() {
		if p := recover(); p != nil && !c.mayPanic(p) {
			t.Errorf("%v panics: %v\n%s", c, p, debug.Stack())
		}
	}()
	if c.Type().IsVariadic() {
		return c.CallSlice(c.args)
	}
	return c.Call(c.args)
}

// walk tries every function that many times for each argument that it takes.
func walk(t *testing.T, times int, try func(t *testing.T, f function, n int)) {
	for _, f := range functions() {
		t.Run(f.name, func(t *testing.T) {
			for n := 0; n < 2+times*f.Type().NumIn() && !t.Failed(); n++ {
				try(t, f, n)
			}
		})
	}
}

func TestNothingPanics(t *testing.T) {
	s := newSamples(low)
	walk(t, effort(2, 40, 1000), func(t *testing.T, f function, n int) { s.call(f, n).run(t) })
}

func TestNothingPanicsAtTheDefaultLimits(t *testing.T) {
	if !isLong() {
		t.Skip("takes minutes; set NUMTOWER_LONG=1")
	}
	s := newSamples(flags.Limits{})
	walk(t, 3, func(t *testing.T, f function, n int) { s.call(f, n).run(t) })
}
