package generator_test

import (
	"context"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"kmpdrill/generator"
)

func filesIn(t *testing.T, exam *generator.Exam, formats ...generator.Format) []generator.File {
	t.Helper()
	files, err := exam.Files(generator.Options{Formats: formats})
	if err != nil {
		t.Fatal(err)
	}
	return slices.DeleteFunc(files, func(f generator.File) bool {
		return strings.HasSuffix(f.Name, ".json") || strings.HasSuffix(f.Name, ".xlsx")
	})
}

func contentOf(t *testing.T, file generator.File) string {
	t.Helper()
	var b strings.Builder
	if err := file.Write(t.Context(), &b); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func TestAnUnknownFormatIsRefused(t *testing.T) {
	_, err := build(t, "[abab]").Files(generator.Options{Formats: []generator.Format{generator.HTML, "odt"}})
	wantProblem(t, err, "value.unknown")
}

func TestVolumesHoldEveryQuestionOnce(t *testing.T) {
	exam := build(t, "[{kind: next, length: 16}, {kind: next, length: 17}, {kind: next, length: 18}]", "copies=200", "seed=1", "key=none")
	for format, times := range map[generator.Format]int{generator.HTML: 1, generator.Markdown: 1, generator.Moodle: 2} { // there in its name too
		files := filesIn(t, exam, format)
		if len(files) != 2 || !strings.Contains(files[1].Name, "-02.") {
			t.Fatalf("%s: got %v", format, files)
		}
		counts := map[string]int{}
		for _, word := range strings.FieldsFunc(contentOf(t, files[0])+contentOf(t, files[1]), func(r rune) bool { return r < 'a' || r > 'z' }) {
			counts[word]++
		}
		for _, c := range exam.Copies {
			for _, q := range c.Questions {
				if counts[q.Pattern] != times {
					t.Fatalf("%s has %s %d times", format, q.Pattern, counts[q.Pattern])
				}
			}
		}
	}
}

func TestACancelledExportIsNoShortFile(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, file := range filesIn(t, build(t, "[abab]"), generator.Moodle, generator.Anki, generator.HTML, generator.Markdown) {
		if err := file.Write(ctx, io.Discard); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v", file.Name, err)
		}
	}
}

func TestAQuestionOffItsSheetKeepsItsContext(t *testing.T) {
	exam := build(t, `
language: en
convention: zero
exercises:
  - abab
  - {section: Two, instructions: Mind the gap}
  - aaab
  - {section: Three}
  - abba`)
	for _, file := range filesIn(t, exam, generator.Moodle, generator.Anki) {
		content := contentOf(t, file)
		if strings.Count(content, "Mind the gap") != 1 || strings.Count(content, "In this question, indices start at 0") != 3 {
			t.Errorf("%s:\n%s", file.Name, content)
		}
	}
}
