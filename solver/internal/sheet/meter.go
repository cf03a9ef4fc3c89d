package sheet

import (
	"context"
	"math/bits"
	"time"

	"golang.org/x/sys/cpu"
)

// A Meter is one worker's allowance, in work, in time, or both. Work is counted
// by the engines in steps of some ten nanoseconds, the same on every machine.
type Meter struct {
	done     <-chan struct{}
	deadline time.Time
	left     int64
	// The clock is read only when left falls below nextLook.
	nextLook int64
	_        cpu.CacheLinePad
}

// WorkPerMillisecond is roughly what one core does.
const WorkPerMillisecond = 100_000

// NewMeter allows work until the context ends or the deadline, if not zero, passes.
func NewMeter(ctx context.Context, work int64, deadline time.Time) *Meter {
	return &Meter{done: ctx.Done(), deadline: deadline, left: work, nextLook: work + 1}
}

// Allow returns a meter for some work, with no clock.
func Allow(work int64) *Meter { return &Meter{left: work} }

// Within returns a meter that also stops after some work.
func (m *Meter) Within(work int64) *Meter {
	return &Meter{done: m.done, deadline: m.deadline, left: min(work, m.left), nextLook: work + 1}
}

// Spend records work done, and reports whether more is allowed.
func (m *Meter) Spend(work int) bool {
	m.left -= int64(work)
	return m.left > 0 && (m.left >= m.nextLook || m.look())
}

func (m *Meter) look() bool {
	m.nextLook = m.left - WorkPerMillisecond/20
	select {
	case <-m.done:
		m.left = 0
	default:
		if !m.deadline.IsZero() && time.Now().After(m.deadline) {
			m.left = 0
		}
	}
	return m.left > 0
}

// Rand is a SplitMix64 generator. The inner loops draw millions of numbers a
// second, and these methods inline where those of math/rand do not.
type Rand struct {
	state uint64
	_     cpu.CacheLinePad // or two threads' generators could share a line
}

// NewRand gives each stream of a seed its own sequence.
func NewRand(seed uint64, stream int) *Rand { return &Rand{state: Mix(Mix(seed) + uint64(stream))} }

// Bits returns 64 random bits.
func (r *Rand) Bits() uint64 {
	r.state += 0x9e3779b97f4a7c15
	return Mix(r.state)
}

// IntN returns a number in [0, n).
func (r *Rand) IntN(n int) int {
	high, _ := bits.Mul64(r.Bits(), uint64(n))
	return int(high)
}

// Float returns a number in [0, 1).
func (r *Rand) Float() float64 { return float64(r.Bits()>>11) / (1 << 53) }
