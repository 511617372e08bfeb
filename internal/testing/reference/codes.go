package reference

import (
	"math/big"

	"github.com/numtower/numtower/flags"
)

// A Narrow is an encoding as its own specification tabulates it.
type Narrow struct {
	Format          flags.Format
	Bits, Bias      int
	Greatest        float64
	Infinities, NaN []int // the codes
}

// NarrowFormats returns the formats of 8 bits or fewer: those of ml_dtypes, and
// that of the IEEE P3109 draft with 4 bits of precision.
func NarrowFormats() []Narrow {
	p3109 := flags.Format{Radix: 2, Precision: 4, Emin: -7, Emax: 7, NoNegativeZero: true, Reserved: 1}
	return []Narrow{
		{flags.Float8E5M2(), 8, 15, 57344, []int{0x7c, 0xfc}, []int{0x7d, 0x7e, 0x7f, 0xfd, 0xfe, 0xff}},
		{flags.Float8E4M3FN(), 8, 7, 448, nil, []int{0x7f, 0xff}},
		{flags.Float8E5M2FNUZ(), 8, 16, 57344, nil, []int{0x80}},
		{flags.Float8E4M3FNUZ(), 8, 8, 240, nil, []int{0x80}},
		{flags.Float6E3M2FN(), 6, 3, 28, nil, nil},
		{flags.Float6E2M3FN(), 6, 1, 7.5, nil, nil},
		{flags.Float4E2M1FN(), 4, 1, 6, nil, nil},
		{p3109, 8, 8, 224, []int{0x7f, 0xff}, []int{0x80}},
	}
}

// Value returns the value of a code.
func (n Narrow) Value(code int) Number {
	places := n.Format.Precision - 1
	sign, fraction := 1<<(n.Bits-1), code&(1<<places-1)
	x := Number{Neg: code&sign != 0, Coef: new(big.Int), Radix: 2}
	for _, inf := range n.Infinities {
		if code == inf {
			x.Kind = Inf
			return x
		}
	}
	for _, nan := range n.NaN {
		if code != nan {
			continue
		}
		x.Kind, x.Neg = QuietNaN, x.Neg && code != sign
		if quiet := 1 << (places - 1); len(n.NaN) > 2 {
			if x.Coef, x.Exp = big.NewInt(int64(fraction&^quiet)), -int64(places); fraction&quiet == 0 {
				x.Kind = SignalingNaN
			}
		}
		return x
	}
	exponent := code &^ sign >> places
	if exponent > 0 {
		fraction += 1 << places
	}
	x.Coef, x.Exp = big.NewInt(int64(fraction)), int64(max(exponent, 1)-n.Bias-places)
	return x
}
