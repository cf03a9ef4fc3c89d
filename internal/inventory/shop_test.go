package inventory_test

import (
	"context"
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"cutplan/internal/cli"
	"cutplan/internal/inventory"
	"cutplan/solver"
	"cutplan/solver/model"
)

var (
	// databases make an empty one of each kind, and return where it is.
	databases = map[string]func(testing.TB) string{"sqlite": func(t testing.TB) string { return filepath.Join(t.TempDir(), "stock #1 é?.db") }}
	tearDown  = func() {}
)

func TestMain(m *testing.M) {
	if role := os.Getenv(roleVariable); role != "" {
		os.Exit(play(role, os.Args[1:]))
	}
	defer tearDown()
	m.Run()
}

// A shop is an open inventory whose failures end the test.
type shop struct {
	*inventory.Store
	t     testing.TB
	ctx   context.Context
	where string
}

func newShop(t testing.TB, where string, stock ...model.Stock) shop {
	t.Helper()
	store, err := inventory.Open(t.Context(), where)
	must(t, err)
	t.Cleanup(func() { _ = store.Close() })
	s := shop{store, t, t.Context(), where}
	if stock != nil {
		s.add(stock...)
	}
	return s
}

// onEach runs a test on each kind of database, with some stock booked in.
func onEach(t *testing.T, stock []model.Stock, test func(*testing.T, shop)) {
	for _, name := range slices.Sorted(maps.Keys(databases)) {
		t.Run(name, func(t *testing.T) { test(t, newShop(t, databases[name](t), stock...)) })
	}
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func refused(t testing.TB, err error, saying string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), saying) {
		t.Fatalf("got %v, want a refusal with %q", err, saying)
	}
}

func errOf(_ string, err error) error { return err }

func (s shop) do(_ string, err error) {
	s.t.Helper()
	must(s.t, err)
}

func (s shop) add(stock ...model.Stock) (notes []string) {
	s.t.Helper()
	_, notes, err := s.Add(s.ctx, stock)
	must(s.t, err)
	return notes
}

// look also checks that what is reserved is just what the plans hold.
func (s shop) look() *inventory.Shelf {
	s.t.Helper()
	shelf, err := s.Look(s.ctx)
	must(s.t, err)
	claims, err := s.Claims(s.ctx)
	must(s.t, err)
	unclaimed := map[string]int{}
	for _, item := range shelf.Items {
		unclaimed[item.ID] = item.Reserved
	}
	for _, claim := range claims {
		for id, n := range claim.Holds {
			unclaimed[id] -= n
		}
	}
	for id, n := range unclaimed {
		if n != 0 {
			s.t.Fatalf("%s has %d more reserved than the plans hold", id, n)
		}
	}
	return shelf
}

// item has a count of 0 if it is not there.
func (s shop) item(id string) inventory.Item {
	s.t.Helper()
	for _, item := range s.look().Items {
		if item.ID == id {
			return item
		}
	}
	return inventory.Item{}
}

func (s shop) counts(id string, count, reserved int) {
	s.t.Helper()
	if item := s.item(id); item.Count != count || item.Reserved != reserved {
		s.t.Fatalf("%s counts %d with %d reserved, want %d with %d", id, item.Count, item.Reserved, count, reserved)
	}
}

func text(items []inventory.Item) string {
	text, _ := json.Marshal(items)
	return string(text)
}

func (s shop) holds(want *inventory.Shelf) {
	s.t.Helper()
	if got := text(s.look().Items); got != text(want.Items) {
		s.t.Fatalf("the inventory holds\n%s\nwant\n%s", got, text(want.Items))
	}
}

// wholeOrAbsent checks that the stock and the history agree on whether a plan is cut. If it is, that is undone.
func (s shop) wholeOrAbsent(before, after *inventory.Shelf) (whole bool) {
	s.t.Helper()
	_, _ = s.Release(s.ctx, "no such plan") // this waits for a booking that the server has yet to end
	history, err := s.History(s.ctx, 1)
	must(s.t, err)
	if whole = strings.HasPrefix(history[0].What, "Cut"); whole {
		s.holds(after)
		s.do(s.Undo(s.ctx, history[0].Revision))
	}
	s.holds(before)
	return whole
}

func (s shop) plan(job *model.Job) *model.Plan {
	s.t.Helper()
	s.look().Supply(job)
	plan, err := solver.Solve(s.ctx, job, solver.Options{Effort: 5, Threads: 1}, nil)
	must(s.t, err)
	return plan
}

func cutplan(ctx context.Context, args ...string) (status int, said string) {
	var out strings.Builder
	status = cli.Run(ctx, args, cli.Console{Out: &out, Err: &out})
	return status, out.String()
}

func mm(n int) model.Length { return model.Length(n) * model.One }

func rect(x, y, length, width int) model.Rect {
	return model.Rect{X: mm(x), Y: mm(y), Length: mm(length), Width: mm(width)}
}

func birch(sheets int, defects ...model.Rect) model.Stock {
	return model.Stock{
		ID: "Birch", Length: mm(2440), Width: mm(1220), Quantity: &sheets, Cost: new(model.Money(mm(60))),
		Material: "Birch", Thickness: mm(18), Place: "Rack A", Defects: defects,
	}
}

func jobOf(length, width, pieces int) *model.Job {
	return &model.Job{
		Format: model.Format, Kind: model.Sheets, Name: "Kitchen", Unit: model.Millimetre, Settings: model.Settings{Kerf: mm(4), Cuts: model.Guillotine},
		Parts: []model.Part{{ID: "side", Length: mm(length), Width: mm(width), Quantity: pieces, Material: "Birch", Thickness: mm(18)}},
	}
}

// sides go six to a sheet.
func sides(pieces int) *model.Job { return jobOf(720, 560, pieces) }
