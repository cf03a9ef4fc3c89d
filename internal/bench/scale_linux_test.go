package bench

import (
	"bytes"
	"context"
	"fmt"
	"runtime/debug"
	"runtime/metrics"
	"syscall"
	"testing"
	"time"

	"cutplan/importers"
	"cutplan/internal/report"
	"cutplan/solver"
	"cutplan/solver/model"
)

// measure reports the seconds that some work takes, and the most memory that the process holds meanwhile.
func measure(b *testing.B, work func()) {
	debug.FreeOSMemory()
	stop, peak := make(chan struct{}), make(chan uint64)
	go func() {
		samples := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
		for most, tick := uint64(0), time.Tick(5*time.Millisecond); ; {
			metrics.Read(samples)
			most = max(most, samples[0].Value.Uint64()-samples[1].Value.Uint64())
			select {
			case <-tick:
			case <-stop:
				peak <- most
				return
			}
		}
	}()
	before := cpuTime()
	for b.Loop() {
		work()
	}
	close(stop)
	b.ReportMetric((cpuTime()-before).Seconds()/float64(b.N), "cpu-s")
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(b.Elapsed().Seconds()/float64(b.N), "s")
	b.ReportMetric(float64(<-peak>>20), "peak-MB")
}

func cpuTime() time.Duration {
	var usage syscall.Rusage
	_ = syscall.Getrusage(syscall.RUSAGE_SELF, &usage) // it fails only for a bad argument
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

func solve(ctx context.Context, b *testing.B, job *model.Job, options solver.Options, news func(solver.Progress)) *model.Plan {
	plan, err := solver.Solve(ctx, job, options, news)
	// A lots plan warns when it is cut short.
	if err != nil || len(plan.Unplaced) > 0 || len(plan.Warnings) > 0 && job.Kind != model.Lots {
		b.Fatalf("no whole plan: %v", err)
	}
	return plan
}

var largeJobs = []struct {
	name string
	job  func() *model.Job
}{
	{"20k-pieces", func() *model.Job { return sheetsJob(20_000, 2000) }},
	{"20k-router", func() *model.Job { return routerJob(20_000, 2000) }},
	{"20k-bars", func() *model.Job { return barsJob(20_000, 2000) }},
	{"1M-sheets", func() *model.Job { return sheetsJob(1_000_000, 50) }},
	{"1M-bars", func() *model.Job { return barsJob(1_000_000, 50) }},
	{"5k-flawed", func() *model.Job { return flawedJob(20_000, 2000, 5000) }},
	{"lots", func() *model.Job { return lotsJob(1000) }},
}

// BenchmarkScale plans each job for 10 s. Its overrun is the worst of that run and of shorter
// ones, and its stop the longest wait for the plan after Stop, of several moments.
func BenchmarkScale(b *testing.B) {
	const limit = 10 * time.Second
	moments := []time.Duration{100 * time.Millisecond, 300 * time.Millisecond, 700 * time.Millisecond, 1500 * time.Millisecond}
	for _, c := range largeJobs {
		b.Run(c.name, func(b *testing.B) {
			var first, overrun, stop time.Duration
			var plan *model.Plan
			job := c.job()
			measure(b, func() {
				started := time.Now()
				first, plan = 0, nil
				plan = solve(b.Context(), b, job, solver.Options{Time: limit}, func(news solver.Progress) {
					if first == 0 && news.Plan != nil {
						first = time.Since(started)
					}
				})
				overrun = max(0, time.Since(started)-limit)
			})
			for _, moment := range moments {
				started := time.Now()
				solve(b.Context(), b, job, solver.Options{Time: moment}, nil)
				overrun = max(overrun, time.Since(started)-moment)

				ctx, cancel := context.WithCancel(b.Context())
				started = time.Now()
				time.AfterFunc(moment, cancel)
				solve(ctx, b, job, solver.Options{Time: time.Hour}, func(solver.Progress) {})
				stop = max(stop, time.Since(started)-moment)
			}
			if job.Kind != model.Lots {
				b.ReportMetric(100*report.Of(plan).Yield, "yield-%")
				b.ReportMetric(first.Seconds(), "first-plan-s")
			}
			b.ReportMetric(float64(plan.Summary.StockUsed), "used")
			b.ReportMetric(overrun.Seconds(), "overrun-s")
			b.ReportMetric(stop.Seconds(), "stop-s")
		})
	}
}

// BenchmarkGrowth takes each step at a large shop's size, and at ten and a hundred times that. A row is ten pieces.
func BenchmarkGrowth(b *testing.B) {
	for _, step := range []struct {
		name    string
		prepare func(*testing.B, *model.Job) (work func() error)
	}{
		{"import-csv", func(_ *testing.B, job *model.Job) func() error {
			text := []byte("ID,Part,Length,Width,Quantity,Material,Thickness\n")
			for _, p := range job.Parts {
				text = fmt.Appendf(text, "%s,%s,%v,%v,%d,%s,%v\n", p.ID, p.Label, p.Length, p.Width, p.Quantity, p.Material, p.Thickness)
			}
			return importing("job.csv", text)
		}},
		{"import-xlsx", func(b *testing.B, job *model.Job) func() error {
			var file bytes.Buffer
			if err := importers.WriteWorkbook(&file, job); err != nil {
				b.Fatal(err)
			}
			return importing("job.xlsx", file.Bytes())
		}},
		{"import-json", func(b *testing.B, job *model.Job) func() error {
			return importing("job.json", jobFile(b, job))
		}},
		{"first-plan", func(b *testing.B, job *model.Job) func() error {
			return func() error { firstPlan(b, job); return nil }
		}},
		{"verify", func(b *testing.B, job *model.Job) func() error {
			plan := firstPlan(b, job)
			return func() error { return solver.Verify(plan) }
		}},
	} {
		for _, rows := range []int{200, 2000, 20_000} {
			b.Run(fmt.Sprintf("%s/%d-rows", step.name, rows), func(b *testing.B) {
				work := step.prepare(b, sheetsJob(10*rows, rows))
				measure(b, func() {
					if err := work(); err != nil {
						b.Fatal(err)
					}
				})
			})
		}
	}
}

func importing(name string, data []byte) func() error {
	return func() error {
		_, err := importers.Read([]importers.Source{{Name: name, Data: data}}, importers.Options{})
		return err
	}
}

func firstPlan(b *testing.B, job *model.Job) *model.Plan {
	ctx, cancel := context.WithCancel(b.Context())
	defer cancel()
	return solve(ctx, b, job, solver.Options{Time: time.Hour}, func(solver.Progress) { cancel() })
}
