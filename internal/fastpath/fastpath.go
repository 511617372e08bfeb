// Package fastpath holds the switch by which tests hold every fast path to the
// general one. A program cannot reach it.
package fastpath

// Off makes every fast path decline. A domain or a context may read it once, when
// it is made, so a test makes its own after setting it, and runs beside no other.
var Off bool

// Without calls f with the fast paths off.
func Without(f func()) {
	defer func(was bool) { Off = was }(Off)
	Off = true
	f()
}
