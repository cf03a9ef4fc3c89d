package drawing

import "github.com/boombuler/barcode/qr"

// QR is a code that fills a square. It needs white around it.
type QR struct {
	Rect
	Text string
}

func (QR) isShape() {}

// Dark lists the code's runs of dark modules. It is empty for a text of thousands of characters.
func (q QR) Dark() (runs []Rect) {
	code, err := qr.Encode(q.Text, qr.M, qr.Unicode)
	if err != nil {
		return nil
	}
	n := code.Bounds().Dx()
	module := q.W / float64(n)
	for y := range n {
		for x, start := 0, 0; x <= n; x++ {
			if x < n {
				if red, _, _, _ := code.At(x, y).RGBA(); red == 0 {
					continue
				}
			}
			if x > start {
				runs = append(runs, Rect{q.X + float64(start)*module, q.Y + float64(y)*module, float64(x-start) * module, module})
			}
			start = x + 1
		}
	}
	return runs
}
