package report

import (
	"strconv"
	"strings"

	"cutplan/solver/model"
)

// Tables is the whole plan, for a workbook. Lengths are decimals, so that they can be summed.
func (r *Report) Tables() []Table {
	summary := Table{Title: "Summary", Header: []string{"Figure", "Value"}, Rows: [][]string{{"Job", r.Title()}}}
	for _, figure := range r.Figures() {
		summary.Rows = append(summary.Rows, []string{figure.Caption, figure.Value})
	}
	summary.Rows = append(summary.Rows, []string{"Pieces placed", strconv.Itoa(r.Placed)}, []string{"Pieces not placed", strconv.Itoa(r.Missed)},
		[]string{"Verdict", r.Verdict()}, []string{"Made by", r.Making()}, []string{"Settings", Machine(r.Job)})
	tables := []Table{summary}
	if len(r.Unplaced) > 0 {
		tables = append(tables, r.unplacedTable())
	}
	switch {
	case r.Kind == model.Lots:
		return append(tables, r.DemandTable(), r.LotTable(), r.AllocationTable(), r.BinTable())
	case r.Summary.Line != nil:
		tables = append(tables, r.LineTable())
	}
	if tables = append(tables, r.purchaseTable(), r.PieceTable()); r.Cuts > 0 {
		tables = append(tables, r.cutTable())
	}
	return tables
}

func (r *Report) unplacedTable() Table {
	t := Table{Title: "Not placed", Header: []string{"Code", "Part", "Pieces", "Why"}}
	for _, u := range r.Unplaced {
		name, _ := r.Describe(u.Part)
		t.Rows = append(t.Rows, []string{r.Code(u.Part), name, strconv.Itoa(u.Quantity), u.Reason})
	}
	return t
}

func (r *Report) purchaseTable() Table {
	t := Table{Title: "Material", Header: []string{"Material", "Size", "Quantity", "Cost", "Which"}}
	for _, f := range r.Fetch {
		t.Rows = append(t.Rows, []string{f.Material, f.Size, strconv.Itoa(f.Sheets), Money(f.Cost), strings.Join(f.Names, ", ")})
	}
	return t
}

// PieceTable has a row for each piece of each layout.
func (r *Report) PieceTable() Table {
	t := Table{Title: "Pieces", Header: []string{"Layout", "Times", "Stock", "Material", "Code", "Part", "Length", "X", "Width", "Y", "Rotated"}}
	if r.Kind == model.Bars {
		t.Header = t.Header[:8]
	}
	for i := range r.Layouts {
		layout := &r.Layouts[i]
		for _, piece := range layout.Pieces {
			part := r.Parts[piece.Part]
			t.Rows = append(t.Rows, []string{
				strconv.Itoa(i + 1), strconv.Itoa(layout.Count), layout.Stock, r.Material(layout), r.Code(part.ID), part.Name(),
				part.Length.String(), piece.X.String(), part.Width.String(), piece.Y.String(), map[bool]string{true: "yes", false: "no"}[piece.Rotated],
			}[:len(t.Header)])
		}
	}
	return t
}

func (r *Report) cutTable() Table {
	t := Table{Title: "Cuts", Header: []string{"Layout", "Cut", "Take board", "Way", "Fence", "From the far edge", "Gives", "Rest"}}
	for i := range r.Layouts {
		for _, step := range r.Steps(&r.Layouts[i]) {
			t.Rows = append(t.Rows, []string{strconv.Itoa(i + 1), step.Numbers(), step.Board, step.Way, step.Fence.String(), map[bool]string{true: "yes"}[step.Turned], step.Gives, step.Leaves})
		}
	}
	return t
}
