// Package assets holds the files that are built into the program. Callers must not change them.
package assets

import "embed"

//go:generate go run ./internal/generate

var (
	//go:embed icon.png
	icon []byte
	//go:embed fonts/NotoSans-Regular.ttf
	regular []byte
	//go:embed fonts/NotoSans-Bold.ttf
	bold []byte
	//go:embed examples
	examples embed.FS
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
	list := []Example{
		{File: "furniture-week.xlsx", Title: "A week of furniture", About: "Sheets: cabinets in four thicknesses of plywood, with defects"},
		{File: "parking-plot.xlsx", Title: "Parking bays on a plot", About: "Stock of any shape: how many bays fit, with room to manoeuvre"},
		{File: "steel-profiles.xlsx", Title: "Steel profiles", About: "Bars: three sections, from two lengths and some offcuts"},
		{File: "door-frames.xlsx", Title: "A batch of door frames", About: "Bars on a line: the fewest panels, in the best order"},
		{File: "reed-switches.xlsx", Title: "Reed switches", About: "Lots: four glass types, sorted into 25 bins, with due dates"},
	}
	for i := range list {
		list[i].Data, _ = examples.ReadFile("examples/" + list[i].File) // a test reads them all
	}
	return list
}

// ForecastExample has twelve weeks of demands and deliveries.
func ForecastExample() Example {
	data, _ := examples.ReadFile("examples/twelve-weeks.xlsx") // a test reads it
	return Example{File: "twelve-weeks.xlsx", Data: data}
}
