package inventory_test

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"cutplan/internal/inventory"
	"cutplan/internal/save"
	"cutplan/solver"
	"cutplan/solver/model"
)

// roleVariable makes the test's binary a workstation.
const roleVariable = "CUTPLAN_TEST_ROLE"

// play runs a command line once its input ends, or cuts and undoes a plan until it is killed.
func play(role string, args []string) int {
	ctx := context.Background()
	if role == "command" {
		fmt.Println("ready")
		_, _ = io.ReadAll(os.Stdin)
		status, said := cutplan(ctx, args...)
		fmt.Print(said)
		return status
	}
	data, _ := os.ReadFile(args[0])
	plan, _ := solver.ParsePlan(data)
	store, err := inventory.Open(ctx, args[1])
	for fmt.Println("ready"); err == nil; {
		if _, err = store.Cut(ctx, plan); err == nil {
			_, err = store.Undo(ctx, 0)
		}
	}
	fmt.Println(err)
	return 1
}

type workstation struct {
	*exec.Cmd
	in  io.Closer
	out *bufio.Reader
}

func startWorkstation(t *testing.T, role string, args ...string) workstation {
	self, err := os.Executable()
	must(t, err)
	command := exec.CommandContext(t.Context(), self, args...)
	command.Env = append(os.Environ(), roleVariable+"="+role)
	in, _ := command.StdinPipe()
	out, _ := command.StdoutPipe()
	must(t, command.Start())
	w := workstation{command, in, bufio.NewReader(out)}
	_, err = w.out.ReadString('\n')
	must(t, err)
	return w
}

func (w workstation) wait() (status int, said string) {
	text, _ := io.ReadAll(w.out)
	_ = w.Wait()
	return w.ProcessState.ExitCode(), string(text)
}

// race sets 20 processes off at once, and returns which succeed. The others must give the refusal.
func race(t *testing.T, where, refusal string, args func(i int) []string) (winners []int) {
	t.Helper()
	racers := make([]workstation, 20)
	for i := range racers {
		racers[i] = startWorkstation(t, "command", append(args(i), "--db", where)...)
	}
	for _, w := range racers {
		must(t, w.in.Close())
	}
	for i, w := range racers {
		if status, said := w.wait(); status == 0 {
			winners = append(winners, i)
		} else if status != 1 || refusal == "" || !strings.Contains(said, refusal) {
			t.Errorf("process %d exits %d: %s", i, status, said)
		}
	}
	return winners
}

func fileOf(t *testing.T, plan *model.Plan) string {
	path := filepath.Join(t.TempDir(), "plan.json")
	must(t, save.With(path, plan.Write))
	return path
}

func TestRacingProcessesNeverOverdraw(t *testing.T) {
	onEach(t, []model.Stock{birch(15)}, func(t *testing.T, s shop) {
		verbs, won := []string{"reserve", "cut"}, [2]int{}
		winners := race(t, s.where, "which has 1 free", func(i int) []string {
			job := sides(12)
			job.Name = fmt.Sprint("Order ", i)
			return []string{"stock", verbs[i%2], fileOf(t, s.plan(job))}
		})
		for _, i := range winners {
			won[i%2]++
		}
		if len(winners) != 7 {
			t.Errorf("%d plans of 2 sheets got stock from a pile of 15", len(winners))
		}
		s.counts("Birch", 15-2*won[1], 2*won[0])
	})
}

func TestRacingProcessesBookAPlanOnce(t *testing.T) {
	onEach(t, []model.Stock{birch(100)}, func(t *testing.T, s shop) {
		path := fileOf(t, s.plan(sides(12)))
		if winners := race(t, s.where, "already booked", func(int) []string { return []string{"stock", "cut", path} }); len(winners) != 1 {
			t.Errorf("the plan was booked %d times", len(winners))
		}
		s.counts("Birch", 98, 0)
	})
}

func TestRacingProcessesSetUpANewDatabase(t *testing.T) {
	path := filepath.Join(t.TempDir(), "delivery.csv")
	must(t, os.WriteFile(path, []byte("Sheet,Length,Width,Quantity\nBirch,2440,1220,5\n"), 0o600))
	for _, name := range slices.Sorted(maps.Keys(databases)) {
		t.Run(name, func(t *testing.T) {
			where := databases[name](t)
			race(t, where, "", func(int) []string { return []string{"stock", "add", path} })
			newShop(t, where).counts("Birch", 100, 0)
		})
	}
}

func TestAKilledProcessLeavesABookingWholeOrAbsent(t *testing.T) {
	onEach(t, []model.Stock{birch(100)}, func(t *testing.T, s shop) {
		plan, before := s.plan(jobOf(1500, 1220, 60)), s.look()
		started := time.Now()
		s.do(s.Cut(s.ctx, plan))
		takes, after := time.Since(started), s.look()
		s.do(s.Undo(s.ctx, 0))
		// The process is nearly always within a booking. It is killed until that has been both a cut and an undo.
		path, random, outcomes := fileOf(t, plan), rand.New(rand.NewPCG(1, 1)), map[bool]int{}
		for kills := 0; outcomes[true] < 4 || outcomes[false] < 4; kills++ {
			w := startWorkstation(t, "loop", path, s.where)
			time.Sleep(time.Duration(random.Float64() * float64(6*takes)))
			must(t, w.Process.Kill())
			if _, said := w.wait(); said != "" || kills == 200 {
				t.Fatalf("after %d kills with the outcomes %v: %s", kills, outcomes, said)
			}
			outcomes[s.wholeOrAbsent(before, after)]++
		}
	})
}
