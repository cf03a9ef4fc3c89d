package model_test

import (
	"bytes"
	"encoding/json"
	"errors"
	"slices"
	"strings"
	"testing"

	"cutplan/solver/model"
)

func TestLengthsStayExact(t *testing.T) {
	job := model.Job{Unit: model.Inch, Fractions: true}
	for text, shown := range map[string]string{"23.4375": "23 7/16", "0.015625": "1/64", "98.999": "98.999", "1e2": "100", "999999999.999999999": "999999999.999999999", "0.0000000004": "0", "-0.05": "-0.05"} {
		var l model.Length
		if err := l.UnmarshalJSON([]byte(text)); err != nil || job.FormatLength(l) != shown {
			t.Errorf("%s is shown as %s, want %s (%v)", text, job.FormatLength(l), shown, err)
		}
	}
	if mm, exact := model.Inch.Convert(model.One/64, model.Millimetre); !exact || mm.String() != "0.396875" {
		t.Errorf("1/64 in is %v mm", mm)
	}
}

func TestBadJobsNameTheirFault(t *testing.T) {
	for text, names := range map[string]string{
		`{"parts": [{"id": "a", "length": 1, "width": 1, "rotat": false}]}`:               `"rotat" is unknown`,
		`{"parts": [{"id": "a", "length": "1", "width": 1}]}`:                             "not a number",
		`{"parts": [{"id": "a", "length": 0, "width": 1}]}`:                               "above zero",
		`{"parts": [{"id": "a", "length": 1, "width": 1, "quantity": 1.5}]}`:              "whole number",
		`{"format": 2, "future": true}`:                                                   "newer Cutplan",
		`{"parts": [{"id": "a", "rotate": false, "edges": {"l1": "x"}, "rotate": true}]}`: `"rotate" is given twice`,
		`{"kind": "lots", "demands": [{"id": "A"}, {"id": "B", "quantiy": 3}]}`:           `demand 2: the field "quantiy"`,
		`{"switched_off": {"stock": [{"lenght": 3}]}}`:                                    `switched_off: stock 1: the field "lenght"`,
		`{"kind": "bars", "settings": {"line": {"grup": 3}}}`:                             `"grup" is unknown`,
		`{"format": "1"}`: `"format" must be a whole number`,
		"{\n\"unit\": }":  "line 2",
	} {
		if _, err := model.ParseJob([]byte(text)); err == nil || !strings.Contains(err.Error(), names) {
			t.Errorf("%s gives %v, want %q", text, err, names)
		}
	}
}

func TestFilesAreLaidOutAsTheLibraryWould(t *testing.T) {
	job := &model.Job{Name: `{[a, "b": \\]}\`, Parts: slices.Repeat([]model.Part{{ID: "\n<ü>"}}, 2000)}
	var file, again bytes.Buffer
	if err := errors.Join((&model.Plan{Job: job, Layouts: []model.Layout{}}).Write(&file), json.Indent(&again, file.Bytes(), "", " ")); err != nil || file.String() != again.String() {
		t.Errorf("%v:\n%.400s", err, file.String())
	}
}
