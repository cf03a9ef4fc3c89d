package ui

import (
	"fmt"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/render"
	"cutplan/solver"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
)

// stockList is the Stock tab, which for lots has their types.
type stockList struct {
	w       *window
	root    *fyne.Container
	list    *widget.List
	job     *model.Job
	foot    *fyne.Container
	used    map[string]int
	quality map[*model.Stock]float64
}

func newStockList(w *window) *stockList {
	s := &stockList{w: w, job: new(model.Job), foot: look.Column(4)}
	s.list = newRowList(func() int { return len(s.job.Stock) + len(s.job.LotTypes) }, s.fill)
	s.list.OnSelected = func(i int) {
		w.desk.turnTo(func(layout model.Layout) bool { return layout.Stock == s.job.Stock[i].ID })
	}
	s.root = container.NewBorder(nil, s.foot, nil, nil, s.list)
	return s
}

func (s *stockList) show() {
	s.job, s.used = s.w.job, map[string]int{}
	if r := s.w.report; r != nil {
		for _, layout := range r.Layouts {
			s.used[layout.Stock] += layout.Count
		}
		for _, id := range r.Lots {
			s.used[id]++
		}
	}
	s.list.Refresh()
}

func (s *stockList) showJob() {
	s.quality, s.foot.Objects = map[*model.Stock]float64{}, nil
	if s.w.job.Kind == model.Sheets {
		s.foot.Add(look.Pad(2, 6, remark(say.T("The badge is the quality: 1.00 has no defect."))))
	}
	s.foot.Add(s.w.stockButtons())
}

func (s *stockList) fill(i int, row *listRow) {
	if s.job.Kind == model.Lots {
		s.fillLotType(i, row)
		return
	}
	job, stock := s.job, &s.job.Stock[i]
	if _, known := s.quality[stock]; !known {
		s.quality[stock] = solver.Quality(stock)
	}
	about := []string{job.FormatBoard(stock.Material, stock.Thickness)}
	if about[0] == "" {
		about[0] = say.T("Any material")
	}
	if stock.Offcut {
		about = append(about, say.T("offcut"))
	}
	row.chip.FillColor, row.badge.Text = render.PartColour(2), fmt.Sprintf("%.2f", s.quality[stock])
	if job.Kind == model.Bars {
		row.badge.Text = strconv.Itoa(i + 1)
	}
	if len(stock.Defects) > 0 {
		about, row.chip.FillColor = append(about, say.Count(len(stock.Defects), "defect")), render.PartColour(1)
	}
	row.name.Text, row.size.Text, row.about.Text = stock.ID, job.FormatSize(stock.Length, stock.Width), strings.Join(about, " · ")
	row.amount.Text, row.amount.Colour = say.T("%d used", s.used[stock.ID]), look.Muted
	if stock.Quantity != nil {
		row.amount.Text = say.T("%d of %d used", s.used[stock.ID], *stock.Quantity)
	}
	if s.used[stock.ID] > 0 {
		row.amount.Colour = theme.ColorNamePrimary
	}
}

func (s *stockList) fillLotType(i int, row *listRow) {
	t := s.job.LotTypes[i]
	spread := report.Spread(report.Distribution(t))
	row.chip.FillColor, row.badge.Text, row.name.Text = render.PartColour(i), strconv.Itoa(i+1), t.ID
	row.size.Text, row.about.Text = say.Count(report.Total(t.Yield), "piece"), say.T("Mean bin %s · %s", spread[1], say.Count(len(t.Samples), "sample"))
	row.amount.Text, row.amount.Colour = say.Count(s.used[t.ID], "lot"), theme.ColorNamePrimary
}
