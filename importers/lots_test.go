package importers_test

import (
	"fmt"
	"strings"
	"testing"

	"cutplan/importers"
)

func readLots(set map[string]string, texts ...string) (importers.Result, error) {
	var sources []importers.Source
	for i, text := range texts {
		sources = append(sources, importers.Source{Name: fmt.Sprint(i, ".csv"), Data: []byte(text)})
	}
	return importers.Read(sources, importers.Options{Set: set})
}

const (
	yields    = "Glass,1,2,3\nG1,10,20,60"
	intervals = "Bin,From,To\n1,10,12\n2,12,14\n3,14,16"
	oneDemand = "Demand,Bins,Quantity\nA,\"1, 3\",70"
)

func TestLotTables(t *testing.T) {
	for _, c := range []struct {
		name  string
		set   map[string]string
		texts []string
		want  string
	}{
		{"yields", nil, []string{yields, oneDemand, "Bin,On hand\n2,5"}, "[{G1 [10 20 60] []}] [0 5 0] [{A  70 [1 3] }]"},
		{"samples weigh equally", map[string]string{"lot size": "1000", "scrap": "10%"},
			[]string{"Glass type,Sample,Bin 1,Bin 2,Bin 3\nG1,1,1,1,0\nG1,2,0,500,500", oneDemand}, "[{G1 [225 450 225] [[1 1 0] [0 500 500]]}]"},
		{"a row for each piece", map[string]string{"lot size": "40"},
			[]string{"Glass,Lot,Value\nG1,a,10\nG1,a,12\nG1,a,13.9\nG1,a,15\nG1,a,16", intervals, oneDemand}, "[{G1 [10 20 10] [[1 2 1]]}]"},
		{"an operating range", nil, []string{yields, intervals, "Part number,Range\nRS,11 to 16", "Part number,Qty\nrs,5"}, "{rs rs 5 [2 3] }"},
		{"dates that settle each other", nil, []string{yields, "Bins,Qty,Due\n1-2,5,03/04/2027\n1,5,25/04/2027"}, "[1 2] 2027-04-03}"},
		{"a date that could be two", nil, []string{yields, "Bins,Qty,Due\n1,5,03/04/2027"}, "C2: the date “03/04/2027” is unclear: type 2027-04-03 or 2027-03-04"},
		{"a date order by setting", map[string]string{"dates": "month first"}, []string{yields, "Bins,Qty,Due\n1,5,03/04/2027"}, "2027-03-04}"},
		{"bins in any order, thousands and a date's number", nil, []string{"Bin 2,Glass,Bin 1\n\"1,300\",G1,5", "Bins,Qty,Due\n1,9.000,46402"}, "[{G1 [5 1300] []}] [] [{Row 2  9000 [1] 2027-01-15}]"},
		{"a bin too many", nil, []string{yields, "Bins,Qty\n2-4,5"}, "A2: “2-4” is not a list of bins from 1 to 3"},
		{"an unknown part number", nil, []string{yields, "Part number,Qty\nRS,5"}, "A2: no bins are known"},
		{"a bin left out", nil, []string{"Glass,1,3\nG1,1,2", oneDemand}, "bin 3 is out of turn"},
	} {
		t.Run(c.name, func(t *testing.T) {
			result, err := readLots(c.set, c.texts...)
			got := fmt.Sprint(err)
			if err == nil {
				got = fmt.Sprint(result.Job.LotTypes, result.Job.OnHand, result.Job.Demands)
			}
			if !strings.Contains(got, c.want) {
				t.Errorf("got %s\nwant %s", got, c.want)
			}
		})
	}
}

func FuzzLots(f *testing.F) {
	f.Add("Glass,Sample,Bin,Count\nG,1,2,5", "Part number,Bins,From,To,Qty,Due\nA,\"1-2, 2\",1,2,5,1.2.27")
	f.Fuzz(func(t *testing.T, types, demands string) {
		if result, err := readLots(nil, types, demands, intervals); err == nil && result.Job.Validate() != nil {
			t.Errorf("an invalid job was accepted: %v", result.Job.Validate())
		}
	})
}
