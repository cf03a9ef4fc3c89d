package ui

import (
	"context"
	"errors"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"cutplan/internal/draft"
	"cutplan/internal/inventory"
	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver/model"
)

type planBooking func(*inventory.Store, context.Context, *model.Plan) (string, error)

// bookingItems are the ways in which a plan meets the inventory.
func (w *window) bookingItems() []*fyne.MenuItem {
	item := func(label string, fromStock bool, act func()) *fyne.MenuItem {
		return w.command(label, "", w.withPlan(func() {
			switch w.abandon(); {
			case w.job.Kind == model.Lots:
				w.tell(label, say.T("The saw and the inventory are for sheets and bars."))
			case fromStock && w.job.Inventory == 0:
				w.ask(label, say.T("This plan is cut from the job's own stock. To book it, plan it from the inventory."), answer{say.T("Use the inventory"), func() { w.useInventory(true) }})
			default:
				act()
			}
		}))
	}
	return []*fyne.MenuItem{
		item(say.T("Send to the saw"), false, func() {
			w.bookPlan((*inventory.Store).Send, func(key, _ string) {
				w.preferences.SetString(keySaw, key)
				w.saw.notice.set("", answer{})
				w.showScreen(onSaw)
			})
		}),
		item(say.T("Reserve its stock"), true, func() {
			w.bookPlan((*inventory.Store).Reserve, func(key, what string) {
				w.open.reserved = key
				w.tell(say.T("Booked"), what)
			})
		}),
		item(say.T("Release its stock"), true, func() {
			w.bookPlan(func(store *inventory.Store, ctx context.Context, plan *model.Plan) (string, error) {
				return store.Release(ctx, report.Key(plan))
			}, func(_, what string) { w.tell(say.T("Booked"), what) })
		}),
		item(say.T("Book it all as cut"), true, func() {
			w.bookPlan((*inventory.Store).Cut, func(_, what string) { w.tell(say.T("Booked"), what) })
		}),
	}
}

func (w *window) bookPlan(book planBooking, booked func(key, what string)) {
	plan := w.report.Plan
	key := report.Key(plan)
	w.afterRelease(key, func() {
		w.stockroom.try(func(ctx context.Context, store *inventory.Store) (func(), error) {
			what, err := book(store, ctx, plan)
			return func() { booked(key, say.Message(what)+".") }, err
		}, func(err error) {
			if errors.Is(err, inventory.ErrStale) {
				w.ask(say.T("Nothing was booked"), sentence(err), answer{say.T("Plan again from what is there"), func() { w.useInventory(true) }})
			} else {
				w.fail(say.T("Nothing was booked"), err)
			}
		})
	})
}

// afterRelease first offers to free the stock of an earlier plan of this job, unless that has the key given.
func (w *window) afterRelease(key string, then func()) {
	held := w.open.reserved
	if held == "" && w.report != nil && w.job.Inventory > 0 {
		held = report.Key(w.report.Plan)
	}
	if held == "" || held == key {
		then()
		return
	}
	release := func() {
		w.stockroom.use(say.T("Nothing was booked"), func(ctx context.Context, store *inventory.Store) (func(), error) {
			_, err := store.Release(ctx, held)
			return then, err
		})
	}
	w.stockroom.use(say.T("The inventory cannot be read"), func(ctx context.Context, store *inventory.Store) (func(), error) {
		claims, err := store.Claims(ctx)
		if !slices.ContainsFunc(claims, func(c inventory.Claim) bool { return c.Key == held && !c.AtSaw }) {
			return then, err
		}
		return func() {
			w.ask(say.T("Release the earlier plan's stock?"), say.T("Stock is reserved for an earlier plan of this job. A new plan can use it only once it is released."),
				answer{say.T("Keep it reserved"), then}, answer{say.T("Release"), release})
		}, nil
	})
}

// useInventory plans the job from the inventory, or from its own stock.
func (w *window) useInventory(fromStock bool) {
	if w.draft.FromStock != fromStock {
		w.edit(w.draft.With(func(d *draft.Draft) { d.FromStock = fromStock }), "")
	}
	w.planAgain()
}

// askForMaterial asks what to cut the parts from that do not say, if the inventory has only stock that does. It reports whether it asked.
func (w *window) askForMaterial(job *model.Job) bool {
	bare := func(p model.Part) bool { return p.Material == "" && p.Thickness == 0 }
	var boards []model.Stock
	var names []string
	for _, stock := range job.Stock {
		if name := job.FormatBoard(stock.Material, stock.Thickness); !slices.Contains(names, name) {
			boards, names = append(boards, stock), append(names, name)
		}
	}
	if !w.draft.FromStock || names == nil || slices.Contains(names, "") || !slices.ContainsFunc(job.Parts, bare) {
		return false
	}
	choice := newChoice(names, 0, nil)
	w.fillIn(say.T("What are the parts cut from?"), say.T("Plan the job"), widget.NewForm(hinted(say.T("Material"), choice, say.T("For the parts that name no material"))), func() error {
		board := boards[choice.SelectedIndex()]
		w.edit(w.draft.With(func(d *draft.Draft) {
			for y, row := range d.Lists[draft.Parts] {
				if named := *row; bare(row.Part) {
					named.Part.Material, named.Part.Thickness = board.Material, board.Thickness
					d.Lists[draft.Parts][y] = &named
				}
			}
		}), "")
		w.planAgain()
		return nil
	})
	return true
}
