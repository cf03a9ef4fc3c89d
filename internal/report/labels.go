package report

import (
	"cmp"
	"slices"
	"strings"

	"cutplan/internal/say"
	"cutplan/solver/model"
)

// Label is what is stuck on a piece or an offcut.
type Label struct {
	// Title and Size are in bold.
	Title, Size string
	Lines       []string
	// Code is the text in the QR code.
	Code string
}

// Line joins some facts, of which any may be empty.
func Line(facts ...string) string {
	return strings.Join(slices.DeleteFunc(facts, func(fact string) bool { return fact == "" }), " · ")
}

// code keeps each field short and on one line, so that the modules stay large enough to scan.
func code(fields ...string) string {
	const mostBytes = 32
	for i, field := range fields {
		field = strings.Join(strings.Fields(strings.ReplaceAll(field, "|", " ")), " ")
		fields[i] = strings.ToValidUTF8(field[:min(len(field), mostBytes)], "")
	}
	return strings.Join(fields, "|")
}

// Labels has one for each piece as it comes off the saw, and after each sheet, one for each of its offcuts.
func (r *Report) Labels() (labels []Label) {
	names, sheet := OffcutNames{Plan: Key(r.Plan)}, 0
	for i := range r.Layouts {
		layout := &r.Layouts[i]
		moves := r.Moves(layout)
		for range layout.Count {
			sheet++
			from := Line(say.T("%s %d of %d", Singular(r.Job), sheet, r.Summary.StockUsed), say.T("Layout %d", i+1))
			for _, move := range moves {
				for _, piece := range move.Frees {
					labels = append(labels, r.pieceLabel(r.Parts[layout.Pieces[piece].Part], from))
				}
			}
			part := r.Parts[layout.Pieces[0].Part]
			for _, at := range layout.Offcuts {
				offcut := r.Stock[layout.Stock].Leftover(at)
				offcut.ID, offcut.Material, offcut.Thickness = names.Next(part.Board(), at), part.Material, part.Thickness
				labels = append(labels, StockLabel(r.Job, &offcut, from))
			}
		}
	}
	return labels
}

func (r *Report) pieceLabel(part *model.Part, from string) Label {
	job, size := r.Job, r.Job.FormatSize(part.Length, part.Width)
	var grain string
	switch {
	case job.Kind == model.Bars:
	case part.Rotate:
		grain = say.T("any grain")
	default:
		grain = say.T("grain along length")
	}
	order, board := cmp.Or(part.Order, job.Name), job.FormatBoard(part.Material, part.Thickness)
	finished := FinishedText(job, part)
	if finished != "" && part.Edges != (model.Edges{}) { // the smallest label has room for five lines
		grain, from = "", Line(grain, from)
	}
	return Label{
		Title: r.Code(part.ID) + "  " + part.Name(), Size: size + " " + string(job.Unit), Lines: []string{finished, order, board, Edges(part), grain, from},
		Code: code(order, part.ID, strings.ReplaceAll(size, " × ", "x"), board),
	}
}

// StockLabel is for a row of the inventory, whose ID is its code.
func StockLabel(job *model.Job, stock *model.Stock, from string) Label {
	l := Label{Title: stock.ID, Size: Size(job, stock.Length, stock.Width) + " " + string(job.Unit), Code: stock.ID}
	var kind, defects, grain string
	if stock.Offcut {
		kind = say.T("Offcut")
	}
	if len(stock.Defects) > 0 {
		defects = say.Count(len(stock.Defects), "defect")
	}
	if stock.Width > 0 {
		grain = say.T("grain along length")
	}
	l.Lines = []string{Line(kind, defects, stock.Place), job.FormatBoard(stock.Material, stock.Thickness), grain, from}
	return l
}

// Size writes that of a sheet or a bar, whatever the job's kind.
func Size(job *model.Job, length, width model.Length) string {
	if width == 0 {
		return job.FormatLength(length)
	}
	return job.FormatLength(length) + " × " + job.FormatLength(width)
}
