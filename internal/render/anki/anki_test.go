package anki_test

import (
	"encoding/csv"
	"slices"
	"strings"
	"testing"

	"kmpdrill/internal/document"
	"kmpdrill/internal/render/anki"
)

func card(front, back string) anki.Card {
	side := func(s string) []document.Block { return []document.Block{document.Paragraph{Text: document.Plain(s)}} }
	return anki.Card{Front: side(front), Back: side(back), Tags: []string{"x", "y"}}
}

func rows(t *testing.T, deck []string, cards ...anki.Card) [][]string {
	t.Helper()
	var b strings.Builder
	if err := anki.Write(&b, deck, slices.Values(cards)); err != nil {
		t.Fatal(err)
	}
	reader := csv.NewReader(strings.NewReader(b.String()))
	reader.Comma, reader.Comment = '\t', '#'
	all, err := reader.ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return all
}

func TestEachFrontIsThereOnce(t *testing.T) {
	got := rows(t, []string{"d"}, card("#a\t\"\n", "first"), card("b", "other"), card("#a\t\"\n", "second"))
	if len(got) != 2 || !strings.Contains(got[0][1], "first") || !strings.Contains(got[1][1], "other") || got[0][3] != "x y" {
		t.Errorf("got %q", got)
	}
}

func TestATitleStaysOneLevelOfTheDeck(t *testing.T) {
	for _, title := range []string{"plain", "std::string", "a:::b", ":a:", `="<&>" #1`} {
		levels := strings.Split(rows(t, []string{"top", title}, card("a", "b"))[0][2], "::")
		if len(levels) != 2 || strings.ReplaceAll(strings.Trim(levels[1], ":"), "\u2060", "") != title {
			t.Errorf("%s became %q", title, levels)
		}
	}
}
