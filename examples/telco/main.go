// Telco prices telephone calls as Mike Cowlishaw's telco benchmark does, and
// prints the sum of their totals, of the basic tax and of the distance tax.
//
//	go run ./examples/telco [FILE]
//
// FILE holds durations in seconds, eight bytes to a call: big-endian integers, or
// packed BCD if its name ends in .test. Without it the program makes its own calls.
package main

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"strconv"
	"strings"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
)

const usage = "usage: telco [FILE]"

func main() {
	if err := run(os.Args[1:], os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, "telco:", err)
		os.Exit(1)
	}
}

func run(args []string, out io.Writer) error {
	var calls []uint64
	var err error
	switch {
	case len(args) == 0:
		calls = ownCalls()
	case len(args) > 1 || strings.HasPrefix(args[0], "-"):
		err = errors.New(usage)
	default:
		calls, err = readCalls(args[0])
	}
	if err != nil {
		return err
	}
	sums, err := bill(calls, io.Discard)
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(out, "total         %.2f\nbasic tax     %.2f\ndistance tax  %.2f\n", sums.total, sums.basicTax, sums.distanceTax)
	return err
}

var (
	perSecond    = [2]decimalfloat.Decimal{decimalfloat.MustParse("0.0013"), decimalfloat.MustParse("0.00894")}
	basicRate    = decimalfloat.MustParse("0.0675")
	distanceRate = decimalfloat.MustParse("0.0341")
)

type sums struct{ total, basicTax, distanceTax decimalfloat.Decimal }

// bill writes each call's total on a line. A call of odd length is a distance call.
func bill(calls []uint64, lines io.Writer) (s sums, err error) {
	var d decimalfloat.Domain // decimal128
	var line []byte
	// No step may lose a digit, but for the three roundings to cents.
	var raised flags.Conditions
	exact := func(x decimalfloat.Decimal, c flags.Conditions) decimalfloat.Decimal {
		raised |= c
		return x
	}
	for _, seconds := range calls {
		price := exact(d.Mul(perSecond[seconds%2], decimalfloat.FromUint64(seconds))).Round(2, flags.ToNearest)
		tax := exact(d.Mul(price, basicRate)).Round(2, flags.ToZero)
		total := exact(d.Add(price, tax))
		s.basicTax = exact(d.Add(s.basicTax, tax))
		if seconds%2 == 1 {
			tax = exact(d.Mul(price, distanceRate)).Round(2, flags.ToZero)
			total = exact(d.Add(total, tax))
			s.distanceTax = exact(d.Add(s.distanceTax, tax))
		}
		s.total = exact(d.Add(s.total, total))
		if line, err = total.AppendText(line[:0]); err != nil {
			return s, err
		}
		line = append(line, '\n')
		if _, err = lines.Write(line); err != nil {
			return s, err
		}
	}
	if raised != 0 {
		return s, fmt.Errorf("the sums are not exact: %v", raised)
	}
	return s, nil
}

// ownCalls returns the same 20,000 calls of up to six minutes on every run.
func ownCalls() []uint64 {
	random, calls := rand.NewPCG(1, 2), make([]uint64, 20_000)
	for i := range calls {
		calls[i] = 1 + random.Uint64()%360
	}
	return calls
}

// longestCall is a year. A longer one shows that the file holds something else.
const longestCall = 366 * 24 * 60 * 60

func readCalls(name string) ([]uint64, error) {
	data, err := os.ReadFile(name)
	if err != nil {
		return nil, err
	}
	if len(data) == 0 || len(data)%8 != 0 {
		return nil, fmt.Errorf("%s has %d bytes, but should have 8 for each call", name, len(data))
	}
	calls := make([]uint64, len(data)/8)
	for i := range calls {
		word := binary.BigEndian.Uint64(data[8*i:])
		if calls[i] = word; strings.HasSuffix(name, ".test") {
			// In hexadecimal, packed BCD reads as its digits and then c or f for a plus.
			calls[i], err = strconv.ParseUint(strconv.FormatUint(word>>4, 16), 10, 64)
			if sign := word & 0xf; err != nil || sign != 0xc && sign != 0xf {
				return nil, fmt.Errorf("%s: call %d is %016x, which is no duration in packed BCD", name, i+1, word)
			}
		}
		if calls[i] > longestCall {
			return nil, fmt.Errorf("%s: call %d would last over a year; is this a file of durations?", name, i+1)
		}
	}
	return calls, nil
}
