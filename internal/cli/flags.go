package cli

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"cutplan/importers"
	"cutplan/internal/inventory"
	"cutplan/solver"
	"cutplan/solver/model"
)

// jobFlags are those of every command that reads a job.
type jobFlags struct {
	importers.Options
	set, columns []string
	stages       int
	fromStock    bool
	db           *string
	command      *cobra.Command
}

func addJobFlags(command *cobra.Command) *jobFlags {
	f, flags := &jobFlags{command: command}, command.Flags()
	flags.SortFlags = false // so that the help lists the job's, the search's and the output's together
	flags.StringArrayVar(&f.Sheets, "sheet", nil, "unlimited stock of this `size`, such as 2440x1220, for any material; repeatable")
	flags.StringArrayVar(&f.Bars, "bar", nil, "unlimited bars of this `length`, for any material; repeatable")
	flags.StringVar((*string)(&f.Unit), "unit", "", "the `unit` of bare numbers: mm (the default), cm, m or in")
	flags.StringVar(&f.Kerf, "kerf", "", "the `width` of the saw's cut")
	flags.StringVar(&f.Trim, "trim", "", "the `width` taken off every edge of a sheet, kerf included")
	flags.StringVar((*string)(&f.Cuts), "cuts", "", "the `machine`: guillotine (a saw) or free (a router)")
	flags.IntVar(&f.stages, "stages", 0, "the most rounds of parallel cuts; 0 is no limit")
	flags.StringVar(&f.MinOffcut, "min-offcut", "", "the smallest offcut worth keeping, as a `size` (default 600x200 mm)")
	flags.StringArrayVar(&f.set, "set", nil, "any setting of a Settings tab, as `name=value`, such as max-parts=8; repeatable")
	flags.StringVar((*string)(&f.Kind), "kind", "", "the `kind` of job: sheets, bars or lots (default: by the columns)")
	flags.StringArrayVar(&f.columns, "column", nil, "what a column holds, as `title=letter`: length=B, Stock:cost=F or ignore=C; repeatable")
	flags.BoolVar(&f.SkipBadRows, "skip-bad-rows", false, "list the rows that cannot be read, and go on without them")
	flags.BoolVar(&f.fromStock, "from-stock", false, "take the stock from the inventory, in place of any in the files")
	f.db = addDBFlag(flags)
	return f
}

// prepare finishes the options, and loads the files. The shelf is nil unless the stock is the inventory's.
func (f *jobFlags) prepare(paths []string) (sources []importers.Source, shelf *inventory.Shelf, err error) {
	f.Set = map[string]string{}
	for _, setting := range f.set {
		name, value, ok := strings.Cut(setting, "=")
		if f.Set[name] = value; !ok {
			return nil, nil, fmt.Errorf("%w: --set %s has no value: write it as name=value", errUsage, setting)
		}
	}
	if err := f.mapColumns(); err != nil {
		return nil, nil, err
	}
	if f.command.Flags().Changed("stages") {
		f.Stages = &f.stages
	}
	if sources, err = importers.Load(paths...); err == nil && f.fromStock {
		err = withStore(f.command, *f.db, func(ctx context.Context, store *inventory.Store) (err error) {
			shelf, err = store.Look(ctx)
			return err
		})
		f.Stock = shelf.Free
	}
	return sources, shelf, err
}

// read imports the files, and tells the user what was guessed or skipped.
func (f *jobFlags) read(console Console, paths []string) (*model.Job, error) {
	sources, shelf, err := f.prepare(paths)
	if err != nil {
		return nil, err
	}
	if f.command.Flags().Changed("db") && !f.fromStock {
		console.tell("The inventory was not used: add --from-stock to plan from it.")
	}
	result, err := readUnlessStopped(f.command.Context(), sources, f.Options)
	if console.tell(result.Notes...); err == nil && shelf != nil {
		if shelf.Supply(result.Job); len(result.Job.Stock) == 0 {
			console.tell("The inventory has no free " + string(result.Job.Kind) + ": book some in with “cutplan stock add FILE”.")
		}
		return result.Job, nil
	}
	if err == nil && len(result.Job.Stock) == 0 && result.Job.Kind != model.Lots {
		example := map[model.Kind]string{model.Sheets: "--sheet 2440x1220", model.Bars: "--bar 6000"}[result.Job.Kind]
		console.tell("No stock is given: add a file or a tab named Stock, or a size such as " + example + ".")
	}
	return result.Job, err
}

// readUnlessStopped does not keep Ctrl-C waiting for large files. Small ones are read all the same, so that a plan is written.
func readUnlessStopped(ctx context.Context, sources []importers.Source, options importers.Options) (importers.Result, error) {
	const instant = 64 << 10
	if !slices.ContainsFunc(sources, func(s importers.Source) bool { return len(s.Data) > instant }) {
		return importers.Read(sources, options)
	}
	var result importers.Result
	done := make(chan error, 1)
	go func() {
		var err error
		result, err = importers.Read(sources, options)
		done <- err
	}()
	select {
	case err := <-done:
		return result, err
	case <-ctx.Done():
		return importers.Result{}, errors.New("stopped while the job was being read, so nothing was written")
	}
}

var columnFlag = regexp.MustCompile(`^(?:(.+):)?([^:=]+)=([A-Za-z]{1,3})$`)

func (f *jobFlags) mapColumns() error {
	f.Mappings = nil
	for _, text := range f.columns {
		parts := columnFlag.FindStringSubmatch(text)
		if parts == nil {
			return fmt.Errorf("%w: --column %s is unclear: write it as length=B", errUsage, text)
		}
		column := 0
		for _, letter := range strings.ToUpper(parts[3]) {
			column = 26*column + int(letter-'A') + 1
		}
		i := slices.IndexFunc(f.Mappings, func(m importers.Mapping) bool { return m.Tab == parts[1] })
		if i < 0 {
			i, f.Mappings = len(f.Mappings), append(f.Mappings, importers.Mapping{Tab: parts[1], Columns: map[int]string{}})
		}
		f.Mappings[i].Columns[column-1] = parts[2]
	}
	return nil
}

// seconds is a duration that may also be a bare number.
type seconds time.Duration

func (s *seconds) String() string { return time.Duration(*s).String() }
func (s *seconds) Type() string   { return "duration" }

func (s *seconds) Set(text string) error {
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += "s"
	}
	duration, err := time.ParseDuration(text)
	if *s = seconds(duration); err != nil || duration <= 0 {
		return fmt.Errorf("give a time above zero, such as %v or 500ms", solver.DefaultTime)
	}
	return nil
}

// percent is a share that is typed as 15 or 15%.
type percent float64

func (p *percent) String() string { return fmt.Sprintf("%.4g%%", 100*float64(*p)) }
func (p *percent) Type() string   { return "percent" }

func (p *percent) Set(text string) error {
	value, err := strconv.ParseFloat(strings.TrimSuffix(text, "%"), 64)
	if *p = percent(value / 100); err == nil && value > 0 && value <= 100 {
		return nil
	}
	return errors.New("give a percentage above 0, up to 100")
}

func addSearchFlags(command *cobra.Command) *solver.Options {
	options, flags := &solver.Options{Time: solver.DefaultTime, RepackAbove: solver.DefaultRepackAbove}, command.Flags()
	flags.Var((*seconds)(&options.Time), "time", "the longest that planning may take")
	flags.IntVar(&options.Effort, "effort", 0, "limit work instead of time, for a plan that is the same on every run; 1000 is about a second")
	flags.Uint64Var(&options.Seed, "seed", 0, "the seed of the search's random choices")
	flags.IntVar(&options.Threads, "threads", 0, "how many cores to use (default all)")
	flags.Var((*percent)(&options.RepackAbove), "repack-above", "rsmp repacks the sheets whose reusable waste is above this")
	flags.StringVar(&options.RowOrder, "order", solver.RowOrders()[0], "how greedy sorts the demands: "+strings.Join(solver.RowOrders(), ", "))
	return options
}

// methodNames lists those of every kind of job.
func methodNames() (names []string) {
	for _, kind := range []model.Kind{model.Sheets, model.Bars, model.Lots} {
		for _, method := range solver.Methods(kind) {
			if !slices.Contains(names, method.Name) {
				names = append(names, method.Name)
			}
		}
	}
	return names
}

func checkSearch(options *solver.Options) error {
	const mostThreads = 1024
	switch {
	case options.Effort < 0 || options.Threads < 0 || options.Threads > mostThreads:
		return fmt.Errorf("%w: --effort must be 0 or more, and --threads from 0 to %d", errUsage, mostThreads)
	case !slices.Contains(solver.RowOrders(), options.RowOrder):
		return fmt.Errorf("%w: the order %q is unknown: use %s", errUsage, options.RowOrder, strings.Join(solver.RowOrders(), ", "))
	case options.Method != "" && !slices.Contains(methodNames(), options.Method):
		return fmt.Errorf("%w: the method %q is unknown: use %s", errUsage, options.Method, strings.Join(methodNames(), ", "))
	}
	return nil
}
