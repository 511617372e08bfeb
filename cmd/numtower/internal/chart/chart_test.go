package chart

import (
	"encoding/xml"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func plain(_ int, mark string) string { return mark }

func chartOf(name string, bits bool, figures ...float64) Chart {
	c := Chart{Series: []Series{{Name: name}}, Bits: bits}
	for i, figure := range figures {
		c.Add(0, float64(i)/float64(len(figures)-1), figure)
	}
	return c
}

func TestTheFewestBitsAreTheWorst(t *testing.T) {
	bits := slices.Repeat([]float64{24}, 1001)
	bits[500], bits[1000] = 4, math.Inf(1)
	lines := strings.Split(chartOf("a", true, bits...).Text(29, false, plain), "\n")
	assert.Equal(t, "   24 ┤********** **********", lines[1])
	assert.Equal(t, "    4 ┤          *", lines[16])
	assert.Equal(t, " lost ┤                    *", lines[20])
}

func TestOneSpikeAmongManyPointsIsDrawn(t *testing.T) {
	errors := make([]float64, 100_001)
	errors[50_000], errors[100_000] = 1e8, math.Inf(1)
	lines := strings.Split(chartOf("a", false, errors...).Text(29, false, plain), "\n")
	assert.Equal(t, " lost ┤                    *", lines[1])
	assert.Equal(t, "  1e8 ┤          *", lines[2])
	assert.Equal(t, "   ≤1 ┤********** **********", lines[14])
}

func TestTheScaleHoldsTheWorstError(t *testing.T) {
	for _, worst := range []float64{0.5, 0.51, 1, 3, 10, 10.1, 1e4, 1e5, 2e5, 4.5e15, math.MaxFloat64} {
		s := chartOf("a", false, 0, worst).scale()
		assert.Less(t, s.at(worst*0.99), 1.0, worst)
		assert.Greater(t, s.at(worst), 0.25, worst)
	}
}

func TestSVGIsWellFormed(t *testing.T) {
	const title = `X /\ Y < "&"`
	c := chartOf("<a>", false, math.NaN(), math.Inf(1), 0)
	var picture struct {
		Title string   `xml:"title"`
		Texts []string `xml:"text"`
	}
	require.NoError(t, xml.Unmarshal([]byte(SVG(title, c, c)), &picture))
	assert.Equal(t, title, picture.Title)
	assert.Subset(t, picture.Texts, []string{"<a>", "lost"})
	assert.NotContains(t, SVG(title, c, c), "NaN")
}
