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
	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver/model"
	"cutplan/ui/internal/look"
)

var kinds = []model.Kind{model.Sheets, model.Bars, model.Lots}

func kindNames() []string { return say.All("Sheets", "Bars", "Lots") }

// preview is the screen on which the user checks how a file was read, and corrects that.
type preview struct {
	w    *window
	root *fyne.Container
	// back is the page that Cancel returns to.
	back fyne.CanvasObject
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
	p.kind, p.unit = widget.NewSelect(kindNames(), nil), widget.NewSelect(unitLabels(), nil)
	p.skip = widget.NewCheck(say.T("Skip the bad rows"), nil)
	p.plan = primaryButton(say.T("Plan the job"), theme.ConfirmIcon(), p.accept)
	back := w.page
	if w.preview != nil && back == w.preview.root {
		back = w.preview.back
	}
	p.back = back
	cancel := widget.NewButton(say.T("Cancel"), func() {
		w.abandon()
		w.showPage(back)
	})
	hint := remark(say.T("Choose what each column holds. Click a cell to correct it; the file itself is left alone."))
	if next.asRead != nil && next.asRead != w.draft {
		hint.In(theme.ColorNameError).Text = say.T("Planning from here drops your changes to the job. Undo brings them back.")
	}
	form := widget.NewForm(widget.NewFormItem(say.T("List"), p.tables), widget.NewFormItem(say.T("Job of"), p.kind), widget.NewFormItem(say.T("Unit"), p.unit))
	side := container.NewBorder(look.Column(6, look.Pad(4, 6, p.verdict), form, p.skip), nil, nil, nil, container.NewVScroll(p.notes))
	p.root = framed(look.Column(0, heading(say.T("Check how the file was read")), hint),
		container.NewBorder(nil, nil, panel(look.AtLeast(330, 0, side)), nil, panel(p.grid.root)), cancel, look.AtLeast(110, 0, p.plan))
	p.show()
	p.kind.OnChanged = func(string) { p.change(func(o *importers.Options) { o.Kind = kinds[p.kind.SelectedIndex()] }) }
	p.unit.OnChanged = func(string) { p.change(func(o *importers.Options) { o.Unit = units[p.unit.SelectedIndex()] }) }
	p.skip.OnChanged = func(on bool) { p.change(func(o *importers.Options) { o.SkipBadRows = on }) }
	w.preview = p
	w.showPage(p.root)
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
	p.verdict.Colour, p.verdict.Text, p.notes.Text = theme.ColorNameError, say.T("This cannot be planned yet"), fmt.Sprint(read.Err)
	if read.Err == nil {
		p.verdict.Colour, p.notes.Text, unit = theme.ColorNamePrimary, strings.Join(read.Notes, "\n"), read.Job.Unit
		p.verdict.Text = report.Line(say.Count(read.Job.Pieces(), "piece"), say.Count(len(read.Job.Parts)+len(read.Job.Demands), "row"))
	} else if len(read.Faults) > 0 {
		p.verdict.Text = say.Count(len(read.Faults), "bad cell")
	}
	lines := strings.Split(p.notes.Text, "\n")
	p.notes.Text = say.Message(strings.Join(lines[:min(len(lines), 40)], "\n\n"))
	p.kind.Selected, p.unit.Selected = p.kind.Options[slices.Index(kinds, read.Kind)], unitLabels()[max(0, slices.Index(units, unit))]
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
	p.w.adopt(p.next, p.read.Result, nil)
}
