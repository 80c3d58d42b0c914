package markdown

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"kmpdrill/internal/document"
)

// blockStart matches what would make a list, a rule or a heading of a paragraph.
var blockStart = regexp.MustCompile(`^(\d*)([-+=.)])`)

// inline writes text as the content of a paragraph.
func inline(text document.Text) string {
	return blockStart.ReplaceAllString(strings.TrimLeft(spans(text, false), " "), `$1\$2`)
}

func oneLine(text document.Text) string { return spans(text, false) }

func cell(text document.Text) string { return spans(text, true) }

func spans(text document.Text, inTable bool) string {
	// Markdown has neither marks nor shades, so spans that differ only in
	// those are one.
	var plain document.Text
	for _, s := range text {
		style := s.Style & document.Mono
		if style == 0 && s.Style.Has(document.Bold|document.Result) {
			style = document.Bold
		}
		plain = plain.Append(document.Span{Text: document.Printable(s.Text), Style: style})
	}
	var b strings.Builder
	for _, s := range plain {
		switch s.Style {
		case document.Mono:
			b.WriteString(code(s.Text, inTable))
		case document.Bold:
			b.WriteString(bold(s.Text))
		default:
			b.WriteString(escape(s.Text))
		}
	}
	return b.String()
}

// bold gives up on text that starts or ends in punctuation: beside Chinese
// text, CommonMark would show the stars.
func bold(s string) string {
	notWord := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) }
	if core := strings.TrimFunc(s, notWord); core == s {
		return "**" + escape(s) + "**"
	}
	return escape(s)
}

func code(s string, inTable bool) string {
	s = strings.ReplaceAll(s, "\n", " ")
	if inTable && strings.Contains(s, `\|`) {
		return escape(s) // a table has no way to write this in a code span
	}
	if inTable {
		s = strings.ReplaceAll(s, "|", `\|`)
	}
	fence := backticks(s, 1)
	if strings.Trim(s, "` ") != s && strings.TrimSpace(s) != "" {
		s = " " + s + " "
	}
	return fence + s + fence
}

// backticks returns a run of backticks that does not occur in s.
func backticks(s string, least int) string {
	fence := strings.Repeat("`", least)
	for strings.Contains(s, fence) {
		fence += "`"
	}
	return fence
}

// escape spares the brackets of next[j], which are markup only when they make
// a link.
func escape(s string) string {
	var b strings.Builder
	for i, r := range s {
		after, _ := utf8.DecodeRuneInString(s[min(len(s), i+utf8.RuneLen(r)):])
		switch {
		case r == '\n':
			b.WriteString("<br>")
			continue
		case strings.ContainsRune("\\`*_<>|#~&$", r),
			r == ']' && strings.ContainsRune("([:", after),
			r == '[' && strings.ContainsRune("[^", after):
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}
