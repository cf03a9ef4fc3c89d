package model

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strings"
)

// ParseJob reads a job file and fills in its defaults. A field that it does
// not know is an error: a mistyped "rotate" would otherwise ruin the grain.
// The job may be without parts, since a file may give only the stock.
func ParseJob(data []byte) (*Job, error) {
	if err := checkFile(data); err != nil {
		return nil, err
	}
	job := &Job{Format: Format, Kind: Sheets, Unit: Millimetre, Settings: Settings{Cuts: Guillotine}}
	file := struct {
		*Job
		Parts       []json.RawMessage `json:"parts"`
		Stock       []json.RawMessage `json:"stock"`
		LotTypes    []json.RawMessage `json:"lot_types"`
		Demands     []json.RawMessage `json:"demands"`
		SwitchedOff *rowsFile         `json:"switched_off"`
	}{Job: job}
	if err := decodeStrict(data, &file); err != nil {
		return nil, err
	}
	rows, err := rowsFile{file.Parts, file.Stock, file.LotTypes, file.Demands}.decode()
	if err != nil {
		return nil, err
	}
	job.Parts, job.Stock, job.LotTypes, job.Demands = rows.Parts, rows.Stock, rows.LotTypes, rows.Demands
	if file.SwitchedOff != nil {
		if job.SwitchedOff, err = file.SwitchedOff.decode(); err != nil {
			return nil, fmt.Errorf("switched_off: %w", err)
		}
	}
	if job.Kind != Sheets {
		job.Settings.Cuts = ""
	}
	if err := job.validateRows(); err != nil {
		return nil, err
	}
	return job, nil
}

// ParsePlan reads a plan file, which has yet to be verified. Other programs
// may add fields of their own, outside the job.
func ParsePlan(data []byte) (*Plan, error) {
	if err := checkFile(data); err != nil {
		return nil, err
	}
	plan := new(Plan)
	file := struct {
		*Plan
		Job json.RawMessage `json:"job"`
	}{Plan: plan}
	err := json.Unmarshal(data, &file)
	if err != nil {
		return nil, explain(err)
	}
	if file.Job == nil {
		return nil, errors.New(`this is not a plan: it has no "job". Make one with "cutplan plan FILE -o plan.json"`)
	}
	if plan.Job, err = ParseJob(file.Job); err != nil {
		return nil, fmt.Errorf("its job: %w", err)
	}
	return plan, nil
}

// IsPlan tells a plan file from a job file.
func IsPlan(data []byte) bool {
	var file struct{ Job json.RawMessage }
	return checkBulk(data) == nil && json.Unmarshal(data, &file) == nil && file.Job != nil
}

// checkFile looks at the syntax, format and kind first, so that a newer file
// is refused as such and not for its first new field.
func checkFile(data []byte) error {
	if err := checkBulk(data); err != nil {
		return err
	}
	heading := struct {
		Format int  `json:"format"`
		Kind   Kind `json:"kind"`
	}{Format, Sheets}
	err := json.Unmarshal(data, &heading)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		line := 1 + bytes.Count(data[:min(int(syntax.Offset), len(data))], []byte("\n"))
		return fmt.Errorf("line %d is not valid JSON (%w): mend it, or save the file again", line, err)
	}
	return first(explain(err), checkHeading(heading.Format, heading.Kind))
}

// rowsFile keeps the rows apart, so that each gets its defaults and an error can name it.
type rowsFile struct {
	Parts    []json.RawMessage `json:"parts"`
	Stock    []json.RawMessage `json:"stock"`
	LotTypes []json.RawMessage `json:"lot_types"`
	Demands  []json.RawMessage `json:"demands"`
}

func (f rowsFile) decode() (*Rows, error) {
	rows := new(Rows)
	return rows, first(decodeRows("part", f.Parts, Part{Quantity: 1, Rotate: true}, &rows.Parts), decodeRows("stock", f.Stock, Stock{}, &rows.Stock),
		decodeRows("lot type", f.LotTypes, LotType{}, &rows.LotTypes), decodeRows("demand", f.Demands, Demand{}, &rows.Demands))
}

func decodeRows[T Part | Stock | LotType | Demand](name string, texts []json.RawMessage, defaults T, rows *[]T) error {
	for i, text := range texts {
		row := defaults
		if err := decodeStrict(text, &row); err != nil {
			return fmt.Errorf("%s %d: %w", name, i+1, err)
		}
		*rows = append(*rows, row)
	}
	return nil
}

func decodeStrict[T any](data []byte, into *T) error {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	return explain(decoder.Decode(into))
}

// explain rewords the decoder's errors, which speak of Go's types.
func explain(err error) error {
	if err == nil {
		return nil
	}
	if field, ok := strings.CutPrefix(err.Error(), "json: unknown field "); ok {
		return fmt.Errorf("the field %s is unknown: correct its spelling, or remove it", field)
	}
	mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err)
	if !ok {
		return err
	}
	wanted := map[reflect.Kind]string{
		reflect.Int: "a whole number", reflect.Float64: "a number", reflect.Bool: "true or false",
		reflect.String: "text in quotes", reflect.Slice: "a list in [ ]", reflect.Array: "a pair in [ ]",
		reflect.Struct: "an object in { }",
	}[mismatch.Type.Kind()]
	if mismatch.Field == "" {
		return fmt.Errorf("expected %s, but found %s", wanted, mismatch.Value)
	}
	return fmt.Errorf("%q must be %s, not %s", mismatch.Field[strings.LastIndex(mismatch.Field, ".")+1:], wanted, mismatch.Value)
}

// UnmarshalJSON refuses anything but a pair, which the decoder would pad or cut short.
func (p *Point) UnmarshalJSON(text []byte) error {
	var pair []Length
	if err := json.Unmarshal(text, &pair); err != nil || len(pair) != 2 {
		return fmt.Errorf("the outline point %.40s is not a pair: write [x, y]", text)
	}
	*p = Point(pair)
	return nil
}
