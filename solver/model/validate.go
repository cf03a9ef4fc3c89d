package model

import (
	"errors"
	"fmt"
	"math"
)

// Validate reports the first thing that makes the job meaningless, and its remedy.
func (j *Job) Validate() error {
	if err := j.validateRows(); err != nil {
		return err
	}
	switch pieces := j.Pieces(); {
	case pieces == 0 && j.Kind == Lots:
		return errors.New("the job has no demands: add at least one")
	case pieces == 0:
		return errors.New("the job has no parts: add at least one")
	case pieces > MaxPieces:
		return errors.New("the job has more than a billion pieces: split it")
	}
	return nil
}

func (j *Job) validateRows() error {
	if err := checkHeading(j.Format, j.Kind); err != nil {
		return err
	}
	if !j.Unit.Valid() {
		return fmt.Errorf("the unit %q is unknown: use mm, cm, m or in", j.Unit)
	}
	if err := j.checkSize(); err != nil {
		return err
	}
	if j.Kind == Lots {
		return j.validateLots()
	}
	if len(j.LotTypes)+len(j.Demands)+len(j.OnHand) > 0 {
		return errors.New(`lot_types, on_hand and demands belong to a lots job: set "kind": "lots", or remove them`)
	}
	if err := j.Settings.validate(j.Kind); err != nil {
		return fmt.Errorf("settings: %w", err)
	}
	if err := first(j.validateParts(), j.validateBands()); err != nil {
		return err
	}
	seen := make(map[string]bool, len(j.Stock))
	for i := range j.Stock {
		s := &j.Stock[i]
		if err := first(checkID(s.ID, seen), j.checkWidth(s.Width), s.Validate()); err != nil {
			return fmt.Errorf("stock %d (%q): %w", i+1, s.ID, err)
		}
	}
	return nil
}

func (j *Job) validateParts() error {
	seen := make(map[string]bool, len(j.Parts))
	for i := range j.Parts {
		p := &j.Parts[i]
		if err := first(checkID(p.ID, seen), positive("length", p.Length), j.checkWidth(p.Width),
			notNegative("thickness", p.Thickness), notNegative("finished length", p.FinishedLength), notNegative("finished width", p.FinishedWidth), checkQuantity(p.Quantity)); err != nil {
			return fmt.Errorf("part %d (%q): %w", i+1, p.ID, err)
		}
	}
	return nil
}

func (j *Job) checkWidth(width Length) error {
	if j.Kind == Sheets {
		return positive("width", width)
	}
	if width != 0 {
		return errors.New("a bar has no width: remove it, or name the section in the material")
	}
	return nil
}

func checkHeading(format int, kind Kind) error {
	switch {
	case format > Format:
		return fmt.Errorf("format %d comes from a newer Cutplan: upgrade to open it", format)
	case format < 1:
		return errors.New(`the format is missing: add "format": 1`)
	case kind != Sheets && kind != Bars && kind != Lots:
		return fmt.Errorf(`this Cutplan cannot plan the kind %q: it plans "sheets", "bars" and "lots"`, kind)
	}
	return nil
}

func (s *Settings) validate(kind Kind) error {
	switch {
	case kind != Bars && (s.MaxParts != 0 || s.Line != nil), s.Plant != Plant{}:
		return fmt.Errorf("max_parts and line are for bars, and plant for lots, but this is a job of %s: remove them", kind)
	case s.MaxParts < 0 || s.MaxParts > MaxPieces:
		return errors.New("max_parts must be from 0 to a billion: use 0 for no limit")
	case s.Line != nil && s.Line.validate() != nil:
		return s.Line.validate()
	case kind == Sheets && s.Cuts != Guillotine && s.Cuts != Free:
		return fmt.Errorf("cuts %q is unknown: use guillotine (a saw) or free (a router)", s.Cuts)
	}
	if s.Stages < 0 {
		return errors.New("stages is negative: use 0 for no limit")
	}
	if s.CostPerCut < 0 || s.CostPerMetre < 0 {
		return errors.New("a cost of cutting is negative: give a price, or leave it out")
	}
	return first(notNegative("kerf", s.Kerf), notNegative("trim", s.Trim),
		notNegative("min_offcut_length", s.MinOffcutLength), notNegative("min_offcut_width", s.MinOffcutWidth))
}

// Validate reports the first thing wrong with this row of stock by itself.
func (s *Stock) Validate() error {
	if err := first(positive("length", s.Length), notNegative("width", s.Width), notNegative("thickness", s.Thickness),
		checkList("defects", len(s.Defects)), checkList("outline", len(s.Outline))); err != nil {
		return err
	}
	if s.Width == 0 && len(s.Defects)+len(s.Outline) > 0 {
		return errors.New("a bar has no defects or outline: list its sound lengths as offcuts")
	}
	if s.Cost != nil && *s.Cost < 0 {
		return errors.New("the cost is negative: give a price, or leave it out")
	}
	for i, d := range s.Defects {
		if err := first(positive("length", d.Length), positive("width", d.Width),
			notNegative("x", magnitude(d.X)), notNegative("y", magnitude(d.Y))); err != nil {
			return fmt.Errorf("defect %d: %w", i+1, err)
		}
	}
	if s.Quantity != nil {
		return first(checkQuantity(*s.Quantity), s.validateOutline())
	}
	return s.validateOutline()
}

func (s *Stock) validateOutline() error {
	for i, p := range s.Outline {
		if p[0] < 0 || p[0] > s.Length || p[1] < 0 || p[1] > s.Width {
			return fmt.Errorf("outline point %d (%v, %v) is off the sheet: keep it within %v × %v", i+1, p[0], p[1], s.Length, s.Width)
		}
	}
	if len(s.Outline) > 0 && s.Area() == 0 {
		return errors.New("the outline encloses nothing: list at least three corners, in order around the edge")
	}
	return nil
}

func checkID(id string, seen map[string]bool) error {
	if id == "" || seen[id] {
		return errors.New("the id is missing or repeated: give each row its own")
	}
	seen[id] = true
	return nil
}

func checkQuantity(n int) error {
	if n < 0 || n > MaxPieces {
		return fmt.Errorf("the quantity is %d: use a whole number from 0 to a billion", n)
	}
	return nil
}

func positive(name string, l Length) error {
	if l <= 0 {
		return fmt.Errorf("the %s is %v: give a size above zero", name, l)
	}
	return notNegative(name, l)
}

func notNegative(name string, l Length) error {
	if l < 0 || l > MaxLength {
		return fmt.Errorf("the %s is %v: give a size from 0 to %v", name, l, MaxLength)
	}
	return nil
}

func first(errs ...error) error {
	for _, err := range errs {
		if err != nil {
			return err
		}
	}
	return nil
}

// magnitude allows for the least length, which has no opposite.
func magnitude(l Length) Length { return max(l, -max(l, -math.MaxInt64)) }
