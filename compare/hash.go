package compare

import (
	"math/bits"

	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
	"github.com/numtower/numtower/number"
)

// Hash returns a hash that is the same for identical numbers, on every machine.
// It has no seed: for keys that an adversary chooses, use a map of [Key].
func Hash(x number.Number) uint64 {
	v := rep.Number(x).Value()
	if v.Head == 0 && v.Ext != nil {
		v.Sig = wide.U128{} // an integer that no int64 holds is known by its residue, inline or not
	}
	h := mix(mix(mix(uint64(v.Head))^v.Sig.Lo) ^ v.Sig.Hi)
	switch {
	case v.Ext == nil:
	case x.Kind() == number.Rational:
		num, den := residues(rep.Number(x).Rat())
		h = mix(mix(h^num) ^ den)
	default:
		h = mix(h ^ signedResidue(rep.Number(x).Unpack(nat.Binary)))
	}
	return h
}

// HashValue is like [Hash], but the same for all numbers that are equal by [Exact]:
// for 1r2, 0.5 and the decimal 0.50. All NaNs have one hash. A huge exponent costs
// nothing.
func HashValue(x number.Number) uint64 {
	if x.Kind() == number.Rational {
		return hashRational(x)
	}
	// The value modulo a prime does not depend on how it is split into digits and exponent.
	var r uint64
	sig, exp, neg, inline := rep.Number(x).Digits()
	if inline && !fastpath.Off {
		r = signed((sig.Lo%prime+mulMod(sig.Hi%prime, powerOfTwo(64)))%prime, neg)
	} else if n := rep.Number(x).Unpack(nat.Binary); n.Class == soft.Finite {
		r, exp = signedResidue(n), n.Exp
	} else {
		return mix(prime + 2 + uint64(n.Sign()))
	}
	if x.Kind() != number.Decimal {
		return mix(mulMod(r, powerOfTwo(exp)))
	}
	base := uint64(10)
	if exp < 0 {
		base, exp = tenth, -exp
	}
	return mix(mulMod(r, powMod(base, exp)))
}

func hashRational(x number.Number) uint64 {
	r := rep.Number(x).Rat()
	num, den := residues(r)
	_, word, _, inline := r.Inline()
	if !inline {
		return mix(mulMod(num, powMod(den, prime-2))) // Fermat's inverse
	}
	twos := bits.TrailingZeros64(word)
	if fives%(word>>twos) != 0 {
		return Hash(x) // no number of another kind equals x
	}
	inverse := mulMod(mulMod(fives/(word>>twos)%prime, inverseOfFives), powerOfTwo(-int64(twos)))
	return mix(mulMod(num, inverse))
}

// fives is the greatest power of five in a word.
const fives = 7450580596923828125

var inverseOfFives = powMod(fives%prime, prime-2)

const (
	primeBits = 61
	prime     = 1<<primeBits - 1
	tenth     = (9*prime + 1) / 10 // the inverse of 10
)

// signedResidue returns ±n.Sig modulo the prime.
func signedResidue(n soft.Num) uint64 {
	r, _ := n.Sig.Rem(nat.New(prime)).Uint64()
	return signed(r, n.Neg)
}

func signed(r uint64, neg bool) uint64 {
	if neg && r != 0 {
		return prime - r
	}
	return r
}

func residues(r rep.Rat) (num, den uint64) {
	if a, b, sign, inline := r.Inline(); inline {
		return signed(a%prime, sign != 0), b % prime
	}
	return signedResidue(r.Num().Unpack(nat.Binary)), signedResidue(r.Denom().Unpack(nat.Binary))
}

// powerOfTwo returns 2^exp modulo the prime, where 2^61 is 1.
func powerOfTwo(exp int64) uint64 { return 1 << ((exp%primeBits + primeBits) % primeBits) }

func powMod(base uint64, exp int64) uint64 {
	z := uint64(1)
	for ; exp > 0; exp, base = exp>>1, mulMod(base, base) {
		if exp&1 == 1 {
			z = mulMod(z, base)
		}
	}
	return z
}

func mulMod(x, y uint64) uint64 {
	hi, lo := bits.Mul64(x, y)
	return (hi<<(64-primeBits) + lo>>primeBits + lo&prime) % prime
}

// mix is a step of SplitMix64 (Steele, Lea and Flood), which spreads each bit over all.
func mix(h uint64) uint64 {
	h += 0x9e3779b97f4a7c15
	h = (h ^ h>>30) * 0xbf58476d1ce4e5b9
	h = (h ^ h>>27) * 0x94d049bb133111eb
	return h ^ h>>31
}
