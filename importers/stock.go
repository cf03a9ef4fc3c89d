package importers

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"cutplan/importers/internal/measure"
	"cutplan/importers/internal/words"
	"cutplan/solver/model"
)

// namedStock finds a row of the job's stock from a defect that names it.
type namedStock struct {
	index   int
	upright bool
}

func stockKey(name string) string { return strings.ToLower(strings.Join(strings.Fields(name), " ")) }

func (l *line) stock() (keep func()) {
	s := model.Stock{Material: l.material(), Cost: l.money(), Offcut: l.yes(words.Offcut), Place: l.wording(words.Place)}
	s.Length, s.Width, s.Thickness = l.sides()
	if !words.Is(l.text(words.Quantity), words.Unlimited) {
		if quantity, given := l.quantity(); given {
			s.Quantity = &quantity
		}
	}
	if l.input.stockOnly {
		l.counted(&s)
	}
	if s.Outline = l.outline(); l.faults == nil && s.Outline != nil {
		if err := s.Validate(); err != nil {
			l.fail(words.Outline, err.Error())
		}
	}
	return func() {
		if s.Quantity == nil && l.text(words.Quantity) == "" && !l.input.forecasting {
			l.remark("no quantity is given, so the supply is unlimited")
		}
		s.ID = l.stockIDs.take(cmp.Or(l.wording(words.ID), l.name(), l.job.FormatSize(s.Length, s.Width)))
		l.addStock(s, l.in.upright, l.text(words.ID), l.name())
	}
}

// addStock lets defects find the stock by any of its names.
func (b *builder) addStock(s model.Stock, upright bool, names ...string) {
	for i, name := range names {
		if key := stockKey(name); key != "" && (i == 0 || key != stockKey(names[0])) {
			b.stockNamed[key] = append(b.stockNamed[key], namedStock{len(b.job.Stock), upright})
		}
	}
	b.job.Stock = append(b.job.Stock, s)
}

var (
	cornerBreak = regexp.MustCompile(`[;\n|]|[)\]]\s*,?\s*[(\[]`)
	pairBreak   = regexp.MustCompile(`\s*,\s+|\s*[x×]\s*|\s+`)
)

// outline reads corners such as "0 0; 2440 0; 2440 600", "(0, 0) (2440, 0)" or "0,0 2440,0".
func (l *line) outline() (corners []model.Point) {
	text := strings.Trim(l.cell(words.Outline).Value, "()[]; \n")
	if text == "" {
		return nil
	}
	pairs := cornerBreak.Split(text, -1)
	if len(pairs) == 1 {
		pairs = strings.Fields(text)
	}
	for _, pair := range pairs {
		pair = strings.Trim(pair, "()[] \r")
		sides := pairBreak.Split(pair, -1)
		if len(sides) == 1 {
			sides = strings.Split(pair, ",")
		}
		x, errX := measure.ParseLength(sides[0], l.in.mark)
		y, errY := measure.ParseLength(sides[len(sides)-1], l.in.mark)
		if len(sides) != 2 || errX != nil || errY != nil {
			l.fail(words.Outline, quote(pair)+" is not a corner: list each as x and y, such as 0 0; 2440 0; 2440 600; 0 1220")
			return nil
		}
		if l.in.upright {
			x, y = y, x
		}
		corners = append(corners, model.Point{l.fix(words.Outline, words.Outline, x), l.fix(words.Outline, words.Outline, y)})
	}
	return corners
}

func (l *line) defect() (keep func()) {
	d := model.Rect{X: l.needed(words.X), Y: l.needed(words.Y)}
	d.Length, d.Width, _ = l.sides()
	if l.in.upright { // a width and a height lie along x and y
		d.Length, d.Width = d.Width, d.Length
	}
	sheet, ok := l.defectSheet()
	if !ok {
		return func() {}
	}
	if sheet.upright {
		d = model.Rect{X: d.Y, Y: d.X, Length: d.Width, Width: d.Length}
	}
	s := &l.job.Stock[sheet.index]
	if l.faults == nil && !l.input.exact && (d.X >= s.Length || d.Y >= s.Width || d.X+d.Length <= 0 || d.Y+d.Width <= 0) {
		l.fail(words.X, fmt.Sprintf("the defect lies off sheet %s, which is %s: measure X along its length and Y along its width", quote(s.ID), l.job.FormatSize(s.Length, s.Width)))
	}
	if len(s.Defects) == model.MaxDefects {
		l.fail(words.X, fmt.Sprintf("sheet %s has more than %d defects: join those that lie close together", quote(s.ID), model.MaxDefects))
	}
	return func() {
		if s.Quantity == nil || *s.Quantity > 1 {
			l.remark("the defect's stock is more than one sheet, and each was given the defect")
		}
		s.Defects = append(s.Defects, d)
	}
}

func (l *line) defectSheet() (sheet namedStock, ok bool) {
	for _, column := range []words.Meaning{words.Sheet, words.ID, words.Name} {
		if l.in.column(column) < 0 {
			continue
		}
		switch named := l.stockNamed[stockKey(l.text(column))]; {
		case len(named) == 1:
			return named[0], true
		case l.text(column) == "":
			l.fail(column, "the defect's sheet is missing: type its name as the stock lists it")
		case len(named) == 0:
			l.fail(column, "no sheet in the stock is called "+quote(l.text(column))+": correct the name, or delete the row")
		default:
			l.fail(column, "several rows of the stock are called "+quote(l.text(column))+": give each its own name")
		}
		return sheet, false
	}
	if len(l.job.Stock) != 1 {
		l.fail(words.X, "the defect does not say which sheet it is on: add a column Sheet")
	}
	return sheet, len(l.job.Stock) == 1
}
