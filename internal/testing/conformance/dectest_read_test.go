package conformance

import (
	"encoding/hex"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/numtower/numtower/decimalfloat"
	"github.com/numtower/numtower/flags"
)

// A decCase is one line of a decTest file, with the directives in force.
type decCase struct {
	line, id, op string
	operands     []string
	result       string
	conditions   []string // in lower case
	format       flags.Format
	mode         flags.Rounding
}

var (
	decToken = regexp.MustCompile(`--.*|'(?:[^']|'')*'|"(?:[^"]|"")*"|\S+`)
	decModes = map[string]flags.Rounding{
		"half_even": flags.ToNearest, "half_up": flags.ToNearestTiesAway, "half_down": flags.ToNearestTiesToZero,
		"ceiling": flags.ToPositive, "floor": flags.ToNegative, "down": flags.ToZero, "up": flags.AwayFromZero, "05up": flags.ToReround,
	}
	// Clamped, Rounded and Subnormal are not IEEE's, and the library does not report them.
	decConditions = map[string]flags.Conditions{
		"inexact": flags.Inexact, "underflow": flags.Underflow, "overflow": flags.Overflow, "division_by_zero": flags.ZeroDivisor,
		"invalid_operation": flags.Undefined, "division_undefined": flags.Undefined, "conversion_syntax": flags.Undefined,
	}
)

func decTokens(line string) (tokens []string) {
	for _, token := range decToken.FindAllString(line, -1) {
		if strings.HasPrefix(token, "--") {
			break
		}
		if quote := token[:1]; quote == "'" || quote == `"` {
			token = strings.ReplaceAll(token[1:len(token)-1], quote+quote, quote)
		}
		tokens = append(tokens, token)
	}
	return tokens
}

// eachDecCase calls visit on every case of the decTest files that match pattern.
func eachDecCase(t *testing.T, pattern string, visit func(decCase)) {
	var k decCase
	var current string
	eachVector(t, "dectest/"+pattern+".decTest", func(file, line string) {
		if file != current {
			current, k = file, decCase{format: flags.Format{Radix: 10}}
		}
		tokens := decTokens(line)
		if arrow := slices.Index(tokens, "->"); arrow >= 0 {
			k.line, k.id, k.op, k.operands, k.result = line, tokens[0], strings.ToLower(tokens[1]), tokens[2:arrow], tokens[arrow+1]
			k.conditions = strings.Fields(strings.ToLower(strings.Join(tokens[arrow+2:], " ")))
			visit(k)
		} else if len(tokens) > 0 {
			k.direct(t, strings.ToLower(strings.Join(tokens, "")))
		}
	})
}

// direct applies a directive such as "precision:9".
func (k *decCase) direct(t *testing.T, directive string) {
	name, value, _ := strings.Cut(directive, ":")
	n, _ := strconv.Atoi(value)
	switch name {
	case "precision":
		k.format.Precision = n
	case "minexponent":
		k.format.Emin = n
	case "maxexponent":
		k.format.Emax = n
	case "clamp":
		k.format.Clamp = n == 1
	case "rounding":
		require.Contains(t, decModes, value)
		k.mode = decModes[value]
	default:
		require.Contains(t, []string{"version", "extended", "dectest"}, name)
	}
}

func (k decCase) has(condition string) bool { return slices.Contains(k.conditions, condition) }

// raised returns the conditions that the case expects.
func (k decCase) raised() (c flags.Conditions) {
	for _, name := range k.conditions {
		c |= decConditions[name]
	}
	return c
}

func (k decCase) domain(t *testing.T) decimalfloat.Domain {
	d, err := decimalfloat.NewDomain(k.format, k.mode)
	require.NoError(t, err, k.line)
	return d
}

// value reads an operand or result: a numeral as it stands, # and a DPD encoding,
// or a numeral as the format of some width holds it, such as 64#1E+384.
func (k decCase) value(t *testing.T, text string) decimalfloat.Decimal {
	var x decimalfloat.Decimal
	var err error
	switch width, rest, marked := strings.Cut(text, "#"); {
	case !marked:
		x, err = decimalfloat.Parse(text)
	case width == "":
		b, _ := hex.DecodeString(rest)
		x, err = decimalfloat.FromBits(k.format, decimalfloat.DPD, b)
	default:
		k.format, _ = flags.ParseFormat("decimal" + width)
		x, _, err = k.domain(t).Parse(rest)
	}
	require.NoError(t, err, k.line)
	return x
}
