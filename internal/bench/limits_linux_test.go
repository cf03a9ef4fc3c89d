package bench

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"

	"cutplan/solver/model"
)

// refusalCap is in megabytes, and counts what the Go runtime maps but never touches.
const refusalCap = 500

// rows writes a format once for each number.
func rows(count int, format string) string {
	var text strings.Builder
	for i := range count {
		text.WriteString(strings.ReplaceAll(format, "#", fmt.Sprint(i)))
	}
	return text.String()
}

func list(count int, item string) string {
	return "[" + strings.TrimSuffix(rows(count, item+","), ",") + "]"
}

// workbook has only a tab's rows, repeated, since it is refused before the rest is missed.
func workbook(tb testing.TB, row string, times int) string {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	archive.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) { return flate.NewWriter(w, flate.BestSpeed) })
	tab, err := archive.Create("xl/worksheets/sheet1.xml")
	for i := 0; i < times && err == nil; i++ {
		_, err = io.WriteString(tab, row)
	}
	if err != nil || archive.Close() != nil {
		tb.Fatal(err)
	}
	return file.String()
}

type excess struct {
	name, extension, content, says string
	// size pads the file with zeros, which take no room on the disk.
	size int64
}

// excesses has a file just past each limit, or far past it.
func excesses(tb testing.TB) []excess {
	const head, part, sheet = "Part,Length,Width,Qty\n", `"parts": [{"id": "a", "length": 9, "width": 9}]`, `"id": "S", "length": 2800, "width": 2070`
	const demand = `"demands": [{"id": "A", "quantity": 1000000000, "bins": [1]}]`
	return []excess{
		{"file", ".json", "{", "larger than 512 MB", 8 << 30},
		{"text-file", ".csv", head, "larger than 64 MB", 500 << 20},
		{"unzipped", ".xlsx", workbook(tb, strings.Repeat(" ", 1<<20), 257), "more than 256 MB when unzipped", 0},
		{"workbook-rows", ".xlsx", workbook(tb, "<row><c><v>720</v></c><c><v>560</v></c></row>", 1_000_000), "more than 200000 rows", 0},
		{"workbook-cells", ".xlsx", workbook(tb, `<row><c r="XFD1" s="1"/></row>`, 100_000), "more than 4000000 cells", 0},
		{"rows", ".csv", head + rows(model.MaxRows+1, "P#,720.5,560,1\n"), "more than 200000 rows", 0},
		{"many-rows", ".csv", head + strings.Repeat("P,720,560,1\n", 1_000_000), "more than 200000 rows", 0},
		{"no-cut-list", ".csv", rows(50_000, "Customer number #,Some street\n"), "no row names the columns", 0},
		{"cells", ".csv", head + strings.Repeat(",", 10_000_000), "more than 4000000 cells", 0},
		{"columns", ".csv", head + strings.Repeat("1,", 20_000), "more than 16384 cells", 0},
		{"cell", ".csv", head + strings.Repeat("a", 1<<20) + ",720,560,1", "cell A2 has more than 32767 characters", 0},
		{"length", ".csv", head + "A,10000001,560,1", "B2: “10000001” is too large", 0},
		{"exponent", ".json", `{"parts": [{"id": "a", "length": 1e999}]}`, "too large", 0},
		{"quantity", ".csv", head + "A,720,560,99999999999999999999", "up to a billion", 0},
		{"pieces", ".csv", head + "A,720,560,1000000000\nB,720,560,1", "more than a billion pieces", 0},
		{"materials", ".csv", "Length,Width,Material\n" + rows(5000, "720,560,Oak #\n"), "more than 1000 materials", 0},
		{"bands", ".csv", "Length,Width,Edge L1\n" + rows(50_000, "720,560,Oak #\n"), "bands has more than 1000", 0},
		{"knotty", ".csv", head + "A,9,9,1\nSheet,Length,Width\nS,2800,2070\nSheet,X,Y,Length,Width\n" + rows(2000, "S,#,5,1,1\n"), "more than 500 defects", 0},
		{"corners", ".csv", head + "A,9,9,1\nSheet,Length,Width,Outline\nS,2800,2070," + rows(501, "# 7;"), "more than 500 corners", 0},
		{"json-defects", ".json", `{` + part + `, "stock": [{` + sheet + `, "defects": ` + list(200_000, `{"x": #, "y": 1, "length": 1, "width": 1}`) + `}]}`, "more than 500 defects", 0},
		{"json-corners", ".json", `{` + part + `, "stock": [{` + sheet + `, "outline": ` + list(200_000, `[#, 1]`) + `}]}`, "more than 500 corners", 0},
		{"json-rows", ".json", `{"parts": ` + list(1_000_000, `{}`) + `}`, "more than 200000 items", 0},
		{"json-depth", ".json", `{"name": ` + strings.Repeat("[", 10_000_000), "nested more than 32 deep", 0},
		{"layout", ".json", `{"parts": [{"id": "a", "length": 0.1, "width": 0.1, "quantity": 1000000000}], "stock": [{` + sheet + `}]}`, "more than 20000 pieces", 0},
		{"bins", ".json", `{"kind": "lots", "lot_types": [{"id": "G", "yield": ` + list(1001, "1") + `}], ` + demand + `}`, "more than 1000", 0},
		{"lots", ".json", `{"kind": "lots", "lot_types": [{"id": "G", "yield": [1]}], ` + demand + `}`, "more than 100000 lots", 0},
	}
}

// refuse returns the CPU seconds that the refusal took.
func (e excess) refuse(tb testing.TB) float64 {
	path := write(tb, e.name+e.extension, []byte(e.content))
	if err := os.Truncate(path, max(e.size, int64(len(e.content)))); err != nil {
		tb.Fatal(err)
	}
	process := command(tb, refusalCap, "plan", path)
	if said, _ := process.CombinedOutput(); process.ProcessState.ExitCode() != 1 || !strings.Contains(string(said), e.says) {
		tb.Errorf("%s exits %d, and does not say %q:\n%.400s", e.name, process.ProcessState.ExitCode(), e.says, said)
	}
	return (process.ProcessState.UserTime() + process.ProcessState.SystemTime()).Seconds()
}

func TestPastALimitComesARefusal(t *testing.T) {
	for _, e := range excesses(t) {
		e.refuse(t)
	}
}

// BenchmarkRefusal reports the slowest.
func BenchmarkRefusal(b *testing.B) {
	all, slowest := excesses(b), 0.0
	for b.Loop() {
		for _, e := range all {
			slowest = max(slowest, e.refuse(b))
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(slowest, "slowest-cpu-s")
}
