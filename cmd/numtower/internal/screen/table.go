package screen

import "strings"

// A Cell is an entry of a table. The last of a row may run on over the columns after it.
type Cell struct {
	Text string
	Ink  Ink
}

// A Column heads a table.
type Column struct {
	Title   string
	Right   bool // aligned to the right
	Elastic bool // shortened if the table is too wide
}

const gutter = 2

// Table lays out rows under their columns' titles.
func (s Screen) Table(columns []Column, rows [][]Cell) string {
	head, widths := make([]Cell, len(columns)), make([]int, len(columns))
	for i, c := range columns {
		head[i] = Cell{c.Title, Bold}
	}
	rows = append([][]Cell{head}, rows...)
	spare := s.Width + gutter
	for i := range columns {
		for _, row := range rows {
			if i < len(row)-1 || len(row) == len(columns) {
				widths[i] = max(widths[i], Length(row[i].Text))
			}
		}
		spare -= widths[i] + gutter
	}
	for i, c := range columns {
		if c.Elastic && spare < 0 {
			narrowed := max(widths[i]+spare, min(widths[i], 16))
			widths[i], spare = narrowed, spare+widths[i]-narrowed
		}
	}

	var b strings.Builder
	for _, row := range rows {
		line := ""
		for i, c := range row {
			if i < len(row)-1 || len(row) == len(columns) {
				c.Text = Shorten(c.Text, widths[i])
			}
			padding := strings.Repeat(" ", max(0, widths[i]-Length(c.Text)))
			if columns[i].Right {
				line += padding
				padding = ""
			}
			line += s.Paint(c.Ink, c.Text) + padding + strings.Repeat(" ", gutter)
		}
		b.WriteString(strings.TrimRight(line, " ") + "\n")
	}
	return b.String()
}
