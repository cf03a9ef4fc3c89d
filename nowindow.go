//go:build !cgo

package main

import (
	"context"
	"errors"
)

// The window needs C libraries. Without them the program is one static file, for servers and scripts.
func openWindow(context.Context, []string) error {
	return errors.New("this build has no window: give it a command, such as “plan FILE -o plan.pdf”, or see --help")
}
