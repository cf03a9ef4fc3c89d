// Package dxf writes a layout at true size, in the plain R12 dialect that routers' software reads.
package dxf

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"cutplan/internal/report"
	"cutplan/solver/model"
)

// The layers, with their colours by number.
var layers = [][2]string{{"SHEET", "8"}, {"PARTS", "5"}, {"DEFECTS", "1"}, {"OFFCUTS", "3"}, {"TEXT", "7"}}

type file struct{ strings.Builder }

// add writes pairs of a group code and its value.
func (f *file) add(pairs ...string) { f.WriteString(strings.Join(pairs, "\r\n") + "\r\n") }

// Write writes closed outlines in the job's unit. A bar is given a width so that it can be seen.
func Write(w io.Writer, r *report.Report, layout *model.Layout) error {
	f, stock := new(file), r.Stock[layout.Stock]
	units := map[model.Unit]string{model.Inch: "1", model.Millimetre: "4", model.Centimetre: "5", model.Metre: "6"}[r.Job.Unit]
	f.add("0", "SECTION", "2", "HEADER", "9", "$ACADVER", "1", "AC1009", "9", "$INSUNITS", "70", units, "0", "ENDSEC")
	f.add("0", "SECTION", "2", "TABLES", "0", "TABLE", "2", "LTYPE", "70", "1")
	f.add("0", "LTYPE", "2", "CONTINUOUS", "70", "0", "3", "Solid line", "72", "65", "73", "0", "40", "0", "0", "ENDTAB")
	f.add("0", "TABLE", "2", "LAYER", "70", fmt.Sprint(len(layers)))
	for _, layer := range layers {
		f.add("0", "LAYER", "2", layer[0], "70", "0", "62", layer[1], "6", "CONTINUOUS")
	}
	f.add("0", "ENDTAB", "0", "ENDSEC", "0", "SECTION", "2", "ENTITIES")
	wide := func(r model.Rect) model.Rect {
		r.Width = cmp.Or(r.Width, stock.Length/50)
		return r
	}
	if len(stock.Outline) > 0 {
		f.outline("SHEET", stock.Outline)
	} else {
		f.rect("SHEET", wide(model.Rect{Length: stock.Length, Width: stock.Width}))
	}
	for _, defect := range stock.Defects {
		f.rect("DEFECTS", defect)
	}
	for _, offcut := range layout.Offcuts {
		f.rect("OFFCUTS", wide(offcut))
	}
	for _, piece := range layout.Pieces {
		part := r.Parts[piece.Part]
		at := wide(piece.Rect(part))
		f.rect("PARTS", at)
		f.label(at, r.Code(part.ID)+" "+part.Name())
	}
	f.add("0", "ENDSEC", "0", "EOF")
	_, err := io.WriteString(w, f.String())
	return err
}

func (f *file) rect(layer string, r model.Rect) {
	f.outline(layer, []model.Point{{r.X, r.Y}, {r.X + r.Length, r.Y}, {r.X + r.Length, r.Y + r.Width}, {r.X, r.Y + r.Width}})
}

func (f *file) outline(layer string, corners []model.Point) {
	f.add("0", "POLYLINE", "8", layer, "66", "1", "10", "0", "20", "0", "30", "0", "70", "1")
	for _, corner := range corners {
		f.add("0", "VERTEX", "8", layer, "10", corner[0].String(), "20", corner[1].String(), "30", "0")
	}
	f.add("0", "SEQEND", "8", layer)
}

// label escapes all but plain ASCII, and the characters that would start a control code.
func (f *file) label(r model.Rect, text string) {
	const most = 30 // escaped, they stay within a line's 255 bytes
	letters := []rune(strings.Join(strings.Fields(text), " "))
	letters = letters[:min(len(letters), most)]
	var escaped strings.Builder
	for _, letter := range letters {
		switch {
		case letter < ' ' || letter > 0xffff: // the escape has four digits
			escaped.WriteByte('?')
		case letter > '~' || strings.ContainsRune(`\%^`, letter):
			fmt.Fprintf(&escaped, `\U+%04X`, letter)
		default:
			escaped.WriteRune(letter)
		}
	}
	height := min(r.Width/3, r.Length/model.Length(2+len(letters)))
	f.add("0", "TEXT", "8", "TEXT", "10", (r.X + height).String(), "20", (r.Y + (r.Width-height)/2).String(), "30", "0", "40", height.String(), "1", escaped.String())
}
