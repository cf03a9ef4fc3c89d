package ui

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"sync/atomic"

	"cutplan/internal/draft"
	"cutplan/internal/report"
	"cutplan/internal/save"
	"cutplan/internal/say"
	"cutplan/solver"
)

// recovery keeps each window's unsaved work in a file of its own, which outlives a crash.
type recovery struct {
	folder, path string
	queue        queue
	// latest is what the file should hold, and written what it does. Nil is no file.
	latest  atomic.Pointer[state]
	written *state
}

const unsavedFormat = 1

// unsavedFile is stored on users' machines.
type unsavedFile struct {
	Format int             `json:"format"`
	Draft  *draft.Draft    `json:"draft"`
	Plan   json.RawMessage `json:"plan,omitempty"`
	// OutOfDate is true if the draft has changed since the plan was made.
	OutOfDate bool `json:"out_of_date,omitempty"`
}

func newRecovery(folder string) *recovery {
	return &recovery{folder: folder, path: filepath.Join(folder, fmt.Sprintf("%x.json", rand.Uint64()))}
}

func (r *recovery) keep(s *state) {
	if r.latest.Swap(s) == s {
		return
	}
	r.queue.add(func() {
		// A failure leaves the work as safe as it would be without this, and closing still asks.
		if s := r.latest.Load(); s != r.written && r.write(s) == nil {
			r.written = s
		}
	})
}

func (r *recovery) write(s *state) (err error) {
	if s == nil {
		return os.Remove(r.path)
	}
	file := unsavedFile{Format: unsavedFormat, Draft: s.draft, OutOfDate: s.outOfDate()}
	if s.report != nil {
		file.Plan, err = json.Marshal(s.report.Plan)
	}
	if err = errors.Join(err, os.MkdirAll(r.folder, 0o700)); err != nil {
		return err
	}
	return save.With(r.path, func(w io.Writer) error { return json.NewEncoder(w).Encode(file) })
}

// left lists the files of other windows.
func (r *recovery) left() (files []fs.FileInfo) {
	entries, _ := os.ReadDir(r.folder) // there is no folder until something is kept
	for _, entry := range entries {
		if file, err := entry.Info(); err == nil && filepath.Ext(file.Name()) == ".json" && file.Name() != filepath.Base(r.path) {
			files = append(files, file)
		}
	}
	slices.SortFunc(files, func(a, b fs.FileInfo) int { return b.ModTime().Compare(a.ModTime()) })
	return files
}

func readUnsaved(path string) (s state, err error) {
	var file unsavedFile
	content, err := os.ReadFile(path)
	if err = cmp.Or(err, json.Unmarshal(content, &file)); file.Format > unsavedFormat {
		return s, errors.New(say.T("%s is from a newer Cutplan: update this one to open it.", path))
	} else if err != nil || file.Draft == nil {
		return s, errors.New(say.T("%s is damaged, and cannot be recovered.", path))
	}
	s = state{draft: file.Draft, job: &file.Draft.Job}
	if plan, err := solver.ParsePlan(file.Plan); err == nil { // without its plan, the job is still worth having
		if s.job, s.report, s.byHand = plan.Job, report.Of(plan), true; !file.OutOfDate {
			s.planned = s.draft
		}
	}
	return s, nil
}

// recoverWork takes another window's file over as this one's.
func (w *window) recoverWork(path string) {
	s, err := readUnsaved(path)
	if err != nil {
		w.fail(say.T("The file cannot be opened"), err)
		return
	}
	w.begin(opened{}, s)
	w.history.saved = state{}
	w.restore(s)
	w.recovery.queue.add(func() {
		if w.recovery.written != nil {
			_ = os.Remove(path) // at worst it is offered again
		}
	})
}
