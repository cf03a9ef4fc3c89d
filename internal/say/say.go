// Package say puts the window's and the paper's words into the user's language.
// The code is written in English, which is the key to every translation.
package say

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
)

// Languages are the codes, in the order of a phrase's lines, and Names what each language calls itself.
var (
	Languages = []string{"en", "es", "de", "fr"}
	Names     = []string{"English", "Español", "Deutsch", "Français"}
)

//go:embed phrases.txt
var phraseFile string

var (
	current atomic.Int32
	phrases = sync.OnceValue(func() map[string][]string {
		table := map[string][]string{}
		for _, lines := range blocks(phraseFile) {
			table[lines[0]] = lines
		}
		return table
	})
)

// blocks splits a file at its empty lines. A block has a line for each language.
func blocks(file string) (blocks [][]string) {
	for block := range strings.SplitSeq(strings.TrimSpace(strings.ReplaceAll(file, "\r", "")), "\n\n") {
		if lines := strings.Split(block, "\n"); len(lines) == len(Languages) {
			blocks = append(blocks, lines)
		}
	}
	return blocks
}

// Use picks the language of a locale such as de_AT, and reports whether it is known. If not, it picks English.
func Use(locale string) bool {
	i := slices.Index(Languages, strings.ToLower(locale[:min(2, len(locale))]))
	current.Store(int32(max(0, i)))
	return i >= 0
}

func lookUp(english string) string {
	if language := current.Load(); language > 0 && phrases()[english] != nil {
		return phrases()[english][language]
	}
	return english
}

// T translates a phrase, which must be a literal so that a test can find it, and fills it in as fmt.Sprintf does.
func T(format string, args ...any) string {
	if current.Load() == 0 {
		return fmt.Sprintf(format, args...)
	}
	return fmt.Sprintf(lookUp(format), args...)
}

// Count writes "1 sheet" or "2 sheets".
func Count(n int, noun string) string {
	if n != 1 {
		return fmt.Sprintf("%d %s", n, Plural(noun))
	}
	return "1 " + lookUp(noun)
}

// Plural is that of a noun that Count knows.
func Plural(noun string) string { return lookUp(noun + "s") }

// All translates phrases that take no arguments, such as a table's header.
func All(english ...string) []string {
	translated := make([]string, len(english))
	for i, phrase := range english {
		translated[i] = lookUp(phrase)
	}
	return translated
}
