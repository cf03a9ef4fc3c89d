package report

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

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
	switch r.Job.Unit {
	case model.Millimetre:
		return l.Float() / 1000
	case model.Centimetre:
		return l.Float() / 100
	case model.Inch:
		return l.Float() * 0.0254
	}
	return l.Float()
}

// till rounds amounts to cents, carrying what is lost to the next, so that printed rows add up to their printed total.
type till struct{ exact, rounded float64 }

func (t *till) round(amount float64) float64 {
	before := t.rounded
	t.exact += amount
	t.rounded = math.Round(100*t.exact + 1e-6)
	return (t.rounded - before) / 100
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
	var material, banding, cutting till
	for i := range r.Orders {
		o := &r.Orders[i]
		o.Material, o.Banding, o.Cutting = material.round(o.Material), banding.round(o.Banding), cutting.round(o.Cutting)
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
	var stock, bands till
	for _, f := range r.Fetch {
		t.Rows = append(t.Rows, []string{f.Material, f.Size, strconv.Itoa(f.Sheets), strconv.Itoa(f.Sheets - f.ToBuy), strconv.Itoa(f.ToBuy), Plural(r.Job), price(stock.round(f.CostToBuy))})
	}
	for _, band := range r.Job.Bands {
		if exact := r.BandMetres[band.Name]; exact > 0 {
			metres := fmt.Sprintf("%.2f", math.Ceil(100*exact-1e-6)/100)
			t.Rows = append(t.Rows, []string{band.Name, r.Job.FormatBoard("", band.Thickness), metres, "0", metres, say.T("Metres"), price(bands.round(exact * band.Cost.Float()))})
		}
	}
	if total := (stock.rounded + bands.rounded) / 100; total > 0 && len(t.Rows) > 1 {
		t.Rows = append(t.Rows, []string{say.T("Total"), "", "", "", "", "", Money(total)})
	}
	return t
}

// price is empty where none is known, since 0.00 would say that it is free.
func price(amount float64) string {
	if amount == 0 {
		return ""
	}
	return Money(amount)
}

// Itemised reports whether the table of costs says more than the price of the material.
func (r *Report) Itemised() bool {
	return r.Costs.Total() > r.Costs.Material || len(r.Orders) > 1 && r.Costs.Total() > 0
}
