package model

import "slices"

// Plan says how to cut a job. It holds the job, so a plan file stands alone.
type Plan struct {
	Format   int        `json:"format"`
	Kind     Kind       `json:"kind"`
	Method   string     `json:"method"`
	Job      *Job       `json:"job"`
	Summary  Summary    `json:"summary"`
	Layouts  []Layout   `json:"layouts,omitzero"`
	Unplaced []Unplaced `json:"unplaced,omitempty"`
	// Warnings tell of engines that failed, or of work that the time cut short. The plan is verified all the same.
	Warnings []string `json:"warnings,omitempty"`

	// A lots plan has the type of each lot, in processing order, and where its pieces go.
	Lots        []string     `json:"lots,omitzero"`
	Allocations []Allocation `json:"allocations,omitzero"`
	// Log is the greedy method's: for each lot, what each of the job's types would have left.
	Log [][]Outcome `json:"log,omitempty"`
}

// Summary says how good the plan is.
type Summary struct {
	StockUsed int `json:"stock_used"`
	// LowerBound is proven: no plan places as much on fewer sheets.
	LowerBound int `json:"lower_bound"`
	// Optimal is true only with a proof that no cheaper plan exists.
	Optimal bool `json:"optimal"`
	// CostGap is the most, as a share of its cost, that a better plan could save.
	// It is given when sheets differ in price, so that their count says little.
	CostGap float64 `json:"cost_gap,omitempty"`
	// SheetGap is the most new sheets that a better plan could save. It is given when
	// each material's new sheets have one price, and free offcuts add to the count.
	SheetGap int `json:"sheet_gap,omitempty"`
	// Stages is given by a method that works in stages.
	Stages []Stage      `json:"stages,omitempty"`
	Line   *LineSummary `json:"line,omitempty"`
	// Surplus is the pieces that a lots plan leaves in all bins.
	Surplus int   `json:"surplus,omitempty"`
	Risk    *Risk `json:"risk,omitempty"`
}

// Stage is the sheets in use after a stage of a method.
type Stage struct {
	Name      string `json:"name"`
	StockUsed int    `json:"stock_used"`
}

// Layout is one way to cut a sheet, repeated Count times.
type Layout struct {
	Stock  string  `json:"stock"`
	Count  int     `json:"count"`
	Pieces []Piece `json:"pieces"`
	// Cuts is the saw's work in order, starting from the trimmed sheet.
	Cuts    []Cut  `json:"cuts,omitempty"`
	Offcuts []Rect `json:"offcuts,omitempty"`
	// Quality is the uncut sheet's Q: 1 if flawless, about 0.5 with a central defect.
	Quality float64 `json:"quality,omitempty"`
	// ReusableWaste is the largest sound rectangle left, as a share of the sheet.
	ReusableWaste float64 `json:"reusable_waste,omitempty"`
	// Locked marks a layout that the window keeps when it plans again.
	Locked bool `json:"locked,omitempty"`
}

// Piece places one piece of a part, by its bottom left corner.
type Piece struct {
	Part string `json:"part"`
	X    Length `json:"x"`
	Y    Length `json:"y"`
	// Rotated is true when the part's length runs along y.
	Rotated bool `json:"rotated"`
}

// Rect is where the piece lies, given its part.
func (p Piece) Rect(part *Part) Rect {
	if p.Rotated {
		return Rect{p.X, p.Y, part.Width, part.Length}
	}
	return Rect{p.X, p.Y, part.Length, part.Width}
}

// Axis is "x" or "y".
type Axis string

// X runs along the sheet's length, and Y along its width.
const (
	X Axis = "x"
	Y Axis = "y"
)

// Cut removes the band from At to At plus the kerf on its axis. It crosses one
// loose board, whose edges on the other axis are From and To.
type Cut struct {
	Axis  Axis   `json:"axis"`
	At    Length `json:"at"`
	From  Length `json:"from"`
	To    Length `json:"to"`
	Stage int    `json:"stage"`
}

// Unplaced is what the plan leaves out of a part, and why.
type Unplaced struct {
	Part     string `json:"part"`
	Quantity int    `json:"quantity"`
	Reason   string `json:"reason"`
}

// Rest is what is left of the job once some of its layouts are cut. Every row keeps its place, if only with a quantity of 0.
func (j *Job) Rest(cut []Layout) *Job {
	rest := *j
	rest.Parts, rest.Stock = slices.Clone(j.Parts), slices.Clone(j.Stock)
	index := rest.Index()
	for _, layout := range cut {
		if stock := index.Stock[layout.Stock]; stock.Quantity != nil {
			stock.Quantity = new(*stock.Quantity - layout.Count)
		}
		for _, piece := range layout.Pieces {
			index.Parts[piece.Part].Quantity -= layout.Count
		}
	}
	return &rest
}
