package compare

import (
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/stored"
	"github.com/numtower/numtower/internal/wide"
	"github.com/numtower/numtower/number"
)

// A Key is the comparable form of a number: for a Go map, or for a host's term that
// is unified with ==. Two keys are == just when their numbers are identical, NaNs
// included. The zero Key is that of the integer 0.
type Key struct {
	sig  wide.U128
	head rep.Head
	long string // the binary form of what is not inline
}

// KeyOf returns the key of x. It allocates only if x is too long to be stored
// inline, or of a binary format that has no name.
func KeyOf(x number.Number) Key {
	v := rep.Number(x).Value()
	if n, neg, inline := rep.Number(x).Int().Inline(); v.Head == 0 && inline {
		if neg {
			return Key{sig: n, head: rep.Negative}
		}
		return Key{sig: n}
	}
	if v.Ext != nil {
		var room [64]byte
		return Key{long: string(stored.Encode(room[:0], rep.Number(x)))}
	}
	return Key{sig: v.Sig, head: v.Head}
}

// String returns the number of k as number.Number.String does, so that a term prints.
func (k Key) String() string { return k.Number().String() }

// Number returns the number whose key k is. It allocates only where [KeyOf] does.
func (k Key) Number() number.Number {
	switch {
	case k.long != "":
		return number.Number(stored.Decode([]byte(k.long)))
	case k.head&^rep.Negative == 0:
		return number.Number(rep.InlineInt(k.sig, k.head != 0).Number())
	}
	return number.Number(rep.Value{Sig: k.sig, Head: k.head}.Number())
}
