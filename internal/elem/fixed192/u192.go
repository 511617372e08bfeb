package fixed192

import "math/bits"

// A u192 is a 192-bit natural number. It serves as a fixed-point number too:
// "Qm" below means that it has m bits before the point, and a fraction is Q0.
// An ulp is the weight of its last bit.
type u192 struct{ hi, mid, lo uint64 }

// add returns x+y modulo 2^192.
func (x u192) add(y u192) u192 {
	lo, c := bits.Add64(x.lo, y.lo, 0)
	mid, c := bits.Add64(x.mid, y.mid, c)
	hi, _ := bits.Add64(x.hi, y.hi, c)
	return u192{hi, mid, lo}
}

// sub returns x-y modulo 2^192.
func (x u192) sub(y u192) u192 {
	lo, b := bits.Sub64(x.lo, y.lo, 0)
	mid, b := bits.Sub64(x.mid, y.mid, b)
	hi, _ := bits.Sub64(x.hi, y.hi, b)
	return u192{hi, mid, lo}
}

func (x u192) less(y u192) bool {
	_, b := bits.Sub64(x.lo, y.lo, 0)
	_, b = bits.Sub64(x.mid, y.mid, b)
	_, b = bits.Sub64(x.hi, y.hi, b)
	return b != 0
}

// flip returns x if mask is 0, and -x less one ulp if mask is all ones.
func (x u192) flip(mask uint64) u192 {
	return u192{x.hi ^ mask, x.mid ^ mask, x.lo ^ mask}
}

const allOnes = 1<<64 - 1

// maskOf returns all ones for true and 0 for false.
func maskOf(b bool) uint64 {
	var bit uint64
	if b {
		bit = 1
	}
	return -bit
}

// lsh returns x·2^n modulo 2^192, for n < 64.
func (x u192) lsh(n uint) u192 {
	n &= 63
	return u192{x.hi<<n | x.mid>>1>>(63-n), x.mid<<n | x.lo>>1>>(63-n), x.lo << n}
}

// rsh returns ⌊x/2^n⌋.
func (x u192) rsh(n uint) u192 {
	for ; n >= 64; n -= 64 {
		if x = (u192{0, x.hi, x.mid}); n >= 192 {
			return u192{}
		}
	}
	return u192{x.hi >> n, x.mid>>n | x.hi<<1<<(63-n), x.lo>>n | x.mid<<1<<(63-n)}
}

// mulHigh returns the high word of x·y.
func mulHigh(x, y uint64) uint64 {
	hi, _ := bits.Mul64(x, y)
	return hi
}

// mulWord returns ⌊x·y/2^64⌋.
func (x u192) mulWord(y uint64) u192 {
	h2, l2 := bits.Mul64(x.hi, y)
	h1, l1 := bits.Mul64(x.mid, y)
	h0, _ := bits.Mul64(x.lo, y)
	lo, c := bits.Add64(l1, h0, 0)
	mid, c := bits.Add64(l2, h1, c)
	return u192{h2 + c, mid, lo}
}

// mul returns x·y/2^192, so a Qm times a Qn is a Q(m+n). It falls short by less
// than 6 ulps, for it leaves out three partial products and the low words of
// three more, each worth less than one.
func (x u192) mul(y u192) u192 {
	a, _ := bits.Mul64(x.lo, y.hi)
	b, _ := bits.Mul64(x.hi, y.lo)
	d, _ := bits.Mul64(x.mid, y.mid)
	h1, l1 := bits.Mul64(x.mid, y.hi)
	h2, l2 := bits.Mul64(x.hi, y.mid)
	hi, mid := bits.Mul64(x.hi, y.hi)

	lo, c := bits.Add64(l1, l2, 0)
	mid, c = bits.Add64(mid, h1, c)
	hi, _ = bits.Add64(hi, 0, c)
	lo, c = bits.Add64(lo, a, 0)
	mid, c = bits.Add64(mid, h2, c)
	hi, _ = bits.Add64(hi, 0, c)
	b, c = bits.Add64(b, d, 0)
	return u192{hi, mid, lo}.add(u192{0, c, b})
}
