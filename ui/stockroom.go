package ui

import (
	"context"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"cutplan/internal/inventory"
	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver"
)

// stockroom is the window's way to the inventory. It opens the store when that is first needed.
type stockroom struct {
	w     *window
	queue queue
	// store is touched only in the queue.
	store *inventory.Store
	seen
	polling bool
}

// seen is the inventory as it was last read. If that failed, err says why.
type seen struct {
	name    string
	shelf   *inventory.Shelf
	quality []float64
	claims  []inventory.Claim
	history []inventory.Entry
	err     error
}

// patience is the longest that one use of the store may take.
const patience = 90 * time.Second

// storeWork runs in the background. What it returns, if it succeeds, is run on the window.
type storeWork func(ctx context.Context, store *inventory.Store) (then func(), err error)

func (s *stockroom) try(work storeWork, failed func(error)) {
	where := s.w.preferences.String(keyDatabase)
	s.queue.add(func() {
		ctx, cancel := context.WithTimeout(context.Background(), patience)
		defer cancel()
		var then func()
		var err error
		if s.store == nil {
			s.store, err = inventory.Open(ctx, where)
		}
		if err == nil {
			then, err = work(ctx, s.store)
		}
		if err != nil {
			s.w.do(func() { failed(err) })
		} else if then != nil {
			s.w.do(then)
		}
	})
}

// use tells of a failure under a title.
func (s *stockroom) use(failure string, work storeWork) {
	s.try(work, func(err error) { s.w.fail(failure, err) })
}

// book makes a booking, and says what it did.
func (s *stockroom) book(booking func(context.Context, *inventory.Store) (string, error)) {
	s.use(say.T("Nothing was booked"), func(ctx context.Context, store *inventory.Store) (func(), error) {
		what, err := booking(ctx, store)
		return func() { s.w.inventory.announce(say.Message(what)) }, err
	})
	s.refresh(false)
}

func (s *stockroom) close() {
	s.seen = seen{}
	s.queue.add(func() {
		if s.store != nil {
			_ = s.store.Close() // every booking has been committed or refused
		}
		s.store = nil
	})
}

// poll picks up other workstations' bookings.
func (s *stockroom) poll() {
	if !s.polling && (s.w.current == onSaw || s.w.current == onInventory) {
		s.refresh(false)
	}
}

// refresh shows the inventory if it has changed, or if forced, in any case.
func (s *stockroom) refresh(forced bool) {
	known := s.seen
	show := func(now seen) {
		s.seen = now
		s.w.inventory.show()
		s.w.saw.load()
	}
	s.polling = true
	s.try(func(ctx context.Context, store *inventory.Store) (func(), error) {
		revision, err := store.Revision(ctx)
		now, changed := known, known.shelf == nil || known.shelf.Revision != revision
		if err == nil && changed {
			now, err = lookAt(ctx, store)
		}
		return func() {
			if s.polling = false; changed || forced {
				show(now)
			}
		}, err
	}, func(err error) {
		if s.polling = false; forced || s.err == nil {
			show(seen{err: err})
		}
	})
}

func lookAt(ctx context.Context, store *inventory.Store) (now seen, err error) {
	const mostEntries = 500
	if now.shelf, err = store.Look(ctx); err != nil {
		return now, err
	}
	for i := range now.shelf.Items {
		now.quality = append(now.quality, solver.Quality(&now.shelf.Items[i].Stock))
	}
	if now.claims, err = store.Claims(ctx); err != nil {
		return now, err
	}
	now.name = store.Name()
	now.history, err = store.History(ctx, mostEntries)
	return now, err
}

// lastBooking is the one that an undo would take back, or nil.
func (s seen) lastBooking() *inventory.Entry {
	if i := slices.IndexFunc(s.history, func(e inventory.Entry) bool { return !e.Undone && !e.Undo }); i >= 0 {
		return &s.history[i]
	}
	return nil
}

func (s *stockroom) askToUndo() {
	if last := s.lastBooking(); last != nil {
		s.w.ask(say.T("Undo the last booking?"), say.Message(last.What)+"\n"+report.Line(last.At.Local().Format("2006-01-02 15:04"), last.Who), answer{say.T("Undo"), func() {
			s.w.saw.notice.set("", answer{})
			s.book(func(ctx context.Context, store *inventory.Store) (string, error) {
				return store.Undo(ctx, last.Revision)
			})
		}})
	}
}

// trouble fills a screen while the inventory cannot be read.
func (s *stockroom) trouble() fyne.CanvasObject {
	return advice(say.T("The inventory cannot be read"), sentence(s.err), primaryButton(say.T("Preferences…"), theme.SettingsIcon(), s.w.showPreferences))
}
