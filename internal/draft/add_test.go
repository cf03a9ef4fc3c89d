package draft_test

import (
	"slices"
	"strings"
	"testing"

	"cutplan/importers"
	"cutplan/internal/draft"
	"cutplan/solver/model"
)

// add takes each file's name, then its text.
func add(t *testing.T, d *draft.Draft, options importers.Options, files ...string) (*draft.Draft, string) {
	t.Helper()
	var sources []importers.Source
	for file := range slices.Chunk(files, 2) {
		sources = append(sources, importers.Source{Name: file[0], Data: []byte(file[1])})
	}
	d, notes, err := d.Add(sources, options)
	if err != nil {
		t.Fatal(err)
	}
	return d, strings.Join(notes, "\n")
}

const doors = "Part,Length,Width,Quantity\nDoor,700,400,2\n"

func TestEachAddedFileNamesItsOrder(t *testing.T) {
	d, notes := add(t, draft.New(model.Sheets, model.Millimetre), importers.Options{}, "hall.csv", doors)
	d, more := add(t, d, importers.Options{}, "loft.csv", doors, "shop.csv", "Part,Length,Width,Quantity,Order\nTop,900,600,1,K-7\n")
	expect(t, d, draft.Parts, "part,quantity,order", "Door|2|hall; Door|2|loft; Top|1|K-7")
	if job := built(t, d); len(job.Stock) != 1 || notes+more != "" {
		t.Errorf("stock %v, notes %q", job.Stock, notes+more)
	}
}

func TestAddingLeavesTheDraftsOwnRowsAndSettings(t *testing.T) {
	d := paste(paste(banded(), draft.Parts, 0, "on", "no"), draft.Parts, 2, "part", "Unmeasured|soon")
	d, notes := add(t, d, importers.Options{}, "loft.csv", "Kerf,5\nPart,Finished length,Finished width,Edge L1,Edge W1\nTop,900,600,ABS 2 mm,Oak 1 mm\n")
	expect(t, d, draft.Parts, "on,length,width,finished width,order", "no|719.5|396|400|Job; yes|500|300|302|Job; yes|soon|||Job; yes|899|598|600|loft")
	expect(t, d, draft.Bands, "band", "ABS 2 mm; 0.5 mm; Oak 1 mm")
	if d.Job.Settings.Kerf.String() != "3.2" || !strings.Contains(notes, "own were kept") {
		t.Errorf("the kerf is %v, and the notes are %q", d.Job.Settings.Kerf, notes)
	}
}

func TestAddingAFileInAnotherUnitChangesNoSize(t *testing.T) {
	d, _ := add(t, paste(kitchen(model.Millimetre), draft.Parts, 0, "on", "no"), importers.Options{Unit: model.Inch}, "us.csv", "Part,Length,Width\nRail,20,2 1/2\n")
	expect(t, d, draft.Parts, "length,width", "720|560; 500|300; 500|90; 508|63.5")
	d = paste(draft.New(model.Sheets, model.Inch), draft.Parts, 0, "on", "no|Rail|20|2 1/2|1||18 mm", "yes|Stile|30|2")
	d, _ = add(t, d, importers.Options{}, "eu.csv", "Part,Length (mm),Width (mm)\nTop,900,600\n")
	expect(t, d, draft.Parts, "length,width,thickness", "508|63.5|18; 762|50.8|18; 900|600|")
	if job := built(t, d); job.Unit != model.Millimetre || job.Settings.Kerf.String() != "3.175" || job.Stock[0].Length.String() != "2438.4" {
		t.Errorf("the job is %+v", job)
	}
}

func TestAddingStockAlone(t *testing.T) {
	d, _ := add(t, draft.New(model.Sheets, model.Millimetre), importers.Options{}, "stock.csv", "Sheet,Length,Width,Cost\nBig,2800,2070,60\n")
	expect(t, d, draft.Stock, "name,length", "|2440; Big|2800")
	expect(t, d, draft.Parts, "part", "")
}

func TestAddingDemandsKeepsTheLotTypes(t *testing.T) {
	d := paste(draft.New(model.Lots, model.Millimetre), draft.Stock, 0, "on", "yes|G|10|20", "no|H|5|5")
	d, _ = add(t, d, importers.Options{}, "demands.csv", "Demand,Bins,Quantity\nA,1-2,70\n")
	expect(t, d, draft.Stock, "on,type,1", "yes|G|20; no|H|5")
	expect(t, d, draft.Parts, "demand,bins", "A|1-2")
}

func TestAFileOfAnotherKindIsRefused(t *testing.T) {
	bars := importers.Source{Name: "bars.json", Data: []byte(`{"kind": "bars", "parts": [{"id": "a", "length": 5}]}`)}
	if d, _, err := kitchen(model.Millimetre).Add([]importers.Source{bars}, importers.Options{}); err == nil {
		t.Errorf("bars were added to sheets: %s", stored(t, d))
	}
}
