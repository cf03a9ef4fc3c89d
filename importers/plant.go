package importers

import "cutplan/importers/internal/words"

var lotSettings = []words.Meaning{
	words.LotSize, words.Scrap, words.Machines, words.HoursPerLot, words.HoursPerDay, words.Start, words.Buffer, words.ServiceLevel, words.Dates,
}

func (b *builder) applyToLots(s setting) (wanted string) {
	switch plant := &b.job.Settings.Plant; s.name {
	case words.LotSize:
		return s.whole(&b.lotSize)
	case words.Machines:
		return s.whole(&plant.Machines)
	case words.Buffer:
		return s.whole(&plant.Buffer)
	case words.HoursPerLot:
		return s.decimal(&plant.HoursPerLot)
	case words.HoursPerDay:
		return s.decimal(&plant.HoursPerDay)
	case words.Scrap:
		return s.share(&b.scrap)
	case words.ServiceLevel:
		return s.share(&plant.ServiceLevel)
	case words.Start:
		plant.Start, wanted = b.date(s.value)
	default:
		if !words.Is(s.value.Shown, words.DayFirst, words.MonthFirst) {
			return "day first or month first"
		}
	}
	return wanted
}

// share reads 95%, 0.95 or 95.
func (s setting) share(into *float64) (wanted string) {
	value, percent, ok := s.number()
	if !percent && (value >= 1 || s.percent) {
		value /= 100
	}
	if *into = value; !ok || value > 0.999 {
		return "a percentage below 100, such as 95%"
	}
	return ""
}
