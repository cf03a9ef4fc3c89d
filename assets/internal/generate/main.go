// Generate writes the example workbooks. Run it through go generate.
package main

import (
	"errors"
	"log"
	"strconv"

	"github.com/xuri/excelize/v2"
)

// A tab's first row is its header.
type tab struct {
	name string
	rows [][]string
}

func main() {
	for name, tabs := range map[string][]tab{
		"furniture-week": furnitureWeek(), "parking-plot": parkingPlot(), "steel-profiles": steelProfiles(), "door-frames": doorFrames(), "reed-switches": reedSwitches(),
		"twelve-weeks": twelveWeeks(),
	} {
		if err := write("examples/"+name+".xlsx", tabs); err != nil {
			log.Fatal(err)
		}
	}
}

func write(path string, tabs []tab) error {
	file := excelize.NewFile()
	header, err := file.NewStyle(&excelize.Style{
		Font: &excelize.Font{Bold: true, Color: "FFFFFF"}, Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"15706B"}},
	})
	errs := []error{err, file.SetSheetName("Sheet1", tabs[0].name)}
	for _, t := range tabs {
		_, err := file.NewSheet(t.name)
		errs = append(errs, err, file.SetColWidth(t.name, "A", "A", 28), file.SetColWidth(t.name, "B", "J", 14),
			file.SetPanes(t.name, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
		for y, row := range t.rows {
			for x, text := range row {
				cell, _ := excelize.CoordinatesToCellName(x+1, y+1) // both are in range
				if number, err := strconv.ParseFloat(text, 64); err == nil {
					errs = append(errs, file.SetCellFloat(t.name, cell, number, -1, 64))
				} else {
					errs = append(errs, file.SetCellStr(t.name, cell, text))
				}
				if y == 0 {
					errs = append(errs, file.SetCellStyle(t.name, cell, cell, header))
				}
			}
		}
	}
	return errors.Join(append(errs, file.SaveAs(path), file.Close())...)
}
