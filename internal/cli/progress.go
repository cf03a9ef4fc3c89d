package cli

import (
	"fmt"
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"cutplan/internal/report"
	"cutplan/solver"
)

const progressSteps = 1000

// progress is a bar on a terminal, and nothing elsewhere. A failure to draw it harms nothing, and is ignored.
type progress struct{ bar *progressbar.ProgressBar }

func newProgress(to io.Writer) progress {
	if file, ok := to.(*os.File); !ok || !term.IsTerminal(int(file.Fd())) {
		return progress{}
	}
	return progress{progressbar.NewOptions(progressSteps, progressbar.OptionSetWriter(to), progressbar.OptionSetWidth(20),
		progressbar.OptionThrottle(80*time.Millisecond), progressbar.OptionSetPredictTime(false), progressbar.OptionSetElapsedTime(false),
		progressbar.OptionClearOnFinish())}
}

func (p progress) reporter() func(solver.Progress) {
	if p.bar == nil {
		return nil
	}
	return func(news solver.Progress) {
		if news.Plan != nil {
			r := report.Of(news.Plan)
			p.bar.Describe(fmt.Sprintf("%s, yield %s (Ctrl-C stops)", r.Stocks(r.Summary.StockUsed), report.Percent(r.Yield)))
		}
		p.set(news.Done)
	}
}

func (p progress) set(done float64) {
	if p.bar != nil {
		_ = p.bar.Set(int(done * (progressSteps - 1)))
	}
}

func (p progress) clear() {
	if p.bar != nil {
		_ = p.bar.Finish()
	}
}
