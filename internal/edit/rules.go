package edit

import (
	"errors"
	"slices"
	"strings"

	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver"
	"cutplan/solver/model"
)

// Check says why the piece cannot lie on a layout where it is held, if it cannot. It is quick, however large the plan.
// The verifier decides. The rules before it only put the common refusals into a planner's words, and sooner.
func (g Grab) Check(r *report.Report, layout int) error {
	if err := g.belongs(r, layout); err != nil {
		return err
	}
	if err := g.clear(r, layout); err != nil {
		return err
	}
	alone := model.Layout{Stock: r.Layouts[layout].Stock, Count: 1, Pieces: g.with(r.Plan, layout)}
	job := &model.Job{Format: model.Format, Kind: r.Kind, Unit: r.Job.Unit, Settings: r.Job.Settings, Bands: r.Job.Bands, Stock: []model.Stock{*r.Stock[alone.Stock]}}
	for _, share := range r.Shares(&alone) {
		job.Parts = append(job.Parts, *share.Part)
		job.Parts[len(job.Parts)-1].Quantity = share.Pieces
	}
	_, err := solver.Revise(model.Plan{Job: job, Layouts: []model.Layout{alone}})
	return reworded(err, r.Job)
}

// reworded drops the verifier's numbers of pieces, which no drawing shows.
func reworded(err error, job *model.Job) error {
	switch {
	case err == nil:
		return nil
	case strings.HasPrefix(err.Error(), "no edge-to-edge cut"):
		return errors.New(say.T("no edge-to-edge cut could then part the pieces: line it up with its neighbours"))
	case strings.HasPrefix(err.Error(), "it needs "):
		return errors.New(say.T("the sheet would then need more than the saw's %s", say.Count(job.Settings.Stages, "stage")))
	case strings.Contains(err.Error(), "outline"):
		return errors.New(say.T("it would leave the sheet's outline"))
	}
	return errors.New(say.Message(err.Error()))
}

func errLocked() error { return errors.New(say.T("the sheet is locked: unlock it first")) }

// belongs checks the rules that hold wherever on the layout the piece lies.
func (g Grab) belongs(r *report.Report, layout int) error {
	part, to := r.Parts[g.Part], &r.Layouts[layout]
	switch most := r.Job.Settings.MaxParts; {
	case to.Locked || g.Layout != Tray && r.Layouts[g.Layout].Locked:
		return errLocked()
	case part.Board() != r.Parts[to.Pieces[0].Part].Board():
		return errors.New(say.T("it is not of the same material and thickness as the pieces there (%s)", r.Material(to)))
	case g.Rotated && r.Kind == model.Bars:
		return errors.New(say.T("a piece of a bar cannot be turned"))
	case g.Rotated && !part.Rotate:
		return errors.New(say.T("it may not be turned: its length must follow the grain"))
	case most > 0 && layout != g.Layout && len(to.Pieces) >= most:
		return errors.New(say.T("the settings allow no more than %s there", say.Count(most, "piece")))
	}
	return nil
}

// clear checks that the piece keeps clear of the edges, the defects and the other pieces.
func (g Grab) clear(r *report.Report, layout int) error {
	part, stock, s := r.Parts[g.Part], r.Stock[r.Layouts[layout].Stock], r.Job.Settings
	at := footprint(r, g.Piece, 0)
	within := func(trim model.Length) bool {
		return at.X >= trim && at.X+at.Length <= stock.Length-trim && (r.Kind == model.Bars || at.Y >= trim && at.Y+at.Width <= stock.Width-trim)
	}
	switch {
	case !within(0):
		return errors.New(say.T("it would hang over the edge"))
	case !within(s.Trim):
		return errors.New(say.T("it would lie in the trim, which takes %s off each edge", r.Job.FormatWithUnit(s.Trim)))
	case !part.HidesDefects && slices.ContainsFunc(stock.Defects, at.Overlaps):
		return errors.New(say.T("it would cover a defect"))
	}
	var near error
	for i, other := range r.Layouts[layout].Pieces {
		if layout == g.Layout && i == g.Index || !footprint(r, other, s.Kerf).Overlaps(at) {
			continue
		}
		name := r.Code(other.Part) + " (" + r.Parts[other.Part].Name() + ")"
		if footprint(r, other, 0).Overlaps(at) {
			return errors.New(say.T("it would overlap %s", name))
		}
		near = errors.New(say.T("it would leave less than the kerf of %s to %s", r.Job.FormatWithUnit(s.Kerf), name))
	}
	return near
}

// footprint is where a piece lies, with a margin all round. A bar's piece is given a width, so that it can overlap.
func footprint(r *report.Report, piece model.Piece, margin model.Length) model.Rect {
	at := piece.Rect(r.Parts[piece.Part])
	return model.Rect{X: at.X - margin, Y: at.Y - margin, Length: at.Length + 2*margin, Width: max(1, at.Width) + 2*margin}
}
