package main

import (
	"errors"
	"fmt"
	"image/color"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgsvg"
)

// Colours that stay apart for readers with colour blindness (Okabe and Ito).
var palette = []color.Color{
	color.RGBA{0x00, 0x72, 0xb2, 0xff}, color.RGBA{0xe6, 0x9f, 0x00, 0xff}, color.RGBA{0x00, 0x9e, 0x73, 0xff},
	color.RGBA{0xcc, 0x79, 0xa7, 0xff}, color.RGBA{0xd5, 0x5e, 0x00, 0xff}, color.RGBA{0x56, 0xb4, 0xe9, 0xff},
}

var shapes = []draw.GlyphDrawer{
	draw.CircleGlyph{}, draw.BoxGlyph{}, draw.PyramidGlyph{}, draw.RingGlyph{}, draw.SquareGlyph{}, draw.TriangleGlyph{}, draw.CrossGlyph{},
}

func drawCharts(all *results, dir string) error {
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return err
	}
	plot.DefaultFont = font.Font{Typeface: "Liberation", Variant: "Sans"}
	plotter.DefaultFont = plot.DefaultFont
	save := func(name string, height vg.Length, chart func(*results) (*plot.Plot, error)) error {
		p, err := chart(all)
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		return saveSVG(p, height, filepath.Join(dir, name))
	}
	return errors.Join(save("decimals.svg", 370, decimalsChart), save("ratios.svg", 680, ratiosChart), save("size.svg", 340, sizeChart))
}

// saveSVG leaves a margin, and names fonts of the same widths for readers who lack ours.
func saveSVG(p *plot.Plot, height vg.Length, path string) error {
	const margin = 12
	p.Title.Padding, p.Y.Padding, p.Legend.Padding, p.Legend.ThumbnailWidth = 8, 8, 3, 28
	canvas := vgsvg.New(660, height)
	whole := draw.New(canvas)
	whole.SetColor(color.White)
	whole.Fill(whole.Path())
	p.Draw(draw.Crop(whole, margin, -margin, margin, -margin))
	var svg strings.Builder
	if _, err := canvas.WriteTo(&svg); err != nil {
		return err
	}
	text := strings.ReplaceAll(svg.String(), "font-family:Liberation Sans", "font-family:Liberation Sans,Arial,Helvetica,sans-serif")
	return os.WriteFile(path, []byte(text), 0o644)
}

// logAxis spans the given ticks.
func logAxis(axis *plot.Axis, label func(float64) string, at ...float64) {
	var ticks plot.ConstantTicks
	for _, value := range at {
		ticks = append(ticks, plot.Tick{Value: value, Label: label(value)})
	}
	axis.Scale, axis.Tick.Marker = plot.LogScale{}, ticks
	axis.Min, axis.Max = min(axis.Min, at[0]), max(axis.Max, at[len(at)-1])
}

func roundDuration(ns float64) string { return strings.Replace(duration(ns), ".0", "", 1) }

// rowPlot returns a plot with a line for each name, from the bottom up.
func rowPlot(title string, names []string) *plot.Plot {
	p, grid := plot.New(), plotter.NewGrid()
	grid.Horizontal.Color, grid.Vertical.Color = color.Gray{0xe4}, color.Gray{0xe4}
	p.Title.Text = title
	p.Add(grid)
	if len(names) > 0 {
		p.NominalY(names...)
	}
	p.Y.Min, p.Y.Max = -0.5, float64(len(names))-0.5
	return p
}

func dots(p *plot.Plot, points plotter.XYs, name string, style int) error {
	scatter, err := plotter.NewScatter(points)
	if err != nil || len(points) == 0 {
		return err
	}
	scatter.GlyphStyle = draw.GlyphStyle{Color: palette[style%len(palette)], Shape: shapes[style], Radius: 4}
	if name == us {
		scatter.Radius = 5.5
	} else if style >= len(palette) {
		scatter.Color = color.Black
	}
	p.Add(scatter)
	if name != "" {
		p.Legend.Add(name, scatter)
	}
	return nil
}

func decimalsChart(all *results) (*plot.Plot, error) {
	rows := slices.DeleteFunc(append(all.of("Everyday"), all.of("Decimal128")...), func(r *row) bool {
		return !slices.Contains(strings.Fields("add line quo_round sum parse string mul div sqrt exp log"), r.op) || r.benchmark == "Everyday" && len(r.libs) < 3
	})
	slices.Reverse(rows)
	var names []string
	for _, r := range rows {
		names = append(names, r.benchmark+" "+r.op)
	}
	p := rowPlot("Time for one decimal operation (further left is faster)", names)
	for style, lib := range []string{us, "govalues", "udecimal", "shopspring", "apd", "eric", "woodsbury"} {
		var points plotter.XYs
		for i, r := range rows {
			if ns := r.time(lib); ns > 0 {
				points = append(points, plotter.XY{X: ns, Y: float64(i)})
			}
		}
		if err := dots(p, points, lib, style); err != nil {
			return nil, err
		}
	}
	logAxis(&p.X, roundDuration, 1, 10, 100, 1e3, 1e4, 1e5)
	p.Legend.Top, p.X.Max = true, 3e6 // right of the last tick, where its marks are not taken for times
	return p, nil
}

func ratiosChart(all *results) (*plot.Plot, error) {
	groups := all.groups()
	slices.Reverse(groups)
	var names []string
	var faster, slower plotter.XYs
	var worst plotter.XYLabels
	for i, rows := range groups {
		for _, r := range rows {
			if point := (plotter.XY{X: r.ratio(), Y: float64(i)}); point.X <= 1 {
				faster = append(faster, point)
			} else {
				slower = append(slower, point)
			}
		}
		last := rows[len(rows)-1]
		names = append(names, last.benchmark)
		worst.XYs, worst.Labels = append(worst.XYs, plotter.XY{X: last.ratio(), Y: float64(i)}), append(worst.Labels, last.op+", against "+last.peer())
	}
	p := rowPlot("Our time as a multiple of the fastest peer's: a dot for each operation, and the worst named", names)
	labels, err := plotter.NewLabels(worst)
	if err != nil {
		return nil, err
	}
	labels.Offset = vg.Point{X: 8, Y: -3}
	level, err := plotter.NewLine(plotter.XYs{{X: 1, Y: p.Y.Min}, {X: 1, Y: p.Y.Max}})
	if err != nil {
		return nil, err
	}
	level.Color = color.Gray{0x90}
	p.Add(level)
	err = errors.Join(dots(p, faster, "", 0), dots(p, slower, "", 1))
	p.Add(labels)
	p.X.Label.Text = "left of 1 we are faster"
	logAxis(&p.X, func(x float64) string { return fmt.Sprint(x) }, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30)
	return p, err
}

func sizeChart(all *results) (*plot.Plot, error) {
	p := plot.New()
	p.Title.Text, p.X.Label.Text = "Cost at size", "digits"
	for style, op := range []string{"parse", "string", "mul", "div", "cmp"} {
		var points plotter.XYs
		for digits := 1000; digits <= 1_000_000; digits *= 10 {
			if r := all.find("Size", op+"_"+strconv.Itoa(digits)); r != nil {
				points = append(points, plotter.XY{X: float64(digits), Y: r.time(us)})
			}
		}
		line, err := plotter.NewLine(points)
		if err = errors.Join(err, dots(p, points, op, style)); err != nil {
			return nil, err
		}
		line.Color = palette[style]
		p.Add(line)
	}
	quadratic, err := plotter.NewLine(plotter.XYs{{X: 1e3, Y: 1e4}, {X: 1e6, Y: 1e10}})
	if err != nil {
		return nil, err
	}
	quadratic.Dashes = []vg.Length{4, 4}
	p.Add(quadratic)
	p.Legend.Add("quadratic growth", quadratic)
	logAxis(&p.X, func(x float64) string { return fmt.Sprintf("%.0f", x) }, 1e3, 1e4, 1e5, 1e6)
	logAxis(&p.Y, roundDuration, 100, 1e4, 1e6, 1e8, 1e10)
	p.Legend.Top, p.Legend.Left = true, true
	return p, nil
}
