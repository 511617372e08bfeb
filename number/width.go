package number

import (
	"strconv"

	"github.com/numtower/numtower/flags"
	"github.com/numtower/numtower/internal/nat"
	"github.com/numtower/numtower/internal/soft"
)

// width returns the length of the longest canonical text of the float. Widths
// below leave out the minus sign.
func (f floatFacts) width() int64 {
	widest, nan := f.decimalWidth, func() int64 {
		payload := int64(f.Precision)
		if f.Clamp {
			payload--
		}
		return int64(len("1.25NaN")) + payload
	}
	if f.Radix == 2 {
		if widest = func() int64 { return binaryWidth(f.Env) }; f.context.profile.ExactText {
			widest = func() int64 { return exactWidth(f.Env) }
		}
		nan = func() int64 {
			switch {
			case f.NoNegativeZero:
				return int64(len("1.5NaN") - len("-"))
			case !f.HasPayloads():
				return int64(len("1.5NaN"))
			}
			unit := soft.Env{Format: significands(f.Precision)}
			if unit.NoSubnormals = true; isHexadecimal(unit.Format) {
				return int64(len("1NaN") + f.Precision) // every digit of the fraction
			}
			return binaryWidth(unit) + int64(len("NaN"))
		}
	}
	width := widest()
	if f.context.profile.Specials >= flags.Infinities && !f.NoInfinities {
		width = max(width, int64(len("1.0Inf")))
	}
	if f.context.profile.Specials >= flags.NaNs && !f.NoNaNs {
		width = max(width, nan())
	}
	return width + 1
}

func printedLen(n int64) int64 { return int64(len(strconv.FormatInt(n, 10))) }

// floatWidth is the length of that many digits, the first worth 10^decade, as
// syntax.AppendFloat lays them out.
func floatWidth(digits, decade int64) int64 {
	switch {
	case decade < -4 || decade > 15:
		return max(digits, 2) + int64(len(".e+")) + printedLen(max(decade, -decade))
	case decade < 0:
		return digits + 1 - decade
	}
	return max(digits, decade+2) + 1
}

// scientificWidth is floatWidth for syntax.AppendScientific. Text without a point has a prefix.
func scientificWidth(digits, decade int64) int64 {
	switch {
	case decade < -6 || decade >= digits:
		return max(digits+1, int64(len("0d1"))) + int64(len("E+")) + printedLen(max(decade, -decade))
	case decade < 0:
		return digits + 1 - decade
	case decade == digits-1:
		return digits + int64(len("0d"))
	}
	return digits + 1
}

func (f floatFacts) decimalWidth() (widest int64) {
	p, emin, emax := int64(f.Precision), int64(f.Emin), int64(f.Emax)
	layout := floatWidth
	if !f.context.profile.DecimalReduce {
		layout = scientificWidth
		widest = layout(1, f.Etiny()) // a zero
	}
	// Between these, the layout and the length of the exponent do not change.
	decades := []int64{emin, emax, -6, -4, 15, p - 1}
	for n := int64(1); n <= 1e9; n *= 10 {
		decades = append(decades, -n)
	}
	for _, decade := range decades {
		decade = min(max(decade, leastExp(&f.Env)), emax)
		digits := min(p, decade-f.Etiny()+1)
		widest = max(widest, layout(digits, decade))
		if !f.Clamp && decade > 0 { // fewer digits bring an exponent
			widest = max(widest, layout(min(digits, decade), decade))
		}
	}
	return widest
}

func isHexadecimal(f flags.Format) bool { return f.Precision > soft.MaxShortestPrecision }

const (
	// How near a decade starts to the end of a binade decides how many digits its
	// floats need, and this many decades in a row come within 0.2% of any point.
	decadesTried = 700
	// A length that the spacing calls for and that so many floats in a row have not
	// shown is still to come, as there are more of them than that.
	floatsTried = 1 << 11
)

// binaryWidth looks at the decades with the longest exponents and at those without one.
func binaryWidth(e soft.Env) (widest int64) {
	e.Limits = flags.Limits{}
	if isHexadecimal(e.Format) {
		exponent := max(printedLen(int64(e.Emin)), printedLen(int64(e.Emax)))
		return int64(len("0x1.p")) + int64(e.Precision+2)/4 + exponent
	}
	least := power(nat.Binary, leastExp(&e))
	first, last := floorLog10(least), floatFacts{Env: e}.maxExponent()
	normal := floorLog10(power(nat.Binary, int64(e.Emin)))
	for _, span := range [...][2]int64{{normal, normal + decadesTried}, {last - decadesTried, last}, {-4, 15}, {normal - decadesTried, normal}} {
		for decade := max(span[0], first); decade <= min(span[1], last); decade++ {
			widest = decadeWidth(e, decade, widest)
		}
	}
	return widest
}

// exactWidth is binaryWidth under float_text=exact. In a binade the greatest values
// are the widest: one of the last few is odd and no multiple of five. It looks at the
// binades at the ends of the range, and at those that have no exponent.
func exactWidth(e soft.Env) (widest int64) {
	binades := []int{e.Emin, e.Emin + 1, e.Emax - 1, e.Emax}
	for binade := -15; binade <= 54; binade++ {
		binades = append(binades, binade)
	}
	// The first 128 bits give the decade, and each place after the point takes a digit.
	short := int64(min(e.Precision, 128))
	for _, binade := range binades {
		binade = min(max(binade, e.Emin), e.Emax)
		for steps := uint64(1); steps <= 4; steps++ {
			below := steps
			if binade == e.Emax {
				below += uint64(e.Reserved)
			}
			if nat.New(below).Cmp(nat.Binary.Pow(short-1)) > 0 {
				break
			}
			x := soft.Num{Sig: nat.Binary.Pow(short).Sub(nat.New(below)), Exp: int64(binade) + 1 - short, Radix: nat.Binary}
			last := int64(binade) + 1 - int64(e.Precision) + x.Sig.TrailingZeros()
			if last >= 0 { // a whole number loses its last zeros
				_, last = nat.Decimal.Trim(x.Sig.Lsh(min(max(x.Exp, 0), 64)), 64)
			}
			decade := floorLog10(x)
			widest = max(widest, floatWidth(decade-last+1, decade))
		}
	}
	return widest
}

// decadeWidth returns the widest text in one decade, if that is more than widest.
// Floats lie closest at its start, so that is where they need the most digits.
func decadeWidth(e soft.Env, decade, widest int64) int64 {
	p, emin := int64(e.Precision), int64(e.Emin)
	if e.Mode = flags.ToPositive; p > 64 { // only the binade of the first float matters
		e.Precision, e.Emin = 64, int(leastExp(&e))
	}
	x, _ := e.Convert(power(nat.Decimal, decade))
	for tried := 0; x.Class == soft.Finite && floorLog10(x) <= decade; tried++ {
		// Decimals that are no further apart than the floats tell them all apart.
		gap := power(nat.Binary, max(x.Magnitude(), emin)-p+1)
		bound := floatWidth(decade-floorLog10(gap)+1, decade)
		if bound <= widest || p > 64 || tried == floatsTried {
			return max(widest, bound)
		}
		var buf [48]byte
		widest = max(widest, int64(len(soft.AppendBinary(buf[:0], x, e.Format))))
		x, _ = e.NextToward(x, e.Inf(false))
	}
	return widest
}
