package ui

import (
	"context"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"cutplan/internal/inventory"
	"cutplan/solver/model"
)

func (u user) deliver(sheets string) {
	u.pickFromMenu("Inventory")
	u.press("Book a delivery…")
	u.fills("Birch", "18", "2440", "1220", sheets, "50", "Rack 1")
	u.press("Book in")
	u.idle()
}

func (u user) planFromStock(parts string) {
	u.history.saved = u.state
	u.drop("parts.csv", []byte("Part,Length,Width,Qty,Material,Thickness\n"+parts))
	u.useInventory(true)
	u.idle()
}

func (u user) atSaw(key fyne.KeyName) {
	u.saw.press(key)
	u.idle()
}

func TestFromDeliveryToAPlanThatUsesTheOffcut(t *testing.T) {
	u := newUser(t)
	u.deliver("3")
	u.mustRead("150.00")
	u.planFromStock("Side,700,500,2,Birch,18\n")
	u.pickFromMenu("Send to the saw")
	u.mustRead("Sheet 1 of 1")

	first := u.saw.layout().Pieces[0]
	u.atSaw(fyne.KeyD)
	u.press("Type a new defect")
	u.fills((first.X + 100*model.One).String(), (first.Y + 100*model.One).String())
	u.press("Plan around it")
	u.idle()
	if len(u.dialogs) > 0 {
		u.press("Close")
	}
	if defects := u.saw.sheet().Defects; len(defects) != 1 || slices.Contains(u.saw.layout().Pieces, first) {
		t.Fatalf("the sheet has the defects %v and the pieces %v", defects, u.saw.layout().Pieces)
	}

	u.atSaw(fyne.KeySpace)
	u.finish()
	u = u.restart()
	u.pickFromMenu("Saw")
	u.mustRead("Step 2 of")
	for u.saw.report != nil {
		u.atSaw(fyne.KeySpace)
	}
	u.mustRead("The plan is finished. Offcuts:")

	u.planFromStock("Shelf,400,300,1,,\n")
	u.mustRead("What are the parts cut from?")
	u.press("Plan the job")
	u.idle()
	if stock := u.report.Stock[u.report.Layouts[0].Stock]; !stock.Offcut {
		t.Errorf("the second plan is cut from %+v", stock)
	}
}

func TestASpoiledPieceIsCutAgain(t *testing.T) {
	u := newUser(t)
	u.typeJob("Side\t700\t500\t1\n")
	u.pickFromMenu("Send to the saw")
	for u.saw.work.Step < len(u.saw.moves) {
		u.atSaw(fyne.KeySpace)
	}
	u.atSaw(fyne.KeyS)
	u.press("Cut it again")
	u.idle()
	if u.mustRead("Planned again: 1 piece"); u.saw.work.Step == len(u.saw.moves) && u.saw.report.Summary.StockUsed == 1 {
		t.Error("nothing is left to cut")
	}
}

func TestAnotherWorkstationTakesTheStock(t *testing.T) {
	u := newUser(t)
	u.deliver("2")
	u.planFromStock("Top,2000,1000,2,Birch,18\n")
	other, err := inventory.Open(context.Background(), u.preferences.String(keyDatabase))
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = other.Close() }()
	u.pickFromMenu("Inventory")
	if _, err := other.Correct(context.Background(), u.stockroom.shelf.Items[0], 1); err != nil {
		t.Fatal(err)
	}
	u.stockroom.poll()
	u.idle()
	u.mustRead("1 free")

	u.pickFromMenu("Reserve its stock")
	u.press("Plan again from what is there")
	u.idle()
	if u.report.Placed != 1 || u.report.Missed != 1 {
		t.Errorf("%d pieces are placed on the one sheet that is left", u.report.Placed)
	}
}

func TestTheForecastExample(t *testing.T) {
	if testing.Short() {
		t.Skip("it plans twelve weeks several times")
	}
	u := newUser(t)
	u.pickFromMenu("Forecast")
	u.forecast.draws.SetText("1")
	u.press("Try the example (generated data)")
	u.waitFor("the forecast", func() bool { return u.forecast.result != nil })
	if book := u.saveAs("Save as workbook…", fileName(u.forecast.title.Text)+".xlsx"); !strings.HasPrefix(string(book), "PK") {
		t.Error("the file is no workbook")
	}
}
