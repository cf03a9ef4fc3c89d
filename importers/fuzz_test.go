package importers_test

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"cutplan/importers"
	"cutplan/solver/model"
)

// Whatever is read must be a valid job, which its own file gives back.
func FuzzText(f *testing.F) {
	f.Add("Part,Length,Width,Qty,Grain\nSide,23 7/16,\"1,200\",2,yes\nStock\nSheet,Size,Outline\nA,20x30,0 0;9 0;0 9\nKerf,3", "Sheet,X,Y,Length,Width\nA,1,1,2,2")
	f.Add("Size,Finished length,Finished width,Edge L1,Edging,Band thickness,Order\n,720,560,Oak,2L1W,2,K", "Band,Thickness,Cost\nOak,2,0.4")
	f.Add("Length,Width,Finished length,Finished width,Edge W1\n,,720,560,ABS 2 mm\n9,9,,,x", "Sizes,finished\nKerf,3")
	f.Add("Demand,Bins,From,To,Quantity,Due\nA,1-2,,,5,25/01/2027\nB,,10,20,3,", "Glass type,Sample,Bin 1,Bin 2\nG,1,10,20\nBin,From,To\n1,10,15")
	f.Add("Week,Product,Part,Length,Qty\n1,,A,700,2\n,Desk,B,500,1", "Week,Product,Quantity\n2,Desk,3")
	f.Fuzz(func(t *testing.T, first, second string) {
		sources := named("list.csv", first, "more.csv", second)
		_, _, _ = importers.ReadStock(sources, importers.Options{}) // it must only not panic
		if w, err := importers.ReadWeeks(sources, importers.Options{}); err == nil && w.Job.Validate() != nil {
			t.Errorf("an invalid forecast was accepted: %v", w.Job.Validate())
		}
		preview := importers.Inspect(sources, importers.Options{})
		if preview.Err != nil {
			return
		}
		again, err := model.ParseJob([]byte(asJSON(preview.Job)))
		if err != nil || again.Validate() != nil || asJSON(again) != asJSON(preview.Job) {
			t.Errorf("the job does not come back (%v):\n%s", err, asJSON(preview.Job))
		}
	})
}

// What is read, once shown, reads the same.
func FuzzTyped(f *testing.F) {
	for _, text := range []string{"720,5 mm", "1' 11 1/2\"", "34½", "1.200", "-3e2", "3-7, 9", "2 to 4", "25/01/2027", "15 Jan 2027", "€ 1.262,50"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, unit := range []model.Unit{model.Millimetre, model.Inch} {
			if length, _, err := importers.ParseLength(text, unit); err == nil && max(length, -length) > model.MaxLength {
				t.Errorf("%v %s was accepted", length, unit)
			}
		}
		if bins, err := importers.ParseBins(text, 50); err == nil {
			if again, _ := importers.ParseBins(model.FormatBins(bins), 50); !slices.Equal(again, bins) || bins[0] < 1 || bins[len(bins)-1] > 50 {
				t.Errorf("the bins %v come back as %v", bins, again)
			}
		}
		if date, err := importers.ParseDate(text); err == nil {
			if again, _ := importers.ParseDate(string(date)); again != date {
				t.Errorf("the date %s comes back as %s", date, again)
			}
		}
		if cost, err := importers.ParseMoney(text); err == nil && cost < 0 {
			t.Errorf("the price %v was accepted", cost)
		}
	})
}

// Any name survives a workbook.
func FuzzNames(f *testing.F) {
	f.Add("=1+2 <b>&\"")
	f.Add("a\x17b_x0041_")
	f.Fuzz(func(t *testing.T, name string) {
		result, err := readText(importers.Options{}, "Part,Material,Order,Edge L1,Length,Width\n"+strings.Repeat(`"`+strings.ReplaceAll(name, `"`, `""`)+`",`, 4)+"720,560")
		var file bytes.Buffer
		if err != nil || importers.WriteWorkbook(&file, result.Job) != nil {
			return
		}
		if again, err := importers.Read(named("job.xlsx", file.String()), importers.Options{}); err != nil || asJSON(again.Job) != asJSON(result.Job) {
			t.Errorf("%q does not come back (%v)", name, err)
		}
	})
}
