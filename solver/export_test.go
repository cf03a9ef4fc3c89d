package solver

import "cutplan/solver/internal/sheet"

// Probed has probe called whenever an engine starts work, on that engine's goroutine.
func (o Options) Probed(probe func(engine string)) Options {
	o.guard = &sheet.Guard{Probe: probe}
	return o
}
