package sheetjob

import (
	"math"

	"cutplan/solver/internal/sheet"
	"cutplan/solver/model"
)

// Quality is Cabo and Martínez's Q: the mean of a sheet's two largest sound
// rectangles, as a share of the sheet. A lone rectangle counts twice.
func Quality(s *model.Stock) float64 {
	outside, _ := outsideOf(s)
	return quality(s, outside)
}

func quality(s *model.Stock, outside []model.Rect) float64 {
	if s.Width == 0 {
		return 1
	}
	var first, second float64
	rects := clearOf(s.Length, s.Width, 0, outside, s.Defects)
	for _, r := range rects {
		first, second = max(first, r.Area()), max(second, min(first, r.Area()))
	}
	if len(rects) == 1 {
		second = first
	}
	return min(1, (first+second)/2/model.One/model.One/s.Area())
}

// clearOf lists the maximal rectangles of a trimmed sheet that avoid the obstacles, in billionths.
func clearOf(length, width, trim model.Length, obstacles ...[]model.Rect) []sheet.Rect {
	if min(length, width) <= 2*trim {
		return nil
	}
	empty := []sheet.Rect{{Lo: sheet.Size{int64(trim), int64(trim)}, Hi: sheet.Size{int64(length - trim), int64(width - trim)}}}
	for _, list := range obstacles {
		for _, r := range list {
			empty = sheet.Subtract(empty, sheet.At(sheet.Size{int64(r.X), int64(r.Y)}, sheet.Size{int64(r.Length), int64(r.Width)}), sheet.Size{1, 1})
		}
	}
	return empty
}

// share rounds a figure that is only shown.
func share(x float64) float64 { return math.Round(x*1e4) / 1e4 }
