package render

import (
	"errors"
	"fmt"
	"image"
	"image/png"
	"io"

	"cutplan/internal/render/drawing"
	"cutplan/internal/render/dxf"
	"cutplan/internal/render/raster"
	"cutplan/internal/render/svg"
	"cutplan/internal/report"
	"cutplan/solver"
	"cutplan/solver/model"
)

// Format is a kind of file that holds one layout.
type Format string

// The formats. DXF is at true size, in the job's unit.
const (
	SVG Format = "svg"
	PNG Format = "png"
	DXF Format = "dxf"
)

// Layouts verifies a plan, and calls each with a function that writes one of its layouts, counted from 0.
func Layouts(plan *model.Plan, format Format, each func(layout int, write func(io.Writer) error) error) error {
	if err := solver.Verify(plan); err != nil {
		return fmt.Errorf("the plan was not drawn, because it is faulty: %w", err)
	}
	if format != SVG && format != PNG && format != DXF {
		return errors.New("layouts can be drawn as svg, png or dxf")
	}
	r := report.Of(plan)
	font, _ := drawing.NewFont(nil) // the built-in font is sound
	painter := raster.New(font)
	for i := range plan.Layouts {
		if err := each(i, func(w io.Writer) error {
			if format == DXF {
				return dxf.Write(w, r, &plan.Layouts[i])
			}
			shapes, size := drawing.Framed(r, i, font)
			if format == SVG {
				return svg.Write(w, size, shapes)
			}
			picture := image.NewRGBA(image.Rect(0, 0, int(size.X), int(size.Y)))
			painter.Paint(picture, shapes)
			return (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(w, picture)
		}); err != nil {
			return err
		}
	}
	return nil
}
