package importers

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"cutplan/importers/internal/table"
	"cutplan/solver/model"
)

// WriteWorkbook writes a job as a workbook that Read turns back into the same job.
func WriteWorkbook(w io.Writer, job *model.Job) error {
	if err := job.Validate(); err != nil {
		return err
	}
	return table.Write(w, allTabs(job))
}

func tabsOf(job *model.Job, exact bool) []table.Tab {
	settings := settingsTab(job, exact)
	if job.Kind == model.Lots {
		return append(lotTabs(job), settings)
	}
	tabs := []table.Tab{partsTab(job), stockTab(job), defectsTab(job), settings}
	if job.Kind == model.Sheets {
		return slices.Insert(tabs, 3, bandsTab(job))
	}
	for i := range tabs[:2] {
		for x, h := range slices.Backward(slices.Clone(tabs[i].Headings)) {
			if slices.Contains([]string{"Width", "Can rotate", "Hides defects", "Outline"}, h.Title) || strings.HasPrefix(h.Title, "Edge") || strings.HasPrefix(h.Title, "Finished") {
				tabs[i].Headings = slices.Delete(tabs[i].Headings, x, x+1)
				for y, row := range tabs[i].Rows {
					tabs[i].Rows[y] = slices.Delete(row, x, x+1)
				}
			}
		}
	}
	return slices.Delete(tabs, 2, 3)
}

var yesOrNo = []string{"yes", "no"}

func text(value string) table.Entry { return table.Entry{Value: value} }
func answer(yes bool) table.Entry   { return text(map[bool]string{true: "yes", false: "no"}[yes]) }

func number[N int | model.Length](n N) table.Entry {
	return table.Entry{Value: fmt.Sprint(n), Number: true}
}

func decimal(x float64) table.Entry {
	return table.Entry{Value: strconv.FormatFloat(x, 'f', -1, 64), Number: true}
}

// given is empty for zero, which means that a thing is not given.
func given(e table.Entry) table.Entry {
	if e.Value == "0" {
		return table.Entry{}
	}
	return e
}

func partsTab(job *model.Job) table.Tab {
	tab := table.Tab{Name: "Parts", Headings: []table.Heading{
		{Title: "ID", Note: "Optional. A short name that no other row has.", Text: true}, {Title: "Part", Note: "The name on the cut sheets.", Text: true},
		{Title: "Length", Note: "The cutting size, along the grain. Type 720, 720.5 or 23 7/16."}, {Title: "Width", Note: "The cutting size, across the grain."},
		{Title: "Quantity", Note: "A whole number of pieces."}, {Title: "Material", Note: "Parts share stock only if material and thickness agree.", Text: true}, {Title: "Thickness"},
		{Title: "Can rotate", Note: "No, if the length must follow the grain.", Choices: yesOrNo},
		{Title: "Hides defects", Note: "Yes, if a defect on this part would not be seen.", Choices: yesOrNo},
		{Title: "Order", Note: "Optional. It goes on the labels, and costs are given for each.", Text: true},
		{Title: "Edge L1", Note: "The name of the band on one edge along the length. Leave it empty for a bare edge.", Text: true}, {Title: "Edge L2", Text: true},
		{Title: "Edge W1", Note: "On one edge along the width.", Text: true}, {Title: "Edge W2", Text: true},
		{Title: "Finished length", Note: "Optional. To have the bands taken off these, leave Length and Width empty."}, {Title: "Finished width"},
	}}
	for _, p := range job.Parts {
		tab.Rows = append(tab.Rows, []table.Entry{
			text(p.ID), text(p.Label), number(p.Length), number(p.Width), number(p.Quantity), text(p.Material), given(number(p.Thickness)), answer(p.Rotate), answer(p.HidesDefects),
			text(p.Order), text(p.Edges.L1), text(p.Edges.L2), text(p.Edges.W1), text(p.Edges.W2), given(number(p.FinishedLength)), given(number(p.FinishedWidth)),
		})
	}
	return tab
}

func stockTab(job *model.Job) table.Tab {
	tab := table.Tab{Name: "Stock", Headings: []table.Heading{
		{Title: "ID", Note: "A name that no other row has. Give a sheet with defects a row of its own.", Text: true}, {Title: "Length", Note: "The grain runs along it."}, {Title: "Width"},
		{Title: "Quantity", Note: "A whole number, or unlimited."}, {Title: "Material", Note: "Leave it empty for stock that suits any material.", Text: true}, {Title: "Thickness"},
		{Title: "Cost", Note: "The price of one. Without it, stock is priced by its size."},
		{Title: "Offcut", Note: "Yes, for a leftover. It costs nothing to use.", Choices: yesOrNo},
		{Title: "Outline", Note: "For a sheet that is no rectangle, its corners in order: 0 0; 2440 0; 2440 600; 0 1220", Text: true},
		{Title: "Place", Note: "Optional. Where it is kept.", Text: true},
	}}
	for _, s := range job.Stock {
		quantity, cost := text("unlimited"), table.Entry{}
		if s.Quantity != nil {
			quantity = number(*s.Quantity)
		}
		if s.Cost != nil {
			cost = number(model.Length(*s.Cost))
		}
		var corners []string
		for _, corner := range s.Outline {
			corners = append(corners, fmt.Sprint(corner[0], corner[1]))
		}
		tab.Rows = append(tab.Rows, []table.Entry{
			text(s.ID), number(s.Length), given(number(s.Width)), quantity, text(s.Material), given(number(s.Thickness)), cost, answer(s.Offcut), text(strings.Join(corners, "; ")), text(s.Place),
		})
	}
	return tab
}

func defectsTab(job *model.Job) table.Tab {
	tab := table.Tab{Name: "Defects", Headings: []table.Heading{
		{Title: "Sheet", Note: "Its ID on the Stock tab.", Text: true}, {Title: "X", Note: "Along the sheet, from its bottom left corner to that of the defect."},
		{Title: "Y", Note: "Across the sheet."}, {Title: "Length", Note: "Along the sheet."}, {Title: "Width"},
	}}
	for _, s := range job.Stock {
		for _, d := range s.Defects {
			tab.Rows = append(tab.Rows, []table.Entry{text(s.ID), number(d.X), number(d.Y), number(d.Length), number(d.Width)})
		}
	}
	return tab
}

func bandsTab(job *model.Job) table.Tab {
	tab := table.Tab{Name: "Bands", Headings: []table.Heading{{Title: "Band", Note: "Its name in the parts' Edge columns.", Text: true}, {Title: "Thickness"}, {Title: "Cost per metre"}}}
	for _, b := range job.Bands {
		tab.Rows = append(tab.Rows, []table.Entry{text(b.Name), number(b.Thickness), given(number(model.Length(b.Cost)))})
	}
	return tab
}

func lotTabs(job *model.Job) []table.Tab {
	var bins []table.Heading
	for bin := range job.Bins() {
		bins = append(bins, table.Heading{Title: fmt.Sprint("Bin ", bin+1)})
	}
	withCounts := func(counts []int, row ...table.Entry) []table.Entry {
		for _, count := range counts {
			row = append(row, number(count))
		}
		return row
	}
	demands := table.Tab{Name: "Demands", Headings: []table.Heading{
		{Title: "Demand", Text: true}, {Title: "Part number", Text: true}, {Title: "Bins", Note: "Such as 3-7, 9. Leave it empty to take them from the tab Part numbers.", Text: true},
		{Title: "Quantity"}, {Title: "Due date", Note: "Such as 2027-01-15."},
	}}
	for _, d := range job.Demands {
		demands.Rows = append(demands.Rows, []table.Entry{text(d.ID), text(d.Part), text(model.FormatBins(d.Bins)), number(d.Quantity), text(string(d.Due))})
	}
	types := table.Tab{Name: "Lot types", Headings: append([]table.Heading{{Title: "Glass type", Note: "The pieces that one lot drops into each bin. Leave a type out to have that worked out from its samples.", Text: true}}, bins...)}
	samples := table.Tab{Name: "Samples", Headings: append([]table.Heading{{Title: "Glass type", Text: true}, {Title: "Sample", Note: "One measured lot on each row, as counts per bin."}}, bins...)}
	for _, t := range job.LotTypes {
		types.Rows = append(types.Rows, withCounts(t.Yield, text(t.ID)))
		for i, sample := range t.Samples {
			samples.Rows = append(samples.Rows, withCounts(sample, text(t.ID), number(i+1)))
		}
	}
	onHand := table.Tab{Name: "On hand", Headings: []table.Heading{{Title: "Bin"}, {Title: "On hand"}}}
	for bin, count := range job.OnHand {
		onHand.Rows = append(onHand.Rows, []table.Entry{number(bin + 1), number(count)})
	}
	return []table.Tab{
		demands, types, samples, onHand,
		{Name: "Part numbers", Headings: []table.Heading{{Title: "Part number", Text: true}, {Title: "Bins", Note: "Such as 3-7, 9. Or give the operating range.", Text: true}, {Title: "From"}, {Title: "To"}}},
		{Name: "Bins", Headings: []table.Heading{{Title: "Bin", Note: "Needed only for operating ranges, and for samples of measured values."}, {Title: "From"}, {Title: "To"}}},
	}
}
