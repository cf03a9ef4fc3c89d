package pages

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"cutplan/internal/render/drawing"
	"cutplan/internal/report"
	"cutplan/solver"
	"cutplan/solver/model"
)

// The kinds of page of the cut sheets. A plan of lots has one report, whatever is chosen.
const (
	Summary = "summary"
	Layouts = "layouts"
	Steps   = "steps"
	Parts   = "parts"
)

// Kinds lists the kinds of page. The tick list of parts is printed only if it is asked for.
var Kinds = []string{Summary, Layouts, Steps, Parts}

// mostLabels is some thousand pages of them.
const mostLabels = 50_000

// Choices say what to put on paper. The zero value is the default.
type Choices struct {
	// Paper is A4 or Letter, and Font a TrueType file.
	Paper string
	Font  []byte
	Pages []string
	// LabelSheet is the name of one of LabelSheets, and FirstLabel the position to start at, from 1.
	LabelSheet string
	FirstLabel int
}

// PaperFor is Letter for a job in inches, and otherwise A4.
func PaperFor(job *model.Job) string {
	if job.Unit == model.Inch {
		return "Letter"
	}
	return "A4"
}

func (c Choices) size(job *model.Job) (drawing.Point, error) {
	size, ok := map[string]drawing.Point{"a4": xy(841.89, 595.28), "letter": xy(792, 612)}[strings.ToLower(cmp.Or(c.Paper, PaperFor(job)))]
	if !ok {
		return size, fmt.Errorf("the paper %q is unknown: use A4 or Letter", c.Paper)
	}
	return size, nil
}

// Sheet is the label sheet that is chosen, or else the commonest for the paper.
func (c Choices) Sheet(job *model.Job) (LabelSheet, error) {
	name := cmp.Or(c.LabelSheet, "L7160")
	if c.LabelSheet == "" && strings.EqualFold(cmp.Or(c.Paper, PaperFor(job)), "letter") {
		name = "5160"
	}
	var names []string
	for _, sheet := range LabelSheets {
		if names = append(names, sheet.Name); !strings.EqualFold(sheet.Name, name) {
			continue
		}
		if c.FirstLabel < 0 || c.FirstLabel > sheet.Positions {
			return sheet, fmt.Errorf("the first label must be from 1 to %d on this sheet", sheet.Positions)
		}
		return sheet, nil
	}
	return LabelSheet{}, fmt.Errorf("the label sheet %q is unknown: use %s", name, strings.Join(names, ", "))
}

// Check reports a choice that is not one.
func (c Choices) Check(job *model.Job) error {
	_, errPaper := c.size(job)
	_, errSheet := c.Sheet(job)
	if i := slices.IndexFunc(c.Pages, func(kind string) bool { return !slices.Contains(Kinds, kind) }); i >= 0 {
		return fmt.Errorf("the pages %q are unknown: use %s", c.Pages[i], strings.Join(Kinds, ", "))
	}
	return cmp.Or(errPaper, errSheet)
}

func (c Choices) prepare(plan *model.Plan) (*drawing.Font, error) {
	if err := solver.Verify(plan); err != nil {
		return nil, fmt.Errorf("the plan was not printed, because it is faulty: %w", err)
	}
	font, err := drawing.NewFont(c.Font)
	return font, cmp.Or(c.Check(plan.Job), err)
}

// CutSheets verifies a plan, and lays out its pages.
func (c Choices) CutSheets(plan *model.Plan) (Document, error) {
	font, err := c.prepare(plan)
	if err != nil {
		return Document{}, err
	}
	size, _ := c.size(plan.Job) // it has been checked
	if len(c.Pages) == 0 {
		c.Pages = Kinds[:3]
	}
	return ofPlan(report.Of(plan), font, size, c.Pages), nil
}

// PieceLabels verifies a plan, and lays out the labels of its pieces and offcuts.
func (c Choices) PieceLabels(plan *model.Plan) (Document, error) {
	if _, err := c.prepare(plan); err != nil {
		return Document{}, err
	}
	r := report.Of(plan)
	if r.Placed+r.Offcuts > mostLabels {
		return Document{}, fmt.Errorf("the plan needs more than %d labels: split the job", mostLabels)
	}
	return c.Labels(plan.Job, r.Labels())
}

// Labels lays out any labels. The job gives the title and the default paper.
func (c Choices) Labels(job *model.Job, labels []report.Label) (Document, error) {
	sheet, errSheet := c.Sheet(job)
	font, err := drawing.NewFont(c.Font)
	if err = cmp.Or(errSheet, err); err != nil || len(labels) == 0 {
		return Document{}, cmp.Or(err, errors.New("there is nothing to label: labels are for pieces of sheets and bars"))
	}
	d := layOutLabels(labels, sheet, max(0, c.FirstLabel-1), font)
	d.Title = job.Name
	return d, nil
}

// Dossier lays out a report about a job.
func (c Choices) Dossier(job *model.Job, d report.Dossier) (Document, error) {
	size, errPaper := c.size(job)
	font, err := drawing.NewFont(c.Font)
	if err = cmp.Or(errPaper, err); err != nil {
		return Document{}, err
	}
	return ofDossier(d, font, size), nil
}
