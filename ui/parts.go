package ui

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/render"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
)

// partList is the Parts tab, which for lots has the demands.
type partList struct {
	w      *window
	list   *widget.List
	job    *model.Job
	missed map[string]int
}

func newPartList(w *window) *partList {
	p := &partList{w: w, job: new(model.Job)}
	p.list = newRowList(func() int { return len(p.job.Parts) + len(p.job.Demands) }, p.fill)
	p.list.OnSelected = func(i int) {
		if p.job.Kind == model.Lots {
			w.desk.light(p.job.Demands[i].ID)
		} else {
			w.desk.light(p.job.Parts[i].ID)
		}
	}
	return p
}

func (p *partList) show() {
	p.job, p.missed = p.w.job, map[string]int{}
	if r := p.w.report; r != nil {
		for _, u := range r.Unplaced {
			p.missed[u.Part] += u.Quantity
		}
	}
	p.list.Refresh()
}

func (p *partList) fill(i int, row *listRow) {
	row.chip.FillColor, row.badge.Text = render.PartColour(i), report.Code(i)
	if p.job.Kind == model.Lots {
		p.fillDemand(i, row)
		return
	}
	job, part := p.job, &p.job.Parts[i]
	about := []string{job.FormatBoard(part.Material, part.Thickness)}
	if !part.Rotate && job.Kind == model.Sheets {
		about = append(about, say.T("follows grain"))
	}
	if part.HidesDefects {
		about = append(about, say.T("hides defects"))
	}
	row.name.Text, row.size.Text = part.Name(), job.FormatSize(part.Length, part.Width)
	row.about.Text = report.Line(append(about, part.Order, report.Edges(part))...)
	row.amount.Text, row.amount.Colour = fmt.Sprintf("× %d", part.Quantity), look.Muted
	if missed := p.missed[part.ID]; missed > 0 {
		row.amount.Text, row.amount.Colour = say.T("%d of %d not placed", missed, part.Quantity), theme.ColorNameError
	}
}

func (p *partList) fillDemand(i int, row *listRow) {
	d := p.job.Demands[i]
	about := slices.DeleteFunc([]string{d.Part, say.T("bins %s", model.FormatBins(d.Bins)), string(d.Due)}, func(text string) bool { return text == "" })
	row.name.Text, row.size.Text, row.about.Text = d.ID, strconv.Itoa(d.Quantity), strings.Join(about, " · ")
	row.amount.Text, row.amount.Colour = "", look.Muted
	if r := p.w.report; r != nil {
		var bad bool
		if row.amount.Text, bad = r.Status(i); bad {
			row.amount.Colour = theme.ColorNameError
		}
	}
}
