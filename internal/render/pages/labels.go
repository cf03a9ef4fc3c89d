package pages

import (
	"slices"

	"cutplan/internal/render/drawing"
	"cutplan/internal/report"
)

// LabelSheet is a page of labels, or one label of a roll. Its sizes are in millimetres.
type LabelSheet struct {
	Name, About       string
	Page, Label       drawing.Point
	Corner, Pitch     drawing.Point
	Across, Positions int
}

func xy(x, y float64) drawing.Point { return drawing.Point{X: x, Y: y} }

// LabelSheets are named after the best known makers' numbers.
var LabelSheets = []LabelSheet{
	{"L7160", "A4, 3 × 7, 63.5 × 38.1 mm", xy(210, 297), xy(63.5, 38.1), xy(7.21, 15.15), xy(66.04, 38.1), 3, 21},
	{"L7163", "A4, 2 × 7, 99.1 × 38.1 mm", xy(210, 297), xy(99.1, 38.1), xy(4.65, 15.15), xy(101.6, 38.1), 2, 14},
	{"3475", "A4, 3 × 8, 70 × 36 mm", xy(210, 297), xy(70, 36), xy(0, 4.5), xy(70, 36), 3, 24},
	{"5160", "Letter, 3 × 10, 2 5/8 × 1 in", xy(215.9, 279.4), xy(66.675, 25.4), xy(4.7625, 12.7), xy(69.85, 25.4), 3, 30},
	{"5163", "Letter, 2 × 5, 4 × 2 in", xy(215.9, 279.4), xy(101.6, 50.8), xy(3.97, 12.7), xy(106.36, 50.8), 2, 10},
	{"roll-89x36", "89 × 36 mm", xy(89, 36), xy(89, 36), xy(0, 0), xy(0, 0), 1, 1},
	{"roll-100x50", "100 × 50 mm", xy(100, 50), xy(100, 50), xy(0, 0), xy(0, 0), 1, 1},
}

const pointsPerMillimetre = 72 / 25.4

// layOutLabels lays labels out, leaving some of the first page's positions empty.
func layOutLabels(labels []report.Label, sheet LabelSheet, skipped int, font *drawing.Font) Document {
	const k = pointsPerMillimetre
	b := &book{font: font}
	for i, label := range labels {
		position := (i + skipped) % sheet.Positions
		if i == 0 || position == 0 {
			b.newPage()
		}
		x, y := sheet.Corner.X+float64(position%sheet.Across)*sheet.Pitch.X, sheet.Corner.Y+float64(position/sheet.Across)*sheet.Pitch.Y
		sides, ends := 2.5, min(3, sheet.Label.Y/16)
		if sheet.Corner.X == 0 { // a printer cannot reach the paper's edge
			sides = 4.5
		}
		b.label(label, drawing.Rect{X: k * (x + sides), Y: k * (y + ends), W: k * (sheet.Label.X - 2*sides), H: k * (sheet.Label.Y - 2*ends)})
	}
	return Document{Size: xy(k*sheet.Page.X, k*sheet.Page.Y), Pages: b.pages, Font: font}
}

// label has the code at its top right. The lines below that run the whole width.
func (b *book) label(l report.Label, in drawing.Rect) {
	lines := slices.DeleteFunc(slices.Clone(l.Lines), func(line string) bool { return line == "" })
	size, side := max(smallest, min(11, in.H/11.5)), min(in.H, max(44, in.H/2))
	b.page().Add(drawing.QR{Rect: drawing.Rect{X: in.X + in.W - side, Y: in.Y + 1, W: side, H: side}, Text: l.Code})
	texts := []drawing.Text{heading(l.Title, 1.2*size), heading(l.Size, 1.35*size)}
	for _, line := range lines {
		texts = append(texts, drawing.Text{Text: line, Size: size, Colour: drawing.Ink})
	}
	y, leading := in.Y, min(1.4, in.H/(size*(2.8+float64(len(lines)))))
	for _, text := range texts {
		width := in.W
		if y < in.Y+side+3 {
			width -= side + 6
		}
		y += leading * text.Size
		text.Size = max(smallest, min(text.Size, text.Size*(width-0.1)/b.font.Width(text.Text, text.Size, text.Bold)))
		b.write(in.X, y, width, text)
	}
}
