package model

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
)

// The limits of a job. Sums of lengths and of quantities stay far from overflow.
const (
	MaxLength Length = 10_000_000 * One
	MaxPieces        = 1_000_000_000
	// MaxRows is for each list: the parts, the stock and the demands.
	MaxRows = 200_000
)

// The limits of a plan, whose different layouts list their pieces one by one.
const (
	MaxLayoutPieces = 20_000
	MaxListedPieces = 1_000_000
)

// The limits of a row of stock.
const (
	MaxDefects = 500
	maxCorners = 500
)

// MaxNames is the most bands that a job may have, and the most materials, each thickness counting as one.
const MaxNames = 1000

// listLimits has the most items of a list, by its field.
var listLimits = map[string]int{
	"parts": MaxRows, "stock": MaxRows, "demands": MaxRows, "bands": MaxNames, "defects": MaxDefects, "outline": maxCorners,
	"lot_types": MaxLotTypes, "yield": MaxBins, "on_hand": MaxBins, "samples": MaxRows, "lots": MaxLots,
	"layouts": MaxListedPieces, "pieces": MaxLayoutPieces, "cuts": 10 * MaxLayoutPieces, "offcuts": 10 * MaxLayoutPieces,
}

func checkList(field string, items int) error {
	switch most := listLimits[field]; {
	case most == 0 || items <= most:
		return nil
	case field == "defects":
		return fmt.Errorf("a sheet has more than %d defects: join those that lie close together", most)
	case field == "outline":
		return fmt.Errorf("an outline has more than %d corners: draw it with fewer, inside the true edge", most)
	default:
		return fmt.Errorf("the list of %s has more than %d items: split the job", field, most)
	}
}

func (j *Job) checkSize() error {
	if err := first(checkList("parts", len(j.Parts)), checkList("stock", len(j.Stock)), checkList("demands", len(j.Demands)), checkList("bands", len(j.Bands))); err != nil {
		return err
	}
	if len(j.Parts) <= MaxNames {
		return nil
	}
	written, boards := map[Board]bool{}, map[Board]bool{}
	for i := range j.Parts {
		if p := &j.Parts[i]; !written[Board{p.Material, p.Thickness}] {
			if written[Board{p.Material, p.Thickness}], boards[p.Board()] = true, true; len(boards) > MaxNames {
				return fmt.Errorf("the parts are of more than %d materials and thicknesses: check what those columns hold, or split the job", MaxNames)
			}
		}
	}
	return nil
}

// checkBulk looks a file over before it is decoded, since decoding takes far more time and memory. It leaves the syntax to the decoder.
func checkBulk(data []byte) error {
	const mostDepth, mostItems = 32, 12_000_000
	type level struct {
		list  bool
		field []byte
		items int
		// first is where its own fields start among those of all the open objects.
		first int
	}
	levels, line, items := make([]level, 1, mostDepth+2), 1, 0
	var text []byte // the last in quotes, which before a list is its field
	var fields [][]byte
	for i := 0; i < len(data); i++ {
		var err error
		switch top := &levels[len(levels)-1]; data[i] {
		case '"':
			end := closingQuote(data, i)
			text, i = data[i+1:end], end
		case '\n':
			line++
		case '[', '{':
			if levels, text = append(levels, level{data[i] == '[', text, 1, len(fields)}), nil; len(levels) > mostDepth+1 {
				err = fmt.Errorf("brackets are nested more than %d deep, so this is no job or plan: save the file again", mostDepth)
			}
		case ']', '}':
			levels, fields, text = levels[:max(1, len(levels)-1)], fields[:top.first], nil
		case ':':
			fields, err = addField(fields, top.first, text)
		case ',':
			if text = nil; !top.list {
				break
			}
			top.items, items = top.items+1, items+1
			if most := listLimits[string(top.field)]; most > 0 && top.items > most {
				err = checkList(string(top.field), top.items)
			} else if items > mostItems {
				err = errors.New("the file's lists have more than 12 million items: split the job")
			}
		}
		if err != nil {
			return fmt.Errorf("line %d: %w", line, err)
		}
	}
	return nil
}

// addField refuses a field that its object already has, of which the decoder would silently take the last.
func addField(fields [][]byte, first int, field []byte) ([][]byte, error) {
	const most = 32 // more than any object of ours has
	if field != nil && slices.ContainsFunc(fields[first:], func(other []byte) bool { return bytes.Equal(other, field) }) {
		return nil, fmt.Errorf("the field %.40q is given twice: remove one", field)
	}
	if len(fields)-first < most {
		fields = append(fields, field)
	}
	return fields, nil
}

// closingQuote is where the text that opens at a place ends, or else the end of the data.
func closingQuote(data []byte, open int) int {
	for i := open + 1; i < len(data); i++ {
		switch data[i] {
		case '\\':
			i++
		case '"':
			return i
		}
	}
	return len(data)
}
