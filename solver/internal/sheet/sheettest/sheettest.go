// Package sheettest generates problems for the engines' tests and benchmarks.
package sheettest

import "cutplan/solver/internal/sheet"

// Variants names the geometries that boards have.
var Variants = []string{"saw", "defects", "router"}

// Cabinets is some two hundred pieces of furniture, under one of the Variants.
func Cabinets(variant string) *sheet.Problem {
	r := sheet.NewRand(1, 0)
	p := &sheet.Problem{Free: variant == "router", MinOffcut: sheet.Size{600, 200}}
	for range 40 {
		p.Parts = append(p.Parts, sheet.Part{Size: sheet.Size{int64(200 + r.IntN(900)), int64(100 + r.IntN(500))}, Count: 1 + r.IntN(9), Turns: true})
	}
	p.Stocks = []sheet.Stock{{Size: sheet.Size{2440, 1220}, Count: sheet.Unlimited, Most: sheet.Unlimited, Cost: 1}}
	if variant != "saw" {
		p.Stocks[0].Defects = []sheet.Rect{sheet.At(sheet.Size{900, 400}, sheet.Size{80, 45})}
	}
	p.Prepare()
	return p
}
