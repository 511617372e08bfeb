package eval

import (
	"strings"

	"github.com/numtower/numtower/flags"
)

// modeSynonyms are what IEEE 754, C, Java, Python and RISC-V call the rounding modes.
// Spelling is no guide to them: to_odd is not at all like to_reround.
var modeSynonyms = map[flags.Rounding]string{
	flags.ToNearest:           "halfeven even nearest nearesteven tiestoeven tieseven bankers bank rne",
	flags.ToNearestTiesAway:   "halfup halfaway halfawayfromzero nearestaway tiestoaway tiesaway commercial rna rmm",
	flags.ToNearestTiesToZero: "halfdown halftozero tiestozero",
	flags.ToPositive:          "ceiling ceil upward positive towardpositive rup rtp",
	flags.ToNegative:          "floor downward negative towardnegative rdn rtn",
	flags.ToZero:              "down truncate trunc chop zero towardzero rtz",
	flags.AwayFromZero:        "up away",
	flags.ToReround:           "odd 05up sticky rto",
}

// modeCalled returns our name for a rounding mode that others call word, or "".
func modeCalled(word string) string {
	word = strings.NewReplacer("_", "", "-", "").Replace(strings.ToLower(word))
	word = strings.TrimPrefix(strings.TrimPrefix(word, "fe"), "round")
	for mode, synonyms := range modeSynonyms {
		for _, synonym := range strings.Fields(synonyms) {
			if word == synonym || word == "to"+synonym {
				return mode.String()
			}
		}
	}
	return ""
}
