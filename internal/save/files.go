package save

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"syscall"
)

// With saves what a function writes, if it succeeds.
func With(path string, write func(io.Writer) error) error {
	var b batch
	return b.finish(b.add(path, write))
}

func put(path string, content []byte) error {
	return With(path, func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	})
}

// A batch is files that belong together. Each is written beside its path, and none is renamed
// until all are on the disk, so that a failure leaves neither half a file nor a mix of two plans.
type batch []draft

type draft struct{ temporary, path string }

func (b *batch) add(path string, write func(io.Writer) error) error {
	// Making the content first keeps short the time in which a kill would leave a draft behind.
	var content bytes.Buffer
	if err := write(&content); err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	old, err := replaceable(path)
	if err != nil {
		return err
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	file, err := os.OpenFile(filepath.Join(filepath.Dir(path), fmt.Sprintf(".cutplan-%x", rand.Uint64())), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return notSaved(path, err)
	}
	if *b = append(*b, draft{file.Name(), path}); old != nil {
		_ = file.Chmod(old.Mode().Perm()) // not every file system has modes
	}
	_, err = content.WriteTo(file)
	return notSaved(path, cmp.Or(err, file.Sync(), file.Close()))
}

// finish puts the files in place, or given an error, discards them and returns it.
func (b *batch) finish(err error) error {
	for _, d := range *b {
		if err == nil {
			err = notSaved(d.path, os.Rename(d.temporary, d.path))
		}
		if err != nil {
			_ = os.Remove(d.temporary) // the first error is the one to tell
		}
	}
	return err
}

// replaceable returns the file at the path, if there is one. It refuses what a rename would replace and a write would not.
func replaceable(path string) (old fs.FileInfo, err error) {
	switch old, _ = os.Stat(path); {
	case old == nil:
	case !old.Mode().IsRegular():
		err = fmt.Errorf("%s is not a file: choose another name", path)
	case old.Mode().Perm()&0o222 == 0:
		err = fmt.Errorf("%s is read-only: choose another name", path)
	}
	return old, err
}

// notSaved puts the file's name in place of the draft's, and adds the remedy.
func notSaved(path string, err error) error {
	switch cause := cmp.Or(errors.Unwrap(err), err); {
	case err == nil:
		return nil
	case errors.Is(err, syscall.ENOSPC):
		return fmt.Errorf("%s was not saved (%w): make room on the disk, or choose another folder", path, cause)
	default:
		return fmt.Errorf("%s was not saved (%w): close it in other programs, or choose another name or folder", path, cause)
	}
}
