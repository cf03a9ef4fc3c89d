package drawing

import (
	"image"

	"github.com/boombuler/barcode/qr"
)

// QR is a code that fills a square. It needs white around it.
type QR struct {
	Rect
	Text string
}

func (QR) isShape() {}

// Runs lists the code's runs of dark modules, and counts the modules along a side. It has none for a text of thousands of characters.
func (q QR) Runs() (runs []image.Rectangle, side int) {
	code, err := qr.Encode(q.Text, qr.M, qr.Unicode)
	if err != nil {
		return nil, 1
	}
	side = code.Bounds().Dx()
	for y := range side {
		for x, start := 0, 0; x <= side; x++ {
			if x < side {
				if red, _, _, _ := code.At(x, y).RGBA(); red == 0 {
					continue
				}
			}
			if x > start {
				runs = append(runs, image.Rect(start, y, x, y+1))
			}
			start = x + 1
		}
	}
	return runs, side
}
