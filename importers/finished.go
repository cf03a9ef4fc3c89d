package importers

import (
	"cmp"
	"fmt"
	"maps"

	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
	"cutplan/solver/model"
)

var finishedOf = map[words.Meaning]words.Meaning{words.Length: words.FinishedLength, words.Width: words.FinishedWidth}

// assignFinished finds the finished sizes that stand beside the cutting sizes.
func (s *section) assignFinished() {
	for side, finished := range finishedOf {
		taken := s.column(side)
		for _, column := range s.header.find(side) {
			if taken >= 0 && s.role == words.Parts && s.header[column].qualifier != s.header[taken].qualifier && s.header[column].qualifier != words.Cutting {
				s.at[finished] = column
			}
		}
	}
}

// forRow reads a row that has only its finished sizes by those.
func (s *section) forRow(row table.Row) *section {
	for side, finished := range finishedOf {
		if row.Cell(s.column(side)).Value != "" || row.Cell(s.column(finished)).Value == "" {
			return s
		}
	}
	if s.byFinished == nil {
		other := *s
		other.at, other.header = maps.Clone(s.at), append(header{}, s.header...)
		for side, finished := range finishedOf {
			other.at[side], other.header[s.at[finished]].qualifier = s.at[finished], words.Finished
			delete(other.at, finished)
		}
		s.byFinished = &other
	}
	return s.byFinished
}

// isFinished reports whether the row's length or width includes its bands. A column's title outranks the setting.
func (l *line) isFinished(side words.Meaning) bool {
	column := l.in.column(words.Size)
	if column < 0 {
		column = l.in.column(side)
	}
	qualifier := l.in.header[column].qualifier
	return qualifier == words.Finished || qualifier == "" && l.sizesFinished && l.text(finishedOf[side]) == ""
}

// finish reads a part's edges. Their bands come off a size only if that was given as finished.
func (l *line) finish(p *model.Part) {
	if p.Edges = l.edges(); p.Edges == (model.Edges{}) && !l.input.exact {
		return
	}
	edges := p.Edges.List()
	length, width := l.job.Banding(p.Edges)
	p.Length, p.FinishedLength = l.cutAndFinished(words.Length, p.Length, length, edges[2:])
	p.Width, p.FinishedWidth = l.cutAndFinished(words.Width, p.Width, width, edges[:2])
	if l.faults == nil && min(p.Length, p.Width) <= 0 {
		l.fail(cmp.Or(map[bool]words.Meaning{true: words.Size}[l.in.column(words.Size) >= 0], words.Length),
			fmt.Sprintf("the bands leave a cutting size of %s: check their thickness", quote(l.job.FormatSize(p.Length, p.Width))))
	}
}

// cutAndFinished gives both sizes of a side, from the one read and the bands at its ends.
func (l *line) cutAndFinished(side words.Meaning, size, banding model.Length, bands []string) (cut, finished model.Length) {
	if !l.isFinished(side) {
		return size, l.length(finishedOf[side])
	}
	for _, name := range bands {
		if name != "" && l.job.Band(name).Thickness == 0 {
			l.remark("the band " + quote(name) + " has no thickness, so nothing was taken off the finished size: give it on a tab named Bands")
		}
	}
	// A metric band on an inch part is rounded, so that the saw can be set to the result.
	const step = model.One / 10_000
	if l.job.Unit == model.Inch {
		banding = (banding + step/2) / step * step
	}
	return size - banding, size
}
