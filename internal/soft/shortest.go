package soft

import (
	"math"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/wide"
)

// MaxShortestPrecision keeps [Shortest] within about a second.
const MaxShortestPrecision = 1 << 20

// Shortest returns the decimal with the fewest digits that rounds to x, a finite
// value of the binary format f, and of those the nearest. It takes f to have
// subnormals. It reports false for a precision so high that the cost is unfit.
func Shortest(x Num, f flags.Format) (Num, bool) {
	var a nat.Arena
	defer a.Release()
	ok := x.shorten(&a, &f)
	x.Sig = a.Keep(x.Sig)
	return x, ok
}

// shorten is [Shortest] in place.
func (x *Num) shorten(a *nat.Arena, f *flags.Format) bool {
	if x.Sig.IsZero() {
		x.Exp, x.Radix = 0, nat.Decimal
		return true
	}
	if f.Precision > MaxShortestPrecision {
		return false
	}
	// In quarters of x's last place, all from x-below to x+2 rounds to x. The gap
	// below a power of two is half as wide, and the ends belong to an even x.
	zeros, magnitude := x.Sig.TrailingZeros(), x.magnitude()
	quarter := max(magnitude, int64(f.Emin)) - int64(f.Precision) - 1
	below, even := uint64(2), x.Exp+zeros > quarter+2
	if x.Exp+zeros == magnitude && magnitude > int64(f.Emin) {
		below = 1
	}
	quarters := a.Lsh(a.Rsh(x.Sig, zeros), x.Exp+zeros-quarter)

	// In units of 10^exp, the candidates are the 30 to 400 integers from first to last.
	exp := int64(math.Floor(float64(quarter)*(math.Ln2/math.Ln10))) - 1
	if f.Precision <= 54 && !fastpath.Off {
		if digits, dropped, ok := shortestWord(low64(quarters), below, even, quarter-exp, -exp); ok {
			x.Sig, x.Exp, x.Radix = nat.New(digits), exp+dropped, nat.Decimal
			return true
		}
	}
	first, loss := a.Scaled(a.Sub(quarters, nat.New(below)), quarter-exp, -exp)
	if loss != round.Exact || !even {
		first = a.Inc(first)
	}
	last, loss := a.Scaled(a.Add(quarters, nat.New(2)), quarter-exp, -exp)
	if loss == round.Exact && !even {
		last = a.Dec(last)
	}
	sig, rest := a.Scaled(quarters, quarter-exp, -exp)

	// A multiple of a million among them is the shortest. Otherwise they differ
	// only in their last six digits.
	const places, million = 6, 1_000_000
	head, tail := a.QuoRem(last, nat.New(million))
	high, _ := tail.Uint64()
	x.Sig, x.Exp, x.Radix = head, exp+places, nat.Decimal
	if width := low64(last) - low64(first); high > width {
		digits, dropped := fewestDigits(high-width, high, high-(low64(last)-low64(sig)), rest, head.IsZero())
		x.Sig, x.Exp = a.Add(a.Scale(nat.Decimal, head, places-dropped), nat.New(digits)), exp+dropped
	}
	x.Sig, zeros = a.Trim(nat.Decimal, x.Sig, math.MaxInt64)
	x.Exp += zeros
	return true
}

// shortestWord is the rest of shorten for one word, where a table has the power of five.
func shortestWord(quarters, below uint64, even bool, twos, fives int64) (digits uint64, dropped int64, ok bool) {
	scale, near := nat.NewFactor(twos, fives)
	first, early, a := scale.Times(quarters - below)
	last, late, b := scale.Times(quarters + 2)
	sig, rest, c := scale.Times(quarters)
	if !near || !a || !b || !c {
		return 0, 0, false
	}
	if early != round.Exact || !even {
		first++
	}
	if late == round.Exact && !even {
		last--
	}
	if digits, dropped = last/1000, 3; digits*1000 < first || sig < 10000 {
		digits, dropped = fewestDigits(first, last, sig, rest, true)
	}
	if digits%10 == 0 {
		short, zeros := wide.U128{Lo: digits}.Trim(wide.Digits64)
		digits, dropped = short.Lo, dropped+int64(zeros)
	}
	return digits, dropped, true
}

func low64(x nat.Nat) uint64 { return x.Window(0).Lo }

// fewestDigits returns the number from low to high that ends in the most zeros, and
// of those the nearest to x and rest, without these zeros. If the digits are all
// there are, the first of x stays: next to a power of ten, 9 is as short as 10.
func fewestDigits(low, high, x uint64, rest round.Loss, all bool) (digits uint64, dropped int64) {
	for (low+9)/10 <= high/10 && (x >= 10 || !all) {
		rest = round.OfTwice(2*(x%10), 10).Then(rest)
		low, high, x, dropped = (low+9)/10, high/10, x/10, dropped+1
	}
	return min(max(x+round.Up(flags.ToNearest, rest, 0, x), low), high), dropped
}
