package draft_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"cutplan/assets"
	"cutplan/importers"
	"cutplan/internal/draft"
	"cutplan/solver/model"
)

func column(d *draft.Draft, list draft.List, key string) int {
	return slices.IndexFunc(d.Columns(list), func(c draft.Column) bool { return c.Key == key })
}

// paste types lines of cells, parted by |, from a row and a column on.
func paste(d *draft.Draft, list draft.List, row int, key string, lines ...string) *draft.Draft {
	var rows []int
	var block [][]string
	for i, line := range lines {
		if block = append(block, strings.Split(line, "|")); row+i < len(d.Lists[list]) {
			rows = append(rows, row+i)
		}
	}
	typed, _ := d.Type(list, rows, column(d, list, key), block)
	return typed
}

// expect compares some columns, parted by commas, with their rows, parted by semicolons.
func expect(t *testing.T, d *draft.Draft, list draft.List, keys, want string) {
	t.Helper()
	var lines []string
	for _, row := range d.Lists[list] {
		var cells []string
		for key := range strings.SplitSeq(keys, ",") {
			cells = append(cells, d.Columns(list)[column(d, list, key)].Text(row))
		}
		lines = append(lines, strings.Join(cells, "|"))
	}
	if got := strings.Join(lines, "; "); got != want {
		t.Errorf("%s are\n%s, want\n%s", keys, got, want)
	}
}

func built(t *testing.T, d *draft.Draft) *model.Job {
	t.Helper()
	job, err := d.Build()
	if err != nil {
		t.Fatal(err)
	}
	return job
}

func fileOf(t *testing.T, job *model.Job) string {
	t.Helper()
	var file bytes.Buffer
	if err := job.Write(&file); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

func stored(t *testing.T, d *draft.Draft) string {
	t.Helper()
	data, err := json.Marshal(d)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func kitchen(unit model.Unit) *draft.Draft {
	return paste(draft.New(model.Sheets, unit), draft.Parts, 0, "part", "Side|72 cm|560 mm|2", "Shelf 10|500 mm|300 mm", "shelf 2|500 mm|90 mm|12")
}

func TestExamplesComeBackAsTheyWere(t *testing.T) {
	for _, example := range assets.Examples() {
		read, err := importers.Read([]importers.Source{{Name: example.File, Data: example.Data}}, importers.Options{})
		if err != nil {
			t.Fatal(err)
		}
		d, want := draft.Of(read.Job), fileOf(t, read.Job)
		if fileOf(t, built(t, d)) != want {
			t.Errorf("%s was changed by becoming a draft", example.File)
		}
		// Opening a cell and leaving it changes nothing.
		for list := range d.Titles() {
			for x, c := range d.Columns(draft.List(list)) {
				for y, row := range d.Lists[list][:min(5, len(d.Lists[list]))] {
					typed, _ := d.Type(draft.List(list), []int{y}, x, [][]string{{c.Text(row)}})
					if now := typed.Lists[list][y]; c.Text(now) != c.Text(row) || c.Fault(now) != "" {
						t.Errorf("%s: %q under %s became %q (%s)", example.File, c.Text(row), c.Title, c.Text(now), c.Fault(now))
					}
				}
			}
		}
	}
}

// randomEdit makes any edit, with texts that are right for some column and wrong for most.
func randomEdit(random *rand.Rand, d *draft.Draft) *draft.Draft {
	texts := []string{"", "1", "2", "3", "40", "720.5", "23 7/16", "18 mm", "2 in", "yes", "no", "ABS 2 mm", "Side", "1-2", "2027-01-15", "-5", "=1+2", "Полка 🙂"}
	list := draft.List(random.IntN(len(d.Titles())))
	var rows []int
	for y := range d.Lists[list] {
		if random.IntN(3) == 0 {
			rows = append(rows, y)
		}
	}
	x := random.IntN(len(d.Columns(list)))
	switch random.IntN(10) {
	case 0:
		return d.Delete(list, rows)
	case 1:
		return d.Duplicate(list, rows)
	case 2:
		return d.Sort(list, x)
	}
	block := make([][]string, 1+random.IntN(2))
	for i := range block {
		for range 1 + random.IntN(3) {
			block[i] = append(block[i], texts[random.IntN(len(texts))])
		}
	}
	d, _ = d.Type(list, rows, x, block)
	return d
}

// mended follows Build's faults as a user would, until there are none.
func mended(t *testing.T, d *draft.Draft) (*model.Job, error) {
	t.Helper()
	for range 2000 {
		job, err := d.Build()
		fault, ok := errors.AsType[*draft.Fault](err)
		if !ok {
			return job, err
		}
		c, remedies := d.Columns(fault.List)[fault.Column], []string{"40", "1", "", "yes"}
		i := slices.IndexFunc(remedies, func(text string) bool {
			typed, _ := d.Type(fault.List, []int{fault.Row}, fault.Column, [][]string{{text}})
			return c.Fault(typed.Lists[fault.List][fault.Row]) == ""
		})
		if i < 0 {
			d = d.Delete(fault.List, []int{fault.Row})
		} else {
			d, _ = d.Type(fault.List, []int{fault.Row}, fault.Column, [][]string{{remedies[i]}})
		}
	}
	t.Fatal("the faults never end")
	return nil, nil
}

func TestRandomEditsSpareTheOldDraftAndSurviveACrash(t *testing.T) {
	whole := 0
	for seed := range uint64(90) {
		random := rand.New(rand.NewPCG(seed, 0))
		d := draft.New([]model.Kind{model.Sheets, model.Bars, model.Lots}[seed%3], []model.Unit{model.Millimetre, model.Inch}[seed%2])
		for range 25 {
			before := stored(t, d)
			next := randomEdit(random, d)
			if stored(t, d) != before {
				t.Fatalf("seed %d: an edit changed the draft that undo would bring back", seed)
			}
			d = next
		}
		recovered := new(draft.Draft)
		if err := json.Unmarshal([]byte(stored(t, d)), recovered); err != nil || stored(t, recovered) != stored(t, d) {
			t.Fatalf("seed %d: the draft did not come back from JSON (%v)", seed, err)
		}
		job, err := mended(t, recovered)
		if err != nil {
			if !strings.Contains(err.Error(), "has no") && !strings.Contains(err.Error(), "needs from 1") {
				t.Errorf("seed %d: no cell is blamed for: %v", seed, err)
			}
			continue
		}
		whole++
		if again := built(t, draft.Of(job)); fileOf(t, again) != fileOf(t, job) {
			t.Errorf("seed %d: the job\n%s came back as\n%s", seed, fileOf(t, job), fileOf(t, again))
		}
	}
	if whole < 45 {
		t.Errorf("only %d drafts became jobs", whole)
	}
}

func TestSizesTakeFractionsAndUnits(t *testing.T) {
	metric := paste(kitchen(model.Millimetre), draft.Parts, 1, "length", `396,5|2"`)
	expect(t, metric, draft.Parts, "length,width,quantity", "720|560|2; 396.5|50.8|1; 500|90|12")
	inches := paste(kitchen(model.Inch), draft.Parts, 1, "length", "23 1/32|1/64|3|Oak|18 mm")
	expect(t, inches, draft.Parts, "length,width,thickness,finished length", "28.3465|22.0472||28.3465; 23 1/32|1/64|18 mm|23 1/32; 19.685|3.5433||19.685")
}

func TestASlipShowsInItsCellUntilItIsMended(t *testing.T) {
	for _, slip := range [][2]string{{"length", "long"}, {"width", "-4"}, {"width", "0"}, {"length", ""}, {"quantity", "2.5"}, {"rotate", "perhaps"}} {
		sound := kitchen(model.Millimetre)
		d, x := paste(sound, draft.Parts, 1, slip[0], slip[1]), column(sound, draft.Parts, slip[0])
		_, err := d.Build()
		if fault, ok := errors.AsType[*draft.Fault](err); !ok || fault.Row != 1 || fault.Column != x || !strings.HasPrefix(fault.Text, "Parts, row 2, ") {
			t.Errorf("%q gives %v", slip, err)
		}
		c := d.Columns(draft.Parts)[x]
		if got := c.Text(d.Lists[draft.Parts][1]); got != slip[1] {
			t.Errorf("%q shows as %q", slip, got)
		}
		if d = paste(d, draft.Parts, 1, slip[0], c.Text(sound.Lists[draft.Parts][1])); !reflect.DeepEqual(built(t, d), built(t, sound)) {
			t.Errorf("%q left a trace", slip)
		}
	}
}

func TestPasteCountsWhatFindsNoCell(t *testing.T) {
	d := kitchen(model.Millimetre)
	if _, spilt := d.Type(draft.Parts, []int{0}, column(d, draft.Parts, "finished width"), [][]string{{"5", "6", "", "7"}}); spilt != 2 {
		t.Errorf("%d spilt", spilt)
	}
}

func TestBinsGrowWithWhatIsPasted(t *testing.T) {
	d := paste(draft.New(model.Lots, model.Millimetre), draft.Stock, 0, "type", "G|1|2|3|4|5||7||")
	d = paste(d, draft.Parts, 0, "demand", "A||6-8|10")
	if _, err := d.Build(); d.Bins() != 7 || err == nil || !strings.Contains(err.Error(), "row 1, Bins: the lot types end at bin 7") {
		t.Errorf("%d bins, %v", d.Bins(), err)
	}
	if _, err := paste(paste(d, draft.Parts, 0, "bins", "7"), draft.Bands, 0, "6", "1|||many").Build(); err == nil || !strings.Contains(err.Error(), "Bin 10") {
		t.Errorf("a slip beyond the last bin gives %v", err)
	}
}

func TestRowsAreSortedCopiedDeletedAndFound(t *testing.T) {
	d := kitchen(model.Millimetre)
	expect(t, d.Sort(draft.Parts, column(d, draft.Parts, "part")), draft.Parts, "part", "shelf 2; Shelf 10; Side")
	width := column(d, draft.Parts, "width")
	expect(t, d.Sort(draft.Parts, width), draft.Parts, "width", "90; 300; 560")
	expect(t, d.Sort(draft.Parts, width).Sort(draft.Parts, width), draft.Parts, "width", "560; 300; 90")
	expect(t, paste(d, draft.Parts, 0, "quantity", "20000000").Sort(draft.Parts, column(d, draft.Parts, "quantity")), draft.Parts, "quantity", "1; 12; 20000000")
	expect(t, d.Duplicate(draft.Parts, []int{0, 1}).Delete(draft.Parts, []int{1}), draft.Parts, "part", "Side; Side; Shelf 10; shelf 2")
	if found := d.Find(draft.Parts, " SHELF"); !slices.Equal(found, []int{1, 2}) {
		t.Errorf("found %v", found)
	}
}

func TestACopyTakesNoOtherRowsID(t *testing.T) {
	d := draft.Of(built(t, paste(kitchen(model.Millimetre), draft.Parts, 1, "part", "Side")))
	if parts := built(t, d.Duplicate(draft.Parts, []int{0})).Parts; parts[2].ID != "Side (2)" || parts[1].ID != "Side (3)" {
		t.Errorf("the parts are %+v", parts)
	}
}

func TestUnnamedStockFollowsItsSize(t *testing.T) {
	d := paste(draft.Of(built(t, kitchen(model.Millimetre))), draft.Stock, 0, "length", "2800")
	if id := built(t, d).Stock[0].ID; id != "2800 × 1220" {
		t.Errorf("the stock is called %s", id)
	}
}

func TestARowThatIsOffIsKeptButNotPlanned(t *testing.T) {
	d := paste(paste(kitchen(model.Millimetre), draft.Parts, 0, "on", "no"), draft.Parts, 3, "on", "no|Unmeasured")
	job, err := model.ParseJob([]byte(fileOf(t, built(t, d))))
	if err != nil || job.Pieces() != 13 {
		t.Fatalf("%+v, %v", job, err)
	}
	expect(t, draft.Of(job), draft.Parts, "on,part", "yes|Shelf 10; yes|shelf 2; no|Side; no|Unmeasured")
}

func TestMultiply(t *testing.T) {
	d, err := kitchen(model.Millimetre).Multiply(12)
	if err != nil {
		t.Fatal(err)
	}
	expect(t, d, draft.Parts, "quantity", "24; 12; 144")
	for _, times := range []int{0, -1, 10_000_000, 1 << 62} {
		if _, err := d.Multiply(times); err == nil {
			t.Errorf("%d times was accepted", times)
		}
	}
}
