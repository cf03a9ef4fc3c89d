package save_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"cutplan/internal/render/pages"
	"cutplan/internal/save"
	"cutplan/solver/model"
)

// oldFiles makes a folder of files that say "old".
func oldFiles(t *testing.T, names ...string) (folder string) {
	t.Helper()
	folder = t.TempDir()
	for _, name := range names {
		if err := os.WriteFile(filepath.Join(folder, name), []byte("old"), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

// untouched checks that a folder has so many entries, and that its files still say "old".
func untouched(t *testing.T, folder string, count int) {
	t.Helper()
	entries, _ := os.ReadDir(folder)
	if len(entries) != count {
		t.Errorf("the folder holds %v", entries)
	}
	for _, entry := range entries {
		if !entry.IsDir() && string(content(t, filepath.Join(folder, entry.Name()))) != "old" {
			t.Errorf("%s was changed", entry.Name())
		}
	}
}

func TestAFaultyPlanIsNotSaved(t *testing.T) {
	folder := oldFiles(t, "plan.pdf", "plan.json", "plan.xlsx", "plan.csv", "plan-01.dxf")
	plan := planNamed(t, "Side")
	plan.Layouts[0].Pieces[0].X = 2000 * model.One
	for _, name := range []string{"plan.pdf", "plan.json", "plan.xlsx", "plan.csv", "plan.dxf"} {
		if _, err := save.Plan(filepath.Join(folder, name), plan, pages.Choices{}); err == nil {
			t.Errorf("a faulty plan was saved as %s", name)
		}
	}
	untouched(t, folder, 5)
}

func TestLayoutsAreReplacedTogetherOrNotAtAll(t *testing.T) {
	folder := oldFiles(t, "plan-01.svg", "plan-02.svg", "plan-03.svg")
	path, second, plan := filepath.Join(folder, "plan.svg"), filepath.Join(folder, "plan-02.svg"), planNamed(t, "Side")
	if err := os.Chmod(second, 0o444); err != nil {
		t.Fatal(err)
	}
	if _, err := save.Plan(path, plan, pages.Choices{}); err == nil || !strings.Contains(err.Error(), "plan-02.svg is read-only") {
		t.Errorf("the error is %v", err)
	}
	untouched(t, folder, 3)
	if err := os.Chmod(second, 0o644); err != nil {
		t.Fatal(err)
	}
	if warning, err := save.Plan(path, plan, pages.Choices{}); err != nil || !strings.Contains(warning, "plan-03.svg and any after it are from another plan") {
		t.Errorf("the warning is %q, and the error %v", warning, err)
	}
}

func TestAFolderIsNotReplaced(t *testing.T) {
	path := filepath.Join(t.TempDir(), "plan.pdf")
	if err := os.Mkdir(path, 0o755); err != nil {
		t.Fatal(err)
	}
	if err := save.Check(path); err == nil || !strings.Contains(err.Error(), "is not a file") {
		t.Errorf("the error is %v", err)
	}
}
