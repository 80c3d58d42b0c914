//go:build e2e

package e2e_test

import (
	"encoding/csv"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"
)

type ankiNote struct {
	front, back *markupNode
	deck, tags  []string
}

// importAnki follows Anki's import of text: lines of "#key:value", then rows in
// which the columns that no such line names fill the fields in order.
func importAnki(t *testing.T, file string) []ankiNote {
	t.Helper()
	settings := map[string]string{}
	for line := range strings.Lines(file) {
		if line[0] != '#' {
			break
		}
		key, value, _ := strings.Cut(line[1:], ":")
		settings[key] = strings.TrimSpace(value)
	}
	deck, _ := strconv.Atoi(settings["deck column"])
	tags, _ := strconv.Atoi(settings["tags column"])
	if settings["separator"] != "tab" || settings["html"] != "true" || deck == 0 || tags == 0 {
		t.Fatalf("the settings are %v", settings)
	}
	reader := csv.NewReader(strings.NewReader(norm.NFC.String(file)))
	reader.Comma, reader.Comment = '\t', '#'
	rows, err := reader.ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	var notes []ankiNote
	active := regexp.MustCompile(`\[(sound:|latex\]|\$|anki:)|\{\{|\\[(\[]`)
	for _, row := range rows {
		var fields []*markupNode
		for i, field := range row {
			if i+1 == deck || i+1 == tags {
				continue
			}
			if active.MatchString(field) {
				t.Errorf("Anki would act on %s", active.FindString(field))
			}
			fields = append(fields, parseMarkup(t, field))
		}
		if len(fields) != 2 {
			t.Fatalf("a note has %d fields", len(fields))
		}
		notes = append(notes, ankiNote{fields[0], fields[1], strings.Split(row[deck-1], "::"), strings.Fields(row[tags-1])})
	}
	return notes
}

func TestAnkiHasACardForEachQuestionOfTheRecord(t *testing.T) {
	forEachExport(t, "anki", func(t *testing.T, e export) {
		notes, fronts := importAnki(t, e.read(t, "anki.txt")), map[string]bool{}
		for _, note := range notes {
			if fronts[note.front.text()] || !slices.Equal(note.deck, []string{"kmpdrill", awkwardTitle}) {
				t.Errorf("a duplicate, or in the deck %q: %s", note.deck, note.front.text())
			}
			fronts[note.front.text()] = true
		}
		used := map[int]bool{}
		for _, q := range e.questions() {
			i := slices.IndexFunc(notes, func(n ankiNote) bool { return slices.Contains(n.tags, q.Kind) && e.asks(n.front, q) })
			if i < 0 {
				t.Errorf("no card asks %s %s", q.Kind, q.Pattern)
				continue
			}
			used[i] = true
			e.checkSides(t, q, notes[i].front, notes[i].back)
		}
		if len(used) != len(notes) {
			t.Errorf("%d of %d cards are the record's", len(used), len(notes))
		}
	})
}
