package sheet

import (
	"slices"
	"sync"
)

// A Turn is one thread's work in a round. Run returns the best plan that the engine knows.
type Turn struct {
	Engine string
	Run    func(best *Plan, meter *Meter) *Plan
}

// Play runs the turns side by side, each with a meter of its own, and returns their plans in order.
// A turn that fails returns the plan that it was given.
func (g *Guard) Play(best *Plan, newMeter func() *Meter, turns []Turn) []*Plan {
	plans := slices.Repeat([]*Plan{best}, len(turns))
	var group sync.WaitGroup
	for i, turn := range turns {
		group.Go(func() { g.Try(turn.Engine, func() { plans[i] = turn.Run(best, newMeter()) }) })
	}
	group.Wait()
	return plans
}
