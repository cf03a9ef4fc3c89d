package importers

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"cutplan/importers/internal/words"
	"cutplan/solver/model"
)

// lots is what the tables of a lots job hold beyond the job itself.
type lots struct {
	intervals   []interval // by bin
	partNumbers map[string][]int
	// samples finds a sample's place among those of its type.
	samples  map[[2]string]int
	given    map[string]bool // the types whose yields are given
	demands  ids
	lotSize  int
	scrap    float64
	dayFirst []bool // what the file's dates show
}

// buildLots reads the settings first and the demands last, since each needs what comes before.
func (b *builder) buildLots() error {
	b.lots = lots{partNumbers: map[string][]int{}, samples: map[[2]string]int{}, given: map[string]bool{}, demands: ids{}}
	for _, job := range b.input.jobs {
		b.mergeLots(job)
	}
	b.surveyDates()
	if err := b.applySettings(); err != nil {
		return err
	}
	b.readRows(words.Range, (*line).interval)
	b.readRows(words.LotType, (*line).lotCounts)
	b.readRows(words.Samples, (*line).lotCounts)
	if len(b.job.LotTypes) == 0 && len(b.faults) == 0 {
		return errors.New("no lot types are given: add a tab or a file of samples or yields, with a column Glass type and one for each bin")
	}
	b.settleYields()
	if len(b.faults) == 0 { // or a sound bin would be blamed for a sample's fault
		b.readRows(words.OnHand, (*line).onHand)
		b.readRows(words.PartNumber, (*line).partNumber)
	}
	if len(b.faults) == 0 {
		b.readRows(words.Demand, (*line).demand)
	}
	plant := b.job.Settings.Plant
	if slices.ContainsFunc(b.job.Demands, func(d model.Demand) bool { return d.Due != "" }) && (plant.Start == "" || plant.HoursPerLot == 0) {
		b.note("The due dates set the order of the lots. To see what will be late, give the settings Start date and Hours per lot.")
	}
	if plant.ServiceLevel > 0 && !slices.ContainsFunc(b.job.LotTypes, func(t model.LotType) bool { return len(t.Samples) > 1 }) {
		b.note("The service level was not applied: it needs at least two samples of a lot type.")
	}
	return b.err()
}

func (b *builder) mergeLots(job *model.Job) {
	b.job.Name = cmp.Or(b.job.Name, job.Name)
	b.job.SwitchedOff = cmp.Or(b.job.SwitchedOff, job.SwitchedOff)
	b.job.Settings.Plant = cmp.Or(b.job.Settings.Plant, job.Settings.Plant)
	for _, t := range job.LotTypes {
		if b.given[t.ID] {
			b.note("Several job files give the lot type " + quote(t.ID) + ". The first was taken.")
			continue
		}
		t.Yield, t.Samples, b.given[t.ID] = slices.Clone(t.Yield), slices.Clone(t.Samples), true
		b.job.LotTypes = append(b.job.LotTypes, t)
	}
	for bin, count := range job.OnHand {
		b.job.OnHand = addAt(b.job.OnHand, bin, count)
	}
	for _, d := range job.Demands {
		d.ID = b.demands.take(d.ID)
		b.job.Demands = append(b.job.Demands, d)
	}
}

func addAt(counts []int, bin, count int) []int {
	counts = append(counts, make([]int, max(0, bin+1-len(counts)))...)
	counts[bin] += count
	return counts
}

// counts reads a column for each bin, or else one bin, or one measured piece.
func (l *line) counts() (counts []int) {
	for _, column := range l.in.binColumns {
		l.in.at[words.Quantity] = column
		count, _ := l.quantity()
		if l.text(words.Quantity) == "" {
			l.remark("an empty bin was taken as 0")
		}
		counts = append(counts, count)
		delete(l.in.at, words.Quantity)
	}
	if counts != nil {
		return counts
	}
	if l.in.column(words.Quantity) >= 0 {
		l.need(words.Quantity)
	}
	count, given := l.quantity()
	if l.in.column(words.Quantity) < 0 && !given {
		count = 1
	}
	if bin := l.bin(); bin > 0 {
		return addAt(nil, bin-1, count)
	}
	return nil
}

func (l *line) lotCounts() (keep func()) {
	l.need(words.LotType)
	name, counts, wide := l.text(words.LotType), l.counts(), len(l.in.binColumns) > 0
	g := slices.IndexFunc(l.job.LotTypes, func(t model.LotType) bool { return strings.EqualFold(t.ID, name) })
	if g >= 0 {
		name = l.job.LotTypes[g].ID
	}
	if l.in.role == words.LotType && wide && l.given[name] {
		l.fail(words.LotType, quote(name)+" is listed twice: if the rows are measured lots, add a column Sample")
	}
	return func() {
		if g < 0 {
			g, l.job.LotTypes = len(l.job.LotTypes), append(l.job.LotTypes, model.LotType{ID: name})
		}
		t := &l.job.LotTypes[g]
		into := &t.Yield
		if l.in.role == words.Samples {
			key := [2]string{name, l.in.Place() + "\n" + l.text(words.Sample)}
			if _, ok := l.samples[key]; !ok || wide {
				l.samples[key], t.Samples = len(t.Samples), append(t.Samples, nil)
			}
			into = &t.Samples[l.samples[key]]
		} else {
			l.given[name] = true
		}
		for bin, count := range counts {
			*into = addAt(*into, bin, count)
		}
	}
}

// settleYields gives every list as many bins as the longest, and each sampled type its yield: the mean of its
// samples' shares, of a lot less its scrap, rounded down.
func (b *builder) settleYields() {
	bins := max(len(b.intervals), len(b.job.OnHand))
	for _, t := range b.job.LotTypes {
		for _, counts := range append(slices.Clone(t.Samples), t.Yield) {
			bins = max(bins, len(counts))
		}
	}
	for g := range b.job.LotTypes {
		t := &b.job.LotTypes[g]
		t.Yield = addAt(t.Yield, max(0, bins-1), 0)
		shares, size := make([]float64, len(t.Yield)), 0.0
		for i := range t.Samples {
			t.Samples[i] = addAt(t.Samples[i], max(0, bins-1), 0)
			total := 0.0
			for _, count := range t.Samples[i] {
				total += float64(count)
			}
			for bin, count := range t.Samples[i] {
				shares[bin] += float64(count) / max(1, total) / float64(len(t.Samples))
			}
			size += total / float64(len(t.Samples))
		}
		if b.given[t.ID] {
			continue
		}
		if b.lotSize == 0 {
			b.note("No lot size is given, so a lot was taken to be as large as its type's samples are on average.")
		}
		for bin, share := range shares {
			t.Yield[bin] = int(math.Floor(share*cmp.Or(float64(b.lotSize), size)*(1-b.scrap) + 1e-6))
		}
	}
	if len(b.job.OnHand) > 0 {
		b.job.OnHand = addAt(b.job.OnHand, bins-1, 0)
	}
}

func (l *line) onHand() (keep func()) {
	counts := l.counts()
	if len(counts) > l.job.Bins() {
		l.faults = append(l.faults, fmt.Sprintf("%s, row %d: there is no bin %d: the lot types have %d", l.in.Place(), l.row.Number, len(counts), l.job.Bins()))
	}
	return func() {
		for bin, count := range addAt(counts, l.job.Bins()-1, 0) {
			l.job.OnHand = addAt(l.job.OnHand, bin, count)
		}
	}
}

func (l *line) partNumber() (keep func()) {
	l.need(words.PartNumber)
	name, bins := stockKey(l.text(words.PartNumber)), l.accepted()
	if old, listed := l.partNumbers[name]; listed && !slices.Equal(old, bins) {
		l.fail(words.PartNumber, quote(l.text(words.PartNumber))+" is listed twice, with different bins: keep one row")
	} else if bins == nil && l.faults == nil {
		l.fail(words.PartNumber, "the part number has no bins: type them as 3-7, 9, or give its operating range")
	}
	return func() { l.partNumbers[name] = bins }
}

func (l *line) demand() (keep func()) {
	l.need(words.Quantity)
	d := model.Demand{Part: l.wording(words.PartNumber), Bins: l.accepted(), Due: l.due()}
	d.Quantity, _ = l.quantity()
	if d.Bins == nil && l.faults == nil {
		if d.Bins = l.partNumbers[stockKey(d.Part)]; d.Bins == nil {
			l.fail(map[bool]words.Meaning{true: words.PartNumber, false: words.Quantity}[d.Part != ""],
				"no bins are known for this demand: list its part number under Part numbers, or type its bins as 3-7, 9")
		}
	}
	return func() {
		d.ID = l.demands.take(cmp.Or(l.wording(words.Demand), d.Part, fmt.Sprintf("Row %d", l.row.Number)))
		l.job.Demands = append(l.job.Demands, d)
	}
}
