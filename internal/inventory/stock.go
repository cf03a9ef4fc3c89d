package inventory

import (
	"context"
	"database/sql"
	"encoding/json"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"cutplan/solver/model"
)

// amount writes a count of sheets or bars. The history is in English, whoever books.
func amount(n int, bars bool) string {
	noun := map[bool]string{true: "bar", false: "sheet"}[bars]
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

// Add books stock in. The rows are in millimetres, each with a quantity. A row that is just like
// the pile of its ID joins it; one that differs gets another ID. notes tell of both.
func (s *Store) Add(ctx context.Context, stock []model.Stock) (what string, notes []string, err error) {
	what, err = s.book(ctx, func(b *booking) (string, error) {
		counts := map[bool]int{}
		for _, row := range stock {
			note, err := b.add(row)
			if err != nil {
				return "", err
			}
			if counts[row.Width == 0] += *row.Quantity; note != "" {
				notes = append(notes, note)
			}
		}
		var amounts []string
		for _, bars := range []bool{false, true} {
			if counts[bars] > 0 {
				amounts = append(amounts, amount(counts[bars], bars))
			}
		}
		if amounts == nil {
			return "", refusal("there is nothing to book in: every quantity is 0")
		}
		return "Booked in " + strings.Join(amounts, " and "), nil
	})
	return what, notes, err
}

func (b *booking) add(row model.Stock) (note string, err error) {
	if err := row.Validate(); err != nil {
		return "", fmt.Errorf("the stock %q: %w", row.ID, err)
	}
	if row.Quantity == nil || row.ID == "" {
		return "", fmt.Errorf("the stock %q needs both a name and a quantity", row.ID)
	}
	if *row.Quantity == 0 {
		return row.ID + " has a quantity of 0, and was left out.", nil
	}
	item, pile := Item{Stock: row, Count: *row.Quantity}, b.item(row.ID)
	item.Quantity = nil
	for n := 2; pile.Count > 0 && !same(&pile.Stock, &item.Stock); n++ {
		item.ID = namesake(row.ID, n)
		pile = b.item(item.ID)
	}
	switch {
	case pile.Count == 0:
		if *pile = item; item.ID != row.ID {
			return fmt.Sprintf("Other stock is already called %s, so this is %s.", row.ID, item.ID), nil
		}
		return "", nil
	case len(row.Defects) > 0 || row.Offcut:
		return "", refusal(item.ID + " is already in the inventory, so nothing was booked: take it off the list, or if it is another sheet, give it another name")
	case pile.Count+item.Count > model.MaxPieces:
		return "", refusal(item.ID + " would hold more than a billion: check the quantity")
	}
	pile.Count += item.Count
	return fmt.Sprintf("%s was already there, and now counts %d.", item.ID, pile.Count), nil
}

// same is true for rows that differ in nothing but their quantity.
func same(a, b *model.Stock) bool {
	return cutsAlike(a, b) && a.Offcut == b.Offcut && a.Place == b.Place && reflect.DeepEqual(a.Cost, b.Cost)
}

// seen returns an item, unless it has changed since the user looked at it.
func (b *booking) seen(was Item) (*Item, error) {
	item := b.item(was.ID)
	if item.Count != was.Count || !same(&item.Stock, &was.Stock) {
		return nil, refusal(was.ID + " has just been changed by someone else: open it again")
	}
	return item, nil
}

// Correct sets an item's count to what is really there.
func (s *Store) Correct(ctx context.Context, was Item, count int) (string, error) {
	return s.book(ctx, func(b *booking) (string, error) {
		item, err := b.seen(was)
		switch {
		case err != nil:
			return "", err
		case count < 0 || count > model.MaxPieces:
			return "", refusal("the count must be a whole number from 0 to a billion")
		case count < item.Reserved:
			return "", refusal(fmt.Sprintf("%d of %s are reserved: release their plan first", item.Reserved, was.ID))
		}
		item.Count = count
		return fmt.Sprintf("Corrected the count of %s from %d to %d", was.ID, was.Count, count), nil
	})
}

// Change gives an item a new place, cost and defects. New defects are on one sheet, which leaves its pile under an ID of its own.
// A plan that has reserved the sheet is then refused as stale.
func (s *Store) Change(ctx context.Context, was Item, to model.Stock) (string, error) {
	return s.book(ctx, func(b *booking) (string, error) {
		item, err := b.seen(was)
		if err != nil {
			return "", err
		}
		if err := to.Validate(); err != nil {
			return "", err
		}
		if item.Place, item.Cost = to.Place, to.Cost; slices.Equal(item.Defects, to.Defects) {
			return "Changed the place or cost of " + was.ID, nil
		}
		switch {
		case item.Free() == 0 && (item.Count > 1 || b.isAtSaw(was.ID)):
			return "", refusal(was.ID + " is reserved: mark the defect at the saw, or release its plan first")
		case item.Count > 1:
			item = b.takeOne(item, b.childOf(item.ID))
		}
		item.Defects = to.Defects
		return "Changed the defects of " + item.ID, nil
	})
}

// childID names the n-th sheet to leave a pile.
func childID(pile string, n int) string { return pile + "/" + strconv.Itoa(n) }

func (b *booking) childOf(pile string) string {
	n := 1
	for b.item(childID(pile, n)).Count > 0 {
		n++
	}
	return childID(pile, n)
}

func (b *booking) takeOne(pile *Item, id string) *Item {
	pile.Count--
	return b.put(id, Item{Stock: pile.Stock, Count: 1})
}

func (b *booking) isAtSaw(id string) (held bool) {
	rows, err := b.tx.QueryContext(b.ctx, "SELECT holds FROM plans WHERE state = $1", atSaw)
	if b.check(err); err != nil {
		return false
	}
	for rows.Next() {
		holds, err := scanHolds(rows)
		b.check(err)
		held = held || holds[id] > 0
	}
	b.check(rows.Err())
	return held
}

// scanHolds reads a plan's holds, and then any further columns.
func scanHolds(rows *sql.Rows, more ...any) (holds map[string]int, err error) {
	var text []byte
	if err := rows.Scan(append([]any{&text}, more...)...); err != nil {
		return nil, err
	}
	err = json.Unmarshal(text, &holds)
	return holds, err
}
