package sheet

// A Task is a search that is written straight through, and pauses whenever its meter
// runs out. It has a goroutine, but runs only during Resume, so nothing needs a lock.
type Task struct {
	meter   *Meter
	resumed chan *Meter
	paused  chan struct{}
	fault   fault
}

// NewTask returns a task that has yet to start. It must be closed.
func NewTask(search func(*Task)) *Task {
	t := &Task{resumed: make(chan *Meter), paused: make(chan struct{})}
	go func() {
		defer close(t.paused)
		defer func() {
			if cause := recover(); cause != nil {
				t.fault = faultOf(cause)
			}
		}()
		if t.meter = <-t.resumed; t.meter != nil {
			search(t)
		}
	}()
	return t
}

// Spend is for the search: it records work, and may pause. Once it returns false, the search must end.
func (t *Task) Spend(work int) bool {
	if t.meter != nil && !t.meter.Spend(work) {
		t.paused <- struct{}{}
		t.meter = <-t.resumed
	}
	return t.meter != nil
}

// Resume runs the search for a meter's worth, and reports whether it has more to do.
// If the search panics, so does Resume, where a Guard can catch it.
func (t *Task) Resume(meter *Meter) bool {
	select {
	case t.resumed <- meter:
	case <-t.paused:
	}
	_, more := <-t.paused
	if !more && t.fault != "" && meter != nil {
		panic(t.fault)
	}
	return more
}

// Close ends the search, and waits for that.
func (t *Task) Close() { t.Resume(nil) }
