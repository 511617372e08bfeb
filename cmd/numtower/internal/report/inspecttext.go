package report

import (
	"fmt"
	"strings"

	"github.com/numtower/numtower/cmd/numtower/internal/screen"
	"github.com/numtower/numtower/cmd/numtower/internal/variant"
)

// Text returns the fields, one under another.
func (in *Inspection) Text(s screen.Screen) string {
	var b strings.Builder
	add := func(name, value string) {
		if value != "" {
			b.WriteString(s.Field(name, s.Fold(value)))
		}
	}
	add("value", in.shown.value)
	add("conditions", strings.Join(in.Conditions, ", "))
	add("domain", in.Kind)
	if f := in.format; in.Format != "" {
		add("format", fmt.Sprintf("%s: %s, exponents %d to %d", in.Format, variant.PrecisionText(f), f.Emin, f.Emax))
	}
	add("class", in.Class)
	add("note", in.Note)
	b.WriteString("\n")

	add("sign", in.Sign)
	if in.Exponent != "" && in.bias != 0 {
		add("exponent", fmt.Sprintf("%s (of %d; the bias is %d)", in.Exponent, in.format.Radix, in.bias))
	} else if in.Exponent != "" {
		add("exponent", fmt.Sprintf("%s (of %d)", in.Exponent, in.format.Radix))
	}
	add("significand", in.Significand)
	add("numerator", in.Numerator)
	add("denominator", in.Denominator)
	if in.unlaid != nil {
		add("bits", "none: "+in.unlaid.Error())
	} else if in.Fields != nil {
		b.WriteString(s.Field("bits", layOutBits(s, in.Fields)))
	}
	add("hex", in.Encodings["hex"])
	if in.Encodings["bid"] != "" {
		add("BID", in.Encodings["bid"]+" (the bits above)")
		add("DPD", in.Encodings["dpd"])
	}
	if in.Exact+in.Below+in.Above != "" {
		b.WriteString("\n")
	}

	if in.tooLarge != nil {
		add("exact", "too long: "+in.tooLarge.Error())
	}
	add("exact", in.Exact)
	add("nearest", in.shown.nearest)
	add("ulp", in.shown.ulp+in.power)
	add("next below", in.shown.below)
	add("next above", in.shown.above)
	switch r := in.Reading; {
	case r == nil:
	case r.Exact:
		add("read error", "none: this is exactly what is written")
	case r.Error == "":
		add("read error", "infinite: the literal is too large for the format")
	default:
		add("read error", fmt.Sprintf("%s (%s ulp): the value less what is written", r.Error, ulpsText(r.score)))
	}
	return b.String()
}

// layOutBits puts fields side by side over their names, or if they are too wide for
// that, one after another.
func layOutBits(s screen.Screen, fields []BitField) string {
	inks := []screen.Ink{screen.Magenta, screen.Green, screen.Cyan}
	var digits, names, stacked []string
	width := -1
	for i, f := range fields {
		name := f.Name
		if name == "sign" {
			name = "s"
		}
		n := max(len(name), len(f.Bits))
		width += n + 1
		if i == len(fields)-1 {
			n = 0
		}
		digits = append(digits, s.Paint(inks[i], fmt.Sprintf("%-*s", n, f.Bits)))
		names = append(names, s.Paint(screen.Faint, fmt.Sprintf("%-*s", n, name)))
		stacked = append(stacked, s.Paint(screen.Faint, f.Name+", "+screen.Count(len(f.Bits), "bit")), s.Paint(inks[i], s.Fold(f.Bits)))
	}
	if width > s.Width-screen.FieldIndent {
		return strings.Join(stacked, "\n")
	}
	return strings.Join(digits, " ") + "\n" + strings.Join(names, " ")
}
