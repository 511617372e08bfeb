package eval

import (
	"errors"

	"github.com/numtower/numtower/number"
)

// Culprit returns the host's own subterm that an error of [Evaluator.Eval] is about:
// one that is no evaluable, no rounding mode, or an unbound variable. The error's ISO
// term can only name it, as f/1, and has no name for a stream or a string. For any
// other error it returns false.
func (*Evaluator[T]) Culprit(err error) (t T, ok bool) {
	if err == nil {
		return t, false
	}
	var c *culprit[T]
	if errors.As(err, &c) {
		return c.term, true
	}
	return t, false
}

// A culprit lies behind a *number.Error, which so stays the type that hosts get.
type culprit[T any] struct{ term T }

func (*culprit[T]) Error() string { return "a subterm cannot be evaluated" }

// blame records t in err, which must be newly made.
func blame[T any](err error, t T) error {
	var iso *number.Error
	if errors.As(err, &iso) {
		iso.Err = &culprit[T]{t}
	}
	return err
}
