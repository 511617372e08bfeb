package stored_test

import (
	"bytes"
	"database/sql"
	"database/sql/driver"
	"encoding/gob"
	"encoding/xml"
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/rational"
)

// The release stored a JSONNumber in MessagePack as text, which now arrives here.
func TestJSONNumberReadsTextAsBinary(t *testing.T) {
	var x decimalfloat.JSONNumber
	require.NoError(t, x.UnmarshalBinary([]byte("19.90")))
	require.Equal(t, "19.90", x.String())
}

// One struct often serves JSON, a cache and a database.
func TestJSONNumberHasTheOtherForms(t *testing.T) {
	otherForms[integer.JSONNumber](t, "15", "15.00")
	otherForms[binaryfloat.JSONNumber](t, "1.5", "1.50")
	otherForms[decimalfloat.JSONNumber](t, "1.500", "1.50")
	otherForms[rational.JSONNumber](t, "15", "15.00")
	otherForms[number.JSONNumber](t, "1.500", "1.50")
}

func otherForms[T interface {
	driver.Valuer
	fmt.Formatter
}, P interface {
	*T
	sql.Scanner
}](t *testing.T, text, cents string) {
	type record struct{ X T }
	var scanned, fromGob, fromXML record
	require.NoError(t, P(&scanned.X).Scan(text))
	var buf bytes.Buffer
	require.NoError(t, gob.NewEncoder(&buf).Encode(scanned))
	require.NoError(t, gob.NewDecoder(&buf).Decode(&fromGob))
	require.NoError(t, xml.NewEncoder(&buf).EncodeElement(fromGob, xml.StartElement{Name: xml.Name{Local: "r"}}))
	require.Equal(t, "<r><X>"+text+"</X></r>", buf.String())
	require.NoError(t, xml.NewDecoder(&buf).Decode(&fromXML))
	require.Equal(t, text, fmt.Sprint(must(fromXML.X.Value())))
	require.Equal(t, cents, fmt.Sprintf("%.2f", fromXML.X))
}
