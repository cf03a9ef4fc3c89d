package look

import (
	"sort"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Text is one line without padding, in a colour of the theme.
type Text struct {
	widget.BaseWidget
	Text   string
	Colour fyne.ThemeColorName

	line    *canvas.Text
	size    float32
	shrinks bool
}

// NewText returns a line in the foreground colour.
func NewText(text string, size float32) *Text {
	t := &Text{Text: text, Colour: theme.ColorNameForeground, line: new(canvas.Text), size: size}
	t.ExtendBaseWidget(t)
	return t
}

// Bold makes it bold.
func (t *Text) Bold() *Text { t.line.TextStyle.Bold = true; return t }

// Styled changes its size and weight.
func (t *Text) Styled(size float32, bold bool) *Text {
	t.size, t.line.TextStyle.Bold = size, bold
	return t
}

// In gives it a colour.
func (t *Text) In(colour fyne.ThemeColorName) *Text { t.Colour = colour; return t }

// Aligned places it within its width.
func (t *Text) Aligned(align fyne.TextAlign) *Text { t.line.Alignment = align; return t }

// Shrinking lets it be set smaller, and then cut short, so that it never widens the window.
func (t *Text) Shrinking() *Text { t.shrinks = true; return t }

// Set changes the text.
func (t *Text) Set(text string) {
	t.Text = text
	t.Refresh()
}

// CreateRenderer is for Fyne.
func (t *Text) CreateRenderer() fyne.WidgetRenderer {
	r := textRenderer{widget.NewSimpleRenderer(t.line), t}
	r.Refresh()
	return r
}

type textRenderer struct {
	fyne.WidgetRenderer
	text *Text
}

func (r textRenderer) measure(text string, size float32) fyne.Size {
	return fyne.MeasureText(text, size, r.text.line.TextStyle)
}

func (r textRenderer) MinSize() fyne.Size {
	if r.text.shrinks {
		return r.measure("…", r.text.size)
	}
	return r.measure(r.text.Text, r.text.size)
}

func (r textRenderer) Layout(size fyne.Size) {
	t := r.text
	t.line.Text, t.line.TextSize = t.Text, t.size
	tooWide := func(text string) bool { return t.shrinks && r.measure(text, t.line.TextSize).Width > size.Width }
	for least := max(12, t.size*2/3); t.line.TextSize > least && tooWide(t.Text); {
		t.line.TextSize--
	}
	if runes := []rune(t.Text); tooWide(t.Text) {
		n := sort.Search(len(runes), func(n int) bool { return tooWide(string(runes[:n+1]) + "…") })
		t.line.Text = string(runes[:n]) + "…"
	}
	t.line.Resize(size)
}

func (r textRenderer) Refresh() {
	r.text.line.Color = theme.ColorForWidget(r.text.Colour, r.text)
	r.Layout(r.text.Size())
	r.text.line.Refresh()
}
