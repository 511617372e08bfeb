package encoders

import (
	"bytes"
	"encoding"
	"encoding/gob"
	"encoding/json"
	"encoding/xml"
	"reflect"
	"strings"
	"testing"

	burntsushi "github.com/BurntSushi/toml"
	"github.com/fxamacker/cbor/v2"
	"github.com/go-viper/mapstructure/v2"
	"github.com/gocarina/gocsv"
	pelletier "github.com/pelletier/go-toml/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/vmihailenco/msgpack/v5"
	bson1 "go.mongodb.org/mongo-driver/bson"
	"go.mongodb.org/mongo-driver/v2/bson"
	"go.yaml.in/yaml/v3"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimal"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/rational"
)

const (
	integers = "0 -5 9223372036854775808 -1234567890123456789012345678901234567890123"
	everyday = "0 -5 19.9 -0.0000001 0.1234567890123456789012345678901234" // BSON refuses longer ones, as with shopspring
	decimals = everyday + " 0.1234567890123456789012345678901234567890123 19.90 5 -0.00 1E+6144 1E-7000 -Infinity NaN sNaN12 NaN1234567890123456789012345678901234"
	floats   = "0.1 -0.0 5.0e-324 Infinity NaN1 binary32:0.1 binary128:0.1 float(2,4,-6,7):0.75"
	ratios   = "1/3 -1/8 1/340282366920938463463374607431768211457"
	numbers  = integers + " " + ratios + " 19.90 5E+0 NaN binary64:5.0 binary32:0.1"
)

// stored has every type that can be stored, with the text of some values.
var stored = map[reflect.Type]string{
	reflect.TypeFor[integer.Int]():             integers,
	reflect.TypeFor[integer.JSONNumber]():      integers,
	reflect.TypeFor[rational.Rat]():            integers + " " + ratios,
	reflect.TypeFor[rational.JSONNumber]():     integers + " " + ratios,
	reflect.TypeFor[binaryfloat.Float]():       floats,
	reflect.TypeFor[binaryfloat.JSONNumber]():  floats,
	reflect.TypeFor[decimalfloat.Decimal]():    decimals,
	reflect.TypeFor[decimalfloat.JSONNumber](): decimals,
	reflect.TypeFor[number.Number]():           numbers,
	reflect.TypeFor[number.JSONNumber]():       numbers,
	reflect.TypeFor[decimal.Decimal]():         everyday,
	reflect.TypeFor[decimal.NullDecimal]():     everyday,
}

type encoder struct {
	name      string
	marshal   func(any) ([]byte, error)
	unmarshal func([]byte, any) error
	omitEmpty reflect.StructTag
}

var encoders = []encoder{
	{"json", json.Marshal, json.Unmarshal, `json:",omitempty,omitzero"`},
	{"xml", marshalXML, xml.Unmarshal, `xml:",omitempty,attr"`},
	{"gob", marshalGob, func(data []byte, v any) error { return gob.NewDecoder(bytes.NewReader(data)).Decode(v) }, ""},
	{"bson", bson.Marshal, bson.Unmarshal, `bson:",omitempty"`},
	{"bson 1", bson1.Marshal, bson1.Unmarshal, `bson:",omitempty"`},
	{"bson 1 to 2", bson1.Marshal, bson.Unmarshal, ""},
	{"yaml", yaml.Marshal, yaml.Unmarshal, `yaml:",omitempty"`},
	{"BurntSushi toml", burntsushi.Marshal, burntsushi.Unmarshal, `toml:",omitempty"`},
	{"pelletier toml", pelletier.Marshal, pelletier.Unmarshal, `toml:",omitempty"`},
	{"cbor", cbor.Marshal, cbor.Unmarshal, `cbor:",omitempty"`},
	{"msgpack", msgpack.Marshal, msgpack.Unmarshal, `msgpack:",omitempty"`},
}

func marshalXML(v any) ([]byte, error) {
	var buf bytes.Buffer
	err := xml.NewEncoder(&buf).EncodeElement(v, xml.StartElement{Name: xml.Name{Local: "r"}})
	return buf.Bytes(), err
}

func marshalGob(v any) ([]byte, error) {
	var buf bytes.Buffer
	err := gob.NewEncoder(&buf).Encode(v)
	return buf.Bytes(), err
}

// record returns the type struct{ A field }.
func record(field reflect.Type, tag reflect.StructTag) reflect.Type {
	return reflect.StructOf([]reflect.StructField{{Name: "A", Type: field, Tag: tag}})
}

func parse(t *testing.T, typ reflect.Type, text string) reflect.Value {
	x := reflect.New(typ)
	require.NoError(t, x.Interface().(encoding.TextUnmarshaler).UnmarshalText([]byte(text)), typ)
	return x.Elem()
}

func textOf(t *testing.T, x reflect.Value) string {
	text, err := x.Interface().(encoding.TextMarshaler).MarshalText()
	require.NoError(t, err)
	return string(text)
}

// roundTrip returns what becomes of a field.
func (e encoder) roundTrip(t *testing.T, field reflect.Value, tag reflect.StructTag) reflect.Value {
	in, out := reflect.New(record(field.Type(), tag)).Elem(), reflect.New(record(field.Type(), tag))
	in.Field(0).Set(field)
	data, err := e.marshal(in.Interface())
	require.NoError(t, err, field.Type())
	require.NoError(t, e.unmarshal(data, out.Interface()), "%v from %q", field.Type(), data)
	return out.Elem().Field(0)
}

func TestNothingIsLost(t *testing.T) {
	for _, e := range encoders {
		t.Run(e.name, func(t *testing.T) {
			for typ, texts := range stored {
				for text := range strings.FieldsSeq(texts) {
					x := parse(t, typ, text)
					want := textOf(t, x)
					assert.Equal(t, want, textOf(t, e.roundTrip(t, x, "")), typ)
					assert.Equal(t, want, textOf(t, e.roundTrip(t, x.Addr(), "")), "pointer to %v", typ)
					list := reflect.Append(reflect.Zero(reflect.SliceOf(typ)), x)
					assert.Equal(t, want, textOf(t, e.roundTrip(t, list, "").Index(0)), "slice of %v", typ)
				}
			}
		})
	}
}

func TestOmitEmptyKeepsAValue(t *testing.T) {
	for _, e := range encoders {
		t.Run(e.name, func(t *testing.T) {
			for typ := range stored {
				x := parse(t, typ, "-5")
				if e.name != "BurntSushi toml" { // it offers no hook, as the manual warns
					assert.Equal(t, textOf(t, x), textOf(t, e.roundTrip(t, x, e.omitEmpty)), typ)
				}
				assert.Equal(t, textOf(t, x), textOf(t, e.roundTrip(t, x.Addr(), e.omitEmpty)), "pointer to %v", typ)
			}
		})
	}
}

// People write documents too, with bare numbers and with indentation.
func TestWrittenByHand(t *testing.T) {
	for name, c := range map[string]struct {
		document  string
		unmarshal func([]byte, any) error
	}{
		"json": {`{"A": N}`, json.Unmarshal}, "xml": {"<r>\n <A>\n  N\n </A>\n</r>", xml.Unmarshal}, "yaml": {"a: N", yaml.Unmarshal},
		"BurntSushi toml": {"A = N", burntsushi.Unmarshal}, "pelletier toml": {"A = N", pelletier.Unmarshal},
	} {
		for typ, texts := range stored {
			text := "0.0000001234567"
			if texts == integers {
				text = "15"
			}
			out := reflect.New(record(typ, ""))
			require.NoError(t, c.unmarshal([]byte(strings.Replace(c.document, "N", text, 1)), out.Interface()), "%s into %v", name, typ)
			assert.Equal(t, textOf(t, parse(t, typ, text)), textOf(t, out.Elem().Field(0)), "%s into %v", name, typ)
		}
	}
}

func TestCSVAndConfiguration(t *testing.T) {
	for typ, texts := range stored {
		for text := range strings.FieldsSeq(texts) {
			x, row := parse(t, typ, text), reflect.New(record(typ, ""))
			decoder, err := mapstructure.NewDecoder(&mapstructure.DecoderConfig{Result: row.Interface(), DecodeHook: mapstructure.TextUnmarshallerHookFunc()})
			require.NoError(t, err)
			require.NoError(t, decoder.Decode(map[string]any{"A": text}))

			rows := reflect.Append(reflect.Zero(reflect.SliceOf(row.Type())), row)
			data, err := gocsv.MarshalBytes(rows.Interface())
			require.NoError(t, err)
			back := reflect.New(rows.Type())
			require.NoError(t, gocsv.UnmarshalBytes(data, back.Interface()))
			assert.Equal(t, textOf(t, x), textOf(t, back.Elem().Index(0).Elem().Field(0)), typ)
		}
	}
}

// An encoder looks for a method by its name, and walks the fields if there is none.
func TestEveryTypeHasEveryHook(t *testing.T) {
	model := reflect.TypeFor[*decimalfloat.Decimal]()
	for i := range model.NumMethod() {
		name := model.Method(i).Name
		if strings.Contains(strings.ToLower(name), "marshal") || strings.HasPrefix(name, "Gob") || name == "Scan" || name == "Value" || name == "IsZero" {
			for typ := range stored {
				_, ok := reflect.PointerTo(typ).MethodByName(name)
				assert.True(t, ok || typ.Field(0).IsExported(), "%v lacks %s", typ, name)
			}
		}
	}
}
