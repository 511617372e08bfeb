package bench

import (
	"math/big"
	"testing"

	"github.com/numtower/numtower/binaryfloat"
	"github.com/numtower/numtower/flags"
)

var (
	x87      = flags.Format{Radix: 2, Precision: 64, Emin: -16382, Emax: 16383}
	bits1024 = flags.Format{Radix: 2, Precision: 1024, Emin: -262142, Emax: 262143}
)

func BenchmarkBits11(b *testing.B)   { benchmark(b, bitsRows(flags.Binary16())) }
func BenchmarkBits24(b *testing.B)   { benchmark(b, bitsRows(flags.Binary32())) }
func BenchmarkBits53(b *testing.B)   { benchmark(b, bitsRows(flags.Binary64())) }
func BenchmarkBits64(b *testing.B)   { benchmark(b, bitsRows(x87)) }
func BenchmarkBits113(b *testing.B)  { benchmark(b, bitsRows(flags.Binary128())) }
func BenchmarkBits237(b *testing.B)  { benchmark(b, bitsRows(flags.Binary256())) }
func BenchmarkBits1024(b *testing.B) { benchmark(b, bitsRows(bits1024)) }

// All these libraries round correctly, so they must agree to the last bit.
func TestBits(t *testing.T) {
	for _, f := range []flags.Format{flags.Binary16(), flags.Binary32(), flags.Binary64(), x87, flags.Binary128(), flags.Binary256(), bits1024} {
		t.Run(f.String(), func(t *testing.T) { agree(t, bitsRows(f), min(operands, 16384/f.Precision)) })
	}
}

func bitsRows(f flags.Format) []row {
	xs, ys := fullOperands(f.Precision*30103/100000 + 2) // as many digits as tell all values apart
	d := must(binaryfloat.NewDomain(f, flags.ToNearest))
	w := newWorkload(d, xs, ys)
	x, y := w.x, w.y
	peers := mpfr(f.Precision, xs, ys)
	if f.Precision > 128 {
		peers = append(peers, freshBigFloat(uint(f.Precision), convert(x, bigFloatOf(f)), convert(y, bigFloatOf(f))))
	}
	return w.rows(append([]loop{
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
	}, w.functions()...), 0, peers)
}

func bigFloatOf(f flags.Format) func(binaryfloat.Float) *big.Float {
	return func(x binaryfloat.Float) *big.Float {
		z, _ := x.BigFloat(uint(f.Precision))
		return z
	}
}

// freshBigFloat makes a new result each time, as an immutable value needs.
func freshBigFloat(bits uint, x, y *[operands]*big.Float) peer {
	var z *big.Float
	loops := map[string]func(from, to int){
		"add": func(from, to int) {
			for i := from; i < to; i++ {
				z = new(big.Float).SetPrec(bits).Add(x[i&mask], y[i&mask])
			}
		},
		"sub": func(from, to int) {
			for i := from; i < to; i++ {
				z = new(big.Float).SetPrec(bits).Sub(x[i&mask], y[i&mask])
			}
		},
		"mul": func(from, to int) {
			for i := from; i < to; i++ {
				z = new(big.Float).SetPrec(bits).Mul(x[i&mask], y[i&mask])
			}
		},
		"div": func(from, to int) {
			for i := from; i < to; i++ {
				z = new(big.Float).SetPrec(bits).Quo(x[i&mask], y[i&mask])
			}
		},
		"sqrt": func(from, to int) {
			for i := from; i < to; i++ {
				z = new(big.Float).SetPrec(bits).Sqrt(x[i&mask])
			}
		},
	}
	return func(op string) (entry, bool) {
		return entry{"bigfloat_fresh", func() string { return z.Text('p', 0) }, loops[op]}, loops[op] != nil
	}
}
