package eval

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestSuggestKnowsOtherNamesForModes(t *testing.T) {
	modes := []string{"to_nearest", "to_nearest_tta", "to_negative", "to_zero", "to_reround"}
	for word, want := range map[string]string{
		"half_even": "to_nearest", "ROUND_HALF_UP": "to_nearest_tta", "to_odd": "to_reround",
		"roundTowardZero": "to_zero", "FE_DOWNWARD": "to_negative", "ceiling": "",
	} {
		got, _ := Suggest(word, modes)
		assert.Equal(t, want, got, word)
	}
}
