// Package invoices holds the invoices that each adapter to a rule engine must price
// as Python's decimal does.
//
// The discount is 10% from a gross amount of 1000, and 5% from 250. The lines of each
// VAT rate are added, discounted and rounded half to even; the VAT on that is rounded
// half up. The total is due in instalments of 3:2:2.
package invoices

import (
	_ "embed"
	"encoding/json"
)

//go:generate sh -c "python3 invoices.py > invoices.json"
//go:embed invoices.json
var data []byte

// A Line has its amounts in a decimal type D.
type Line[D any] struct {
	Price, Rate D
	Qty         int
}

// An Invoice is its lines, and what they come to.
type Invoice[L any] struct {
	Lines       []L
	Net, VAT    string
	Instalments []string
}

// All returns the invoices, with lines of a type L that has the fields of a [Line].
func All[L any]() (all []Invoice[L], err error) {
	err = json.Unmarshal(data, &all)
	return all, err
}
