// Package svg writes a drawing as Scalable Vector Graphics.
package svg

import (
	"fmt"
	"html"
	"io"
	"strings"

	"cutplan/internal/render/drawing"
)

// Write writes a drawing of a size in pixels.
func Write(w io.Writer, size drawing.Point, shapes drawing.Drawing) error {
	out := new(strings.Builder)
	fmt.Fprintf(out, `<svg xmlns="http://www.w3.org/2000/svg" width="%.0f" height="%.0f" viewBox="0 0 %.0f %.0f" font-family="Noto Sans, sans-serif">`+"\n", size.X, size.Y, size.X, size.Y)
	for _, shape := range shapes {
		switch s := shape.(type) {
		case drawing.Box:
			fmt.Fprintf(out, `<rect x="%.2f" y="%.2f" width="%.2f" height="%.2f" %s/>`+"\n", s.X, s.Y, s.W, s.H, paint(s.Fill, s.Stroke, s.Width))
			for _, line := range s.Hatching() {
				path(out, drawing.Path{Points: line[:], Stroke: s.Stroke, Width: s.Width})
			}
		case drawing.Path:
			path(out, s)
		case drawing.Dots:
			_, pitch := s.Gaps()
			fmt.Fprintf(out, `<line x1="%.2f" y1="%.2f" x2="%.2f" y2="%.2f" %s stroke-linecap="round" stroke-dasharray="0.01 %.3f"/>`+"\n",
				s.From.X, s.From.Y, s.To.X, s.To.Y, paint(drawing.Colour{}, s.Colour, s.Size), max(0.01, pitch-0.011))
		case drawing.Text:
			text(out, s)
		}
	}
	_, err := io.WriteString(w, out.String()+"</svg>\n")
	return err
}

func colour(c drawing.Colour) string {
	if c.A == 0 {
		return "none"
	}
	return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B)
}

func paint(fill, stroke drawing.Colour, width float64) string {
	return fmt.Sprintf(`fill="%s" stroke="%s" stroke-width="%.2f"`, colour(fill), colour(stroke), width)
}

func path(out *strings.Builder, p drawing.Path) {
	var points []string
	for _, at := range p.Points {
		points = append(points, fmt.Sprintf("%.2f,%.2f", at.X, at.Y))
	}
	element := "polyline"
	if p.Fill.A > 0 {
		element = "polygon"
	}
	fmt.Fprintf(out, `<%s points="%s" %s/>`+"\n", element, strings.Join(points, " "), paint(p.Fill, p.Stroke, p.Width))
}

func text(out *strings.Builder, t drawing.Text) {
	fmt.Fprintf(out, `<text x="%.2f" y="%.2f" font-size="%.2f" fill="%s" text-anchor="%s"`, t.At.X, t.At.Y, t.Size, colour(t.Colour),
		map[drawing.Align]string{drawing.Left: "start", drawing.Middle: "middle", drawing.Right: "end"}[t.Align])
	if t.Bold {
		out.WriteString(` font-weight="bold"`)
	}
	if t.Turned {
		fmt.Fprintf(out, ` transform="rotate(-90 %.2f %.2f)"`, t.At.X, t.At.Y)
	}
	// XML has no place for control characters, even escaped.
	fmt.Fprintf(out, ">%s</text>\n", html.EscapeString(strings.Map(func(r rune) rune {
		if r < ' ' || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, t.Text)))
}
