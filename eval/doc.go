// Package eval evaluates arithmetic expressions in a [number.Context].
//
// One [Table] of evaluables serves three kinds of caller:
//
//   - A service compiles a [Rule] once with [Compile], and runs it from any number
//     of goroutines without allocating.
//   - A calculator passes each line to [Evaluate], with the [Bindings] so far.
//   - A Prolog engine shows its own terms to an [Evaluator].
//
// Each run, line or term is one evaluation, which max_total_work bounds. A
// [flags.Budget] counts the work of several, and cancels them. [Rule.Explain] and
// [Explain] show every step.
//
// Rules and lines are Prolog's arithmetic, with its comparisons, X is Expr, and the
// control constructs , ; \+ and (If -> Then ; Else), which may choose a number.
// Bindings may also lead up to a number, as in T is X * Y, T + 1 / T. Nothing backtracks.
package eval
