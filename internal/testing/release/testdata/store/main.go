// Command store is built by .ci/release against a release and against the checkout.
// With the argument "write" it prints values in every stored form. Without, it reads
// those lines, and fails unless each opens as the same value and is stored alike again.
package main

import (
	"bufio"
	"bytes"
	"database/sql"
	"database/sql/driver"
	"encoding"
	"encoding/gob"
	"encoding/json"
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/number"
)

type stored interface {
	encoding.TextMarshaler
	encoding.TextUnmarshaler
	encoding.BinaryMarshaler
	encoding.BinaryUnmarshaler
	driver.Valuer
	sql.Scanner
}

var types = map[string]func() stored{
	"Int":     func() stored { return new(integer.Int) },
	"Float":   func() stored { return new(binaryfloat.Float) },
	"Decimal": func() stored { return new(decimalfloat.Decimal) },
	"Number":  func() stored { return new(number.Number) },
}

var forms = []struct {
	name  string
	write func(stored) ([]byte, error)
	read  func(stored, []byte) error
}{
	{"text", stored.MarshalText, stored.UnmarshalText},
	{"binary", stored.MarshalBinary, stored.UnmarshalBinary},
	{"json", func(x stored) ([]byte, error) { return json.Marshal(x) }, func(x stored, b []byte) error { return json.Unmarshal(b, x) }},
	{"sql", func(x stored) ([]byte, error) {
		v, err := x.Value()
		return fmt.Append(nil, v), err
	}, func(x stored, b []byte) error { return x.Scan(string(b)) }},
	{"gob", func(x stored) ([]byte, error) {
		var b bytes.Buffer
		err := gob.NewEncoder(&b).Encode(x)
		return b.Bytes(), err
	}, func(x stored, b []byte) error { return gob.NewDecoder(bytes.NewReader(b)).Decode(x) }},
}

func must[T any](x T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return x
}

// opened returns the exact value that data holds, as the binary form of it.
func opened(kind string, form int, data []byte) []byte {
	x := types[kind]()
	if err := forms[form].read(x, data); err != nil {
		log.Fatalf("%s, %s %q: %v", kind, forms[form].name, data, err)
	}
	return must(x.MarshalBinary())
}

func write(kind string, x stored) {
	for i, form := range forms {
		data := must(form.write(x))
		if form.name == "sql" && kind == "Float" && form.read(types[kind](), data) != nil {
			continue // SQL keeps no format, and a Float reads it as a binary64
		}
		fmt.Printf("%s %d %x %x %x\n", kind, i, must(x.MarshalBinary()), data, opened(kind, i, data))
	}
}

func writeAll() {
	long := strings.Repeat("1234567890", 30)
	for _, s := range strings.Fields("0 -1 9223372036854775807 9223372036854775808 -9223372036854775809 340282366920938463463374607431768211455 -340282366920938463463374607431768211456 " + long) {
		x := integer.MustParse(s)
		n := number.FromInt(x)
		write("Int", &x)
		write("Number", &n)
	}
	numerals := strings.Fields("0 -0 0.00 5 19.90 -0.1 1E+3 448 57344 1E-7 4.9E-324 1E+400 0." + long + " Inf -Inf NaN NaN1 -sNaN1")
	for _, s := range numerals {
		x := decimalfloat.MustParse(s)
		n := number.FromDecimal(x)
		write("Decimal", &x)
		write("Number", &n)
	}
	ieee := func(precision, emax int) flags.Format {
		return flags.Format{Radix: 2, Precision: precision, Emin: 1 - emax, Emax: emax}
	}
	// The second line has formats that have since got names.
	for _, f := range []flags.Format{
		flags.Binary16(), flags.BFloat16(), flags.Binary32(), flags.Binary64(), flags.Binary128(), flags.Binary256(),
		ieee(3, 15), ieee(11, 127), ieee(64, 16383), ieee(1000, 1<<20-1), {Radix: 2, Precision: 4, Emin: -6, Emax: 8, NoSubnormals: true},
	} {
		for _, s := range numerals {
			if x, _, err := must(binaryfloat.NewDomain(f, flags.ToNearest)).Parse(s); err == nil {
				n := number.FromFloat(x)
				write("Float", &x)
				write("Number", &n)
			}
		}
	}
}

func main() {
	if len(os.Args) > 1 {
		writeAll()
		return
	}
	count := 0
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); count++ {
		var kind string
		var form int
		var value, data, want []byte
		must(fmt.Sscanf(lines.Text(), "%s %d %x %x %x", &kind, &form, &value, &data, &want))
		if got := opened(kind, form, data); !bytes.Equal(got, want) {
			log.Fatalf("%s, %s %q opens as %x, not %x", kind, forms[form].name, data, got, want)
		}
		x := types[kind]()
		must(0, x.UnmarshalBinary(value))
		// A gob stream numbers its types in the order that its program met them.
		if again := must(forms[form].write(x)); forms[form].name != "gob" && !bytes.Equal(again, data) {
			log.Fatalf("%s, %s %q is now stored as %q", kind, forms[form].name, data, again)
		}
	}
	if count == 0 {
		log.Fatal("nothing was stored")
	}
	fmt.Println(count, "stored values open whole")
}
