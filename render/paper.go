// Package render draws plans, on paper and into images.
package render

import (
	"cmp"
	"fmt"
	"io"

	"cutplan/internal/render/drawing"
	"cutplan/internal/render/pages"
	"cutplan/internal/render/pdf"
	"cutplan/internal/report"
	"cutplan/solver"
	"cutplan/solver/model"
)

// Paper is a size of page.
type Paper string

// The sizes of page. They are used on their side.
const (
	A4     Paper = "A4"
	Letter Paper = "Letter"
)

var paperSizes = map[Paper]drawing.Point{A4: {X: 841.89, Y: 595.28}, Letter: {X: 792, Y: 612}}

// PaperFor is Letter for a job in inches, and otherwise A4.
func PaperFor(job *model.Job) Paper {
	if job.Unit == model.Inch {
		return Letter
	}
	return A4
}

// PDFOptions are the choices for a PDF.
type PDFOptions struct {
	// Paper, if empty, is PaperFor the job.
	Paper Paper
	// Font is a TrueType file to use in place of Noto Sans, for scripts that it lacks.
	Font []byte
}

// PDF verifies a plan and writes its cut sheets. It returns the characters that
// the font lacks, which were printed as question marks.
func PDF(w io.Writer, plan *model.Plan, options PDFOptions) (missing []rune, err error) {
	if err := solver.Verify(plan); err != nil {
		return nil, fmt.Errorf("the plan was not printed, because it is faulty: %w", err)
	}
	size, ok := paperSizes[cmp.Or(options.Paper, PaperFor(plan.Job))]
	if !ok {
		return nil, fmt.Errorf("the paper %q is unknown: use A4 or Letter", options.Paper)
	}
	font, err := drawing.NewFont(options.Font)
	if err != nil {
		return nil, err
	}
	r := report.Of(plan)
	err = pdf.Write(w, r.Title(), size, pages.Of(r, font, size), font)
	return font.Missing, err
}
