// Package stack lets input decide the depth of a recursion on every platform.
package stack

import (
	"runtime"
	"sync/atomic"
)

// stride calls of Descend, with the frames between them, take a small part of a browser's stack.
const stride = 64

var descents atomic.Uint32

// Descend is called at each level of such a recursion. It costs nothing except on
// WebAssembly, where a call also takes room on the host's stack, which is about a
// megabyte and cannot grow. Yielding empties that stack: the frames live on in Go's.
func Descend() {
	if runtime.GOARCH == "wasm" && descents.Add(1)%stride == 0 {
		runtime.Gosched()
	}
}
