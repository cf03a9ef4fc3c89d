// Package render draws plans, on paper and into images.
package render

import (
	"io"

	"cutplan/internal/render/pages"
	"cutplan/internal/render/pdf"
	"cutplan/solver/model"
)

// Paper is a size of page.
type Paper string

// The sizes of page. They are used on their side.
const (
	A4     Paper = "A4"
	Letter Paper = "Letter"
)

// PaperFor is Letter for a job in inches, and otherwise A4.
func PaperFor(job *model.Job) Paper { return Paper(pages.PaperFor(job)) }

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
	document, err := pages.Choices{Paper: string(options.Paper), Font: options.Font}.CutSheets(plan)
	if err != nil {
		return nil, err
	}
	err = pdf.Write(w, document)
	return document.Font.Missing, err
}
