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
	"slices"
	"strings"

	"cutplan/importers"
	"cutplan/render"
	"cutplan/solver"
	"cutplan/solver/model"
)

// ErrFormat is for a name that ends in no format that can be written.
var ErrFormat = errors.New("end the name in .pdf for cut sheets, .json for a plan file, .xlsx or .csv for tables, or, for sheets and bars, .svg, .png or .dxf for drawings")

func extensionOf(path string) string { return strings.ToLower(filepath.Ext(path)) }

func perLayout(path string) bool {
	return slices.Contains([]string{".svg", ".png", ".dxf"}, extensionOf(path))
}

// Check reports what would keep a plan from being saved at the path, before any time is spent on it.
func Check(path string) error {
	if !perLayout(path) && !slices.Contains([]string{".pdf", ".json", ".xlsx", ".csv"}, extensionOf(path)) {
		return fmt.Errorf("%s: %w", path, ErrFormat)
	}
	if folder, err := os.Stat(filepath.Dir(path)); err != nil || !folder.IsDir() {
		return fmt.Errorf("%s: there is no folder %s: create it, or choose another", path, filepath.Dir(path))
	}
	return nil
}

// Suits reports whether the path's format is one for the job's kind.
func Suits(path string, job *model.Job) error {
	if perLayout(path) && job.Kind == model.Lots {
		return fmt.Errorf("%s: %w", path, ErrFormat)
	}
	return nil
}

// Plan verifies a plan and writes it in the format that the path's extension names.
// It returns a warning, if there is anything that the user should know.
func Plan(path string, plan *model.Plan, options render.PDFOptions) (warning string, err error) {
	if err := cmp.Or(Check(path), solver.Verify(plan)); err != nil {
		return "", err
	}
	var content bytes.Buffer
	var missing []rune
	switch extensionOf(path) {
	case ".pdf":
		missing, err = render.PDF(&content, plan, options)
	case ".json":
		err = plan.Write(&content)
	case ".xlsx":
		err = workbook(&content, plan)
	case ".csv":
		err = list(&content, plan)
	default:
		return layouts(path, plan)
	}
	if err != nil {
		return "", fmt.Errorf("%s: %w", path, err)
	}
	if len(missing) > 0 {
		warning = fmt.Sprintf("The font lacks %s, printed as “?”. Choose a .ttf font that has them (--font).", string(missing[:min(len(missing), 20)]))
	}
	return warning, File(path, content.Bytes())
}

// Job writes a job as a workbook or as JSON, by the path's extension.
func Job(path string, job *model.Job) error {
	var content bytes.Buffer
	write := job.Write
	if extensionOf(path) == ".xlsx" {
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
