package model

import (
	"encoding/json"
	"io"
)

// The files leave out the fields that mean nothing for their kind. A field
// here hides the one of the same name in the struct that is embedded.
type (
	jobFile struct {
		*Job
		Settings settingsFile `json:"settings,omitzero"`
		Parts    []partFile   `json:"parts,omitempty"`
		Stock    []Stock      `json:"stock,omitempty"`
	}
	settingsFile struct {
		Kerf *Length `json:"kerf,omitempty"`
		Trim *Length `json:"trim,omitempty"`
		Settings
	}
	partFile struct {
		*Part
		Rotate       *bool `json:"rotate,omitempty"`
		HidesDefects bool  `json:"hides_defects,omitempty"`
	}
	planFile struct {
		Format  int         `json:"format"`
		Kind    Kind        `json:"kind"`
		Method  string      `json:"method"`
		Job     jobFile     `json:"job"`
		Summary summaryFile `json:"summary"`
		*Plan
	}
	summaryFile struct {
		Summary
		Surplus *int `json:"surplus,omitempty"`
	}
	barsFile struct {
		planFile
		Layouts []barFile `json:"layouts"`
	}
	barFile struct {
		*Layout
		Pieces  []spanFile `json:"pieces"`
		Offcuts []spanFile `json:"offcuts,omitempty"`
	}
	spanFile struct {
		Part   string `json:"part,omitempty"`
		X      Length `json:"x"`
		Length Length `json:"length,omitempty"`
	}
)

func (j *Job) file() jobFile {
	file := jobFile{Job: j, Settings: settingsFile{Settings: j.Settings}, Stock: j.Stock}
	if j.Kind != Lots {
		file.Settings.Kerf, file.Settings.Trim = &j.Settings.Kerf, &j.Settings.Trim
	}
	for i := range j.Parts {
		if file.Parts = append(file.Parts, partFile{Part: &j.Parts[i]}); j.Kind == Sheets {
			file.Parts[i].Rotate, file.Parts[i].HidesDefects = &j.Parts[i].Rotate, j.Parts[i].HidesDefects
		}
	}
	return file
}

// Write writes the job file.
func (j *Job) Write(w io.Writer) error { return encode(w, j.file()) }

// Write writes the plan file.
func (p *Plan) Write(w io.Writer) error {
	file := planFile{p.Format, p.Kind, p.Method, p.Job.file(), summaryFile{Summary: p.Summary}, p}
	if p.Kind == Lots {
		file.Summary.Surplus = &p.Summary.Surplus
	}
	if p.Kind != Bars {
		return encode(w, file)
	}
	bars := barsFile{file, make([]barFile, len(p.Layouts))}
	for i := range p.Layouts {
		bar := &bars.Layouts[i]
		bar.Layout = &p.Layouts[i]
		for _, piece := range bar.Layout.Pieces {
			bar.Pieces = append(bar.Pieces, spanFile{Part: piece.Part, X: piece.X})
		}
		for _, offcut := range bar.Layout.Offcuts {
			bar.Offcuts = append(bar.Offcuts, spanFile{X: offcut.X, Length: offcut.Length})
		}
	}
	return encode(w, bars)
}

func encode[T jobFile | planFile | barsFile](w io.Writer, file T) error {
	encoder := json.NewEncoder(indenter{w})
	encoder.SetEscapeHTML(false)
	return encoder.Encode(file)
}

// An indenter takes one whole value, and lays it out as json.Indent would. That checks
// the syntax again, which on a large plan would keep Ctrl-C waiting.
type indenter struct{ to io.Writer }

func (w indenter) Write(compact []byte) (int, error) {
	const chunk = 1 << 16
	out, line := make([]byte, 0, 2*chunk), []byte{'\n'}
	for i := 0; i < len(compact); i++ {
		switch char := compact[i]; {
		case char == '"':
			end := closingQuote(compact, i)
			out, i = append(out, compact[i:end+1]...), end
		case char == ':':
			out = append(out, ':', ' ')
		case char == ',':
			out = append(append(out, char), line...)
		case char == '{' && compact[i+1] == '}', char == '[' && compact[i+1] == ']':
			out, i = append(out, char, compact[i+1]), i+1
		case char == '{', char == '[':
			line = append(line, ' ')
			out = append(append(out, char), line...)
		case char == '}', char == ']':
			line = line[:len(line)-1]
			out = append(append(out, line...), char)
		default:
			out = append(out, char)
		}
		if len(out) >= chunk || i == len(compact)-1 {
			if _, err := w.to.Write(out); err != nil {
				return 0, err
			}
			out = out[:0]
		}
	}
	return len(compact), nil
}
