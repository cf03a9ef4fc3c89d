package ui

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"cutplan/assets"
	"cutplan/internal/say"
	"cutplan/solver/model"
)

func TestFromWorkbookToPDF(t *testing.T) {
	u := newUser(t)
	u.drop("week.xlsx", assets.Examples()[0].Data)
	planned := u.report
	if planned == nil || planned.Placed != 156 || u.desk.figures.alert.Visible() {
		t.Fatalf("the example is not planned whole: %q", u.reads())
	}
	if least := u.Content().MinSize(); least.Width > 1340 || least.Height > 680 {
		t.Errorf("the window needs %v, too much for a small screen", least)
	}

	u.desk.parts.list.Select(planned.Row("Drawer side"))
	if shown := planned.Layouts[u.desk.layouts.current]; !slices.ContainsFunc(shown.Pieces, func(p model.Piece) bool { return p.Part == "Drawer side" }) {
		t.Error("selecting a part does not show its pieces")
	}

	pdf := u.savePDF(planned.Title() + ".pdf")
	if pages := bytes.Count(pdf, []byte("/Type /Page\n")); pages <= len(planned.Layouts) {
		t.Errorf("%d pages for %d layouts", pages, len(planned.Layouts))
	}

	u.press("Save…")
	for _, object := range u.sees() {
		if format, ok := object.(*selector); ok {
			format.SetSelectedIndex(len(planFormats()) - 1)
		}
	}
	u.press("Save")
	u.waitFor("the outlines", func() bool { return strings.Contains(u.reads(), " plan-01.dxf to ") })
	u.press("Close")

	file := u.saveAs("Save…", planned.Title()+" plan.json")
	u.showStart()
	u.drop("saved.json", file)
	if u.report.Verdict() != planned.Verdict() || !slices.Equal(u.report.Layouts[0].Pieces, planned.Layouts[0].Pieces) {
		t.Error("the reopened plan differs")
	}
}

func TestAListWithoutStock(t *testing.T) {
	u := newUser(t)
	u.drop("parts.csv", []byte("Part,Length,Width,Qty\nSide,1220,610,4\n"))
	if !u.desk.figures.alert.Visible() {
		t.Error("nothing says that stock is missing")
	}
	u.press("Add a size…")
	u.press("Add and plan")
	u.idle()
	before := u.report.Summary.StockUsed
	u.set("kerf", "0")
	u.press("Plan again")
	u.idle()
	if before != 2 || u.report.Summary.StockUsed != 1 {
		t.Errorf("%d sheets with a kerf and %d without, want 2 and 1", before, u.report.Summary.StockUsed)
	}

	kept := u.report
	u.history.saved = u.state
	u.drop("old.xls", []byte("\xd0\xcf\x11\xe0"))
	if !strings.Contains(u.reads(), "save as .xlsx") || u.report != kept {
		t.Errorf("a bad file says %q, or loses the plan", u.reads())
	}
}

func TestCorrectingPastedRows(t *testing.T) {
	u := newUser(t)
	reread := func() {
		u.waitFor("the preview", func() bool { return len(u.posted) == 0 && u.preview.grid.shown.Meanings[2] == "Width" })
	}
	fyne.CurrentApp().Clipboard().SetContent("Part\tLength\tAcross it\tQty\nSide\t7z0\t560\t4\nTop\t500\t400\t1\n")
	u.press("Paste rows")
	u.idle()
	u.preview.choose(2, "Width")
	reread()
	if !u.preview.plan.Disabled() || u.preview.verdict.Text != "1 bad cell" {
		t.Fatalf("the preview says %q", u.preview.verdict.Text)
	}
	u.preview.grid.table.Select(widget.TableCellID{Row: 0, Col: 2})
	u.waitFor("the entry", func() bool { return u.Canvas().Focused() == u.preview.grid.entry })
	test.Type(u.Canvas().Focused(), "720")
	u.press("Correct")
	u.waitFor("the correction", func() bool { return !u.preview.plan.Disabled() })
	u.press("Plan the job")
	u.idle()
	if part := u.job.Parts[0]; u.job.Pieces() != 5 || part.Length != 720*model.One || part.Width != 560*model.One {
		t.Errorf("the first part is %+v", part)
	}

	u.drop("next.csv", []byte("PART,Length,Across it,Qty\nShelf,600,300,2\n"))
	if u.page != u.desk.root || u.job.Parts[0].Width != 300*model.One {
		t.Error("the choice of columns was not remembered")
	}
}

func TestATemplateOpensAndPlans(t *testing.T) {
	u := newUser(t)
	u.askToSaveTemplate("bars", "Bars")
	u.drop("filled.xlsx", u.confirmSave("Bars template.xlsx"))
	u.pickFromMenu("Save as workbook…")
	u.drop("again.xlsx", u.confirmSave("New job job.xlsx"))
	if u.report == nil || u.report.Placed != 18 {
		t.Errorf("the screen says %q", u.reads())
	}
}

func TestAdoptingAComparedMethod(t *testing.T) {
	u := newUser(t)
	u.drop("week.xlsx", assets.Examples()[0].Data)
	u.press("Compare methods")
	u.waitFor("every method", func() bool { return !u.desk.comparison.stop.Visible() })
	if !strings.Contains(u.reads(), "need a router") || !strings.Contains(u.desk.comparison.saving.Text, " saves ") {
		t.Errorf("the comparison says %q and %q", u.desk.comparison.saving.Text, u.reads())
	}
	for _, object := range slices.Backward(u.sees()) {
		if button, ok := object.(*widget.Button); ok && button.Text == "Use this" {
			test.Tap(button)
			break
		}
	}
	if u.report.Method != "exact" || u.search.Method != "exact" || !u.desk.result.Visible() {
		t.Errorf("the plan shown is by %s", u.report.Method)
	}
}

func TestStoredPreferencesStillApply(t *testing.T) {
	u := newUser(t)
	u.preferences.SetStringList("recent", []string{"/jobs/a.xlsx"})
	u.preferences.SetString("folder", "/jobs")
	u.preferences.SetStringList("mappings", []string{`{"header":"a\tb","columns":{"1":"Width"}}`})
	if m := u.mappings(); len(m) != 1 || m[0].Columns[1] != "Width" {
		t.Errorf("the mappings are %v", m)
	}
	u.remember(nil)
	keys := strings.Join([]string{keyRecent, keyFolder, keyPaper, keyFont, keyDark, keyMappings, keyLanguage, keyUnit, keySize, keyDatabase, keyPresets, keyPages, keyLabelSheet, keyPrinter, keySaw}, " ")
	if keys != "recent folder paper font dark mappings language unit size database presets pages label-sheet printer saw" || u.folder() != "/jobs" || len(u.preferences.StringList("recent")) != 1 {
		t.Errorf("the keys are %s, and the folder %s", keys, u.folder())
	}
}

func TestEveryExampleRunsFromTheStartToItsPDF(t *testing.T) {
	u := newUser(t)
	for _, example := range assets.Examples()[1:] {
		u.openExample(example)
		u.idle()
		u.desk.parts.list.Select(0)
		if least := u.Content().MinSize(); least.Width > 1340 || least.Height > 680 {
			t.Errorf("%s needs %v, too much for a small screen", example.File, least)
		}
		if pdf := u.savePDF(u.report.Title() + ".pdf"); bytes.Count(pdf, []byte("/Type /Page\n")) < 2 {
			t.Errorf("%s has under two pages", example.File)
		}
		u.showStart()
	}
}

func TestSpendingAPanelOnTheLine(t *testing.T) {
	u := newUser(t)
	u.drop("slats.json", []byte(`{"kind": "bars", "settings": {"line": {}}, "stock": [{"id": "S", "length": 100}],
		"parts": [{"id": "a", "length": 60, "quantity": 3}, {"id": "b", "length": 40, "quantity": 3}]}`))
	fewest := u.report.Summary
	u.press("Use this")
	if s := u.report.Summary; s.StockUsed != fewest.StockUsed+1 || s.Line.Cost >= fewest.Line.Cost || u.draft.Job.Settings.Line.ExtraStock != 1 {
		t.Errorf("%d panels at %v became %d at %v", fewest.StockUsed, fewest.Line.Cost, s.StockUsed, s.Line.Cost)
	}
}

func TestAClassifiedLotShortensThePlan(t *testing.T) {
	u := newUser(t)
	u.drop("lots.json", []byte(`{"kind": "lots", "lot_types": [{"id": "G", "yield": [10, 30]}], "demands": [{"id": "A", "quantity": 30, "bins": [1]}]}`))
	u.askForCounts()
	test.Type(u.Canvas().Focused(), "21 19")
	u.press("Add and plan")
	u.idle()
	u.desk.tabs.SelectIndex(1)
	if left := u.saveAs("Save what is left…", "Plan on hand.csv"); u.report.Summary.StockUsed != 1 || string(left) != "Bin,On hand\n1,1\n2,49\n" {
		t.Errorf("%d lots leave %q", u.report.Summary.StockUsed, left)
	}
}

func TestLineSettingsReachThePlan(t *testing.T) {
	u := newUser(t)
	u.drop("slats.json", []byte(`{"kind": "bars", "settings": {"line": {}}, "stock": [{"id": "S", "length": 100}], "parts": [{"id": "a", "length": 60}]}`))
	u.set("group", "2")
	u.set("sort weight", "0.5")
	u.press("Plan again")
	u.idle()
	if line := u.report.Job.Settings.Line; line.Group != 2 || line.SortWeight != 0.5 {
		t.Errorf("the line is %+v", line)
	}
}

func TestEveryScreenFitsInEveryLanguage(t *testing.T) {
	u := newUser(t)
	u.deliver("3")
	u.planFromStock("Side,700,500,2,Birch,18\n")
	u.pickFromMenu("Send to the saw")
	for _, language := range say.Languages {
		u.preferences.SetString(keyLanguage, language)
		u.build()
		for name, show := range map[string]func(){
			"start": func() { u.showPage(newStart(u.window)) }, "desk": func() { u.showPage(u.desk.root) }, "editor": func() { u.editor.open(); u.editor.showTab(1) },
			"saw": func() { u.showScreen(onSaw) }, "inventory": func() { u.showScreen(onInventory) }, "forecast": func() { u.showScreen(onForecast); u.forecast.setBusy(true) },
		} {
			show()
			u.idle()
			if least := u.Content().MinSize(); least.Width > 1340 || least.Height > 670 {
				t.Errorf("the %s needs %v in %s, too much for a small screen", name, least, language)
			}
		}
	}
}
