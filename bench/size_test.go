package bench

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"strconv"
	"sync"
	"testing"

	"github.com/cockroachdb/apd/v3"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/compare"
	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/number"
)

func BenchmarkSize(b *testing.B) {
	for digits := 1000; digits <= 1_000_000; digits *= 10 {
		benchmark(b, sizeRows(digits))
	}
}

func TestSize(t *testing.T) { agree(t, sizeRows(1000), 1) }

// repeat makes an entry of a step that is too slow for a call to matter.
func repeat(lib string, result func() string, step func()) entry {
	return entry{lib, result, func(from, to int) {
		for range to - from {
			step()
		}
	}}
}

// sizeRows work on decimals of that many digits, at that precision. The two that
// are compared differ in scale and agree in every digit that both have.
func sizeRows(digits int) []row {
	r := rand.New(rand.NewPCG(20, 0))
	xs, ys := randomDigits(r, digits), randomDigits(r, digits)
	near := xs[:digits-10] + "E10"
	x, y, w := decimalfloat.MustParse(xs), decimalfloat.MustParse(ys), decimalfloat.MustParse(near)
	d := must(decimalfloat.NewDomain(flags.Format{Radix: 10, Precision: digits, Emin: -1e8, Emax: 1e8}, flags.ToNearest))
	var (
		z     decimalfloat.Decimal
		text  string
		order int
	)
	rows := []row{
		{"parse", 0, []entry{repeat("numtower", printed(&z), func() { z, _ = decimalfloat.Parse(xs) })}},
		{"string", 0, []entry{repeat("numtower", printed(&text), func() { text = x.String() })}},
		{"mul", 0, []entry{repeat("numtower", printed(&z), func() { z, _ = d.Mul(x, y) })}},
		{"div", 0, []entry{repeat("numtower", printed(&z), func() { z, _ = d.Quo(x, y) })}},
		{"cmp", 0, []entry{repeat("numtower", printed(&order), func() { order = x.Cmp(w) })}},
	}
	if 2*digits < apd.MaxExponent {
		ax, ay, aw, az, ac := parseAPD(xs), parseAPD(ys), parseAPD(near), new(apd.Decimal), apdContext(uint32(digits))
		for i, theirs := range []entry{
			repeat("apd", az.String, func() { _, _, _ = az.SetString(xs) }),
			repeat("apd", printed(&text), func() { text = ax.String() }),
			repeat("apd", az.String, func() { _, _ = ac.Mul(az, ax, ay) }),
			repeat("apd", az.String, func() { _, _ = ac.Quo(az, ax, ay) }),
			repeat("apd", printed(&order), func() { order = ax.Cmp(aw) }),
		} {
			rows[i].entries = append(rows[i].entries, theirs)
		}
	}
	for i := range rows {
		rows[i].op += "_" + strconv.Itoa(digits)
	}
	return rows
}

// BenchmarkExponent compares a decimal with a binary float that is far from it,
// and with the one nearest to it, where the binary exponent is 10 and almost 10^9.
func BenchmarkExponent(b *testing.B) {
	wide := must(binaryfloat.NewDomain(flags.Format{Radix: 2, Precision: 53, Emin: -999_999_999, Emax: 999_999_999}, flags.ToNearest))
	for _, size := range [][2]string{{"10", "1.2345678901234567E3"}, {"1e9", "1.2345678901234567E301000000"}} {
		decimal := number.FromDecimal(decimalfloat.MustParse(size[1]))
		for _, other := range [][2]string{{"apart", "0.1"}, {"near", size[1]}} {
			f, _, err := wide.Parse(other[1])
			binary := number.FromFloat(must(f, err))
			b.Run("op="+other[0]+"_"+size[0]+"/lib=numtower", func(b *testing.B) {
				for b.Loop() {
					compare.Exact(decimal, binary)
				}
			})
		}
	}
}

// BenchmarkShared divides the work of a price calculation among goroutines that share one Context.
func BenchmarkShared(b *testing.B) {
	ctx := context(flags.Finance())
	parse := func(s string) number.Number { return must(ctx.Parse(s)) }
	x, y := convert(generate(1, amount), parse), convert(generate(2, amount), parse)
	for n := 1; n <= runtime.GOMAXPROCS(0); n *= 2 {
		b.Run(fmt.Sprintf("op=goroutines_%d/lib=numtower", n), func(b *testing.B) {
			var running sync.WaitGroup
			for range n {
				running.Add(1)
				go func() {
					defer running.Done()
					var z number.Number
					for i := range b.N / n {
						z, _ = ctx.Mul(x[i&mask], y[i&mask])
						z, _ = ctx.Add(z, x[i&mask])
					}
					runtime.KeepAlive(z)
				}()
			}
			running.Wait()
		})
	}
}
