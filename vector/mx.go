package vector

import (
	"fmt"

	"github.com/numtower/numtower/flags"
)

const (
	mxElements = 32   // in a block
	mxBias     = 127  // of the scale, and the bound of its exponent
	mxNaN      = 0xff // the scale that is no number
	// mxRange bounds the exponents of an element format. What underflows a
	// float32 when it is scaled is then far less than 2^-32 of the least element.
	mxRange = 64
)

// EncodeMX returns src in the blocks of the OCP Microscaling formats. Each is the
// byte s+127 and then the codes, packed as by [Domain.Encode], of 32 elements divided
// by 2^s; the last block may have fewer. s is ⌊log2⌋ of the block's greatest
// magnitude, less the format's Emax, and kept within ±127.
//
// Elements are rounded as d rounds, but always saturate. A block with an infinity or
// a NaN gets the scale FF, which makes all of it NaN, and raises Undefined.
// It fails unless the format has codes of 8 bits or fewer.
func (d Domain[T]) EncodeMX(dst []byte, src []T) ([]byte, flags.Conditions, error) {
	p := d.params()
	if err := p.checkMX(); err != nil {
		return nil, 0, err
	}
	dst = resize(dst, int(p.codec.sizeMX(len(src))))
	var c flags.Conditions
	var room [block]T
	var codes [block]byte
	stride := int(p.codec.size(mxElements))
	for i := 0; i < len(src); i += block {
		values, out := room[:min(block, len(src)-i)], dst[p.codec.sizeMX(i):]
		for j, at := 0, 0; j < len(values); j, at = j+mxElements, at+1+stride {
			end := min(j+mxElements, len(values))
			if out[at] = scaleBlock(values[j:end], src[i+j:i+end], p.Emax); out[at] == mxNaN {
				c |= flags.Undefined
			}
		}
		c |= roundSlice(p.saturating, values, values)
		pack(p, codes[:], values)
		for j, at := 0, 0; j*mxElements < len(values); j, at = j+1, at+1+stride {
			copy(out[at+1:], codes[j*stride:(j+1)*stride])
		}
	}
	return dst, c, nil
}

// scaleBlock fills dst with src over its scale, and returns the scale's byte.
func scaleBlock[T Float](dst, src []T, emax int) byte {
	e := elementOf[T]()
	greatest, magnitude := uint64(0), e.sign-1
	for _, x := range src {
		greatest = max(greatest, toBits(x)&magnitude)
	}
	s := -mxBias
	switch {
	case greatest >= e.inf:
		clear(dst)
		return mxNaN
	case greatest != 0:
		_, exp := unpack(e.value(greatest))
		s = min(max(exp-emax, -mxBias), mxBias)
	}
	// No product overflows. One that would vanish keeps a last bit, which rounds as it does.
	factor := T(pow2(-s))
	for i, x := range src {
		dst[i] = x * factor
		if dst[i] == 0 && x != 0 {
			dst[i] = fromBits[T](toBits(dst[i]) | 1)
		}
	}
	return byte(s + mxBias)
}

// DecodeMX returns the n values whose blocks [Domain.EncodeMX] gives as src. They
// are exact, unless a float32 has no room for one: that is rounded to nearest, and
// the conditions say so. It fails as EncodeMX does, or if src is not just as long
// as the blocks of n values are.
func (d Domain[T]) DecodeMX(dst []T, src []byte, n int) ([]T, flags.Conditions, error) {
	p := d.params()
	if err := p.checkMX(); err != nil {
		return nil, 0, err
	}
	if err := checkLength(src, n, p.codec.sizeMX, p.Format, " in MX blocks"); err != nil {
		return nil, 0, err
	}
	dst = resize(dst, n)
	var c flags.Conditions
	for i := 0; i < n; i += mxElements {
		values, in := dst[i:min(i+mxElements, n)], src[p.codec.sizeMX(i):]
		unpackCodes(p, values, in[1:])
		c |= unscaleBlock(p, values, in[0])
	}
	return dst, c, nil
}

func unscaleBlock[T Float](p *params, values []T, scale byte) (c flags.Conditions) {
	e, s := elementOf[T](), int(scale)-mxBias
	exact := p.Emax+s <= e.format.Emax && p.Emin-p.Precision+s >= e.format.Emin-e.format.Precision
	factor := T(pow2(s))
	switch {
	case scale == mxNaN:
		for i := range values {
			values[i] = fromBits[T](e.inf | e.quiet())
		}
	case exact:
		for i, x := range values {
			if !isNaN(x) { // a product with a NaN would differ between processors
				values[i] = x * factor
			}
		}
	default:
		for i, x := range values {
			if !isNaN(x) {
				z, more := binary32.wide.roundFloat(float64(x)*float64(factor), 0)
				values[i], c = T(z), c|more
			}
		}
	}
	return c
}

func (p *params) checkMX() error {
	switch {
	case p.codec.err != nil:
		return p.codec.err
	case p.codec.width > 8:
		return fmt.Errorf("%v has %d bits, and an element of an MX block at most 8", p.Format, p.codec.width)
	case p.Emin < -mxRange || p.Emax > mxRange:
		return fmt.Errorf("%v has exponents beyond ±%d, which an element of an MX block cannot", p.Format, mxRange)
	}
	return nil
}

func (c *codec) sizeMX(n int) int64 { return c.size(n) + (int64(n)+mxElements-1)/mxElements }
