package chart

import (
	"fmt"
	"html"
	"slices"
	"strings"
)

// The frame of the plot, in pixels.
const (
	svgWidth        = 800
	left, top       = 72, 72
	wide            = 690
	gap             = 84 // between two plots
	lostBand        = 26
	legendColumns   = 3
	legendRowHeight = 22
)

// colours is Okabe and Ito's palette, which colour-blind readers can tell apart.
var colours = []string{"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"}

var dashes = []string{"none", "6 3", "2 2"}

// A picture is the text of an SVG file.
type picture struct{ strings.Builder }

func (p *picture) text(x, y int, attributes, s string) {
	fmt.Fprintf(p, "<text x=\"%d\" y=\"%d\" %s>%s</text>\n", x, y, attributes, html.EscapeString(s))
}

// line draws a path in the style of series i.
func (p *picture) line(i int, path string) {
	fmt.Fprintf(p, `<path d="%s" fill="none" stroke="%s" stroke-dasharray="%s" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"/>`+"\n",
		path, colours[i%len(colours)], dashes[i/len(colours)%len(dashes)])
}

// SVG draws charts of the same series, one under another, as a picture that stands alone.
func SVG(title string, charts ...Chart) string {
	var p picture
	high, series := 320, charts[0].Series
	if len(charts) > 1 {
		high = 200
	}
	legendTop := top + len(charts)*(high+gap) - 12
	height := legendTop + (len(series)+legendColumns-1)/legendColumns*legendRowHeight
	fmt.Fprintf(&p, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" font-family="sans-serif" font-size="13" fill="#222">`+"\n", svgWidth, height)
	fmt.Fprintf(&p, "<title>%s</title>\n<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n", html.EscapeString(title))
	p.text(left, 32, `font-size="16" font-weight="bold"`, title)
	for i, c := range charts {
		c.draw(&p, top+i*(high+gap), high)
	}
	for i, s := range series {
		x, y := left+i%legendColumns*wide/legendColumns, legendTop+i/legendColumns*legendRowHeight
		p.line(i, fmt.Sprintf("M%d %dh24", x, y-4))
		p.text(x+32, y, `text-anchor="start"`, s.Name)
	}
	return p.String() + "</svg>\n"
}

// draw puts the frame, the labels and the curves of c in the space from top to top+high.
func (c Chart) draw(p *picture, top, high int) {
	bottom, label, lostLine := top+high, "worst error nearby, in ulps", top-18
	if c.Bits {
		label = "fewest correct bits nearby"
	}
	anyLost := slices.ContainsFunc(c.Series, func(s Series) bool {
		return slices.ContainsFunc(c.bins(s, 2), func(b bin) bool { return b.lost })
	})
	if c.Bits && anyLost { // what was lost is below the worst
		high, lostLine = high-lostBand, bottom-lostBand+10
	}
	p.text(left+wide/2, bottom+42, `text-anchor="middle"`, c.XLabel)
	p.text(-top-high/2, 20, `text-anchor="middle" transform="rotate(-90)"`, label)
	if anyLost {
		p.text(left-8, lostLine+8, `text-anchor="end"`, "lost")
	}

	scale := c.scale()
	for _, t := range scale.ticks() {
		y := top + high - place(t.At, high)
		fmt.Fprintf(p, "<path d=\"M%d %dh%d\" stroke=\"#ddd\"/>\n", left, y, wide)
		p.text(left-8, y+4, `text-anchor="end"`, t.Label)
	}
	for _, t := range c.Ticks {
		x := left + place(t.At, wide)
		fmt.Fprintf(p, "<path d=\"M%d %dV%d\" stroke=\"#ddd\"/>\n", x, top, bottom+4)
		p.text(min(x, svgWidth-4*len(t.Label)), bottom+20, `text-anchor="middle"`, t.Label)
	}
	fmt.Fprintf(p, "<path d=\"M%d %dV%dh%d\" fill=\"none\" stroke=\"#555\"/>\n", left, top, bottom, wide)

	for i, s := range c.Series {
		var curve, lost strings.Builder
		joined := false
		for _, bin := range c.bins(s, wide/3+1) {
			x, y := left+place(bin.at, wide), top+high-place(scale.at(max(bin.worst, 0)), high)
			switch {
			case bin.worst >= 0 && joined:
				fmt.Fprintf(&curve, "L%d %d", x, y)
			case bin.worst >= 0:
				fmt.Fprintf(&curve, "M%d %dh0", x, y) // a dot, if nothing follows
			}
			if joined = bin.worst >= 0; bin.lost {
				fmt.Fprintf(&lost, "M%d %dh1", x, lostLine+i%4*3)
			}
		}
		p.line(i, curve.String()+lost.String())
	}
}
