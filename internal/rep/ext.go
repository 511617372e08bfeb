package rep

import (
	"math/big"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
)

// Ext holds what does not fit inline. Nothing changes it once it is made.
type Ext struct {
	big    big.Int       // an integer, a significand, or a numerator
	format *flags.Format // a binary format that has no code
	denom  *big.Int      // of a rational
}

// newExt returns an Ext that holds a copy of n.
func newExt(n nat.Nat) *Ext {
	ext := new(Ext)
	ext.big.Set(n.Big())
	return ext
}

func (a *Ext) identical(b *Ext) bool {
	return (a.format == nil || *a.format == *b.format) && a.big.Cmp(&b.big) == 0 && (a.denom == nil || a.denom.Cmp(b.denom) == 0)
}
