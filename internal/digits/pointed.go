package digits

import (
	"encoding/binary"

	"github.com/numtower/numtower/internal/wide"
)

// Room holds a sign, a point, the 39 digits of two words, and six zeros before them.
type Room [48]byte

// Pointed returns the text of ±n with that many places, unless more than five zeros
// would follow the point before its digits. Then it returns nil.
func (room *Room) Pointed(n wide.U128, places uint64, neg bool) []byte {
	const chunk = 1e16
	length := n.Digits()
	if places > uint64(length)+5 {
		return nil
	}
	at := len(room)
	for ; at > len(room)-length; at -= 16 {
		last := n.Lo % chunk
		if n.Hi == 0 {
			n.Lo /= chunk
		} else {
			var rest wide.U128
			n, rest = n.QuoRem(wide.U128{Lo: chunk})
			last = rest.Lo
		}
		binary.LittleEndian.PutUint64(room[at-16:], Scatter(last/1e8)|Zeros)
		binary.LittleEndian.PutUint64(room[at-8:], Scatter(last%1e8)|Zeros)
	}
	if at > 0 {
		binary.LittleEndian.PutUint64(room[at-8:], Zeros) // for those before the digits
	}
	start := len(room) - max(length, int(places)+1)
	if point := len(room) - int(places) - 1; places > 0 {
		// The whole digits, of which there are mostly few, make room.
		start--
		for i := start; i < point; i++ {
			room[i] = room[i+1]
		}
		room[point] = '.'
	}
	if neg {
		start--
		room[start] = '-'
	}
	return room[start:]
}
