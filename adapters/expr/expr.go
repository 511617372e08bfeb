// Package numexpr gives exact decimals to rules in [github.com/expr-lang/expr].
//
//	program, err := expr.Compile(source, expr.Env(Order{}), numexpr.Decimals(nil, source))
//
// A literal with a point or an exponent is then a decimal, and the operators and
// numeric built-ins take decimal.Decimal, decimal.NullDecimal, decimalfloat.Decimal,
// number.Number and json.Number beside Go's own numbers. An exact result is a
// [number.Number]. docs/rules.md lists the functions.
package numexpr

import (
	"fmt"
	"reflect"

	"github.com/expr-lang/expr"
	"github.com/expr-lang/expr/conf"

	"github.com/numtower/numtower/adapters/internal/arith"
	"github.com/numtower/numtower/decimal"
	"github.com/numtower/numtower/number"
)

// Decimals returns the option that turns exact decimals on. They follow the profile
// of ctx, or the finance profile if it is nil. The source is the text that is being
// compiled: expr shows an option only the float64 that it made of each literal.
func Decimals(ctx *number.Context, source string) expr.Option {
	ctx = arith.Context(ctx)
	return func(config *conf.Config) {
		config.Visitors = append(config.Visitors, &patcher{ctx: ctx, config: config, source: []rune(source)})
	}
}

// Result takes the results of expr.Run, and returns the exact value of a number
// of any type. A rule may well return one of its fields, or the integer 0.
//
//	total, err := numexpr.Result(expr.Run(program, order))
func Result(out any, err error) (number.Number, error) {
	if err != nil {
		return number.Number{}, err
	}
	x, class := numberOf(out)
	if class == arith.None {
		return x, fmt.Errorf("the result is %s, not a number", describe(out))
	}
	return x, nil
}

// ResultDecimal is [Result] for an amount of money. A result that is a binary float
// is an error, since it shows that a float64 has got into the rule.
func ResultDecimal(out any, err error) (decimal.Decimal, error) {
	return arith.Everyday(Result(out, err))
}

// numberOf is arith.Number, with the keys that groupBy makes.
func numberOf(v any) (number.Number, arith.Class) {
	switch v := v.(type) {
	case number.Number:
		return v, arith.Exact
	case key:
		return number.MustParse(string(v)), arith.Exact
	}
	return arith.Number(v)
}

func describe(v any) string {
	if r := reflect.ValueOf(v); v == nil || arith.IsNull(v) || r.Kind() == reflect.Pointer && r.IsNil() {
		return "nil"
	}
	return fmt.Sprintf("of type %T", v)
}

func notNumber(function string, v any) error {
	return fmt.Errorf("invalid argument for %s: it is %s, not a number", function, describe(v))
}
