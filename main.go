// Cutplan plans how to cut parts from stock with the least material.
package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"cutplan/internal/cli"
	"cutplan/ui"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// The first Ctrl-C ends the search, and a second one the program.
	context.AfterFunc(ctx, stop)
	os.Exit(cli.Run(ctx, os.Args[1:], cli.Console{Out: os.Stdout, Err: os.Stderr, OpenWindow: ui.Run}))
}
