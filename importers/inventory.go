package importers

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"cutplan/importers/internal/table"
	"cutplan/importers/internal/words"
	"cutplan/solver/model"
)

// ReadStock reads the sheets and bars that the sources list, in millimetres. Each row has a quantity, and a bar has no width.
func ReadStock(sources []Source, options Options) (stock []model.Stock, notes []string, err error) {
	in := &input{stockOnly: true}
	if err := in.read(sources, options); err != nil {
		return nil, nil, err
	}
	b, err := build(in, options, model.Millimetre)
	if err != nil {
		return nil, nil, err
	}
	return b.job.Stock, append(in.list(), b.list()...), nil
}

// keepStock makes stock of the lists in a file that has no other, and otherwise leaves the parts out.
func (in *input) keepStock() {
	hasStock := slices.ContainsFunc(in.sections, func(s *section) bool { return s.role == words.Stock })
	in.sections = slices.DeleteFunc(in.sections, func(s *section) bool {
		if s.role == words.Parts && !hasStock && s.header.has(words.Part, words.Rotate, words.Hides) == 0 {
			s.role = words.Stock
		} else if s.role == words.Parts {
			in.note(s.Place() + " lists parts, and was skipped.")
		}
		return s.role == words.Parts
	})
}

func (b *builder) checkStock() error {
	files := strings.Join(b.input.names, ", ")
	if len(b.job.Stock) == 0 {
		return fmt.Errorf("%s lists no stock: give it columns such as Sheet, Length, Width, Quantity and Material", files)
	}
	for _, s := range b.job.Stock {
		if s.Quantity == nil {
			return fmt.Errorf("%s: the stock %s has no quantity: say how many there are", files, quote(s.ID))
		}
		if err := s.Validate(); err != nil {
			return fmt.Errorf("%s: the stock %s: %w", files, quote(s.ID), err)
		}
	}
	return nil
}

// counted gives a row of the inventory its quantity, which cannot be unlimited.
func (l *line) counted(s *model.Stock) {
	switch {
	case s.Quantity != nil || l.faults != nil:
	case l.in.column(words.Quantity) < 0:
		s.Quantity = new(1)
		l.note(l.in.Place() + " has no Quantity column, so each row is one.")
	default:
		l.fail(words.Quantity, "the inventory needs a count: type how many there are")
	}
}

// supply puts the options' stock in place of the files', but for a forecast's deliveries.
func (b *builder) supply() {
	if b.options.Stock == nil {
		return
	}
	given := len(b.job.Stock)
	b.job.Stock = slices.DeleteFunc(b.job.Stock, func(s model.Stock) bool { return b.weeks.Supplies[s.ID].Week == 0 })
	if given > len(b.job.Stock) {
		b.routine++
		b.note("The stock in the files was left out, since this job is planned from the inventory.")
	}
	b.stockIDs = ids{}
	supplied := b.options.Stock(b.job.Kind, b.job.Unit)
	for _, s := range supplied {
		b.stockIDs.take(s.ID)
	}
	deliveries := map[string]Supply{}
	for i, s := range b.job.Stock {
		b.job.Stock[i].ID = b.stockIDs.take(s.ID)
		deliveries[b.job.Stock[i].ID] = b.weeks.Supplies[s.ID]
	}
	b.job.Stock, b.weeks.Supplies = slices.Concat(supplied, b.job.Stock), deliveries
}

// WriteStock writes rows in millimetres as a workbook that ReadStock turns back into the same rows.
func WriteStock(w io.Writer, stock []model.Stock) error {
	job := &model.Job{Kind: model.Sheets, Unit: model.Millimetre, Stock: stock}
	list := stockTab(job)
	list.Headings = append(list.Headings, table.Heading{Title: "Type", Note: "A bar has no width.", Choices: []string{"sheet", "bar"}})
	for i, s := range stock {
		list.Rows[i] = append(list.Rows[i], text(cmp.Or(map[bool]string{true: "bar"}[s.Width == 0], "sheet")))
	}
	return table.Write(w, []table.Tab{list, defectsTab(job), {
		Name: "Settings", Headings: []table.Heading{{Title: "Setting"}, {Title: "Value"}}, Rows: [][]table.Entry{{text("Unit"), text("mm")}, {text("Exact"), answer(true)}},
	}})
}
