package limits_test

import (
	"fmt"
	"hash"
	"hash/fnv"
	"math"
	"math/big"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/flags"
)

// traverse visits all that the values lead to, each part once. A part is sealed
// if it lies behind an unexported field of one of our types.
func traverse(values []reflect.Value, visit func(v reflect.Value, sealed bool)) {
	type place struct {
		address uintptr
		t       reflect.Type
		sealed  bool
	}
	seen := map[place]bool{}
	var step func(v reflect.Value, sealed bool)
	step = func(v reflect.Value, sealed bool) {
		if kind := v.Kind(); kind == reflect.Pointer || kind == reflect.Slice {
			p := place{v.Pointer(), v.Type(), sealed}
			if v.IsNil() || seen[p] {
				return
			}
			seen[p] = true
		}
		switch visit(v, sealed); v.Kind() {
		case reflect.Pointer, reflect.Interface:
			step(v.Elem(), sealed)
		case reflect.Slice, reflect.Array:
			for i := range v.Len() {
				step(v.Index(i), sealed)
			}
		case reflect.Struct:
			from := v.Type().PkgPath()
			changes := from == "sync" || v.Type().ConvertibleTo(reflect.TypeFor[flags.Budget]()) // as it should
			for i := 0; i < v.NumField() && !changes; i++ {
				step(v.Field(i), sealed || strings.HasPrefix(from, module) && !v.Type().Field(i).IsExported())
			}
		}
	}
	for _, v := range values {
		step(v, false)
	}
}

// digest sums up what the values hold: all of it, or only what is sealed.
func digest(values []reflect.Value, onlySealed bool) uint64 {
	h := fnv.New64()
	traverse(values, func(v reflect.Value, sealed bool) {
		if sealed || !onlySealed {
			write(h, v)
		}
	})
	return h.Sum64()
}

func write(h hash.Hash, v reflect.Value) {
	var n uint64
	switch {
	case v.CanInt():
		n = uint64(v.Int())
	case v.CanUint():
		n = v.Uint()
	case v.CanFloat():
		n = math.Float64bits(v.Float())
	case v.Kind() == reflect.Bool || v.Kind() == reflect.String:
		fmt.Fprint(h, v)
		return
	default:
		return
	}
	h.Write([]byte{byte(n), byte(n >> 8), byte(n >> 16), byte(n >> 24), byte(n >> 32), byte(n >> 40), byte(n >> 48), byte(n >> 56)})
}

// scribble changes, in place, every word, byte and string of a slice that a caller can reach.
func scribble(values []reflect.Value) {
	traverse(values, func(v reflect.Value, sealed bool) {
		if sealed || v.Kind() != reflect.Slice {
			return
		}
		elements := reflect.SliceAt(v.Type().Elem(), v.UnsafePointer(), v.Len())
		for i := range v.Len() {
			switch e := elements.Index(i); {
			case e.CanUint():
				e.SetUint(e.Uint() + 1)
			case e.Kind() == reflect.String:
				e.SetString("scribbled")
			}
		}
	})
}

func TestScribblingIsSeen(t *testing.T) {
	type keeper struct{ kept *big.Int }
	n := pow(3, 100)
	values := []reflect.Value{reflect.ValueOf(keeper{n}), reflect.ValueOf(n)}
	before := digest(values, true)
	scribble(values[:1])
	require.Equal(t, before, digest(values, true))
	scribble(values)
	require.NotEqual(t, before, digest(values, true))
}

// operands returns the arguments that a call must leave alone: all but a reader's receiver,
// and the slice in which a method of package vector leaves its results.
func (c call) operands() []reflect.Value {
	if strings.HasPrefix(c.name, "vector.") && c.Type().Out(0).Kind() == reflect.Slice {
		return slices.Delete(slices.Clone(c.args), 1, 2)
	}
	for _, reader := range []string{".Unmarshal", ".GobDecode", ".Scan", ".DecodeSpanner"} {
		if strings.Contains(c.name, reader) && c.args[0].Kind() == reflect.Pointer {
			return c.args[1:]
		}
	}
	return c.args
}

// handlesMemory reports whether f takes or gives anything that a caller can change.
func (f function) handlesMemory() bool {
	signature := f.Type().String()
	for _, mutable := range []string{"[]", "...", "big.", "apd.", "decimal.Big", "Profile", "interface", "driver.Value"} {
		if strings.Contains(signature, mutable) {
			return true
		}
	}
	return false
}

func TestNoMemoryIsShared(t *testing.T) {
	s := newSamples(low)
	walk(t, effort(2, 25, 300), func(t *testing.T, f function, n int) {
		if !f.handlesMemory() {
			return
		}
		c := s.call(f, n)
		operands := digest(c.operands(), false)
		results := c.run(t)
		require.Equal(t, operands, digest(c.operands(), false), "%v changes an operand", c)

		everything := slices.Concat(results, c.args)
		answer, ours := digest(results, false), digest(everything, true)
		scribble(everything)
		require.Equal(t, ours, digest(everything, true), "%v shares memory with its caller", c)
		require.Equal(t, answer, digest(s.call(f, n).run(t), false), "%v hands out memory of the package", c)
	})
}

// The samples that are values, domains, contexts and rules are the same in every
// goroutine. This is for the race detector most of all.
func TestGoroutinesAgree(t *testing.T) {
	s := newSamples(low)
	walk(t, effort(1, 3, 20), func(t *testing.T, f function, n int) {
		var answers [2]uint64
		var done sync.WaitGroup
		for i := range answers {
			done.Add(1)
			go func() {
				defer done.Done()
				answers[i] = digest(s.call(f, n).run(t), false)
			}()
		}
		done.Wait()
		assert.Equal(t, answers[0], answers[1], s.call(f, n))
	})
}
