package sheet

import (
	"strings"
	"testing"
)

func TestAPanicOnATasksGoroutineCostsOnlyItsTurn(t *testing.T) {
	var guard Guard
	start, better := new(Plan), new(Plan)
	task := NewTask(func(task *Task) {
		task.Spend(2)
		_ = start.Layouts[0]
	})
	defer task.Close()
	turns := []Turn{
		{"the faulty engine", func(best *Plan, meter *Meter) *Plan { task.Resume(meter); return best }},
		{"the sound engine", func(*Plan, *Meter) *Plan { return better }},
	}
	for round := range 3 {
		if plans := guard.Play(start, func() *Meter { return Allow(1) }, turns); plans[0] != start || plans[1] != better {
			t.Errorf("round %d lost a plan", round)
		}
	}
	failures := guard.Failures()
	if len(failures) != 1 || !strings.HasPrefix(failures[0], "the faulty engine failed") || !strings.Contains(failures[0], "out of range [0] with length 0, at guard_test.go:13") {
		t.Errorf("the failures are %q", failures)
	}
}
