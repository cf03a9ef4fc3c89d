package inventory

import (
	"cmp"
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"slices"

	"cutplan/solver/model"
)

// Item is a pile of equal sheets or bars, in millimetres. Its stock's own quantity is nil.
type Item struct {
	model.Stock
	Count, Reserved int
}

// Free is how many a plan may take.
func (i Item) Free() int { return i.Count - i.Reserved }

// Shelf is the whole inventory at one moment.
type Shelf struct {
	Revision int
	Items    []Item
}

// Revision changes with every booking, from any workstation.
func (s *Store) Revision(ctx context.Context) (revision int, err error) {
	err = s.db.QueryRowContext(ctx, "SELECT revision FROM ledger").Scan(&revision)
	return revision, s.explain(err)
}

// Look reads the inventory, sorted by material, thickness and ID.
func (s *Store) Look(ctx context.Context) (*Shelf, error) {
	shelf := new(Shelf)
	// One statement sees one state of the database.
	err := s.each(ctx, "SELECT revision, coalesce(quantity, 0), coalesce(reserved, 0), details FROM ledger LEFT JOIN items ON true", func(rows *sql.Rows) error {
		var item Item
		var details []byte
		if err := rows.Scan(&shelf.Revision, &item.Count, &item.Reserved, &details); err != nil || details == nil {
			return err
		}
		shelf.Items = append(shelf.Items, item)
		return json.Unmarshal(details, &shelf.Items[len(shelf.Items)-1].Stock)
	})
	slices.SortFunc(shelf.Items, func(a, b Item) int {
		return cmp.Or(cmp.Compare(a.Material, b.Material), cmp.Compare(a.Thickness, b.Thickness), cmp.Compare(a.ID, b.ID))
	})
	return shelf, err
}

func (s *Store) each(ctx context.Context, query string, scan func(*sql.Rows) error) error {
	rows, err := s.db.QueryContext(ctx, query)
	if err != nil {
		return s.explain(err)
	}
	for err == nil && rows.Next() {
		err = scan(rows)
	}
	return s.explain(errors.Join(err, rows.Err(), rows.Close()))
}

// All is every row, reserved or not, in millimetres.
func (s *Shelf) All() (stock []model.Stock) {
	for _, item := range s.Items {
		stock = append(stock, item.In(model.Millimetre, item.Count))
	}
	return stock
}

// Free lists what a job of a kind may take, in its unit. With no kind it lists sheets and bars alike.
func (s *Shelf) Free(kind model.Kind, unit model.Unit) []model.Stock { return s.open(kind, unit, nil) }

// open is what is free, and what one plan holds.
func (s *Shelf) open(kind model.Kind, unit model.Unit, held map[string]int) []model.Stock {
	stock := []model.Stock{}
	for _, item := range s.Items {
		if n := item.Free() + held[item.ID]; n > 0 && (kind == "" || (kind == model.Bars) == (item.Width == 0)) {
			stock = append(stock, item.In(unit, n))
		}
	}
	return stock
}

// Supply gives a job the free stock that suits its parts, in place of what it has from the inventory or in limited numbers.
func (s *Shelf) Supply(job *model.Job) {
	boards, known := map[model.Board]bool{}, map[string]bool{}
	for i := range job.Parts {
		boards[job.Parts[i].Board()] = true
	}
	free := s.Free(job.Kind, job.Unit)
	suited := slices.DeleteFunc(slices.Clone(free), func(stock model.Stock) bool {
		supplied := stock.Board()
		for board := range boards {
			if supplied.Suits(board) {
				return false
			}
		}
		return true
	})
	if len(suited) == 0 { // the plan can then say what there is instead
		suited = free
	}
	for _, stock := range suited {
		known[stock.ID] = true
	}
	toBuy := slices.DeleteFunc(slices.Clone(job.Stock), func(stock model.Stock) bool { return stock.Quantity != nil || known[stock.ID] })
	job.Stock, job.Inventory = append(suited, toBuy...), s.Revision
}

// In is some of the item as a job's row. Where inches cannot spell a size, the sheet is taken a hair smaller and its defects larger.
func (i Item) In(unit model.Unit, quantity int) model.Stock {
	const step = model.One / 10_000
	convert := func(mm model.Length, up bool) model.Length {
		l, exact := model.Millimetre.Convert(mm, unit)
		if below := l - (l%step+step)%step; !exact && up {
			return below + step
		} else if !exact {
			return below
		}
		return l
	}
	s := i.Stock
	s.Quantity, s.Length, s.Width, s.Defects, s.Outline = &quantity, convert(s.Length, false), convert(s.Width, false), nil, nil
	s.Thickness, _ = model.Millimetre.Convert(s.Thickness, unit)
	for _, d := range i.Defects {
		x, y := convert(d.X, false), convert(d.Y, false)
		s.Defects = append(s.Defects, model.Rect{X: x, Y: y, Length: convert(d.X+d.Length, true) - x, Width: convert(d.Y+d.Width, true) - y})
	}
	for _, p := range i.Outline {
		s.Outline = append(s.Outline, model.Point{convert(p[0], false), convert(p[1], false)})
	}
	return s
}

// Millimetres restates a rectangle as the inventory holds it.
func Millimetres(r model.Rect, from model.Unit) model.Rect {
	for _, l := range []*model.Length{&r.X, &r.Y, &r.Length, &r.Width} {
		*l, _ = from.Convert(*l, model.Millimetre)
	}
	return r
}

// cutsAlike reports whether a layout for one would suit the other. Their prices and places may differ.
func cutsAlike(a, b *model.Stock) bool {
	return a.Length == b.Length && a.Width == b.Width && a.Board() == b.Board() && slices.Equal(a.Defects, b.Defects) && slices.Equal(a.Outline, b.Outline)
}

// offcut is a part of the item, in millimetres, with the defects that lie on it and its share of the price.
func (i Item) offcut(at model.Rect) Item {
	offcut := Item{Count: 1, Stock: i.Leftover(at)}
	if i.Cost != nil {
		const cent = model.One / 100
		offcut.Cost = new(model.Money(float64(*i.Cost)*at.Area()/i.Area()/cent+0.5) * cent)
	}
	return offcut
}
