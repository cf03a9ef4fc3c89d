// Package version tells the window and the command line which release they are.
package version

import "regexp"

// Number is empty until Read is called.
var Number string

// Read takes the number from the text of FyneApp.toml, which only the main package can embed.
func Read(manifest string) {
	if found := regexp.MustCompile(`(?m)^Version = "(.+)"`).FindStringSubmatch(manifest); found != nil {
		Number = found[1]
	}
}
