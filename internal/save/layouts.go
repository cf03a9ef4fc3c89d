package save

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"cutplan/internal/say"
	"cutplan/render"
	"cutplan/solver/model"
)

// numbered is the path of a layout's own file, counted from 1: plan-01.svg for plan.svg.
func numbered(path string, layout int) string { return sibling(path, fmt.Sprintf("%02d", layout)) }

func sibling(path, suffix string) string {
	extension := filepath.Ext(path)
	return strings.TrimSuffix(path, extension) + "-" + suffix + extension
}

// layouts writes a file for each layout. It warns of those that an earlier, longer plan left under the same name.
func layouts(path string, plan *model.Plan) (warning string, err error) {
	if len(plan.Layouts) == 0 {
		return "", errors.New("the plan has no layouts to draw")
	}
	var files batch
	err = files.finish(render.Layouts(plan, render.Format(extensionOf(path)[1:]), func(i int, write func(io.Writer) error) error {
		return files.add(numbered(path, i+1), write)
	}))
	if stale := numbered(path, len(plan.Layouts)+1); err == nil {
		if _, missing := os.Stat(stale); missing == nil {
			warning = say.T("%s and any after it are from another plan: do not cut from them.", stale)
		}
	}
	return warning, err
}

// Written names the files that saving a plan at the path makes.
func Written(path string, plan *model.Plan) string {
	switch n := len(plan.Layouts); {
	case !perLayout(path):
		return path
	case n > 1:
		return say.T("%s to %s", numbered(path, 1), filepath.Base(numbered(path, n)))
	}
	return numbered(path, 1)
}

// First is the first file that saving at the path makes.
func First(path string) string {
	if perLayout(path) {
		return numbered(path, 1)
	}
	return path
}
