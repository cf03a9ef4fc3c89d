package importers

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
	"cutplan/solver/model"
)

// mostWeeks is the longest forecast.
const mostWeeks = 156

// Weeks is what a forecast starts from.
type Weeks struct {
	// Job has the machine, every part, and the stock: what is on hand, and what is to be delivered.
	Job   *model.Job
	Notes []string
	// First and Last are the numbers of the weeks. Demands has, for a week, the pieces of each part by its row.
	First, Last int
	Demands     map[int]map[int]int
	// Supplies says more of a row of stock, by its ID.
	Supplies map[string]Supply
	Practice []Practice
	// LeadTime is the weeks from an order to its delivery.
	LeadTime     int
	ServiceLevel float64
	// Quality is the mean Q of deliveries that give none, or zero. BetterQuality is that of a
	// better grade, and BetterPrice the share by which it is dearer, or zero if that is not known.
	Quality, BetterQuality, BetterPrice float64
}

// Supply is when stock arrives, or 0 if it is on hand, and the mean Q of its grade if its defects are not yet seen.
type Supply struct {
	Week    int
	Quality float64
}

// Practice is the sheets that the shop would use in a week, as it plans today. A board that is not named is all of them.
type Practice struct {
	Week, Sheets int
	Board        model.Board
}

var weekSettings = []words.Meaning{words.LeadTime, words.ServiceLevel, words.Quality, words.BetterQuality, words.BetterPrice}

// ReadWeeks reads weekly demands, as parts or as products with their part lists, and stock with its deliveries.
func ReadWeeks(sources []Source, options Options) (*Weeks, error) {
	in := &input{forecasting: true}
	b, err := in.run(sources, options)
	if err != nil {
		return nil, err
	}
	w := &b.weeks
	w.Job, w.Notes = b.job, append(in.list(), b.list()...)
	weeks := slices.Sorted(maps.Keys(w.Demands))
	if len(weeks) == 0 {
		return nil, errors.New(strings.Join(in.names, ", ") + " has no weekly demands: add a column Week to the parts, or a list with the columns Week, Product and Quantity")
	}
	for i, week := range weeks[1:] {
		if week-weeks[i] > 26 || week-weeks[0] >= mostWeeks {
			return nil, fmt.Errorf("%s: the demands go from week %d to week %d: number the weeks on over New Year, as 52, 53, 54, and give at most %d", in.names[0], weeks[i], week, mostWeeks)
		}
	}
	w.First, w.Last = weeks[0], weeks[len(weeks)-1]
	return w, nil
}

func (l *line) week() int {
	cell := l.cell(words.Week)
	week, err := strconv.Atoi(strings.TrimLeftFunc(cell.Value, func(r rune) bool { return unicode.IsLetter(r) || r == ' ' || r == '.' }))
	if cell.Value != "" && (err != nil || week < 0 || week > 9999 || cell.Kind == table.Date) {
		l.fail(words.Week, quote(cell.Shown)+" is not a week: type its number, such as 3")
	}
	return week
}

func (b *builder) addDemand(week, row, pieces int) {
	if b.weeks.Demands[week] == nil {
		b.weeks.Demands[week] = map[int]int{}
	}
	b.weeks.Demands[week][row] = min(b.weeks.Demands[week][row]+pieces, model.MaxPieces+1)
}

// weeklyPart is a demand of its week, or without one, a row of its product's part list.
func (l *line) weeklyPart() (keep func()) {
	keepPart, week, product := l.part(), l.week(), stockKey(l.text(words.Product))
	if column := max(l.in.column(words.Week), l.in.column(words.Product)); l.text(words.Week)+product == "" && column >= 0 {
		l.failAt(column, "the part has neither a week nor a product: type one of them")
	} else if column < 0 {
		l.note(l.in.Place() + " has no column Week or Product, so its parts are in no week.")
	}
	return func() {
		row := len(l.job.Parts)
		switch keepPart(); {
		case row == len(l.job.Parts):
		case l.text(words.Week) != "":
			l.addDemand(week, row, l.job.Parts[row].Quantity)
		default:
			l.products[product] = append(l.products[product], row)
		}
	}
}

func (l *line) delivery() (keep func()) {
	keepStock, supply := l.stock(), Supply{Week: l.week()}
	if text := l.text(words.Quality); text != "" {
		if wanted := (setting{value: l.cell(words.Quality)}).quality(&supply.Quality); wanted != "" {
			l.fail(words.Quality, quote(text)+" is not a quality: type "+wanted)
		}
	}
	return func() {
		keepStock()
		l.weeks.Supplies[l.job.Stock[len(l.job.Stock)-1].ID] = supply
	}
}

func (l *line) order() (keep func()) {
	l.need(words.Week)
	l.need(words.Quantity)
	week, rows := l.week(), l.products[stockKey(l.text(words.Product))]
	quantity, _ := l.quantity()
	if rows == nil || l.text(words.Product) == "" {
		l.fail(words.Product, "no part list is called "+quote(l.text(words.Product))+": list its parts, with that name in a column Product")
	}
	return func() {
		for _, row := range rows {
			l.addDemand(week, row, quantity*l.job.Parts[row].Quantity)
		}
	}
}

func (l *line) practice() (keep func()) {
	l.need(words.Week)
	stock := model.Stock{Material: l.text(words.Material), Thickness: l.length(words.Thickness)}
	p := Practice{Week: l.week(), Board: stock.Board()}
	p.Sheets, _ = l.quantity()
	return func() { l.weeks.Practice = append(l.weeks.Practice, p) }
}

func (b *builder) forWeeks(s setting) bool {
	return b.input.forecasting && slices.Contains(weekSettings, s.name)
}

func (b *builder) applyToWeeks(s setting) (wanted string) {
	switch w := &b.weeks; s.name {
	case words.LeadTime:
		s.value.Value = strings.TrimRightFunc(s.value.Value, func(r rune) bool {
			return r == ' ' || unicode.IsLetter(r) && words.Within(s.value.Shown, words.Week) != ""
		})
		if s.whole(&w.LeadTime) != "" {
			return "a whole number of weeks"
		}
		return ""
	case words.ServiceLevel:
		return s.share(&w.ServiceLevel)
	case words.BetterPrice:
		return s.share(&w.BetterPrice)
	default:
		return s.quality(cmp.Or(map[bool]*float64{true: &w.Quality}[s.name == words.Quality], &w.BetterQuality))
	}
}

func (s setting) quality(into *float64) (wanted string) {
	value, _, ok := s.number()
	if *into = value; !ok || value < 0.3 || value > 1 {
		return "a mean Q from 0.3 to 1, such as 0.65"
	}
	return ""
}
