package ui

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"

	"cutplan/internal/draft"
	"cutplan/solver/model"
)

func (u user) typeJob(rows string) {
	u.pickFromMenu("New job of sheets")
	u.types(rows)
	u.pickFromMenu("Plan the job")
}

func TestTypingAJob(t *testing.T) {
	u := newUser(t)
	u.typeJob("Side\t72 cm\t5x0\t2\nTop\t600 1/2\t560\t1\n")
	if u.report != nil || u.editor.grid.Row != 0 || u.editor.columns[u.editor.grid.Column].Key != "width" {
		t.Fatalf("the cursor is not on the bad cell; the screen says %q", u.reads())
	}
	u.types("560\n")
	u.pickFromMenu("Multiply…")
	u.types("12\n")
	u.pickFromMenu("Plan the job")
	if u.report.Placed != 36 || u.job.Parts[0].Length != 720*model.One || u.job.Parts[1].Length != 6005*model.One/10 {
		t.Fatalf("%d pieces of %+v", u.report.Placed, u.job.Parts)
	}

	u.pickFromMenu("Edit job")
	u.editor.grid.MoveTo(0, 0)
	u.types(" ")
	if !u.outOfDate() || !u.desk.notice.Visible() {
		t.Error("switching a row off does not put the plan out of date")
	}
	u.pickFromMenu("Undo")
	if u.outOfDate() {
		t.Error("undo leaves the plan out of date")
	}
	u.pickFromMenu("Redo")
	u.pickFromMenu("Plan the job")
	if u.report.Placed != 12 {
		t.Errorf("%d pieces are placed with the sides switched off", u.report.Placed)
	}
}

func TestPastingSearchingAndDeletingRows(t *testing.T) {
	u := newUser(t)
	u.pickFromMenu("New job of bars")
	fyne.CurrentApp().Clipboard().SetContent("Rail\t900\t4\nPost\t2100\t2\nShort rail\t400\t3")
	u.editor.grid.TypedShortcut(&fyne.ShortcutPaste{})
	u.editor.search.SetText("post")
	u.pickFromMenu("Delete rows")
	u.editor.search.SetText("")
	u.pickFromMenu("Duplicate rows")
	u.editor.grid.OnSort(2)
	var names []string
	for _, row := range u.draft.Lists[draft.Parts] {
		names = append(names, row.Part.Name())
	}
	if !slices.Equal(names, []string{"Short rail", "Rail", "Rail"}) {
		t.Errorf("the rows are %q", names)
	}
}

func TestAPresetServesAnotherJob(t *testing.T) {
	u := newUser(t)
	u.typeJob("Side\t700\t500\t2\n")
	u.set("kerf", "4.4")
	u.desk.settings.askForPreset("")
	u.types("Panel saw\n")
	u.pickFromMenu("New job of sheets")
	u.press("Discard")
	u.press("Settings")
	u.selects("Panel saw")
	if kerf := u.draft.Job.Settings.Kerf; kerf != 44*model.One/10 {
		t.Errorf("the kerf is %v", kerf)
	}
}

func TestUnsavedWorkOutlivesACrash(t *testing.T) {
	u := newUser(t)
	u.typeJob("Side\t700\t500\t2\n")
	u.pickFromMenu("Edit job")
	u.types("Top\tlong\n")
	u.pickFromMenu("Quit")
	u.mustRead("not saved")
	u.recovery.queue.wait()

	u = u.restart()
	u.mustRead("Unsaved work of")
	u.recoverWork(filepath.Join(u.recovery.folder, u.recovery.left()[0].Name()))
	u.recovery.queue.wait()
	if rows := u.draft.Lists[draft.Parts]; len(rows) != 2 || rows[1].Slips["length"].Text != "long" || u.report.Placed != 2 || !u.outOfDate() || len(u.recovery.left()) > 0 {
		t.Errorf("the rows are %+v, and %d other files are left", rows, len(u.recovery.left()))
	}

}

func TestUnsavedWorkOfEachFormatOpens(t *testing.T) {
	s, err := readUnsaved("testdata/unsaved-1.json")
	if err != nil || len(s.draft.Lists[draft.Parts]) != 2 || s.draft.Lists[draft.Parts][1].Slips["length"].Text != "long" || s.report.Placed != 2 || !s.outOfDate() {
		t.Errorf("it opens as %+v, with the error %v", s, err)
	}
}

func TestAddedFilesKeepTheirOrders(t *testing.T) {
	u := newUser(t)
	add := func(name string) {
		path := filepath.Join(u.home, name)
		if err := os.WriteFile(path, []byte("Part,Length,Width,Qty\nLid,500,300,3\n"), 0o600); err != nil {
			t.Fatal(err)
		}
		before := u.draft
		u.addFiles([]string{path})
		u.waitFor(name, func() bool { return u.draft != before })
		if u.idle(); len(u.dialogs) > 0 {
			u.press("Close")
		}
	}
	u.drop("north.csv", []byte("Part,Length,Width,Qty\nSide,700,500,2\n"))
	add("south.csv")
	u.set("kerf", "4")
	add("east.csv")
	var orders []string
	for _, part := range u.buildJob().Parts {
		orders = append(orders, part.Order)
	}
	if !slices.Equal(orders, []string{"north", "south", "east"}) {
		t.Errorf("the orders are %q", orders)
	}
}
