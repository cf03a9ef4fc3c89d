package bench

import (
	"bytes"
	"context"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strconv"
	"syscall"
	"testing"
	"time"

	"cutplan/internal/cli"
	"cutplan/solver"
	"cutplan/solver/model"
)

// capVariable makes the test program act as the command line, with at most so many megabytes.
const capVariable = "CUTPLAN_TEST_CAP"

func TestMain(m *testing.M) {
	megabytes, err := strconv.ParseUint(os.Getenv(capVariable), 10, 64)
	if err != nil {
		os.Exit(m.Run())
	}
	if err := syscall.Setrlimit(syscall.RLIMIT_DATA, &syscall.Rlimit{Cur: megabytes << 20, Max: megabytes << 20}); err != nil {
		panic(err)
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	status := cli.Run(ctx, os.Args[1:], cli.Console{Out: os.Stdout, Err: os.Stderr})
	stop()
	os.Exit(status)
}

// command is a process of the command line, which dies if it asks for more memory than its cap.
func command(tb testing.TB, megabytes int, args ...string) *exec.Cmd {
	c := exec.CommandContext(tb.Context(), os.Args[0], args...)
	c.Env = append(os.Environ(), capVariable+"="+strconv.Itoa(megabytes))
	return c
}

func jobFile(tb testing.TB, job *model.Job) []byte {
	var file bytes.Buffer
	if err := job.Write(&file); err != nil {
		tb.Fatal(err)
	}
	return file.Bytes()
}

func write(tb testing.TB, name string, data []byte) (path string) {
	path = filepath.Join(tb.TempDir(), name)
	if err := os.WriteFile(path, data, 0o600); err != nil {
		tb.Fatal(err)
	}
	return path
}

// BenchmarkCommand times a whole process under a cap of 1 GB, from its start until it has
// written its plan's JSON: once with --time 2s, and once with Ctrl-C after as long.
func BenchmarkCommand(b *testing.B) {
	const limit = 2 * time.Second
	for _, c := range largeJobs {
		b.Run(c.name, func(b *testing.B) {
			path := write(b, "job.json", jobFile(b, c.job()))
			late := func(allowed string, interrupt bool) float64 {
				var out bytes.Buffer
				process, started := command(b, 1024, "plan", path, "--time", allowed, "-o", "-"), time.Now()
				process.Stdout = &out
				if err := process.Start(); err != nil {
					b.Fatal(err)
				}
				if interrupt {
					defer time.AfterFunc(limit, func() { _ = process.Process.Signal(os.Interrupt) }).Stop() // it may have finished
				}
				err := process.Wait()
				took := time.Since(started)
				if _, invalid := solver.ParsePlan(out.Bytes()); err != nil || invalid != nil {
					b.Fatal(err, invalid)
				}
				return max(0, took-limit).Seconds()
			}
			var overrun, answer float64
			for b.Loop() {
				overrun, answer = max(overrun, late(limit.String(), false)), max(answer, late("1h", true))
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(overrun, "overrun-s")
			b.ReportMetric(answer, "ctrl-c-s")
		})
	}
}
