// Cutplan plans how to cut parts from stock with the least material.
package main

import (
	"context"
	_ "embed"
	"os"
	"os/signal"
	"syscall"

	"cutplan/internal/cli"
	"cutplan/internal/version"
)

//go:embed FyneApp.toml
var manifest string

func main() {
	version.Read(manifest)
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// The first Ctrl-C ends the search, and a second one the program.
	context.AfterFunc(ctx, stop)
	os.Exit(cli.Run(ctx, os.Args[1:], cli.Console{Out: os.Stdout, Err: os.Stderr, OpenWindow: openWindow}))
}
