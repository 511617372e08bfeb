package chart

import (
	"fmt"
	"strings"
)

const marks = "*o+x#@%&=~"

// Mark returns the character that draws series i in [Chart.Text].
func Mark(i int) string { return string(marks[i%len(marks)]) }

// Text draws c in that many columns. One among several is lower, and names its
// variable. Paint may colour a mark of series i.
func (c Chart) Text(width int, amongSeveral bool, paint func(i int, mark string) string) string {
	const margin = 7 // the labels and the axis
	scale, columns := c.scale(), max(width-margin-1, 10)
	height, title := 3*scale.steps, " ulps"
	if c.Bits {
		title = " correct bits"
	}
	if amongSeveral {
		height, title = 2*scale.steps, title+", by "+c.XLabel
	}
	grid := make([][]string, height+2) // from the bottom up, with a last row for what was lost
	for y := range grid {
		grid[y] = strings.Split(strings.Repeat(" ", columns), "")
	}
	rows := height + 1
	for i, s := range c.Series {
		for _, b := range c.bins(s, columns) {
			x := place(b.at, columns-1)
			// Series that meet in a cell take turns, so that none hides another.
			draw := func(y int) {
				if grid[y][x] == " " || x%(i+1) == 0 {
					grid[y][x] = paint(i, Mark(i))
				}
			}
			if b.worst >= 0 {
				draw(place(scale.at(b.worst), height))
			}
			if b.lost {
				draw(height + 1)
				rows = height + 2
			}
		}
	}

	labels := map[int]string{height + 1: "lost"}
	for _, t := range scale.ticks() {
		labels[place(t.At, height)] = t.Label
	}
	var b strings.Builder
	b.WriteString(title + "\n")
	for row := rows - 1; row >= 0; row-- {
		y := row
		if c.Bits && rows > height+1 { // what was lost is below the worst
			y = (row + rows - 1) % rows
		}
		axis := "│"
		if labels[y] != "" {
			axis = "┤"
		}
		fmt.Fprintf(&b, "%5s %s%s\n", labels[y], axis, strings.TrimRight(strings.Join(grid[y], ""), " "))
	}

	axis, legend := []rune(strings.Repeat("─", columns)), ""
	for _, t := range c.Ticks {
		x := place(t.At, columns-1)
		if start := min(margin+x-len(t.Label)/2, margin+columns-len(t.Label)); start > len(legend) {
			axis[x] = '┬'
			legend += strings.Repeat(" ", start-len(legend)) + t.Label
		}
	}
	fmt.Fprintf(&b, "%*s%s\n%s\n", margin, "└", string(axis), legend)
	return b.String()
}
