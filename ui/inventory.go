package ui

import (
	"cmp"
	"context"
	"image/color"
	"maps"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"cutplan/internal/inventory"
	"cutplan/internal/render/drawing"
	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
	"cutplan/ui/internal/sheetview"
)

// inventoryScreen shows the stock at a glance, the plans that hold some, and the history.
type inventoryScreen struct {
	w           *window
	root, stage *fyne.Container
	stocked     fyne.CanvasObject
	where       *look.Text
	notice      notice
	undo        *widget.Button

	material, thickness, state *selector
	search                     *textEntry
	totals                     [4]figure
	histogram                  *sheetview.Figure
	qualities                  report.Plot
	chart                      fyne.CanvasObject
	wall                       *wall
	claims                     *fyne.Container
	history                    *tableView
}

func newInventoryScreen(w *window) *inventoryScreen {
	s := &inventoryScreen{w: w, stage: container.NewStack(), where: remark(""), notice: newNotice(13), search: newEntry(""), wall: newWall(w), claims: look.Column(4), history: newTableView()}
	filter := func(int) { s.filter() }
	s.material, s.thickness = newChoice(nil, 0, filter), newChoice(nil, 0, filter)
	s.state = newChoice(say.All("Everything", "Free", "Reserved", "Offcuts", "With defects"), 0, filter)
	s.search.PlaceHolder, s.search.OnChanged = say.T("Search by name or place"), func(string) { s.filter() }
	s.histogram = sheetview.NewFigure(func(font *drawing.Font, view drawing.View) drawing.Drawing {
		return drawing.Plot(s.qualities, font, view)
	})
	s.chart = paperCard(s.histogram)
	totals := container.NewGridWithColumns(2)
	for i := range s.totals {
		s.totals[i] = newFigure()
		s.totals[i].value.Styled(22, true).Shrinking()
		totals.Add(s.totals[i].Container)
	}
	side := container.NewBorder(look.Column(6, s.material, s.thickness, s.state, s.search, look.Pad(8, 6, totals)), nil, nil, nil, s.chart)
	tabs := container.NewAppTabs(container.NewTabItem(say.T("Stock"), s.wall.grid),
		container.NewTabItem(say.T("Plans that hold stock"), container.NewVScroll(s.claims)), container.NewTabItem(say.T("History"), s.history.Table))
	s.stocked = container.NewBorder(nil, nil, panel(look.AtLeast(270, 0, side)), nil, panel(tabs))

	s.undo = quietButton(say.T("Undo booking…"), theme.ContentUndoIcon(), w.stockroom.askToUndo)
	s.root = framed(look.Column(0, heading(say.T("Inventory")), s.where), container.NewBorder(s.notice.Container, nil, nil, nil, s.stage), s.undo,
		quietButton(say.T("Import…"), theme.FolderOpenIcon(), w.chooseStockFile), quietButton(say.T("Export…"), theme.DocumentSaveIcon(), w.askToExportStock),
		primaryButton(say.T("Book a delivery…"), theme.ContentAddIcon(), w.askForDelivery))
	return s
}

// paperCard is a white ground for a chart, whose inks are those of paper in either theme.
func paperCard(chart fyne.CanvasObject) fyne.CanvasObject {
	return container.NewStack(&canvas.Rectangle{FillColor: color.White, CornerRadius: 8}, look.Pad(4, 4, chart))
}

func (s *inventoryScreen) announce(what string) {
	s.notice.set(what, answer{say.T("Close"), func() { s.announce("") }})
	s.root.Refresh()
}

// stockJob gives the inventory's sizes a unit to be shown in.
func (w *window) stockJob() *model.Job {
	return &model.Job{Kind: model.Sheets, Name: say.T("Inventory"), Unit: w.unit(), Fractions: w.unit() == model.Inch}
}

func (s *inventoryScreen) show() {
	room := s.w.stockroom
	s.where.Set(room.name)
	look.Enable(room.lastBooking() != nil, s.undo)
	switch {
	case room.err != nil:
		s.stage.Objects = []fyne.CanvasObject{room.trouble()}
	case len(room.history) == 0:
		s.stage.Objects = []fyne.CanvasObject{advice(say.T("The inventory is empty"),
			say.T("Book in what is on your racks. Jobs can then be planned from it, and their offcuts come back here to be used first."),
			widget.NewButtonWithIcon(say.T("Import…"), theme.FolderOpenIcon(), s.w.chooseStockFile), primaryButton(say.T("Book a delivery…"), theme.ContentAddIcon(), s.w.askForDelivery))}
	default:
		s.stage.Objects = []fyne.CanvasObject{s.stocked}
		s.history.show(inventory.HistoryTable(room.history))
		s.showClaims()
		s.offerFilters()
		s.filter()
	}
	s.stage.Refresh()
}

func materialOf(item *inventory.Item) string { return cmp.Or(item.Material, say.T("No material")) }

func thicknessOf(item *inventory.Item) string {
	return cmp.Or(metric.FormatBoard("", item.Thickness), say.T("No thickness"))
}

// offerFilters lists the materials and thicknesses that there are.
func (s *inventoryScreen) offerFilters() {
	items := s.w.stockroom.shelf.Items
	offer := func(choice *selector, all string, of func(*inventory.Item) string) {
		found := map[string]bool{}
		for i := range items {
			found[of(&items[i])] = true
		}
		choice.Options = append([]string{all}, slices.SortedFunc(maps.Keys(found), collate.New(language.Und, collate.Numeric).CompareString)...)
		if !found[choice.Selected] {
			choice.Selected = all
		}
		choice.Refresh()
	}
	offer(s.material, say.T("All materials"), materialOf)
	offer(s.thickness, say.T("All thicknesses"), thicknessOf)
}

func (s *inventoryScreen) filter() {
	room := s.w.stockroom
	if room.shelf == nil {
		return
	}
	text, state := strings.ToLower(strings.TrimSpace(s.search.Text)), s.state.SelectedIndex()
	anyMaterial, anyThickness := s.material.SelectedIndex() <= 0, s.thickness.SelectedIndex() <= 0
	var shown []pile
	for i := range room.shelf.Items {
		item := &room.shelf.Items[i]
		inState := [...]bool{true, item.Free() > 0, item.Reserved > 0, item.Offcut, len(item.Defects) > 0}[state]
		if inState && (anyMaterial || materialOf(item) == s.material.Selected) && (anyThickness || thicknessOf(item) == s.thickness.Selected) &&
			strings.Contains(strings.ToLower(item.ID+" "+item.Place), text) {
			shown = append(shown, pile{item, room.quality[i]})
		}
	}
	s.wall.show(shown)
	s.showTotals(shown)
}

func (s *inventoryScreen) showTotals(shown []pile) {
	const bands = 5
	var free, reserved, offcuts int
	var value float64
	s.qualities = report.Plot{Title: say.T("Sheets by quality"), Key: []string{say.T("Sheets"), "", "", ""}}
	for _, label := range []string{"< 0.6", "0.6", "0.7", "0.8", "0.9", "1"} {
		s.qualities.Points = append(s.qualities.Points, report.Point{Label: label})
	}
	for _, p := range shown {
		if free, reserved = free+p.Free(), reserved+p.Reserved; p.Offcut {
			offcuts += p.Count
		}
		if p.Cost != nil {
			value += float64(p.Count) * p.Cost.Float()
		}
		if p.Width > 0 {
			s.qualities.Points[max(0, int(10*p.quality+1e-9)-bands)].Bar += float64(p.Count)
		}
	}
	s.totals[0].set(strconv.Itoa(free), say.T("Free"))
	s.totals[1].set(strconv.Itoa(reserved), say.T("Reserved"))
	s.totals[2].set(strconv.Itoa(offcuts), say.T("Offcuts among them"))
	s.totals[3].set(report.Money(value), say.T("Value"))
	look.Show(s.chart, slices.ContainsFunc(shown, func(p pile) bool { return p.Width > 0 }))
	s.histogram.Refresh()
}

func (s *inventoryScreen) showClaims() {
	s.claims.Objects = nil
	for _, claim := range s.w.stockroom.claims {
		held, state := 0, say.T("Reserved")
		for _, n := range claim.Holds {
			held += n
		}
		if claim.AtSaw {
			state = say.T("At the saw")
		}
		release := widget.NewButton(say.T("Release…"), func() { s.w.askToRelease(claim.Key, claim.Name) })
		s.claims.Add(look.Pad(4, 10, container.NewBorder(nil, nil, nil, look.Middle(release), look.Column(0, heading(claim.Name), remark(report.Line(state, say.T("Sheets or bars held: %d", held)))))))
	}
	if len(s.claims.Objects) == 0 {
		s.claims.Add(look.Paragraph(say.T("No plan holds any stock. A planner reserves it with the plan's Book button.")))
	}
	s.claims.Refresh()
}

func (w *window) askToRelease(key, name string) {
	w.ask(say.T("Release this plan?"), say.T("The stock of “%s” becomes free for other plans, and the plan leaves the saw. What is already cut stays booked.", name), answer{say.T("Release"), func() {
		w.stockroom.book(func(ctx context.Context, store *inventory.Store) (string, error) { return store.Release(ctx, key) })
	}})
}
