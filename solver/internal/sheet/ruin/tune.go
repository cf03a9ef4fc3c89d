package ruin

import (
	"os"
	"strconv"
)

func tune(name string, v float64) float64 {
	if f, err := strconv.ParseFloat(os.Getenv(name), 64); err == nil {
		return f
	}
	return v
}

var (
	tHeat    = tune("HEAT", 0.05)
	tSlack   = tune("SLACK", 0.3)
	tLarge   = tune("LARGE", 0.0)
	tGrow    = tune("GROW", 0.001)
	tBlink   = tune("BLINK", 0.03)
	tNoise   = tune("NOISE", 0.3)
	tBoards  = tune("BOARDS", 3)
	tCuts    = tune("CUTS", 3)
	tSize    = tune("SIZE", 4)
	tOpen    = tune("OPEN", 48)
	tPat     = tune("PAT", 3000)
	tPow     = tune("POW", 1)
	tDecay   = tune("DECAY", 0.9)
	tMove    = tune("MOVE", 0.1)
	tA = tune("A", 0)
	tB = tune("B", 0)
	tC = tune("C", 0)
)
