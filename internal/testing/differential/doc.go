// Package differential holds package decimal to shopspring/decimal: the same API,
// the same results, and the same conduct in libraries that use reflection. It is a
// module of its own so that users of numtower need none of those.
package differential
