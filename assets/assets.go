// Package assets holds the files that are built into the program. Callers must not change them.
package assets

import _ "embed" // for go:embed

//go:generate go run ./internal/generate

var (
	//go:embed icon.png
	icon []byte
	//go:embed fonts/NotoSans-Regular.ttf
	regular []byte
	//go:embed fonts/NotoSans-Bold.ttf
	bold []byte
	//go:embed examples/furniture-week.xlsx
	furnitureWeek []byte
	//go:embed examples/parking-plot.xlsx
	parkingPlot []byte
)

// Icon is the program's icon, as a PNG.
func Icon() []byte { return icon }

// Regular is Noto Sans, as a TrueType file.
func Regular() []byte { return regular }

// Bold is Noto Sans Bold, as a TrueType file.
func Bold() []byte { return bold }

// Example is a workbook of generated data.
type Example struct {
	File, Title, About string
	Data               []byte
}

// Examples lists the examples, the main one first.
func Examples() []Example {
	return []Example{
		{"furniture-week.xlsx", "A week of furniture", "Cabinets in four thicknesses of plywood, on sheets with defects", furnitureWeek},
		{"parking-plot.xlsx", "Parking bays on a plot", "Stock of any shape: how many bays fit, with room to manoeuvre", parkingPlot},
	}
}
