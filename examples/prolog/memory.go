package main

import (
	"reflect"
	"runtime"
	"runtime/metrics"
	"slices"
)

// Go cannot recover from running out of memory, so the machine watches the heap and throws first.
const (
	memoryLimit = 256 << 20 // of live data
	garbageRoom = 64 << 20  // how far the heap may pass that before a collection is forced
	checkEvery  = 256 << 10 // bytes spent between looks at the heap
	cellSize    = 64        // roughly what one node of a term takes
)

type memory struct {
	spent     int64 // since the last look
	reserve   int64 // more room, in which to handle the lack of it
	tidyAfter int   // the trail length that is worth tidying
}

// spend announces that about so many bytes will be allocated.
func (m *machine) spend(bytes int64) {
	if m.spent += bytes; m.spent > checkEvery {
		m.checkMemory(bytes)
	}
}

// add is append for a slice that a program can make huge. It asks before it grows, and it doubles,
// because append's smaller steps leave several times the slice's size in holes in the address space.
func add[T any](m *machine, s []T, x T) []T {
	if len(s) == cap(s) {
		m.spend(2 * int64(len(s)) * int64(reflect.TypeFor[T]().Size()))
		s = append(make([]T, 0, 2*len(s)+4), s...)
	}
	return append(s, x)
}

func (m *machine) checkMemory(wanted int64) {
	m.spent = 0
	if m.interrupted.Swap(false) {
		panic(&exception{ball: atom("interrupted")})
	}
	if memoryInUse()+wanted <= memoryLimit+garbageRoom+m.reserve {
		return
	}
	runtime.GC()
	if m.reserve = 0; memoryInUse()+wanted > memoryLimit {
		m.reserve = garbageRoom / 4
		panic(resourceError("memory"))
	}
}

func memoryInUse() int64 {
	samples := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}, {Name: "/memory/classes/heap/stacks:bytes"}}
	metrics.Read(samples)
	return int64(samples[0].Value.Uint64() + samples[1].Value.Uint64())
}

// tidyTrail drops the entries that only choices since cut away had a use for. Without it, a loop
// that binds a variable in a condition would grow.
func (m *machine) tidyTrail() {
	if len(m.trail) <= m.tidyAfter {
		return
	}
	var choices []*choice
	for c := m.top; c != nil; c = c.below {
		choices = append(choices, c)
	}
	kept, from, clock := m.trail[:0], 0, int64(0)
	keepUpTo := func(to int) {
		for ; from < to; from++ {
			if v := m.trail[from]; v.age <= clock {
				kept = append(kept, v)
			}
		}
	}
	for _, c := range slices.Backward(choices) {
		keepUpTo(c.trail)
		c.trail, clock = len(kept), c.clock
	}
	keepUpTo(len(m.trail))
	clear(m.trail[len(kept):])
	m.trail, m.tidyAfter = kept, 2*len(kept)+len(choices)+1024
}
