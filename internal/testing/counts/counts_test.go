// Package counts_test prints the work of seeded evaluations, which .ci/ports compares
// between processors.
package counts_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

var operands = strings.Fields(`3 -40 0.7 -7.3 1r3 1.0e300 1.0e-300 0d1.07 0d7E+900 0d7E-999999999 2^31 2^63 7^40 7^90 5^700+2
	(7r5)^40 (7r5)^300 decimal(7^300) mp(1/7,60) mp(1+1/7^30,400)`)

// A count does not depend on what ran before, such as a table that has been made since.
func TestCounts(t *testing.T) {
	r, profiles := rand.New(rand.NewPCG(16, 0)), []string{"default", "finance", "jekejeke", "binary256"}
	for _, e := range (eval.Table{}).All() {
		for i := range 1 + 6*e.Arity() {
			text, args := "'"+strings.ReplaceAll(e.Name(), `\`, `\\`)+"'", make([]string, e.Arity())
			for i := range args {
				args[i] = operands[r.IntN(len(operands))]
			}
			if len(args) > 0 {
				text += "(" + strings.Join(args, ", ") + ")"
			}
			if i%3 == 2 {
				text = fmt.Sprintf("mp(%s, %d)", text, 20<<r.IntN(6))
			}
			profile, err := flags.Named(profiles[r.IntN(len(profiles))])
			require.NoError(t, err)
			ctx, err := number.NewContext(profile.Untrusted())
			require.NoError(t, err)
			var spent [2]int64
			for i := range spent {
				b := flags.NewBudget(context.Background(), 0)
				_, err = eval.Evaluate(ctx.WithBudget(b), text, nil)
				spent[i] = b.Spent()
			}
			require.Equal(t, spent[0], spent[1], text)
			t.Logf("count %d: %s (%v)", spent[0], text, err)
		}
	}
}
