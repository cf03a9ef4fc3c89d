package inventory

import (
	"bytes"
	"compress/gzip"
	"context"
	"database/sql"
	"encoding/json"
	"strconv"
	"strings"
	"time"

	"cutplan/internal/report"
	"cutplan/internal/say"
)

const undid = "Undid: "

// Entry is a line of the history.
type Entry struct {
	Revision  int
	At        time.Time
	Who, What string
	// Plan is the key of the plan that it is about, if any.
	Plan string
	// Undone is true if it was taken back, and Undo if it took another back.
	Undone, Undo bool
}

// History lists the latest bookings, the newest first.
func (s *Store) History(ctx context.Context, most int) (history []Entry, err error) {
	query := "SELECT revision, at, who, what, plan, undone FROM history ORDER BY revision DESC LIMIT " + strconv.Itoa(most)
	err = s.each(ctx, query, func(rows *sql.Rows) error {
		var e Entry
		var at string
		if err := rows.Scan(&e.Revision, &at, &e.Who, &e.What, &e.Plan, &e.Undone); err != nil {
			return err
		}
		e.At, _ = time.Parse(time.RFC3339, at) // write made it
		e.Undo = strings.HasPrefix(e.What, undid)
		history = append(history, e)
		return nil
	})
	return history, err
}

// Undo takes back the last booking that stands. If a revision is given, that booking must be the one.
func (s *Store) Undo(ctx context.Context, revision int) (string, error) {
	return s.book(ctx, func(b *booking) (string, error) {
		var last int
		var what string
		var packed []byte
		b.check(b.tx.QueryRowContext(ctx, "SELECT revision, what, former FROM history WHERE NOT undone AND length(former) > 0 ORDER BY revision DESC LIMIT 1").Scan(&last, &what, &packed))
		switch {
		case last == 0:
			return "", refusal("there is no recent booking left to undo")
		case revision != 0 && revision != last:
			return "", refusal("another booking has been made since: look at the history again")
		}
		var former rows
		unpacker, err := gzip.NewReader(bytes.NewReader(packed))
		if b.check(err); err == nil {
			b.check(json.NewDecoder(unpacker).Decode(&former))
		}
		for id, item := range former.Items {
			*b.item(id) = *item
		}
		for key, plan := range former.Plans {
			now := b.planRow(key)
			if now.Version == last && now.Holds != nil && now.Step > former.Step {
				return "", refusal("the saw has cut further since the last booking: go back there first, if those cuts were not made")
			}
			*now = *plan
		}
		b.final = true
		b.exec("UPDATE history SET undone = true WHERE revision = $1", last)
		return undid + what, nil
	})
}

// HistoryTable is some entries for a reader.
func HistoryTable(entries []Entry) report.Table {
	t := report.Table{Title: say.T("History"), Header: say.All("When", "Who", "Booking")}
	for _, e := range entries {
		what := say.Message(e.What)
		if e.Undone {
			what = say.T("%s (undone)", what)
		}
		t.Rows = append(t.Rows, []string{e.At.Local().Format("2006-01-02 15:04"), e.Who, what})
	}
	return t
}
