package nat

import (
	"sync"
	"sync/atomic"

	"github.com/numtower/numtower/internal/wide"
)

// wordPow5 is the greatest k for which 5^k fits in 64 bits.
const wordPow5 = 27

// longPow5 holds the powers of 5^wordPow5 that a few thousand digits call for.
// Few programs need them, so they are made on first use.
var longPow5 = sync.OnceValue(func() (pow *[128]Nat) {
	pow = &[128]Nat{New(1)}
	for i := range len(pow) - 1 {
		pow[i+1] = pow[i].Mul(FromU128(wide.Pow5[wordPow5]))
	}
	return pow
})

// mediumDigits is the number of entries in mediumPow10, which cover the product
// of two decimals of 512 bits.
const mediumDigits = 320

// mediumPow10 holds every power of ten below 10^mediumDigits.
var mediumPow10 = sync.OnceValue(func() (pow *[mediumDigits]Nat) {
	pow = &[mediumDigits]Nat{New(1)}
	for i := range len(pow) - 1 {
		pow[i+1] = pow[i].Mul(New(10))
	}
	return pow
})

// Pow5 returns 5^k, for k ≥ 0. Long powers of ten are made from it by shifting,
// which saves three tenths of their length in products and divisors.
func (a *Arena) Pow5(k int64) Nat {
	if k < int64(len(wide.Pow5)) {
		return FromU128(wide.Pow5[k])
	}
	rest := FromU128(wide.Pow5[k%wordPow5])
	if table := longPow5(); k/wordPow5 < int64(len(table)) {
		return a.Mul(table[k/wordPow5], rest)
	}
	return a.Mul(recentPow5(k-k%wordPow5), rest)
}

// A powerOfFive is 5^k.
type powerOfFive struct {
	k     int64
	value Nat
}

// recent holds the last few powers that were too long for longPow5. A run of
// operations on a long decimal needs the same ones each time, and with them at
// hand the sum of a long and a short number takes linear time.
var recent [4]atomic.Pointer[powerOfFive]

// maxRecent bounds what recent holds on to: a power of under a megabyte.
const maxRecent = 3 << 20

func recentPow5(k int64) Nat {
	for i := range recent {
		if p := recent[i].Load(); p != nil && p.k == k {
			return p.value
		}
	}
	p := &powerOfFive{k, New(5).Pow(k)}
	for i, next := 0, p; i < len(recent) && k <= maxRecent; i++ {
		next = recent[i].Swap(next)
	}
	return p.value
}
