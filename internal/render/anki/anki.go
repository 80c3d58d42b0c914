// Package anki writes cards as a text file that Anki imports.
package anki

import (
	"crypto/sha256"
	"encoding/csv"
	"io"
	"iter"
	"strings"

	"kmpdrill/internal/document"
	"kmpdrill/internal/render/html"
)

// A Card has a question on its front. Anki takes cards whose fronts read the
// same for one.
type Card struct {
	Front, Back []document.Block
	Tags        []string // without spaces
}

// The deck is a column because "#deck:" can only choose one that exists.
const header = "#separator:tab\n#html:true\n#notetype:Basic\n#deck column:3\n#tags column:4\n"

// Write puts cards into a deck, which is named from the outermost level in. Of
// cards with the same front it keeps the first.
func Write(out io.Writer, deck []string, cards iter.Seq[Card]) error {
	if _, err := io.WriteString(out, header); err != nil {
		return err
	}
	name := deckName(deck)
	rows := csv.NewWriter(out)
	rows.Comma = '\t'
	seen := map[[sha256.Size]byte]bool{}
	for card := range cards {
		front := html.Portable(card.Front)
		sum := sha256.Sum256([]byte(front))
		if seen[sum] {
			continue
		}
		seen[sum] = true
		if err := rows.Write([]string{front, html.Portable(card.Back), name, strings.Join(card.Tags, " ")}); err != nil {
			return err
		}
	}
	rows.Flush()
	return rows.Error()
}

// deckName joins levels with "::". Within a level, an invisible word joiner
// keeps a colon from pairing up with its neighbour or being trimmed.
func deckName(levels []string) string {
	const joiner = "\u2060"
	names := make([]string, len(levels))
	for i, level := range levels {
		name := strings.Join(strings.Fields(document.Printable(level)), " ")
		for strings.Contains(name, "::") {
			name = strings.ReplaceAll(name, "::", ":"+joiner+":")
		}
		if strings.Trim(name, ":") != name {
			name = joiner + name + joiner
		}
		names[i] = name
	}
	return strings.Join(names, "::")
}
