package model

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
)

// The limits of a lots job.
const (
	MaxBins     = 1000
	MaxLotTypes = 100
	MaxLots     = 100_000
)

// LotType is a way to make a lot, such as a type of glass.
type LotType struct {
	ID string `json:"id"`
	// Yield is the pieces that one lot drops into each bin.
	Yield []int `json:"yield"`
	// Samples are measured lots, as counts per bin. They show how real lots vary.
	Samples [][]int `json:"samples,omitempty"`
}

// Demand is an order for pieces from any of some bins, which count from 1.
type Demand struct {
	ID string `json:"id"`
	// Part is the part number, for people to read.
	Part     string `json:"part,omitempty"`
	Quantity int    `json:"quantity"`
	Bins     []int  `json:"bins"`
	Due      Date   `json:"due,omitempty"`
}

// Date is a day as 2027-01-15, or empty. Dates compare as text.
type Date string

// Time is the day's start. ok is false if the date is empty or malformed.
func (d Date) Time() (day time.Time, ok bool) {
	day, err := time.Parse(time.DateOnly, string(d))
	return day, err == nil
}

// Plant describes where lots are made. Zero means that a setting is not given.
type Plant struct {
	// Machines work side by side, each on one lot at a time. The default is 1.
	Machines    int     `json:"machines,omitempty"`
	HoursPerLot float64 `json:"hours_per_lot,omitempty"`
	// HoursPerDay is the working hours of every day from Start on. The default is 24.
	HoursPerDay float64 `json:"hours_per_day,omitempty"`
	Start       Date    `json:"start,omitempty"`
	// Buffer is the pieces to be left in each bin that a demand accepts and a lot reaches.
	Buffer int `json:"buffer,omitempty"`
	// ServiceLevel is the wanted chance, below 1, of meeting every demand. It needs samples.
	ServiceLevel float64 `json:"service_level,omitempty"`
}

// Allocation gives a demand some pieces from a bin. Lots count from 1, and lot 0 is the stock on hand.
type Allocation struct {
	Demand   string `json:"demand"`
	Lot      int    `json:"lot"`
	Bin      int    `json:"bin"`
	Quantity int    `json:"quantity"`
}

// Risk is how a plan fares when its lots turn out like the samples.
type Risk struct {
	// Chance is the share of Draws in which every demand was met.
	Chance float64 `json:"chance"`
	Draws  int     `json:"draws"`
	// Added is the lots that the plan has for the sake of the service level.
	Added   int        `json:"added,omitempty"`
	Exposed []Exposure `json:"exposed,omitempty"`
}

// Exposure is the chance that a demand falls short, when those due earlier are served first.
type Exposure struct {
	Demand string  `json:"demand"`
	Chance float64 `json:"chance"`
}

// Outcome is what one more lot of a type would leave: the pieces still unmet, and those spare in the bins.
type Outcome struct {
	Unmet int `json:"unmet"`
	Spare int `json:"spare"`
}

// Bins is how many bins a lots job has.
func (j *Job) Bins() int {
	if len(j.LotTypes) == 0 {
		return len(j.OnHand)
	}
	return len(j.LotTypes[0].Yield)
}

func (j *Job) validateLots() error {
	if len(j.Parts)+len(j.Stock) > 0 {
		return errors.New("a lots job has lot_types and demands, and no parts or stock: remove them")
	}
	if len(j.LotTypes) == 0 || len(j.LotTypes) > MaxLotTypes || j.Bins() == 0 || j.Bins() > MaxBins {
		return fmt.Errorf("a lots job needs from 1 to %d lot types, with yields for 1 to %d bins", MaxLotTypes, MaxBins)
	}
	seen := map[string]bool{}
	for i, t := range j.LotTypes {
		err := first(checkID(t.ID, seen), j.checkCounts("yield", t.Yield))
		for _, sample := range t.Samples {
			if err = first(err, j.checkCounts("sample", sample)); err == nil && slices.Max(sample) == 0 {
				err = errors.New("a sample has no pieces: remove it")
			}
		}
		if err != nil {
			return fmt.Errorf("lot type %d (%q): %w", i+1, t.ID, err)
		}
	}
	clear(seen)
	for i, d := range j.Demands {
		if err := first(checkID(d.ID, seen), checkQuantity(d.Quantity), j.checkBins(d.Bins), d.Due.validate()); err != nil {
			return fmt.Errorf("demand %d (%q): %w", i+1, d.ID, err)
		}
	}
	if len(j.OnHand) > 0 {
		return first(j.checkCounts("on_hand", j.OnHand), j.Settings.Plant.validate())
	}
	return j.Settings.Plant.validate()
}

func (j *Job) checkCounts(name string, counts []int) error {
	if len(counts) != j.Bins() {
		return fmt.Errorf("the %s has %d numbers: give one for each of the %d bins", name, len(counts), j.Bins())
	}
	total := 0
	for _, count := range counts {
		if err := checkQuantity(count); err != nil {
			return err
		}
		total += count
	}
	if total > MaxPieces && name != "on_hand" {
		return fmt.Errorf("the %s has more than a billion pieces: check its numbers", name)
	}
	return nil
}

func (j *Job) checkBins(bins []int) error {
	if len(bins) == 0 || slices.Min(bins) < 1 || slices.Max(bins) > j.Bins() {
		return fmt.Errorf("its bins are %v: list some from 1 to %d", bins, j.Bins())
	}
	return nil
}

func (d Date) validate() error {
	if _, ok := d.Time(); !ok && d != "" {
		return fmt.Errorf("%q is not a date: write it as 2027-01-15", d)
	}
	return nil
}

func (p Plant) validate() error {
	const mostMachines, mostHours = 1000, 10_000
	switch {
	case p.Machines < 0 || p.Machines > mostMachines || p.HoursPerLot < 0 || p.HoursPerLot > mostHours:
		return fmt.Errorf("the plant may have up to %d machines, and a lot take up to %d hours", mostMachines, mostHours)
	case p.HoursPerDay < 0 || p.HoursPerDay > 24 || p.HoursPerDay > 0 && p.HoursPerDay < 0.1:
		return errors.New("the hours per day must be from 0.1 to 24")
	case p.ServiceLevel < 0 || p.ServiceLevel > 0.999:
		return errors.New("the service level must be a share up to 0.999, such as 0.95")
	}
	return first(checkQuantity(p.Buffer), p.Start.validate())
}

// FormatBins writes bins as "3-7, 9".
func FormatBins(bins []int) string {
	var ranges []string
	for bins = slices.Compact(slices.Sorted(slices.Values(bins))); len(bins) > 0; {
		n := 1
		for n < len(bins) && bins[n] == bins[0]+n {
			n++
		}
		if ranges = append(ranges, strconv.Itoa(bins[0])); n > 1 {
			ranges[len(ranges)-1] += "-" + strconv.Itoa(bins[n-1])
		}
		bins = bins[n:]
	}
	return strings.Join(ranges, ", ")
}
