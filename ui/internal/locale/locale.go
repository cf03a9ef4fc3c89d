// Package locale keeps Fyne from printing an error at start-up when the locale is
// C or POSIX. Packages start in the order of their paths, so this runs before Fyne
// as long as it imports nothing that Fyne's lang package does not.
package locale

import (
	"os"
	"strings"
)

func init() {
	for _, name := range []string{"LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"} {
		if value := os.Getenv(name); value != "" {
			if language, _, _ := strings.Cut(value, "."); language != "C" && language != "POSIX" {
				return
			}
			break
		}
	}
	if os.PathSeparator == '/' && os.Getenv("__CFBundleIdentifier") == "" { // Windows and macOS have their own setting
		_ = os.Setenv("LANGUAGE", "en") // at worst the error is printed
	}
}
