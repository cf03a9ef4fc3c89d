package model

import "errors"

// Line is a door-frame line, which finishes and assembles the pieces in the order that they are cut.
// Its times are in any one unit.
type Line struct {
	// AdjustSpeed is the change of length that the line makes in a unit of time.
	AdjustSpeed Length `json:"adjust_speed"`
	// SetupTime is for each change of length, and SortTime for each piece that is in no group.
	SetupTime float64 `json:"setup_time"`
	SortTime  float64 `json:"sort_time"`
	// Group is how many equal pieces in a row make a frame.
	Group       int     `json:"group"`
	SetupWeight float64 `json:"setup_weight"`
	SortWeight  float64 `json:"sort_weight"`
	// ExtraStock is how many bars above the fewest found the plan may spend to lower the line's cost.
	ExtraStock int `json:"extra_stock"`
}

// DefaultLine has the figures of Niemann and Schmitz, for a job in millimetres.
func DefaultLine() Line {
	return Line{AdjustSpeed: 20 * One, SetupTime: 10, SortTime: 5, Group: 3, SetupWeight: 0.7, SortWeight: 0.3}
}

// UnmarshalJSON fills in what is left out from DefaultLine.
func (l *Line) UnmarshalJSON(text []byte) error {
	type plain Line
	*l = DefaultLine()
	return decodeStrict(text, (*plain)(l))
}

func (l *Line) validate() error {
	const most = 1e9
	switch {
	case l.AdjustSpeed <= 0:
		return errors.New("the line's adjust_speed must be above zero")
	case l.Group < 1 || l.ExtraStock < 0 || max(l.Group, l.ExtraStock) > MaxPieces:
		return errors.New("the line's group must be 1 or more, and its extra_stock 0 or more, up to a billion")
	case min(l.SetupTime, l.SortTime, l.SetupWeight, l.SortWeight) >= 0 && max(l.SetupTime, l.SortTime, l.SetupWeight, l.SortWeight) <= most:
		return nil
	}
	return errors.New("the line's times and weights must be from 0 to a billion")
}

// LineTimes is what an order of pieces costs the line. Cost is the weighted sum of the two times, F.
type LineTimes struct {
	SetupTime float64 `json:"setup_time"`
	SortTime  float64 `json:"sort_time"`
	Cost      float64 `json:"cost"`
}

// LineSummary is the line's times in all, and for each material.
type LineSummary struct {
	LineTimes
	Materials []MaterialTimes `json:"materials,omitempty"`
}

// MaterialTimes is the line's times for one material.
type MaterialTimes struct {
	Material  string `json:"material,omitempty"`
	StockUsed int    `json:"stock_used"`
	LineTimes
}
