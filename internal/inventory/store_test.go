package inventory_test

import (
	"bytes"
	"context"
	"database/sql"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"cutplan/internal/inventory"
	"cutplan/solver"
	"cutplan/solver/model"
)

// behindItsBack runs a statement as another program would.
func behindItsBack(t *testing.T, where, statement string) {
	driver := "pgx"
	if filepath.IsAbs(where) {
		driver, where = "sqlite", "file:"+strings.NewReplacer("#", "%23", "?", "%3F").Replace(where)
	}
	db, err := sql.Open(driver, where)
	must(t, err)
	_, err = db.Exec(statement)
	must(t, err)
	must(t, db.Close())
}

func refusedUntouched(t *testing.T, where, saying string) {
	t.Helper()
	before, _ := os.ReadFile(where) // a server has no file
	_, err := inventory.Open(t.Context(), where)
	refused(t, err, saying)
	if after, _ := os.ReadFile(where); !bytes.Equal(before, after) {
		t.Errorf("%s was changed", where)
	}
}

func TestANewerDatabaseIsRefusedUntouched(t *testing.T) {
	onEach(t, []model.Stock{birch(3)}, func(t *testing.T, s shop) {
		work := s.send(s.plan(sides(6)))
		before := s.look()
		behindItsBack(t, s.where, "INSERT INTO cutplan_version (version_id, is_applied) VALUES (9999, true)")
		refusedUntouched(t, s.where, "newer Cutplan")
		// A window that was left open during the upgrade must not write either.
		refused(t, errOf(s.Correct(s.ctx, before.Items[0], 1)), "newer Cutplan")
		refused(t, s.SaveStep(s.ctx, work), "newer Cutplan")
		s.holds(before)
	})
}

func TestOtherFilesAreRefusedUntouched(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("stock.db", []byte("Sheet,Length,Width\nBirch,2440,1220\n"), 0o600))
	accounts, _ := filepath.Abs("accounts.db")
	behindItsBack(t, accounts, "CREATE TABLE invoices (id TEXT)")
	refusedUntouched(t, "stock.db", "check that it is Cutplan's")
	refusedUntouched(t, accounts, "another program's")
	refusedUntouched(t, "absent/stock.db", "there is no folder")
}

func TestAMistypedAddressIsNeitherShownNorMadeAFile(t *testing.T) {
	t.Chdir(t.TempDir())
	ctx, cancel := context.WithCancel(t.Context())
	cancel() // so that nothing is dialled, whatever is made of the address
	for _, where := range []string{
		"postgres:/shop:secret@127.0.0.1/stock", "postgre://shop:secret@127.0.0.1/stock", "shop:secret@127.0.0.1/stock", "host=127.0.0.1 password=secret",
		"postgres://shop:secret@127.0.0.1:port/stock", "postgres://shop:100%secret@127.0.0.1/stock", "postgres://shop:1/secret@127.0.0.1/stock",
		"postgres://shop:1#secret@127.0.0.1/stock", "postgres://shop:1?secret@127.0.0.1/stock", "postgres://shop:a@secret?b@127.0.0.1/stock",
	} {
		_, err := inventory.Open(ctx, where)
		refused(t, err, "address is unclear")
		if files, _ := os.ReadDir("."); strings.Contains(err.Error(), "secret") || len(files) > 0 {
			t.Errorf("%s gives %v, and the files %v", where, err, files)
		}
	}
}

func TestTheDefaultIsAFileInTheDataFolder(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("CUTPLAN_DB", "")
	t.Setenv("XDG_DATA_HOME", folder)
	newShop(t, "", birch(3))
	newShop(t, filepath.Join(folder, "cutplan", "inventory.db")).counts("Birch", 3, 0)
}

// The fixture has a pile of 10, a plan of 2 sheets reserved, and another at the saw, one cut into its second sheet.
func TestTheFirstFormatStillOpens(t *testing.T) {
	folder := t.TempDir()
	must(t, os.CopyFS(folder, os.DirFS("testdata/format1")))
	s := newShop(t, filepath.Join(folder, "inventory.db"))
	s.counts("Birch", 9, 3)
	claims, err := s.Claims(s.ctx)
	must(t, err)
	work, err := s.Work(s.ctx, claims[0].Key)
	if must(t, err); work.Finished != 1 || work.Step != 1 || work.Made["side"] != 6 {
		t.Errorf("the work at the saw is %+v", work)
	}
	_, _, err = s.FinishSheet(s.ctx, work)
	must(t, err)
	data, _ := os.ReadFile(filepath.Join(folder, "reserved.json"))
	plan, err := solver.ParsePlan(data)
	must(t, err)
	s.do(s.Cut(s.ctx, plan))
	s.counts("Birch", 6, 0)
	for range 5 {
		s.do(s.Undo(s.ctx, 0))
	}
	s.holds(&inventory.Shelf{Items: newShop(t, filepath.Join(folder, "new.db"), birch(10)).look().Items})
}
