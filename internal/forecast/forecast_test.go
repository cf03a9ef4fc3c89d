package forecast_test

import (
	"context"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"cutplan/assets"
	"cutplan/importers"
	"cutplan/internal/forecast"
)

func weeksOf(t testing.TB, settings map[string]string, tables ...string) *importers.Weeks {
	t.Helper()
	var sources []importers.Source
	for i, table := range tables {
		sources = append(sources, importers.Source{Name: fmt.Sprint(i, ".csv"), Data: []byte(strings.ReplaceAll(table, "|", "\n"))})
	}
	weeks, err := importers.ReadWeeks(sources, importers.Options{Kerf: "0", Set: settings})
	if err != nil {
		t.Fatal(err)
	}
	return weeks
}

func run(t testing.TB, weeks *importers.Weeks, options forecast.Options) *forecast.Forecast {
	t.Helper()
	f, err := forecast.Run(t.Context(), weeks, options, nil)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func says(t *testing.T, f *forecast.Forecast, phrases ...string) {
	t.Helper()
	text := fmt.Sprint(f.Dossier())
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("%q is not in %s", phrase, text)
		}
	}
	if strings.Contains(text, "NaN") || strings.Contains(text, "%!") {
		t.Errorf("a figure is garbled in %s", text)
	}
}

const (
	parts = "Week,Part,Length,Width,Quantity|"
	stock = "Sheet,Week,Length,Width,Quantity,Cost,Quality,Offcut|"
)

var quick = forecast.Options{Draws: 2, Effort: 2}

// Two halves make a sheet, so the weeks take 2, 3, 0, 4 and 1.
func TestFlawlessWeeksAddUpAsOnPaper(t *testing.T) {
	f := run(t, weeksOf(t, map[string]string{"lead time": "2"},
		parts+"1,Half,1000,1000,4|2,Half,1000,1000,6|4,Half,1000,1000,8|5,Half,1000,1000,2",
		stock+"Rack,,2000,1000,4,50|Lorry,4,2000,1000,7,50", "Week,Current practice|1,3|2,5"), quick)
	m := f.Materials[0]
	var levels []float64
	for _, w := range m.Weeks {
		if levels = append(levels, w.Stock); w.Low != w.Stock || w.High != w.Stock || w.Used != float64(w.Bound) {
			t.Errorf("nothing is uncertain, but a week is %+v", w)
		}
	}
	periods := []forecast.Period{{From: 1, To: 3, Risk: 1, Order: 1, Needed: 2}, {From: 4, To: 5, Planned: 7, Order: 5, Needed: 4}}
	if !slices.Equal(levels, []float64{2, -1, -1, 2, 1}) || !slices.Equal(m.Periods, periods) || m.Used != (forecast.Estimate{Mean: 10}) || m.Bound != 10 || m.OnHand != 4 {
		t.Errorf("the forecast is %+v", m)
	}
	says(t, f, "by the end of week 3 is 100%", "takes 8 where these plans take 5", "[1 3 0 100% 1 2 at once] [4 5 7 0% 5 4 2]", "taken as flawless")
}

func TestOffcutsAreCarriedForward(t *testing.T) {
	for _, c := range [][3]string{
		{parts + "1,Half,1000,1000,1|2,Half,1000,1000,1|3,Half,1000,1000,1|4,Half,1000,1000,1", stock + "Rack,,2000,1000,9,50", "sheets"},
		{"Week,Part,Length,Quantity|1,Half,3000,1|2,Half,3000,1|3,Half,3000,1|4,Half,3000,1", "Bar,Length,Quantity,Cost|Rack,6000,9,50", "bars"},
	} {
		f := run(t, weeksOf(t, nil, c[0], c[1]), quick)
		if m := f.Materials[0]; m.Used.Mean != 2 || m.Bound != 2 || m.Weeks[1].Bound != 1 {
			t.Errorf("the forecast is %+v", m)
		}
		says(t, f, "saves 2.0 ± 0.0 "+c[2]+", worth 100.00")
	}
}

func TestAnOffcutOnHandGoesFirstWhateverItCost(t *testing.T) {
	f := run(t, weeksOf(t, nil, parts+"1,Half,1000,1000,1", stock+"Rack,,2000,1000,9,50,0.7|Rest,,1100,1000,1,27,,yes"), quick)
	if m := f.Materials[0]; m.Used.Mean != 0 || m.OnHand != 9 {
		t.Errorf("the forecast is %+v", m)
	}
	says(t, f, "Reusing offcuts saves")
}

func flawedWeeks(t *testing.T, level string, delivered ...int) *importers.Weeks {
	return weeksOf(t, map[string]string{"service level": level, "better quality": "0.95", "better price": "1%"},
		parts+"1,Door,1150,580,16|2,Door,1150,580,16",
		stock+fmt.Sprintf("First,1,2440,1220,%d,50,0.6|Second,2,2440,1220,%d,50,0.6", delivered[0], delivered[1]))
}

func TestTheAdvisedOrdersAreTheLeastThatMeetTheServiceLevel(t *testing.T) {
	options := forecast.Options{Draws: 10, Effort: 1}
	f := run(t, flawedWeeks(t, "80%", 4, 4), options)
	m := f.Materials[0]
	if w := m.Weeks[1]; m.Bound != 8 || m.Used.Mean < 9 || w.Low >= w.Stock || w.Stock >= w.High || m.ByGrade.Mean <= m.ByGrade.Margin {
		t.Fatalf("defects cost nothing, or always the same: %+v", m)
	}
	says(t, f, "it is worth its price")
	first, second := m.Periods[0].Order, m.Periods[1].Order
	for less := range 2 {
		for _, p := range run(t, flawedWeeks(t, "80%", first-less, second), options).Materials[0].Periods {
			if lasts := p.Risk < 0.2001; lasts != (less == 0) {
				t.Errorf("with %d less than advised, a period is %+v", less, p)
			}
		}
	}
}

func TestTheBetterGradeIsOnlyForSheetsNotYetSeen(t *testing.T) {
	with := func(onHand int) forecast.Material {
		weeks := weeksOf(t, nil, parts+"1,Door,1150,580,16|2,Door,1150,580,48", stock+fmt.Sprintf("Rack,,2440,1220,%d|Lorry,2,2440,1220,20,,0.6", onHand))
		return run(t, weeks, quick).Materials[0]
	}
	if m := with(50); m.ByGrade != nil || m.Used.Mean != 16 {
		t.Errorf("flawless sheets on hand suffice, but the forecast is %+v", m)
	}
	if m := with(4); m.BreakEven <= 0 || math.Abs((m.Used.Mean-m.ByGrade.Mean-4)*(1+m.BreakEven)-(m.Used.Mean-4)) > 1e-9 {
		t.Errorf("the two grades do not cost the same at the break-even of %+v", m)
	}
}

func TestASeedGivesOneForecastOnAnyNumberOfCores(t *testing.T) {
	with := func(seed uint64, threads int) []forecast.Material {
		return run(t, flawedWeeks(t, "80%", 4, 4), forecast.Options{Draws: 4, Effort: 1, Seed: seed, Threads: threads}).Materials
	}
	if one := with(1, 1); !reflect.DeepEqual(one, with(1, 3)) || reflect.DeepEqual(one, with(2, 1)) {
		t.Error("the forecast must follow from its seed alone")
	}
}

func TestStopKeepsTheDrawsThatAreFinished(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	weeks := flawedWeeks(t, "99%", 4, 4)
	f, err := forecast.Run(ctx, weeks, forecast.Options{Draws: 10, Effort: 1, Threads: 1}, func(done float64) {
		if done >= 0.3 {
			stop()
		}
	})
	if err != nil || !reflect.DeepEqual(f.Materials, run(t, weeks, forecast.Options{Draws: 3, Effort: 1}).Materials) {
		t.Fatalf("got %+v, %v", f, err)
	}
	says(t, f, "Stopped after 3 of 10 draws", "at least 100 draws")
	if _, err := forecast.Run(ctx, weeks, quick, nil); err == nil || !strings.Contains(err.Error(), "before its first draw") {
		t.Errorf("with no draw it gives %v", err)
	}
}

func TestNothingIsDroppedSilently(t *testing.T) {
	says(t, run(t, weeksOf(t, nil, parts+"1,Worktop,3000,600,1", stock+"Rack,,2000,1000,9,50,0.7|Late,9,2000,1000,5"), quick), "Worktop is left out", "Late is not counted")
	const named = "Week,Part,Length,Width,Quantity,Material|1,Side,700,500,1,Oak|1,Back,700,500,1,Ash"
	for saying, tables := range map[string][]string{
		"would serve both":         {named, stock + "Rack,,2000,1000,9"},
		"delivery is of Ash":       {named, "Sheet,Length,Width,Quantity,Material|Rack,2000,1000,9,Oak"},
		"week 3 takes more than 5": {parts + "3,Half,1000,1000,900000000", stock + "Rack,,2000,1000,9"},
	} {
		if _, err := forecast.Run(t.Context(), weeksOf(t, nil, tables...), quick, nil); err == nil || !strings.Contains(err.Error(), saying) {
			t.Errorf("got %v, want %q", err, saying)
		}
	}
}

func example(t testing.TB) *importers.Weeks {
	weeks, err := importers.ReadWeeks([]importers.Source{{Name: assets.ForecastExample().File, Data: assets.ForecastExample().Data}}, importers.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return weeks
}

func TestTheExampleHasThePapersWeeks(t *testing.T) {
	if testing.Short() {
		t.Skip("slow under the race detector")
	}
	pieces := make([]int, 12)
	for _, m := range run(t, example(t), forecast.Options{Draws: 1, Effort: 1}).Materials {
		var deliveries []int
		level := float64(m.OnHand)
		for i, w := range m.Weeks {
			if pieces[i] += w.Pieces; w.Delivered > 0 {
				deliveries = append(deliveries, w.Number)
			}
			if level += float64(w.Delivered) - w.Used; math.Abs(level-w.Stock) > 1e-9 {
				t.Errorf("%s: the stock does not add up in %+v", m.Name, w)
			}
		}
		if !slices.Equal(deliveries, []int{3, 6, 9, 12}) || m.Used.Mean < float64(m.Bound) || m.Used.Mean > 1.4*float64(m.Bound) {
			t.Errorf("the forecast is %+v", m)
		}
	}
	if !slices.Equal(pieces, []int{165, 84, 74, 143, 106, 49, 69, 165, 168, 222, 74, 49}) {
		t.Errorf("the weeks have %v pieces", pieces)
	}
}

func BenchmarkTwelveWeeks(b *testing.B) {
	for weeks := example(b); b.Loop(); {
		run(b, weeks, forecast.Options{})
	}
}
