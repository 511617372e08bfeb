package nat

import (
	"encoding/binary"
	"math/big"
	"math/bits"
	"strconv"

	"github.com/numtower/numtower/internal/digits"
	"github.com/numtower/numtower/internal/wide"
)

// rowChunks is the most words' worth of digits that are read or written a word at
// a time. Beyond it, halving the text is faster.
const rowChunks = 64

// ParseIn returns the number that text spells in a base from 2 to 36. The
// digits must be valid. Halving a long text keeps the cost near that of one
// product of the result's size.
func ParseIn[Text string | []byte](a *Arena, text Text, base int) Nat {
	chunk := (wordBits - 1) / bits.Len(uint(base-1))
	if base == 10 {
		if chunk = wordDigits; len(text) <= wide.Digits128 {
			cut := max(0, len(text)-wide.Digits64)
			high, low := parseWord(text[:cut], 10), parseWord(text[cut:], 10)
			return Nat{short: wide.Mul64(high, 1e19).Add64(low)}
		}
	}
	if len(text) <= chunk {
		return New(parseWord(text, uint64(base)))
	}
	unit := heap.Pow(New(uint64(base)), int64(chunk))
	// powers[i] is base^(rowChunks×chunk×2^i).
	var powers []Nat
	for n := rowChunks * chunk; n < len(text); n *= 2 {
		if len(powers) == 0 {
			powers = append(powers, unit.Pow(rowChunks))
		} else {
			powers = append(powers, powers[len(powers)-1].Pow(2))
		}
	}
	return parseHalves(a, text, base, chunk, big.Word(unit.short.Lo), powers)
}

func parseHalves[Text string | []byte](a *Arena, text Text, base, chunk int, unit big.Word, powers []Nat) Nat {
	if len(text) <= rowChunks*chunk {
		z, w := a.words(len(text)/chunk + 1)
		from, to := 0, len(text)%chunk
		for i := range w {
			w[i] = mulRow(w, w[:i], unit, big.Word(parseWord(text[from:to], uint64(base))))
			from, to = to, to+chunk
		}
		return settle(z.SetBits(w))
	}
	i, mark := bits.Len(uint((len(text)-1)/(rowChunks*chunk)))-1, a.Mark()
	cut := len(text) - rowChunks*chunk<<i
	high := parseHalves(a, text[:cut], base, chunk, unit, powers)
	if base&(base-1) == 0 {
		high = a.Lsh(high, powers[i].BitLen()-1)
	} else {
		high = a.Mul(high, powers[i])
	}
	return a.Rewind(mark, a.Add(high, parseHalves(a, text[cut:], base, chunk, unit, powers)))
}

func parseWord[Text string | []byte](text Text, base uint64) (n uint64) {
	for ; base == 10 && len(text) >= 8; text = text[8:] {
		n = n*1e8 + digits.Gather(digits.Load(text)^digits.Zeros)
	}
	for i := range len(text) {
		digit := text[i] - '0'
		if digit > 9 {
			digit = (text[i] | 0x20) - 'a' + 10
		}
		n = n*base + uint64(digit)
	}
	return n
}

// wordDigits is the number of decimal digits that always fit a big.Word.
const wordDigits = 9 + 10*(2-per64)

// Append appends the digits of x in base 10 or 16 to dst.
func (x Nat) Append(dst []byte, base int) []byte {
	if small, ok := x.Uint64(); ok && base == 10 {
		return appendPadded(dst, small, max(1, x.short.Digits()))
	} else if ok {
		return strconv.AppendUint(dst, small, base)
	}
	if base != 10 || x.size() > rowChunks/2 {
		return x.Big().Append(dst, base)
	}
	if x.long == nil {
		q, r := x.short.QuoRem(wide.Pow10[wide.Digits64])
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
func appendPadded(dst []byte, n uint64, count int) []byte {
	var room [24]byte
	for i := 16; i >= 0 && i+count > 16; i, n = i-8, n/1e8 {
		binary.LittleEndian.PutUint64(room[i:], digits.Scatter(n%1e8)|digits.Zeros)
	}
	return append(dst, room[len(room)-count:]...)
}

// String returns x in decimal.
func (x Nat) String() string { return string(x.Append(nil, 10)) }
