//go:build !windows

package printer_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"cutplan/internal/printer"
)

// pretend leaves only some scripts on the PATH, so that nothing can reach a real printer.
func pretend(t *testing.T, scripts map[string]string) (folder string) {
	t.Helper()
	folder = t.TempDir()
	for name, script := range scripts {
		if err := os.WriteFile(filepath.Join(folder, name), []byte("#!/bin/sh\n"+script+"\n"), 0o755); err != nil {
			t.Fatal(err)
		}
	}
	t.Setenv("PATH", folder)
	return folder
}

func TestPrintHandsOverThePDFAtTrueSize(t *testing.T) {
	folder := pretend(t, map[string]string{"lpstat": "echo Office; echo Labels", "lp": `read -r pdf; printf '%s|' "$@" "$pdf" > "$0.got"`})
	if names := printer.Names(); !slices.Equal(names, []string{"Office", "Labels"}) {
		t.Errorf("the printers are %q", names)
	}
	for name, want := range map[string]string{"": "-t|-a $b; c|-o|print-scaling=none|%PDF|", "Labels": "-t|-a $b; c|-o|print-scaling=none|-d|Labels|%PDF|"} {
		err := printer.Print(name, "-a $b;\n\x00c", []byte("%PDF\n"))
		if got, _ := os.ReadFile(filepath.Join(folder, "lp.got")); err != nil || string(got) != want {
			t.Errorf("lp got %q (%v), want %q", got, err, want)
		}
	}
}

func TestAFailureSaysWhatToDo(t *testing.T) {
	for want, scripts := range map[string]map[string]string{
		"No default destination": {"lp": "echo 'lp: No default destination' >&2; exit 1", "lpstat": "echo 'lpstat: Scheduler is not running' >&2; exit 1"},
		"not found":              nil,
	} {
		pretend(t, scripts)
		if err := printer.Print("", "Plan", nil); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "save the PDF") || len(printer.Names()) > 0 {
			t.Errorf("%v, want %q", err, want)
		}
	}
}
