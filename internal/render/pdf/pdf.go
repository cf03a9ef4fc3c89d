// Package pdf writes drawings as pages. It is the only user of gofpdf, which is no longer maintained.
package pdf

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/jung-kurt/gofpdf"

	"cutplan/internal/render/drawing"
	"cutplan/internal/render/pages"
)

var styles = [2]string{"", "B"}

type writer struct {
	*gofpdf.Fpdf
	font *drawing.Font
	// codes has the path of each QR code so far, in a square of side 1.
	codes map[string]string
}

// Write writes a document. The same one always gives the same bytes.
func Write(to io.Writer, d pages.Document) (err error) {
	size, font := d.Size, d.Font
	defer func() {
		if recover() != nil { // gofpdf trusts the tables in a font
			err = errors.New("the font cannot be put into a PDF: choose another .ttf file")
		}
	}()
	w := writer{gofpdf.NewCustom(&gofpdf.InitType{UnitStr: "pt", Size: gofpdf.SizeType{Wd: size.X, Ht: size.Y}}), font, map[string]string{}}
	w.SetAutoPageBreak(false, 0)
	w.SetCatalogSort(true)
	w.SetCreationDate(time.Unix(0, 0).UTC())
	w.SetModificationDate(time.Unix(0, 0).UTC())
	w.SetTitle(font.Printable(d.Title), true)
	w.SetCreator("Cutplan", true)
	for weight, style := range styles {
		w.AddUTF8FontFromBytes("text", style, slices.Clone(font.Files[weight])) // it writes into them
	}
	for _, page := range d.Pages {
		w.AddPage()
		for _, shape := range page {
			switch shape := shape.(type) {
			case drawing.Box:
				w.box(shape)
			case drawing.Path:
				w.path(shape)
			case drawing.Dots:
				w.dots(shape, size.Y)
			case drawing.Text:
				w.text(shape)
			case drawing.QR:
				w.code(shape, size.Y)
			}
		}
	}
	return w.Output(to)
}

// pen sets the colours, and returns gofpdf's name for what to paint.
func (w writer) pen(fill, stroke drawing.Colour, width float64) (style string) {
	if fill.A > 0 {
		w.SetFillColor(int(fill.R), int(fill.G), int(fill.B))
		style = "F"
	}
	if stroke.A > 0 {
		w.SetDrawColor(int(stroke.R), int(stroke.G), int(stroke.B))
		w.SetLineWidth(width)
		style += "D"
	}
	return style
}

func (w writer) box(b drawing.Box) {
	w.Rect(b.X, b.Y, b.W, b.H, w.pen(b.Fill, b.Stroke, b.Width))
	for _, line := range b.Hatching() {
		w.Line(line[0].X, line[0].Y, line[1].X, line[1].Y)
	}
}

func (w writer) path(p drawing.Path) {
	style := w.pen(p.Fill, p.Stroke, p.Width)
	to := w.MoveTo
	for _, at := range p.Points {
		to(at.X, at.Y)
		to = w.LineTo
	}
	if p.Fill.A > 0 {
		w.ClosePath()
	}
	w.DrawPath(style)
}

// dots are dashes of next to no length, with round ends.
func (w writer) dots(d drawing.Dots, pageHeight float64) {
	_, pitch := d.Gaps()
	w.pen(drawing.Colour{}, d.Colour, d.Size)
	w.RawWriteStr(fmt.Sprintf("q 1 J [0.01 %.3f] 0 d %.2f %.2f m %.2f %.2f l S Q", max(0.01, pitch-0.011), d.From.X, pageHeight-d.From.Y, d.To.X, pageHeight-d.To.Y))
}

func (w writer) text(t drawing.Text) {
	text := w.font.Printable(t.Text)
	w.SetFont("text", styles[drawing.Weight(t.Bold)], t.Size)
	w.SetTextColor(int(t.Colour.R), int(t.Colour.G), int(t.Colour.B))
	if t.Turned {
		w.TransformBegin()
		w.TransformRotate(90, t.At.X, t.At.Y)
		defer w.TransformEnd()
	}
	w.Text(t.At.X-float64(t.Align)*w.font.Width(text, t.Size, t.Bold), t.At.Y, text)
}

// code is one path, so that no seam shows between its modules. A sheet's pieces often have the same.
func (w writer) code(q drawing.QR, pageHeight float64) {
	path, known := w.codes[q.Text]
	if !known {
		runs, side := q.Runs()
		out := fmt.Appendf(nil, "%.6f 0 0 %.6[1]f 0 0 cm ", 1/float64(side))
		for _, run := range runs {
			out = fmt.Appendf(out, "%d %d %d 1 re ", run.Min.X, run.Min.Y, run.Dx())
		}
		path = string(out)
		w.codes[q.Text] = path
	}
	w.RawWriteStr(fmt.Sprintf("q 0 g %.2f 0 0 %.2f %.2f %.2f cm %sf Q", q.W, -q.H, q.X, pageHeight-q.Y, path))
}
