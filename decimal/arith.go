package decimal

import (
	"unsafe"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fixedpoint"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/wide"
)

// Add returns d+d2 exactly, at the lesser of their exponents.
func (d Decimal) Add(d2 Decimal) Decimal {
	if sum, head, ok := fixedpoint.AddAlike(d.sig, d.head, d2.sig, d2.head); ok { // not 0, so without the bit given
		return Decimal{sig: wide.U128{Lo: sum}, head: head}
	}
	if d.head.Exp() < d2.head.Exp() {
		d, d2 = d2, d
	}
	// Aligning here spares the call of the domain: a seventh of BenchmarkEveryday/op=line.
	if zeros := uint64(d.head.Exp() - d2.head.Exp()); zeros <= wide.Digits64 && d.sig.Hi == 0 {
		padded, at := wide.Mul64(d.sig.Lo, wide.Pow10[zeros].Lo), d.head-rep.AtExp(int64(zeros))
		if sum, head, ok := fixedpoint.AddAlike(padded, at, d2.sig, d2.head); ok {
			return Decimal{sig: wide.U128{Lo: sum}, head: head}
		}
	}
	if d.head.Exp() > farExp {
		return d.addFar(d2)
	}
	return within(exact.Add(d.DecimalFloat(), d2.DecimalFloat()))
}

// farExp is the greatest exponent at which any coefficient is in a domain's range.
const farExp = maxMagnitude - maxDigits - 1

func (d Decimal) addFar(d2 Decimal) Decimal {
	exp := max(min(d.head.Exp(), d2.head.Exp()), 0)
	sum := within(exact.Add(d.withExp(d.head.Exp()-exp).DecimalFloat(), d2.withExp(d2.head.Exp()-exp).DecimalFloat()))
	return sum.withExp(sum.head.Exp() + exp)
}

// within returns a result that nothing but its length can have spoilt.
func within(x decimalfloat.Decimal, c flags.Conditions) Decimal {
	if c > flags.Inexact {
		panic(tooLong)
	}
	return from(x)
}

// Sub returns d-d2 exactly, at the lesser of their exponents.
func (d Decimal) Sub(d2 Decimal) Decimal {
	d2.head ^= rep.Negative // Add takes -0
	return d.Add(d2)
}

// Mul returns d×d2 exactly. It panics if the sum of their exponents passes 32 bits.
func (d Decimal) Mul(d2 Decimal) Decimal {
	if product, ok := fixedpoint.MulWords(d.value(), d2.value()); ok {
		return fromValue(product)
	}
	return must(d.TryMul(d2))
}

// TryMul is [Decimal.Mul] with an error in place of the panic.
func (d Decimal) TryMul(d2 Decimal) (Decimal, error) {
	exp := d.head.Exp() + d2.head.Exp()
	if exp != int64(int32(exp)) {
		return Decimal{}, errExponent
	}
	product, c := exact.Mul(d.withExp(0).DecimalFloat(), d2.withExp(0).DecimalFloat())
	if c != 0 {
		return Decimal{}, errTooLong
	}
	return from(product).withExp(exp), nil
}

// Shift returns d×10^shift, with the same coefficient. It panics if the exponent passes 32 bits.
func (d Decimal) Shift(shift int32) Decimal { return must(d.TryShift(shift)) }

// TryShift is [Decimal.Shift] with an error in place of the panic.
func (d Decimal) TryShift(shift int32) (Decimal, error) {
	exp := d.head.Exp() + int64(shift)
	if exp != int64(int32(exp)) {
		return Decimal{}, errExponent
	}
	return d.withExp(exp), nil
}

// Sum returns the exact sum of its arguments, at the least of their exponents.
func Sum(first Decimal, rest ...Decimal) Decimal {
	if len(rest) == 0 {
		return first
	}
	// The types have one layout. A zero that has the bit given goes to add.
	terms := unsafe.Slice((*rep.Value)(unsafe.Pointer(unsafe.SliceData(rest))), len(rest))
	sum, _ := fixedpoint.Sum(add, first.value(), terms)
	return fromValue(sum)
}

func add(x, y rep.Value) (rep.Value, flags.Conditions) {
	return Decimal{x.Sig, x.Head, x.Ext}.Add(Decimal{y.Sig, y.Head, y.Ext}).value(), 0
}

// Avg returns the mean of its arguments, divided as by [Decimal.Div].
func Avg(first Decimal, rest ...Decimal) Decimal {
	return Sum(first, rest...).Div(NewFromInt(int64(len(rest)) + 1))
}

// RescalePair returns d1 and d2 at the lesser of their exponents.
func RescalePair(d1 Decimal, d2 Decimal) (Decimal, Decimal) {
	exp := min(d1.head.Exp(), d2.head.Exp())
	return d1.at(exp, flags.ToZero), d2.at(exp, flags.ToZero)
}

// Allocate divides d into parts of that many places, one for each ratio, which add up
// to d exactly: 100.00 by 1:1:1 is 33.34, 33.33 and 33.33. The units left over go one
// each to the parts that lost most, and among equals to the first.
//
// It fails if d has more places than that, if a ratio is negative, or if none is positive.
func (d Decimal) Allocate(places int32, ratios ...Decimal) ([]Decimal, error) {
	weights := make([]decimalfloat.Decimal, 0, 16)
	for _, r := range ratios {
		weights = append(weights, r.DecimalFloat())
	}
	shares, err := d.DecimalFloat().Allocate(int(places), weights...)
	if err != nil {
		return nil, err
	}
	parts := make([]Decimal, len(shares))
	for i, share := range shares {
		parts[i] = from(share)
	}
	return parts, nil
}
