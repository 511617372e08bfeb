package stored

import (
	"database/sql/driver"
	"errors"
	"fmt"
	"math"
	"math/big"
	"reflect"
	"strconv"
	"strings"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/convert"
	"github.com/numtower/numtower/internal/rep"
)

// Scan reads what a database driver delivers. Drivers go well beyond the six types
// that database/sql lists: wide columns arrive as numbers of math/big, or as types
// of the driver's own.
func (c *Codec[T]) Scan(dst *T, src any) error {
	x, err := c.scan(src, maxWrappers)
	return c.set(dst, "a database value", x, err)
}

// maxWrappers bounds the pointers and Valuers around a number, which could form a cycle.
const maxWrappers = 4

var errNull = errors.New("it is NULL; scan into a sql.Null of this type")

func (c *Codec[T]) scan(src any, wrappers int) (x T, err error) {
	v := reflect.ValueOf(src)
	if src == nil || v.Kind() == reflect.Pointer && v.IsNil() {
		return x, errNull
	}
	switch src := src.(type) {
	case string:
		return c.scanText(src)
	case []byte:
		return c.scanText(string(src))
	case *big.Int:
		return c.scanRat(new(big.Rat).SetInt(src))
	case big.Int:
		return c.scanRat(new(big.Rat).SetInt(&src))
	case *big.Rat:
		return c.scanRat(src)
	case big.Rat:
		return c.scanRat(&src)
	case *big.Float:
		return c.scanBigFloat(src)
	case big.Float:
		return c.scanBigFloat(&src)
	case driver.Valuer:
		if wrappers == 0 {
			return x, notANumber(src)
		}
		inner, err := src.Value()
		if err != nil {
			return x, err
		}
		return c.scan(inner, wrappers-1)
	case fmt.Stringer:
		if reflect.Indirect(v).Kind() == reflect.Struct { // a driver's own decimal
			if x, err = c.scanText(src.String()); err != nil {
				err = fmt.Errorf("a %T: %w", src, err)
			}
			return x, err
		}
	}
	switch {
	case v.CanInt():
		return c.parse(strconv.FormatInt(v.Int(), 10), SQL)
	case v.CanUint():
		return c.parse(strconv.FormatUint(v.Uint(), 10), SQL)
	case v.CanFloat():
		return c.scanFloat(v.Float(), v.Type().Bits())
	case v.Kind() == reflect.String:
		return c.scanText(v.String())
	case v.Kind() == reflect.Slice && v.Type().Elem().Kind() == reflect.Uint8:
		return c.scanText(string(v.Bytes()))
	case v.Kind() == reflect.Pointer && wrappers > 0:
		return c.scan(v.Elem().Interface(), wrappers-1)
	}
	return x, notANumber(src)
}

// scanText ignores blanks, with which a CHAR column is padded.
func (c *Codec[T]) scanText(text string) (T, error) { return c.parse(strings.TrimSpace(text), SQL) }

func (c *Codec[T]) holdsFloats() bool { return c.Kind == rep.KindFloat || c.Kind == AnyKind }

func (c *Codec[T]) scanFloat(f float64, bitSize int) (T, error) {
	switch {
	case c.holdsFloats() && bitSize == 32:
		return c.Unwrap(rep.Hardware(f, rep.Binary32).Number()), nil
	case c.holdsFloats():
		return c.Unwrap(rep.Hardware(f, rep.Binary64).Number()), nil
	case c.Kind == rep.KindInt && f == math.Trunc(f):
		return c.parse(strconv.FormatFloat(f, 'f', 0, 64), SQL)
	}
	return c.parse(convert.ShortestText(f, bitSize), SQL)
}

// scanRat reads r as a decimal numeral if it has one: that is how some drivers deliver NUMERIC.
func (c *Codec[T]) scanRat(r *big.Rat) (x T, err error) {
	if int64(max(r.Num().BitLen(), r.Denom().BitLen())) > maxBits() {
		return x, tooLarge("the number")
	}
	text, _ := ratText(r)
	return c.parse(text, SQL)
}

// maxScannedBits bounds the precision and exponent of a big.Float:
// math/big takes quadratic time to find its decimal digits.
const maxScannedBits = 1 << 16

// scanBigFloat reads f as scanFloat reads a float64.
func (c *Codec[T]) scanBigFloat(f *big.Float) (x T, err error) {
	exp := f.MantExp(nil)
	switch {
	case f.Prec() > maxScannedBits || exp > maxScannedBits || exp < -maxScannedBits:
		return x, fmt.Errorf("its precision or exponent passes %d bits: %w", maxScannedBits, strconv.ErrRange)
	case c.holdsFloats():
		return c.parse(formatOf(f).String()+":"+f.Text('x', -1), SQL)
	case c.Kind == rep.KindInt && f.IsInt():
		return c.parse(f.Text('f', 0), SQL)
	}
	return c.parse(f.Text('g', -1), SQL)
}

// formatOf returns a format that has f's precision, and f as a normal number.
func formatOf(f *big.Float) flags.Format {
	precision, exp := int(f.Prec()), f.MantExp(nil)-1
	for _, format := range [...]flags.Format{flags.Binary64(), flags.Binary128()} {
		if precision <= format.Precision && format.Emin <= exp && exp <= format.Emax {
			return format
		}
	}
	format := flags.Binary256()
	format.Precision = max(format.Precision, precision)
	return format
}
