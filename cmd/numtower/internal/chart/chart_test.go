package chart

import (
	"encoding/xml"
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func plain(_ int, mark string) string { return mark }

func TestOneSpikeAmongManyPointsIsDrawn(t *testing.T) {
	errors := make([]float64, 100_001)
	errors[50_000], errors[100_000] = 1e8, math.Inf(1)
	lines := strings.Split(Chart{Series: []Series{{"a", errors}}}.Text(29, plain), "\n")
	assert.Equal(t, " lost ┤                    *", lines[1])
	assert.Equal(t, "  1e8 ┤          *", lines[2])
	assert.Equal(t, "   ≤1 ┤********** **********", lines[14])
}

func TestTheScaleHoldsTheWorstError(t *testing.T) {
	for _, worst := range []float64{0.5, 0.51, 1, 3, 10, 10.1, 1e4, 1e5, 2e5, 4.5e15, math.MaxFloat64} {
		s := Chart{Series: []Series{{"a", []float64{0, worst}}}}.scale()
		assert.Less(t, s.at(worst*0.99), 1.0, worst)
		assert.Greater(t, s.at(worst), 0.25, worst)
	}
}

func TestSVGIsWellFormed(t *testing.T) {
	c := Chart{Title: `X /\ Y < "&"`, Series: []Series{{"<a>", []float64{math.NaN(), math.Inf(1), 0}}}}
	var picture struct {
		Title string   `xml:"title"`
		Texts []string `xml:"text"`
	}
	require.NoError(t, xml.Unmarshal([]byte(c.SVG()), &picture))
	assert.Equal(t, c.Title, picture.Title)
	assert.Subset(t, picture.Texts, []string{"<a>", "lost"})
	assert.NotContains(t, c.SVG(), "NaN")
}
