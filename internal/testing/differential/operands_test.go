package differential

import (
	"encoding/binary"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"reflect"
	"regexp"
	"strconv"
	"strings"

	theirs "github.com/shopspring/decimal"
)

// A source makes operands, in shopspring's types. It spends a fuzzer's bytes first.
type source struct {
	script []byte
	*rand.Rand
}

func (s *source) intN(n int) int {
	if len(s.script) == 0 {
		return s.IntN(n)
	}
	next := int(s.script[0])
	s.script = s.script[1:]
	return next % n
}

func pick[T any](s *source, among ...T) T { return among[s.intN(len(among))] }

// integer favours ties, carries, and the ends of one and two words.
func (s *source) integer() *big.Int {
	n := big.NewInt(int64(s.intN(3)) - 1)
	if s.intN(8) == 0 {
		n.Add(n, new(big.Int).Lsh(big.NewInt(1), pick[uint](s, 32, 53, 62, 63, 64, 126, 127, 128)))
	} else {
		digits, alphabet := "0", pick(s, "0123456789", "0123456789", "0123456789", "09", "9", "005", "01")
		for range s.intN(pick(s, 3, 8, 8, 21, 41, 70)) {
			digits += string(alphabet[s.intN(len(alphabet))])
		}
		n.SetString(digits, 10)
	}
	if s.intN(3) == 0 {
		n.Neg(n)
	}
	return n
}

func (s *source) exponent() int32 {
	spread := pick(s, 1, 4, 4, 10, 30, 120)
	return int32(s.intN(spread) - spread*3/4)
}

func (s *source) decimal() theirs.Decimal {
	if s.intN(20) == 0 {
		return theirs.Decimal{}
	}
	return theirs.NewFromBigInt(s.integer(), s.exponent())
}

// modest is below 100, for calls whose cost grows with the value.
func (s *source) modest() theirs.Decimal {
	d := s.decimal()
	if s.intN(3) == 0 {
		return d.Mod(theirs.New(30, 0)).Truncate(0).Round(int32(s.intN(2)))
	}
	return d.Shift(min(0, 2-d.Exponent()-int32(d.NumDigits())))
}

func (s *source) float() float64 {
	switch s.intN(6) {
	case 0:
		return math.Float64frombits(s.Uint64())
	case 1:
		return pick(s, 0, math.Copysign(0, -1), math.NaN(), math.Inf(-1), math.MaxFloat64, 5e-324, 1<<53, 1e15, 1e21, 1e23)
	case 2:
		return math.Nextafter(s.decimal().InexactFloat64(), pick(s, 0, math.MaxFloat64))
	}
	return s.decimal().InexactFloat64()
}

func (s *source) text() string {
	d := s.decimal()
	text := pick(s, d.StringFixed(max(-d.Exponent(), 0)), d.ScientificNotationString(), d.String()+"e"+strconv.Itoa(s.intN(200)*101-10100))
	for range pick(s, 0, 0, 0, 1, 2) {
		at := s.intN(len(text) + 1)
		insert := pick(s, ".", "-", "+", "−", "e", "E", "0", "_", ",", "$", `"`, "\x00", "\xff", "", "NaN", "inf", "null", "e9999999999", "0x")
		text = text[:at] + insert + text[min(len(text), at+pick(s, 0, 0, 1, 200)):]
	}
	if len(s.script) > 0 && s.intN(2) == 0 {
		text, s.script = strings.TrimSpace(string(s.script)), nil
	}
	return pick(s, text, text, text, `"`+text+`"`, pick(s, text, "null", ""))
}

func (s *source) damaged(data []byte, _ error) []byte {
	if len(data) > 0 && s.intN(3) == 0 {
		data[s.intN(len(data))] = byte(s.intN(256))
	}
	if s.intN(8) == 0 {
		return data[:s.intN(len(data)+1)]
	}
	return data
}

func (s *source) bson() (typ byte, data []byte) {
	le := binary.LittleEndian
	switch typ = pick[byte](s, 0x01, 0x02, 0x06, 0x08, 0x0a, 0x10, 0x12, 0x13, 0x13); typ {
	case 0x01:
		data = le.AppendUint64(nil, math.Float64bits(s.float()))
	case 0x02:
		text := s.text() + "\x00"
		return typ, append(le.AppendUint32(nil, uint32(len(text))), text...)
	case 0x10:
		data = le.AppendUint32(nil, s.Uint32())
	case 0x12:
		data = le.AppendUint64(nil, s.Uint64())
	case 0x13:
		if _, data, _ = s.decimal().MarshalBSONValue(); s.intN(2) == 0 {
			data = le.AppendUint64(le.AppendUint64(nil, s.Uint64()), s.Uint64())
		}
	}
	return typ, s.damaged(data, nil)
}

// column is what a driver delivers.
func (s *source) column() any {
	n, f, text := s.integer(), s.float(), s.text()
	i := n.Int64()
	return pick[any](s, text, []byte(text), text, []byte(text), f, float32(f), nil, true, n, *n, (*big.Int)(nil), s.decimal(),
		i, int(i), int32(i), int16(i), int8(i), uint64(i), uint(i), uint32(i), uint16(i), uint8(i))
}

// operand returns a value of the type t.
func (s *source) operand(t reflect.Type) any {
	switch reflect.Zero(t).Interface().(type) {
	case theirs.Decimal:
		return s.decimal()
	case theirs.NullDecimal:
		return theirs.NullDecimal{Decimal: s.decimal(), Valid: s.intN(4) > 0}
	case int32:
		return -s.exponent()
	case uint32:
		return uint32(s.intN(45))
	case uint8:
		return pick[uint8](s, 5, 10, 25, 50, 100, 5, 20, 0)
	case int64:
		return s.integer().Int64()
	case uint64:
		return s.integer().Uint64()
	case float64:
		return s.float()
	case float32:
		return float32(s.float())
	case string:
		return s.text()
	case []byte:
		return []byte(s.text())
	case *big.Int:
		return s.integer()
	case *big.Rat:
		return new(big.Rat).SetFrac(s.integer(), big.NewInt(s.integer().Int64()|1))
	case *big.Float:
		f := new(big.Float).SetPrec(pick[uint](s, 24, 53, 200)).SetRat(s.decimal().Rat())
		return pick(s, f, f, f, new(big.Float).SetMantExp(f, s.intN(256)*8-1024), pick(s, nil, new(big.Float).SetInf(true)))
	case *regexp.Regexp:
		return currency
	case nil:
		return s.column()
	}
	panic(fmt.Sprint("no operand of type ", t))
}

var currency = regexp.MustCompile(`[$,_"]`)

// verb returns a directive of package fmt.
func (s *source) verb() string {
	text := "%"
	for range s.intN(3) {
		text += pick(s, "+", "-", " ", "0", "#")
	}
	return text + pick(s, "", "", "3", "12", "60") + pick(s, "", "", ".", ".2", ".30") + pick(s, "f", "f", "f", "F", "v", "v", "s", "q", "x", "X", "d", "e", "g")
}
