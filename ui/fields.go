package ui

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"cutplan/internal/say"
	"cutplan/solver/model"
)

// A field is a setting as the form shows it. Its name and its values are those that a Settings tab could have.
type field struct {
	name, label, hint, value string
	// choices are the values that it can have, if they are few, and labels how they are shown.
	choices, labels []string
}

const extraStock = "extra stock"

func typedField(name, label, hint, value string) field {
	return field{name: name, label: label, hint: hint, value: value}
}

func fieldsOf(job *model.Job) []field {
	s := job.Settings
	length, width := job.MinOffcut()
	kerf := typedField("kerf", say.T("Kerf"), say.T("The width of the cut"), job.FormatWithUnit(s.Kerf))
	perCut := typedField("cost per cut", say.T("Per cut"), say.T("What one cut costs"), model.Length(s.CostPerCut).String())
	switch job.Kind {
	case model.Lots:
		return plantFields(s.Plant)
	case model.Sheets:
		return []field{
			kerf, typedField("trim", say.T("Trim"), say.T("Off every edge, kerf included"), job.FormatWithUnit(s.Trim)),
			typedField("min offcut", say.T("Offcut"), say.T("The smallest worth keeping"), job.FormatWithUnit(length)+" × "+job.FormatWithUnit(width)),
			{"cuts", say.T("Machine"), say.T("A saw cuts from edge to edge"), string(s.Cuts), []string{string(model.Guillotine), string(model.Free)}, say.All("Saw", "Router")},
			{"stages", say.T("Stages"), say.T("A saw's rounds of parallel cuts"), strconv.Itoa(s.Stages), strings.Fields("0 1 2 3 4 5"), append(say.All("No limit"), strings.Fields("1 2 3 4 5")...)},
			perCut, typedField("cost per metre", say.T("Per metre"), say.T("What a metre of cutting costs"), model.Length(s.CostPerMetre).String()),
		}
	}
	return append([]field{
		kerf, typedField("trim", say.T("Trim"), say.T("Off each end, kerf included"), job.FormatWithUnit(s.Trim)),
		typedField("min offcut", say.T("Offcut"), say.T("The smallest worth keeping"), job.FormatWithUnit(length)),
		typedField("max parts", say.T("Pieces"), say.T("The most from one bar; 0 for no limit"), strconv.Itoa(s.MaxParts)), perCut,
		{"line", say.T("Line"), say.T("The order of the pieces costs time"), map[bool]string{true: "yes", false: "no"}[s.Line != nil], []string{"yes", "no"}, say.All("Yes", "No")},
	}, lineFields(job)...)
}

func lineFields(job *model.Job) []field {
	l := job.Settings.Line
	if l == nil {
		return nil
	}
	return []field{
		typedField(extraStock, say.T("Extra"), say.T("Panels that may be spent to lower F"), strconv.Itoa(l.ExtraStock)),
		typedField("adjust speed", say.T("Speed"), say.T("Width adjusted in a unit of time"), job.FormatWithUnit(l.AdjustSpeed)),
		typedField("setup time", say.T("Set-up"), say.T("Time for each changeover"), fmt.Sprint(l.SetupTime)),
		typedField("sort time", say.T("Sorting"), say.T("Time for each unmatched slat"), fmt.Sprint(l.SortTime)),
		typedField("group", say.T("Group"), say.T("Equal slats in a frame"), strconv.Itoa(l.Group)),
		typedField("setup weight", say.T("Set-up")+" ×", say.T("Its weight in F"), fmt.Sprint(l.SetupWeight)),
		typedField("sort weight", say.T("Sorting")+" ×", say.T("Its weight in F"), fmt.Sprint(l.SortWeight)),
	}
}

func plantFields(p model.Plant) []field {
	return []field{
		typedField("service level", say.T("Service"), say.T("Wanted chance to meet all; 0 for none"), fmt.Sprintf("%.4g%%", 100*p.ServiceLevel)),
		typedField("buffer", say.T("Buffer"), say.T("Pieces to keep in each bin in use"), strconv.Itoa(p.Buffer)),
		typedField("machines", say.T("Machines"), say.T("How many lots are made at once"), strconv.Itoa(max(1, p.Machines))),
		typedField("hours per lot", say.T("Lot hours"), say.T("How long one lot takes"), fmt.Sprint(p.HoursPerLot)),
		typedField("hours per day", say.T("Day hours"), say.T("Worked on every day"), fmt.Sprint(cmp.Or(p.HoursPerDay, 24))),
		typedField("start", say.T("First day"), say.T("As 2027-01-15"), string(p.Start)),
	}
}
