package stored

import (
	"database/sql/driver"
	"errors"
	"fmt"
	"math"
	"strconv"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/convert"
	"github.com/numtower/numtower/internal/rep"
	"github.com/numtower/numtower/internal/soft"
	"github.com/numtower/numtower/syntax"
)

// Past these exponents, which are those of PostgreSQL's NUMERIC, a numeral is
// not written out in full.
const (
	leastPositional    = -16_383
	greatestPositional = 131_071
)

// Value returns the exact value of x as a string that SQL reads as a number.
func Value(x rep.Number) (driver.Value, error) {
	if err := Check(x); err != nil {
		return nil, err
	}
	var unlimited soft.Env
	num, c := unlimited.ExactDecimal(exact(x))
	switch {
	case c.Has(flags.SizeLimit | flags.WorkLimit):
		return nil, tooLarge("the exact decimal value")
	case num.IsNaN():
		return "NaN", nil
	case num.Exp < leastPositional || num.Exp > greatestPositional:
		return string(soft.AppendDecimal(nil, num, syntax.AppendScientific)), nil
	}
	return string(soft.AppendDecimal(nil, num, syntax.AppendPositional)), nil
}

// Scan reads what a database driver delivers.
func (c *Codec[T]) Scan(dst *T, src any) error {
	x, err := c.scan(src)
	return c.set(dst, "a database value", x, err)
}

func (c *Codec[T]) scan(src any) (x T, err error) {
	switch src := src.(type) {
	case nil:
		return x, errors.New("it is NULL; scan into a sql.Null of this type")
	case string:
		return c.parse(src, SQL)
	case []byte:
		return c.parse(string(src), SQL)
	case int64, int32, int16, int8, int, uint64, uint32, uint16, uint8, uint:
		return c.parse(fmt.Sprintf("%d", src), SQL)
	case float64:
		return c.scanFloat(src, rep.Binary64, 64)
	case float32:
		return c.scanFloat(float64(src), rep.Binary32, 32)
	}
	return x, fmt.Errorf("a %T is not a number", src)
}

func (c *Codec[T]) scanFloat(f float64, code rep.Head, bitSize int) (T, error) {
	switch {
	case c.Kind == rep.KindFloat || c.Kind == AnyKind:
		return c.Unwrap(rep.Hardware(f, code).Number()), nil
	case c.Kind == rep.KindInt && f == math.Trunc(f):
		return c.parse(strconv.FormatFloat(f, 'f', 0, 64), SQL)
	}
	return c.parse(convert.ShortestText(f, bitSize), SQL)
}
