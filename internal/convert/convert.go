// Package convert turns numbers of any kind into Go's own types and back, so
// that the public types do it alike.
package convert

import (
	"math"
	"math/big"
	"strconv"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fastpath"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/round"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
)

// Unbounded returns an Env that rounds to nearest at the given precision, over
// the widest range that a format can have.
func Unbounded(radix int, precision int64) *soft.Env {
	const most = 999_999_999
	return &soft.Env{Format: flags.Format{Radix: radix, Precision: int(min(precision, most)), Emin: -most, Emax: most}}
}

var binary64, decimal128 = soft.Env{Format: flags.Binary64()}, soft.Env{Format: flags.Decimal128()}

// Truncate returns the integer part of x with the exponent 0. It raises Inexact
// if x has a fraction, Undefined if x is not finite, or a default limit.
func Truncate(x soft.Num) (soft.Num, flags.Conditions) {
	env := &binary64
	if x.Radix == nat.Decimal {
		env = &decimal128
	}
	if x.Class != soft.Finite {
		return env.Invalid()
	}
	return env.Rescale(x, 0, flags.ToZero)
}

// Split returns the whole part of sig×radix^exp and what that leaves out. It declines an
// exponent that is too far from zero for two words.
func Split(sig wide.U128, exp int64, radix nat.Radix) (whole wide.U128, loss round.Loss, ok bool) {
	switch {
	case exp == 0:
		return sig, round.Exact, true
	case radix == nat.Decimal && sig.Hi == 0 && 0 < exp && exp <= wide.Digits64:
		return wide.Mul64(sig.Lo, wide.Pow10[exp].Lo), round.Exact, true
	case radix == nat.Decimal && sig.Hi == 0 && -wide.Digits64 < exp && exp < 0:
		unit := wide.Pow10[-exp].Lo
		return wide.U128{Lo: sig.Lo / unit}, round.OfTwice(2*(sig.Lo%unit), unit), true
	case radix == nat.Decimal:
		return whole, loss, false
	case exp > 0:
		return sig.Lsh(uint(exp & 63)), round.Exact, sig.Hi == 0 && exp < 64
	case exp < -128:
		return whole, round.Of(sig.IsZero(), -1), true
	}
	fraction := sig.Lsh(uint(128 + exp))
	return sig.Rsh(uint(-exp - 1)).Rsh(1), round.Of(fraction.IsZero(), fraction.Cmp(wide.U128{Hi: 1 << 63})), true
}

// IsInteger reports whether x is finite and has no fraction.
func IsInteger(x soft.Num) bool {
	if x.Class != soft.Finite || x.Exp >= 0 {
		return x.Class == soft.Finite
	}
	if sig, ok := x.Sig.U128(); ok && x.Radix == nat.Binary && !fastpath.Off {
		return sig.IsZero() || int64(sig.TrailingZeros()) >= -x.Exp
	}
	_, loss := x.Radix.Split(x.Sig, -x.Exp)
	return loss.Conditions() == 0
}

// Uint64 returns x and true if it is a whole number that fits, and else 0 and false.
func Uint64(x soft.Num) (uint64, bool) {
	if x.IsZero() {
		return 0, true
	}
	if x.Neg || x.Exp > 64 {
		return 0, false
	}
	if sig, ok := x.Sig.U128(); ok && x.Class == soft.Finite && !fastpath.Off {
		if whole, loss, ok := Split(sig, x.Exp, x.Radix); ok && whole.Hi == 0 && loss == round.Exact {
			return whole.Lo, true
		} else if ok {
			return 0, false
		}
	}
	whole, c := Truncate(x)
	if n, ok := whole.Sig.Uint64(); ok && c == 0 {
		return n, true
	}
	return 0, false
}

// Int64 is like [Uint64].
func Int64(x soft.Num) (int64, bool) {
	n, ok := Uint64(x.Signed(false))
	switch {
	case x.Neg && n <= 1<<63:
		return int64(-n), ok
	case n <= math.MaxInt64:
		return int64(n), ok
	}
	return 0, false
}

// BigInt is [Truncate] into a new big.Int, which is nil beside any condition but Inexact.
func BigInt(x soft.Num) (*big.Int, flags.Conditions) {
	x, c := Truncate(x)
	if x.Class != soft.Finite {
		return nil, c
	}
	return x.BigInt(), c
}

// Float64 returns the float64 nearest to x, and whether that is its exact value.
func Float64(x soft.Num) (float64, bool) {
	x, c := binary64.Convert(x)
	return rep.Stamp{}.Pack(x).Float64(), c&^flags.Undefined == 0
}

var binary32 = soft.Env{Format: flags.Binary32()}

// Float32 is like [Float64]. Going by way of a float64 would round twice.
func Float32(x soft.Num) (float32, bool) {
	x, c := binary32.Convert(x)
	return float32(rep.Stamp{}.Pack(x).Float64()), c&^flags.Undefined == 0
}

// BigFloat rounds x to a new big.Float of that many bits, ties to even. It is
// nil beside Undefined (a NaN, or no bits) or a limit.
func BigFloat(x soft.Num, precision uint) (*big.Float, flags.Conditions) {
	switch {
	case x.IsNaN() || precision == 0:
		return nil, flags.Undefined
	case uint64(precision) > uint64(flags.Limits{}.Bits()):
		return nil, flags.SizeLimit
	}
	env := Unbounded(2, int64(precision))
	env.Emin, env.Emax, env.NoSubnormals = big.MinExp, big.MaxExp-1, true
	x, c := env.Convert(x)
	z := new(big.Float).SetPrec(precision)
	switch {
	case x.IsNaN():
		return nil, c
	case x.Class == soft.Inf:
		z.SetInf(false)
	case !x.IsZero():
		// In two steps, as only the exponent of the first bit is sure to fit 32 bits.
		z.SetMantExp(z.SetInt(x.Sig.Big()), -int(x.Len()))
		z.SetMantExp(z, int(x.Magnitude()+1))
	}
	if x.Neg {
		z.Neg(z)
	}
	return z, c
}

// FromBigFloat returns the exact value of f. A nil f is a signalling NaN, so
// that converting it is undefined.
func FromBigFloat(f *big.Float) soft.Num {
	switch {
	case f == nil:
		return soft.Num{Class: soft.SNaN, Radix: nat.Binary}
	case f.IsInf():
		return soft.Num{Neg: f.Signbit(), Class: soft.Inf, Radix: nat.Binary}
	}
	mantissa, bits := new(big.Float), int(f.MinPrec())
	exp := f.MantExp(mantissa)
	sig, _ := mantissa.SetMantExp(mantissa, bits).Int(nil)
	return soft.Num{Sig: nat.FromBig(sig), Exp: int64(exp) - int64(bits), Neg: f.Signbit(), Radix: nat.Binary}
}

// FromBigInt returns n, whose words it may share. A nil n is as for [FromBigFloat].
func FromBigInt(n *big.Int, radix nat.Radix) soft.Num {
	if n == nil {
		return soft.Num{Class: soft.SNaN, Radix: radix}
	}
	return soft.BigInt(n, radix)
}

// ShortestText returns the numeral with the fewest digits that reads back as f,
// a float of 32 or 64 bits. A whole number of up to 34 digits has the scale 0.
func ShortestText(f float64, bitSize int) string {
	if size := math.Abs(f); 1 <= size && size < 1e34 {
		return strconv.FormatFloat(f, 'f', -1, bitSize)
	}
	return strconv.FormatFloat(f, 'e', -1, bitSize)
}
