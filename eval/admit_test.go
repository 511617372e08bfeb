package eval_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
)

// A caller's number is seen as the profile has it even where nothing computes with it.
func TestVariablesAreAdmitted(t *testing.T) {
	p := flags.Finance()
	p.DecimalReduce = true
	ctx := context(t, p)
	for given, want := range map[string]string{
		"-0d0.0": "0.0", "0d2.500": "2.5", "0d1.0Inf": "evaluation_error(float_overflow)", "1.5NaN": "evaluation_error(undefined)",
	} {
		x := parse(t, nil, given)
		check := func(how string, result eval.Result, err error) {
			if err != nil {
				assert.Equal(t, want, termOf(err), "%s of %s", how, given)
			} else {
				assert.True(t, result.Bool || !result.IsBool && result.Number.Identical(parse(t, ctx, want)), "%s of %s: %v", how, given, result)
			}
		}
		for _, text := range []string{
			"X", "Y is X", "Y is X, Y", "(1 < 2 -> X ; 0)", "roundtoward(X, to_zero)", "mp(X, 5)",
			"(X == 0.0 ; 2.5 == X)", "(X is 0.0 ; 2.5 is X)", "X @>= 0.0, X @>= X, X @=< 2.5",
		} {
			result, err := eval.Evaluate(ctx, text, eval.Bindings{"X": x})
			if text != "(X is 0.0 ; 2.5 is X)" { // which on a line binds X anew
				check(text, result, err)
			}
			rule, err := eval.Compile(ctx, text, "X")
			require.NoError(t, err)
			result, err = rule.Run(x)
			check(text, result, err)
		}
		z, err := (&eval.Evaluator[*term]{Terms: terms{}}).Eval(ctx, &term{value: &x})
		check("a host's term", eval.Result{Number: z}, err)
	}
}
