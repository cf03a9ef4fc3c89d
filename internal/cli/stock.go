package cli

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"cutplan/importers"
	"cutplan/internal/inventory"
	"cutplan/internal/report"
	"cutplan/internal/save"
	"cutplan/solver"
	"cutplan/solver/model"
)

func addDBFlag(flags *pflag.FlagSet) *string {
	return flags.String("db", "", "`where` the inventory is: a file or a postgres:// URL (default CUTPLAN_DB, or a file in your data folder)")
}

func withStore(command *cobra.Command, where string, use func(context.Context, *inventory.Store) error) error {
	store, err := inventory.Open(command.Context(), where)
	if err != nil {
		return err
	}
	return errors.Join(use(command.Context(), store), store.Close())
}

// stockroom is what the stock commands share.
type stockroom struct {
	Console
	db   *string
	unit model.Unit
}

type stockAction func(ctx context.Context, store *inventory.Store, args []string) (said string, err error)

func (c Console) stockCommand() *cobra.Command {
	command := &cobra.Command{Use: "stock", Short: "Keep the inventory: add, list, reserve, release, cut, undo, correct, export, history"}
	command.RunE = func(*cobra.Command, []string) error {
		return fmt.Errorf("%w: follow “stock” with add, list, reserve, release, cut, undo, correct, export or history", errUsage)
	}
	s := &stockroom{Console: c, db: addDBFlag(command.PersistentFlags())}
	command.PersistentFlags().StringVar((*string)(&s.unit), "unit", "", "the `unit` of bare numbers and of what is listed: mm (the default), cm, m or in")
	release := func(store *inventory.Store, ctx context.Context, plan *model.Plan) (string, error) {
		return store.Release(ctx, report.Key(plan))
	}
	command.AddCommand(s.addCommand(), s.listCommand(),
		s.command("reserve PLAN.json", "Hold a plan's stock, so that no other plan gets it", 1, withPlan((*inventory.Store).Reserve)),
		s.command("release PLAN.json", "Free a plan's stock", 1, withPlan(release)),
		s.command("cut PLAN.json", "Book a plan's stock out, and its offcuts in", 1, withPlan((*inventory.Store).Cut)),
		s.command("undo", "Take back the last booking", 0, func(ctx context.Context, store *inventory.Store, _ []string) (string, error) {
			return store.Undo(ctx, 0)
		}),
		s.command("correct ID COUNT", "Set a row's count to what is really there", 2, correct),
		s.command("export FILE.xlsx", "Write all stock, reserved or not, as a workbook that “stock add” reads", 1, export),
		s.command("history", "List the latest bookings", 0, history))
	return command
}

// command takes a number of arguments, or if that is negative, one or more.
func (s *stockroom) command(use, short string, arguments int, act stockAction) *cobra.Command {
	return &cobra.Command{Use: use, Short: short, RunE: func(command *cobra.Command, args []string) error {
		if len(args) != arguments && (arguments >= 0 || len(args) == 0) {
			return fmt.Errorf("%w: write it as “cutplan stock %s”", errUsage, use)
		}
		if s.unit != "" && !s.unit.Valid() {
			return fmt.Errorf("%w: the unit %q is unknown: use mm, cm, m or in", errUsage, s.unit)
		}
		return withStore(command, *s.db, func(ctx context.Context, store *inventory.Store) error {
			said, err := act(ctx, store, args)
			if err == nil && said != "" {
				_, err = fmt.Fprintln(s.Out, said)
			}
			return err
		})
	}}
}

func withPlan(book func(*inventory.Store, context.Context, *model.Plan) (string, error)) stockAction {
	return func(ctx context.Context, store *inventory.Store, paths []string) (said string, err error) {
		sources, err := importers.Load(paths...)
		if err != nil {
			return "", err
		}
		plan, err := solver.ParsePlan(sources[0].Text())
		if err == nil {
			said, err = book(store, ctx, plan)
		}
		if errors.Is(err, inventory.ErrStale) {
			return "", fmt.Errorf("%s: %w. Nothing was booked. %s", paths[0], err, replanAdvice(ctx, store, plan, paths[0]))
		} else if err != nil {
			return "", fmt.Errorf("%s: %w", paths[0], err)
		}
		return said, nil
	}
}

func replanAdvice(ctx context.Context, store *inventory.Store, plan *model.Plan, path string) string {
	advice := `Re-plan from what is there now: cutplan plan "` + path + `" --from-stock -o new-plan.json`
	claims, _ := store.Claims(ctx) // the advice can do without
	if key := report.Key(plan); slices.ContainsFunc(claims, func(c inventory.Claim) bool { return c.Key == key }) {
		return `First free the rest of its stock: cutplan stock release "` + path + "\"\n" + advice
	}
	return advice
}

func (s *stockroom) addCommand() *cobra.Command {
	var options importers.Options
	command := s.command("add FILE...", "Book stock in", -1, func(ctx context.Context, store *inventory.Store, paths []string) (string, error) {
		sources, err := importers.Load(paths...)
		if err != nil {
			return "", err
		}
		options.Unit = s.unit
		stock, notes, err := importers.ReadStock(sources, options)
		if s.tell(notes...); err != nil {
			return "", err
		}
		said, notes, err := store.Add(ctx, stock)
		if err == nil {
			s.tell(notes...)
		}
		return said, err
	})
	command.Flags().StringVar((*string)(&options.Kind), "kind", "", "the `kind` of stock: sheets or bars (default: by the columns)")
	return command
}

func (s *stockroom) listCommand() *cobra.Command {
	var output string
	command := s.command("list", "List what is free", 0, func(ctx context.Context, store *inventory.Store, _ []string) (string, error) {
		shelf, err := store.Look(ctx)
		if err != nil {
			return "", err
		}
		job := &model.Job{Unit: cmp.Or(s.unit, model.Millimetre)}
		asJSON := func(w io.Writer) error {
			encoder := json.NewEncoder(w)
			encoder.SetEscapeHTML(false)
			encoder.SetIndent("", " ")
			return encoder.Encode(shelf.Free("", job.Unit))
		}
		switch extension := strings.ToLower(filepath.Ext(output)); {
		case output == "" && len(shelf.Items) == 0:
			return "The inventory at " + store.Name() + " is empty. Book stock in with “cutplan stock add FILE”.", nil
		case output == "":
			return stockTable(job, shelf), nil
		case output == "-":
			return "", asJSON(s.Out)
		case extension == ".json":
			return "Wrote " + output, save.With(output, asJSON)
		case extension == ".xlsx":
			return "Wrote " + output, save.With(output, func(w io.Writer) error { return importers.WriteStock(w, shelf.Free("", model.Millimetre)) })
		}
		return "", fmt.Errorf("%w: %s: end the name in .xlsx or .json, or give - for JSON on stdout", errUsage, output)
	})
	command.Flags().StringVarP(&output, "output", "o", "", "a .xlsx or .json `file` to write, or - for JSON on stdout")
	return command
}

func stockTable(job *model.Job, shelf *inventory.Shelf) string {
	rows := [][]string{{"ID", "Material", "Size, " + string(job.Unit), "Free", "Reserved", "Offcut", "Defects", "Quality", "Place"}}
	for _, item := range shelf.Items {
		s := item.In(job.Unit, item.Free())
		rows = append(rows, []string{
			s.ID, job.FormatBoard(s.Material, s.Thickness), report.Size(job, s.Length, s.Width), strconv.Itoa(item.Free()), strconv.Itoa(item.Reserved),
			report.YesOrNo(s.Offcut), strconv.Itoa(len(s.Defects)), fmt.Sprintf("%.2f", solver.Quality(&s)), s.Place,
		})
	}
	return tabulate(rows)
}

func correct(ctx context.Context, store *inventory.Store, args []string) (string, error) {
	count, err := strconv.Atoi(args[1])
	if err != nil {
		return "", fmt.Errorf("%w: the count %q is not a whole number", errUsage, args[1])
	}
	shelf, err := store.Look(ctx)
	if err != nil {
		return "", err
	}
	i := slices.IndexFunc(shelf.Items, func(item inventory.Item) bool { return item.ID == args[0] })
	if i < 0 {
		return "", fmt.Errorf("the inventory has nothing called %q: see “cutplan stock list”", args[0])
	}
	return store.Correct(ctx, shelf.Items[i], count)
}

func export(ctx context.Context, store *inventory.Store, paths []string) (string, error) {
	if !strings.EqualFold(filepath.Ext(paths[0]), ".xlsx") {
		return "", fmt.Errorf("%w: %s: end the name in .xlsx", errUsage, paths[0])
	}
	shelf, err := store.Look(ctx)
	if err != nil {
		return "", err
	}
	return "Wrote " + paths[0], save.With(paths[0], func(w io.Writer) error { return importers.WriteStock(w, shelf.All()) })
}

func history(ctx context.Context, store *inventory.Store, _ []string) (string, error) {
	const most = 1000
	entries, err := store.History(ctx, most)
	if len(entries) == 0 {
		return "Nothing has been booked in " + store.Name() + ".", err
	}
	t := inventory.HistoryTable(entries)
	return tabulate(append([][]string{t.Header}, t.Rows...)), err
}
