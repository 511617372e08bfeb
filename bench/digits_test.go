package bench

import (
	"slices"
	"strconv"
	"testing"

	"github.com/cockroachdb/apd/v3"
	eric "github.com/ericlagergren/decimal"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
)

func BenchmarkDigits16(b *testing.B) { benchmark(b, digitsRows(16)) }
func BenchmarkDigits34(b *testing.B) { benchmark(b, digitsRows(34)) }
func BenchmarkDigits38(b *testing.B) { benchmark(b, digitsRows(38)) }
func BenchmarkDigits50(b *testing.B) { benchmark(b, digitsRows(50)) }
func BenchmarkDigits76(b *testing.B) { benchmark(b, digitsRows(76)) }

func TestDigits(t *testing.T) {
	for _, digits := range []int{16, 34, 38, 50, 76} {
		t.Run(strconv.Itoa(digits), func(t *testing.T) { agree(t, digitsRows(digits), 256) })
	}
}

// digitsRows has every operation in the two formats of Intel's library, whose
// functions are not correctly rounded, and three operations in those of SQL databases.
func digitsRows(digits int) []row {
	xs, ys := fullOperands(digits)
	d := ourDomain(digits)
	if digits == 16 {
		d = must(decimalfloat.NewDomain(flags.Decimal64(), flags.ToNearest))
	}
	w := newWorkload(d, xs, ys)
	x, y := w.x, w.y
	loops := []loop{
		{"add", func(from, to int) {
			for i := from; i < to; i++ {
				w.z, _ = d.Add(x[i&mask], y[i&mask])
			}
		}},
		{"sub", func(from, to int) {
			for i := from; i < to; i++ {
				w.z, _ = d.Sub(x[i&mask], y[i&mask])
			}
		}},
		{"mul", func(from, to int) {
			for i := from; i < to; i++ {
				w.z, _ = d.Mul(x[i&mask], y[i&mask])
			}
		}},
		{"div", func(from, to int) {
			for i := from; i < to; i++ {
				w.z, _ = d.Quo(x[i&mask], y[i&mask])
			}
		}},
		{"fma", func(from, to int) {
			for i := from; i < to; i++ {
				w.z, _ = d.FMA(x[i&mask], y[i&mask], x[(i+1)&mask])
			}
		}},
		{"sqrt", func(from, to int) {
			for i := from; i < to; i++ {
				w.z, _ = d.Sqrt(x[i&mask])
			}
		}},
		{"rem", func(from, to int) {
			for i := from; i < to; i++ {
				w.z, _ = d.Rem(y[i&mask], x[i&mask])
			}
		}},
		{"rint", func(from, to int) {
			for i := from; i < to; i++ {
				w.z, _ = d.RoundToIntegral(y[i&mask], flags.ToNearest)
			}
		}},
		{"parse", func(from, to int) {
			for i := from; i < to; i++ {
				w.z, _, _ = d.Parse(xs[i&mask])
			}
		}},
		{"string", func(from, to int) {
			for i := from; i < to; i++ {
				w.text = d.Text(x[i&mask])
			}
		}},
	}
	if digits > 34 {
		loops = slices.DeleteFunc(loops, func(l loop) bool { return l.op != "add" && l.op != "mul" && l.op != "div" })
		return w.rows(loops, 0, []peer{apdAt(digits, xs, ys), ericAt(digits, xs, ys)})
	}
	peers := intel(digits, xs, ys)
	return append(w.rows(loops, 0, peers), w.rows(w.functions(), tenUnits(digits), peers)...)
}

func apdAt(digits int, xs, ys *[operands]string) peer {
	c, x, y, z := apdContext(uint32(digits)), convert(xs, parseAPD), convert(ys, parseAPD), new(apd.Decimal)
	loops := map[string]func(from, to int){
		"add": func(from, to int) {
			for i := from; i < to; i++ {
				_, _ = c.Add(z, x[i&mask], y[i&mask])
			}
		},
		"mul": func(from, to int) {
			for i := from; i < to; i++ {
				_, _ = c.Mul(z, x[i&mask], y[i&mask])
			}
		},
		"div": func(from, to int) {
			for i := from; i < to; i++ {
				_, _ = c.Quo(z, x[i&mask], y[i&mask])
			}
		},
	}
	return func(op string) (entry, bool) { return entry{"apd", z.String, loops[op]}, loops[op] != nil }
}

func ericAt(digits int, xs, ys *[operands]string) peer {
	c, x, y := ericContext(digits), convert(xs, parseEric), convert(ys, parseEric)
	z := eric.WithContext(c)
	loops := map[string]func(from, to int){
		"add": func(from, to int) {
			for i := from; i < to; i++ {
				c.Add(z, x[i&mask], y[i&mask])
			}
		},
		"mul": func(from, to int) {
			for i := from; i < to; i++ {
				c.Mul(z, x[i&mask], y[i&mask])
			}
		},
		"div": func(from, to int) {
			for i := from; i < to; i++ {
				c.Quo(z, x[i&mask], y[i&mask])
			}
		},
	}
	return func(op string) (entry, bool) { return entry{"eric", z.String, loops[op]}, loops[op] != nil }
}
