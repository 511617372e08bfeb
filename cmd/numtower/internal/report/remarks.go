package report

import (
	"fmt"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/accuracy"
	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
)

// remarks are sentences under a table, each with the variants that it is true of.
type remarks struct {
	sentences []string
	holders   map[string][]string
}

func (r *remarks) add(v variant.Variant, sentence string) {
	if r.holders == nil {
		r.holders = map[string][]string{}
	}
	if r.holders[sentence] = append(r.holders[sentence], v.Name); len(r.holders[sentence]) == 1 {
		r.sentences = append(r.sentences, sentence)
	}
}

// outside notes what would make a result say nothing about the variant's float.
func (r *remarks) outside(v variant.Variant, found accuracy.Remarks) {
	part := screen.Shorten(found.Outside, 40)
	switch found.Domain {
	case "":
	case "integers":
		r.add(v, part+" is computed in integers, which are exact and bypass the format. A point, as in 2.0, or float/1 makes a float.")
	case "rationals":
		r.add(v, part+" is computed in rationals, which are exact and bypass the format. float/1 makes a float.")
	default:
		r.add(v, part+" is computed in "+found.Domain+", and not in the profile's float. float/1 converts an operand.")
	}
	if v.Context.IsStochastic() {
		r.add(v, "Results are rounded stochastically, so another seed gives others.")
	}
}

// text returns the remarks on that many variants.
func (r *remarks) text(s screen.Screen, variants int) string {
	var b strings.Builder
	for _, sentence := range r.sentences {
		switch holders := r.holders[sentence]; {
		case len(holders) == variants:
		case len(holders) > 4:
			sentence = fmt.Sprintf("%s and %d more: %s", strings.Join(holders[:3], ", "), len(holders)-3, sentence)
		default:
			sentence = strings.Join(holders, ", ") + ": " + sentence
		}
		b.WriteString(s.Paint(screen.Yellow, screen.Wrap(sentence, 0)) + "\n")
	}
	return b.String()
}
