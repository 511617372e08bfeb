package nat

import (
	"encoding/binary"
	"math/big"
	"math/bits"
	"strconv"

	"github.com/numtower/numtower/internal/wide"
)

// rowChunks is the most words' worth of digits that are read or written a word at
// a time. Beyond it, halving the text is faster.
const rowChunks = 64

// ParseIn returns the number that digits spells in a base from 2 to 36. The
// digits must be valid. Halving a long text keeps the cost near that of one
// product of the result's size.
func ParseIn[Text string | []byte](a *Arena, digits Text, base int) Nat {
	chunk := (wordBits - 1) / bits.Len(uint(base-1))
	if base == 10 {
		if chunk = wordDigits; len(digits) <= wide.Digits128 {
			cut := max(0, len(digits)-wide.Digits64)
			high, low := parseWord(digits[:cut], 10), parseWord(digits[cut:], 10)
			return Nat{short: wide.Mul64(high, 1e19).Add64(low)}
		}
	}
	if len(digits) <= chunk {
		return New(parseWord(digits, uint64(base)))
	}
	unit := heap.Pow(New(uint64(base)), int64(chunk))
	// powers[i] is base^(rowChunks×chunk×2^i).
	var powers []Nat
	for n := rowChunks * chunk; n < len(digits); n *= 2 {
		if len(powers) == 0 {
			powers = append(powers, unit.Pow(rowChunks))
		} else {
			powers = append(powers, powers[len(powers)-1].Pow(2))
		}
	}
	return parseHalves(a, digits, base, chunk, big.Word(unit.short.Lo), powers)
}

func parseHalves[Text string | []byte](a *Arena, digits Text, base, chunk int, unit big.Word, powers []Nat) Nat {
	if len(digits) <= rowChunks*chunk {
		z, w := a.words(len(digits)/chunk + 1)
		from, to := 0, len(digits)%chunk
		for i := range w {
			w[i] = mulRow(w, w[:i], unit, big.Word(parseWord(digits[from:to], uint64(base))))
			from, to = to, to+chunk
		}
		return settle(z.SetBits(w))
	}
	i, mark := bits.Len(uint((len(digits)-1)/(rowChunks*chunk)))-1, a.mark()
	cut := len(digits) - rowChunks*chunk<<i
	high := parseHalves(a, digits[:cut], base, chunk, unit, powers)
	if base&(base-1) == 0 {
		high = a.Lsh(high, powers[i].BitLen()-1)
	} else {
		high = a.Mul(high, powers[i])
	}
	return a.rewind(mark, a.Add(high, parseHalves(a, digits[cut:], base, chunk, unit, powers)))
}

func parseWord[Text string | []byte](digits Text, base uint64) (n uint64) {
	for ; base == 10 && len(digits) >= 8; digits = digits[8:] {
		// Eight digits at once: each step joins neighbours.
		w := uint64(digits[7])<<56 | uint64(digits[6])<<48 | uint64(digits[5])<<40 | uint64(digits[4])<<32 |
			uint64(digits[3])<<24 | uint64(digits[2])<<16 | uint64(digits[1])<<8 | uint64(digits[0])
		w = w & 0x0f0f0f0f0f0f0f0f * (10<<8 + 1) >> 8
		w = w & 0x00ff00ff00ff00ff * (100<<16 + 1) >> 16
		n = n*1e8 + w&0x0000ffff0000ffff*(10000<<32+1)>>32
	}
	for i := range len(digits) {
		digit := digits[i] - '0'
		if digit > 9 {
			digit = (digits[i] | 0x20) - 'a' + 10
		}
		n = n*base + uint64(digit)
	}
	return n
}

// wordDigits is the number of decimal digits that always fit a big.Word.
const wordDigits = 9 + 10*(2-per64)

// Append appends the digits of x in base 10 or 16 to dst.
func (x Nat) Append(dst []byte, base int) []byte {
	if small, ok := x.Uint64(); ok {
		return strconv.AppendUint(dst, small, base)
	}
	if base != 10 || x.size() > rowChunks/2 {
		return x.Big().Append(dst, base)
	}
	if x.long == nil {
		q, r := wide.U256{Lo: x.short}.QuoRem(wide.Pow10[wide.Digits64])
		return appendPadded(Nat{short: q}.Append(dst, 10), r.Lo, wide.Digits64)
	}
	var room, chunks [rowChunks/2 + 4]big.Word
	w, n := room[:copy(room[:], x.long.Bits())], 0
	for ; len(w) > 1; n++ {
		if chunks[n] = divRow(w, w, big.Word(wide.Pow10[wordDigits].Lo)); w[len(w)-1] == 0 {
			w = w[:len(w)-1]
		}
	}
	for dst = strconv.AppendUint(dst, uint64(w[0]), 10); n > 0; n-- {
		dst = appendPadded(dst, uint64(chunks[n-1]), wordDigits)
	}
	return dst
}

// appendPadded appends n as so many decimal digits, 24 at most.
func appendPadded(dst []byte, n uint64, digits int) []byte {
	var text [24]byte
	for i := 16; i >= 0; i, n = i-8, n/1e8 {
		// Eight digits at once: each step halves every group.
		w := n % 1e8
		w = w/1e4 | w%1e4<<32
		high := w * 10486 >> 20 & 0x0000007f0000007f
		w = high | (w-100*high)<<16
		high = w * 103 >> 10 & 0x000f000f000f000f
		binary.LittleEndian.PutUint64(text[i:], high|(w-10*high)<<8|0x3030303030303030)
	}
	return append(dst, text[len(text)-digits:]...)
}

// String returns x in decimal.
func (x Nat) String() string { return string(x.Append(nil, 10)) }
