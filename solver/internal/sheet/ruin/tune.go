package ruin

import "cutplan/solver/internal/sheet/tune"

var (
	tHeat   = tune.New("HEAT", 0.02)
	tSlack  = tune.New("SLACK", 0.3)
	tLarge  = tune.New("LARGE", 0.4)
	tGrow   = tune.New("GROW", 0.0006)
	tBlink  = tune.New("BLINK", 0.02)
	tNoise  = tune.New("NOISE", 0.3)
	tBoards = tune.New("BOARDS", 4)
	tCuts   = tune.New("CUTS", 3)
	tSize   = tune.New("SIZE", 7)
	tOpen   = tune.New("OPEN", 48)
	tPat    = tune.New("PAT", 1500)
	tPow    = tune.New("POW", 1.2)
	tDecay  = tune.New("DECAY", 0.98)
	tMove   = tune.New("MOVE", 0.1)
	tA      = tune.New("A", 0.7)
	tB      = tune.New("B", 0)
	tC      = tune.New("C", 0.1)
)
