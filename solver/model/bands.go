package model

import (
	"cmp"
	"fmt"
	"slices"
)

// Band is a kind of edge banding.
type Band struct {
	Name      string `json:"name"`
	Thickness Length `json:"thickness,omitempty"`
	// Cost is for a metre.
	Cost Money `json:"cost,omitempty"`
}

// Edges names the band on each edge of a part, or is empty for a bare edge. On a piece that is not rotated,
// L1 is the bottom, L2 the top, W1 the left and W2 the right. A rotated piece is turned anticlockwise.
type Edges struct {
	L1 string `json:"l1,omitempty"`
	L2 string `json:"l2,omitempty"`
	W1 string `json:"w1,omitempty"`
	W2 string `json:"w2,omitempty"`
}

// List gives the two edges along the length, then the two along the width.
func (e Edges) List() [4]string { return [4]string{e.L1, e.L2, e.W1, e.W2} }

// Band is the job's band of that name, or a zero one.
func (j *Job) Band(name string) Band {
	if i := slices.IndexFunc(j.Bands, func(b Band) bool { return b.Name == name }); i >= 0 {
		return j.Bands[i]
	}
	return Band{}
}

// Banding is what the bands on some edges add to a part's length and width, to give its finished size.
func (j *Job) Banding(e Edges) (length, width Length) {
	return j.Band(e.W1).Thickness + j.Band(e.W2).Thickness, j.Band(e.L1).Thickness + j.Band(e.L2).Thickness
}

// Finished is a part's size with its bands on.
func (j *Job) Finished(p *Part) (length, width Length) {
	length, width = j.Banding(p.Edges)
	return cmp.Or(p.FinishedLength, p.Length+length), cmp.Or(p.FinishedWidth, p.Width+width)
}

func (j *Job) validateBands() error {
	seen := map[string]bool{}
	for i, b := range j.Bands {
		if b.Name == "" || seen[b.Name] || b.Cost < 0 || notNegative("thickness", b.Thickness) != nil {
			return fmt.Errorf("band %d (%q): give it a name of its own, and a thickness and a cost of 0 or more", i+1, b.Name)
		}
		seen[b.Name] = true
	}
	for i := range j.Parts {
		for _, name := range j.Parts[i].Edges.List() {
			if name != "" && (!seen[name] || j.Kind != Sheets) {
				return fmt.Errorf("part %d (%q): the band %q is unknown: list it under bands, in a job of sheets", i+1, j.Parts[i].ID, name)
			}
		}
	}
	return nil
}
