// Package inventory keeps the stock in SQLite or PostgreSQL. Each booking is one transaction and a line in a history.
package inventory

import (
	"cmp"
	"context"
	"database/sql"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"net/url"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/pressly/goose/v3"
	"github.com/pressly/goose/v3/lock"
	_ "modernc.org/sqlite" // the driver
)

//go:embed migrations/*.sql
var migrations embed.FS

const (
	versionTable = "cutplan_version"
	versionQuery = "SELECT coalesce(max(version_id), 0) FROM " + versionTable
)

// Store is an open inventory. Any number of goroutines and processes may use one database.
type Store struct {
	db       *sql.DB
	postgres bool
	// name has no password.
	name string
	// newest is the version of the tables that this program knows.
	newest int64
}

// DataFolder is where this user's inventory and unsaved work are kept.
func DataFolder() string {
	folder, _ := os.UserConfigDir() // without one, the working folder will do
	if home, err := os.UserHomeDir(); runtime.GOOS != "windows" && runtime.GOOS != "darwin" && err == nil {
		folder = filepath.Join(home, ".local", "share")
	}
	return filepath.Join(cmp.Or(os.Getenv("XDG_DATA_HOME"), folder), "cutplan")
}

// Open opens a file or a postgres:// URL, and creates or upgrades its tables.
// If where is empty it is CUTPLAN_DB, or else a file in the data folder.
func Open(ctx context.Context, where string) (*Store, error) {
	if where = cmp.Or(where, os.Getenv("CUTPLAN_DB")); where == "" {
		where = filepath.Join(DataFolder(), "inventory.db")
		if err := os.MkdirAll(DataFolder(), 0o700); err != nil {
			return nil, fmt.Errorf("the inventory has no folder (%w): name a file with --db, or in Preferences", err)
		}
	}
	open := openFile
	if isAddress(where) {
		open = openServer
	}
	s, err := open(where)
	if err != nil {
		return nil, err
	}
	if err := s.migrate(ctx); err != nil {
		return nil, errors.Join(s.explain(err), s.Close())
	}
	return s, nil
}

// isAddress is true also for a mistyped one, which as a file's name would put its password on the screen and the disk.
func isAddress(where string) bool {
	account, _, hasHost := strings.Cut(where, "@")
	return strings.Contains(where, "password=") || !filepath.IsAbs(where) && (strings.Contains(where, ":/") || hasHost && strings.Contains(account, ":"))
}

func openFile(path string) (*Store, error) {
	path, _ = filepath.Abs(path) // it fails only without a working folder, and then so does the check below
	if folder, err := os.Stat(filepath.Dir(path)); err != nil || !folder.IsDir() {
		return nil, fmt.Errorf("%s: there is no folder %s: create it, or choose another", path, filepath.Dir(path))
	}
	// Under such a name it could be replaced by an export, and is more likely a list that was meant to be booked in.
	if slices.Contains([]string{".xlsx", ".csv", ".tsv", ".txt", ".json", ".pdf", ".svg", ".png", ".dxf"}, strings.ToLower(filepath.Ext(path))) {
		return nil, fmt.Errorf("%s cannot be the inventory: give a name such as inventory.db, and book lists in with “cutplan stock add” or Import", path)
	}
	// The plain journal keeps the inventory in one file, which can be copied as a backup.
	address := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/"), RawQuery: "_txlock=immediate&_pragma=busy_timeout(60000)"}
	if strings.HasPrefix(path, `\\`) {
		address.Path = filepath.ToSlash(path)
	}
	db, err := sql.Open("sqlite", address.String())
	return &Store{db: db, name: path}, err
}

func openServer(where string) (*Store, error) {
	// Neither error is shown, since they quote the address.
	config, err := pgx.ParseConfig(where)
	address, errAddress := url.Parse(where)
	if err != nil || errAddress != nil || !strings.HasPrefix(address.Scheme, "postgres") || isMisread(address) {
		return nil, errors.New("the inventory's address is unclear: give a file, or postgres://user:password@host/database, with any / # ? or @ in the password written as %2F %23 %3F or %40")
	}
	config.ConnectTimeout = cmp.Or(config.ConnectTimeout, 10*time.Second)
	// A workstation that loses its network in the middle of a booking must not hold up the others for long.
	config.RuntimeParams["idle_in_transaction_session_timeout"] = "30s"
	return &Store{db: stdlib.OpenDB(*config), postgres: true, name: "postgres://" + address.Host + address.Path}, nil
}

// isMisread is true if a bare / # or ? has ended the password early, so that some of it would be shown as the host.
func isMisread(address *url.URL) bool {
	return strings.Contains(address.Path+address.Fragment, "@") || (address.User == nil || address.Path == "") && strings.Contains(address.RawQuery, "@")
}

// Name says where the inventory is, without any password.
func (s *Store) Name() string { return s.name }

// Close ends its connections.
func (s *Store) Close() error { return s.db.Close() }

// version is 0 for an empty database. It only reads.
func (s *Store) version(ctx context.Context) (version int64, err error) {
	var tables, ours int
	list := "SELECT name FROM sqlite_master WHERE type = 'table'"
	if s.postgres {
		list = "SELECT tablename AS name FROM pg_tables WHERE schemaname = current_schema()"
	}
	err = s.db.QueryRowContext(ctx, "SELECT count(*), count(CASE WHEN name = $1 THEN 1 END) FROM ("+list+") AS listed", versionTable).Scan(&tables, &ours)
	switch {
	case err == nil && ours > 0:
		err = s.db.QueryRowContext(ctx, versionQuery).Scan(&version)
	case err == nil && tables > 0 && !s.postgres:
		err = refusal(s.name + " is another program's database, and was left alone: choose another file")
	}
	return version, err
}

func (s *Store) migrate(ctx context.Context) error {
	files, _ := fs.Sub(migrations, "migrations") // it is embedded
	dialect, options := goose.DialectSQLite3, []goose.ProviderOption{goose.WithTableName(versionTable)}
	if s.postgres {
		locker, _ := lock.NewPostgresSessionLocker(lock.WithLockTimeout(1, 60)) // the options are valid
		dialect, options = goose.DialectPostgres, append(options, goose.WithSessionLocker(locker))
	}
	provider, err := goose.NewProvider(dialect, s.db, files, options...)
	if err != nil {
		return err
	}
	s.newest = int64(len(provider.ListSources()))
	// Two processes may start on a new database at once. The one that loses looks again.
	for try := 0; ; try++ {
		switch version, failure := s.version(ctx); {
		case failure != nil || version == s.newest:
			return failure
		case version > s.newest:
			return s.tooNew()
		case try == 5:
			return err
		}
		_, err = provider.Up(ctx)
	}
}

func (s *Store) tooNew() error {
	return refusal(s.name + " is the inventory of a newer Cutplan, and was left alone: update Cutplan on this computer")
}

// stillOurs fails if another workstation has upgraded the tables since they were opened.
func (s *Store) stillOurs(version *sql.Row) error {
	var number int64
	if err := version.Scan(&number); err != nil || number <= s.newest {
		return s.explain(err)
	}
	return s.tooNew()
}

// A refusal is a booking that the rules forbid, as against a database that fails.
type refusal string

func (r refusal) Error() string { return string(r) }

// ErrStale is for a plan whose stock has gone or changed. Planning its job again is the remedy.
const ErrStale = refusal("the plan's stock has gone or changed")

func (s *Store) explain(err error) error {
	if _, refused := errors.AsType[refusal](err); refused || err == nil {
		return err
	}
	if answer, ok := errors.AsType[*pgconn.PgError](err); ok { // the driver would list every way in which it had tried
		err = answer
	} else if network, ok := errors.AsType[*net.OpError](err); ok {
		err = network.Err
	}
	if s.postgres {
		return fmt.Errorf("the inventory at %s cannot be used (%w): check the network, the address and the password, then look at the history before you book again", s.name, err)
	}
	return fmt.Errorf("the inventory at %s cannot be used (%w): check that it is Cutplan's, that you may write to it and that the disk has room", s.name, err)
}
