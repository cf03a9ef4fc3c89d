//go:build windows

// Package printer hands PDFs to the system's printing.
package printer

import (
	"errors"
	"os"

	"golang.org/x/sys/windows"

	"cutplan/internal/say"
)

// Names is empty: the PDF viewer prints on the default printer.
func Names() []string { return nil }

// Print has the PDF viewer print. One that cannot be told to is opened on the file instead.
func Print(_, _ string, pdf []byte) error {
	file, err := os.CreateTemp("", "cutplan-*.pdf") // the viewer reads it later, so it is left for the system to clear
	if err != nil {
		return err
	}
	_, err = file.Write(pdf)
	if err = errors.Join(err, file.Close()); err != nil {
		return err
	}
	run := func(verb string) error {
		return windows.ShellExecute(0, windows.StringToUTF16Ptr(verb), windows.StringToUTF16Ptr(file.Name()), nil, nil, windows.SW_SHOWNORMAL)
	}
	if run("print") == nil {
		return nil
	}
	if err := run("open"); err != nil {
		return errors.New(say.T("The system could not print (%s). Set a printer up in its settings, or save the PDF and print that.", err.Error()))
	}
	return errors.New(say.T("The PDF viewer cannot be told to print, so it was opened instead. Print from there, at actual size."))
}
