// Package save writes plans and jobs to files, so that a failure never harms what was there.
package save

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"cutplan/assets"
	"cutplan/importers"
	"cutplan/internal/render/pages"
	"cutplan/internal/render/pdf"
	"cutplan/internal/report"
	"cutplan/internal/say"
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
	_, err := replaceable(path)
	return err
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
func Plan(path string, plan *model.Plan, choices pages.Choices) (warning string, err error) {
	if err := cmp.Or(Check(path), solver.Verify(plan)); err != nil {
		return "", err
	}
	switch extensionOf(path) {
	case ".pdf":
		document, err := choices.CutSheets(plan)
		if err != nil {
			return "", fmt.Errorf("%s: %w", path, err)
		}
		return PDF(path, document)
	case ".json":
		return "", With(path, plan.Write)
	case ".xlsx":
		return "", With(path, func(w io.Writer) error { return workbook(w, report.Of(plan).Tables()) })
	case ".csv":
		return lists(path, report.Of(plan))
	}
	return layouts(path, plan)
}

// PDF writes a document, and warns of any characters that its font lacks.
func PDF(path string, document pages.Document) (warning string, err error) {
	if err := With(path, func(w io.Writer) error { return pdf.Write(w, document) }); err != nil {
		return "", err
	}
	return FontWarning(document), nil
}

// FontWarning names the characters that a document's font lacks. It is empty if there are none.
func FontWarning(document pages.Document) string {
	missing := document.Font.Missing
	if len(missing) == 0 {
		return ""
	}
	return say.T("The font lacks %s, printed as “?”. Choose a .ttf font that has them (--font).", string(missing[:min(len(missing), 20)]))
}

// Dossier writes a report about a job as a PDF or a workbook, by the path's extension.
func Dossier(path string, job *model.Job, d report.Dossier, choices pages.Choices) (warning string, err error) {
	if extensionOf(path) == ".xlsx" {
		return "", With(path, func(w io.Writer) error { return workbook(w, d.Tables()) })
	}
	document, err := choices.Dossier(job, d)
	if err != nil {
		return "", err
	}
	return PDF(path, document)
}

// Job writes a job as a workbook or as JSON, by the path's extension.
func Job(path string, job *model.Job) error {
	if extensionOf(path) == ".xlsx" {
		return With(path, func(w io.Writer) error { return importers.WriteWorkbook(w, job) })
	}
	return With(path, job.Write)
}

// Replaces reports whether saving at the path could replace one of the files.
func Replaces(path string, files []string) bool {
	targets := []string{First(path)}
	if extensionOf(path) == ".csv" {
		targets = append(targets, allocationPath(path))
	}
	for _, name := range targets {
		target, err := os.Stat(name)
		if err == nil && slices.ContainsFunc(files, func(file string) bool {
			source, err := os.Stat(file)
			return err == nil && os.SameFile(source, target)
		}) {
			return true
		}
	}
	return false
}

// Template writes a workbook to fill in, for a kind of job or for a forecast.
func Template(path, kind string) error {
	if kind == "forecast" {
		return put(path, assets.ForecastExample().Data)
	}
	return With(path, func(w io.Writer) error { return importers.WriteTemplate(w, model.Kind(kind)) })
}
