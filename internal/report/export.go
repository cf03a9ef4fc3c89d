package report

import (
	"strconv"
	"strings"

	"cutplan/internal/say"
	"cutplan/solver/model"
)

// Tables is the whole plan, for a workbook. Lengths are decimals, so that they can be summed.
func (r *Report) Tables() []Table {
	summary := Table{Title: say.T("Summary"), Header: say.All("Figure", "Value"), Rows: [][]string{{say.T("Job"), r.Title()}}}
	for _, figure := range r.Figures() {
		summary.Rows = append(summary.Rows, []string{figure.Caption, figure.Value})
	}
	summary.Rows = append(summary.Rows, []string{say.T("Pieces placed"), strconv.Itoa(r.Placed)}, []string{say.T("Pieces not placed"), strconv.Itoa(r.Missed)},
		[]string{say.T("Verdict"), r.Verdict()}, []string{say.T("Made by"), r.Making()}, []string{say.T("Settings"), Machine(r.Job)})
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
	if tables = append(tables, r.materialTable(), r.PurchaseTable(), r.CostTable(), r.PieceTable()); r.Cuts > 0 || r.Kind == model.Bars {
		tables = append(tables, r.cutTable())
	}
	return tables
}

func (r *Report) unplacedTable() Table {
	t := Table{Title: say.T("Not placed"), Header: say.All("Code", "Part", "Pieces", "Why")}
	for _, u := range r.Unplaced {
		name, _ := r.Describe(u.Part)
		t.Rows = append(t.Rows, []string{r.Code(u.Part), name, strconv.Itoa(u.Quantity), say.Message(u.Reason)})
	}
	return t
}

func (r *Report) materialTable() Table {
	t := Table{Title: say.T("Material"), Header: say.All("Material", "Size", "Quantity", "Cost", "Which")}
	for _, f := range r.Fetch {
		t.Rows = append(t.Rows, []string{f.Material, f.Size, strconv.Itoa(f.Sheets), price(f.Cost), strings.Join(f.Names, ", ")})
	}
	return t
}

// PieceTable has a row for each piece of each layout.
func (r *Report) PieceTable() Table {
	t := Table{Title: say.T("Pieces"), Header: say.All("Layout", "Times", "Stock", "Material", "Code", "Part", "Length", "X", "Width", "Y", "Rotated", "Finished length", "Finished width", "Edge bands")}
	if r.Kind == model.Bars {
		t.Header = t.Header[:8]
	}
	columns := len(t.Header)
	t.Header = append(t.Header, say.T("Order"))
	for i := range r.Layouts {
		layout := &r.Layouts[i]
		for _, piece := range layout.Pieces {
			part := r.Parts[piece.Part]
			length, width := Finished(r.Job, part)
			t.Rows = append(t.Rows, append([]string{
				strconv.Itoa(i + 1), strconv.Itoa(layout.Count), layout.Stock, r.Material(layout), r.Code(part.ID), part.Name(),
				part.Length.String(), piece.X.String(), part.Width.String(), piece.Y.String(), YesOrNo(piece.Rotated),
				length.String(), width.String(), Edges(part),
			}[:columns], part.Order))
		}
	}
	return t
}

func (r *Report) cutTable() Table {
	t := Table{Title: say.T("Cuts"), Header: say.All("Layout", "Cut", "Take board", "Way", "Fence", "From the far edge", "Gives", "Rest")}
	for i := range r.Layouts {
		for _, step := range r.Steps(&r.Layouts[i]) {
			t.Rows = append(t.Rows, []string{strconv.Itoa(i + 1), step.Numbers(), step.Board, step.Way, step.Fence.String(), YesOrNo(step.Turned), step.Gives, step.Leaves})
		}
	}
	return t
}
