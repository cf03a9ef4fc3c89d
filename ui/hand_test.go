package ui

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"cutplan/internal/edit"
	"cutplan/solver/model"
)

func (u user) key(name fyne.KeyName) { u.desk.typedKey(&fyne.KeyEvent{Name: name}) }

func TestChangingAPlanByHand(t *testing.T) {
	u := newUser(t)
	u.typeJob("Side\t700\t500\t2\n")
	planned, h := u.report, u.desk.layouts.hand

	moved, other := edit.Take(planned.Plan, 0, 0), planned.Layouts[0].Pieces[1]
	moved.X, moved.Y = other.X, other.Y
	if h.put(moved, 0, nil); u.report != planned || !strings.HasPrefix(h.hint.Text, "Not moved") {
		t.Fatalf("a move on to another piece says %q", h.hint.Text)
	}
	u.key(fyne.KeySpace)
	u.key(fyne.KeyDelete)
	if u.report.Missed != 1 || !u.desk.figures.alert.Visible() {
		t.Fatalf("%d pieces are in the tray", u.report.Missed)
	}
	h.chips.Objects[0].(*chip).OnTapped()
	u.key(fyne.KeyR)
	if u.report.Placed != 2 || len(u.history.past) < 3 {
		t.Fatalf("%d pieces are placed, and the hint is %q", u.report.Placed, h.hint.Text)
	}
	for range 3 {
		u.pickFromMenu("Undo")
	}
	if u.report != planned {
		t.Error("three undos do not take three moves back")
	}
}

func TestALockedSheetStays(t *testing.T) {
	u := newUser(t)
	u.typeJob("Side\t700\t500\t2\n")
	u.key(fyne.KeyL)
	locked := u.report.Layouts[0].Pieces
	u.set("kerf", "3")
	u.pickFromMenu("Multiply…")
	u.types("2\n")
	u.pickFromMenu("Plan the job")
	kept := slices.ContainsFunc(u.report.Layouts, func(l model.Layout) bool { return l.Locked && slices.Equal(l.Pieces, locked) })
	if !kept || u.report.Placed != 4 || u.report.Summary.StockUsed != 2 {
		t.Errorf("the layouts are %+v", u.report.Layouts)
	}
}
