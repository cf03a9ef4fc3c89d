package draft_test

import (
	"testing"

	"cutplan/internal/draft"
	"cutplan/solver/model"
)

const sizes = "length,width,finished length,finished width"

// banded has a door whose finished size was typed, and a shelf whose cutting size was.
func banded() *draft.Draft {
	d := paste(draft.New(model.Sheets, model.Millimetre), draft.Parts, 0, "part", "Door", "Shelf|500|300")
	return paste(d, draft.Parts, 0, "L1", "ABS 2 mm|abs 2 mm|0.5|no|720|400", "ABS 2 mm")
}

func TestTheSizeThatWasTypedStaysAsBandsChange(t *testing.T) {
	d := banded()
	expect(t, d, draft.Bands, "band,thickness", "ABS 2 mm|2; 0.5 mm|0.5")
	expect(t, d, draft.Parts, sizes, "719.5|396|720|400; 500|300|500|302")
	expect(t, paste(d, draft.Parts, 0, "L1", "", ""), draft.Parts, sizes, "719.5|398|720|400; 500|300|500|300")
	expect(t, paste(d, draft.Bands, 0, "band", "Oak|3"), draft.Parts, "L1,width,finished width", "Oak|394|400; Oak|300|303")
	expect(t, d.Delete(draft.Bands, []int{0}), draft.Parts, "L1,width,finished width", "|400|400; |300|300")
	expect(t, paste(d, draft.Parts, 0, "width", "390"), draft.Parts, "width,finished width", "390|394; 300|302")
	expect(t, paste(paste(d, draft.Parts, 0, "width", "396"), draft.Parts, 0, "L1", ""), draft.Parts, "width,finished width", "398|400; 300|302")
	expect(t, paste(paste(d, draft.Bands, 0, "thickness", "250"), draft.Bands, 0, "thickness", "1"), draft.Parts, "width", "398; 300")
}

func TestABandWithoutANameIsOnNoEdge(t *testing.T) {
	expect(t, paste(banded(), draft.Bands, 2, "thickness", "5"), draft.Parts, sizes, "719.5|396|720|400; 500|300|500|302")
}

func TestCopiesOfABandGetNamesOfTheirOwn(t *testing.T) {
	expect(t, banded().Duplicate(draft.Bands, []int{1}).Duplicate(draft.Bands, []int{1}), draft.Bands, "band", "ABS 2 mm; 0.5 mm; 0.5 mm (3); 0.5 mm (2)")
}

func TestBandsInInches(t *testing.T) {
	d := paste(draft.New(model.Sheets, model.Inch), draft.Parts, 0, "W1", "1/32||23 1/2|10", "1 mm||23 1/2|10")
	expect(t, d, draft.Parts, "length,finished length", "23 15/32|23 1/2; 23.4606|23 1/2")
}
