package sheet

import (
	"fmt"
	"path"
	"runtime"
	"slices"
	"strings"
	"sync"
)

// A Guard keeps a panic from costing more than the engine in which it happens. Any goroutine may use it.
type Guard struct {
	// Probe, if set, is called as an engine starts work, so that a test can make it fail.
	Probe func(engine string)

	mutex            sync.Mutex
	failed, warnings []string
}

// Try does some of an engine's work, and reports whether it was finished. An engine that has failed is not tried again.
func (g *Guard) Try(engine string, work func()) (finished bool) {
	if g.Failed(engine) {
		return false
	}
	defer func() {
		if cause := recover(); cause != nil {
			g.Fail(engine, string(faultOf(cause)))
		}
	}()
	if g.Probe != nil {
		g.Probe(engine)
	}
	work()
	return true
}

// Fail retires an engine.
func (g *Guard) Fail(engine, cause string) {
	g.mutex.Lock()
	defer g.mutex.Unlock()
	if !slices.Contains(g.failed, engine) {
		g.failed, g.warnings = append(g.failed, engine), append(g.warnings, fmt.Sprintf("%s failed, which is a fault in Cutplan (%s)", engine, cause))
	}
}

// Failed reports whether an engine is retired. Its state is then not to be read.
func (g *Guard) Failed(engine string) bool {
	g.mutex.Lock()
	defer g.mutex.Unlock()
	return slices.Contains(g.failed, engine)
}

// Failures has a clause for each engine that has failed.
func (g *Guard) Failures() []string {
	g.mutex.Lock()
	defer g.mutex.Unlock()
	return slices.Clone(g.warnings)
}

// A fault is a panic's cause and its place in the source.
type fault string

// faultOf is for the deferred function that recovered the cause.
func faultOf(cause any) fault {
	if f, passedOn := cause.(fault); passedOn {
		return f
	}
	var callers [32]uintptr
	frames := runtime.CallersFrames(callers[:runtime.Callers(3, callers[:])])
	for {
		if frame, more := frames.Next(); !more || strings.HasPrefix(frame.Function, "cutplan/") {
			return fault(fmt.Sprintf("%v, at %s:%d", cause, path.Base(frame.File), frame.Line))
		}
	}
}
