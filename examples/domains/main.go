// Domains runs one algorithm, written once, in float formats of both radices and
// in exact fractions, and shows where each goes wrong.
//
// The algorithm is Jean-Michel Muller's recurrence
//
//	u(0) = 2, u(1) = -4, u(n) = 111 - 1130/u(n-1) + 3000/(u(n-1)×u(n-2))
//
// It tends to 6, but the least rounding error sends it to 100. More digits only
// put that off.
package main

import (
	"fmt"
	"io"
	"log"
	"math/big"
	"os"
	"text/tabwriter"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

const lastTerm = 100

// muller returns u(0) to u(lastTerm) as d computes them, each as an exact
// fraction, or nil where it is not finite.
func muller[T any](d number.Domain[T]) []*big.Rat {
	value := func(x T, _ flags.Conditions) T { return x }
	constant := func(n int64) T { return value(d.FromRat(big.NewRat(n, 1))) }
	u := []T{constant(2), constant(-4)}
	for n := 2; n <= lastTerm; n++ {
		a := value(d.Quo(constant(1130), u[n-1]))
		b := value(d.Quo(constant(3000), value(d.Mul(u[n-1], u[n-2]))))
		u = append(u, value(d.Add(value(d.Sub(constant(111), a)), b)))
	}
	terms := make([]*big.Rat, len(u))
	for n, x := range u {
		terms[n], _ = d.Rat(x)
	}
	return terms
}

// inFormat runs the recurrence in a format of either radix.
func inFormat(f flags.Format) ([]*big.Rat, error) {
	if f.Radix == 10 {
		d, err := decimalfloat.NewDomain(f, flags.ToNearest)
		return muller[decimalfloat.Decimal](d), err
	}
	d, err := binaryfloat.NewDomain(f, flags.ToNearest)
	return muller[binaryfloat.Float](d), err
}

// firstWrong names the first term that is off by more than 1.
func firstWrong(terms, exact []*big.Rat) string {
	for n, u := range terms {
		if off := new(big.Rat); u == nil || off.Abs(off.Sub(u, exact[n])).Cmp(big.NewRat(1, 1)) > 0 {
			return fmt.Sprintf("u(%d)", n)
		}
	}
	return "none"
}

func show(u *big.Rat) string {
	if u == nil {
		return "not finite"
	}
	return u.FloatString(6)
}

func run(out io.Writer) error {
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintf(table, "domain\tfirst wrong\tu(10)\tu(30)\tu(%d)\n", lastTerm)
	exact := muller[*big.Rat](rationals{})
	row := func(name string, terms []*big.Rat) {
		fmt.Fprintf(table, "%s\t%s\t%s\t%s\t%s\n", name, firstWrong(terms, exact), show(terms[10]), show(terms[30]), show(terms[lastTerm]))
	}
	for _, f := range []flags.Format{
		flags.BFloat16(), flags.Binary16(), flags.Binary32(), flags.Binary64(), flags.Binary128(), flags.Binary256(),
		flags.Decimal32(), flags.Decimal64(), flags.Decimal128(), {Radix: 10, Precision: 150, Emin: -99, Emax: 99},
	} {
		terms, err := inFormat(f)
		if err != nil {
			return err
		}
		row(f.String(), terms)
	}
	row("fractions", exact)
	return table.Flush()
}

func main() {
	if err := run(os.Stdout); err != nil {
		log.Fatal(err)
	}
}
