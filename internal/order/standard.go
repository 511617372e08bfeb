package order

import (
	"cmp"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
)

// ByType puts decimals before binary floats before integers and rationals, which it
// ranks together, and the numbers of one format in IEEE's total order.
func ByType(x, y rep.Number) int {
	if o := types(x, y); o != 0 {
		return o
	}
	if o := Exact(x, y); o == flags.Less || o == flags.Greater {
		return int(o)
	}
	if x.Value().Identical(y.Value()) {
		return 0
	}
	return soft.CmpTotal(x.Unpack(nat.Binary), y.Unpack(nat.Binary))
}

// ByValue goes by exact value and breaks ties by type. A NaN lies beyond the
// infinity of its sign.
func ByValue(x, y rep.Number) int {
	o := int(Exact(x, y))
	if o == int(flags.Unordered) {
		o = cmp.Compare(nanSide(x), nanSide(y))
	}
	if o != 0 || x.Value().Identical(y.Value()) {
		return o
	}
	return ByType(x, y)
}

// nanSide returns the sign of a NaN, and 0 for any other number.
func nanSide(x rep.Number) int {
	if x.Kind().IsExact() {
		return 0
	}
	switch n := x.Unpack(nat.Binary); {
	case !n.IsNaN():
		return 0
	case n.Neg:
		return -1
	}
	return 1
}

// types ranks the domains, and binary formats by precision, range and then what they lack.
func types(x, y rep.Number) int {
	a, b := x.Value(), y.Value()
	if x.Kind().IsExact() && y.Kind().IsExact() {
		return 0
	}
	if x.Kind() != rep.KindFloat || y.Kind() != rep.KindFloat || (a.Head^b.Head)&rep.Formats == 0 && a.Ext == b.Ext {
		return cmp.Compare(y.Kind().Rank(), x.Kind().Rank())
	}
	f, g := x.Float().Format(), y.Float().Format()
	return cmp.Or(
		cmp.Compare(f.Precision, g.Precision), cmp.Compare(f.Emax, g.Emax), cmp.Compare(g.Emin, f.Emin),
		int(bit(g.NoSubnormals)-bit(f.NoSubnormals)), cmp.Compare(g.Reserved, f.Reserved),
		int(bit(g.NoInfinities)-bit(f.NoInfinities)), int(bit(g.NoNaNs)-bit(f.NoNaNs)),
		int(bit(g.NoNegativeZero)-bit(f.NoNegativeZero)), int(bit(f.ExplicitBit)-bit(g.ExplicitBit)))
}
