package importers

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"cutplan/importers/internal/measure"
	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
	"cutplan/solver/model"
)

var (
	numericDate = regexp.MustCompile(`^(\d{1,4}) ?[-/.] ?(\d{1,2}) ?[-/.] ?(\d{1,4})\.?(?:[ T]\d{1,2}:\d\d.*)?$`)
	wordyDates  = []string{"2 Jan 2006", "2 January 2006", "Jan 2 2006", "January 2 2006", "2 Jan 06", "20060102"}
)

// readings returns the date that a text is if the day comes first, and if the month does. Either may be empty.
func readings(text string) (dayFirst, monthFirst model.Date) {
	text = measure.Tidy(text)
	parts := numericDate.FindStringSubmatch(text)
	if parts == nil {
		plain := strings.Join(strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" ,.-/", r) }), " ")
		for _, layout := range wordyDates {
			if day, err := time.Parse(layout, plain); err == nil {
				return model.Date(day.Format(time.DateOnly)), model.Date(day.Format(time.DateOnly))
			}
		}
		return "", ""
	}
	date := func(year, month, day string) model.Date {
		y, _ := strconv.Atoi(year)
		if len(year) == 2 {
			y += 2000
		}
		d := model.Date(fmt.Sprintf("%d-%02s-%02s", y, month, day))
		if _, ok := d.Time(); !ok {
			return ""
		}
		return d
	}
	if len(parts[1]) == 4 {
		return date(parts[1], parts[2], parts[3]), date(parts[1], parts[2], parts[3])
	}
	return date(parts[3], parts[2], parts[1]), date(parts[3], parts[1], parts[2])
}

// surveyDates notes which order the dates that can be read only one way show. A setting overrides them.
func (b *builder) surveyDates() {
	survey := func(_ words.Meaning, cell table.Cell) {
		if day, month := readings(cell.Value); (day == "") != (month == "") && !slices.Contains(b.dayFirst, day != "") {
			b.dayFirst = append(b.dayFirst, day != "")
		}
	}
	for _, s := range b.input.sections {
		s.eachCell([]words.Meaning{words.Due}, survey)
	}
	for _, s := range b.settings() {
		if s.name == words.Start {
			survey(s.name, s.value)
		}
	}
	for _, s := range b.settings() {
		if order := words.Of(s.value.Shown, words.DayFirst, words.MonthFirst); s.name == words.Dates && order != "" {
			b.dayFirst = []bool{order == words.DayFirst}
		}
	}
}

// date returns what the cell should have been, if it is no date or could be two.
func (b *builder) date(cell table.Cell) (date model.Date, wanted string) {
	if cell.Kind == table.Date {
		return model.Date(cell.Day), ""
	}
	// A spreadsheet counts days from the end of 1899, and shows that when a date loses its format.
	if days, err := strconv.Atoi(cell.Value); err == nil && days > 40_000 && days < 70_000 {
		b.note("Dates given as numbers were read as a spreadsheet counts days.")
		return model.Date(time.Date(1899, time.December, 30+days, 0, 0, 0, 0, time.UTC).Format(time.DateOnly)), ""
	}
	switch day, month := readings(cell.Value); {
	case day == "" && month == "":
		return "", "a date such as 2027-01-15"
	case day == month || day == "" || month == "":
		return max(day, month), ""
	case len(b.dayFirst) != 1:
		return "", fmt.Sprintf("%s or %s, whichever is meant, or add the setting Dates with the value “day first” or “month first”", day, month)
	case b.dayFirst[0]:
		b.note("Dates were read with the day before the month.")
		return day, ""
	default:
		b.note("Dates were read with the month before the day.")
		return month, ""
	}
}

func (l *line) due() model.Date {
	cell := l.cell(words.Due)
	if cell.Value == "" {
		return ""
	}
	date, wanted := l.date(cell)
	if wanted != "" {
		l.fail(words.Due, "the date "+quote(cell.Shown)+" is unclear: type "+wanted)
	}
	return date
}
