package decimalfloat

import (
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/wide"
)

// declet packs a number below 1000 into ten bits. The last bit of each digit has
// a fixed place. An 8 or 9 needs no more, which frees room to say where it is.
func declet(n uint64) uint64 {
	x, y, z := n/100, n/10%10, n%10
	a, b, c := x>>1, y>>1, z>>1
	fields := [8][3]uint64{
		0b000: {a, b, c},
		0b001: {a, b, 0b100},
		0b010: {a, c, 0b101},
		0b100: {c, b, 0b110},
		0b110: {c, 0b00, 0b111},
		0b101: {b, 0b01, 0b111},
		0b011: {a, 0b10, 0b111},
		0b111: {0, 0b11, 0b111},
	}[x>>3<<2|y>>3<<1|z>>3]
	return fields[0]<<8 | x&1<<7 | fields[1]<<5 | y&1<<4 | fields[2]<<1 | z&1
}

// decletValues undoes declet. The 24 patterns left over differ from those of
// three large digits only in their first two bits.
var decletValues = func() (values [1024]uint16) {
	for n := range uint16(1000) {
		values[declet(uint64(n))] = n
	}
	for pattern := 1; pattern < len(values); pattern++ {
		if values[pattern] == 0 {
			values[pattern] = values[pattern&0xff]
		}
	}
	return values
}()

// toDeclets packs the last digits of x into width bits, and puts the one digit
// that remains in front of them.
func toDeclets(x nat.Nat, width uint) (packed wide.U128) {
	for at := uint(0); at <= width; at += 10 {
		var three nat.Nat
		x, three = x.QuoRem(nat.New(1000))
		n, _ := three.Uint64()
		packed = packed.Add(wide.U128{Lo: declet(n)}.Lsh(at)) // a lone digit is its own declet
	}
	return packed
}

// fromDeclets undoes toDeclets.
func fromDeclets(packed wide.U128, width uint) (x wide.U128) {
	for at := int(width); at >= 0; at -= 10 {
		x = x.Mul64(1000).Add64(uint64(decletValues[packed.Rsh(uint(at)).Lo%1024]))
	}
	return x
}
