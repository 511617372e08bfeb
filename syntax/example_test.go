package syntax_test

import (
	"errors"
	"fmt"

	"github.com/numtower/numtower/syntax"
)

func ExampleScan() {
	for _, text := range []string{"1.5e3, X", "1.e", "1.0e+", "0x"} {
		_, n := syntax.Scan(text, syntax.Options{ISO: true})
		fmt.Printf("%q then %q\n", text[:n], text[n:])
	}
	// Output:
	// "1.5e3" then ", X"
	// "1" then ".e"
	// "1.0" then "e+"
	// "0" then "x"
}

func ExampleParseExpr() {
	e, _ := syntax.ParseExpr("1 + 2 * X", syntax.Options{})
	fmt.Println(e.Name, e.Args[0].Name, e.Args[1].Name)

	_, err := syntax.ParseExpr("€19.99 * 3", syntax.Options{})
	fmt.Println(errors.Is(err, syntax.CurrencySign), err)
	// Output:
	// + 1 *
	// true column 1: '€' is a currency sign; write the amount without it
}

func ExampleAppendScientific() {
	digits := []byte("110")
	fmt.Printf("%s\n", syntax.AppendScientific(nil, false, digits, -2))
	fmt.Printf("%s\n", syntax.AppendFloat(nil, false, digits, -2))
	// Output:
	// 1.10
	// 1.1
}
