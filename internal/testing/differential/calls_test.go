package differential

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	theirs "github.com/shopspring/decimal"
	"github.com/stretchr/testify/require"

	ours "github.com/numtower/numtower/decimal"
	"github.com/numtower/numtower/internal/fastpath"
)

// An operation is a function of both packages, or a method with its receiver first.
type operation struct {
	name         string
	ours, theirs reflect.Value
}

var functions = map[string][2]any{
	"Avg": {ours.Avg, theirs.Avg}, "Max": {ours.Max, theirs.Max}, "Min": {ours.Min, theirs.Min}, "Sum": {ours.Sum, theirs.Sum},
	"New":                      {ours.New, theirs.New},
	"NewFromBigFloat":          {ours.NewFromBigFloat, theirs.NewFromBigFloat},
	"NewFromBigInt":            {ours.NewFromBigInt, theirs.NewFromBigInt},
	"NewFromBigRat":            {ours.NewFromBigRat, theirs.NewFromBigRat},
	"NewFromFloat":             {ours.NewFromFloat, theirs.NewFromFloat},
	"NewFromFloat32":           {ours.NewFromFloat32, theirs.NewFromFloat32},
	"NewFromFloatWithExponent": {ours.NewFromFloatWithExponent, theirs.NewFromFloatWithExponent},
	"NewFromFormattedString":   {ours.NewFromFormattedString, theirs.NewFromFormattedString},
	"NewFromInt":               {ours.NewFromInt, theirs.NewFromInt},
	"NewFromInt32":             {ours.NewFromInt32, theirs.NewFromInt32},
	"NewFromString":            {ours.NewFromString, theirs.NewFromString},
	"NewFromUint64":            {ours.NewFromUint64, theirs.NewFromUint64},
	"NewNullDecimal":           {ours.NewNullDecimal, theirs.NewNullDecimal},
	"RequireFromString":        {ours.RequireFromString, theirs.RequireFromString},
	"RescalePair":              {ours.RescalePair, theirs.RescalePair},
	"Decimal.Format": {
		func(d ours.Decimal, verb string) string { return fmt.Sprintf(verb, d) },
		func(d theirs.Decimal, verb string) string { return fmt.Sprintf(verb, d) },
	},
}

func operations() (all []operation) {
	for name, pair := range functions {
		all = append(all, operation{name, reflect.ValueOf(pair[0]), reflect.ValueOf(pair[1])})
	}
	for _, pair := range [][2]any{{&ours.Decimal{}, &theirs.Decimal{}}, {&ours.NullDecimal{}, &theirs.NullDecimal{}}} {
		ourType, theirType := reflect.TypeOf(pair[0]), reflect.TypeOf(pair[1])
		for method := range theirType.Methods() {
			if twin, _ := ourType.MethodByName(method.Name); method.Name != "Format" {
				all = append(all, operation{theirType.Elem().Name() + "." + method.Name, twin.Func, method.Func})
			}
		}
	}
	slices.SortFunc(all, func(a, b operation) int { return strings.Compare(a.name, b.name) })
	return all
}

// arguments returns operands for op, with the receiver as a value.
func (op operation) arguments(s *source) (args []any) {
	t := op.theirs.Type()
	for i := range t.NumIn() {
		switch in := t.In(i); {
		case t.IsVariadic() && i > 0:
			for range s.intN(12) {
				args = append(args, pick(s, s.decimal(), s.decimal().Round(2)))
			}
		case i == 0 && strings.Contains(op.name, ".") && in.Kind() == reflect.Pointer:
			args = append(args, s.operand(in.Elem()))
		default:
			args = append(args, s.operand(in))
		}
	}
	switch _, method, _ := strings.Cut(op.name, "."); method {
	case "Add", "Sub", "Cmp", "Equal", "Mod":
		x := args[0].(theirs.Decimal)
		args[1] = pick(s, args[1], any(theirs.NewFromBigInt(s.integer(), x.Exponent())), any(pick(s, x, x.Neg(), x.Round(9))))
	case "Pow", "PowWithPrecision":
		args[1] = s.modest()
	case "PowBigInt":
		args[1] = big.NewInt(int64(s.exponent()))
	case "Root", "RootRound":
		args[1] = int64(s.intN(12) - 1)
	case "ExpTaylor", "ExpHullAbrham", "Sin", "Cos", "Tan":
		args[0] = s.modest()
	case "Format":
		args[1] = s.verb()
	case "UnmarshalBinary", "GobDecode":
		args[1] = s.damaged(s.decimal().MarshalBinary())
	case "UnmarshalBSONValue":
		args[1], args[2] = s.bson()
	case "DecodeSpanner":
		if text := s.text(); op.name == "NullDecimal.DecodeSpanner" {
			args[1] = pick(s, args[1], any(&text), any((*string)(nil)))
		}
	}
	return args
}

// translated returns an operand in our types.
func translated(x any) any {
	switch x := x.(type) {
	case theirs.Decimal:
		if x == (theirs.Decimal{}) {
			return ours.Decimal{}
		}
		return ours.NewFromBigInt(x.Coefficient(), x.Exponent())
	case theirs.NullDecimal:
		return ours.NullDecimal{Decimal: translated(x.Decimal).(ours.Decimal), Valid: x.Valid}
	}
	return x
}

type anyDecimal interface {
	Coefficient() *big.Int
	Exponent() int32
	Sign() int
}

// shown returns all that a program can learn of x, but for the wording of an error.
func shown(x any) string {
	switch x := x.(type) {
	case anyDecimal:
		coefficient := x.Coefficient()
		coefficient.SetBytes(coefficient.Bytes()) // from a damaged gob, math/big makes a -0
		return fmt.Sprintf("%ve%d sign %d unset %t", coefficient, x.Exponent(), x.Sign(), reflect.ValueOf(x).IsZero())
	case ours.NullDecimal:
		return fmt.Sprint(x.Valid, shown(x.Decimal))
	case theirs.NullDecimal:
		return fmt.Sprint(x.Valid, shown(x.Decimal))
	case error:
		return "error"
	case *big.Float:
		if x != nil {
			return fmt.Sprint(x.Text('p', 0), x.Prec(), x.Mode())
		}
	case *big.Int, *big.Rat:
		return fmt.Sprint(x)
	}
	return fmt.Sprintf("%T %#v", x, x)
}

// call returns the results of f, and then what has become of a receiver.
func call(f reflect.Value, args []any, translate func(any) any) (results []any) {
	defer func() {
		if r := recover(); r != nil {
			results = []any{fmt.Sprint("panic, with a string: ", reflect.TypeOf(r).Kind() == reflect.String)}
		}
	}()
	in := make([]reflect.Value, len(args))
	for i := range args {
		in[i] = reflect.ValueOf(translate(args[i]))
		if args[i] == nil {
			in[i] = reflect.Zero(f.Type().In(i))
		}
	}
	isMethod := f.Type().In(0) == reflect.PointerTo(in[0].Type())
	if isMethod {
		receiver := reflect.New(in[0].Type())
		receiver.Elem().Set(in[0])
		in[0] = receiver
	}
	for _, out := range f.Call(in) {
		results = append(results, out.Interface())
	}
	if isMethod {
		results = append(results, in[0].Elem().Interface())
	}
	return results
}

func shownAll(xs []any) (all []string) {
	for _, x := range xs {
		all = append(all, shown(x))
	}
	return all
}

// compare calls op in both packages, and in ours without the fast paths too.
func (op operation) compare(t *testing.T, args ...any) {
	want, got := call(op.theirs, args, func(x any) any { return x }), call(op.ours, args, translated)
	if !slices.Equal(shownAll(want), shownAll(got)) && !listed(op.name, args, got, want) {
		t.Fatalf("%s%q\nshopspring: %q\nours:       %q\n%s", op.name, shownAll(args), shownAll(want), shownAll(got), settings())
	}
	fastpath.Without(func() {
		require.Equal(t, shownAll(got), shownAll(call(op.ours, args, translated)), "%s%q without fast paths", op.name, args)
	})
}

func set[T any](our, their *T, value T) { *our, *their = value, value }

func setDefaults() {
	set(&ours.DivisionPrecision, &theirs.DivisionPrecision, 16)
	set(&ours.PowPrecisionNegativeExponent, &theirs.PowPrecisionNegativeExponent, 16)
	set(&ours.TrimTrailingZeros, &theirs.TrimTrailingZeros, true)
	set(&ours.UseScientificNotation, &theirs.UseScientificNotation, false)
	set(&ours.MarshalJSONWithoutQuotes, &theirs.MarshalJSONWithoutQuotes, false)
	set(&ours.MaxDecodeExponent, &theirs.MaxDecodeExponent, 10000)
	set(&ours.ExpMaxIterations, &theirs.ExpMaxIterations, 1000)
}

func (s *source) chooseSettings() {
	set(&ours.DivisionPrecision, &theirs.DivisionPrecision, pick(s, 16, 16, 0, 2, 40, -1))
	set(&ours.PowPrecisionNegativeExponent, &theirs.PowPrecisionNegativeExponent, pick(s, 16, 16, 0, 3, 40, -1))
	set(&ours.TrimTrailingZeros, &theirs.TrimTrailingZeros, s.intN(2) == 0)
	set(&ours.UseScientificNotation, &theirs.UseScientificNotation, s.intN(2) == 0)
	set(&ours.MarshalJSONWithoutQuotes, &theirs.MarshalJSONWithoutQuotes, s.intN(2) == 0)
	set(&ours.MaxDecodeExponent, &theirs.MaxDecodeExponent, pick(s, 10000, 10000, 10000, 5, 0, 20000))
	set(&ours.ExpMaxIterations, &theirs.ExpMaxIterations, pick(s, 1000, 1000, 10))
}

func settings() string {
	return fmt.Sprintf("division %d, power %d, trim %t, scientific %t, unquoted %t, exponent %d, iterations %d",
		ours.DivisionPrecision, ours.PowPrecisionNegativeExponent, ours.TrimTrailingZeros, ours.UseScientificNotation,
		ours.MarshalJSONWithoutQuotes, ours.MaxDecodeExponent, ours.ExpMaxIterations)
}

func TestEveryCallAgrees(t *testing.T) {
	defer setDefaults()
	rounds := 300
	if os.Getenv("NUMTOWER_LONG") != "" {
		rounds = 2500
	}
	for i, op := range operations() {
		t.Run(op.name, func(t *testing.T) {
			s := &source{Rand: rand.New(rand.NewPCG(15, uint64(i)))}
			for range rounds {
				setDefaults()
				args := op.arguments(s)
				s.chooseSettings()
				op.compare(t, args...)
			}
		})
	}
}

func FuzzEveryCall(f *testing.F) {
	all := operations()
	for i := range all {
		f.Add(uint8(i), uint64(i), []byte{})
	}
	f.Fuzz(func(t *testing.T, which uint8, seed uint64, script []byte) {
		defer setDefaults()
		op, r := all[int(which)%len(all)], rand.New(rand.NewPCG(seed, 0))
		args := op.arguments(&source{script, r})
		(&source{Rand: r}).chooseSettings()
		op.compare(t, args...)
	})
}

// These are the calls near the ends of 32 bits that shopspring finishes.
func TestFarExponentsAgree(t *testing.T) {
	const most, least = 1<<31 - 1, -1 << 31
	for _, op := range operations() {
		for _, exp := range []int32{most, most - 1, 1e9, 1e9 - 2, 7e8, -1 << 30, -1e9, least + 1, least} {
			for _, n := range []int64{0, 1, -750} {
				x := theirs.New(n, exp)
				switch strings.TrimPrefix(op.name, "Decimal.") {
				case "Add", "Sub", "Cmp", "Div", "Sum", "RescalePair":
					op.compare(t, x, theirs.New(999, exp))
					op.compare(t, x, theirs.New(7, exp^1))
				case "Mod":
					op.compare(t, x, theirs.New(7, exp))
				case "Mul":
					for _, other := range []int32{0, 1, -1, exp, -exp} {
						op.compare(t, x, theirs.New(-3, other))
					}
				case "Shift":
					op.compare(t, x, int32(1))
					op.compare(t, x, int32(-1))
				case "Neg", "Float64", "MarshalBinary", "ScientificNotationString", "Normalize", "NumDigits", "MarshalBSONValue":
					op.compare(t, x)
				}
			}
		}
	}
}
