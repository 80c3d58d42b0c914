package generator_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"

	"kmpdrill/generator"
	"kmpdrill/internal/problem"
)

func TestAnEarlierExercisesFileOpens(t *testing.T) {
	exam := build(t, fixture(t, "exercises.yaml"))
	if exam.Title != "串的模式匹配" || exam.Key != generator.KeyInline || exam.Paper != "Letter" || len(exam.Sections) != 2 || len(exam.Copies) != 2 {
		t.Fatalf("got %+v", exam)
	}
	var patterns []string
	questions := exam.Copies[1].Questions
	for _, q := range questions {
		patterns = append(patterns, q.Pattern)
		checkAnswers(t, q)
	}
	want := regexp.MustCompile(`^abaabcac aaaab 0101 上海自来水来自海上 ababa abcabd abcabd( [xyz]{11,12}){2}$`)
	if !want.MatchString(strings.Join(patterns, " ")) || generator.Total(questions) != 82.5 {
		t.Fatalf("got %v for %v points", patterns, generator.Total(questions))
	}
	if one, zero := questions[5], questions[6]; *one.At != 6 || *zero.At != 5 || zero.Convention != "zero" {
		t.Errorf("both does not ask about one cell twice: %+v, %+v", one, zero)
	}
}

func TestOtherSpellingsReadLikeTheCleanFile(t *testing.T) {
	clean := fixture(t, "exercises.yaml")
	encoded := func(enc encoding.Encoding) string {
		s, err := enc.NewEncoder().String(clean)
		if err != nil {
			t.Fatal(err)
		}
		return s
	}
	want := string(build(t, clean).Record())
	for name, file := range map[string]string{
		"BOM":              encoded(unicode.UTF8BOM),
		"UTF-16LE":         encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16BE":         encoded(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		"GBK":              encoded(simplifiedchinese.GBK),
		"CRLF":             strings.ReplaceAll(clean, "\n", "\r\n"),
		"tabs":             strings.ReplaceAll(clean, "  ", "\t"),
		"full-width colon": regexp.MustCompile(`\b(title|seed|kind|pattern|section|zh|at): `).ReplaceAllString(clean, "$1："),
		"full-width comma": strings.ReplaceAll(clean, ", ", "，"),
		"key case":         regexp.MustCompile(`[a-z-]+:`).ReplaceAllStringFunc(clean, strings.ToUpper),
		"Markdown fence":   "```yaml\n" + clean + "```\n",
	} {
		t.Run(name, func(t *testing.T) {
			if got := string(build(t, file).Record()); got != want || file == clean {
				t.Errorf("got\n%swant\n%s", got, want)
			}
		})
	}
}

func TestEachMistakeIsReportedOnceInOrder(t *testing.T) {
	_, err := attempt(t, `titel: a
copies: many
exercises:
  - {kind: nxt, at: 3}
  - {pattern: abab, difficulty: hard}
  - {kind: entry, pattern: abab, at: 5}
  - {length: 9-7}
  - {alphabet: aa}
  - section: last
`)
	var got []string
	for _, p := range problem.All(err) {
		got = append(got, p.Cause.Key)
	}
	want := []string{"yaml.unknown-key", "value.integer", "value.unknown", "exercise.given", "at.outside", "length.backwards", "alphabet.small", "section.empty"}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
