package document

import (
	"fmt"
	"strings"
	"unicode"
)

// A Style says how a span is set. Styles combine.
type Style uint8

// The styles. Prefix and Suffix mark the two sides of a border, and may overlap.
const (
	Mono Style = 1 << iota
	Bold
	Muted
	Result // a value that has been worked out
	Spaced // characters set apart, to be told one by one
	Prefix
	Suffix
)

// Has reports whether s includes any of the styles.
func (s Style) Has(styles Style) bool { return s&styles != 0 }

// A Span is literal text in one style. No renderer reads markup in it.
type Span struct {
	Text  string
	Style Style
}

// Text is a run of spans. A new line in it is a line break.
type Text []Span

// Plain returns s as text without a style.
func Plain(s string) Text { return Styled(s, 0) }

// Styled returns s as text in one style.
func Styled(s string, style Style) Text {
	if s == "" {
		return nil
	}
	return Text{{s, style}}
}

// Chars returns the characters of a pattern or text, with spaces made visible.
func Chars(s string) Text {
	var b strings.Builder
	for _, r := range s {
		b.WriteString(Char(r))
	}
	return Styled(b.String(), Mono)
}

// Char returns one character of a pattern or text so that it shows when it
// stands alone.
func Char(r rune) string {
	const ascii = "!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~"
	switch {
	case r > ' ' && r <= '~':
		return ascii[r-'!' : r-'!'+1] // spares an allocation for every cell
	case r == ' ':
		return "␣"
	case unicode.IsMark(r):
		return "◌" + string(r)
	case unicode.In(r, unicode.Cc, unicode.Cf, unicode.Z):
		return fmt.Sprintf("%U", r)
	}
	return string(r)
}

// Marked returns chars with its first and last border characters marked as
// prefix and suffix.
func Marked(chars string, border int) Text {
	runes := []rune(chars)
	var text Text
	for i, r := range runes {
		style := Mono | Spaced
		if i < border {
			style |= Prefix
		}
		if i >= len(runes)-border {
			style |= Suffix
		}
		text = text.Append(Span{Char(r), style})
	}
	return text
}

// Append adds spans to t, merging neighbours of one style.
func (t Text) Append(spans ...Span) Text {
	for _, s := range spans {
		switch last := len(t) - 1; {
		case s.Text == "":
		case last >= 0 && t[last].Style == s.Style:
			t[last].Text += s.Text
		default:
			t = append(t, s)
		}
	}
	return t
}

// Join puts a separator between texts.
func Join(texts []Text, separator string) Text {
	var joined Text
	var last strings.Builder // the last span, which Append would copy each time it grows
	add := func(s Span) {
		if s.Text == "" {
			return
		}
		if len(joined) == 0 || joined[len(joined)-1].Style != s.Style {
			joined = append(joined, s)
			last.Reset()
		}
		last.WriteString(s.Text)
		joined[len(joined)-1].Text = last.String()
	}
	for i, t := range texts {
		if i > 0 {
			add(Span{Text: separator})
		}
		for _, s := range t {
			add(s)
		}
	}
	return joined
}

// With returns a copy of t with a style added throughout.
func (t Text) With(style Style) Text {
	styled := make(Text, len(t))
	for i, s := range t {
		styled[i] = Span{s.Text, s.Style | style}
	}
	return styled
}

// String returns the text without its styles.
func (t Text) String() string {
	if len(t) == 1 {
		return t[0].Text
	}
	var b strings.Builder
	for _, s := range t {
		b.WriteString(s.Text)
	}
	return b.String()
}

// Printable replaces the characters of s that would steer a terminal or
// reorder a line by their code points. It keeps new lines.
func Printable(s string) string {
	steers := func(r rune) bool {
		return r != '\n' && unicode.IsControl(r) || r > unicode.MaxLatin1 && unicode.Is(unicode.Bidi_Control, r)
	}
	if !strings.ContainsFunc(s, steers) {
		return s
	}
	var b strings.Builder
	for _, r := range s {
		switch {
		case r == '\t':
			b.WriteByte(' ')
		case steers(r):
			fmt.Fprintf(&b, "<%U>", r)
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}
