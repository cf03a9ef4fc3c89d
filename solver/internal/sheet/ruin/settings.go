package ruin

// These were tuned together, by random trials on part of each benchmark suite.
const (
	heat              = 0.015  // the temperature, in typical pieces
	slackWeight       = 0.15   // the reward for gathering free area on one sheet
	spaceWeight       = 0.5    // the reward for gathering it in one space
	growth            = 0.0004 // the share by which a piece's weight grows with each step in the pool
	decay             = 0.98   // what stays of that growth, now and then
	sizePower         = 1.15   // a piece's weight is its area to this power
	blink             = 0.02   // the chance of overlooking a better space
	orderNoise        = 0.3    // how far the order of the pieces is blurred
	mostSheetsRuined  = 4      // in a step
	mostRemovals      = 4      // from one sheet
	mostPiecesRemoved = 8      // in one removal
	emptierBias       = 0.6    // the chance of ruining the emptier of two sheets
	rebuildMargin     = 0.15   // in typical pieces: what a rebuild might yet gain in value
	restockChance     = 0.1    // that a step moves a layout to other stock
	mostOpenSheets    = 48     // the others rest
	basePatience      = 1500   // steps on one choice of stock
)
