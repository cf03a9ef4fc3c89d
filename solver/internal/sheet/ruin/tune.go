package ruin

import "cutplan/solver/internal/sheet/tune"

var (
	tHeat   = tune.New("HEAT", 0.05)
	tSlack  = tune.New("SLACK", 0.3)
	tLarge  = tune.New("LARGE", 0)
	tGrow   = tune.New("GROW", 0.001)
	tBlink  = tune.New("BLINK", 0.03)
	tNoise  = tune.New("NOISE", 0.3)
	tBoards = tune.New("BOARDS", 3)
	tCuts   = tune.New("CUTS", 3)
	tSize   = tune.New("SIZE", 4)
	tOpen   = tune.New("OPEN", 48)
	tPat    = tune.New("PAT", 3000)
	tPow    = tune.New("POW", 1)
	tDecay  = tune.New("DECAY", 0.9)
	tMove   = tune.New("MOVE", 0.1)
	tA      = tune.New("A", 0)
	tB      = tune.New("B", 0)
	tC      = tune.New("C", 0.5)
)
