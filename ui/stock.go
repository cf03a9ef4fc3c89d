package ui

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/report"
	"cutplan/render"
	"cutplan/solver"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
)

// stockList is the Stock tab.
type stockList struct {
	w       *window
	root    *fyne.Container
	list    *widget.List
	stock   []model.Stock
	used    map[string]int
	quality map[*model.Stock]float64
}

func newStockList(w *window) *stockList {
	s := &stockList{w: w}
	s.list = newRowList(func() int { return len(s.stock) }, s.fill)
	s.list.OnSelected = func(i int) {
		w.desk.layouts.turnTo(func(layout model.Layout) bool { return layout.Stock == s.stock[i].ID })
	}
	key := look.Pad(2, 6, look.NewText("The badge is the sheet's quality: 1.00 has no defect.", 11).In(look.Muted))
	s.root = container.NewBorder(nil, look.Column(4, key, w.stockButtons()), nil, nil, s.list)
	return s
}

func (s *stockList) show() {
	s.stock, s.used = s.w.open.job.Stock, map[string]int{}
	if r := s.w.report; r != nil {
		for _, layout := range r.Layouts {
			s.used[layout.Stock] += layout.Count
		}
	} else {
		s.quality = map[*model.Stock]float64{}
	}
	s.list.Refresh()
}

func (s *stockList) fill(i int, row *listRow) {
	job, stock := s.w.open.job, &s.stock[i]
	if job == nil {
		return
	}
	if _, known := s.quality[stock]; !known {
		s.quality[stock] = solver.Quality(stock)
	}
	about := []string{job.FormatBoard(stock.Material, stock.Thickness)}
	if about[0] == "" {
		about[0] = "Any material"
	}
	if stock.Offcut {
		about = append(about, "offcut")
	}
	row.chip.FillColor, row.badge.Text = render.PartColour(2), fmt.Sprintf("%.2f", s.quality[stock])
	if len(stock.Defects) > 0 {
		about, row.chip.FillColor = append(about, report.Count(len(stock.Defects), "defect")), render.PartColour(1)
	}
	row.name.Text, row.size.Text, row.about.Text = stock.ID, job.FormatSize(stock.Length, stock.Width), strings.Join(about, " · ")
	row.amount.Text, row.amount.Colour = fmt.Sprintf("%d used", s.used[stock.ID]), look.Muted
	if stock.Quantity != nil {
		row.amount.Text = fmt.Sprintf("%d of %d used", s.used[stock.ID], *stock.Quantity)
	}
	if s.used[stock.ID] > 0 {
		row.amount.Colour = theme.ColorNamePrimary
	}
}

func (w *window) stockButtons() fyne.CanvasObject {
	return container.NewGridWithColumns(2, widget.NewButtonWithIcon("Add a sheet size…", theme.ContentAddIcon(), w.askForSheet),
		widget.NewButtonWithIcon("Add a stock file…", theme.FileIcon(), w.chooseMore))
}

func (w *window) askForSheet() {
	size := widget.NewSelectEntry([]string{"2440 x 1220 mm", "2500 x 1250 mm", "2800 x 2070 mm", "1525 x 1525 mm", "96 x 48 in", "60 x 60 in"})
	size.Text = map[bool]string{false: "2440 x 1220 mm", true: "96 x 48 in"}[w.open.job.Unit == model.Inch]
	item := &widget.FormItem{Text: "Length × width", Widget: size, HintText: "As many as it takes, for any material"}
	form := dialog.NewForm("Add a sheet size", "Add and plan", "Cancel", []*widget.FormItem{item}, func(confirmed bool) {
		if next := w.open; confirmed {
			next.options.Sheets = append(slices.Clone(next.options.Sheets), size.Text)
			w.load(next, nil)
		}
	}, w)
	size.OnSubmitted = func(string) { form.Submit() }
	form.Resize(fyne.NewSize(460, 0))
	form.Show()
	w.Canvas().Focus(size)
}
