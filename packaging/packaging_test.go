//go:build linux

package packaging_test

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"cutplan/internal/version"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func sh(t *testing.T, args ...string) string {
	t.Helper()
	said, err := exec.CommandContext(t.Context(), "sh", args...).CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, said)
	}
	return string(said)
}

func filesIn(t *testing.T, folder string) (files []string) {
	must(t, fs.WalkDir(os.DirFS(folder), ".", func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files = append(files, path)
		}
		return err
	}))
	return files
}

func TestRemovingTakesOnlyWhatWasInstalled(t *testing.T) {
	script, err := os.ReadFile("install.sh")
	must(t, err)
	unpacked, prefix := filepath.Join(t.TempDir(), "un packed"), filepath.Join(t.TempDir(), "my home")
	must(t, os.CopyFS(unpacked, fstest.MapFS{
		"install.sh": {Data: script}, "app.cutplan.desktop": {Data: []byte("[Desktop Entry]\nExec=cutplan %F\n")},
		"cutplan": {}, "icon.png": {}, "icon.svg": {}, "README.md": {}, "LICENCES.txt": {}, "docs/install.md": {}, "examples/week.xlsx": {},
	}))
	must(t, os.CopyFS(prefix, fstest.MapFS{"bin/other": {}, "share/cutplan/inventory.db": {}}))
	before, install := filesIn(t, prefix), filepath.Join(unpacked, "install.sh")
	for range 2 { // an update goes over the old files
		sh(t, install, prefix)
	}
	entry, _ := os.ReadFile(filepath.Join(prefix, "share/applications/app.cutplan.desktop"))
	if files := filesIn(t, prefix); len(files) != len(before)+8 || string(entry) != "[Desktop Entry]\nExec=\""+prefix+"/bin/cutplan\" %F\n" {
		t.Errorf("it installs %v, with the entry %s", files, entry)
	}
	if sh(t, install, "--remove", prefix); !slices.Equal(filesIn(t, prefix), before) {
		t.Errorf("it leaves %v", filesIn(t, prefix))
	}
}

func TestAllThatIsBuiltInHasALicence(t *testing.T) {
	t.Chdir("..")
	licences := sh(t, "packaging/licences")
	for _, work := range []string{"Noto Sans", "EmojiOne", "glfw/LICENSE.md", "excelize", "modernc.org/sqlite"} {
		if !strings.Contains(licences, work) {
			t.Errorf("%s is missing", work)
		}
	}
}

// Windows takes a version only as numbers.
func TestTheVersionIsThreeNumbers(t *testing.T) {
	manifest, err := os.ReadFile("../FyneApp.toml")
	must(t, err)
	if version.Read(string(manifest)); strings.Count(version.Number, ".") != 2 || strings.Trim(version.Number, "0123456789.") != "" {
		t.Errorf("the version is %q", version.Number)
	}
}
