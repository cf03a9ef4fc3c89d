package table

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"cutplan/importers/internal/words"
)

// Decode returns a file's text, and the name of its code page if that had to be guessed.
func Decode(data []byte) (text, guessed string) {
	start := data[:min(len(data), 200)]
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe\x00\x00")), bytes.HasPrefix(data, []byte("\x00\x00\xfe\xff")):
		text = decode(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), data)
	case bytes.HasPrefix(data, []byte("\xff\xfe")), bytes.HasPrefix(data, []byte("\xfe\xff")), zerosAt(start, 1):
		text = decode(utf16.UTF16(utf16.LittleEndian, utf16.UseBOM), data)
	case zerosAt(start, 0):
		text = decode(utf16.UTF16(utf16.BigEndian, utf16.UseBOM), data)
	case utf8.Valid(data):
		text = string(data)
	case mostlyUTF8(data):
		text, guessed = strings.ToValidUTF8(string(data), "\ufffd"), "damaged UTF-8"
	default:
		page := likeliestPage(data[:min(len(data), 1<<16)])
		text, guessed = decode(page, bytes.TrimPrefix(data, []byte("\xef\xbb\xbf"))), page.String()
	}
	return strings.TrimRight(strings.TrimLeft(text, "\ufeff"), "\x00\x1a"), guessed
}

// mostlyUTF8 reports whether sound accented letters well outnumber the bytes that spell none.
func mostlyUTF8(data []byte) bool {
	balance := 0
	for _, r := range string(data) {
		if r == utf8.RuneError {
			balance -= 2
		} else if r >= utf8.RuneSelf {
			balance++
		}
	}
	return balance > 0
}

// zerosAt reports whether many of the even, or odd, bytes are zero, as in UTF-16 without a mark.
func zerosAt(data []byte, first int) bool {
	zeros := 0
	for i := first; i < len(data); i += 2 {
		if data[i] == 0 {
			zeros++
		}
	}
	return zeros > 0 && zeros*8 > len(data)
}

func decode(from encoding.Encoding, data []byte) string {
	text, _ := from.NewDecoder().Bytes(data) // these decoders mark bad bytes, and never fail
	return string(text)
}

// likeliestPage picks the code page that gives the most known words and the fewest odd ones.
func likeliestPage(sample []byte) (best *charmap.Charmap) {
	most := 0
	for _, page := range []*charmap.Charmap{charmap.Windows1252, charmap.Windows1250, charmap.Windows1251, charmap.CodePage850, charmap.Macintosh} {
		text := decode(page, sample)
		if score := 3*words.Known(text) - oddities(text); best == nil || score > most {
			best, most = page, score
		}
	}
	return best
}

// oddities counts what a wrong code page leaves behind: symbols and capitals
// inside words, mixed alphabets, and long runs of accented letters.
func oddities(text string) (count int) {
	previous, accented := ' ', 0
	for _, r := range text {
		if accented++; r < utf8.RuneSelf || !unicode.Is(unicode.Latin, r) {
			accented = 0
		}
		switch letters := unicode.IsLetter(r) && unicode.IsLetter(previous); {
		case r < utf8.RuneSelf && previous < utf8.RuneSelf:
		case r == utf8.RuneError, accented > 2,
			letters && unicode.Is(unicode.Cyrillic, r) != unicode.Is(unicode.Cyrillic, previous),
			letters && unicode.IsUpper(r) && unicode.IsLower(previous),
			unicode.IsLetter(previous) && r >= utf8.RuneSelf && !unicode.IsLetter(r) && !unicode.IsSpace(r) && !strings.ContainsRune("×°’”²", r):
			count++
		}
		previous = r
	}
	return count
}
