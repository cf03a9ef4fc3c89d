package cli_test

import (
	"bytes"
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"cutplan/internal/cli"
	"cutplan/solver"
)

func run(ctx context.Context, line string) (status int, stdout, stderr string) {
	var out, errs strings.Builder
	status = cli.Run(ctx, strings.Fields(line), cli.Console{Out: &out, Err: &errs, OpenWindow: func(_ context.Context, paths []string) error {
		out.WriteString("window " + strings.Join(paths, " "))
		return nil
	}})
	return status, out.String(), errs.String()
}

func inFolderWithParts(t *testing.T) {
	t.Helper()
	t.Chdir(t.TempDir())
	if err := os.WriteFile("parts.csv", []byte("Part,Length,Width,Qty\nSide,720,560,7\n"), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestCommands(t *testing.T) {
	inFolderWithParts(t)
	const job = "parts.csv --sheet 2440x1220 --effort 20"
	for _, c := range []struct {
		line   string
		status int
		says   string
	}{
		{"", 0, "window"},
		{"parts.csv", 0, "window parts.csv"},
		{"plan " + job, 0, "Sheets 2 · Yield 47.4%"},
		{"plan " + job + " -o plan.json -o plan.pdf --paper letter", 0, "Wrote plan.pdf"},
		{"plan " + job + " -o plan.dxf -o plan.xlsx", 0, "Wrote plan-01.dxf to plan-02.dxf"},
		{"check plan.json", 0, "7 pieces on 2 sheets"},
		{"import plan.json", 0, `"kerf": 3.2`},
		{"import parts.csv --kerf 4 --stages 3", 0, `"stages": 3`},
		{"plan " + job + " --method rsmp --cuts free --repack-above 20%", 0, "Sheets after construction 2, improvement 2, local search 2"},
		{"plan " + job + " --method rsmp", 1, "need a router"},
		{"compare " + job, 0, "rsmp does not apply"},
		{"bench plan.json plan.json --method ffdh", 0, "Total      ffdh    2     4"},
		{"import parts.csv --column length=C --column width=B", 0, `"length": 560`},
		{"import parts.csv --column length", 2, "length=B"},
		{"import parts.csv -o job.xlsx", 0, "Wrote job.xlsx"},
		{"plan job.xlsx --sheet 2440x1220 --effort 20", 0, "Sheets 2"},
		{"template bars", 0, "Wrote bars.xlsx"},
		{"template bars", 1, "already there"},
		{"template cakes", 2, "sheets, bars, lots or forecast"},
		{"plan bars.xlsx --set max-parts=2 --effort 50", 0, "Bars 9"},
		{"plan bars.xlsx --set colour=red", 2, "no setting"},
		{"plan bars.xlsx --method rsmp", 1, "not one for bars"},
		{"patterns bars.xlsx", 0, "3 patterns"},
		{"template lots -o glass.xlsx", 0, "Wrote"},
		{"compare glass.xlsx", 0, "only G2"},
		{"plan glass.xlsx --method greedy --order due-date -o left.csv", 0, "Wrote left.csv"},
		{"plan glass.xlsx left.csv", 0, "Lots 4 · Surplus 430"},
		{"plan parts.csv --sheet 700x500", 3, "NOT PLACED: 7 × Side"},
		{"plan parts.csv", 3, "--sheet 2440x1220"},
		{"plan absent.csv", 1, "absent.csv: there is no such file"},
		{"check parts.csv", 1, "parts.csv is not a plan file"},
		{"compare parts.csv --effort 1", 0, "No stock is given"},
		{"bench absent.csv plan.json --method ffdh", 1, "plan.json  ffdh"},
		{"import parts.csv -o absent/job.json", 1, "there is no folder"},
		{"import parts.csv --db stock.db", 0, "add --from-stock"},
		{"plan parts.csv --sheets 2440x1220", 2, "did you mean --sheet?"},
		{"plan parts.csv -kerf 3", 2, "did you mean --kerf?"},
		{"plan parts.csv --sheet 2440 x 1220", 2, "without spaces"},
		{"version", 2, "--version"},
		{"template forecast", 0, "Wrote forecast.xlsx"},
		{"import forecast.xlsx", 0, "open the file as a forecast"},
		{"plan " + job + " -o absent/plan.pdf", 1, "there is no folder"},
		{"plan", 2, "name a file"},
		{"plna parts.csv", 2, "did you mean plan"},
		{"plan " + job + " --fast", 2, "--fast"},
		{"plan " + job + " --method magic", 2, "use auto"},
		{"plan " + job + " --time 0", 2, "above zero"},
		{"plan " + job + " --kerf wide", 2, "kerf"},
		{"plan " + job + " -o plan.doc", 2, ".pdf"},
		{"plan plan.json -o plan.json", 2, "also being read"},
	} {
		if status, stdout, stderr := run(t.Context(), c.line); status != c.status || !strings.Contains(stdout+stderr, c.says) {
			t.Errorf("%q exits %d, want %d and %q:\n%s%s", c.line, status, c.status, c.says, stdout, stderr)
		}
	}
}

func TestInterruptStillWritesAPlan(t *testing.T) {
	inFolderWithParts(t)
	ctx, interrupt := context.WithCancel(t.Context())
	interrupt()
	status, stdout, _ := run(ctx, "plan parts.csv --sheet 2440x1220 --time 1h -o -")
	if _, err := solver.ParsePlan([]byte(stdout)); status != 0 || err != nil {
		t.Errorf("exit %d; stdout is not just a plan: %v", status, err)
	}
}

func TestInterruptDoesNotWaitForALargeFile(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("parts.csv", []byte("Length,Width\n"+strings.Repeat("720,560\n", 20_000)), 0o600); err != nil {
		t.Fatal(err)
	}
	ctx, interrupt := context.WithCancel(t.Context())
	interrupt()
	if status, stdout, stderr := run(ctx, "plan parts.csv --sheet 2440x1220 -o -"); status != 1 || stdout != "" || !strings.Contains(stderr, "nothing was written") {
		t.Errorf("exit %d: %s", status, stderr)
	}
}

func TestANewerFileIsRefusedByName(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("new.json", []byte(`{"format": 2, "job": {"format": 2}, "layouts": "elsewhere"}`), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, command := range []string{"plan", "import", "check", "compare"} {
		if status, _, stderr := run(t.Context(), command+" new.json"); status != 1 || !strings.Contains(stderr, "new.json: format 2 comes from a newer Cutplan") {
			t.Errorf("%s exits %d: %s", command, status, stderr)
		}
	}
}

// Whatever was stored with a release must open whole in every later one.
func TestStoredFormatsOpenWhole(t *testing.T) {
	for _, kind := range []string{"sheets", "bars", "lots", "banded", "from-stock"} {
		opensWhole(t, filepath.Join("..", "..", "testdata", "format1", kind))
	}
}

func opensWhole(t *testing.T, folder string) {
	t.Helper()
	job, err := os.ReadFile(filepath.Join(folder, "job.json"))
	if err != nil {
		t.Fatal(err)
	}
	paths, _ := filepath.Glob(filepath.Join(folder, "*"))
	for _, path := range paths {
		if _, stdout, stderr := run(t.Context(), "import "+path); stdout != string(job) {
			t.Errorf("%s imports as\n%s%s", path, stdout, stderr)
		}
	}
	stored, _ := os.ReadFile(filepath.Join(folder, "plan.json"))
	plan, err := solver.ParsePlan(stored)
	if err != nil {
		t.Fatal(err)
	}
	var again bytes.Buffer
	if err := plan.Write(&again); err != nil || !bytes.Equal(again.Bytes(), stored) {
		t.Errorf("the plan changes when saved again (%v)", err)
	}
}
