// Package digits reads and writes decimal digits eight at a time. In a word of
// text the first character is the lowest byte.
package digits

const (
	eachByte = 0x0101010101010101
	// Zeros turns a word of digits into text, and back, by exclusive or.
	Zeros = '0' * eachByte
)

// Load returns the first eight bytes of s. The compiler makes it one instruction.
func Load[Text string | []byte](s Text) uint64 {
	_ = s[7]
	return uint64(s[0]) | uint64(s[1])<<8 | uint64(s[2])<<16 | uint64(s[3])<<24 |
		uint64(s[4])<<32 | uint64(s[5])<<40 | uint64(s[6])<<48 | uint64(s[7])<<56
}

// NonDigits marks the bytes of w that are above 9, and perhaps some after those.
func NonDigits(w uint64) uint64 { return (w + 0x76*eachByte | w) & (0x80 * eachByte) }

// Gather returns the number whose eight digits are the bytes of w.
func Gather(w uint64) uint64 {
	w = w * (10<<8 + 1) >> 8 & 0x00ff00ff00ff00ff
	w = w * (100<<16 + 1) >> 16 & 0x0000ffff0000ffff
	return w * (10000<<32 + 1) >> 32
}

// fourDigits holds the digits of each number below 10^4. Looking them up takes
// half as long as working them out.
var fourDigits = func() (table [1e4]uint32) {
	for n := range uint32(len(table)) {
		table[n] = n/1000 | n/100%10<<8 | n/10%10<<16 | n%10<<24
	}
	return table
}()

// Scatter is the inverse of [Gather], for n < 10^8.
func Scatter(n uint64) uint64 {
	return uint64(fourDigits[uint32(n)/1e4]) | uint64(fourDigits[uint32(n)%1e4])<<32
}
