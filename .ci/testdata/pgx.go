// A user of adapters/pgx, which .ci/install builds outside the checkout.
package main

import (
	"fmt"

	"github.com/jackc/pgx/v5/pgtype"

	numpgx "github.com/numtower/numtower/adapters/pgx"
	"github.com/numtower/numtower/decimal"
)

func main() {
	types := pgtype.NewMap()
	numpgx.Register(types)
	wire, err := types.Encode(pgtype.NumericOID, pgtype.BinaryFormatCode, decimal.New(123456789012345688, -2), nil)
	var total decimal.Decimal
	if err == nil {
		err = types.Scan(pgtype.NumericOID, pgtype.BinaryFormatCode, wire, &total)
	}
	if err != nil {
		panic(err)
	}
	fmt.Println(total)
}
