// Package pgx lets jackc/pgx read and write PostgreSQL's NUMERIC as decimal.Decimal,
// decimal.NullDecimal and decimalfloat.Decimal, in the binary protocol and without
// going through text. Pointers, arrays and CopyFrom work too, and all places are
// kept, those of 0.00 included.
//
// Import it as numpgx, and register the types on each connection:
//
//	config.AfterConnect = func(_ context.Context, conn *pgx.Conn) error {
//		numpgx.Register(conn.TypeMap())
//		return nil
//	}
package pgx

import (
	"database/sql/driver"
	"errors"
	"fmt"
	"strconv"

	"github.com/jackc/pgx/v5/pgtype"

	"github.com/numtower/numtower/decimal"
	"github.com/numtower/numtower/decimalfloat"
)

// Register makes m use the decimal types for NUMERIC and its arrays. Other Go types
// work as before, but where the program names none, as in Rows.Values, it now gets
// a decimal.Decimal, or a decimalfloat.Decimal for a NaN or an infinity.
func Register(m *pgtype.Map) {
	numeric := &pgtype.Type{Name: "numeric", OID: pgtype.NumericOID, Codec: codec{}}
	m.RegisterType(numeric)
	m.RegisterType(&pgtype.Type{Name: "_numeric", OID: pgtype.NumericArrayOID, Codec: &pgtype.ArrayCodec{ElementType: numeric}})
	registerDefaults[decimal.Decimal](m)
	registerDefaults[decimal.NullDecimal](m)
	registerDefaults[decimalfloat.Decimal](m)
}

// registerDefaults serves the query modes in which the server names no type for an argument.
func registerDefaults[T any](m *pgtype.Map) {
	m.RegisterDefaultPgType(*new(T), "numeric")
	m.RegisterDefaultPgType(new(T), "numeric")
	m.RegisterDefaultPgType([]T{}, "_numeric")
	m.RegisterDefaultPgType([]*T{}, "_numeric")
}

// A codec leaves to pgx's own the Go types that it does not know.
type codec struct{ pgtype.NumericCodec }

func (c codec) PlanEncode(m *pgtype.Map, oid uint32, format int16, value any) pgtype.EncodePlan {
	switch value.(type) {
	case decimal.Decimal, *decimal.Decimal, decimal.NullDecimal, *decimal.NullDecimal, decimalfloat.Decimal, *decimalfloat.Decimal:
		return plan{format}
	}
	return c.NumericCodec.PlanEncode(m, oid, format, value)
}

func (c codec) PlanScan(m *pgtype.Map, oid uint32, format int16, target any) pgtype.ScanPlan {
	switch target.(type) {
	case *decimal.Decimal, *decimal.NullDecimal, *decimalfloat.Decimal:
		return plan{format}
	}
	return c.NumericCodec.PlanScan(m, oid, format, target)
}

func (codec) DecodeValue(_ *pgtype.Map, _ uint32, format int16, src []byte) (any, error) {
	if src == nil {
		return nil, nil
	}
	x, err := plan{format}.read(src)
	switch {
	case err != nil:
		return nil, err
	case !x.IsFinite():
		return x, nil
	}
	return everyday(x)
}

// DecodeDatabaseSQLValue feeds every other sql.Scanner, such as sql.Null.
func (codec) DecodeDatabaseSQLValue(_ *pgtype.Map, _ uint32, format int16, src []byte) (driver.Value, error) {
	if src == nil {
		return nil, nil
	}
	x, err := plan{format}.read(src)
	if err != nil {
		return nil, err
	}
	return x.Value()
}

// A plan writes and reads the decimal types in one of the protocol's two formats.
type plan struct{ format int16 }

func (p plan) Encode(value any, buf []byte) ([]byte, error) {
	x, null, err := argument(value)
	if null || err != nil {
		return nil, err
	}
	if err := checkRange(x); err != nil {
		return nil, err
	}
	if p.format == pgtype.BinaryFormatCode {
		return appendNumeric(buf, x), nil
	}
	text, err := x.Value()
	return fmt.Append(buf, text), err
}

func argument(value any) (x decimalfloat.Decimal, null bool, err error) {
	switch v := value.(type) {
	case decimal.Decimal:
		return v.DecimalFloat(), false, nil
	case decimal.NullDecimal:
		return v.Decimal.DecimalFloat(), !v.Valid, nil
	case decimalfloat.Decimal:
		return v, false, nil
	case *decimal.Decimal:
		return pointedTo(v)
	case *decimal.NullDecimal:
		return pointedTo(v)
	case *decimalfloat.Decimal:
		return pointedTo(v)
	}
	return x, false, fmt.Errorf("adapters/pgx: a %T is not a decimal", value)
}

func pointedTo[T any](p *T) (x decimalfloat.Decimal, null bool, err error) {
	if p == nil {
		return x, true, nil
	}
	return argument(*p)
}

var errNull = errors.New("adapters/pgx: cannot scan NULL; scan into a decimal.NullDecimal, or a pointer to a pointer")

func (p plan) Scan(src []byte, target any) error {
	if null, ok := target.(*decimal.NullDecimal); ok {
		if *null = (decimal.NullDecimal{}); src == nil {
			return nil
		}
		err := p.Scan(src, &null.Decimal)
		null.Valid = err == nil
		return err
	}
	if src == nil {
		return errNull
	}
	x, err := p.read(src)
	if err != nil {
		return err
	}
	switch target := target.(type) {
	case *decimalfloat.Decimal:
		*target = x
	case *decimal.Decimal:
		*target, err = everyday(x)
	default:
		err = pgtype.ErrScanTargetTypeChanged
	}
	return err
}

func (p plan) read(src []byte) (x decimalfloat.Decimal, err error) {
	if p.format == pgtype.BinaryFormatCode {
		return readNumeric(src)
	}
	if x, err = decimalfloat.Parse(string(src)); err == nil {
		err = checkRange(x)
	}
	return x, err
}

// everyday returns x within the bounds of package decimal's own readers.
func everyday(x decimalfloat.Decimal) (decimal.Decimal, error) {
	if x.Scale() > int64(decimal.MaxDecodeExponent) {
		return decimal.Decimal{}, fmt.Errorf("adapters/pgx: %d places are past decimal.MaxDecodeExponent: %w", x.Scale(), strconv.ErrRange)
	}
	return decimal.NewFromDecimalFloat(x)
}
