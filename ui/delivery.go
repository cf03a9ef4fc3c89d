package ui

import (
	"cmp"
	"context"
	"errors"
	"io"
	"slices"
	"strings"

	"fyne.io/fyne/v2/widget"

	"cutplan/importers"
	"cutplan/internal/inventory"
	"cutplan/internal/report"
	"cutplan/internal/save"
	"cutplan/internal/say"
	"cutplan/solver/model"
)

func costText(cost *model.Money) string {
	if cost == nil {
		return ""
	}
	return model.Length(*cost).String()
}

func readCost(text string) (*model.Money, error) {
	if strings.TrimSpace(text) == "" {
		return nil, nil
	}
	cost, err := importers.ParseMoney(text)
	if err != nil {
		return nil, errors.New(say.T("Cost: type a price such as 42.50, or nothing"))
	}
	return &cost, nil
}

// delivery is the form for a pile of new sheets or bars.
type delivery struct {
	job                                                    *model.Job
	material, thickness, length, width, count, cost, place *textEntry
	// like is the pile that the form was filled from, whose name more of the same takes.
	like model.Stock
}

func (w *window) askForDelivery() {
	const mostKnown = 30
	d := &delivery{w.stockJob(), newEntry(""), newEntry(""), newEntry(""), newEntry(""), newEntry(""), newEntry(""), newEntry(""), model.Stock{}}
	var known []inventory.Item
	var names []string
	if shelf := w.stockroom.shelf; shelf != nil {
		for _, item := range shelf.Items {
			if name := pileName(item.Stock); !item.Offcut && item.Defects == nil && len(names) < mostKnown && !slices.Contains(names, name) {
				known, names = append(known, item), append(names, name)
			}
		}
	}
	form := widget.NewForm()
	if known != nil {
		form.AppendItem(hinted(say.T("More of"), newChoice(names, -1, func(i int) {
			d.fill(known[i])
			w.Canvas().Focus(d.count)
		}), say.T("Fills the form from stock that you have")))
	}
	unit := report.UnitName(d.job.Unit)
	form.Items = append(form.Items,
		widget.NewFormItem(say.T("Material"), d.material), widget.NewFormItem(say.T("Thickness"), d.thickness),
		hinted(say.T("Length"), d.length, say.T("Sizes in %s", unit)), hinted(say.T("Width"), d.width, say.T("Leave it empty for bars")),
		widget.NewFormItem(say.T("Quantity"), d.count), hinted(say.T("Cost"), d.cost, say.T("The price of one; optional")), widget.NewFormItem(say.T("Place"), d.place))
	w.fillIn(say.T("Book a delivery"), say.T("Book in"), form, func() error {
		stock, err := d.stock()
		if err == nil {
			w.addStock([]model.Stock{stock}, nil)
		}
		return err
	}, d.material)
}

// metric formats the inventory's own sizes.
var metric = &model.Job{Unit: model.Millimetre}

func pileName(s model.Stock) string {
	return report.Line(metric.FormatBoard(s.Material, s.Thickness), report.Size(metric, s.Length, s.Width))
}

func (d *delivery) fill(item inventory.Item) {
	for entry, length := range map[*textEntry]model.Length{d.thickness: item.Thickness, d.length: item.Length, d.width: item.Width} {
		if entry.SetText(""); length > 0 {
			entry.SetText(length.String() + " mm")
		}
	}
	d.like = item.Stock
	d.material.SetText(item.Material)
	d.cost.SetText(costText(item.Cost))
	d.place.SetText(item.Place)
}

// stock is in millimetres.
func (d *delivery) stock() (s model.Stock, err error) {
	size := func(label string, entry *textEntry, optional bool) model.Length {
		// Bare numbers are in the user's unit. Others are read straight into millimetres, so that none is rounded.
		length, _, failure := importers.ParseLength(entry.Text+" "+string(d.job.Unit), model.Millimetre)
		if failure != nil {
			length, _, failure = importers.ParseLength(entry.Text, model.Millimetre)
		}
		if (failure != nil || length <= 0) && (!optional || strings.TrimSpace(entry.Text) != "") {
			err = cmp.Or(err, errors.New(say.T("%s: type a size, such as 120", label)))
		}
		return length
	}
	s.Material, s.Place = strings.TrimSpace(d.material.Text), strings.TrimSpace(d.place.Text)
	s.Thickness, s.Length, s.Width = size(say.T("Thickness"), d.thickness, true), size(say.T("Length"), d.length, false), size(say.T("Width"), d.width, true)
	count, errCount := wholeNumber(say.T("Quantity"), d.count.Text, 1, model.MaxPieces)
	cost, errCost := readCost(d.cost.Text)
	if s.ID, s.Quantity, s.Cost = d.like.ID, &count, cost; pileName(s) != pileName(d.like) {
		s.ID = cmp.Or(metric.FormatBoard(s.Material, s.Thickness), pileName(s))
	}
	return s, cmp.Or(err, errCount, errCost, s.Validate())
}

func (w *window) addStock(stock []model.Stock, notes []string) {
	w.stockroom.use(say.T("Nothing was booked"), func(ctx context.Context, store *inventory.Store) (func(), error) {
		what, more, err := store.Add(ctx, stock)
		return func() {
			if notes = append(notes, more...); len(notes) > 1 {
				w.tell(say.Message(what), say.Message(strings.Join(notes[:min(len(notes), mostNotes)], "\n\n")))
				notes = nil
			}
			w.inventory.announce(say.Message(what) + ". " + say.Message(strings.Join(notes, "")))
		}, err
	})
	w.stockroom.refresh(false)
}

func (w *window) chooseStockFile() {
	w.pickFile(jobExtensions, func(path string) { w.importStock([]string{path}) })
}

func (w *window) importStock(paths []string) {
	options := importers.Options{Mappings: w.mappings()}
	w.stockroom.use(say.T("Nothing was booked"), func(context.Context, *inventory.Store) (func(), error) {
		sources, err := importers.Load(paths...)
		if err != nil {
			return nil, err
		}
		stock, notes, err := importers.ReadStock(sources, options)
		return func() {
			count := 0
			for _, row := range stock {
				count += *row.Quantity
			}
			text := append([]string{say.T("Rows: %d. Sheets or bars in all: %d.", len(stock), count)}, notes[:min(len(notes), mostNotes)]...)
			w.ask(say.T("Book this stock in?"), say.Message(strings.Join(text, "\n\n")), answer{say.T("Book in"), func() { w.addStock(stock, nil) }})
		}, err
	})
}

func (w *window) askToExportStock() {
	if shelf := w.stockroom.shelf; shelf != nil {
		w.askForPath(saveRequest{title: say.T("Save the inventory as a workbook"), name: say.T("Inventory") + ".xlsx", write: func(path string) (string, error) {
			return "", save.With(path, func(to io.Writer) error { return importers.WriteStock(to, shelf.All()) })
		}})
	}
}
