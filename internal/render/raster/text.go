package raster

import (
	"image"
	"image/draw"

	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"cutplan/internal/render/drawing"
)

// phases is how many positions within a pixel a glyph is drawn for, so that spacing stays even.
const phases = 4

type glyphKey struct {
	r            rune
	size         float64
	bold, turned bool
	phase        int
}

// A glyph's bounds are relative to its place on the baseline.
type glyph = *image.Alpha

func (p *Painter) text(t drawing.Text) {
	text, ink := p.font.Printable(t.Text), image.NewUniform(t.Colour)
	along := -float64(t.Align) * p.font.Width(text, t.Size, t.Bold)
	start := pixel(along)
	along = 0
	for _, r := range text {
		step := pixel(along * phases)
		at := image.Pt(pixel(t.At.X)+start+step/phases, pixel(t.At.Y))
		if t.Turned {
			at = image.Pt(pixel(t.At.X), pixel(t.At.Y)-start-step/phases)
		}
		mask := p.glyph(glyphKey{r, t.Size, t.Bold, t.Turned, step % phases})
		draw.DrawMask(p.to, mask.Rect.Add(at), ink, image.Point{}, mask, mask.Rect.Min, draw.Over)
		along += p.font.Width(string(r), t.Size, t.Bold)
	}
}

func (p *Painter) glyph(key glyphKey) glyph {
	if mask, ok := p.glyphs[key]; ok {
		return mask
	}
	face, _ := opentype.NewFace(p.font.Faces[drawing.Weight(key.bold)], &opentype.FaceOptions{Size: key.size, DPI: 72}) // it never fails
	bounds, shape, from, _, ok := face.Glyph(fixed.Point26_6{X: fixed.Int26_6(64 * key.phase / phases)}, key.r)
	mask := image.NewAlpha(bounds)
	if ok {
		draw.Draw(mask, bounds, shape, from, draw.Src)
	}
	if key.turned {
		turned := image.NewAlpha(image.Rect(bounds.Min.Y, -bounds.Max.X, bounds.Max.Y, -bounds.Min.X))
		for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
			for x := bounds.Min.X; x < bounds.Max.X; x++ {
				turned.SetAlpha(y, -1-x, mask.AlphaAt(x, y))
			}
		}
		mask = turned
	}
	p.glyphs[key] = mask
	return mask
}
