//go:build !windows

// Package printer hands PDFs to the system's printing.
package printer

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"os/exec"
	"strings"
	"time"
	"unicode"

	"cutplan/internal/say"
)

// Names lists the printers. It is empty if there are none, or only the system's default can be used.
func Names() []string {
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Second) // a print server may not answer
	defer cancel()
	listed, _ := exec.CommandContext(ctx, "lpstat", "-e").Output() // Print explains a system that cannot print
	return strings.Fields(string(listed))
}

// Print prints at true size, as labels need. With no name it takes the default printer.
func Print(name, title string, pdf []byte) error {
	// CUPS refuses a title with control characters, or of more than 255 bytes.
	title = strings.Join(strings.FieldsFunc(title, unicode.IsControl), " ")
	arguments := []string{"-t", cmp.Or(strings.ToValidUTF8(title[:min(len(title), 255)], ""), "Cutplan"), "-o", "print-scaling=none"}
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
