package decimal

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math/big"
	"strconv"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/fixedpoint"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/internal/wide"
)

// MarshalText returns [Decimal.String].
func (d Decimal) MarshalText() (text []byte, err error) {
	if text, ok := fixedpoint.TextOf(d.value(), TrimTrailingZeros); ok {
		return text.Append(make([]byte, 0, text.Len())), nil
	}
	return d.appendString(make([]byte, 0, len(textRoom{}))), nil
}

// UnmarshalText reads what [NewFromString] does, and ignores blanks around it.
func (d *Decimal) UnmarshalText(text []byte) (err error) {
	*d, err = parseBytes(bytes.TrimSpace(text))
	return err
}

// MarshalJSON returns [Decimal.String] as a string, or under [MarshalJSONWithoutQuotes] as a number.
func (d Decimal) MarshalJSON() ([]byte, error) {
	if MarshalJSONWithoutQuotes {
		return d.MarshalText()
	}
	if text, ok := fixedpoint.TextOf(d.value(), TrimTrailingZeros); ok {
		quoted := make([]byte, text.Len()+2)
		text.Put(quoted[1 : len(quoted)-1])
		quoted[0], quoted[len(quoted)-1] = '"', '"'
		return quoted, nil
	}
	room := textRoom{'"'}
	return append(d.appendString(room[:1]), '"'), nil
}

// UnmarshalJSON reads a number or a string from its own digits. A null changes nothing.
func (d *Decimal) UnmarshalJSON(decimalBytes []byte) (err error) {
	if string(decimalBytes) != "null" {
		*d, err = parseBytes(unquoted(decimalBytes))
	}
	return err
}

func unquoted[Text string | []byte](text Text) Text {
	if n := len(text) - 1; n > 1 && text[0] == '"' && text[n] == '"' {
		return text[1:n]
	}
	return text
}

// UnmarshalTOML reads a string, an integer or a float for BurntSushi/toml, which
// would otherwise cut a float to six places.
func (d *Decimal) UnmarshalTOML(value any) error {
	if text, ok := value.(string); ok {
		return d.UnmarshalText([]byte(text))
	}
	var x decimalfloat.Decimal
	err := x.UnmarshalTOML(value)
	return d.set(x, err)
}

// set stores what a reader of package decimalfloat gave, if a stranger may send it.
func (d *Decimal) set(x decimalfloat.Decimal, err error) error {
	if err != nil {
		return err
	}
	if err := checkDecoded(x); err != nil {
		return fmt.Errorf("decimal: cannot read %.40v: %w", x, err)
	}
	*d = from(x)
	return nil
}

// MarshalBinary returns the exponent in four bytes, a byte that is 2 or for a negative
// d 3, and the coefficient. The high bytes come first.
func (d Decimal) MarshalBinary() (data []byte, err error) {
	sig := d.num().Sig
	size := int(sig.BitLen()+7) / 8
	data = make([]byte, binaryHeader+size)
	binary.BigEndian.PutUint32(data, uint32(d.Exponent()))
	data[4] = binaryVersion | byte(d.head&rep.Negative)
	if d.ext != nil {
		sig.Big().FillBytes(data[binaryHeader:])
		return data, nil
	}
	for i, n := len(data)-1, d.sig; !n.IsZero(); i, n = i-1, n.Rsh(8) {
		data[i] = byte(n.Lo)
	}
	return data, nil
}

// After its exponent, the binary form is what big.Int's GobEncode writes.
const (
	binaryHeader  = 5
	binaryVersion = 2 // above the bit of the sign
)

// UnmarshalBinary reads what [Decimal.MarshalBinary] writes, within the bounds of [NewFromString].
func (d *Decimal) UnmarshalBinary(data []byte) error {
	switch {
	case len(data) < 4:
		return fmt.Errorf("decimal: the binary form has at least 4 bytes, not %d", len(data))
	case len(data) == 4: // a nil big.Int, which is 0
		data = append(data[:4:4], binaryVersion)
	case data[4]&^1 != binaryVersion:
		return fmt.Errorf("decimal: the binary form has the unknown version %d", data[4]>>1)
	case int64(len(data)-binaryHeader) > flags.Limits{}.Bits()/8:
		return fmt.Errorf("decimal: a binary form of %d bytes has too many digits: %w", len(data), strconv.ErrRange)
	}
	x := soft.Num{Exp: int64(int32(binary.BigEndian.Uint32(data))), Neg: data[4]&1 == 1, Radix: nat.Decimal}
	if digits := data[binaryHeader:]; len(digits) > 16 {
		x.Sig = nat.FromBig(new(big.Int).SetBytes(digits))
	} else {
		var room [16]byte
		copy(room[16-len(digits):], digits)
		x.Sig = nat.FromU128(wide.U128{Hi: binary.BigEndian.Uint64(room[:]), Lo: binary.BigEndian.Uint64(room[8:])})
	}
	return d.set(decimalfloat.Decimal(rep.StoreDecimal(&x)), nil)
}

// GobEncode is [Decimal.MarshalBinary].
func (d Decimal) GobEncode() ([]byte, error) { return d.MarshalBinary() }

// GobDecode is [Decimal.UnmarshalBinary].
func (d *Decimal) GobDecode(data []byte) error { return d.UnmarshalBinary(data) }
