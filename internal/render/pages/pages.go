// Package pages lays out the cut sheets: a summary, then each layout with its parts and cuts.
package pages

import (
	"slices"

	"cutplan/internal/render/drawing"
	"cutplan/internal/report"
	"cutplan/internal/say"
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
	font *drawing.Font
	size drawing.Point
	body drawing.Rect
	// drawn and listed say whether a layout has its picture, and its cuts.
	drawn, listed bool
	pages         []drawing.Drawing
}

// Document is pages of one size, in points.
type Document struct {
	Title string
	Size  drawing.Point
	Pages []drawing.Drawing
	// Font knows, once the pages are written, which characters it lacks.
	Font *drawing.Font
}

func newBook(font *drawing.Font, size drawing.Point) *book {
	return &book{font: font, size: size, body: drawing.Rect{X: margin, Y: margin, W: size.X - 2*margin, H: size.Y - 2*margin - 12}}
}

// ofPlan lays out some kinds of page for a plan, on paper of the given size.
func ofPlan(r *report.Report, font *drawing.Font, size drawing.Point, kinds []string) Document {
	b := newBook(font, size)
	b.Report, b.drawn, b.listed = r, slices.Contains(kinds, Layouts), slices.Contains(kinds, Steps)
	// What is not placed must be on the paper, whatever was chosen.
	if slices.Contains(kinds, Summary) || r.Kind == model.Lots || len(r.Unplaced) > 0 {
		b.summary()
	}
	for i, y := 0, b.bottom(); i < len(r.Layouts) && (b.drawn || b.listed); i++ {
		if r.Kind == model.Bars {
			y = b.bar(i, y)
		} else {
			b.layout(i)
		}
	}
	if slices.Contains(kinds, Parts) && r.Kind != model.Lots {
		b.tickList()
	}
	return b.bind(r.Title(), report.Machine(r.Job))
}

// bind numbers the pages.
func (b *book) bind(title, about string) Document {
	for i := range b.pages {
		foot := drawing.Text{At: drawing.Point{X: margin, Y: b.size.Y - margin + 4}, Size: smallest, Colour: drawing.Muted}
		foot.Text = b.font.Shorten(report.Line(b.font.Shorten(title, smallest, false, b.body.W/3), about), smallest, false, b.body.W-130)
		number := foot
		number.At.X, number.Align, number.Text = b.size.X-margin, drawing.Right, say.T("Cutplan · Page %d of %d", i+1, len(b.pages))
		b.pages[i].Add(foot, number)
	}
	return Document{title, b.size, b.pages, b.font}
}

func (b *book) newPage() { b.pages = append(b.pages, nil) }

func (b *book) page() *drawing.Drawing { return &b.pages[len(b.pages)-1] }

func (b *book) bottom() float64 { return b.body.Y + b.body.H }

// write puts a line of text on the page, shortened to a width.
func (b *book) write(x, y, width float64, t drawing.Text) {
	t.At, t.Text = drawing.Point{X: x, Y: y}, b.font.Shorten(t.Text, t.Size, t.Bold, width)
	b.page().Add(t)
}

// advise writes a title with its advice beside it, and returns the last baseline.
func (b *book) advise(y, width float64, title, advice drawing.Text) float64 {
	indent := b.font.Width(title.Text, title.Size, true) + 8
	b.write(b.body.X, y, width, title)
	for i, line := range b.font.Wrap(advice.Text, advice.Size, false, width-indent) {
		if advice.Text = line; i > 0 {
			y += 1.25 * advice.Size
		}
		b.write(b.body.X+indent, y, width, advice)
	}
	return y
}

// paragraph writes a text from y on, over as many pages as it takes, and returns its last baseline.
func (b *book) paragraph(y float64, t drawing.Text) float64 {
	for _, t.Text = range b.font.Wrap(t.Text, t.Size, t.Bold, b.body.W) {
		if y += 1.4 * t.Size; y > b.bottom() {
			b.newPage()
			y = b.body.Y + t.Size
		}
		b.write(b.body.X, y, b.body.W+1, t)
	}
	return y
}

func heading(text string, size float64) drawing.Text {
	return drawing.Text{Text: text, Size: size, Bold: true, Colour: drawing.Ink}
}

func remark(text string, size float64) drawing.Text {
	return drawing.Text{Text: text, Size: size, Colour: drawing.Muted}
}
