// Package pages lays out the cut sheets: a summary, then each layout with its parts and cuts.
package pages

import (
	"fmt"

	"cutplan/internal/render/drawing"
	"cutplan/internal/report"
	"cutplan/solver/model"
)

// Sizes are in points.
const (
	margin = 30
	// smallest is the smallest type that an operator should have to read.
	smallest = 7
	hair     = 0.5
	gutter   = 16
)

type book struct {
	*report.Report
	font  *drawing.Font
	body  drawing.Rect
	pages []drawing.Drawing
}

// Of returns the pages for a plan, on paper of the given size.
func Of(r *report.Report, font *drawing.Font, size drawing.Point) []drawing.Drawing {
	b := &book{Report: r, font: font, body: drawing.Rect{X: margin, Y: margin, W: size.X - 2*margin, H: size.Y - 2*margin - 12}}
	switch y := b.summary(); r.Kind {
	case model.Lots:
		b.lots(y)
	case model.Bars:
		b.bars(y)
	default:
		b.section(heading("Layouts", 12), b.layoutTable(), y)
		for i := range r.Layouts {
			b.layout(i)
		}
	}
	for i := range b.pages {
		foot := drawing.Text{At: drawing.Point{X: margin, Y: size.Y - margin + 4}, Size: smallest, Colour: drawing.Muted}
		foot.Text = fmt.Sprintf("%s · %s", font.Shorten(r.Title(), smallest, false, b.body.W/3), report.Machine(r.Job))
		number := foot
		number.At.X, number.Align, number.Text = size.X-margin, drawing.Right, fmt.Sprintf("Cutplan · Page %d of %d", i+1, len(b.pages))
		b.pages[i].Add(foot, number)
	}
	return b.pages
}

func (b *book) newPage() { b.pages = append(b.pages, nil) }

func (b *book) page() *drawing.Drawing { return &b.pages[len(b.pages)-1] }

func (b *book) bottom() float64 { return b.body.Y + b.body.H }

// write puts a line of text on the page, shortened to a width.
func (b *book) write(x, y, width float64, t drawing.Text) {
	t.At, t.Text = drawing.Point{X: x, Y: y}, b.font.Shorten(t.Text, t.Size, t.Bold, width)
	b.page().Add(t)
}

func heading(text string, size float64) drawing.Text {
	return drawing.Text{Text: text, Size: size, Bold: true, Colour: drawing.Ink}
}

func remark(text string, size float64) drawing.Text {
	return drawing.Text{Text: text, Size: size, Colour: drawing.Muted}
}
