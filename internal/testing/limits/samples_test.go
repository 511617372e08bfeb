package limits_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"reflect"
	"strings"

	"github.com/cockroachdb/apd/v3"
	"github.com/ericlagergren/decimal"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/eval"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/integer"
	"github.com/numtower/numtower/number"
	"github.com/numtower/numtower/rational"
	"github.com/numtower/numtower/syntax"
	"github.com/numtower/numtower/vector"
)

// far is the greatest precision and exponent of a format.
const far = 999_999_999

// A sample makes one awkward argument. What a caller could change, it makes anew each time.
type sample struct {
	name string
	make func() reflect.Value
}

// samples holds the awkward values of each type, sized to stand at the limits.
type samples struct {
	limits   flags.Limits
	byType   map[reflect.Type][]sample
	long     *big.Int // of max_number_bits, with no pattern
	everyday *samples // for package decimal
}

func fresh[T any](s *samples, name string, f func() T) {
	t := reflect.TypeFor[T]()
	s.byType[t] = append(s.byType[t], sample{name, func() reflect.Value { x := f(); return reflect.ValueOf(&x).Elem() }})
}

func add[T any](s *samples, name string, x T) { fresh(s, name, func() T { return x }) }

func addEach[T any](s *samples, values ...T) {
	for _, x := range values {
		add(s, fmt.Sprint(x), x)
	}
}

func must[T any](x T, err error) T {
	if err != nil {
		panic(err)
	}
	return x
}

func pow(base, exp int64) *big.Int { return new(big.Int).Exp(big.NewInt(base), big.NewInt(exp), nil) }

func newSamples(limits flags.Limits) *samples {
	s := &samples{limits: limits, byType: map[reflect.Type][]sample{}}
	noise := make([]byte, limits.Bits()/8)
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise)
	noise[0] |= 0x80
	noise[len(noise)-1] |= 1
	s.long = new(big.Int).SetBytes(noise)

	addEach[int64](s, 0, 1, -1, 2, 10, 34, 5000, far, -far, math.MaxInt32, math.MinInt32, 1<<32, math.MaxInt64, math.MinInt64)
	addEach(s, 0, math.Copysign(0, -1), 0.1, -3, math.MaxFloat64, math.SmallestNonzeroFloat64, math.Inf(-1), math.NaN(), math.Float64frombits(0x7ff<<52|1))
	addEach(s, false, true)
	addEach(s, flags.Roundings()...)
	addEach[flags.Rounding](s, 8, 255)
	addEach(s, limits, flags.Limits{MaxBits: 1, MaxWork: 1}, flags.Limits{MaxBits: math.MinInt64, MaxWork: -1})
	addEach(s, nil, errors.New("any"), error(number.ErrType), error((*number.Error)(nil)))
	fresh(s, "seeded", func() rand.Source { return rand.NewPCG(1, 2) })
	for _, f := range []flags.Format{flags.Float4E2M1FN(), flags.Float8E4M3FNUZ(), flags.BFloat16(), {Radix: 2, Precision: 2}} {
		add(s, f.String(), must(vector.NewDomain[float32](f, flags.ToNearest)))
	}
	add[fmt.State](s, "nil", nil)
	for _, n := range []int{-1, 0, 5000, far, math.MaxInt, math.MinInt} {
		addEach[fmt.State](s, state{n, -1, false}, state{0, n, false}, state{n, n, true})
	}
	s.addIntegers()
	s.addFormats()
	s.addDecimals()
	s.addTexts()
	s.addRules()
	s.addBudgets()
	s.everyday = s.forEveryday()
	return s
}

// A state is a verb's width, precision and flags, which package fmt would bound.
type state struct {
	width, precision int
	flagged          bool
}

func (s state) Write(p []byte) (int, error) { return len(p), nil }
func (s state) Width() (int, bool)          { return s.width, s.width != 0 }
func (s state) Precision() (int, bool)      { return s.precision, s.precision != -1 }
func (s state) Flag(int) bool               { return s.flagged }

func (s *samples) addIntegers() {
	bits := s.limits.Bits()
	add[*big.Int](s, "nil", nil)
	add[*big.Rat](s, "nil", nil)
	add[*big.Float](s, "nil", nil)
	fresh(s, "zero", func() *big.Rat { return new(big.Rat) })
	fresh(s, "Inf", func() *big.Float { return new(big.Float).SetInf(true) })
	addInteger := func(name string, n *big.Int) {
		add(s, name, integer.FromBigInt(n))
		add(s, name, number.FromInt(integer.FromBigInt(n)))
		s.addRationals(name, n)
		fresh(s, name, func() *big.Int { return new(big.Int).Set(n) })
		fresh(s, name, func() *big.Rat { return new(big.Rat).SetInt(n) })
		fresh(s, "1/"+name, func() *big.Rat {
			r := big.NewRat(1, 2)
			r.Denom().Abs(n)
			return r
		})
		for _, exp := range []int{0, big.MaxExp - n.BitLen(), big.MinExp} {
			fresh(s, fmt.Sprint(name, "p", exp), func() *big.Float { f := new(big.Float).SetInt(n); return f.SetMantExp(f, exp) })
		}
	}
	for _, n := range []int64{0, 1, -1, 2, -3, 1000, bits, far, -far, math.MaxInt32, math.MinInt32, math.MaxInt64, math.MinInt64} {
		addInteger(fmt.Sprint(n), big.NewInt(n))
	}
	addInteger("2^64", pow(2, 64))
	addInteger("3^400", pow(3, 400))
	addInteger("long", s.long)
	addInteger("-long/2", new(big.Int).Neg(new(big.Int).Rsh(s.long, uint(bits/2))))
	addInteger("2^most", pow(2, bits-1))
	addInteger("10^most", pow(10, bits*3/10))
	add(s, "unbounded", integer.Domain{}.WithLimits(s.limits))
	add(s, "rationals", rational.Domain{}.WithLimits(s.limits))
	add(s, "0 to 0", must(integer.NewBounded(integer.Int{}, integer.Int{})).WithLimits(s.limits))
	add(s, "0 to long", must(integer.NewBounded(integer.Int{}, integer.FromBigInt(s.long))).WithLimits(s.limits))
}

// addRationals adds n, 1/n and a neighbour of 1 with parts as long as n.
func (s *samples) addRationals(name string, n *big.Int) {
	whole := rational.FromInt(integer.FromBigInt(n))
	add(s, name, whole)
	if inverse, raised := (rational.Domain{}).Inv(whole); raised == 0 {
		near, _ := rational.Domain{}.Sub(rational.FromInt64(1), inverse)
		for i, x := range []rational.Rat{inverse, near} {
			add(s, []string{"1/", "1-1/"}[i]+name, x)
			add(s, []string{"1/", "1-1/"}[i]+name, number.FromRational(x))
		}
	}
}

// addBudgets adds budgets, which are used up by the calls that get them.
func (s *samples) addBudgets() {
	done, cancel := context.WithCancel(context.Background())
	cancel()
	add(s, "background", context.Background())
	add(s, "done", done)
	for _, work := range []int64{0, 1, 5000, math.MaxInt64} {
		fresh(s, fmt.Sprint(work), func() *flags.Budget { return flags.NewBudget(context.Background(), work) })
	}
	fresh(s, "cancelled", func() *flags.Budget { return flags.NewBudget(done, 0) })
	fresh(s, "short of work", func() *number.Context {
		p := flags.Default()
		p.Limits = s.limits
		return must(number.NewContext(p)).WithBudget(flags.NewBudget(context.Background(), 300))
	})
}

func (s *samples) addFormats() {
	bits := int(s.limits.Bits())
	addEach(s, flags.Format{}, flags.Format{Radix: 2, Precision: math.MaxInt, Emin: math.MinInt, Emax: math.MaxInt})
	formats := []flags.Format{flags.Binary16(), flags.Binary64(), flags.Binary128(), flags.Decimal32(), flags.Decimal128()}
	formats = append(formats, flags.Binary80(), flags.Float8E4M3FNUZ(), flags.Float4E2M1FN(),
		flags.Format{Radix: 2, Precision: far, NoInfinities: true, NoNaNs: true, NoNegativeZero: true, Reserved: 255})
	for radix, precisions := range [][]int{2: {2, 100, bits / 4, bits, far}, 10: {1, 30, bits / 14, bits * 3 / 10, far}} {
		for _, p := range precisions {
			for i, span := range [][2]int{{-far, far}, {-far, far}, {0, 0}, {far, far}, {-far, -far}} {
				formats = append(formats, flags.Format{
					Radix: radix, Precision: p, Emin: span[0], Emax: span[1], NoSubnormals: i == 1, Clamp: radix == 10 && i%2 == 1,
				})
			}
		}
	}
	for i, f := range formats {
		addEach(s, f)
		p := flags.IEEE(f)
		p.Rounding, p.DecimalExact, p.DecimalReduce = flags.Rounding(i%8), i%3 == 0, i%4 == 0
		p.Saturate, p.Flush, p.ExactText = p.Saturate || i%5 == 0, i%7 == 0, i%6 == 0
		name := fmt.Sprint(f, " ", p.Rounding, " exact=", p.DecimalExact)
		s.addProfile(name, p)
		if f.Radix == 10 {
			add(s, name, must(decimalfloat.NewDomain(f, p.Rounding)).WithExact(p.DecimalExact).WithLimits(s.limits))
			continue
		}
		d := must(binaryfloat.NewDomain(f, p.Rounding)).WithLimits(s.limits)
		add(s, name, d)
		s.addFloats(d)
	}
	for _, name := range []string{"default", "iso", "iso_decimal", "jekejeke", "finance"} {
		p := must(flags.Named(name))
		s.addProfile(name, p)
		p.Bounded, p.MaxInteger = true, s.long
		s.addProfile("bounded "+name, p)
	}
	add(s, "zero", flags.Profile{})
	add(s, "out of range", flags.Profile{Radix: 2, Binary: flags.Binary64(), Decimal: flags.Decimal128(), Specials: 9, Rounding: 9, Order: 9})
}

func (s *samples) addProfile(name string, p flags.Profile) {
	p.Limits = s.limits
	ctx := must(number.NewContext(p))
	add(s, name, ctx)
	fresh(s, name, ctx.Profile)
}

func (s *samples) addFloats(d binaryfloat.Domain) {
	addFloat := func(name string, x binaryfloat.Float) {
		name = fmt.Sprint(d.Format(), ":", name)
		add(s, name, x)
		add(s, name, number.FromFloat(x))
	}
	largest, _ := d.NextDown(d.Inf())
	least, _ := d.NextUp(binaryfloat.Float{})
	long, _ := d.FromBigFloat(new(big.Float).SetMantExp(new(big.Float).SetInt(s.long), -s.long.BitLen()))
	addFloat("largest", largest)
	addFloat("-least", least.Neg())
	addFloat("long", long)
	if f := d.Format(); f.Emin < f.Emax && !f.NoSubnormals {
		for _, text := range []string{"-0", "1", "-2.5", "Inf", "sNaN1", "NaN" + strings.Repeat("7", min(f.Precision, s.long.BitLen())/4)} {
			x, _, _ := d.Parse(text)
			addFloat(fmt.Sprintf("%.8s", text), x)
		}
	}
}

func (s *samples) addDecimals() {
	add[*apd.Decimal](s, "nil", nil)
	add[*decimal.Big](s, "nil", nil)
	fresh(s, "out of range", func() *apd.Decimal { return &apd.Decimal{Form: -1} })
	addDecimal := func(name string, x decimalfloat.Decimal) {
		add(s, name, x)
		add(s, "0d"+name, number.FromDecimal(x))
		add(s, name, x.Chain())
		fresh(s, name, x.APD)
		fresh(s, name, func() *decimal.Big { return new(decimal.Big).SetBigMantScale(x.Coefficient(), int(x.Exponent())) })
	}
	digits := s.limits.Bits() * 3 / 10
	nines := pow(10, digits)
	nines.Sub(nines, big.NewInt(1))
	for _, exp := range []int32{0, -1, int32(-digits), far, -far, math.MaxInt32, math.MinInt32} {
		for _, n := range []int64{0, 1, -7, math.MaxInt64} {
			addDecimal(fmt.Sprint(n, "E", exp), decimalfloat.New(n, exp))
		}
		addDecimal(fmt.Sprint("longE", exp), decimalfloat.NewBig(s.long, exp))
		addDecimal(fmt.Sprint("ninesE", exp), decimalfloat.NewBig(nines, exp))
	}
	addDecimal("1.000...", decimalfloat.NewBig(pow(10, digits), int32(-digits)))
	for _, text := range []string{"-0", "-Inf", "NaN", "sNaN" + strings.Repeat("7", int(digits))} {
		addDecimal(fmt.Sprintf("%.8s", text), decimalfloat.MustParse(text))
	}
}

func (s *samples) addTexts() {
	long := strings.Repeat("7", int(s.limits.Bits()*3/10))
	texts := []string{
		"", "\x00\xff", "-", "0", "X", "-1.5", "1,234.50", "0'", "0'\\xffffffffff\\", "1.0Inf", "1.5NaN", "null", `"1"`, "ff",
		"1e999999999", "1e-999999999", "1e99999999999999999999", "0e2147483647", "0d1E-2147483648", "0x1p999999999", "0x1p-99999999999",
		long, long + long + long, "0." + long, "0x" + long, "0d" + long, "NaN" + long, "1." + long + "NaN", "1e" + long,
		"binary64", "float(2,999999999,-999999999,999999999)", "float(2,2,-999999999,999999999):1e300000000",
		"\x01\x30\x00\x64" + strings.Repeat("\x99", 100), "\x01\x30\xfe\xff\xff\xff\x0f\x01\x01", "\x01\x10\xff\xff\xff\xff\x0f",
		"\xff\xff", "\x7c\xff\xff\xff", strings.Repeat("\x7e", 8), strings.Repeat("\x6f", 16),
		"9^9^9", "X is 1/3, X + X", strings.Repeat("(", 20_000), "to_zero", "999999999",
		"float_rounding", "float_precision", "max_integer", "float_max", "float_epsilon", "float_max_integer", "float_width",
	}
	for _, text := range texts {
		name := fmt.Sprintf("%.50q", text)
		add(s, name, text)
		add[any](s, name, text)
		fresh(s, name, func() []byte { return []byte(text) })
		fresh(s, name, func() any { return []byte(text) })
		if lit, err := syntax.ParseNumber(text, syntax.Options{}); err == nil {
			add(s, name, lit)
		}
	}
	addEach[any](s, nil, int64(math.MinInt64), math.MaxFloat64, float32(math.NaN()), true, (*string)(nil))
	for kind := range syntax.NaN + 2 {
		for _, base := range []int{-1, 2, 10, 16} {
			addEach(s,
				syntax.Literal{Kind: kind, Base: base}, syntax.Literal{Kind: kind, Base: base, Char: true, Code: -1},
				syntax.Literal{Kind: kind, Base: base, Prefix: syntax.BinaryPrefix, Whole: "_", Fraction: "f", Payload: "f"},
				syntax.Literal{Kind: kind, Base: base, Prefix: 9, Whole: "1", Fraction: "1", Exp: math.MinInt64})
		}
	}
}

// terms shows a number.Term to an Evaluator, as a host would show its own.
type terms struct{}

func (terms) Functor(t number.Term) (string, int, bool) { return t.Name, len(t.Args), t.Name != "" }
func (terms) Arg(t number.Term, i int) number.Term      { return t.Args[i] }
func (terms) Number(t number.Term) (number.Number, bool) {
	if t.Number == nil {
		return number.Number{}, false
	}
	return *t.Number, true
}

func (s *samples) addRules() {
	long := number.FromInt(integer.FromBigInt(s.long))
	add(s, "zero", number.Term{})
	add(s, "to_zero", number.Atom("to_zero"))
	add(s, "long", long.Term())
	for _, name := range []string{"mp", "f"} {
		fresh(s, "cyclic "+name, func() number.Term {
			t := number.Compound(name, make([]number.Term, 2+strings.Count(name, "f")*8)...)
			for i := range t.Args {
				t.Args[i] = t
			}
			return t
		})
	}
	add[eval.Terms[number.Term]](s, "nil", nil)
	add[eval.Terms[number.Term]](s, "terms", terms{})
	add(s, "nil", eval.Bindings(nil))
	fresh(s, "X=long", func() eval.Bindings { return eval.Bindings{"X": long} })
	add(s, "sum", eval.Binary("+", "", (*number.Context).Add))
	add(s, "nothing", eval.Binary("/", "", nil))
	ctx := must(number.NewContext(flags.Default()))
	for _, text := range []string{"X + 1", "X > 1/3", "X*1 - (X*2 - (X*3 - (X*4 - (X*5 - mp(1/7, 50)))))"} {
		rule := must(eval.Compile(ctx, text, "X"))
		add(s, text, rule)
		fresh(s, text, func() *eval.Trace { trace, _ := rule.Explain(long); return trace })
	}
}

// draw returns a value of type t with its name: a sample, or one put together from samples.
func (s *samples) draw(r *rand.Rand, t reflect.Type) (reflect.Value, string) {
	if all := s.byType[t]; len(all) > 0 {
		chosen := all[r.IntN(len(all))]
		return chosen.make(), chosen.name
	}
	v, names := reflect.New(t).Elem(), []string{}
	part := func(dst reflect.Value, t reflect.Type) {
		x, name := s.draw(r, t)
		dst.Set(x.Convert(dst.Type()))
		names = append(names, name)
	}
	switch kind := t.Kind(); {
	case t.Name() == "JSONNumber":
		for other := range s.byType {
			if other.ConvertibleTo(t) {
				part(v, other)
			}
		}
	case kind == reflect.Int32 && r.IntN(2) == 0: // a rune, as likely as not
		const runes = "vsqdbxXefgG., "
		v.SetInt(int64(runes[r.IntN(len(runes))]))
		return v, string(rune(v.Int()))
	case v.CanInt() || v.CanUint():
		part(v, reflect.TypeFor[int64]())
	case v.CanFloat():
		part(v, reflect.TypeFor[float64]())
	case kind == reflect.String:
		part(v, reflect.TypeFor[string]())
	case kind == reflect.Pointer:
		v.Set(reflect.New(t.Elem()))
		part(v.Elem(), t.Elem())
	case kind == reflect.Slice:
		for i := range r.IntN(4) {
			v.Set(reflect.Append(v, reflect.Zero(t.Elem())))
			part(v.Index(i), t.Elem())
		}
	case kind == reflect.Struct:
		for i := range t.NumField() {
			if t.Field(i).IsExported() && r.IntN(3) > 0 {
				part(v.Field(i), t.Field(i).Type)
			}
		}
	case kind != reflect.Func:
		panic("no samples of " + t.String())
	}
	return v, "{" + strings.Join(names, ", ") + "}"
}
