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

// MarshalBinary returns the exponent in four bytes, high byte first, and then the
// coefficient as big.Int's GobEncode writes it.
func (d Decimal) MarshalBinary() (data []byte, err error) {
	coefficient, err := d.Coefficient().GobEncode()
	data = binary.BigEndian.AppendUint32(make([]byte, 0, 4+len(coefficient)), uint32(d.Exponent()))
	return append(data, coefficient...), err
}

// UnmarshalBinary reads what [Decimal.MarshalBinary] writes, within the bounds of [NewFromString].
func (d *Decimal) UnmarshalBinary(data []byte) error {
	switch {
	case len(data) < 4:
		return fmt.Errorf("decimal: the binary form has at least 4 bytes, not %d", len(data))
	case int64(len(data)-5) > flags.Limits{}.Bits()/8:
		return fmt.Errorf("decimal: a binary form of %d bytes has too many digits: %w", len(data), strconv.ErrRange)
	}
	var coefficient big.Int
	if err := coefficient.GobDecode(data[4:]); err != nil {
		return fmt.Errorf("decimal: cannot read the binary form: %w", err)
	}
	return d.set(decimalfloat.NewBig(&coefficient, int32(binary.BigEndian.Uint32(data))), nil)
}

// GobEncode is [Decimal.MarshalBinary].
func (d Decimal) GobEncode() ([]byte, error) { return d.MarshalBinary() }

// GobDecode is [Decimal.UnmarshalBinary].
func (d *Decimal) GobDecode(data []byte) error { return d.UnmarshalBinary(data) }
