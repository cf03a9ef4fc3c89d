package model

import "cmp"

// Format is the version of the job and plan files that this program writes.
const Format = 1

// Kind tells what a job cuts.
type Kind string

// The kinds of job: rectangles from sheets, lengths from bars, and pieces from lots that are sorted into bins.
const (
	Sheets Kind = "sheets"
	Bars   Kind = "bars"
	Lots   Kind = "lots"
)

// Cuts tells how the machine can cut.
type Cuts string

// A saw cuts from edge to edge; a router goes anywhere.
const (
	Guillotine Cuts = "guillotine"
	Free       Cuts = "free"
)

// Job is what to cut, from what, and on which machine.
type Job struct {
	Format int    `json:"format"`
	Kind   Kind   `json:"kind"`
	Name   string `json:"name,omitempty"`
	Unit   Unit   `json:"unit"`
	// Fractions shows lengths as 23 7/16 rather than 23.4375.
	Fractions bool     `json:"fractions,omitempty"`
	Settings  Settings `json:"settings"`
	Parts     []Part   `json:"parts"`
	Stock     []Stock  `json:"stock,omitempty"`
	Bands     []Band   `json:"bands,omitempty"`
	// Inventory is above zero if the stock was taken from the inventory, and says at which of its revisions.
	Inventory int `json:"inventory,omitempty"`
	// SwitchedOff has the rows that are kept with the job, but not planned.
	SwitchedOff *Rows `json:"switched_off,omitempty"`

	// A lots job has these in place of parts and stock.
	LotTypes []LotType `json:"lot_types,omitempty"`
	OnHand   []int     `json:"on_hand,omitempty"`
	Demands  []Demand  `json:"demands,omitempty"`
}

// Rows are some of a job's rows.
type Rows struct {
	Parts    []Part    `json:"parts,omitempty"`
	Stock    []Stock   `json:"stock,omitempty"`
	LotTypes []LotType `json:"lot_types,omitempty"`
	Demands  []Demand  `json:"demands,omitempty"`
}

// Settings describe the machine and the shop's habits.
type Settings struct {
	Kerf Length `json:"kerf"`
	// Trim comes off every edge, and includes the kerf of the trimming cut.
	Trim Length `json:"trim"`
	Cuts Cuts   `json:"cuts,omitempty"`
	// Stages limits the rounds of parallel cuts; 0 is no limit.
	Stages int `json:"stages,omitempty"`
	// MinOffcutLength and MinOffcutWidth are zero for the default: see Job.MinOffcut.
	MinOffcutLength Length `json:"min_offcut_length,omitempty"`
	MinOffcutWidth  Length `json:"min_offcut_width,omitempty"`
	// CostPerCut and CostPerMetre are what cutting costs. They are reported, and do not steer the search.
	CostPerCut   Money `json:"cost_per_cut,omitempty"`
	CostPerMetre Money `json:"cost_per_metre,omitempty"`
	// MaxParts limits the pieces of one bar; 0 is no limit.
	MaxParts int   `json:"max_parts,omitempty"`
	Line     *Line `json:"line,omitempty"`
	Plant    Plant `json:"plant,omitzero"`
}

// Part is a demand for equal pieces. Its length and width are the cutting size.
type Part struct {
	ID        string `json:"id"`
	Label     string `json:"label,omitempty"`
	Length    Length `json:"length"`
	Width     Length `json:"width,omitempty"`
	Quantity  int    `json:"quantity"`
	Material  string `json:"material,omitempty"`
	Thickness Length `json:"thickness,omitempty"`
	// Rotate is false when the part's length must follow the grain.
	Rotate       bool `json:"rotate"`
	HidesDefects bool `json:"hides_defects,omitempty"`
	// Order names the customer's order that the part is for.
	Order string `json:"order,omitempty"`
	Edges Edges  `json:"edges,omitzero"`
	// FinishedLength and FinishedWidth are zero unless they were given: see Job.Finished.
	FinishedLength Length `json:"finished_length,omitempty"`
	FinishedWidth  Length `json:"finished_width,omitempty"`
}

// Name is what people call the part.
func (p *Part) Name() string { return cmp.Or(p.Label, p.ID) }

// Stock is a supply of equal sheets. The grain runs along the length, which is x.
type Stock struct {
	ID     string `json:"id"`
	Length Length `json:"length"`
	Width  Length `json:"width,omitempty"`
	// Quantity is nil for an unlimited supply.
	Quantity *int `json:"quantity,omitempty"`
	// Cost is nil for stock that is priced by its size.
	Cost      *Money `json:"cost,omitempty"`
	Material  string `json:"material,omitempty"`
	Thickness Length `json:"thickness,omitempty"`
	// Offcut marks what an earlier job left over. It costs nothing to use.
	Offcut  bool   `json:"offcut,omitempty"`
	Defects []Rect `json:"defects,omitempty"`
	// Outline, if given, is a polygon that no piece may leave.
	Outline []Point `json:"outline,omitempty"`
	// Place says where it is kept.
	Place string `json:"place,omitempty"`
}

// Rect is a defect or an offcut, measured from the sheet's bottom left corner.
type Rect struct {
	X      Length `json:"x"`
	Y      Length `json:"y"`
	Length Length `json:"length"`
	Width  Length `json:"width"`
}

// Area is in square units. On a bar, which has no width, it is the length.
func (r Rect) Area() float64 { return r.Length.Float() * cmp.Or(r.Width, One).Float() }

// Overlaps is false for rectangles that only touch.
func (r Rect) Overlaps(o Rect) bool {
	return r.X < o.X+o.Length && o.X < r.X+r.Length && r.Y < o.Y+o.Width && o.Y < r.Y+r.Width
}

// Leftover is a rectangle of the stock as an offcut, with the defects that lie on it. It has no ID, quantity or cost.
func (s *Stock) Leftover(at Rect) Stock {
	offcut := Stock{Length: at.Length, Width: at.Width, Material: s.Material, Thickness: s.Thickness, Place: s.Place, Offcut: true}
	for _, d := range s.Defects {
		if x, y := max(d.X, at.X), max(d.Y, at.Y); d.Overlaps(at) {
			offcut.Defects = append(offcut.Defects, Rect{x - at.X, y - at.Y, min(d.X+d.Length, at.X+at.Length) - x, min(d.Y+d.Width, at.Y+at.Width) - y})
		}
	}
	return offcut
}

// Point is an x and a y.
type Point [2]Length

// Area is in square units, and counts only what is inside the outline.
func (s *Stock) Area() float64 {
	if len(s.Outline) == 0 {
		return Rect{Length: s.Length, Width: s.Width}.Area()
	}
	var twice float64
	for i, p := range s.Outline {
		q := s.Outline[(i+1)%len(s.Outline)]
		twice += p[0].Float()*q[1].Float() - q[0].Float()*p[1].Float()
	}
	return max(twice, -twice) / 2
}

// MinOffcut is the smallest leftover worth keeping, whichever way it lies:
// 600 × 200 mm, or 600 mm of a bar, unless the settings say otherwise.
func (j *Job) MinOffcut() (length, width Length) {
	length, _ = Millimetre.Convert(600*One, j.Unit)
	width, _ = Millimetre.Convert(200*One, j.Unit)
	if j.Kind == Bars {
		return cmp.Or(j.Settings.MinOffcutLength, length), 0
	}
	return cmp.Or(j.Settings.MinOffcutLength, length), cmp.Or(j.Settings.MinOffcutWidth, width)
}

// Pieces counts the pieces that the job asks for.
func (j *Job) Pieces() (count int) {
	for i := range j.Parts {
		count += j.Parts[i].Quantity
	}
	for i := range j.Demands {
		count += j.Demands[i].Quantity
	}
	return count
}

// Index finds a job's rows by their IDs.
type Index struct {
	Parts map[string]*Part
	Stock map[string]*Stock
}

// Index points into the job, so it is good until rows are added or removed.
func (j *Job) Index() Index {
	index := Index{make(map[string]*Part, len(j.Parts)), make(map[string]*Stock, len(j.Stock))}
	for i := range j.Parts {
		index.Parts[j.Parts[i].ID] = &j.Parts[i]
	}
	for i := range j.Stock {
		index.Stock[j.Stock[i].ID] = &j.Stock[i]
	}
	return index
}
