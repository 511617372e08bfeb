package vector

import (
	"math"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/roundoff"
)

// An accumulator is a sum that is rounded after each step. Its lanes are float64's.
type accumulator struct {
	*lanes
	sum    float64
	raised flags.Conditions
}

func (a *accumulator) set(z float64, c flags.Conditions) { a.sum, a.raised = z, a.raised|c }

// addAll adds up to a block of terms.
func (a *accumulator) addAll(terms []float64) {
	if a.source != nil {
		var room [block]uint32
		for i, noise := range a.draw(&room, len(terms)) {
			a.add(terms[i], noise)
		}
		return
	}
	for len(terms) > 0 {
		if terms = terms[a.addWithinBinade(terms):]; len(terms) > 0 {
			a.add(terms[0], 0)
			terms = terms[1:]
		}
	}
}

// addWithinBinade adds terms, to nearest, for as long as the sum stays between the
// same powers of two, and returns how many. Beside an offset whose last bit is the
// quantum there, the processor's own addition rounds to the format.
func (a *accumulator) addWithinBinade(terms []float64) (done int) {
	magnitude := math.Abs(a.sum)
	if b := math.Float64bits(magnitude); b < a.normal || b >= a.nearestEnd || a.drop < 3 {
		return 0
	}
	power := math.Float64frombits(math.Float64bits(magnitude) & a.inf)
	offset, sign := float64(power*pow2(int(a.drop))), signed(1, signOf(a.sum))
	sum, low, high := offset+magnitude, offset+power, offset+min(2*power, a.greatest)
	var lost uint64
	for ; done < len(terms); done++ {
		term := sign * terms[done]
		next := sum + term
		// Below the power of two the quantum is smaller: to stay there, a term must lead up.
		if !(next > low && next <= high) && (next != low || term < 0 || sum != low) {
			break
		}
		lost |= math.Float64bits(next-sum) ^ math.Float64bits(term)
		sum = next
	}
	a.set(sign*(sum-offset), inexactUnlessZero(lost<<1))
	return done
}

func (a *accumulator) add(term float64, noise uint32) {
	z, err := roundoff.Sum(a.sum, term)
	switch {
	case z == 0:
		a.set(a.cancelled(signOf(a.sum)|signOf(term), z), 0)
	case isFinite(err):
		a.set(a.roundPair(z, err, noise))
	case isFinite(a.sum) && isFinite(term):
		a.addByExactSum(term, 1, noise)
	default:
		if math.IsNaN(z) && !math.IsNaN(a.sum) && !math.IsNaN(term) {
			a.raised |= flags.Undefined
		}
		a.set(a.roundFloat(z, noise))
	}
}

// cancelled returns a sum that is exactly zero, given whether a term had a minus
// sign, and the zero of rounding to nearest.
func (r *rule) cancelled(anyNeg uint64, nearest float64) float64 {
	if round.CancelsToMinus(r.mode) {
		return r.zero(anyNeg)
	}
	return r.zero(signOf(nearest))
}

// addProduct adds x×y with one rounding.
func (a *accumulator) addProduct(x, y float64, noise uint32) {
	product, low := roundoff.Product(x, y)
	switch {
	case x == 0 || y == 0 || !isFinite(x) || !isFinite(y) || roundoff.Safe(product) && low == 0:
		a.add(product, noise)
	case !isFinite(a.sum):
	case !roundoff.Safe(product) || math.Abs(a.sum) >= 0x1p1022 || math.Abs(product) >= 0x1p1022:
		a.addByExactSum(x, y, noise)
	default:
		// Boldo and Melquiond: the two small parts may be added by rounding to odd.
		high, middle := roundoff.Sum(a.sum, product)
		tail, err := roundoff.Sum(middle, low)
		if err != 0 {
			tail = math.Float64frombits((math.Float64bits(tail) - (signOf(tail) ^ signOf(err))) | 1)
		}
		z, err := roundoff.Sum(high, tail)
		a.set(a.roundPair(z, err, noise))
	}
}

// addByExactSum is for finite operands at the ends of float64's range.
func (a *accumulator) addByExactSum(x, y float64, noise uint32) {
	var exact exactSum
	exact.add(a.sum)
	exact.addProduct(x, y)
	a.set(exact.round(a.lanes, noise))
}
