package save_test

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"cutplan/internal/save"
)

const faultVariable = "CUTPLAN_TEST_FAULT"

var newContent = bytes.Repeat([]byte("new "), 4<<20)

// TestMain lets the tests start this program again, to save under a fault that would harm the tests themselves.
func TestMain(m *testing.M) {
	var err error
	switch os.Getenv(faultVariable) {
	case "":
		os.Exit(m.Run())
	case "full":
		err = syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 4096, Max: 4096})
	case "read-only":
		if os.Geteuid() == 0 { // who may write anywhere
			err = syscall.Setuid(65534)
		}
	}
	fmt.Print(cmp.Or(err, save.With("plan.json", func(w io.Writer) error {
		_, err := w.Write(newContent)
		return err
	})))
}

func saver(t *testing.T, folder, fault string) *exec.Cmd {
	t.Helper()
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), self)
	command.Dir, command.Env = folder, append(os.Environ(), faultVariable+"="+fault)
	return command
}

func TestAFailedWriteKeepsTheOldFile(t *testing.T) {
	for fault, cause := range map[string]error{"full": syscall.EFBIG, "read-only": syscall.EACCES} {
		folder := oldFiles(t, "plan.json")
		if fault == "read-only" {
			t.Cleanup(func() { _ = os.Chmod(folder, 0o755) })
			if err := os.Chmod(folder, 0o555); err != nil {
				t.Fatal(err)
			}
		}
		said, err := saver(t, folder, fault).Output()
		if want := fmt.Sprintf("plan.json was not saved (%v): ", cause); err != nil || !strings.HasPrefix(string(said), want) {
			t.Errorf("%s: it said %q (%v), want %q", fault, said, err, want)
		}
		untouched(t, folder, 1)
	}
}

func TestAKillDuringASaveKeepsAWholeFile(t *testing.T) {
	for range 20 { // a save may outrun the kill
		folder := oldFiles(t, "plan.json")
		command, ended := saver(t, folder, "kill"), make(chan bool, 1)
		if err := command.Start(); err != nil {
			t.Fatal(err)
		}
		go func() { ended <- command.Wait() == nil }()
		drafts := func() int {
			entries, _ := os.ReadDir(folder)
			return len(entries) - 1
		}
		for drafts() == 0 && len(ended) == 0 {
			continue
		}
		_ = command.Process.Kill() // it may have ended
		<-ended
		got := content(t, filepath.Join(folder, "plan.json"))
		if drafts() > 0 && string(got) == "old" {
			return
		} else if !bytes.Equal(got, newContent) {
			t.Fatalf("the file has %d bytes", len(got))
		}
	}
	t.Fatal("no save was caught half way")
}

func TestLinksAndModesAreKeptAndInputsKnownByAnyName(t *testing.T) {
	folder := oldFiles(t, "job.json", "other.json", "lots-allocation.csv")
	t.Chdir(folder)
	if err := errors.Join(os.Symlink("job.json", "soft.json"), os.Link("job.json", "hard.json"), os.Chmod("job.json", 0o600)); err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]bool{"./job.json": true, filepath.Join(folder, "job.json"): true, "soft.json": true, "hard.json": true, "lots.csv": true, "other.json": false, "new.json": false} {
		if save.Replaces(path, []string{"job.json", "lots-allocation.csv"}) != want {
			t.Errorf("Replaces(%s) is not %v", path, want)
		}
	}
	if err := save.Job("soft.json", planNamed(t, "Side").Job); err != nil {
		t.Fatal(err)
	}
	if file, err := os.Lstat("job.json"); err != nil || file.Mode() != 0o600 || !bytes.Contains(content(t, "job.json"), []byte("Side")) {
		t.Errorf("the link's target was not saved as it was: %v (%v)", file, err)
	}
}
