package importers

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"cutplan/importers/internal/table"
	"cutplan/solver/model"
)

// maxFileBytes holds the largest plan that Cutplan writes. Tables have a lower limit of their own.
const maxFileBytes = 512 << 20

var (
	errFileBytes = fmt.Errorf("the file is larger than %d MB: check that it is a job or a plan, or split the job", maxFileBytes>>20)
	errFolder    = errors.New("this is a folder: name the files in it")
)

// Source is a file's name and content.
type Source struct {
	Name string
	Data []byte
}

// Load reads files, and explains why if it cannot.
func Load(paths ...string) (sources []Source, err error) {
	for _, path := range paths {
		data, err := readFile(path)
		if errors.Is(err, fs.ErrNotExist) {
			return nil, fmt.Errorf("%s: there is no such file: check its name and folder", path)
		} else if failure, ok := errors.AsType[*fs.PathError](err); ok {
			return nil, fmt.Errorf("%s cannot be read (%w): choose a file that you can open", path, failure.Err)
		} else if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		sources = append(sources, Source{filepath.Base(path), data})
	}
	return sources, nil
}

func readFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close() //nolint:errcheck // it is only read
	info, err := file.Stat()
	switch {
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, errFolder
	case info.Size() > table.MaxBytes && !strings.EqualFold(filepath.Ext(path), ".json"):
		return nil, table.ErrBytes
	case info.Size() > maxFileBytes:
		return nil, errFileBytes
	}
	// A pipe has no size until it has been read.
	content := bytes.NewBuffer(make([]byte, 0, info.Size()+bytes.MinRead))
	if _, err = content.ReadFrom(io.LimitReader(file, maxFileBytes+1)); content.Len() > maxFileBytes {
		return nil, errFileBytes
	}
	return content.Bytes(), err
}

// Text is the content as UTF-8, whatever encoding it was saved in.
func (s Source) Text() []byte {
	if utf8.Valid(s.Data) && bytes.IndexByte(s.Data, 0) < 0 { // a large plan is not worth copying
		return bytes.TrimRight(bytes.TrimLeft(s.Data, "\ufeff"), "\x1a")
	}
	text, _ := table.Decode(s.Data)
	return []byte(text)
}

// IsPlan reports whether the source is a saved plan. Read takes the job from one.
func (s Source) IsPlan() bool { return s.isJSON() && model.IsPlan(s.Text()) }

func (s Source) isJSON() bool {
	start, _ := table.Decode(s.Data[:min(len(s.Data), 256)])
	return strings.EqualFold(filepath.Ext(s.Name), ".json") || strings.HasPrefix(strings.TrimSpace(start), "{")
}
