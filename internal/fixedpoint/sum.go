package fixedpoint

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/wide"
)

// An Adder returns an exact sum, or the conditions that kept it from one.
type Adder func(x, y rep.Value) (rep.Value, flags.Conditions)

// Sum adds the terms to first. A long number takes part in few of the additions,
// however many terms there are.
func Sum(add Adder, first rep.Value, terms []rep.Value) (sum rep.Value, c flags.Conditions) {
	for sum = first; len(terms) > 0 && c == 0; terms = terms[1:] {
		if sum.Head&rep.Wide != 0 {
			return sumLong(add, sum, terms)
		}
		if sum, terms = addRun(sum, terms); len(terms) == 0 {
			break
		}
		sum, c = add(sum, terms[0])
	}
	return sum, c
}

// addRun adds the leading terms that have one word and the scale of sum, and returns the rest.
func addRun(sum rep.Value, terms []rep.Value) (rep.Value, []rep.Value) {
	// The total is in two's complement. It starts below 2^126, and no slice has
	// 2^62 terms. Whether it overflows a format, or is -0, is for an Adder to say.
	negative, exp := sum.Head&rep.Negative != 0, sum.Head.Exp()
	if sum.Head&specialOrWide != 0 || sum.Sig.Hi>>62 != 0 || exp > 0 || negative && sum.Sig.IsZero() || fastpath.Off {
		return sum, terms
	}
	total, head := sum.Sig, rep.AtExp(exp)
	if negative {
		total = wide.U128{}.Sub(total)
	}
	i := 0
	for ; i < len(terms); i++ {
		t := &terms[i]
		sign := uint64(t.Head ^ head)
		if sign>>1|t.Sig.Hi != 0 {
			break
		}
		var carry uint64
		total.Lo, carry = bits.Add64(total.Lo, t.Sig.Lo^-sign, sign)
		total.Hi, _ = bits.Add64(total.Hi, -sign, carry)
	}
	if int64(total.Hi) < 0 {
		total, head = wide.U128{}.Sub(total), head|rep.Negative
	}
	return rep.Value{Sig: total, Head: head}, terms[i:]
}

// sumLong adds neighbours in the order of their exponents. So each stretch of
// zeros between two terms is multiplied out once for each halving, not for each term.
func sumLong(add Adder, first rep.Value, rest []rep.Value) (rep.Value, flags.Conditions) {
	terms := append(make([]rep.Value, 0, 8), rest...)
	terms = append(terms, first)
	finite := func(x rep.Value) bool { return x.Head&rep.Special == 0 }
	if slices.ContainsFunc(terms, func(x rep.Value) bool { return !finite(x) }) {
		return sumHalves(add, append(slices.DeleteFunc(terms, finite), rep.Value{}))
	}
	slices.SortFunc(terms, func(x, y rep.Value) int { return cmp.Compare(x.Head.Exp(), y.Head.Exp()) })
	return sumHalves(add, terms)
}

func sumHalves(add Adder, terms []rep.Value) (rep.Value, flags.Conditions) {
	if len(terms) == 1 {
		return terms[0], 0
	}
	x, c := sumHalves(add, terms[:len(terms)/2])
	if c != 0 {
		return x, c
	}
	y, c := sumHalves(add, terms[len(terms)/2:])
	if c != 0 {
		return y, c
	}
	return add(x, y)
}
