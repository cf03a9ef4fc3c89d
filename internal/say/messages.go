package say

import (
	_ "embed"
	"regexp"
	"strings"
	"sync"
)

// The solver, the importers and the inventory speak English, since their messages are also
// stored in files and read by scripts. These are translated as they are shown. In a pattern,
// {1} stands for text that is kept, such as a name, and {1*} for text that is translated in turn.

//go:embed messages.txt
var messageFile string

type pattern struct {
	english *regexp.Regexp
	lines   []string
}

var (
	hole     = regexp.MustCompile(`\{(\d)\*?\}`)
	patterns = sync.OnceValue(func() (patterns []pattern) {
		for _, lines := range blocks(messageFile) {
			literals := hole.Split(lines[0], -1)
			for i := range literals {
				literals[i] = regexp.QuoteMeta(literals[i])
			}
			patterns = append(patterns, pattern{regexp.MustCompile("^" + strings.Join(literals, "(.*?)") + "$"), lines})
		}
		return patterns
	})
)

// Message translates what it knows of a finished English message, and leaves the rest as it is.
func Message(english string) string {
	if current.Load() == 0 {
		return english
	}
	lines := strings.Split(english, "\n")
	for i := range lines {
		lines[i] = translateLine(lines[i])
	}
	return strings.Join(lines, "\n")
}

func translateLine(line string) string {
	for _, p := range patterns() {
		found := p.english.FindStringSubmatch(line)
		if found == nil {
			continue
		}
		return hole.ReplaceAllStringFunc(p.lines[current.Load()], func(mark string) string {
			text := found[mark[1]-'0']
			if strings.Contains(p.lines[0], mark[:2]+"*") {
				return translateLine(text)
			}
			return text
		})
	}
	return lookUp(line)
}
