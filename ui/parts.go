package ui

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/report"
	"cutplan/render"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
)

// partList is the Parts tab.
type partList struct {
	w      *window
	list   *widget.List
	parts  []model.Part
	missed map[string]int
}

func newPartList(w *window) *partList {
	p := &partList{w: w}
	p.list = newRowList(func() int { return len(p.parts) }, p.fill)
	p.list.OnSelected = func(i int) { w.desk.layouts.light(p.parts[i].ID) }
	return p
}

func (p *partList) show() {
	p.parts, p.missed = p.w.open.job.Parts, map[string]int{}
	if r := p.w.report; r != nil {
		for _, u := range r.Unplaced {
			p.missed[u.Part] += u.Quantity
		}
	}
	p.list.Refresh()
}

func (p *partList) fill(i int, row *listRow) {
	job, part := p.w.open.job, &p.parts[i]
	if job == nil {
		return
	}
	about := []string{job.FormatBoard(part.Material, part.Thickness)}
	if !part.Rotate {
		about = append(about, "follows grain")
	}
	if part.HidesDefects {
		about = append(about, "hides defects")
	}
	row.chip.FillColor, row.badge.Text = render.PartColour(i), report.Code(i)
	row.name.Text, row.size.Text = part.Name(), job.FormatSize(part.Length, part.Width)
	row.about.Text = strings.TrimPrefix(strings.Join(about, " · "), " · ")
	row.amount.Text, row.amount.Colour = fmt.Sprintf("× %d", part.Quantity), look.Muted
	if missed := p.missed[part.ID]; missed > 0 {
		row.amount.Text, row.amount.Colour = fmt.Sprintf("%d of %d not placed", missed, part.Quantity), theme.ColorNameError
	}
}
