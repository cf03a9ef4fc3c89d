package grid

import (
	"image/color"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"

	"cutplan/ui/internal/look"
)

const (
	rowHeight, numberWidth, barWidth = 28, 44, 12
	textSize                         = 13
)

func (g *Grid) rowsInSight() int {
	if g.Size().Height == 0 { // it has yet to be shown
		return 10
	}
	return max(1, int((g.Size().Height-barWidth)/rowHeight)-1)
}

// widths squeezes the columns a little, if that brings them all into sight.
func (g *Grid) widths() []float32 {
	widths := make([]float32, len(g.Columns))
	for _, character := range []float32{7, 6.5, 6, 5.5, 7} {
		room := g.Size().Width - numberWidth - barWidth
		for i, c := range g.Columns {
			widths[i] = max(character*float32(c.Width), fyne.MeasureText(c.Title, textSize-1, fyne.TextStyle{Bold: true}).Width) + 13
			room -= widths[i]
		}
		if room >= 0 {
			break
		}
	}
	return widths
}

// edges lists where each column starts, from the first in sight, and where the last ends.
func (g *Grid) edges() []float32 {
	edges := []float32{numberWidth}
	for _, width := range g.widths()[min(g.left, len(g.Columns)):] {
		edges = append(edges, edges[len(edges)-1]+width)
	}
	return edges
}

// mostLeft is the first column in sight when the last one is.
func (g *Grid) mostLeft() int {
	left, widths, room := len(g.Columns), g.widths(), g.Size().Width-numberWidth-barWidth
	for ; left > 0 && widths[left-1] <= room; left-- {
		room -= widths[left-1]
	}
	return min(left, len(g.Columns)-1)
}

// CreateRenderer is for Fyne.
func (g *Grid) CreateRenderer() fyne.WidgetRenderer { return &renderer{grid: g} }

// renderer draws afresh each time, with boxes and texts that it keeps for the next.
type renderer struct {
	grid                 *Grid
	boxes                []*canvas.Rectangle
	texts                []*look.Text
	usedBoxes, usedTexts int
	objects              []fyne.CanvasObject
}

func (r *renderer) Destroy()                     {}
func (r *renderer) Layout(fyne.Size)             { r.Refresh() }
func (r *renderer) MinSize() fyne.Size           { return fyne.NewSize(300, 4*rowHeight) }
func (r *renderer) Objects() []fyne.CanvasObject { return r.objects }

func (r *renderer) place(object fyne.CanvasObject, x, y, width, height float32) {
	object.Move(fyne.NewPos(x, y))
	object.Resize(fyne.NewSize(width, height))
	object.Refresh()
	r.objects = append(r.objects, object)
}

// box is filled, or if it has a stroke, only outlined.
func (r *renderer) box(x, y, width, height float32, colour fyne.ThemeColorName, stroke float32) {
	if r.usedBoxes == len(r.boxes) {
		r.boxes = append(r.boxes, new(canvas.Rectangle))
	}
	b := r.boxes[r.usedBoxes]
	if r.usedBoxes, b.FillColor, b.StrokeWidth = r.usedBoxes+1, theme.Color(colour), stroke; stroke > 0 {
		b.FillColor, b.StrokeColor = color.Transparent, b.FillColor
	}
	r.place(b, x, y, width, height)
}

func (r *renderer) text(x, y, width float32, text string, c Column, colour fyne.ThemeColorName, heading bool) {
	if text == "" || width < 24 {
		return
	}
	if r.usedTexts == len(r.texts) {
		r.texts = append(r.texts, look.NewText("", textSize).Shrinking())
	}
	t, align := r.texts[r.usedTexts], fyne.TextAlignLeading
	if r.usedTexts++; c.Number {
		align = fyne.TextAlignTrailing
	} else if c.Tick {
		align = fyne.TextAlignCenter
	}
	t.Aligned(align).In(colour).Styled(map[bool]float32{true: textSize - 1, false: textSize}[heading], heading).Text = strings.Join(strings.Fields(text), " ")
	r.place(t, x+6, y, width-12, rowHeight)
}

func (r *renderer) Refresh() {
	g := r.grid
	r.objects, r.usedBoxes, r.usedTexts = r.objects[:0], 0, 0
	edges, rows := g.edges(), max(0, min(g.Rows-g.top, g.rowsInSight()))
	right := min(edges[len(edges)-1], g.Size().Width-barWidth)
	r.box(0, 0, right, rowHeight, theme.ColorNameBackground, 0)
	first, last := g.Selected()
	for i := range rows {
		y := float32(i+1) * rowHeight
		if row := g.top + i; row >= first && row <= last {
			r.box(0, y, right, rowHeight, look.Tint, 0)
		}
		r.box(0, y+rowHeight-1, right, 1, theme.ColorNameSeparator, 0)
		r.text(0, y, numberWidth+4, g.Cell(g.top+i, -1).Text, Column{Number: true}, look.Muted, false)
	}
	for i := 0; i+1 < len(edges) && edges[i] < right; i++ {
		r.column(g.left+i, edges[i], min(edges[i+1], right)-edges[i], rows)
	}
	if size := g.Size(); g.Rows > g.rowsInSight() {
		length := max(24, size.Height*float32(rows)/float32(g.Rows))
		r.box(size.Width-8, (size.Height-length)*float32(g.top)/float32(g.Rows-g.rowsInSight()), 6, length, theme.ColorNameScrollBar, 0)
	}
	if size, most := g.Size(), float32(g.mostLeft()); most > 0 {
		r.box(size.Width/2*min(1, float32(g.left)/most), size.Height-8, size.Width/2, 6, theme.ColorNameScrollBar, 0)
	}
	if i, y := g.Column-g.left, float32(g.Row-g.top+1)*rowHeight; i >= 0 && i+1 < len(edges) && edges[i] < right && g.Row >= g.top && g.Row < g.top+rows {
		width := min(edges[i+1], right) - edges[i]
		r.box(edges[i], y, width, rowHeight, map[bool]fyne.ThemeColorName{true: theme.ColorNamePrimary, false: theme.ColorNameDisabled}[g.focused], 2)
		r.place(g.entry, edges[i]-1, y-3, max(width+2, min(g.entry.MinSize().Width, g.Size().Width-edges[i])), rowHeight+6)
	}
	canvas.Refresh(g)
}

func (r *renderer) column(column int, x, width float32, rows int) {
	g, c := r.grid, r.grid.Columns[column]
	r.box(x, 0, 1, float32(rows+1)*rowHeight, theme.ColorNameSeparator, 0)
	r.text(x, 0, width, c.Title, c, look.Muted, true)
	for i := range rows {
		cell, y, colour := g.Cell(g.top+i, column), float32(i+1)*rowHeight, theme.ColorNameForeground
		switch {
		case cell.Bad:
			r.box(x+1, y, width-1, rowHeight-1, look.DangerTint, 0)
			cell.Text, colour = "! "+cell.Text, theme.ColorNameError
		case c.Tick && cell.Text != "" && width > 24:
			if r.box(x+width/2-7, y+7, 14, 14, look.Muted, 1); cell.Text == "yes" {
				r.box(x+width/2-4, y+10, 8, 8, theme.ColorNamePrimary, 0)
			}
			continue
		case cell.Dim:
			colour = theme.ColorNameDisabled
		}
		r.text(x, y, width, cell.Text, c, colour, false)
	}
}
