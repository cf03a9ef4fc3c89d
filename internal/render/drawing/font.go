package drawing

import (
	"errors"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/norm"

	"cutplan/assets"
)

// capHeight is the height of capitals and digits, as a share of the type's size.
const capHeight = 0.72

// Font measures text. It belongs to one goroutine.
type Font struct {
	// Files and Faces are the regular weight, then the bold.
	Files [2][]byte
	Faces [2]*sfnt.Font
	// Missing lists the characters that Printable has replaced.
	Missing []rune

	widths [2]map[rune]float64
	buffer sfnt.Buffer
}

// NewFont reads a TrueType file for both weights, or given none, the built-in Noto Sans.
func NewFont(file []byte) (*Font, error) {
	f := &Font{Files: [2][]byte{assets.Regular(), assets.Bold()}}
	if file != nil {
		f.Files = [2][]byte{file, file}
	}
	for i, data := range f.Files {
		face, err := sfnt.Parse(data)
		if err != nil || strings.HasPrefix(string(data[:4]), "OTTO") {
			return nil, errors.New("the font is not a TrueType font: choose a .ttf file")
		}
		f.Faces[i], f.widths[i] = face, map[rune]float64{}
	}
	return f, nil
}

// Weight indexes Files and Faces.
func Weight(bold bool) int {
	if bold {
		return 1
	}
	return 0
}

// advance is negative for a character that the font lacks.
func (f *Font) advance(r rune, weight int) float64 {
	const em = 1000
	width, known := f.widths[weight][r]
	if !known {
		width = -1
		// The PDF library cannot embed characters beyond sixteen bits.
		if glyph, err := f.Faces[weight].GlyphIndex(&f.buffer, r); err == nil && glyph != 0 && r < unicode.ReplacementChar {
			advance, _ := f.Faces[weight].GlyphAdvance(&f.buffer, glyph, fixed.I(em), font.HintingNone) // the glyph exists
			width = float64(advance) / 64 / em
		}
		f.widths[weight][r] = width
	}
	return width
}

// Printable puts text on one line, with a question mark for each character that the font lacks.
func (f *Font) Printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r) || unicode.IsControl(r):
			return ' '
		case unicode.In(r, unicode.Cf, unicode.Variation_Selector):
			return -1
		case f.advance(r, 0) >= 0 && f.advance(r, 1) >= 0:
			return r
		case !slices.Contains(f.Missing, r):
			f.Missing = append(f.Missing, r)
		}
		return '?'
	}, norm.NFC.String(text))
}

// Width is that of the text once it is printable.
func (f *Font) Width(text string, size float64, bold bool) (width float64) {
	for _, r := range text {
		advance := f.advance(r, Weight(bold))
		if advance < 0 {
			advance = f.advance('?', Weight(bold))
		}
		width += advance
	}
	return width * size
}

// Shorten cuts a text to a width, and marks the cut.
func (f *Font) Shorten(text string, size float64, bold bool, width float64) string {
	if f.Width(text, size, bold) <= width {
		return text
	}
	return strings.TrimSpace(f.prefix(text, size, bold, width-f.Width("…", size, bold))) + "…"
}

// prefix is the longest start of the text that fits.
func (f *Font) prefix(text string, size float64, bold bool, width float64) string {
	for i, r := range text {
		if width -= f.Width(string(r), size, bold); width < 0 && i > 0 {
			return text[:i]
		}
	}
	return text
}

// Wrap breaks a text into lines, between words where it can. There is always one.
func (f *Font) Wrap(text string, size float64, bold bool, width float64) (lines []string) {
	for {
		line := f.prefix(text, size, bold, width+0.01)
		if line == text {
			return append(lines, line)
		}
		if space := strings.LastIndexByte(text[:len(line)+1], ' '); space > 0 {
			line = text[:space]
		}
		lines, text = append(lines, line), strings.TrimLeft(text[len(line):], " ")
	}
}

// WrapTo wraps a text into at most so many lines, and marks the cut if that leaves some out.
func (f *Font) WrapTo(text string, size float64, bold bool, width float64, most int) []string {
	lines := f.Wrap(text, size, bold, width)
	if most <= 0 {
		return nil
	} else if len(lines) > most {
		lines = append(lines[:most-1], f.Shorten(strings.Join(lines[most-1:], " "), size, bold, width))
	}
	return lines
}
