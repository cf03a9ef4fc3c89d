// Package forecast plans week after week, many times over, with the defects of unseen sheets drawn at random.
// A shortage is met by sheets bought in haste, so stock can fall below zero, and what is used does not depend on what was ordered.
package forecast

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io"
	"math"
	"runtime"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"cutplan/importers"
	"cutplan/internal/say"
)

// What applies when Options do not say.
const (
	DefaultDraws  = 30
	DefaultEffort = 20
)

// Options steer a forecast. The same input, draws, effort and seed always give the same one.
type Options struct {
	Draws int
	// Effort is the solver's, for each week of each material.
	Effort  int
	Seed    uint64
	Threads int
	// Time, if set, is when to start no further draw.
	Time time.Duration
}

// Forecast is the weeks ahead.
type Forecast struct {
	Input *importers.Weeks `json:"-"`
	// Draws is how many were finished, of those Asked for.
	Draws     int        `json:"draws"`
	Asked     int        `json:"-"`
	Materials []Material `json:"materials"`
	Notes     []string   `json:"notes,omitempty"`
}

// Write writes the forecast as JSON.
func (f *Forecast) Write(w io.Writer) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", " ")
	return encoder.Encode(f)
}

// A play is the sheets used in each week, by scenario. It is nil for a scenario that does not apply.
type play [scenarios][]int

// Run forecasts. progress, if not nil, is given the share that is done, on one goroutine at a time.
// When the context ends, it reports on the draws that are finished.
func Run(ctx context.Context, in *importers.Weeks, options Options, progress func(done float64)) (*Forecast, error) {
	f := &Forecast{Input: in, Asked: cmp.Or(options.Draws, DefaultDraws)}
	lines, err := linesOf(ctx, in, func(note string) {
		if !slices.Contains(f.Notes, note) {
			f.Notes = append(f.Notes, note)
		}
	})
	if err != nil {
		return nil, err
	}
	draws, err := drawAll(ctx, lines, f.Asked, options, progress)
	if f.Draws = len(draws); err != nil && ctx.Err() == nil {
		return nil, err
	}
	if f.Draws == 0 {
		return nil, errors.New("the forecast was stopped before its first draw was finished")
	}
	for i, l := range lines {
		var plays []play
		for _, draw := range draws {
			plays = append(plays, draw[i])
		}
		f.Materials = append(f.Materials, l.sumUp(in, plays, len(lines) == 1))
	}
	if f.Draws < f.Asked {
		f.Notes = append(f.Notes, say.T("Stopped after %d of %d draws, so the chances are rough.", f.Draws, f.Asked))
	}
	if enough := math.Ceil(1/(1-in.ServiceLevel) - 1e-6); in.ServiceLevel < 1 && float64(f.Draws) < enough {
		f.Notes = append(f.Notes, say.T("This service level needs at least %.0f draws. With fewer, the advised orders may be too small.", enough))
	}
	return f, nil
}

// drawAll returns the draws that are finished, each with a play for every line.
func drawAll(ctx context.Context, lines []*line, count int, options Options, progress func(float64)) ([][]play, error) {
	var lock sync.Mutex
	draws, done, started := make([][]play, count), 0, time.Now()
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(cmp.Or(options.Threads, runtime.GOMAXPROCS(0)))
	for draw := 0; draw < count && ctx.Err() == nil; draw++ {
		group.Go(func() (err error) {
			if draw > 0 && options.Time > 0 && time.Since(started) > options.Time {
				return nil
			}
			plays := make([]play, len(lines))
			for i, l := range lines {
				for scenario := 0; scenario < scenarios && (scenario != withBetterGrade || l.better != nil); scenario++ {
					seed := options.Seed<<32 ^ uint64(draw)<<12 ^ uint64(i)
					if plays[i][scenario], err = l.play(ctx, scenario, seed, cmp.Or(options.Effort, DefaultEffort)); err != nil {
						return err
					}
				}
				lock.Lock()
				if done++; progress != nil {
					progress(float64(done) / float64(count*len(lines)))
				}
				lock.Unlock()
			}
			draws[draw] = plays
			return nil
		})
	}
	err := group.Wait()
	return slices.DeleteFunc(draws, func(plays []play) bool { return plays == nil }), err
}
