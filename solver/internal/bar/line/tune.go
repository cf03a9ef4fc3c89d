package line

import (
	"os"
	"strconv"
)

func tune(name string, v float64) *float64 {
	if f, err := strconv.ParseFloat(os.Getenv(name), 64); err == nil {
		v = f
	}
	return &v
}

var tHot, tCold, tBars, tNear, tFar = tune("HOT", 0.5), tune("COLD", 0.08), tune("BARS", 0.2), tune("NEAR", 0.2), tune("FAR", 0.1)
