package wide

import "math/bits"

// QuoRem returns ⌊x/y⌋ and the remainder, for y > 0.
func (x U128) QuoRem(y U128) (q, r U128) {
	if y.Hi == 0 {
		if r.Lo = x.Hi; x.Hi >= y.Lo {
			q.Hi, r.Lo = x.Hi/y.Lo, x.Hi%y.Lo
		}
		q.Lo, r.Lo = bits.Div64(r.Lo, x.Lo, y.Lo)
		return q, r
	}
	// Half of x over the leading word of y gives q or q+1 (Warren, Hacker's Delight, 9-5).
	zeros := uint(bits.LeadingZeros64(y.Hi))
	q.Lo, _ = bits.Div64(x.Hi>>1, x.Hi<<63|x.Lo>>1, y.Lsh(zeros).Hi)
	q.Lo = max(q.Lo>>(63-zeros), 1) - 1
	if r = x.Sub(y.Mul64(q.Lo)); !r.Less(y) {
		return q.Add64(1), r.Sub(y)
	}
	return q, r
}
