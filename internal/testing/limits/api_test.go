// Package limits_test holds the whole public API to what docs/limits.md promises.
package limits_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/amount"
	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/compare"
	"github.com/numtower/numtower/decimal"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/decimalfloat/ericlagergren"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/rational"
	"github.com/numtower/numtower/syntax"
	"github.com/numtower/numtower/vector"
)

const module = "github.com/numtower/numtower/"

// exported has every public function, and a value of every public type that has
// methods. Reflection finds the methods, but cannot list a package.
var exported = []any{
	amount.Convention{},

	binaryfloat.Domain{}, binaryfloat.Float{}, binaryfloat.JSONNumber{},
	binaryfloat.FromBits, binaryfloat.FromFloat32, binaryfloat.FromFloat64, binaryfloat.NewDomain, binaryfloat.Parse,
	binaryfloat.FromDecimal[decimalfloat.Decimal], binaryfloat.IsCanonical, binaryfloat.RoundToInt[int8], binaryfloat.RoundToIntValue[uint64],

	compare.Key{}, compare.ByType, compare.ByValue, compare.Exact, compare.Hash, compare.HashValue,
	compare.Inexact, compare.KeyOf, compare.OrError, compare.Standard,

	decimal.Decimal{}, decimal.NullDecimal{}, decimal.Avg, decimal.Max, decimal.Min, decimal.New, decimal.NewFromBigFloat,
	decimal.NewFromBigInt, decimal.NewFromBigRat, decimal.NewFromDecimalFloat, decimal.NewFromFloat, decimal.NewFromFloat32,
	decimal.NewFromFloatWithExponent, decimal.NewFromFormattedString, decimal.NewFromInt, decimal.NewFromInt32, decimal.NewFromString,
	decimal.NewFromUint64, decimal.NewNullDecimal, decimal.RequireFromString, decimal.RescalePair, decimal.Sum,
	decimal.TryNewFromFloat, decimal.TryNewFromFloat32, decimal.TryNewFromFloatWithExponent,

	decimalfloat.Chain{}, decimalfloat.Decimal{}, decimalfloat.Domain{}, decimalfloat.Error{}, decimalfloat.JSONNumber{},
	decimalfloat.FromAPD, decimalfloat.FromBits, decimalfloat.FromFloat64Exact, decimalfloat.FromFloat64Shortest,
	decimalfloat.FromInt64, decimalfloat.FromUint64, decimalfloat.New, decimalfloat.NewBig, decimalfloat.NewDomain,
	decimalfloat.Parse, decimalfloat.Sum, ericlagergren.FromBig, ericlagergren.ToBig,
	decimalfloat.FromBinary[binaryfloat.Float], decimalfloat.IsCanonical, decimalfloat.RoundToInt[uint8], decimalfloat.RoundToIntValue[int64],

	eval.Error{}, eval.Evaluable{}, eval.Evaluator[number.Term]{}, eval.Rule{}, eval.Scope[number.Term]{}, eval.Table{},
	eval.Trace{}, eval.Explain,
	eval.Binary, eval.Compile, eval.Constant, eval.Evaluate, eval.Suggest, eval.Ternary, eval.Unary,

	flags.Class(0), flags.Comparison(0), flags.Conditions(0), flags.Error{}, flags.Format{}, flags.Limits{},
	flags.Ordering(0), flags.Profile{}, flags.Rounding(0), flags.Specials(0), flags.TermOrder(0), flags.Tininess(0),
	flags.All, flags.BFloat16, flags.Binary128, flags.Binary16, flags.Binary256, flags.Binary32, flags.Binary64,
	flags.Decimal128, flags.Decimal32, flags.Decimal64, flags.Default, flags.Finance, flags.IEEE, flags.ISO,
	flags.ISODecimal, flags.Jekejeke, flags.Named, flags.ParseFormat, flags.ParseRounding, flags.ProfileNames, flags.Roundings,
	flags.Budget{}, flags.NewBudget,
	flags.Layout{}, flags.Binary80, flags.TF32, flags.Float8E5M2, flags.Float8E4M3FN, flags.Float8E5M2FNUZ, flags.Float8E4M3FNUZ,
	flags.Float6E3M2FN, flags.Float6E2M3FN, flags.Float4E2M1FN,

	integer.Domain{}, integer.Int{}, integer.JSONNumber{},
	integer.FromBigInt, integer.FromInt64, integer.FromUint64, integer.NewBounded, integer.Parse,

	number.Context{}, number.Error{}, number.Fault(""), number.JSONNumber{}, number.Kind(0), number.Number{}, number.Term{},
	number.Atom, number.Compound, number.Flags, number.FromDecimal, number.FromFloat, number.FromFloat64,
	number.FromInt, number.FromInt64, number.FromUint64, number.Indicator, number.NewContext, number.Parse,
	number.Evaluation{}, number.FromRational,

	rational.Domain{}, rational.JSONNumber{}, rational.Rat{},
	rational.FromBigRat, rational.FromInt, rational.FromInt64, rational.FromUint64, rational.New, rational.Parse,
	rational.FromBinary[binaryfloat.Float], rational.FromDecimal[decimalfloat.Decimal],
	binaryfloat.FromRational[rational.Rat], decimalfloat.FromRational[rational.Rat],

	syntax.Cause(""), syntax.Error{}, syntax.Literal{}, syntax.Position{}, syntax.Prefix(0), syntax.Scanner{},
	syntax.AppendEngineering, syntax.AppendFloat, syntax.AppendHex, syntax.AppendInf, syntax.AppendNaN,
	syntax.AppendPositional, syntax.AppendPrefixed, syntax.AppendScientific,
	syntax.AppendPlain, syntax.CheckPercent, syntax.Locate, syntax.ParseExpr, syntax.ParseNumber, syntax.ParseNumeral, syntax.Scan,

	vector.Domain[float32]{}, vector.NewDomain[float32],
}

// A function is a function, or a method with its receiver as the first argument.
type function struct {
	name string
	reflect.Value
}

func nameOf(item any) string {
	t := reflect.TypeOf(item)
	name := t.PkgPath() + "." + t.Name()
	if t.Kind() == reflect.Func {
		name = runtime.FuncForPC(reflect.ValueOf(item).Pointer()).Name()
	}
	name, _, _ = strings.Cut(name, "[")
	return strings.TrimPrefix(name, module)
}

func functions() (all []function) {
	for _, item := range exported {
		t := reflect.TypeOf(item)
		if t.Kind() == reflect.Func {
			all = append(all, function{nameOf(item), reflect.ValueOf(item)})
			continue
		}
		for i := range reflect.PointerTo(t).NumMethod() {
			method := reflect.PointerTo(t).Method(i)
			if onValue, ok := t.MethodByName(method.Name); ok {
				method = onValue
			}
			all = append(all, function{nameOf(item) + "." + method.Name, method.Func})
		}
	}
	return all
}

func TestTheListIsComplete(t *testing.T) {
	var listed, declared []string
	for _, item := range exported {
		listed = append(listed, nameOf(item))
	}
	root := os.DirFS("../../..")
	require.NoError(t, fs.WalkDir(root, ".", func(name string, entry fs.DirEntry, err error) error {
		// Each adapter is a module, with tests of its own.
		if err == nil && entry.IsDir() && slices.Contains([]string{".git", "internal", "cmd", "examples", "bench", "adapters"}, name) {
			return fs.SkipDir
		}
		if err != nil || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") {
			return err
		}
		source, err := fs.ReadFile(root, name)
		require.NoError(t, err)
		file, err := parser.ParseFile(token.NewFileSet(), name, source, parser.SkipObjectResolution)
		require.NoError(t, err)
		for _, decl := range file.Decls {
			// MustParse is for constants, and panics on purpose.
			if f, ok := decl.(*ast.FuncDecl); ok && f.Name.IsExported() && f.Name.Name != "MustParse" && owner(f).IsExported() {
				declared = append(declared, path.Dir(name)+"."+owner(f).Name)
			}
		}
		return nil
	}))
	slices.Sort(declared)
	assert.ElementsMatch(t, slices.Compact(declared), listed)
}

// owner returns the name of a function, or of the type of a method.
func owner(f *ast.FuncDecl) *ast.Ident {
	if f.Recv == nil {
		return f.Name
	}
	for e := f.Recv.List[0].Type; ; {
		switch inner := e.(type) {
		case *ast.StarExpr:
			e = inner.X
		case *ast.IndexExpr:
			e = inner.X
		default:
			return e.(*ast.Ident)
		}
	}
}
