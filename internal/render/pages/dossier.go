package pages

import (
	"cutplan/internal/render/drawing"
	"cutplan/internal/report"
)

// ofDossier starts a page for each chapter.
func ofDossier(d report.Dossier, font *drawing.Font, size drawing.Point) Document {
	const plotHeight = 190
	b := newBook(font, size)
	for _, chapter := range d.Chapters {
		y := b.figures(b.title(chapter.Title, report.Line(d.Title, d.Subtitle)), chapter.Figures, "") + 6
		for _, text := range append(chapter.Findings[:len(chapter.Findings):len(chapter.Findings)], d.Notes[:min(len(d.Notes), 8)]...) {
			for _, line := range font.Wrap(text, 9.5, false, b.body.W) {
				y += 13
				b.write(b.body.X, y, b.body.W+1, drawing.Text{Text: line, Size: 9.5, Colour: drawing.Ink})
			}
		}
		y = b.chart(y, plotHeight, func(view drawing.View) (shapes drawing.Drawing) {
			view.Window.W /= float64(len(chapter.Plots))
			for _, plot := range chapter.Plots {
				shapes.Add(drawing.Plot(plot, font, view)...)
				view.Window.X += view.Window.W
			}
			return shapes
		})
		for _, t := range chapter.Tables {
			y = b.plain(t, y)
		}
	}
	return b.bind(d.Title, d.Subtitle)
}
