package forecast

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver/model"
)

func tenths(x float64) string { return strconv.FormatFloat(math.Round(10*x)/10+0, 'f', 1, 64) }

func percent(share float64) string { return fmt.Sprintf("%.0f%%", 100*share) }

// Dossier is the forecast for a reader, with a chapter for each material.
func (f *Forecast) Dossier() report.Dossier {
	in := f.Input
	d := report.Dossier{
		Title: cmp.Or(in.Job.Name, say.T("Forecast")), Notes: f.Notes,
		Subtitle: say.T("Weeks %d to %d · %s · lead time %s · service level %s", in.First, in.Last, say.Count(f.Draws, "draw"), say.Count(in.LeadTime, "week"), fmt.Sprintf("%.4g%%", 100*in.ServiceLevel)),
	}
	d.Notes = append(slices.Clone(d.Notes), say.T("Bounds are for flawless new stock alone, so offcuts can take the use below them."),
		say.T("Each week is planned quickly, so real plans may take a few percent less."))
	var used float64
	for _, m := range f.Materials {
		d.Chapters = append(d.Chapters, report.Chapter{
			Title: m.Name, Figures: f.figures(m), Findings: f.findings(m), Plots: f.plots(m), Tables: []report.Table{f.orderTable(m), f.weekTable(m)},
		})
		used += m.Used.Mean
	}
	practice := 0
	for _, p := range in.Practice {
		if p.Board == (model.Board{}) && p.Week >= in.First && p.Week <= in.Last {
			practice += p.Sheets
		}
	}
	if practice > 0 && len(f.Materials) > 1 {
		d.Notes = append(d.Notes, say.T("All materials together take %s, against %d in current practice.", tenths(used), practice))
	}
	return d
}

func (f *Forecast) nouns() (caption, inSentence string) {
	if f.Input.Job.Kind == model.Bars {
		return say.T("Bars"), say.Plural("bar")
	}
	return say.T("Sheets"), say.Plural("sheet")
}

func (f *Forecast) figures(m Material) []report.Figure {
	risk, order := 0.0, 0
	for _, p := range m.Periods {
		risk, order = max(risk, p.Risk), order+p.Order
	}
	caption, _ := f.nouns()
	return []report.Figure{
		{Value: fmt.Sprintf("%.0f", m.Used.Mean), Caption: caption, Detail: say.T("bound %d", m.Bound)}, {Value: strconv.Itoa(m.OnHand), Caption: say.T("On hand")},
		{Value: strconv.Itoa(order), Caption: say.T("To order")}, {Value: percent(risk), Caption: say.T("Highest risk")},
	}
}

func (f *Forecast) worth(m Material, e Estimate) string {
	_, noun := f.nouns()
	text := tenths(e.Mean) + " ± " + tenths(e.Margin) + " " + noun
	if m.Price > 0 {
		return say.T("%s, worth %s", text, report.Money(e.Mean*m.Price))
	}
	return text
}

func (f *Forecast) findings(m Material) []string {
	findings := []string{say.T("With the deliveries as planned, the stock lasts at the service level.")}
	for _, p := range m.Periods {
		if p.Risk > 1-f.Input.ServiceLevel+1e-9 {
			findings[0] = say.T("With the deliveries as planned, the chance of running out by the end of week %d is %s.", p.To, percent(p.Risk))
			break
		}
	}
	practice, used := 0, 0.0
	for _, w := range m.Weeks {
		if w.Practice != nil {
			practice, used = practice+*w.Practice, used+w.Used
		}
	}
	if practice > 0 {
		findings = append(findings, say.T("Current practice takes %d where these plans take %.0f: a saving of %s.", practice, used, percent(1-used/float64(practice))))
	}
	findings = append(findings, say.T("Reusing offcuts saves %s.", f.worth(m, m.ByOffcuts)))
	if m.ByGrade == nil {
		return findings
	}
	grade := say.T("A grade of Q %.2f in place of %.2f saves %s.", f.Input.BetterQuality, m.Quality, f.worth(m, *m.ByGrade))
	even, dearer := m.BreakEven, f.Input.BetterPrice
	switch {
	case dearer == 0:
		return append(findings, grade+" "+say.T("It pays if it costs at most %s more.", report.Percent(even)))
	case dearer <= even:
		return append(findings, grade+" "+say.T("At %s more it is worth its price; it pays up to %s.", report.Percent(dearer), report.Percent(even)))
	}
	return append(findings, grade+" "+say.T("At %s more it is not worth its price; it pays up to %s.", report.Percent(dearer), report.Percent(even)))
}

func (f *Forecast) orderTable(m Material) report.Table {
	t := report.Table{Title: say.T("Orders"), Header: say.All("From week", "To week", "Delivery planned", "Chance of running out", "Advised order", "Needed in week", "Order by week")}
	for _, p := range m.Periods {
		needed, by := strconv.Itoa(p.Needed), strconv.Itoa(p.Needed-f.Input.LeadTime)
		if p.Order == 0 {
			needed, by = "–", "–"
		} else if p.Needed-f.Input.LeadTime < f.Input.First {
			by = say.T("at once")
		}
		t.Rows = append(t.Rows, []string{strconv.Itoa(p.From), strconv.Itoa(p.To), strconv.Itoa(p.Planned), percent(p.Risk), strconv.Itoa(p.Order), needed, by})
	}
	return t
}

func (f *Forecast) weekTable(m Material) report.Table {
	t := report.Table{Title: say.T("Weeks"), Header: say.All("Week", "Pieces", "Delivered", "Used", "Bound", "Current practice", "Stock at the end", "At least", "At most")}
	for _, w := range m.Weeks {
		practice := "–"
		if w.Practice != nil {
			practice = strconv.Itoa(*w.Practice)
		}
		t.Rows = append(t.Rows, []string{
			strconv.Itoa(w.Number), strconv.Itoa(w.Pieces), strconv.Itoa(w.Delivered), tenths(w.Used), strconv.Itoa(w.Bound), practice, tenths(w.Stock), fmt.Sprint(w.Low), fmt.Sprint(w.High),
		})
	}
	return t
}

func (f *Forecast) plots(m Material) []report.Plot {
	stock := report.Plot{Title: say.T("Stock at the end of each week"), Key: say.All("Delivery", "Stock", "9 draws in 10", "")}
	use := report.Plot{Title: say.T("Used in each week"), Key: []string{say.T("Used"), "", "", say.T("Bound")}}
	for _, w := range m.Weeks {
		stock.Points = append(stock.Points, report.Point{Label: strconv.Itoa(w.Number), Bar: float64(w.Delivered), Line: w.Stock, Low: w.Low, High: w.High})
		use.Points = append(use.Points, report.Point{Label: strconv.Itoa(w.Number), Bar: w.Used, Line: float64(*cmp.Or(w.Practice, new(0))), Mark: float64(w.Bound)})
		if w.Practice != nil {
			use.Key[1] = say.T("Current practice")
		}
	}
	return []report.Plot{stock, use}
}
