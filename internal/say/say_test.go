package say

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// literals lists the strings in the project's source. Those that are handed to this package are said.
func literals(t *testing.T) (said []string, all map[string]bool) {
	all = map[string]bool{}
	text := func(node ast.Node) (string, bool) {
		literal, ok := node.(*ast.BasicLit)
		if !ok || literal.Kind != token.STRING {
			return "", false
		}
		text, err := strconv.Unquote(literal.Value)
		return text, err == nil && text != ""
	}
	err := filepath.WalkDir("../..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".go" || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		for node := range ast.Preorder(file) {
			if text, ok := text(node); ok {
				all[text], all[text+"s"] = true, true
			}
			name, args := sayCall(node)
			for _, arg := range args {
				if text, ok := text(arg); ok && (name == "Count" || name == "Plural") {
					said = append(said, text, text+"s")
				} else if ok {
					said = append(said, text)
				}
			}
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return said, all
}

// sayCall gives the name of a call to this package, and those of its arguments that are translated.
func sayCall(node ast.Node) (string, []ast.Expr) {
	call, ok := node.(*ast.CallExpr)
	if !ok {
		return "", nil
	}
	function, ok := call.Fun.(*ast.SelectorExpr)
	if !ok {
		return "", nil
	}
	if from, ok := function.X.(*ast.Ident); !ok || from.Name != "say" || function.Sel.Name == "Use" {
		return "", nil
	}
	if function.Sel.Name == "T" {
		return "T", call.Args[:1]
	}
	return function.Sel.Name, call.Args
}

func TestEveryPhraseIsTranslatedAndUsed(t *testing.T) {
	said, all := literals(t)
	if len(said) < 100 {
		t.Fatalf("only %d phrases were found", len(said))
	}
	told := map[string]bool{}
	for _, phrase := range said {
		if phrases()[phrase] == nil && !told[phrase] {
			told[phrase] = true
			t.Errorf("phrases.txt lacks: %s", phrase)
		}
	}
	for phrase := range phrases() {
		if !all[phrase] {
			t.Errorf("nothing says: %s", phrase)
		}
	}
}

func TestTranslationsKeepTheirHoles(t *testing.T) {
	verb := regexp.MustCompile(`%[\d.+]*[a-z%]|\{\d`)
	for file, mayOmit := range map[string]bool{phraseFile: false, messageFile: true} {
		seen := map[string]bool{}
		for block := range strings.SplitSeq(strings.TrimSpace(file), "\n\n") {
			lines := strings.Split(block, "\n")
			if len(lines) != len(Languages) || seen[lines[0]] {
				t.Errorf("%q is there twice, or has no line for each language", lines[0])
			}
			seen[lines[0]] = true
			for _, line := range lines[1:] {
				want, got := verb.FindAllString(lines[0], -1), verb.FindAllString(line, -1)
				if mayOmit {
					want = slices.DeleteFunc(slices.Clone(got), func(mark string) bool { return !slices.Contains(want, mark) })
				}
				if !slices.Equal(want, got) {
					t.Errorf("%q has %q, want %q", line, got, want)
				}
			}
		}
	}
}

// A message that is reworded would silently go back to English.
func TestEveryPatternIsStillInTheSource(t *testing.T) {
	_, all := literals(t)
	source := strings.Join(slices.Collect(maps.Keys(all)), "\n")
	for _, p := range patterns() {
		for _, part := range regexp.MustCompile(`\{\d[*#]?\}|: |, |is not `).Split(p.lines[0], -1) {
			if part = strings.Trim(part, " ."); len(part) > 12 && !strings.Contains(source, part) {
				t.Errorf("no message has %q", part)
			}
		}
	}
}

func TestMessages(t *testing.T) {
	defer Use("en")
	if !Use("de_AT") || Count(2, "sheet") != "2 Platten" {
		t.Fatal("de_AT is not German")
	}
	for english, want := range map[string]string{
		"a.xlsx, tab Parts, cell B2: “7z0” is not a price: type a number, 0 or more, or leave the cell empty": "a.xlsx, Blatt Parts, Zelle B2: “7z0” ist kein Preis: eine Zahl ab 0 eingeben oder die Zelle leer lassen",
		"a.csv, rows 4-7: skipped, the quantity is 0.":                                                        "a.csv, Zeilen 4-7: übersprungen: die Anzahl ist 0.",
		"Undid: Booked in 5 sheets and 1 bar":                                                                 "Storniert: 5 Platten und 1 Stange eingebucht",
		"Something unknown about sheets":                                                                      "Something unknown about sheets",
	} {
		if got := Message(english); got != want {
			t.Errorf("%q became %q", english, got)
		}
	}
}
