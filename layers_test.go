package main

import (
	"go/parser"
	"go/token"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func within(name string, folders ...string) bool {
	return slices.ContainsFunc(folders, func(folder string) bool { return name == folder || strings.HasPrefix(name, folder+"/") })
}

// Data flows one way: file, job, plan, drawing, screen or paper.
func TestImportsFollowTheLayers(t *testing.T) {
	// The first folder that holds a package says what of ours it may import.
	mayImport := []struct {
		folder string
		allows []string
	}{
		{"solver/model", nil},
		{"assets", nil},
		{"solver/internal/verify", []string{"solver/model"}},
		{"solver/internal/lp", nil},
		{"solver/internal/sheet", []string{"solver/internal/sheet", "solver/internal/lp"}},
		{"solver/internal/bar", []string{"solver/internal/bar", "solver/internal/sheet", "solver/internal/lp"}},
		{"solver/internal/lot", []string{"solver/model", "solver/internal/sheet", "solver/internal/lp"}},
		{"solver", []string{"solver"}},
		{"importers", []string{"importers", "solver/model"}},
		{"internal/say", nil},
		{"internal/report", []string{"solver/model", "internal/say"}},
		{"render", []string{"render", "solver", "assets", "internal/report", "internal/render"}},
		{"internal", []string{"internal", "importers", "render", "solver", "assets"}},
	}
	onlyUsers := map[string][]string{
		"modernc.org/sqlite": {"internal/inventory"}, "github.com/jackc/pgx": {"internal/inventory"},
		"fyne.io": {"ui"}, "github.com/jung-kurt/gofpdf": {"internal/render/pdf"},
		"github.com/xuri/excelize": {"importers/internal/table", "internal/save", "assets/internal/generate"},
	}
	checked := 0
	err := filepath.WalkDir(".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		folder := path.Dir(filepath.ToSlash(name))
		for _, spec := range file.Imports {
			imported := strings.Trim(spec.Path.Value, `"`)
			for library, users := range onlyUsers {
				if within(imported, library) && !within(folder, users...) {
					t.Errorf("%s imports %s, which belongs to %v", name, imported, users)
				}
			}
			ours, isOurs := strings.CutPrefix(imported, "cutplan/")
			for _, rule := range mayImport {
				if isOurs && within(folder, rule.folder) {
					if checked++; !within(ours, rule.allows...) {
						t.Errorf("%s imports %s, but may import only %v", name, ours, rule.allows)
					}
					break
				}
			}
		}
		return nil
	})
	if err != nil || checked == 0 {
		t.Fatalf("checked %d imports: %v", checked, err)
	}
}
