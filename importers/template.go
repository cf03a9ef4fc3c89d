package importers

import (
	"fmt"
	"io"

	"cutplan/importers/internal/table"
	"cutplan/solver/model"
)

var templates = map[model.Kind]string{
	model.Sheets: `{"name": "New job", "settings": {"kerf": 3.2, "trim": 10},
		"parts": [{"id": "1", "label": "Side", "length": 720, "width": 560, "quantity": 4, "material": "Birch", "thickness": 18, "rotate": false},
			{"id": "2", "label": "Rail", "length": 564, "width": 100, "quantity": 4, "material": "Birch", "thickness": 18, "hides_defects": true}],
		"stock": [{"id": "New sheets", "length": 2440, "width": 1220, "material": "Birch", "thickness": 18, "cost": 78}]}`,
	model.Bars: `{"name": "New job", "kind": "bars", "settings": {"kerf": 2.5, "trim": 10},
		"parts": [{"id": "1", "label": "Post", "length": 1085, "quantity": 12, "material": "40x40x3"}, {"id": "2", "label": "Rail", "length": 2350, "quantity": 6, "material": "40x40x3"}],
		"stock": [{"id": "New bars", "length": 6000, "material": "40x40x3", "cost": 38}]}`,
	model.Lots: `{"name": "New job", "kind": "lots", "on_hand": [0, 0, 0],
		"lot_types": [{"id": "G1", "yield": [10, 20, 60]}, {"id": "G2", "yield": [20, 30, 50]}],
		"demands": [{"id": "A", "quantity": 70, "bins": [2]}, {"id": "B", "quantity": 100, "bins": [1, 2]}]}`,
}

// WriteTemplate writes a workbook to fill in, with notes, drop-down lists and a few rows to overwrite.
func WriteTemplate(w io.Writer, kind model.Kind) error {
	if templates[kind] == "" {
		return fmt.Errorf("%w: the kind cannot be %s: give sheets, bars or lots", ErrOption, quote(string(kind)))
	}
	job, err := model.ParseJob([]byte(templates[kind]))
	if err != nil {
		return err
	}
	return table.Write(w, tabsOf(job, false))
}

// settingsTab lists every setting of the job's kind, whether it is given or not.
func settingsTab(job *model.Job, exact bool) table.Tab {
	tab, s := table.Tab{Name: "Settings", Headings: []table.Heading{{Title: "Setting"}, {Title: "Value"}, {Title: "Note"}}}, job.Settings
	add := func(name string, value table.Entry, note string, choices ...string) {
		value.Choices = choices
		tab.Rows = append(tab.Rows, []table.Entry{text(name), value, text(note)})
	}
	add("Job", text(job.Name), "The title on the paper")
	add("Kind", text(string(job.Kind)), "", string(model.Sheets), string(model.Bars), string(model.Lots))
	if exact {
		add("Exact", answer(true), "Nothing is rounded or filled in", yesOrNo...)
	}
	if p := s.Plant; job.Kind == model.Lots {
		add("Lot size", table.Entry{}, "Pieces in a lot, for types that have only samples")
		add("Scrap", table.Entry{}, "Such as 2%, for those types")
		add("Machines", given(number(p.Machines)), "Each makes one lot at a time")
		add("Hours per lot", given(decimal(p.HoursPerLot)), "")
		add("Hours per day", given(decimal(p.HoursPerDay)), "Worked on every day")
		add("Start date", text(string(p.Start)), "Such as 2027-01-15")
		add("Buffer", given(number(p.Buffer)), "Pieces to keep in each bin that a demand accepts")
		add("Service level", given(decimal(p.ServiceLevel)), "The wanted chance of meeting every demand, such as 95%. It needs samples.")
		return tab
	}
	add("Unit", text(string(job.Unit)), "Of every size without one", "mm", "cm", "m", "in")
	if job.Fractions {
		add("Fractions", answer(true), "Show sizes as fractions", yesOrNo...)
	}
	add("Kerf", number(s.Kerf), "The width of the cut")
	add("Trim", number(s.Trim), "Off every edge or end, kerf included")
	add("Min offcut length", given(number(s.MinOffcutLength)), "The shortest leftover worth keeping; 600 mm if empty")
	add("Cost per cut", given(number(model.Length(s.CostPerCut))), "For the costs; it does not change the plan")
	if job.Kind == model.Sheets {
		add("Cost per metre", given(number(model.Length(s.CostPerMetre))), "Of cutting")
		add("Min offcut width", given(number(s.MinOffcutWidth)), "200 mm if empty")
		add("Cuts", text(string(s.Cuts)), "Guillotine for a saw, free for a router", string(model.Guillotine), string(model.Free))
		add("Stages", number(s.Stages), "The most rounds of parallel cuts; 0 is no limit")
		return tab
	}
	add("Max parts", number(s.MaxParts), "The most pieces from one bar; 0 is no limit")
	if l := s.Line; l != nil {
		add("Adjust speed", number(l.AdjustSpeed), "The width adjusted in a unit of time")
		add("Setup time", decimal(l.SetupTime), "For each change of width")
		add("Sort time", decimal(l.SortTime), "For each slat in no group")
		add("Group", number(l.Group), "Equal slats in a frame")
		add("Setup weight", decimal(l.SetupWeight), "")
		add("Sort weight", decimal(l.SortWeight), "")
		add("Extra stock", number(l.ExtraStock), "Panels that may be spent to lower the line's cost")
	}
	add("Line", answer(s.Line != nil), "Yes, if the order of the pieces costs time, as on a door-frame line", yesOrNo...)
	return tab
}
