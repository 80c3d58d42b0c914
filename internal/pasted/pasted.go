// Package pasted reads strings as people copy them from questions.
package pasted

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"
)

const quotes = "\"'`“”‘’„‟‚‛＂＇′″「」『』«»´"

// String returns the string that someone means by text copied from a question:
// T='abaabc', P＝{abab}, “ abab ” and a b a b all give the bare letters. The
// caller tells the user when the result differs from what was typed.
func String(typed string) string {
	if !strings.ContainsFunc(typed, func(r rune) bool { return r > 'z' || !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
		return typed
	}
	s := strings.TrimSpace(norm.NFC.String(strings.Map(plain, typed)))
	label, value := labelled(s)
	inside, wrapped := unwrap(value, label != "")
	switch {
	case wrapped:
		s = inside
	case len(label) == 1 && strings.Contains("TPStps", label) && !strings.ContainsAny(value, "=＝"), len(label) > 2:
		s = strings.TrimSpace(cmp.Or(strings.TrimRight(value, "。，； "), value)) // the sentence's, not the pattern's
	}
	if joined, ok := spelledOut(s, unicode.IsSpace); ok {
		return joined
	}
	listSeparator := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(",，、"+quotes, r) }
	if joined, ok := spelledOut(s, listSeparator); ok && wrapped {
		return joined
	}
	return s
}

// plain drops invisible format characters, and makes full-width letters, digits
// and odd spaces ordinary.
func plain(r rune) rune {
	switch {
	case r < utf8.RuneSelf:
		return r
	case unicode.Is(unicode.Cf, r):
		return -1
	case unicode.Is(unicode.Zs, r):
		return ' '
	case r >= '０' && r <= 'ｚ' && (unicode.IsLetter(r) || unicode.IsDigit(r)):
		return width.LookupRune(r).Narrow()
	}
	return r
}

// labelled splits "T = value" and "模式串：value". Without a label, all is value.
func labelled(s string) (label, value string) {
	rest := s
	for _, word := range []string{"模式串", "模式", "主串", "字符串", "串", "pattern", "Pattern", "text"} {
		if after, ok := strings.CutPrefix(s, word); ok {
			rest = after
			break
		}
	}
	named := rest != s
	rest = strings.TrimLeft(rest, " ")
	if rest != "" && rest[0] < utf8.RuneSelf && unicode.IsLetter(rune(rest[0])) {
		rest = strings.TrimLeft(rest[1:], "0123456789")
	} else if !named {
		return "", s
	}
	label = s[:len(s)-len(rest)]
	rest = strings.TrimLeft(rest, " ")
	sign, size := utf8.DecodeRuneInString(rest)
	if value = strings.TrimLeft(rest[size:], " "); value == "" {
		return "", s
	}
	if sign == '=' || sign == '＝' || named && strings.ContainsRune(":：为", sign) {
		if !named {
			label = label[:1]
		}
		return label, value
	}
	return "", s
}

// unwrap takes off quotes or braces, and the punctuation that follows them.
// Other brackets count only after a label: (()) is a fine pattern.
func unwrap(s string, labelled bool) (string, bool) {
	s = strings.TrimRight(s, "。，；,;. ")
	open, first := utf8.DecodeRuneInString(s)
	shut, last := utf8.DecodeLastRuneInString(s)
	if len(s) < first+last {
		return "", false
	}
	pairs := []string{quotes, "{}｛｝"}
	if labelled {
		pairs = append(pairs, "()（）", "[]［］【】")
	}
	for _, pair := range pairs {
		if !strings.ContainsRune(pair, open) || !strings.ContainsRune(pair, shut) {
			continue
		}
		inside := strings.TrimSpace(s[first : len(s)-last])
		if !strings.ContainsRune(inside, open) && !strings.ContainsRune(inside, shut) {
			if innermost, ok := unwrap(inside, false); ok {
				return innermost, true
			}
			return inside, true
		}
		if pair == quotes && strings.HasSuffix(inside, string(shut)) && strings.HasPrefix(inside, string(open)) {
			return unwrap(inside, false) // ''abab'', typed for a double quote
		}
	}
	return "", false
}

// spelledOut joins single characters that stand apart.
func spelledOut(s string, separator func(rune) bool) (string, bool) {
	var joined strings.Builder
	count := 0
	for field := range strings.FieldsFuncSeq(s, separator) {
		if utf8.RuneCountInString(field) != 1 {
			return "", false
		}
		joined.WriteString(field)
		count++
	}
	return joined.String(), count > 1
}
