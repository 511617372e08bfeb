package chart

import (
	"fmt"
	"html"
	"strings"
)

// The frame of the plot, in pixels.
const (
	svgWidth        = 800
	left, top       = 72, 72
	wide, high      = 690, 320
	legendColumns   = 3
	legendRowHeight = 22
)

// colours is Okabe and Ito's palette, which colour-blind readers can tell apart.
var colours = []string{"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"}

var dashes = []string{"none", "6 3", "2 2"}

// SVG draws c as a picture that stands alone.
func (c Chart) SVG() string {
	var b strings.Builder
	text := func(x, y int, attributes, s string) {
		fmt.Fprintf(&b, "<text x=\"%d\" y=\"%d\" %s>%s</text>\n", x, y, attributes, html.EscapeString(s))
	}
	const legendTop, lostLine = top + high + 72, top - 18
	height := legendTop + (len(c.Series)+legendColumns-1)/legendColumns*legendRowHeight
	fmt.Fprintf(&b, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" font-family="sans-serif" font-size="13" fill="#222">`+"\n", svgWidth, height)
	fmt.Fprintf(&b, "<title>%s</title>\n<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n", html.EscapeString(c.Title))
	text(left, 32, `font-size="16" font-weight="bold"`, c.Title)
	text(left+wide/2, top+high+42, `text-anchor="middle"`, c.XLabel)
	text(-top-high/2, 20, `text-anchor="middle" transform="rotate(-90)"`, "worst error nearby, in ulps")

	scale := c.scale()
	for _, t := range scale.ticks() {
		y := top + high - place(t.At, high)
		fmt.Fprintf(&b, "<path d=\"M%d %dh%d\" stroke=\"#ddd\"/>\n", left, y, wide)
		text(left-8, y+4, `text-anchor="end"`, t.Label)
	}
	for _, t := range c.Ticks {
		x := left + place(t.At, wide)
		fmt.Fprintf(&b, "<path d=\"M%d %dv%d\" stroke=\"#ddd\"/>\n", x, top, high+4)
		text(min(x, svgWidth-4*len(t.Label)), top+high+20, `text-anchor="middle"`, t.Label)
	}
	fmt.Fprintf(&b, "<path d=\"M%d %dv%dh%d\" fill=\"none\" stroke=\"#555\"/>\n", left, top, high, wide)

	anyLost := false
	for i, s := range c.Series {
		var curve, lost strings.Builder
		joined := false
		for _, bin := range s.bins(wide/3 + 1) {
			x, y := left+place(bin.at, wide), top+high-place(scale.at(max(bin.worst, 0)), high)
			switch {
			case bin.worst >= 0 && joined:
				fmt.Fprintf(&curve, "L%d %d", x, y)
			case bin.worst >= 0:
				fmt.Fprintf(&curve, "M%d %dh0", x, y) // a dot, if nothing follows
			}
			if joined = bin.worst >= 0; bin.lost {
				fmt.Fprintf(&lost, "M%d %dh1", x, lostLine+i%4*3)
				anyLost = true
			}
		}
		x, y := left+i%legendColumns*wide/legendColumns, legendTop+i/legendColumns*legendRowHeight
		fmt.Fprintf(&b, `<path d="%s%sM%d %dh24" fill="none" stroke="%s" stroke-dasharray="%s" stroke-width="1.8" stroke-linecap="round" stroke-linejoin="round"/>`+"\n",
			&curve, &lost, x, y-4, colours[i%len(colours)], dashes[i/len(colours)%len(dashes)])
		text(x+32, y, `text-anchor="start"`, s.Name)
	}
	if anyLost {
		text(left-8, lostLine+6, `text-anchor="end"`, "lost")
	}
	return b.String() + "</svg>\n"
}
