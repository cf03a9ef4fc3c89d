//go:build !windows

// Package printer hands PDFs to the system's printing.
package printer

import (
	"bytes"
	"cmp"
	"errors"
	"os/exec"
	"strings"

	"cutplan/internal/say"
)

// Names lists the printers. It is empty if there are none, or only the system's default can be used.
func Names() []string {
	listed, _ := exec.Command("lpstat", "-e").Output() // Print explains a system that cannot print
	return strings.Fields(string(listed))
}

// Print prints at true size, as labels need. With no name it takes the default printer.
func Print(name, title string, pdf []byte) error {
	arguments := []string{"-t", title, "-o", "print-scaling=none"}
	if name != "" {
		arguments = append(arguments, "-d", name)
	}
	command := exec.Command("lp", arguments...)
	command.Stdin = bytes.NewReader(pdf)
	if said, err := command.CombinedOutput(); err != nil {
		return errors.New(say.T("The system could not print (%s). Set a printer up in its settings, or save the PDF and print that.", cmp.Or(strings.TrimSpace(string(said)), err.Error())))
	}
	return nil
}
