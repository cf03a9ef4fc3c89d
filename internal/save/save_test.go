package save_test

import (
	"os"
	"path/filepath"
	"testing"

	"cutplan/internal/render/pages"
	"cutplan/internal/save"
	"cutplan/solver/model"
)

func TestAFailedSaveKeepsTheOldFile(t *testing.T) {
	folder := t.TempDir()
	for _, name := range []string{"plan.pdf", "plan.json"} {
		path := filepath.Join(folder, name)
		if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
			t.Fatal(err)
		}
		if _, err := save.Plan(path, &model.Plan{}, pages.Choices{}); err == nil {
			t.Errorf("a faulty plan was saved as %s", name)
		}
		if content, _ := os.ReadFile(path); string(content) != "old" {
			t.Errorf("%s now holds %q", name, content)
		}
	}
	if err := save.Template(folder, "forecast"); err == nil {
		t.Error("a folder was replaced")
	}
	if files, _ := os.ReadDir(folder); len(files) != 2 {
		t.Errorf("the folder holds %v", files)
	}
}
