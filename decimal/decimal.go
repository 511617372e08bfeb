package decimal

import (
	"math"
	"math/big"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
)

// A Decimal is coefficient×10^exponent. It is immutable and safe to share, and its
// zero value is 0. Compare values with [Decimal.Equal]: == and reflect.DeepEqual
// tell 1.0 from 1.00, and a 0 that was read or computed from the zero value.
type Decimal struct {
	// These are the fields of a finite rep.Value, less the one that forbids ==.
	// A zero is never negative, and has the bit given unless it is the zero value.
	sig  wide.U128
	head rep.Head
	ext  *rep.Ext
}

// given sets a 0 apart from a field that nobody has set, which GORM's Updates and
// the omitempty of some encoders skip. No decimal's Head uses this bit.
const given rep.Head = 1 << 31

// Zero is the zero value.
var Zero = Decimal{}

func (d Decimal) value() rep.Value { return rep.Value{Sig: d.sig, Head: d.head &^ given, Ext: d.ext} }

// fromValue returns the finite v.
func fromValue(v rep.Value) Decimal {
	if v.Sig.Lo|v.Sig.Hi|uint64(v.Head&rep.Wide) == 0 {
		v.Head = v.Head&^rep.Negative | given
	}
	return Decimal{v.Sig, v.Head, v.Ext}
}

// DecimalFloat returns d, with its exponent, as the decimal of the other packages.
// It loses nothing and does not allocate.
func (d Decimal) DecimalFloat() decimalfloat.Decimal {
	return decimalfloat.Decimal(d.value().Decimal())
}

// NewFromDecimalFloat is the inverse of [Decimal.DecimalFloat]. -0 becomes 0, and an
// infinity or a NaN is [ErrNotFinite].
func NewFromDecimalFloat(x decimalfloat.Decimal) (Decimal, error) {
	if !x.IsFinite() {
		return Decimal{}, ErrNotFinite
	}
	return from(x), nil
}

// from returns the finite x.
func from(x decimalfloat.Decimal) Decimal { return fromValue(rep.Decimal(x).Value()) }

func (d Decimal) num() soft.Num { return d.value().Decimal().Unpack() }

func fromNum(x soft.Num) Decimal { return fromValue(rep.PackDecimal(x).Value()) }

// newDomain returns a domain with the widest range and limits that there are.
func newDomain(precision int, mode flags.Rounding) decimalfloat.Domain {
	// The format is valid for any precision up to maxDigits.
	d, _ := decimalfloat.NewDomain(flags.Format{Radix: 10, Precision: precision, Emin: -maxMagnitude, Emax: maxMagnitude}, mode)
	return d.WithLimits(flags.Limits{MaxBits: maxBits, MaxWork: math.MaxInt64})
}

const (
	maxMagnitude = 999_999_999
	maxBits      = 1 << 30
	maxDigits    = 323_228_496 // that fit maxBits
)

// exact does the arithmetic.
var exact = newDomain(wide.Digits128, flags.ToNearest).WithExact(true)

// New returns value×10^exp: New(1999, -2) is 19.99.
func New(value int64, exp int32) Decimal { return from(decimalfloat.New(value, exp)) }

// NewFromInt returns value with the exponent 0.
func NewFromInt(value int64) Decimal { return New(value, 0) }

// NewFromInt32 returns value with the exponent 0.
func NewFromInt32(value int32) Decimal { return New(int64(value), 0) }

// NewFromUint64 returns value with the exponent 0.
func NewFromUint64(value uint64) Decimal { return from(decimalfloat.FromUint64(value)) }

// NewFromBigInt is [New] for a coefficient of any length, which it copies.
func NewFromBigInt(value *big.Int, exp int32) Decimal {
	if value == nil {
		panic("decimal: NewFromBigInt of nil")
	}
	return from(decimalfloat.NewBig(value, exp))
}

// Copy returns d's value and exponent. As decimals are immutable, assignment does as well.
func (d Decimal) Copy() Decimal { return fromValue(d.value()) }

// Exponent returns the power of ten of d's last digit: -2 for 19.99.
func (d Decimal) Exponent() int32 { return int32(d.head.Exp()) }

// withExp returns the coefficient of d at an exponent that fits 32 bits.
func (d Decimal) withExp(exp int64) Decimal {
	d.head = rep.AtExp(exp) | d.head&(rep.Negative|rep.Wide)
	return d.Copy()
}

// Coefficient returns the digits of d, with its sign, as a new integer: 1999 for 19.99.
func (d Decimal) Coefficient() *big.Int { return d.DecimalFloat().Coefficient() }

// CoefficientInt64 is [Decimal.Coefficient] for one that fits an int64. Any other wraps around.
func (d Decimal) CoefficientInt64() int64 {
	if d.ext != nil {
		return d.Coefficient().Int64()
	}
	sign := -int64(d.head & rep.Negative)
	return int64(d.sig.Lo) ^ sign - sign
}

// NumDigits returns the number of digits in the coefficient: 4 for 19.99, and 1 for a zero.
func (d Decimal) NumDigits() int { return d.DecimalFloat().Precision() }

// Sign returns -1, 0 or 1 as d is negative, zero or positive.
func (d Decimal) Sign() int {
	if d.IsZero() {
		return 0
	}
	return 1 - 2*int(d.head&rep.Negative)
}

// IsZero reports whether d is 0, at any exponent.
func (d Decimal) IsZero() bool { return d.sig.IsZero() && d.ext == nil }

// IsNegative reports whether d < 0.
func (d Decimal) IsNegative() bool { return d.head&rep.Negative != 0 }

// IsPositive reports whether d > 0.
func (d Decimal) IsPositive() bool { return !d.IsNegative() && !d.IsZero() }

// IsInteger reports whether d has no fraction, as 2.00 has none.
func (d Decimal) IsInteger() bool { return d.DecimalFloat().IsInteger() }

// Abs returns |d|.
func (d Decimal) Abs() Decimal {
	d.head &^= rep.Negative
	return d
}

// Neg returns -d.
func (d Decimal) Neg() Decimal {
	d.head ^= rep.Negative
	return d.Copy()
}

// Normalize returns d without the zeros that end its coefficient, and for any zero
// the zero value. Decimals that are equal then are so for reflect.DeepEqual too.
func (d Decimal) Normalize() Decimal {
	if d.IsZero() {
		return Decimal{}
	}
	room := math.MaxInt32 - d.head.Exp()
	if d.ext != nil {
		return fromNum(d.num().Trim(room))
	}
	sig, zeros := d.sig.Trim(int(min(room, wide.Digits128)))
	return Decimal{sig: sig, head: d.head + rep.AtExp(int64(zeros))}
}
