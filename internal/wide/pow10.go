package wide

// The longest runs of decimal digits that always fit in 64 and in 128 bits.
const (
	Digits64  = 19
	Digits128 = 38
)

// Pow10 holds 10^0 to 10^38. Nothing may change it.
var Pow10 = func() (pow [Digits128 + 1]U128) {
	pow[0].Lo = 1
	for i := range Digits128 {
		pow[i+1] = pow[i].Mul64(10)
	}
	return pow
}()

// Digits returns the number of decimal digits in x, and 0 for 0.
func (x U128) Digits() int {
	// 1233/4096 is close enough to log10(2) that n is right or one too few.
	n := x.Len() * 1233 >> 12
	_, below := x.SubBorrow(Pow10[n])
	return n + 1 - int(below)
}
