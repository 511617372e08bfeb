package sweep

import (
	"cmp"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/testing/allocs"
)

// A sweepCase is one method on operands that it accepts.
type sweepCase struct {
	method, operands string
	run              func()
	// add is the sum of the usual operands in the same format.
	add  func()
	wide bool // the result is not inline
}

func casesOf[T, D any](calls []call[T, D], sets []*operands[T, D]) (all []sweepCase) {
	add := calls[slices.IndexFunc(calls, func(c call[T, D]) bool { return strings.HasSuffix(c.name, ".Add") })]
	for _, o := range sets {
		usual := sets[slices.IndexFunc(sets, func(other *operands[T, D]) bool { return reflect.DeepEqual(other.domain, o.domain) })]
		for _, c := range calls {
			var zero T
			o.z, o.err, o.raised = zero, nil, 0
			if c.run(o); o.err == nil && !o.raised.Has(flags.Undefined|flags.SizeLimit|flags.WorkLimit) {
				all = append(all, sweepCase{c.name, o.name, func() { c.run(o) }, func() { add.run(usual) }, isWide(reflect.ValueOf(o.z))})
			}
		}
	}
	return all
}

// isWide reports whether v leads to an integer of more than 128 bits, or a fraction of more than two words.
func isWide(v reflect.Value) bool {
	switch v.Kind() {
	case reflect.Pointer:
		return !v.IsNil() && isWide(v.Elem())
	case reflect.Struct:
		for i := range v.NumField() {
			if isWide(v.Field(i)) || v.Type().Field(i).Name == "denom" && !v.Field(i).IsNil() {
				return true
			}
		}
	case reflect.Slice:
		return v.Len()*v.Type().Elem().Bits() > 128
	}
	return false
}

func everyCase() []sweepCase {
	return slices.Concat(casesOf(integerCalls, integers()), casesOf(rationalCalls, rationals()), casesOf(binaryCalls, binaries()),
		casesOf(decimalCalls, decimals()), casesOf(amountCalls, amounts()), casesOf(numberCalls, numbers()))
}

// allocates reports whether a method returns what cannot be inline, such as text or a
// *big.Int, or reads a big.Float, which gives its digits only in a new number.
func allocates(m reflect.Method) bool {
	if m.Name == "FromBigFloat" {
		return true
	}
	for i := range m.Type.NumOut() {
		switch out := m.Type.Out(i); out.Kind() {
		case reflect.String, reflect.Pointer, reflect.Slice, reflect.Interface:
			if out != reflect.TypeFor[error]() && !strings.HasPrefix(m.Name, "Append") {
				return true
			}
		}
	}
	return false
}

// viaLongDecimal has the cases that ask about the exact decimal of a binary float, which is not inline.
var viaLongDecimal = regexp.MustCompile(`^number\.Context\.(Precision|Scale|Quantize) default`)

func TestInlineResultsAllocateNothing(t *testing.T) {
	mustAllocate := map[string]bool{}
	for _, f := range families {
		f.methods(func(name string, _ reflect.Type, m reflect.Method) { mustAllocate[name] = allocates(m) })
	}
	for _, c := range everyCase() {
		if mustAllocate[c.method] || c.wide || viaLongDecimal.MatchString(c.method+" "+c.operands) {
			continue
		}
		if n := allocs.PerRun(5, c.run); n > 0 {
			t.Errorf("%s of %s: %v allocations", c.method, c.operands, n)
			mustAllocate[c.method] = true // one report is enough
		}
	}
}

// cost returns the nanoseconds of a call, as the least of a few short runs.
func cost(run func()) float64 {
	least, n := time.Hour, 1
	for tries := 0; tries < 3; {
		start := time.Now()
		for range n {
			run()
		}
		if took := time.Since(start); took < 30*time.Microsecond && tries == 0 {
			n *= 4
		} else {
			least, tries = min(least, took), tries+1
		}
	}
	return float64(least) / float64(n)
}

// BenchmarkSweep prints each method with its dearest operands, the dearest method first.
func BenchmarkSweep(b *testing.B) {
	type line struct {
		sweepCase
		time, additions float64
	}
	worst := map[string]line{}
	for _, c := range everyCase() {
		took := cost(c.run)
		if l := (line{c, took, took / cost(c.add)}); l.additions > worst[c.method].additions {
			worst[c.method] = l
		}
	}
	lines := make([]line, 0, len(worst))
	for _, l := range worst {
		lines = append(lines, l)
	}
	slices.SortFunc(lines, func(x, y line) int { return cmp.Compare(y.additions, x.additions) })
	for _, l := range lines {
		fmt.Printf("%8.1f additions %9.0f ns  %-42s %s\n", l.additions, l.time, l.method, l.operands)
	}
	b.ReportMetric(lines[len(lines)/2].additions, "additions/median")
}
