package solver

import (
	"cmp"
	"context"
	"math"
	"time"

	"cutplan/solver/internal/sheet"
)

// roundMilliseconds is how long workers run between sharing their plans.
const roundMilliseconds = 10

// A clock hands out the allowance of a search, which is time or effort.
type clock struct {
	ctx     context.Context
	started time.Time
	limit   time.Duration
	// reserve is the time kept back for joining and verifying the last plan.
	reserve       time.Duration
	effort, spent int
}

func newClock(ctx context.Context, options Options) *clock {
	return &clock{ctx: ctx, started: time.Now(), limit: cmp.Or(options.Time, DefaultTime), effort: options.Effort}
}

func (c *clock) deadline() time.Time { return c.started.Add(c.limit - c.reserve) }

// progress is the share of the allowance that is spent. At 1 the search must end.
func (c *clock) progress() float64 {
	switch {
	case c.ctx.Err() != nil || c.effort == 0 && c.reserve >= c.limit:
		return 1
	case c.effort > 0:
		return min(1, float64(c.spent)/float64(c.effort))
	}
	return min(1, float64(time.Since(c.started))/float64(c.limit-c.reserve))
}

// whole is a meter for work that is done once, outside the rounds.
func (c *clock) whole() *sheet.Meter {
	if c.effort > 0 {
		return sheet.NewMeter(c.ctx, math.MaxInt64/2, time.Time{})
	}
	return sheet.NewMeter(c.ctx, math.MaxInt64/2, c.deadline())
}

// budget is a meter for all the effort, or a share of the time.
func (c *clock) budget(share float64) *sheet.Meter {
	if c.effort > 0 {
		return sheet.NewMeter(c.ctx, int64(c.effort)*sheet.WorkPerMillisecond, time.Time{})
	}
	return sheet.NewMeter(c.ctx, math.MaxInt64/2, c.started.Add(c.limit-time.Duration((1-share)*float64(c.limit))))
}

// round begins a round, and returns what makes each worker's meter.
func (c *clock) round() func() *sheet.Meter {
	if c.effort > 0 {
		effort := min(roundMilliseconds, c.effort-c.spent)
		c.spent += effort
		return func() *sheet.Meter { return sheet.NewMeter(c.ctx, int64(effort)*sheet.WorkPerMillisecond, time.Time{}) }
	}
	end := time.Now().Add(min(roundMilliseconds*time.Millisecond, c.limit/50, time.Until(c.deadline())))
	return func() *sheet.Meter { return sheet.NewMeter(c.ctx, math.MaxInt64/2, end) }
}
