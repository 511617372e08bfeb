package number_test

import (
	"errors"
	"fmt"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

func Example() {
	ctx, _ := number.NewContext(flags.Finance())
	price, _ := ctx.Parse("19.99")
	total, _ := ctx.Mul(price, number.FromInt64(3))
	fmt.Println(total)

	_, err := ctx.Quo(total, number.FromInt64(0))
	fmt.Println(errors.Is(err, number.ErrZeroDivisor), err)
	// Output:
	// 59.97
	// true division by zero: evaluation_error(zero_divisor)
}

func ExampleContext_Recording() {
	ctx, _ := number.NewContext(flags.Default())
	var raised flags.Conditions
	product, _ := ctx.Recording(&raised).Mul(number.FromFloat64(1e308), number.FromInt64(10))
	fmt.Println(product, raised)
	// Output: Infinity {inexact,overflow}
}

func ExampleContext_Flag() {
	p, _ := flags.Default().With(flags.Setting{Name: "float_precision", Value: "24"})
	ctx, _ := number.NewContext(p)
	epsilon, _ := ctx.Flag("float_epsilon")
	fmt.Println(ctx.TermText(epsilon))
	// Output: 1.1920929e-7
}

func double[T any](d number.Domain[T], numeral string) string {
	x, _, _ := d.Parse(numeral)
	sum, _ := d.Add(x, x)
	return d.Text(sum)
}

func ExampleDomain() {
	fmt.Println(double(binaryfloat.Domain{}, "0.150"), double(decimalfloat.Domain{}, "0.150"))
	// Output: 0.3 0.300
}

func ExampleNumber_String() {
	prolog, _ := number.NewContext(flags.Default())
	for _, text := range []string{"5", "19.99", "binary32:0.1"} {
		x := number.MustParse(text)
		stored, _ := x.MarshalText()
		fmt.Println(x.Kind(), x, prolog.Text(x), string(stored))
	}
	// Output:
	// integer 5 5 5
	// decimal 19.99 0d19.99 19.99
	// binary 0.1 0f0.1 binary32:0.1
}

func ExampleContext_Round() {
	ctx, _ := number.NewContext(flags.Finance())
	fmt.Println(ctx.Round(number.MustParse("2.675"), 2, flags.ToNearestTiesAway))
	fmt.Println(ctx.Round(number.FromFloat64(2.675), 2, flags.ToNearestTiesAway)) // the float is 2.67499…
	// Output:
	// 2.68 <nil>
	// 2.67 <nil>
}

// What an engine does for set_prolog_flag/2, and to throw an error.
func Example_rounding() {
	ctx, _ := number.NewContext(flags.ISO())
	x := number.FromFloat64(-2.5)
	places, _ := ctx.Round(x, 2, flags.ToNearest)
	even, _ := ctx.RoundTo(x, number.FromInt64(0))
	away, _ := ctx.ToInteger(x)
	up, _ := ctx.NearestInteger(x)
	float, _ := ctx.FRound(x)
	fmt.Println(ctx.Text(places), ctx.Text(even), away, up, float)
	// Output: -0d2.50 -0d2 -3 -2 -3.0
}

func Example_rationals() {
	profile := flags.Default()
	profile.PreferRationals = true
	ctx, _ := number.NewContext(profile)
	third, _ := ctx.Quo(number.FromInt64(1), number.FromInt64(3))
	sixth, _ := ctx.Parse("1r6")
	sum, _ := ctx.Add(third, sixth)
	whole, _ := ctx.Add(sum, sum)
	fmt.Println(sum, ctx.Text(sum), sum.Kind(), whole.Kind())
	// Output: 1/2 1r2 rational integer
}

func ExampleContext_WithFlag() {
	ctx, _ := number.NewContext(flags.Default())
	strict, _ := ctx.WithFlag("float_zero_div", number.Atom("error"))
	_, byZero := strict.Quo(number.FromFloat64(1), number.FromInt64(0))
	_, fixed := strict.WithFlag("float_radix", number.FromInt64(10).Term())
	for _, err := range []error{byZero, fixed} {
		if e := new(number.Error); errors.As(err, &e) {
			fmt.Println(e.Term.Name, e.Term.Args)
		}
	}
	// Output:
	// evaluation_error [zero_divisor]
	// permission_error [modify flag float_radix]
}
