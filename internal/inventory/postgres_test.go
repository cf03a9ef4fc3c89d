//go:build linux

package inventory_test

import (
	"crypto/rand"
	"database/sql"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"cutplan/internal/inventory"
)

// A server is a private PostgreSQL on loopback, which ends with the tests.
type server struct {
	folder, host, password string
	process                *exec.Cmd
	admin                  *sql.DB
	err                    error
}

var postgres server

func init() {
	databases["postgres"] = postgres.newDatabase
	tearDown = postgres.stop
}

// nobody runs the server for root, whom PostgreSQL refuses.
const nobody = 65534

func (s *server) command(name string, args ...string) *exec.Cmd {
	if found, _ := filepath.Glob("/usr/lib/postgresql/*/bin/" + name); found != nil {
		name = found[len(found)-1]
	}
	command := exec.Command(name, append(args, "-D", "data")...)
	command.Dir, command.SysProcAttr = s.folder, &syscall.SysProcAttr{Pdeathsig: syscall.SIGQUIT}
	if os.Geteuid() == 0 {
		command.SysProcAttr.Credential = &syscall.Credential{Uid: nobody, Gid: nobody}
	}
	return command
}

func (s *server) start() (err error) {
	if s.folder, err = os.MkdirTemp("/tmp", "cutplan-postgres-"); err != nil { // root's own TMPDIR may be closed to others
		return err
	}
	s.password = rand.Text()
	secret := filepath.Join(s.folder, "password")
	if err = os.WriteFile(secret, []byte(s.password), 0o600); os.Geteuid() == 0 {
		err = errors.Join(err, os.Chown(s.folder, nobody, nobody), os.Chown(secret, nobody, nobody))
	}
	if err != nil {
		return err
	}
	if said, err := s.command("initdb", "-U", "shop", "-A", "scram-sha-256", "--pwfile", secret, "-E", "UTF8", "--no-locale", "--no-sync").CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, said)
	}
	free, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return err
	}
	s.host = free.Addr().String()
	s.process = s.command("postgres", "-F", "-k", "", "-h", "127.0.0.1", "-p", strings.TrimPrefix(s.host, "127.0.0.1:"))
	if err := errors.Join(free.Close(), s.process.Start()); err != nil {
		return err
	}
	if s.admin, err = sql.Open("pgx", s.address("postgres")); err != nil {
		return err
	}
	for deadline := time.Now().Add(time.Minute); s.admin.Ping() != nil && time.Now().Before(deadline); {
		time.Sleep(50 * time.Millisecond)
	}
	return s.admin.Ping()
}

func (s *server) stop() {
	if s.process != nil && s.process.Process != nil {
		_ = s.process.Process.Signal(syscall.SIGQUIT)
		_ = s.process.Wait()
	}
	_ = os.RemoveAll(s.folder)
}

func (s *server) address(database string) string {
	return "postgres://shop:" + s.password + "@" + s.host + "/" + database + "?sslmode=disable"
}

func (s *server) newDatabase(t testing.TB) string {
	if s.folder == "" {
		s.err = s.start()
	}
	if s.err != nil {
		t.Fatalf("PostgreSQL did not start (“make test” installs it): %v", s.err)
	}
	name := "shop_" + strings.ToLower(rand.Text())
	_, err := s.admin.Exec("CREATE DATABASE " + name)
	must(t, err)
	return s.address(name)
}

// A cable carries connections to the server, and breaks when it has passed on so many messages, in either direction.
type cable struct {
	net.Listener
	left atomic.Int64
}

func (c *cable) serve() {
	for {
		near, err := c.Accept()
		if err != nil {
			return
		}
		if far, err := net.Dial("tcp", postgres.host); err == nil {
			go c.carry(near, far)
			go c.carry(far, near)
		}
	}
}

func (c *cable) carry(from io.Reader, to io.WriteCloser) {
	for message := make([]byte, 1<<16); ; {
		n, err := from.Read(message)
		if err != nil || c.left.Add(-1) < 0 {
			_ = to.Close()
			return
		}
		_, _ = to.Write(message[:n])
	}
}

func TestALostConnectionLeavesABookingWholeOrAbsent(t *testing.T) {
	s := newShop(t, postgres.newDatabase(t), birch(3))
	plan := s.plan(sides(7))
	before := s.look()
	s.do(s.Cut(s.ctx, plan))
	after := s.look()
	s.do(s.Undo(s.ctx, 0))

	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	c := &cable{Listener: listener}
	t.Cleanup(func() { _ = c.Close() })
	go c.serve()
	const sound = 1 << 40
	absent, unconfirmed := 0, 0
	for messages := int64(0); ; messages++ {
		c.left.Store(sound)
		far, err := inventory.Open(s.ctx, strings.Replace(s.where, postgres.host, c.Addr().String(), 1))
		must(t, err)
		c.left.Store(messages)
		_, failure := far.Cut(s.ctx, plan)
		c.left.Store(sound)
		_, err = far.Revision(s.ctx) // it connects again by itself
		must(t, errors.Join(err, far.Close()))
		if failure == nil {
			s.holds(after)
			break
		}
		refused(t, failure, "look at the history")
		if s.wholeOrAbsent(before, after) {
			unconfirmed++
		} else {
			absent++
		}
	}
	if absent < 10 || unconfirmed == 0 {
		t.Errorf("the cable broke %d times before the commit and %d times after it", absent, unconfirmed)
	}
}

func TestNoMessageOrFileHoldsThePassword(t *testing.T) {
	s := newShop(t, postgres.newDatabase(t), birch(3))
	t.Chdir(t.TempDir())
	must(t, os.WriteFile("parts.csv", []byte("Part,Length,Width,Qty,Material,Thickness\nSide,720,560,7,Birch,18\n"), 0o600))
	shown := s.Name()
	for _, c := range []struct {
		where, line string
		status      int
	}{
		{s.where, "plan parts.csv --from-stock --effort 5 -o - -o plan.json", 0},
		{s.where, "stock cut plan.json", 0},
		{s.where, "stock cut plan.json", 1},
		{s.where, "stock history", 0},
		{s.where, "stock list --help", 0},
		{s.where, "stock", 2},
		{postgres.address("absent"), "stock list", 1},
		{strings.Replace(s.where, "@", "wrong@", 1), "stock list", 1},
		{strings.Replace(s.where, "disable", "require", 1), "stock list", 1},
		{"postgres://" + postgres.host + "/absent?user=shop&password=" + postgres.password, "stock list", 1},
	} {
		t.Setenv("CUTPLAN_DB", c.where)
		status, said := cutplan(s.ctx, strings.Fields(c.line)...)
		if shown += said; status != c.status {
			t.Errorf("%s exits %d: %s", c.line, status, said)
		}
	}
	if strings.Contains(shown, postgres.password) || !strings.Contains(shown, postgres.host+"/absent") {
		t.Errorf("the password must be left out, and the host named:\n%s", shown)
	}
}
