package report

import (
	"cmp"
	"math"
	"time"

	"cutplan/internal/say"
)

// Lots all take as long, and the machines are alike, so the lots go to the machines in turn.
// Times are working hours from the start. Without hours per lot, each lot takes one "turn".

// Slot is the machine, from 1, and the times of a lot, counted from 1.
func (r *Report) Slot(lot int) (machine int, start, end float64) {
	plant := r.Job.Settings.Plant
	machines, hours := max(1, plant.Machines), cmp.Or(plant.HoursPerLot, 1)
	turn := float64((lot - 1) / machines)
	return 1 + (lot-1)%machines, turn * hours, (turn + 1) * hours
}

// Finish is when the demand in a row has all its pieces.
func (r *Report) Finish(row int) float64 {
	if r.lastLot[row] == 0 {
		return 0
	}
	_, _, end := r.Slot(r.lastLot[row])
	return end
}

// Dated reports whether times can be told as dates.
func (r *Report) Dated() bool {
	return r.Job.Settings.Plant.Start != "" && r.Job.Settings.Plant.HoursPerLot > 0
}

// DayLength is the working hours of a day.
func (r *Report) DayLength() float64 { return cmp.Or(r.Job.Settings.Plant.HoursPerDay, 24) }

// Day is the date on which work that ends at a time is done.
func (r *Report) Day(end float64) time.Time {
	start, _ := r.Job.Settings.Plant.Start.Time()
	return start.AddDate(0, 0, max(0, int(math.Ceil(end/r.DayLength()-1e-9))-1))
}

// When writes a time as a date, or as well as the settings allow.
func (r *Report) When(end float64) string {
	switch {
	case r.Dated():
		return r.Day(end).Format(time.DateOnly)
	case r.Job.Settings.Plant.HoursPerLot > 0:
		return say.T("hour %.6g", end)
	}
	return say.T("turn %.0f", end)
}

// daysLate is zero for a demand that is on time, or has no date.
func (r *Report) daysLate(row int) int {
	due, ok := r.Job.Demands[row].Due.Time()
	if !ok || !r.Dated() {
		return 0
	}
	return max(0, int((r.Day(r.Finish(row)).Unix()-due.Unix())/(24*60*60)))
}
