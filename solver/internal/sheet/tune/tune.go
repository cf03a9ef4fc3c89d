// Package tune holds the parameters that are being tuned.
package tune

import (
	"os"
	"strconv"
)

// Params lists them.
var Params = map[string]*float64{}

// New adds one.
func New(name string, v float64) *float64 {
	if f, err := strconv.ParseFloat(os.Getenv(name), 64); err == nil {
		v = f
	}
	Params[name] = &v
	return &v
}
