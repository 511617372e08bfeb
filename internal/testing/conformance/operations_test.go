package conformance

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// operations holds the names in clauses 5 and 9 of IEEE 754-2019, by clause. A bar stands between endings.
var operations = map[string]string{
	"5.3.1": "roundToIntegral|TiesToEven|TiesToAway|TowardZero|TowardPositive|TowardNegative|Exact nextUp nextDown remainder",
	"5.3.2": "quantize quantum",
	"5.3.3": "scaleB logB",
	"5.4.1": "addition subtraction multiplication division squareRoot fusedMultiplyAdd convertFromInt " +
		"convertToInteger|TiesToEven|TiesToAway|TowardZero|TowardPositive|TowardNegative " +
		"convertToIntegerExact|TiesToEven|TiesToAway|TowardZero|TowardPositive|TowardNegative",
	"5.4.2": "convertFormat convertFromDecimalCharacter convertToDecimalCharacter",
	"5.4.3": "convertFromHexCharacter convertToHexCharacter",
	"5.5.1": "copy negate abs copySign",
	"5.5.2": "encodeDecimal decodeDecimal encodeBinary decodeBinary",
	"5.6.1": "compareQuiet|Equal|NotEqual|Greater|GreaterEqual|Less|LessEqual|Unordered|NotGreater|LessUnordered|NotLess|GreaterUnordered|Ordered " +
		"compareSignaling|Equal|NotEqual|Greater|GreaterEqual|Less|LessEqual|NotGreater|LessUnordered|NotLess|GreaterUnordered",
	"5.7.1": "is754version|1985|2008|2019",
	"5.7.2": "class is|SignMinus|Normal|Finite|Zero|Subnormal|Infinite|NaN|Signaling|Canonical radix totalOrder totalOrderMag",
	"5.7.3": "sameQuantum",
	"5.7.4": "lowerFlags raiseFlags testFlags testSavedFlags restoreFlags saveAllFlags",
	"9.2": "exp||m1|2|2m1|10|10m1 log||2|10|p1|2p1|10p1 hypot rSqrt compound rootn pow|n||r sin||Pi|h cos||Pi|h tan||Pi|h " +
		"asin||Pi|h acos||Pi|h atan||Pi|h|2|2Pi",
	"9.3": "get|BinaryRoundingDirection|DecimalRoundingDirection set|BinaryRoundingDirection|DecimalRoundingDirection saveModes restoreModes defaultModes",
	"9.4": "sum||Square|Abs dot scaledProd||Sum|Diff",
	"9.5": "augmented|Addition|Subtraction|Multiplication",
	"9.6": "minimum||Number|Magnitude|MagnitudeNumber maximum||Number|Magnitude|MagnitudeNumber",
	"9.7": "getPayload setPayload setPayloadSignaling",
}

func TestEveryOperationHasItsAPI(t *testing.T) {
	page, err := os.ReadFile("../../../docs/conformance.md")
	require.NoError(t, err)
	api, err := os.ReadFile("../../../api.txt")
	require.NoError(t, err)
	exported := map[string]bool{}
	for _, m := range regexp.MustCompile(`(?m)^(\w+): \w+ (?:\(\*?(\w+)\)(\.))?(\w+)`).FindAllStringSubmatch(string(api), -1) {
		exported[m[1]+"."+m[2]+m[3]+m[4]] = true
	}

	listed, names := map[string][]string{}, regexp.MustCompile("`(\\w+)\\.([\\w.]+)`")
	for _, row := range regexp.MustCompile(`(?m)^\| ([59]\.[\d.]+) \| (.*?) \|.*\| (.*) \|$`).FindAllStringSubmatch(string(page), -1) {
		listed[row[1]] = append(listed[row[1]], strings.Split(row[2], ", ")...)
		found := names.FindAllStringSubmatch(row[3], -1)
		assert.NotEmpty(t, found, row[2])
		for _, name := range found {
			owners := map[string][]string{
				"d": {"binaryfloat.Domain", "decimalfloat.Domain"}, "x": {"binaryfloat.Float", "decimalfloat.Decimal"}, "pkg": {"binaryfloat", "decimalfloat"},
			}[name[1]]
			if owners == nil {
				owners = name[1:2]
			}
			for _, owner := range owners {
				assert.True(t, exported[owner+"."+name[2]], "%s.%s is not in api.txt", owner, name[2])
			}
		}
	}
	for clause, families := range operations {
		var want []string
		for _, family := range strings.Fields(families) {
			stem, endings, _ := strings.Cut(family, "|")
			for _, ending := range strings.Split(endings, "|") {
				want = append(want, stem+ending)
			}
		}
		assert.ElementsMatch(t, want, listed[clause], clause)
	}
	assert.Len(t, listed, len(operations))
}
