package ui

import (
	"cmp"
	"fmt"
	"strconv"

	"cutplan/internal/report"
	"cutplan/solver/model"
)

// A field is a setting as the form shows it. Its name and its values are those that a Settings tab could have.
type field struct {
	name, label, hint, value string
	choices                  []string
}

const extraStock = "extra stock"

func fieldsOf(job *model.Job) []field {
	if job.Kind == model.Lots {
		return plantFields(job.Settings.Plant)
	}
	s := job.Settings
	limit := func(n int) string { return map[bool]string{true: "No limit", false: strconv.Itoa(n)}[n == 0] }
	length, width := job.MinOffcut()
	fields := []field{
		{name: "kerf", label: "Kerf", hint: "The width of the cut", value: job.FormatWithUnit(s.Kerf)},
		{name: "trim", label: "Trim", hint: "Off every edge, kerf included", value: job.FormatWithUnit(s.Trim)},
		{name: "min offcut", label: "Offcut", hint: "The smallest worth keeping", value: job.FormatWithUnit(length)},
	}
	if job.Kind == model.Sheets {
		fields[2].value += " × " + job.FormatWithUnit(width)
		return append(fields,
			field{"cuts", "Machine", "A saw cuts from edge to edge", map[model.Cuts]string{model.Guillotine: "Saw", model.Free: "Router"}[s.Cuts], []string{"Saw", "Router"}},
			field{"stages", "Stages", "A saw's rounds of parallel cuts", limit(s.Stages), []string{limit(0), "1", "2", "3", "4", "5"}})
	}
	fields[1].hint = "Off each end, kerf included"
	fields = append(fields, field{name: "max parts", label: "Pieces", hint: "The most from one " + report.Noun(job), value: limit(s.MaxParts)},
		field{"line", "Line", "The order of the pieces costs time", map[bool]string{true: "Yes", false: "No"}[s.Line != nil], []string{"Yes", "No"}})
	if l := s.Line; l != nil {
		fields = append(fields,
			field{name: extraStock, label: "Extra", hint: "Panels that may be spent to lower F", value: strconv.Itoa(l.ExtraStock)},
			field{name: "adjust speed", label: "Speed", hint: "Width adjusted in a unit of time", value: job.FormatWithUnit(l.AdjustSpeed)},
			field{name: "setup time", label: "Set-up", hint: "Time for each changeover", value: fmt.Sprint(l.SetupTime)},
			field{name: "sort time", label: "Sorting", hint: "Time for each unmatched slat", value: fmt.Sprint(l.SortTime)},
			field{name: "group", label: "Group", hint: "Equal slats in a frame", value: strconv.Itoa(l.Group)},
			field{name: "setup weight", label: "Set-up ×", hint: "Its weight in F", value: fmt.Sprint(l.SetupWeight)},
			field{name: "sort weight", label: "Sorting ×", hint: "Its weight in F", value: fmt.Sprint(l.SortWeight)})
	}
	return fields
}

func plantFields(p model.Plant) []field {
	return []field{
		{name: "service level", label: "Service", hint: "Wanted chance to meet all; 0 for none", value: fmt.Sprintf("%.4g%%", 100*p.ServiceLevel)},
		{name: "buffer", label: "Buffer", hint: "Pieces to keep in each bin in use", value: strconv.Itoa(p.Buffer)},
		{name: "machines", label: "Machines", value: strconv.Itoa(max(1, p.Machines))},
		{name: "hours per lot", label: "Lot hours", value: fmt.Sprint(p.HoursPerLot)},
		{name: "hours per day", label: "Day hours", hint: "Worked on every day", value: fmt.Sprint(cmp.Or(p.HoursPerDay, 24))},
		{name: "start", label: "Start", hint: "As 2027-01-15", value: string(p.Start)},
	}
}
