// Package sweep calls every exported method of the values, the domains and Context on
// small, ordinary operands. Its test shows that they do not allocate, and its benchmark
// lists them by their cost in additions:
//
//	go test ./internal/testing/sweep -run '^$' -bench Sweep -benchtime 1x
//
// The calls are generated from the methods, so that no reflection is measured:
//
//	go test ./internal/testing/sweep -run Generated -update
package sweep
