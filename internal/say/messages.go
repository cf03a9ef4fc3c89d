package say

import (
	_ "embed"
	"regexp"
	"strings"
	"sync"
)

// The solver, the importers and the inventory speak English, since their messages are also
// stored in files and read by scripts. These are translated as they are shown, by the first pattern that
// matches. {1} stands for text that is kept, such as a name, {1#} for a number, and {1*} for text that is
// translated in turn. A translation may leave a hole out.

//go:embed messages.txt
var messageFile string

type pattern struct {
	english *regexp.Regexp
	lines   []string
}

var (
	hole     = regexp.MustCompile(`\{\d[*#]?\}`)
	patterns = sync.OnceValue(func() (patterns []pattern) {
		for _, lines := range blocks(messageFile) {
			literals, expression := hole.Split(lines[0], -1), "^"
			for i, mark := range hole.FindAllString(lines[0], -1) {
				expression += regexp.QuoteMeta(literals[i]) + map[bool]string{true: `(\d+)`, false: "(.*?)"}[mark[2] == '#']
			}
			patterns = append(patterns, pattern{regexp.MustCompile(expression + regexp.QuoteMeta(literals[len(literals)-1]) + "$"), lines})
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
	if phrases()[line] != nil {
		return lookUp(line)
	}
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
	return line
}
