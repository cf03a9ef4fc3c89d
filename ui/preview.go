package ui

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"cutplan/importers"
	"cutplan/internal/say"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
)

var kinds = []model.Kind{model.Sheets, model.Bars, model.Lots}

// preview is the screen on which the user checks how a file was read, and corrects that.
type preview struct {
	w    *window
	root *fyne.Container
	next opened
	read importers.Preview
	grid *previewGrid

	tables, kind, unit *widget.Select
	verdict            *look.Text
	notes              *widget.Label
	skip               *widget.Check
	plan               *widget.Button
}

func (w *window) showPreview(next opened, read importers.Preview) {
	p := &preview{w: w, next: next, read: read, verdict: look.NewText("", 15).Bold().Shrinking(), notes: look.Paragraph("")}
	p.grid = newPreviewGrid(p)
	p.tables = widget.NewSelect(nil, func(string) { p.grid.show() })
	p.kind, p.unit = widget.NewSelect([]string{"Sheets", "Bars", "Lots"}, nil), widget.NewSelect(unitLabels, nil)
	p.skip = widget.NewCheck("Skip the bad rows", nil)
	p.plan = primaryButton("Plan", theme.ConfirmIcon(), p.accept)
	back := w.Content()
	cancel := widget.NewButton("Cancel", func() {
		w.abandon()
		w.SetContent(back)
	})
	title := look.Column(0, look.NewText("Check how the file was read", 16).Bold(), look.NewText("Choose what each column holds. Click a cell to correct it; the file itself is left alone.", 12).In(look.Muted))
	bar := container.NewStack(look.NewGround(look.Surface, 0), look.Pad(8, 12, container.NewBorder(nil, nil, logo(36), look.Middle(look.Row(8, cancel, look.AtLeast(110, 0, p.plan))), look.Pad(0, 6, title))))
	form := widget.NewForm(widget.NewFormItem("List", p.tables), widget.NewFormItem("Job of", p.kind), widget.NewFormItem("Unit", p.unit))
	side := container.NewBorder(look.Column(6, look.Pad(4, 6, p.verdict), form, p.skip), nil, nil, nil, container.NewVScroll(p.notes))
	p.root = container.NewBorder(bar, nil, nil, nil, look.Pad(7, 7, container.NewBorder(nil, nil,
		look.Pad(0, 3, look.Card(look.Surface, look.Pad(6, 6, look.AtLeast(330, 0, side)))), nil, look.Pad(0, 3, look.Card(look.Surface, look.Pad(6, 6, p.grid.root))))))
	p.show()
	p.kind.OnChanged = func(string) { p.change(func(o *importers.Options) { o.Kind = kinds[p.kind.SelectedIndex()] }) }
	p.unit.OnChanged = func(string) { p.change(func(o *importers.Options) { o.Unit = units[p.unit.SelectedIndex()] }) }
	p.skip.OnChanged = func(on bool) { p.change(func(o *importers.Options) { o.SkipBadRows = on }) }
	w.preview = p
	w.SetContent(p.root)
}

func (p *preview) table() importers.Table { return p.read.Tables[max(0, p.tables.SelectedIndex())] }

func (p *preview) show() {
	read, unit := p.read, p.next.options.Unit
	p.tables.Options = nil
	for _, t := range read.Tables {
		p.tables.Options = append(p.tables.Options, t.Name[strings.LastIndex(t.Name, ", tab ")+1:])
		p.tables.Options[len(p.tables.Options)-1] = strings.TrimPrefix(p.tables.Options[len(p.tables.Options)-1], " tab ")
	}
	if p.tables.SelectedIndex() < 0 {
		p.tables.Selected = p.tables.Options[0]
		for i, t := range slices.Backward(read.Tables) {
			if slices.ContainsFunc(slices.Collect(maps.Keys(read.Faults)), func(at importers.Cell) bool { return at.Table == t.Name }) {
				p.tables.Selected = p.tables.Options[i]
			}
		}
	}
	p.verdict.Colour, p.verdict.Text, p.notes.Text = theme.ColorNameError, "This cannot be planned yet", fmt.Sprint(read.Err)
	if read.Err == nil {
		p.verdict.Colour, p.notes.Text, unit = theme.ColorNamePrimary, strings.Join(read.Notes, "\n"), read.Job.Unit
		p.verdict.Text = say.Count(read.Job.Pieces(), "piece") + " in " + say.Count(len(read.Job.Parts)+len(read.Job.Demands), "row")
	} else if len(read.Faults) > 0 {
		p.verdict.Text = say.Count(len(read.Faults), "bad cell")
	}
	lines := strings.Split(p.notes.Text, "\n")
	p.notes.Text = strings.Join(lines[:min(len(lines), 40)], "\n\n")
	p.kind.Selected, p.unit.Selected = p.kind.Options[slices.Index(kinds, read.Kind)], unitLabels[max(0, slices.Index(units, unit))]
	p.skip.Checked = p.next.options.SkipBadRows
	look.Show(p.skip, len(read.Faults) > 0)
	look.Enable(read.Err == nil, p.plan)
	look.Enable(read.Kind != model.Lots, p.unit)
	p.grid.show()
	p.root.Refresh()
}

// change reads the sources again, in the background, with other options.
func (p *preview) change(alter func(*importers.Options)) {
	alter(&p.next.options)
	next := p.next
	p.plan.Disable()
	p.w.background(func(_ context.Context, post func(func())) {
		read := importers.Inspect(next.sources, next.options)
		post(func() {
			if len(read.Tables) == 0 { // it failed before it came to the tables
				read.Tables = p.read.Tables
			}
			p.read = read
			p.show()
		})
	})
}

// choose says what a column holds. A column that held the same goes unused.
func (p *preview) choose(column int, meaning string) {
	t := p.table()
	p.change(func(o *importers.Options) {
		m := importers.Mapping{Header: t.Header, Columns: map[int]string{}}
		others := slices.DeleteFunc(slices.Clone(o.Mappings), func(old importers.Mapping) bool {
			if old.Header == t.Header {
				maps.Copy(m.Columns, old.Columns)
			}
			return old.Header == t.Header
		})
		for other, held := range t.Meanings {
			if held == meaning {
				m.Columns[other] = importers.Unused
			}
		}
		m.Columns[column] = meaning
		o.Mappings = append(others, m)
	})
}

func (p *preview) edit(at importers.Cell, text string) {
	p.change(func(o *importers.Options) {
		edits := map[importers.Cell]string{}
		maps.Copy(edits, o.Edits)
		edits[at], o.Edits = text, edits
	})
}

func (p *preview) accept() {
	p.w.rememberMappings(p.next.options.Mappings, p.read.Tables)
	p.next.job, p.next.notes = p.read.Job, p.read.Notes
	p.w.begin(p.next, nil)
}
