package ui

import (
	"cmp"
	"context"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/inventory"
	"cutplan/internal/render/drawing"
	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
	"cutplan/ui/internal/sheetview"
)

// pile is an item of the inventory with its Q.
type pile struct {
	*inventory.Item
	quality float64
}

// wall draws the piles that are in sight, all to one scale.
type wall struct {
	w     *window
	grid  *widget.GridWrap
	piles []pile
	// sheet and bar are as large as the largest of their kind.
	sheet, bar model.Stock
}

type tile struct {
	widget.BaseWidget
	pile                            pile
	picture                         *sheetview.Figure
	ground, chip                    *look.Ground
	badge, name, board, size, state *look.Text
}

func (t *tile) CreateRenderer() fyne.WidgetRenderer {
	badge := container.NewStack(t.chip, look.Pad(1, 5, t.badge))
	lines := look.Column(0, look.AtLeast(168, 80, t.picture), container.NewBorder(nil, nil, nil, badge, t.name), t.board, t.size, t.state)
	return widget.NewSimpleRenderer(container.NewStack(t.ground, look.Pad(6, 8, lines)))
}

func newWall(w *window) *wall {
	v := &wall{w: w}
	v.grid = widget.NewGridWrap(func() int { return len(v.piles) }, func() fyne.CanvasObject {
		t := &tile{
			ground: look.NewGround(theme.ColorNameBackground, 8), chip: look.NewGround(look.Tint, 5), badge: look.NewText("", 11).Bold(),
			board: look.NewText("", 11).Shrinking(),
			name:  look.NewText("", 12).Bold().Shrinking(), size: look.NewText("", 11).In(look.Muted).Shrinking(), state: look.NewText("", 11).Bold().Shrinking(),
		}
		t.picture = sheetview.NewFigure(func(font *drawing.Font, view drawing.View) drawing.Drawing { return v.draw(t.pile, font, view) })
		t.ExtendBaseWidget(t)
		return t
	}, func(i int, object fyne.CanvasObject) {
		if t, ok := object.(*tile); ok && i < len(v.piles) {
			v.fill(t, v.piles[i])
		}
	})
	v.grid.OnSelected = func(i int) {
		v.grid.UnselectAll()
		w.showItem(*v.piles[i].Item)
	}
	return v
}

func (v *wall) show(piles []pile) {
	v.piles, v.sheet, v.bar = piles, model.Stock{}, model.Stock{}
	for _, p := range piles {
		most := v.largest(p)
		most.Length, most.Width = max(most.Length, p.Length), max(most.Width, p.Width)
	}
	v.grid.Refresh()
	v.grid.ScrollToOffset(v.grid.GetScrollOffset()) // a shorter wall may end above what was in sight
}

func (v *wall) largest(p pile) *model.Stock {
	if p.Width == 0 {
		return &v.bar
	}
	return &v.sheet
}

func (v *wall) draw(p pile, font *drawing.Font, view drawing.View) drawing.Drawing {
	if p.Item == nil || v.largest(p).Length == 0 {
		return nil
	}
	view = view.Fitted(v.largest(p), view.Hair)
	at := view.Place(&p.Stock, model.Rect{Length: p.Length, Width: p.Width})
	view.Origin, view.Type = drawing.Point{X: (view.Window.W - at.W) / 2, Y: (view.Window.H - at.H) / 2}, 0
	return drawing.Stock(metric, &p.Stock, font, view)
}

func (v *wall) fill(t *tile, p pile) {
	job := v.w.stockJob()
	stock := p.In(job.Unit, p.Count)
	t.pile, t.name.Text, t.badge.Text = p, p.ID, fmt.Sprintf("Q %.2f", p.quality)
	t.board.Text, t.size.Text = metric.FormatBoard(p.Material, p.Thickness), report.Line(report.Size(job, stock.Length, stock.Width), p.Place)
	t.ground.Colour, t.chip.Colour, t.state.Colour = theme.ColorNameBackground, look.Tint, theme.ColorNamePrimary
	if len(p.Defects) > 0 {
		t.chip.Colour = look.DangerTint
	}
	look.Show(t.chip, p.Width > 0)
	look.Show(t.badge, p.Width > 0)
	var states []string
	if p.Offcut {
		states = append(states, say.T("Offcut"))
	}
	if p.Free() > 0 {
		states = append(states, say.T("%d free", p.Free()))
	}
	if p.Reserved > 0 {
		states, t.ground.Colour, t.state.Colour = append(states, say.T("%d reserved", p.Reserved)), look.Notice, theme.ColorNameForeground
	}
	t.state.Text = report.Line(states...)
	t.Refresh()
}

// showItem opens a pile, to correct its count, place, cost or defects.
func (w *window) showItem(item inventory.Item) {
	job := w.stockJob()
	stock := item.In(job.Unit, item.Count)
	count, place, cost := newEntry(strconv.Itoa(item.Count)), newEntry(item.Place), newEntry(costText(item.Cost))
	label := widget.NewButtonWithIcon(say.T("Label…"), theme.DocumentPrintIcon(), func() { w.printStockLabels([]inventory.Item{item}) })
	fields := container.NewBorder(nil, nil, nil, label, container.NewGridWithColumns(3, widget.NewForm(widget.NewFormItem(say.T("Count"), count)),
		widget.NewForm(widget.NewFormItem(say.T("Place"), place)), widget.NewForm(widget.NewFormItem(say.T("Cost"), cost))))
	content, pad := look.Column(6, look.AtLeast(760, 0, fields)), newDefectPad(job, stock, nil)
	if item.Width > 0 {
		if content.Add(pad.root); item.Count > 1 {
			content.Add(remark(say.T("A change to the defects is for one sheet, which leaves the pile under a name of its own.")))
		}
	}
	w.fillIn(report.Line(item.ID, report.Size(job, stock.Length, stock.Width), job.FormatBoard(stock.Material, stock.Thickness)), say.T("Book"), content, func() error {
		to := item.Stock
		n, errCount := wholeNumber(say.T("Count"), count.Text, 0, model.MaxPieces)
		defects, errDefects := pad.defects()
		price, errCost := readCost(cost.Text)
		if err := cmp.Or(errCount, errDefects, errCost); err != nil {
			return err
		}
		if to.Place, to.Cost = strings.TrimSpace(place.Text), price; !slices.Equal(defects, stock.Defects) {
			to.Defects = nil
			for _, d := range defects {
				to.Defects = append(to.Defects, inventory.Millimetres(d, job.Unit))
			}
		}
		w.changeItem(item, n, to)
		return nil
	})
}

func (w *window) changeItem(item inventory.Item, count int, to model.Stock) {
	changed := count > 0 && !reflect.DeepEqual(to, item.Stock)
	if !changed && count == item.Count {
		return
	}
	w.stockroom.book(func(ctx context.Context, store *inventory.Store) (what string, err error) {
		if count != item.Count {
			what, err = store.Correct(ctx, item, count)
		}
		if item.Count = count; changed && err == nil {
			what, err = store.Change(ctx, item, to)
		}
		return what, err
	})
}
