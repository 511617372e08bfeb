package vector

import (
	"encoding/binary"
	"fmt"

	"github.com/numtower/numtower/flags"
)

// Encode rounds src as [Domain.Round] does, and returns the codes of the results,
// packed without gaps from the least significant bit of the first byte on. So codes
// of 16 bits are little-endian, and the first of two of 4 bits is the low one.
// Zero bits fill the last byte. It fails if the format has no [flags.Layout].
func (d Domain[T]) Encode(dst []byte, src []T) ([]byte, flags.Conditions, error) {
	p := d.params()
	if p.codec.err != nil {
		return nil, 0, p.codec.err
	}
	dst = resize(dst, int(p.codec.size(len(src))))
	var c flags.Conditions
	var room [block]T
	for i := 0; i < len(src); i += block {
		values := room[:min(block, len(src)-i)]
		c |= roundSlice(&p.own, values, src[i:i+len(values)])
		pack(p, dst[p.codec.size(i):], values)
	}
	return dst, c, nil
}

// Decode returns the n values whose codes [Domain.Encode] packs as src. Every code
// has a value, and a signalling NaN stays as it is. It fails if the format has no
// [flags.Layout], or src is not just as long as n codes are.
func (d Domain[T]) Decode(dst []T, src []byte, n int) ([]T, error) {
	p := d.params()
	if p.codec.err != nil {
		return nil, p.codec.err
	}
	if err := checkLength(src, n, p.codec.size, p.Format, ""); err != nil {
		return nil, err
	}
	dst = resize(dst, n)
	for i := 0; i < n; i += block {
		unpackCodes(p, dst[i:min(i+block, n)], src[p.codec.size(i):])
	}
	return dst, nil
}

func checkLength(src []byte, n int, size func(int) int64, f flags.Format, form string) error {
	// No code is shorter than 2 bits, so the first test keeps size from overflowing.
	if n < 0 || n/4 > len(src) || size(n) != int64(len(src)) {
		return fmt.Errorf("%d bytes are not %d values of %v%s", len(src), n, f, form)
	}
	return nil
}

// pack writes the codes of up to a block of values of the format.
func pack[T Float](p *params, dst []byte, values []T) {
	switch width := p.codec.width; {
	case width < 8:
		var codes [block]byte
		packBytes(p, codes[:], values, 1)
		squeeze(dst[:p.codec.size(len(values))], codes[:], width)
	case width == 8 || width == 16:
		packBytes(p, dst, values, int(width/8))
	default:
		var word uint64 // the bits that are yet to be written
		var held uint
		for _, x := range values {
			code := encode(p.codec, x)
			word |= code << held
			if held += width; held >= 64 {
				binary.LittleEndian.PutUint64(dst, word)
				held -= 64
				dst, word = dst[8:], code>>(width-held)
			}
		}
		putBytes(dst[:(held+7)/8], word)
	}
}

func encode[T Float](c *codec, x T) uint64 {
	if isFinite(float64(x)) {
		return c.encodeFinite(float64(x))
	}
	return c.encodeSpecial(toBits(x), elementOf[T]())
}

// packBytes gives each code one or two bytes.
func packBytes[T Float](p *params, dst []byte, values []T, size int) {
	for i := p.own.encodeSIMD(dst, address(values), len(values), p.codec); i < len(values); i++ {
		code := encode(p.codec, values[i])
		dst[i*size+size-1] = byte(code >> 8)
		dst[i*size] = byte(code)
	}
}

// squeeze fills dst with the low width bits of each code. Eight of them make
// width bytes: the gaps are closed between pairs, fours and eights.
func squeeze(dst, codes []byte, width uint) {
	const pairs, fours, eights = 0x00ff00ff00ff00ff, 0x0000ffff0000ffff, 0x00000000ffffffff
	gap := (8 - width) & 7
	for i := 0; i < len(dst); i, codes = i+int(width), codes[8:] {
		w := binary.LittleEndian.Uint64(codes)
		w = w&pairs | w&^pairs>>gap
		w = w&fours | w&^fours>>(2*gap)
		putBytes(dst[i:], w&eights|w&^eights>>(4*gap))
	}
}

// putBytes writes as many bytes of word as dst has room for.
func putBytes(dst []byte, word uint64) {
	if len(dst) >= 8 {
		binary.LittleEndian.PutUint64(dst, word)
		return
	}
	for i := range dst {
		dst[i], word = byte(word), word>>8
	}
}

// getBytes reads a word, of which the bytes past the end of src are 0.
func getBytes(src []byte) (word uint64) {
	if len(src) >= 8 {
		return binary.LittleEndian.Uint64(src)
	}
	for i, b := range src {
		word |= uint64(b) << (8 * i)
	}
	return word
}

// unpackCodes fills dst with the values of the first codes of src.
func unpackCodes[T Float](p *params, dst []T, src []byte) {
	c, done := p.codec, 0
	switch {
	case c.width <= 8 && isSingle[T]():
		lookUp(dst, src, c.width, (*[256]T)(address(c.singles[:])))
		return
	case c.width <= 8:
		lookUp(dst, src, c.width, (*[256]T)(address(c.doubles[:])))
		return
	case c.width == 16:
		done = p.own.decodeSIMD(address(dst), src[:2*len(dst)], c)
	}
	e, mask := elementOf[T](), c.sign<<1-1
	for i := done; i < len(dst); i++ {
		at := uint(i) * c.width
		code := getBytes(src[at/8:]) >> (at % 8)
		if at%8+c.width > 64 {
			code |= uint64(src[at/8+8]) << (64 - at%8)
		}
		dst[i] = fromBits[T](c.decode(code&mask, e))
	}
}

// lookUp decodes eight codes at a time.
func lookUp[T Float](dst []T, src []byte, width uint, table *[256]T) {
	w, mask := width&15, byte(1<<width-1)
	for ; len(dst) >= 8; dst, src = dst[8:], src[w:] {
		word, z := getBytes(src), (*[8]T)(dst)
		z[0], z[1], z[2], z[3] = table[byte(word)&mask], table[byte(word>>w)&mask], table[byte(word>>(2*w))&mask], table[byte(word>>(3*w))&mask]
		word >>= 4 * w
		z[4], z[5], z[6], z[7] = table[byte(word)&mask], table[byte(word>>w)&mask], table[byte(word>>(2*w))&mask], table[byte(word>>(3*w))&mask]
	}
	for i, word := 0, getBytes(src); i < len(dst); i, word = i+1, word>>w {
		dst[i] = table[byte(word)&mask]
	}
}
