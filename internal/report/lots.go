package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"cutplan/internal/say"
	"cutplan/solver/model"
)

// Bin is what a lots plan puts into one bin, and takes out.
type Bin struct {
	OnHand, Made, Used int
	// Uses has the pieces given to each demand, by its row.
	Uses map[int]int
}

// Left is what stays in the bin.
func (b Bin) Left() int { return b.OnHand + b.Made - b.Used }

func (r *Report) countLots() {
	job := r.Job
	for i, d := range job.Demands {
		r.order[d.ID] = i
	}
	r.Bins, r.lastLot = make([]Bin, job.Bins()), make([]int, len(job.Demands))
	for bin := range r.Bins {
		if r.Bins[bin].Uses = map[int]int{}; len(job.OnHand) > 0 {
			r.Bins[bin].OnHand = job.OnHand[bin]
		}
	}
	for _, id := range r.Lots {
		for bin, count := range job.LotTypes[r.TypeRow(id)].Yield {
			r.Bins[bin].Made += count
		}
	}
	for _, a := range r.Allocations {
		row, bin := r.order[a.Demand], &r.Bins[a.Bin-1]
		bin.Used, bin.Uses[row], r.Placed, r.lastLot[row] = bin.Used+a.Quantity, bin.Uses[row]+a.Quantity, r.Placed+a.Quantity, max(r.lastLot[row], a.Lot)
	}
}

// TypeRow is the place of a lot type in the job.
func (r *Report) TypeRow(id string) int {
	return slices.IndexFunc(r.Job.LotTypes, func(t model.LotType) bool { return t.ID == id })
}

func (r *Report) mix() string {
	counts := map[string]int{}
	for _, id := range r.Lots {
		counts[id]++
	}
	var mix []string
	for _, t := range r.Job.LotTypes {
		if counts[t.ID] > 0 {
			mix = append(mix, fmt.Sprintf("%d × %s", counts[t.ID], t.ID))
		}
	}
	return cmp.Or(strings.Join(mix, ", "), say.T("all from the stock on hand"))
}

func (r *Report) lotFigures() []Figure {
	figures := []Figure{{Value: strconv.Itoa(r.Summary.Surplus), Caption: say.T("Surplus")}}
	if r.Dated() {
		late := 0
		for row := range r.Job.Demands {
			late += min(1, r.daysLate(row))
		}
		figures = append(figures, Figure{Value: strconv.Itoa(late), Caption: say.T("Demands late")})
	}
	if risk := r.Summary.Risk; risk != nil {
		figures = append(figures, Figure{Value: Percent(risk.Chance), Caption: say.T("Chance to meet all")})
	}
	return figures
}

// Status says how a demand fares. bad is true if it is short or late.
func (r *Report) Status(row int) (status string, bad bool) {
	d := r.Job.Demands[row]
	if i := slices.IndexFunc(r.Unplaced, func(u model.Unplaced) bool { return u.Part == d.ID }); i >= 0 {
		return say.T("%d short", r.Unplaced[i].Quantity), true
	}
	switch late := r.daysLate(row); {
	case late > 0:
		return say.T("%s late", say.Count(late, "day")), true
	case r.lastLot[row] == 0:
		return say.T("on hand"), false
	case r.Dated() && d.Due != "":
		return say.T("on time"), false
	}
	return say.T("met"), false
}

// DemandTable gives each demand's finish and risk.
func (r *Report) DemandTable() Table {
	t := Table{Title: say.T("Demands"), Header: say.All("Code", "Demand", "Part number", "Bins", "Pieces", "Due", "Last lot", "Finished", "Status")}
	exposed := map[string]float64{}
	if risk := r.Summary.Risk; risk != nil {
		t.Header = append(t.Header, say.T("Risk of falling short"))
		for _, e := range risk.Exposed {
			exposed[e.Demand] = e.Chance
		}
	}
	for row, d := range r.Job.Demands {
		status, _ := r.Status(row)
		t.Rows = append(t.Rows, []string{
			Code(row), d.ID, d.Part, model.FormatBins(d.Bins), strconv.Itoa(d.Quantity), string(d.Due), strconv.Itoa(r.lastLot[row]), r.When(r.Finish(row)), status, Percent(exposed[d.ID]),
		}[:len(t.Header)])
	}
	return t
}

// LotTable lists the lots in processing order.
func (r *Report) LotTable() Table {
	t := Table{Title: say.T("Lots"), Header: say.All("Lot", "Type", "Machine", "Finished", "Pieces allocated", "Serves")}
	used, serves := make([]int, len(r.Lots)+1), make([][]string, len(r.Lots)+1)
	for _, a := range r.Allocations {
		if used[a.Lot] += a.Quantity; !slices.Contains(serves[a.Lot], r.Code(a.Demand)) {
			serves[a.Lot] = append(serves[a.Lot], r.Code(a.Demand))
		}
	}
	for i, id := range r.Lots {
		machine, _, end := r.Slot(i + 1)
		t.Rows = append(t.Rows, []string{strconv.Itoa(i + 1), id, strconv.Itoa(machine), r.When(end), strconv.Itoa(used[i+1]), cmp.Or(strings.Join(serves[i+1], " "), say.T("reserve"))})
	}
	return t
}

// AllocationTable has a row for what each demand gets of each lot.
func (r *Report) AllocationTable() Table {
	t := Table{Title: say.T("Allocation"), Header: say.All("Code", "Demand", "Lot", "Pieces", "From bins (bin: pieces)")}
	shares := map[[2]int][]model.Allocation{}
	for _, a := range r.Allocations {
		key := [2]int{r.order[a.Demand], a.Lot}
		shares[key] = append(shares[key], a)
	}
	for _, key := range slices.SortedFunc(maps.Keys(shares), func(a, b [2]int) int { return slices.Compare(a[:], b[:]) }) {
		pieces, lot := 0, say.T("on hand")
		var bins []string
		for _, a := range shares[key] {
			pieces, bins = pieces+a.Quantity, append(bins, fmt.Sprintf("%d: %d", a.Bin, a.Quantity))
		}
		if key[1] > 0 {
			lot = fmt.Sprintf("%d (%s)", key[1], r.Lots[key[1]-1])
		}
		t.Rows = append(t.Rows, []string{Code(key[0]), r.Job.Demands[key[0]].ID, lot, strconv.Itoa(pieces), strings.Join(bins, ",  ")})
	}
	return t
}

// PickTable has a row for what each demand takes from each bin of each lot. Lot 0 is the stock on hand.
func (r *Report) PickTable() Table {
	t := Table{Title: say.T("Allocation"), Header: say.All("Lot", "Type", "Demand", "Bin", "Pieces")}
	byLot := make([][]model.Allocation, len(r.Lots)+1)
	for _, a := range r.Allocations {
		byLot[a.Lot] = append(byLot[a.Lot], a)
	}
	for lot, id := range append([]string{say.T("on hand")}, r.Lots...) {
		for _, a := range byLot[lot] {
			t.Rows = append(t.Rows, []string{strconv.Itoa(lot), id, a.Demand, strconv.Itoa(a.Bin), strconv.Itoa(a.Quantity)})
		}
		if lot > 0 && byLot[lot] == nil {
			t.Rows = append(t.Rows, []string{strconv.Itoa(lot), id, say.T("reserve"), "", "0"})
		}
	}
	return t
}

// BinTable sets each bin's supply against its use.
func (r *Report) BinTable() Table {
	t := Table{Title: say.T("Bins"), Header: say.All("Bin", "On hand", "Made", "Used", "Left")}
	for i, b := range r.Bins {
		t.Rows = append(t.Rows, []string{strconv.Itoa(i + 1), strconv.Itoa(b.OnHand), strconv.Itoa(b.Made), strconv.Itoa(b.Used), strconv.Itoa(b.Left())})
	}
	return t
}

// LogStep explains one lot of the greedy method, counted from 1, and gives the table of demands by bins as that lot left it.
func (r *Report) LogStep(lot int) (why string, t Table) {
	outcomes, won := r.Log[lot-1], r.TypeRow(r.Lots[lot-1])
	var tries []string
	outright := say.T("leaves the fewest pieces unmet")
	why = outright
	for g, o := range outcomes {
		tries = append(tries, say.T("%s: %d unmet, %d spare", r.Job.LotTypes[g].ID, o.Unmet, o.Spare))
		if g != won && o == outcomes[won] {
			why = say.T("ties on both counts, and is listed first")
		} else if g != won && o.Unmet == outcomes[won].Unmet && why == outright {
			why = say.T("ties on the pieces unmet, and leaves the fewest spare")
		}
	}
	t.Header = say.All("Demand", "Still unmet")
	for bin := range r.Bins {
		t.Header = append(t.Header, say.T("Bin %d", bin+1))
	}
	unmet := make([]int, len(r.Job.Demands))
	for row, d := range r.Job.Demands {
		unmet[row], t.Rows = d.Quantity, append(t.Rows, make([]string, len(t.Header)))
		for _, bin := range d.Bins {
			t.Rows[row][1+bin] = "·"
		}
	}
	for _, a := range r.Allocations {
		if row := r.order[a.Demand]; a.Lot <= lot {
			if unmet[row] -= a.Quantity; a.Lot == lot {
				t.Rows[row][1+a.Bin] = strconv.Itoa(a.Quantity)
			}
		}
	}
	for row, d := range r.Job.Demands {
		t.Rows[row][0], t.Rows[row][1] = d.ID, strconv.Itoa(unmet[row])
	}
	return say.T("%s wins: it %s.", r.Lots[lot-1], why) + "\n" + strings.Join(tries, "  |  "), t
}
