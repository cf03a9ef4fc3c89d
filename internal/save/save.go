// Package save writes plans and jobs to files, so that a failure never harms what was there.
package save

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"

	"cutplan/importers"
	"cutplan/internal/report"
	"cutplan/render"
	"cutplan/solver"
	"cutplan/solver/model"
)

// ErrFormat is for a name that ends in no format that can be written.
var ErrFormat = errors.New("end the name in .pdf for cut sheets, or .json for a plan file")

// Check reports what would keep a plan from being saved at the path, before any time is spent on it.
func Check(path string) error {
	if extension := strings.ToLower(filepath.Ext(path)); extension != ".pdf" && extension != ".json" && extension != ".csv" {
		return fmt.Errorf("%s: %w", path, ErrFormat)
	}
	if folder, err := os.Stat(filepath.Dir(path)); err != nil || !folder.IsDir() {
		return fmt.Errorf("%s: there is no folder %s: create it, or choose another", path, filepath.Dir(path))
	}
	return nil
}

// Suits reports whether the path's format is one for the job's kind.
func Suits(path string, job *model.Job) error {
	if strings.EqualFold(filepath.Ext(path), ".csv") && job.Kind != model.Lots {
		return fmt.Errorf("%s: %w", path, ErrFormat)
	}
	return nil
}

// leftInBins is a file that gives the next job its stock on hand.
func leftInBins(to *bytes.Buffer, plan *model.Plan) {
	to.WriteString("Bin,On hand\n")
	for i, bin := range report.Of(plan).Bins {
		fmt.Fprintf(to, "%d,%d\n", i+1, bin.Left())
	}
}

// Plan verifies a plan and writes it in the format that the path's extension names.
// It returns a warning, if there is anything that the user should know.
func Plan(path string, plan *model.Plan, options render.PDFOptions) (warning string, err error) {
	if err := cmp.Or(Check(path), solver.Verify(plan)); err != nil {
		return "", err
	}
	var content bytes.Buffer
	var missing []rune
	switch strings.ToLower(filepath.Ext(path)) {
	case ".pdf":
		missing, err = render.PDF(&content, plan, options)
	case ".json":
		err = plan.Write(&content)
	default:
		if err := Suits(path, plan.Job); err != nil {
			return "", err
		}
		leftInBins(&content, plan)
	}
	if err != nil {
		return "", fmt.Errorf("%s: %w", path, err)
	}
	if len(missing) > 0 {
		warning = fmt.Sprintf("The font lacks %s, printed as “?”. Choose a .ttf font that has them.", string(missing[:min(len(missing), 20)]))
	}
	return warning, File(path, content.Bytes())
}

// Job writes a job as a workbook or as JSON, by the path's extension.
func Job(path string, job *model.Job) error {
	var content bytes.Buffer
	write := job.Write
	if strings.EqualFold(filepath.Ext(path), ".xlsx") {
		write = func(w io.Writer) error { return importers.WriteWorkbook(w, job) }
	}
	if err := write(&content); err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return File(path, content.Bytes())
}

// File writes beside the path and then renames, so the old file stays whole until the new one is.
func File(path string, content []byte) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	draft := filepath.Join(filepath.Dir(path), fmt.Sprintf(".cutplan-%x", rand.Uint64()))
	file, err := os.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err == nil {
		if old, err := os.Stat(path); err == nil {
			_ = file.Chmod(old.Mode().Perm()) // not every file system has modes
		}
		_, err = file.Write(content)
		if err = errors.Join(err, file.Sync(), file.Close()); err == nil {
			err = os.Rename(draft, path)
		}
	}
	if err == nil {
		return nil
	}
	_ = os.Remove(draft) // it may never have been made
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	} else if failure, ok := errors.AsType[*os.LinkError](err); ok {
		err = failure.Err
	}
	return fmt.Errorf("%s was not saved (%w): close it in other programs, or choose another name or folder", path, err)
}
