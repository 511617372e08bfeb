// Package sample makes seeded random numbers of every domain, for tests.
package sample

import (
	"math/big"
	"math/rand/v2"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/soft"
)

// Natural returns a number of up to that many bits. Short ones are as likely as long ones.
func Natural(r *rand.Rand, bits int) nat.Nat {
	n := new(big.Int)
	for range 1 + bits/64 {
		n.Lsh(n, 64).Add(n, new(big.Int).SetUint64(r.Uint64()))
	}
	if r.IntN(2) == 0 {
		bits = r.IntN(bits + 1)
	}
	return nat.FromBig(n.Rsh(n, uint(max(0, n.BitLen()-bits))))
}

// Int returns an integer of up to that many bits.
func Int(r *rand.Rand, bits int) rep.Number {
	return rep.PackInt(soft.Num{Sig: Natural(r, bits), Neg: r.IntN(2) == 0}).Number()
}

// Float returns a value of the format f, of either radix. A finite one is near 1,
// near an end of the range, or anywhere in it. One in ten is an infinity or a NaN
// with a payload.
func Float(r *rand.Rand, f flags.Format) rep.Number {
	env := soft.Env{Format: f, Mode: flags.ToZero}
	p := int64(f.Precision)
	x := soft.Num{Sig: Natural(r, int(env.Base().Bits(p))), Neg: r.IntN(2) == 0, Radix: env.Base()}
	switch choice := r.IntN(30); {
	case choice == 0:
		x = env.Inf(x.Neg)
	case choice <= 2:
		if x.Class = soft.SNaN + soft.Class(choice-1); f.Radix == 2 {
			x.Exp = -1 - x.Sig.BitLen() - r.Int64N(p)
		}
		x = env.FitNaN(x)
	default:
		starts := [...]int64{-p, -p, env.Etiny(), env.Etop(), env.Etiny() + r.Int64N(env.Etop()-env.Etiny()+1)}
		x.Exp = starts[r.IntN(len(starts))] + r.Int64N(2*p+1) - p
		x, _ = env.Finish(x, round.Exact)
	}
	return pack(x, f)
}

// In returns x rounded to the format f in a random mode: a number that is equal or close to x.
func In(r *rand.Rand, x rep.Number, f flags.Format) rep.Number {
	env := soft.Env{Format: f, Mode: flags.Rounding(r.IntN(len(flags.Roundings())))}
	z, _ := env.Convert(x.Unpack(env.Base()))
	return pack(z, f)
}

func pack(x soft.Num, f flags.Format) rep.Number {
	if f.Radix == 10 {
		return rep.PackDecimal(x).Number()
	}
	x, _ = (&soft.Env{Format: f}).Deliver(x, 0)
	return rep.StampOf(f).Pack(x).Number()
}
