package bench

import (
	"math/big"
	"math/rand/v2"
	"strconv"

	"github.com/numtower/numtower/flags"
)

// The benchmarks BitsN and DigitsN time the Domain of that precision on operands
// that fill it, x from 0.1 to 1 and y from 1 to 100. An operation takes x, or x and
// y, except for these: y rem x, y to the power x, rint of y, and x×y plus the next x.

// fullOperands returns x and y with that many digits.
func fullOperands(digits int) (x, y *[operands]string) {
	return generate(41, func(r *rand.Rand) string { return "0." + randomDigits(r, digits) }),
		generate(42, func(r *rand.Rand) string {
			s, whole := randomDigits(r, digits), 1+r.IntN(2)
			return s[:whole] + "." + s[whole:]
		})
}

// A peer returns its entry for an operation, if it has one.
type peer func(op string) (entry, bool)

// A loop is our way to do an operation.
type loop struct {
	op  string
	run func(from, to int)
}

// floats is what the two float domains have in common.
type floats[T any] interface {
	Parse(s string) (T, flags.Conditions, error)
	Rat(x T) (*big.Rat, flags.Conditions)
	Exp(x T) (T, flags.Conditions)
	Log(x T) (T, flags.Conditions)
	Log10(x T) (T, flags.Conditions)
	Sin(x T) (T, flags.Conditions)
	Tan(x T) (T, flags.Conditions)
	Asin(x T) (T, flags.Conditions)
	Atan(x T) (T, flags.Conditions)
	Tanh(x T) (T, flags.Conditions)
	Cbrt(x T) (T, flags.Conditions)
	Pow(x, y T) (T, flags.Conditions)
	Atan2(x, y T) (T, flags.Conditions)
	Hypot(x, y T) (T, flags.Conditions)
}

// A workload is one of our domains with its operands, and the place for its results.
type workload[T any] struct {
	d    floats[T]
	x, y *[operands]T
	z    T
	text string
}

func newWorkload[T any](d floats[T], x, y *[operands]string) *workload[T] {
	w := &workload[T]{d: d}
	w.x, w.y = convert(x, w.parse), convert(y, w.parse)
	return w
}

func (w *workload[T]) parse(s string) T {
	x, _, err := w.d.Parse(s)
	return must(x, err)
}

func (w *workload[T]) exactly(x T) string {
	r, _ := w.d.Rat(x)
	return r.String()
}

// functions are slow enough to bear a call through a function value, which only we pay.
func (w *workload[T]) functions() []loop {
	unary := func(f func(T) (T, flags.Conditions)) func(from, to int) {
		return func(from, to int) {
			for i := from; i < to; i++ {
				w.z, _ = f(w.x[i&mask])
			}
		}
	}
	binary := func(f func(T, T) (T, flags.Conditions), x, y *[operands]T) func(from, to int) {
		return func(from, to int) {
			for i := from; i < to; i++ {
				w.z, _ = f(x[i&mask], y[i&mask])
			}
		}
	}
	d := w.d
	return []loop{
		{"exp", unary(d.Exp)}, {"log", unary(d.Log)}, {"log10", unary(d.Log10)}, {"sin", unary(d.Sin)}, {"tan", unary(d.Tan)},
		{"asin", unary(d.Asin)}, {"atan", unary(d.Atan)}, {"tanh", unary(d.Tanh)}, {"cbrt", unary(d.Cbrt)},
		{"pow", binary(d.Pow, w.y, w.x)}, {"atan2", binary(d.Atan2, w.x, w.y)}, {"hypot", binary(d.Hypot, w.x, w.y)},
	}
}

// rows sets the loops beside those of the peers.
func (w *workload[T]) rows(loops []loop, tolerance float64, peers []peer) (rows []row) {
	for _, l := range loops {
		entries := []entry{{"numtower", func() string { return w.exactly(w.z) }, l.run}}
		for _, p := range peers {
			if e, ok := p(l.op); ok {
				entries = append(entries, e)
			}
		}
		if l.op == "string" { // texts agree if they read back as the same number
			entries[0].result = printed(&w.text)
			for i, e := range entries {
				entries[i].result = func() string { return w.exactly(w.parse(e.result())) }
			}
		}
		rows = append(rows, row{l.op, tolerance, entries})
	}
	return rows
}

// tenUnits returns ten units in the last of that many digits.
func tenUnits(digits int) float64 { return must(strconv.ParseFloat("1e"+strconv.Itoa(2-digits), 64)) }
