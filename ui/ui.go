// Package ui is the window. Widgets report what the user wants, the window type
// acts on it, and slow work runs in the background and comes back through fyne.Do.
package ui

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"

	"cutplan/assets"
	"cutplan/internal/inventory"
	_ "cutplan/ui/internal/locale" // quiets Fyne's start-up
)

const appID = "app.cutplan"

// Run opens the window on the files, if any, and returns when it closes or the context ends.
func Run(ctx context.Context, paths []string) error {
	if runtime.GOOS != "windows" && runtime.GOOS != "darwin" && os.Getenv("DISPLAY") == "" && os.Getenv("WAYLAND_DISPLAY") == "" {
		return errors.New("there is no display for the window: start Cutplan on a desktop, or run “cutplan plan FILE -o plan.pdf”")
	}
	app.SetMetadata(fyne.AppMetadata{ID: appID, Name: "Cutplan", Migrations: map[string]bool{"fyneDo": true}})
	application := app.NewWithID(appID)
	application.SetIcon(icon)
	w := newWindow(application, fyne.Do, filepath.Join(inventory.DataFolder(), "unsaved"))
	if len(paths) > 0 {
		application.Lifecycle().SetOnStarted(func() { w.openPaths(paths) })
	}
	defer context.AfterFunc(ctx, func() { fyne.Do(application.Quit) })()
	polls, stop := context.WithCancel(ctx)
	go func() {
		for range time.Tick(2 * time.Second) {
			if polls.Err() != nil {
				return
			}
			fyne.Do(w.stockroom.poll)
		}
	}()
	w.ShowAndRun()
	stop()
	w.finish()
	return nil
}

var icon = fyne.NewStaticResource("cutplan.png", assets.Icon())
