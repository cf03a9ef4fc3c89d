package importers

import (
	"slices"

	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
	"cutplan/solver/model"
)

// A workbook that Cutplan wrote lists the rows that are switched off last, so that they come back as they were.

func rowCounts(job *model.Job) [4]int {
	return [4]int{len(job.Parts), len(job.Stock), len(job.LotTypes), len(job.Demands)}
}

// keepRow also notes whether the row that it adds is switched off.
func (l *line) keepRow(keep func()) {
	before := rowCounts(l.job)
	if keep(); words.Is(l.text(words.Enabled), words.No) {
		for list, count := range rowCounts(l.job) {
			if count > before[list] {
				l.off[[2]int{list, count - 1}] = true
			}
		}
	}
}

func moveOff[Row model.Part | model.Stock | model.LotType | model.Demand](rows, aside *[]Row, list int, off map[[2]int]bool) {
	var kept []Row
	for i, row := range *rows {
		if off[[2]int{list, i}] {
			*aside = append(*aside, row)
		} else {
			kept = append(kept, row)
		}
	}
	*rows = kept
}

func (b *builder) switchedOff() *model.Rows {
	if b.job.SwitchedOff == nil {
		b.job.SwitchedOff = new(model.Rows)
	}
	return b.job.SwitchedOff
}

// setAside must come before anything moves the job's rows, since it knows them by their places.
func (b *builder) setAside() {
	if job := b.job; len(b.off) > 0 {
		aside := b.switchedOff()
		moveOff(&job.Parts, &aside.Parts, 0, b.off)
		moveOff(&job.Stock, &aside.Stock, 1, b.off)
		moveOff(&job.LotTypes, &aside.LotTypes, 2, b.off)
		moveOff(&job.Demands, &aside.Demands, 3, b.off)
		clear(b.off)
	}
}

// allTabs is the job's tabs, with a column Enabled on those that have rows switched off.
func allTabs(job *model.Job) []table.Tab {
	off, all := job.SwitchedOff, *job
	if off == nil {
		return tabsOf(job, true)
	}
	all.Parts, all.Stock = slices.Concat(job.Parts, off.Parts), slices.Concat(job.Stock, off.Stock)
	all.LotTypes, all.Demands = slices.Concat(job.LotTypes, off.LotTypes), slices.Concat(job.Demands, off.Demands)
	tabs := tabsOf(&all, true)
	for i, on := range []int{len(job.Parts) + len(job.Demands), len(job.Stock) + len(job.LotTypes)} {
		tabs[i].Headings = append(tabs[i].Headings, table.Heading{Title: "Enabled", Choices: yesOrNo})
		for y := range tabs[i].Rows {
			tabs[i].Rows[y] = append(tabs[i].Rows[y], answer(y < on))
		}
	}
	return tabs
}
