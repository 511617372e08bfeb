package limits_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"math/big"
	"reflect"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/numtower/numtower/decimal"
)

// forEveryday returns s with the short numbers and exponents that package decimal is
// for, in the types that have a say in how long it computes.
func (s *samples) forEveryday() *samples {
	tame := &samples{byType: maps.Clone(s.byType)}
	delete(tame.byType, reflect.TypeFor[int64]())
	delete(tame.byType, reflect.TypeFor[fmt.State]())
	addEach[fmt.State](tame, state{0, -1, false}, state{5000, 0, true}, state{-1, 5000, false})
	addEach[int64](tame, 0, 1, -1, 2, 5, 16, 40, -40, 100)
	for _, text := range []string{"0", "0e-40", "1", "-1", "0.5", "-2.50", "19.99", "1e2", "7e-60", "-0." + strings.Repeat("9", 60), "3.4028236692093846346337460743176821145"} {
		add(tame, text, decimal.RequireFromString(text))
	}
	add(tame, "zero", decimal.Decimal{})
	addEach(tame, regexp.MustCompile("[,$]"), regexp.MustCompile(""))
	for _, t := range []reflect.Type{reflect.TypeFor[*big.Int](), reflect.TypeFor[*big.Rat]()} {
		tame.byType[t] = slices.DeleteFunc(slices.Clone(tame.byType[t]), func(x sample) bool {
			// An exponent of a few million is within the package's bounds, and its power takes gigabytes.
			if n, ok := x.make().Interface().(*big.Int); ok && n != nil && n.BitLen() > 12 && n.BitLen() < 40 {
				return true
			}
			return strings.Contains(x.name, "long") || strings.Contains(x.name, "most")
		})
	}
	return tame
}

// mayPanic reports whether a panic is one of those that package decimal shares with
// shopspring's: on a nil pointer or an uncompiled pattern, or
// with a message from a function that returns no error.
func (c call) mayPanic(p any) bool {
	if !strings.HasPrefix(c.name, "decimal.") {
		return false
	}
	for _, arg := range c.args {
		if (arg.Kind() == reflect.Pointer || arg.Type() == reflect.TypeFor[fmt.State]()) && arg.IsNil() {
			return true
		}
		if arg.Type() == reflect.TypeFor[*regexp.Regexp]() && arg.Elem().IsZero() {
			return true
		}
	}
	_, isRuntime := p.(runtime.Error)
	last := c.Type().NumOut() - 1
	return !isRuntime && last >= 0 && c.Type().Out(last) != reflect.TypeFor[error]()
}

// Package decimal computes without limits, as shopspring does, so its readers are the guard.
func TestTheEverydayReadersBoundTheirInput(t *testing.T) {
	var d decimal.Decimal
	for _, text := range []string{"1e10001", "0e-10001", "1e99999999999", strings.Repeat("7", 1_300_000)} {
		_, err := decimal.NewFromString(text)
		assert.ErrorIs(t, err, strconv.ErrRange)
		assert.Less(t, len(err.Error()), 200)
		assert.ErrorIs(t, json.Unmarshal([]byte(text), &d), strconv.ErrRange)
		assert.ErrorIs(t, d.UnmarshalText([]byte(text)), strconv.ErrRange)
		assert.ErrorIs(t, d.UnmarshalTOML(text), strconv.ErrRange)
		assert.ErrorIs(t, d.Scan(text), strconv.ErrRange)
		assert.ErrorIs(t, d.Scan(&text), strconv.ErrRange)
	}
	long := new(big.Int).Lsh(big.NewInt(1), 1<<22)
	assert.ErrorIs(t, d.Scan(long), strconv.ErrRange)
	assert.ErrorIs(t, d.UnmarshalBinary(must(decimal.NewFromBigInt(long, 0).MarshalBinary())), strconv.ErrRange)
	assert.ErrorIs(t, d.UnmarshalBinary(must(decimal.New(1, 10001).MarshalBinary())), strconv.ErrRange)
	_, err := decimal.NewFromBigFloat(new(big.Float).SetMantExp(big.NewFloat(1), -2e9))
	assert.ErrorIs(t, err, strconv.ErrRange)
}
