package model

import (
	"strings"

	"golang.org/x/text/cases"
)

// Board is a material at a thickness. Parts share a sheet only if their boards are equal.
type Board struct {
	// Material is folded: case, and outer or repeated spaces, do not count.
	Material  string
	Thickness Length
}

func boardOf(material string, thickness Length) Board {
	return Board{cases.Fold().String(strings.Join(strings.Fields(material), " ")), thickness}
}

// Board is what the part is made of.
func (p *Part) Board() Board { return boardOf(p.Material, p.Thickness) }

// Board is what the stock is made of.
func (s *Stock) Board() Board { return boardOf(s.Material, s.Thickness) }

// Suits reports whether stock of board b can supply a part. Stock that omits a
// field suits any value of it; a part that omits one needs stock that does too.
func (b Board) Suits(part Board) bool {
	return (b.Material == "" || b.Material == part.Material) &&
		(b.Thickness == 0 || b.Thickness == part.Thickness)
}

// FormatBoard names a material and thickness, as in "Birch 18 mm". It is empty if both are.
func (j *Job) FormatBoard(material string, thickness Length) string {
	words := strings.Fields(material)
	if thickness != 0 {
		words = append(words, j.FormatWithUnit(thickness))
	}
	return strings.Join(words, " ")
}
