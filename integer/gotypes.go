package integer

import (
	"math/big"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/convert"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
)

// Equal reports whether x and y are the same integer.
func (x Int) Equal(y Int) bool { return x.Cmp(y) == 0 }

// BigInt returns x as a new big.Int. It raises nothing, and has the shape that it
// has on the other types.
func (x Int) BigInt() (*big.Int, flags.Conditions) {
	if n := rep.Int(x).Long(); n != nil {
		return new(big.Int).Set(n), 0
	}
	return new(rep.IntView).Of(rep.Int(x)), 0
}

// Float64 returns the float64 nearest to x, which is an infinity if x is out of
// range, and whether that is x's exact value.
func (x Int) Float64() (f float64, exact bool) {
	n, neg, ok := x.inline()
	if !ok || fastpath.Off {
		return convert.Float64(rep.Int(x).Unpack(nat.Binary))
	}
	if f, exact = nearestFloat(n); neg {
		f = -f
	}
	return f, exact
}

// Float32 is like [Int.Float64]. It rounds once, where float32(f) of that result would round twice.
func (x Int) Float32() (f float32, exact bool) { return convert.Float32(rep.Int(x).Unpack(nat.Binary)) }

// BigFloat rounds x to that many bits, ties to even. It returns nil beside
// Undefined, if there are no bits, or beside a default limit.
func (x Int) BigFloat(precision uint) (*big.Float, flags.Conditions) {
	return convert.BigFloat(rep.Int(x).Unpack(nat.Binary), precision)
}

// FromInt64 returns n if d holds it.
func (d Domain) FromInt64(n int64) (Int, flags.Conditions) { return d.small(n) }

// FromBigInt returns the value that n has now, if d holds it. A nil n is Undefined.
func (d Domain) FromBigInt(n *big.Int) (Int, flags.Conditions) {
	if n == nil {
		return Int{}, flags.Undefined
	}
	return d.Convert(FromBigInt(n))
}

// FromBigFloat returns f rounded toward zero, and raises Inexact if that changes
// it. A nil or infinite f is Undefined.
func (d Domain) FromBigFloat(f *big.Float) (Int, flags.Conditions) {
	if f == nil || f.IsInf() {
		return Int{}, flags.Undefined
	}
	if raised := d.refuse(int64(f.MantExp(nil)), 0); raised != 0 {
		return Int{}, raised
	}
	s, _, _ := borrow(Int{}, Int{})
	n, _ := f.Int(&s.z)
	z, raised := d.Convert(s.release(n))
	if raised == 0 && !f.IsInt() {
		raised = flags.Inexact
	}
	return z, raised
}
