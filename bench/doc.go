// Package bench times numtower beside other Go libraries, on the same operands
// in the same run. It is a module of its own, so that none of them enters a
// user's module graph. "go run ./report" runs everything and rewrites the
// figures and charts of docs/performance.md.
package bench
