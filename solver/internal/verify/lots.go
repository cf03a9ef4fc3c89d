package verify

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"cutplan/solver/model"
)

func checkLots(plan *model.Plan) error {
	job := plan.Job
	yields, demands, served := map[string][]int{}, map[string]*model.Demand{}, map[string]int{}
	for _, t := range job.LotTypes {
		yields[t.ID] = t.Yield
	}
	for i := range job.Demands {
		demands[job.Demands[i].ID] = &job.Demands[i]
	}
	made, err := binsOf(plan, yields)
	if err != nil {
		return err
	}
	taken, allocated := map[[2]int]int{}, 0
	for i, a := range plan.Allocations {
		from := [2]int{a.Lot, a.Bin}
		switch d := demands[a.Demand]; {
		case d == nil || a.Lot < 0 || a.Lot >= len(made):
			return fmt.Errorf("allocation %d names a demand or a lot that does not exist", i+1)
		case !slices.Contains(d.Bins, a.Bin):
			return fmt.Errorf("allocation %d gives demand %s pieces from bin %d, which it does not accept", i+1, a.Demand, a.Bin)
		case a.Quantity < 1 || a.Quantity > made[a.Lot][a.Bin-1]-taken[from]:
			return fmt.Errorf("allocation %d takes %d from lot %d, bin %d, which has %d left", i+1, a.Quantity, a.Lot, a.Bin, made[a.Lot][a.Bin-1]-taken[from])
		}
		taken[from], allocated = taken[from]+a.Quantity, allocated+a.Quantity
		served[a.Demand] += a.Quantity
	}
	for _, u := range plan.Unplaced {
		if demands[u.Part] == nil || u.Quantity < 1 || u.Quantity > model.MaxPieces || strings.TrimSpace(u.Reason) == "" {
			return fmt.Errorf("unplaced %q needs to be a demand, with a quantity and a reason", u.Part)
		}
		served[u.Part] += u.Quantity
	}
	for _, d := range job.Demands {
		if served[d.ID] != d.Quantity {
			return fmt.Errorf("demand %q asks for %d, but the plan accounts for %d", d.ID, d.Quantity, served[d.ID])
		}
	}
	return checkSurplus(plan, made, allocated)
}

// binsOf lists what is on hand, and then what each lot makes.
func binsOf(plan *model.Plan, yields map[string][]int) ([][]int, error) {
	if len(plan.Layouts) > 0 || len(plan.Lots) > model.MaxLots {
		return nil, fmt.Errorf("a lots plan has no layouts, and at most %d lots", model.MaxLots)
	}
	bins := [][]int{make([]int, plan.Job.Bins())}
	copy(bins[0], plan.Job.OnHand)
	for i, id := range plan.Lots {
		if yields[id] == nil {
			return nil, fmt.Errorf("lot %d is of the type %q, which the job does not have", i+1, id)
		}
		bins = append(bins, yields[id])
	}
	if len(plan.Log) > 0 && (len(plan.Log) != len(plan.Lots) || slices.ContainsFunc(plan.Log, func(step []model.Outcome) bool { return len(step) != len(yields) })) {
		return nil, errors.New("the log must have a step for each lot, with an outcome for each type")
	}
	return bins, nil
}

func checkSurplus(plan *model.Plan, made [][]int, allocated int) error {
	surplus := -allocated
	for _, lot := range made {
		for _, count := range lot {
			surplus += count
		}
	}
	if surplus != plan.Summary.Surplus {
		return fmt.Errorf("the summary says a surplus of %d, but the bins are left with %d", plan.Summary.Surplus, surplus)
	}
	l := ledger{sheets: len(plan.Lots)}
	return l.checkSummary(plan.Summary, len(plan.Unplaced) == 0)
}
