package inventory

import (
	"bytes"
	"compress/gzip"
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"os"
	"os/user"
	"strconv"
	"strings"
	"time"
)

// The states of a plan. One that is not in the table has not been booked.
const (
	reserved = "reserved"
	atSaw    = "at the saw"
	cut      = "cut"
	// stopped is for a plan that was taken off the saw with some of its sheets cut.
	stopped = "partly cut"
)

// mostUndone is how far back in the history an undo reaches. What it needs is as large as the plan at the saw.
const mostUndone = 200

// planRow is a row of the table of plans. Holds is nil if its stock is not from the inventory.
type planRow struct {
	Name, State   string
	Holds         map[string]int
	Run           string
	Step, Version int
}

// rows are some of the tables' rows, by ID. An item with a count of 0, or a plan with no state, does not exist.
type rows struct {
	Items map[string]*Item
	Plans map[string]*planRow
	// Step is how far the booking left its plan's sheet in hand cut.
	Step int `json:",omitempty"`
}

func newRows() rows { return rows{Items: map[string]*Item{}, Plans: map[string]*planRow{}} }

// A booking reads the rows that it needs, changes them in memory, and writes them all at the end.
// Its first failure to read is kept in err, and fails it whatever else it did.
type booking struct {
	ctx         context.Context
	tx          *sql.Tx
	revision    int
	former, now rows
	// plan is the key of the one that the booking is about, if any.
	plan string
	// final is true for an undo, which cannot itself be undone.
	final bool
	err   error
}

// book runs a change while no other booking can, and records what it says that it did.
func (s *Store) book(ctx context.Context, change func(*booking) (what string, err error)) (what string, err error) {
	tx, err := s.db.BeginTx(ctx, nil)
	if err != nil {
		return "", s.explain(err)
	}
	defer tx.Rollback() //nolint:errcheck // after a commit it does nothing, and otherwise the database drops the transaction anyway
	b := &booking{ctx: ctx, tx: tx, former: newRows(), now: newRows()}
	if err := tx.QueryRowContext(ctx, "UPDATE ledger SET revision = revision + 1 RETURNING revision").Scan(&b.revision); err != nil {
		return "", s.explain(err)
	}
	if err := s.stillOurs(tx.QueryRowContext(ctx, versionQuery)); err != nil {
		return "", err
	}
	if what, err = change(b); b.err == nil && err == nil {
		b.write(what)
	}
	if b.err != nil {
		return "", s.explain(b.err)
	}
	if err != nil {
		return "", err
	}
	return what, s.explain(tx.Commit())
}

func (b *booking) check(err error) {
	if b.err == nil && !errors.Is(err, sql.ErrNoRows) {
		b.err = err
	}
}

func (b *booking) item(id string) *Item {
	if b.now.Items[id] == nil {
		item, details := Item{}, []byte("{}")
		b.check(b.tx.QueryRowContext(b.ctx, "SELECT quantity, reserved, details FROM items WHERE id = $1", storable(id)).Scan(&item.Count, &item.Reserved, &details))
		b.check(json.Unmarshal(details, &item.Stock))
		b.former.Items[id], b.now.Items[id] = new(item), &item
	}
	return b.now.Items[id]
}

func (b *booking) planRow(key string) *planRow {
	if b.plan = key; b.now.Plans[key] == nil {
		row, holds := planRow{}, []byte("null")
		b.check(b.tx.QueryRowContext(b.ctx, "SELECT name, state, holds, run, step, version FROM plans WHERE id = $1", key).Scan(&row.Name, &row.State, &holds, &row.Run, &row.Step, &row.Version))
		former := row
		b.check(errors.Join(json.Unmarshal(holds, &row.Holds), json.Unmarshal(holds, &former.Holds)))
		b.former.Plans[key], b.now.Plans[key] = &former, &row
	}
	return b.now.Plans[key]
}

// put adds an item under its ID, or if that is taken, under the next one that is free.
func (b *booking) put(id string, item Item) *Item {
	item.ID = id
	for n := 2; b.item(item.ID).Count > 0; n++ {
		item.ID = namesake(id, n)
	}
	b.now.Items[item.ID] = &item
	return &item
}

// namesake is the ID of the n-th different item to be given one name.
func namesake(id string, n int) string { return id + " (" + strconv.Itoa(n) + ")" }

// storable leaves out what PostgreSQL refuses in a text.
func storable(text string) string {
	return strings.ToValidUTF8(strings.ReplaceAll(text, "\x00", ""), "?")
}

func (b *booking) exec(statement string, values ...any) {
	if b.err == nil {
		_, b.err = b.tx.ExecContext(b.ctx, statement, values...)
	}
}

func (b *booking) write(what string) {
	for id, item := range b.now.Items {
		if b.former.Items[id].Count > 0 {
			b.exec("DELETE FROM items WHERE id = $1", storable(id))
		}
		if details, _ := json.Marshal(item.Stock); item.Count > 0 { // stock always has a JSON form
			b.exec("INSERT INTO items VALUES ($1, $2, $3, $4)", storable(id), item.Count, item.Reserved, string(details))
		}
	}
	for key, p := range b.now.Plans {
		b.former.Step = p.Step
		b.exec("DELETE FROM plans WHERE id = $1", key)
		if holds, _ := json.Marshal(p.Holds); p.State != "" {
			b.exec("INSERT INTO plans VALUES ($1, $2, $3, $4, $5, $6, $7)", key, storable(p.Name), p.State, string(holds), p.Run, p.Step, b.revision)
		}
	}
	var former bytes.Buffer
	if !b.final {
		packer := gzip.NewWriter(&former)
		b.check(errors.Join(json.NewEncoder(packer).Encode(b.former), packer.Close()))
	}
	b.exec("INSERT INTO history VALUES ($1, $2, $3, $4, $5, false, $6)", b.revision, time.Now().UTC().Format(time.RFC3339), who(), storable(what), b.plan, former.Bytes())
	b.exec("UPDATE history SET former = NULL WHERE revision = $1", b.revision-mostUndone)
}

func who() string {
	host, _ := os.Hostname() // the history can do without
	if account, err := user.Current(); err == nil {
		return storable(account.Username + "@" + host)
	}
	return storable(host)
}
