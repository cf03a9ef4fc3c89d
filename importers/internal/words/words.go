// Package words knows what shops call things, in every language that has a
// file under languages/. A line there is "meaning: word, word, ...".
package words

import (
	"embed"
	"io/fs"
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

//go:embed languages/*.txt
var languages embed.FS

var vocabulary = sync.OnceValue(func() map[string][]Meaning {
	meanings := map[string][]Meaning{}
	files, _ := fs.Glob(languages, "languages/*.txt") // embedded files cannot fail to read
	for _, file := range files {
		text, _ := languages.ReadFile(file)
		for line := range strings.Lines(string(text)) {
			meaning, list, _ := strings.Cut(line, ":")
			for word := range strings.SplitSeq(list, ",") {
				if key := key(word); key != "" {
					meanings[key] = append(meanings[key], Meaning(meaning))
				}
			}
		}
	}
	return meanings
})

// Of returns the first of the meanings that the text has, or "".
func Of(text string, meanings ...Meaning) Meaning {
	known := vocabulary()[key(text)]
	for _, meaning := range meanings {
		if slices.Contains(known, meaning) {
			return meaning
		}
	}
	return ""
}

// Is reports whether the text has one of the meanings.
func Is(text string, meanings ...Meaning) bool { return Of(text, meanings...) != "" }

// Within returns the first of the meanings that the text or a word of it has, or "".
func Within(text string, meanings ...Meaning) Meaning {
	for _, word := range append([]string{text}, Split(text)...) {
		if meaning := Of(word, meanings...); meaning != "" {
			return meaning
		}
	}
	return ""
}

var byLength = sync.OnceValue(func() map[int][]string {
	words := map[int][]string{}
	for word := range vocabulary() {
		words[len(word)] = append(words[len(word)], word)
	}
	return words
})

// Near returns the meaning of a long word that is one slip of the finger away, or "".
func Near(text string, meanings ...Meaning) Meaning {
	const shortest = 6
	typed := key(text)
	if len(typed) < shortest || strings.ContainsAny(typed, "0123456789") {
		return ""
	}
	var near []Meaning
	for _, length := range []int{len(typed), len(typed) + 1} {
		for _, word := range byLength()[length] {
			if length > shortest && oneSlip(typed, word) {
				near = append(near, vocabulary()[word]...)
			}
		}
	}
	if i := slices.IndexFunc(meanings, func(meaning Meaning) bool { return slices.Contains(near, meaning) }); i >= 0 {
		return meanings[i]
	}
	return ""
}

// oneSlip reports whether a letter was dropped, or two neighbours were swapped.
func oneSlip(typed, word string) bool {
	for i := range len(word) - 1 {
		if i >= len(typed) || typed[i] != word[i] {
			return typed[min(i, len(typed)):] == word[i+1:] || typed[min(i, len(typed)):] == word[i+1:i+2]+word[i:i+1]+word[i+2:]
		}
	}
	return false
}

// Known counts the words of a text that are in the vocabulary.
func Known(text string) (count int) {
	for _, word := range Split(text) {
		if len(word) > 1 && vocabulary()[word] != nil {
			count++
		}
	}
	return count
}

// key is the same for spellings that differ in case, accents, spacing or
// punctuation. A text of symbols alone, such as a tick, is its own key.
func key(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return (r < 'a' || r > 'z') && (r < '0' || r > '9') }) { // most cells are so plain, or empty
		return text
	}
	if words := Split(text); len(words) > 0 {
		return strings.Join(words, "")
	}
	return strings.TrimSpace(text)
}

var plainLetters = strings.NewReplacer("ł", "l", "ß", "ss", "ø", "o", "œ", "oe")

// Split returns the words of a text, in small letters without accents. It also parts "CutLength".
func Split(text string) (words []string) {
	var word []rune
	flush := func() {
		if len(word) > 0 {
			words, word = append(words, plainLetters.Replace(string(word))), word[:0]
		}
	}
	small := 0 // letters in a row
	for _, r := range norm.NFKD.String(text) {
		switch {
		case unicode.In(r, unicode.Mn, unicode.Cf):
			continue
		case !unicode.IsLetter(r) && !unicode.IsDigit(r):
			flush()
		case unicode.IsUpper(r) && small > 1:
			flush()
			fallthrough
		default:
			word = append(word, unicode.ToLower(r))
		}
		if small++; !unicode.IsLower(r) {
			small = 0
		}
	}
	flush()
	return words
}
