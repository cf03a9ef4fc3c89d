package main

import (
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/sys/windows"
)

// The program is linked to open no console, so its commands print to that of whatever started them.
func init() {
	cobra.MousetrapHelpText = "" // or cobra would refuse to start from a double click
	const parentProcess = ^uint32(0)
	if attached, _, _ := windows.NewLazySystemDLL("kernel32.dll").NewProc("AttachConsole").Call(uintptr(parentProcess)); attached == 0 {
		return
	}
	for _, stream := range []**os.File{&os.Stdout, &os.Stderr} {
		if _, err := windows.GetFileType(windows.Handle((*stream).Fd())); err == nil {
			continue // it is redirected
		}
		if console, err := os.OpenFile("CONOUT$", os.O_RDWR, 0); err == nil {
			*stream = console
		}
	}
}
