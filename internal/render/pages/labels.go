package pages

import (
	"math"
	"strings"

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

// label has the code at its top right, and the largest type at which all its text fits.
// Where even the smallest is too large, long texts are cut short.
func (b *book) label(l report.Label, in drawing.Rect) {
	side := min(in.H, max(44, in.H/2))
	code := drawing.Rect{X: in.X + in.W - side, Y: in.Y + 1, W: side, H: side}
	b.page().Add(drawing.QR{Rect: code, Text: l.Code})
	size, leading, mostLines := max(smallest, min(11, math.Round(in.H/11.5))), 1.35, 3
	for {
		texts, bottom := b.setLabel(l, in, code, size, leading, mostLines)
		switch {
		case bottom <= in.Y+in.H || mostLines == 1:
			b.page().Add(texts...)
			return
		case leading > 1.15:
			leading -= 0.11
		case size > smallest:
			size--
		default:
			mostLines--
		}
	}
}

// setLabel sets a label's text around its code, and returns the last baseline.
func (b *book) setLabel(l report.Label, in, code drawing.Rect, size, leading float64, mostLines int) (texts drawing.Drawing, y float64) {
	y = in.Y
	set := func(t drawing.Text, lines int) {
		for rest := t.Text; rest != ""; lines-- {
			width := in.W
			if y+(leading-0.8)*t.Size < code.Y+code.H+3.5 {
				width -= code.W + 6 // the code needs white around it
			}
			if lines == 1 {
				t.Size = max(smallest, min(t.Size, t.Size*(width-0.1)/b.font.Width(rest, t.Size, t.Bold)))
				t.Text, rest = b.font.Shorten(rest, t.Size, t.Bold, width), ""
			} else {
				t.Text = b.font.Wrap(rest, t.Size, t.Bold, width)[0]
				if fact := strings.LastIndex(t.Text, " ·"); fact > 0 && t.Text != rest {
					t.Text = t.Text[:fact]
				}
				rest = strings.TrimLeft(rest[len(t.Text):], " ·")
			}
			y += leading * t.Size
			t.At = xy(in.X, y)
			texts.Add(t)
		}
	}
	set(heading(l.Title, 1.2*size), min(2, mostLines))
	set(heading(l.Size, 1.35*size), 1)
	for _, line := range l.Lines {
		set(drawing.Text{Text: line, Size: size, Colour: drawing.Ink}, mostLines)
	}
	return texts, y
}
