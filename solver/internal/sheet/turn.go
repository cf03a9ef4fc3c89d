package sheet

import "sync"

// A Turn is one thread's work in a round. It returns the best plan that it knows.
type Turn func(best *Plan, meter *Meter) *Plan

// Play runs the turns side by side, each with a meter of its own, and returns their plans in order.
func Play(best *Plan, newMeter func() *Meter, turns []Turn) []*Plan {
	plans := make([]*Plan, len(turns))
	var group sync.WaitGroup
	for i, turn := range turns {
		group.Go(func() { plans[i] = turn(best, newMeter()) })
	}
	group.Wait()
	return plans
}
