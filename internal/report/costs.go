package report

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cutplan/internal/say"
	"cutplan/solver/model"
)

// Costs are those of a whole plan, or of one order's pieces.
type Costs struct {
	Order                      string
	Pieces                     int
	Material, Banding, Cutting float64
}

// Total sums the three.
func (c Costs) Total() float64 { return c.Material + c.Banding + c.Cutting }

func (r *Report) metres(l model.Length) float64 {
	return l.Float() * map[model.Unit]float64{model.Millimetre: 0.001, model.Centimetre: 0.01, model.Metre: 1, model.Inch: 0.0254}[r.Job.Unit]
}

// cutting is the cuts on one sheet of a layout, trimming apart, and their length in metres. A router goes once round each piece.
func (r *Report) cutting(layout *model.Layout) (cuts int, metres float64) {
	if r.Job.Settings.Cuts == model.Free {
		for _, piece := range layout.Pieces {
			metres += 2 * r.metres(r.Parts[piece.Part].Length+r.Parts[piece.Part].Width)
		}
		return len(layout.Pieces), metres
	}
	for _, cut := range r.cutsOf(layout) {
		cuts, metres = cuts+1, metres+r.metres(cut.To-cut.From)
	}
	return cuts, metres
}

// eachBand visits the banded edges of a part, with their finished lengths in metres.
func (r *Report) eachBand(part *model.Part, visit func(band string, metres float64)) {
	for i, band := range part.Edges.List() {
		if band != "" {
			length, width := r.Job.Finished(part)
			visit(band, r.metres([2]model.Length{length, width}[i/2]))
		}
	}
}

// countCosts shares each sheet's price, and that of its cuts, among its pieces by their areas.
func (r *Report) countCosts() {
	settings, row := r.Job.Settings, map[string]int{}
	r.BandMetres = map[string]float64{}
	for i := range r.Layouts {
		layout := &r.Layouts[i]
		stock, count := r.Stock[layout.Stock], float64(layout.Count)
		var material, cutting float64
		if stock.Cost != nil && !stock.Offcut {
			material = stock.Cost.Float()
		}
		if settings.CostPerCut > 0 || settings.CostPerMetre > 0 {
			cuts, metres := r.cutting(layout)
			cutting = float64(cuts)*settings.CostPerCut.Float() + metres*settings.CostPerMetre.Float()
		}
		used := r.LayoutYield(layout) * stock.Area()
		for _, piece := range layout.Pieces {
			part := r.Parts[piece.Part]
			if _, ok := row[part.Order]; !ok {
				row[part.Order], r.Orders = len(r.Orders), append(r.Orders, Costs{Order: part.Order})
			}
			order, share := &r.Orders[row[part.Order]], count*piece.Rect(part).Area()/used
			order.Pieces, order.Material, order.Cutting = order.Pieces+layout.Count, order.Material+share*material, order.Cutting+share*cutting
			r.eachBand(part, func(band string, metres float64) {
				r.BandMetres[band] += count * metres
				order.Banding += count * metres * r.Job.Band(band).Cost.Float()
			})
		}
	}
	slices.SortFunc(r.Orders, func(a, b Costs) int { return cmp.Compare(a.Order, b.Order) })
	for _, o := range r.Orders {
		r.Costs = Costs{"", r.Costs.Pieces + o.Pieces, r.Costs.Material + o.Material, r.Costs.Banding + o.Banding, r.Costs.Cutting + o.Cutting}
	}
}

// CostTable has a row for each order, if there are any, and one for the job.
func (r *Report) CostTable() Table {
	t := Table{Title: say.T("Costs"), Header: say.All("Order", "Pieces", "Material cost", "Banding", "Cutting", "Total")}
	add := func(name string, c Costs) {
		t.Rows = append(t.Rows, []string{name, strconv.Itoa(c.Pieces), Money(c.Material), Money(c.Banding), Money(c.Cutting), Money(c.Total())})
	}
	for _, o := range r.Orders {
		if len(r.Orders) > 1 || o.Order != "" {
			add(cmp.Or(o.Order, say.T("No order")), o)
		}
	}
	add(say.T("Whole job"), r.Costs)
	return t
}

// PurchaseTable says what to buy: the stock that has no count, and so is not on hand, and the edge bands.
func (r *Report) PurchaseTable() Table {
	t := Table{Title: say.T("Purchase list"), Header: say.All("Material", "Size", "Needed", "From stock", "To buy", "Unit", "Cost to buy")}
	for _, f := range r.Fetch {
		t.Rows = append(t.Rows, []string{f.Material, f.Size, strconv.Itoa(f.Sheets), strconv.Itoa(f.Sheets - f.ToBuy), strconv.Itoa(f.ToBuy), Plural(r.Job), Money(f.CostToBuy)})
	}
	for _, band := range r.Job.Bands {
		if metres := fmt.Sprintf("%.2f", r.BandMetres[band.Name]); r.BandMetres[band.Name] > 0 {
			t.Rows = append(t.Rows, []string{band.Name, r.Job.FormatBoard("", band.Thickness), metres, "0", metres, say.T("Metres"), Money(r.BandMetres[band.Name] * band.Cost.Float())})
		}
	}
	return t
}

// Edges lists a part's bands with their edges, as in "L1 L2: ABS".
func Edges(part *model.Part) string {
	var groups []string
	bands := part.Edges.List()
	for i, band := range bands {
		var edges []string
		for k := i; k < len(bands) && band != "" && slices.Index(bands[:], band) == i; k++ {
			if bands[k] == band {
				edges = append(edges, [4]string{"L1", "L2", "W1", "W2"}[k])
			}
		}
		if edges != nil {
			groups = append(groups, strings.Join(edges, " ")+": "+band)
		}
	}
	return strings.Join(groups, "; ")
}

// Sawable rounds a metric size in inches, which has no exact decimal, to a ten-thousandth. It leaves any other as it is.
func Sawable(l model.Length) model.Length {
	const step = model.One / 10_000
	if l%(model.One/1_000_000) == 0 {
		return l
	}
	return (l + step/2) / step * step
}

// Finished is a part's size with its bands on, as it is shown.
func Finished(job *model.Job, part *model.Part) (length, width model.Length) {
	if length, width = job.Finished(part); job.Unit == model.Inch && part.Edges != (model.Edges{}) {
		return Sawable(length), Sawable(width)
	}
	return length, width
}

// FinishedSize is empty for a part that is finished as it is cut.
func FinishedSize(job *model.Job, part *model.Part) string {
	if length, width := Finished(job, part); length != part.Length || width != part.Width {
		return job.FormatSize(length, width)
	}
	return ""
}

// Itemised reports whether the table of costs says more than the price of the material.
func (r *Report) Itemised() bool {
	return r.Costs.Total() > r.Costs.Material || len(r.Orders) > 1 && r.Costs.Total() > 0
}
