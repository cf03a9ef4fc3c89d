package ui

import (
	"cmp"

	"cutplan/internal/draft"
	"cutplan/internal/report"
	"cutplan/internal/say"
	"cutplan/solver/model"
)

// state is all that undo restores. Nothing that it points to ever changes.
type state struct {
	// draft is the job as it is now, and planned as it was when the plan was made.
	draft, planned *draft.Draft
	// job is what the desk lists. report is nil until there is a plan.
	job    *model.Job
	report *report.Report
	// byHand is true if the plan holds work that a search would not give back.
	byHand bool
}

func (s state) outOfDate() bool { return s.report != nil && s.draft != s.planned }

func (s state) title() string { return cmp.Or(s.draft.Job.Name, say.T("Job")) }

type history struct {
	past, future []state
	// typing names the field that the last change was typed in, so that its keystrokes are undone together.
	typing string
	saved  state
}

func (w *window) unsaved() bool {
	return w.draft != w.history.saved.draft || w.byHand && w.report != w.history.saved.report
}

// begin puts another job in place of the one that is open, and forgets its history.
func (w *window) begin(next opened, s state) {
	w.abandon()
	w.open, w.state, w.history = next, s, history{saved: s}
	w.search.Method, w.search.LotType = "auto", ""
	w.editor.reset()
	w.desk.layouts.current = 0
	w.changed()
}

// checkpoint comes before each change.
func (w *window) checkpoint(typing string) {
	const mostSteps = 500
	h := &w.history
	if typing == "" || typing != h.typing {
		h.past = append(h.past[max(0, len(h.past)-mostSteps):], w.state)
	}
	h.future, h.typing = nil, typing
}

// edit changes the job.
func (w *window) edit(next *draft.Draft, typing string) {
	w.checkpoint(typing)
	w.draft = next
	w.changed()
}

// changed comes after each change.
func (w *window) changed() {
	if w.draft == nil {
		w.SetTitle("Cutplan")
		w.recovery.keep(nil)
		return
	}
	if w.unsaved() {
		w.SetTitle("• " + w.title() + " – Cutplan")
		w.recovery.keep(new(w.state))
	} else {
		w.SetTitle(w.title() + " – Cutplan")
		w.recovery.keep(nil)
	}
	w.desk.showState()
	w.editor.showState()
}

func (w *window) undo() { w.travel(&w.history.past, &w.history.future) }
func (w *window) redo() { w.travel(&w.history.future, &w.history.past) }

func (w *window) travel(from, to *[]state) {
	if w.editor.grid.Cancel() || len(*from) == 0 {
		return
	}
	w.abandon()
	s := (*from)[len(*from)-1]
	*from, *to, w.history.typing = (*from)[:len(*from)-1], append(*to, w.state), ""
	w.restore(s)
}

// restore shows a state: on the desk if it has a plan and the user is not typing the job.
func (w *window) restore(s state) {
	w.state = s
	w.desk.showJob()
	w.desk.settings.show()
	if w.changed(); s.report == nil || w.page == w.editor.root {
		w.editor.open()
	} else {
		w.showPage(w.desk.root)
	}
}

// leave goes on once unsaved work is saved or given up.
func (w *window) leave(then func()) {
	if w.editor.grid.Commit(); !w.unsaved() {
		then()
		return
	}
	w.ask(say.T("Save your work first?"), say.T("“%s” has changes that are not saved.", w.title()),
		answer{say.T("Discard"), then}, answer{say.T("Save…"), func() { w.askToSaveWork(then) }})
}
