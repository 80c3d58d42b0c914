package generator_test

import (
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"kmpdrill/generator"
	"kmpdrill/internal/question"
	"kmpdrill/solver"
)

var references = []string{"../docs/exercises.md", "../docs/exercises.zh.md"}

func readPage(t *testing.T, path string) string {
	t.Helper()
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(page), "\r", "")
}

// examples returns a page's blocks of code in one language.
func examples(t *testing.T, path, language string) (blocks []string) {
	t.Helper()
	fenced := regexp.MustCompile("(?ms)^`{3,}" + language + "\n(.*?)^```")
	for _, match := range fenced.FindAllStringSubmatch(readPage(t, path), -1) {
		blocks = append(blocks, match[1])
	}
	if len(blocks) == 0 {
		t.Errorf("%s has no example in %s", path, language)
	}
	return blocks
}

// rowNames lists, sorted, the names that a page's tables explain: those in their first column.
func rowNames(t *testing.T, path string) (names []string) {
	t.Helper()
	for _, cell := range regexp.MustCompile(`(?m)^\|[^|]*`).FindAllString(readPage(t, path), -1) {
		for _, match := range regexp.MustCompile("`([^`]+)`").FindAllStringSubmatch(cell, -1) {
			names = append(names, match[1])
		}
	}
	return slices.Sorted(slices.Values(names))
}

func TestTheManualsExercisesCanBeDrawn(t *testing.T) {
	for _, path := range append([]string{"../docs/code.md", "../docs/concepts.md"}, references...) {
		for _, file := range examples(t, path, "yaml") {
			build(t, file)
		}
	}
}

func TestTheReferencesExplainEveryName(t *testing.T) {
	root := readSchema(t)
	wanted := question.Kinds()
	for _, object := range []string{"sheet", "exercise"} {
		wanted = slices.AppendSeq(wanted, maps.Keys(root.Definitions[object].Properties))
	}
	for _, slip := range solver.TableSlips() {
		wanted = append(wanted, string(slip))
	}
	english, chinese := rowNames(t, references[0]), rowNames(t, references[1])
	for _, name := range wanted {
		if name != "<<" && !slices.Contains(english, name) {
			t.Errorf("no row explains %s", name)
		}
	}
	if !slices.Equal(english, chinese) {
		t.Errorf("the English page explains\n%v\nand the Chinese one\n%v", english, chinese)
	}
}

func TestTheReferencesShowATrueRecord(t *testing.T) {
	for i, language := range []string{"en", "zh"} {
		sheet, err := generator.Parse(generator.Source{Language: language, Data: []byte("{seed: 408, exercises: [abab]}")})
		if err != nil {
			t.Fatal(err)
		}
		e, err := generator.Build(t.Context(), sheet)
		if err != nil {
			t.Fatal(err)
		}
		shown := strings.Join(strings.Fields(examples(t, references[i], "json")[0]), "")
		if record := strings.TrimSpace(printed(t, e)["records/"+e.Code+".json"]); record != shown {
			t.Errorf("%s shows\n%s, not\n%s", references[i], shown, record)
		}
	}
}
