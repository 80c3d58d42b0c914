package moodle

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"kmpdrill/internal/document"
	"kmpdrill/internal/render/html"
)

// A Box is a place to type in.
type Box struct {
	Numeric bool
	Right   []string // the ways to type the answer, the usual one first
	Wrong   []Mistake
	Width   int // the least, in characters
}

// A Mistake is a wrong answer that has feedback of its own, unless it is too
// long for its box.
type Mistake struct {
	Typed, Feedback string
}

// inputs writes the boxes of each blank. Weights are whole numbers, so a blank
// is worth the least that all of them can share out evenly.
func inputs(blanks [][]Box) [][]string {
	worth := 1
	for _, boxes := range blanks {
		for step := worth; worth%len(boxes) != 0; {
			worth += step
		}
	}
	all := make([][]string, len(blanks))
	for i, boxes := range blanks {
		width := 0
		for _, b := range boxes {
			width = max(width, b.width())
		}
		for _, b := range boxes {
			all[i] = append(all[i], b.code(worth/len(boxes), width))
		}
	}
	return all
}

// width is what the box needs. Moodle makes it as wide as its longest answer.
func (b Box) width() int {
	width := max(b.Width, 1)
	for _, typed := range b.Right {
		width = max(width, utf8.RuneCountInString(typed))
	}
	const widest = 60 // Moodle's own limit
	return min(width, widest)
}

// code lists the right answers first, since the first that matches counts. The
// last is there only to widen the box, whose size would give the answer away.
func (b Box) code(weight, width int) string {
	kind, write := "SHORTANSWER_C", func(typed string) string { return quote(strings.ReplaceAll(typed, "*", `\*`)) }
	if b.Numeric {
		kind, write = "NUMERICAL", func(typed string) string { return typed + ":0" }
	}
	var answers, listed []string
	list := func(credit, typed, feedback string) {
		// Moodle trims what the student types.
		if typed = strings.TrimSpace(typed); typed == "" || slices.Contains(listed, typed) {
			return
		}
		answer := credit + write(typed)
		if feedback != "" {
			answer += "#" + quote(html.PortableText(document.Plain(feedback)))
		}
		answers, listed = append(answers, answer), append(listed, typed)
	}
	for _, typed := range b.Right {
		list("=", typed, "")
	}
	for _, m := range b.Wrong {
		if utf8.RuneCountInString(m.Typed) <= width {
			list("%0%", m.Typed, m.Feedback)
		}
	}
	list("%0%", strings.Repeat("9", width), "")
	return fmt.Sprintf("{%d:%s:%s}", weight, kind, strings.Join(answers, "~"))
}

// quote escapes an answer or its feedback. Moodle splits a code at its signs,
// then decodes character references, and then drops a backslash before } or #.
func quote(s string) string {
	var b strings.Builder
	for i, r := range s {
		if strings.HasPrefix(s[i:], `\}`) || strings.HasPrefix(s[i:], `\#`) {
			b.WriteString("&#92;")
		}
		switch {
		case r == 0xFFFE, r == 0xFFFF: // XML has no way to write these
			b.WriteRune(utf8.RuneError)
		case strings.ContainsRune(`{}~#\&<>`, r):
			b.WriteString("&#" + strconv.Itoa(int(r)) + ";")
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}
