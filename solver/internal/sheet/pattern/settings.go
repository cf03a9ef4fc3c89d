package pattern

// These were tuned together, by random trials on jobs with large quantities.
const (
	sizeBias          = 0.5   // how far the filling orders lean from dense parts to large ones
	orderNoise        = 0.06  // how far those orders are blurred
	heat              = 0.04  // a climb's temperature, in mean pieces
	mostRemovals      = 2     // in a step
	mostPiecesRemoved = 3     // in one removal
	randomTries       = 3     // a step first tries fewer than so many parts at random
	skip              = 0.1   // the chance of passing over a part
	blink             = 0.06  // the chance of overlooking a better space
	baseSteps         = 30    // of a climb
	stepsPerPiece     = 5     // of a climb
	baseClimbs        = 3     // in a round of pricing
	freshChance       = 0.15  // that a climb starts from an empty sheet
	keepMargin        = 0.001 // in sheets: a climb's layout is kept if it falls no further short of gaining
	offerMargin       = 0.02  // the same, for other engines' layouts
	leastGain         = 0.004 // in sheets: what counts as progress
	firstRounds       = 30    // before the first dive
	rootRounds        = 5     // without progress, on the whole demand
	diveRounds        = 1     // without progress, in a dive
	rescueRounds      = 4     // without progress, in a dive that is failing
	divesPerPass      = 5     // between two pricings of the whole demand
	wholeChance       = 0.5   // that a layout used once is settled with the others
	holdBack          = 1     // the most sheets of a layout that rounding may leave open
	diveNoise         = 0.3   // how far the choice of a layout is blurred
	leastRetreat      = 0.2   // the share of the layouts that lose a sheet between dives
	mendMilliseconds  = 8     // of effort, on a dive that ties with the best plan
	layoutsPerRow     = 40    // that the program may hold
)
