// Package ui is the window. Widgets report what the user wants, the window type
// acts on it, and slow work runs in the background and comes back through fyne.Do.
package ui

import (
	"context"
	"errors"
	"os"
	"runtime"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"

	"cutplan/assets"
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
	w := newWindow(application, fyne.Do)
	if len(paths) > 0 {
		application.Lifecycle().SetOnStarted(func() { w.openPaths(paths) })
	}
	defer context.AfterFunc(ctx, func() { fyne.Do(application.Quit) })()
	w.ShowAndRun()
	w.task.cancel()
	w.saving.Wait()
	return nil
}

var icon = fyne.NewStaticResource("cutplan.png", assets.Icon())
