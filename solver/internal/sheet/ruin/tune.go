package ruin

import (
	"os"
	"strconv"
)

var Params = map[string]*float64{}

func tune(p *float64, name string, v float64) {
	if f, err := strconv.ParseFloat(os.Getenv(name), 64); err == nil {
		v = f
	}
	*p, Params[name] = v, p
}

var tHeat, tSlack, tLarge, tGrow, tBlink, tNoise, tBoards, tCuts, tSize, tOpen, tPat, tPow, tDecay, tMove, tA, tB, tC float64

func init() {
	tune(&tHeat, "HEAT", 0.05)
	tune(&tSlack, "SLACK", 0.3)
	tune(&tLarge, "LARGE", 0.0)
	tune(&tGrow, "GROW", 0.001)
	tune(&tBlink, "BLINK", 0.03)
	tune(&tNoise, "NOISE", 0.3)
	tune(&tBoards, "BOARDS", 3)
	tune(&tCuts, "CUTS", 3)
	tune(&tSize, "SIZE", 4)
	tune(&tOpen, "OPEN", 48)
	tune(&tPat, "PAT", 3000)
	tune(&tPow, "POW", 1)
	tune(&tDecay, "DECAY", 0.9)
	tune(&tMove, "MOVE", 0.1)
	tune(&tA, "A", 0)
	tune(&tB, "B", 0)
	tune(&tC, "C", 0.5)
}
