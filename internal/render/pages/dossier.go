package pages

import (
	"cutplan/internal/render/drawing"
	"cutplan/internal/report"
)

// ofDossier starts a page for each chapter. The notes are on the first.
func ofDossier(d report.Dossier, font *drawing.Font, size drawing.Point) Document {
	const plotHeight = 190
	b := newBook(font, size)
	for i, chapter := range d.Chapters {
		y := b.figures(b.title(chapter.Title, report.Line(d.Title, d.Subtitle)), chapter.Figures, "") + 6
		for _, text := range chapter.Findings {
			y = b.paragraph(y, drawing.Text{Text: text, Size: 9.5, Colour: drawing.Ink})
		}
		for k := 0; k < len(d.Notes) && i == 0; k++ {
			y = b.paragraph(y, remark(d.Notes[k], 9.5))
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
