package yamlfile

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// repair mends, line by line, what a Chinese keyboard or a word processor does
// to YAML: tabs and wide spaces as indentation, full-width punctuation around a
// key or in a list, and a Markdown fence. It leaves the text of values alone.
func repair(typed, keys []string) []string {
	lines := make([]string, len(typed))
	textBelow := -1 // lines indented further than this are a block of text
	open := ""      // the brackets left open by earlier lines
	for i, line := range typed {
		if strings.HasPrefix(line, "```") {
			continue // stays as an empty line, so that line numbers hold
		}
		line = unseenBreaks.Replace(line)
		rest := strings.TrimLeftFunc(line, blank)
		indent := indentation.Replace(line[:len(line)-len(rest)])
		if textBelow >= 0 && (rest == "" || len(indent) > textBelow) {
			lines[i] = indent + rest
			continue
		}
		if dash, size := utf8.DecodeRuneInString(rest); strings.ContainsRune("-－–—", dash) && open == "" {
			after := strings.TrimLeftFunc(rest[size:], blank)
			_, _, keyed := cutKey(strings.TrimLeft(after, "{｛"), keys)
			if gap := rest[size : len(rest)-len(after)]; gap != "" && strings.Trim(gap, " ") == "" {
				indent, rest = indent+"-"+gap, after
			} else if gap != "" || keyed {
				indent, rest = indent+"- ", after
			}
		}
		head := indent
		if key, value, ok := cutKey(rest, keys); ok && open == "" {
			head, rest = head+key, value
		}
		if name := anchor.FindString(rest); name != "" {
			head, rest = head+name, rest[len(name):]
		}
		textBelow = -1
		if open == "" && strings.IndexAny(rest, `|>"'`) == 0 {
			textBelow = len(indent)
		}
		if _, _, keyed := cutKey(strings.TrimPrefix(rest, "｛"), keys); keyed && strings.HasPrefix(rest, "｛") {
			rest = strings.NewReplacer("｛", "{", "｝", "}").Replace(rest)
		}
		if open != "" || strings.HasPrefix(rest, "{") || strings.HasPrefix(rest, "[") {
			rest, open = repairFlow(rest, keys, open)
		}
		lines[i] = head + rest
	}
	return lines
}

// anchor matches the name before a value, with the user's own key if there is one.
var anchor = regexp.MustCompile(`^(x-[\w-]+: +)?&[\w-]+ +`)

var indentation = strings.NewReplacer("\t", "  ", "\u3000", "  ", "\u00a0", " ", "\u200b", "", "\ufeff", "")

// unseenBreaks end a line for YAML but not in an editor, so every later line
// number would be off.
var unseenBreaks = strings.NewReplacer("\u0085", " ", "\u2028", " ", "\u2029", " ")

func blank(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff' }

// cutKey returns a known key at the start of s, with a proper colon and space.
func cutKey(s string, keys []string) (key, rest string, ok bool) {
	name := strings.TrimLeftFunc(s, blank)
	end := strings.IndexFunc(name, func(r rune) bool { return r > 'z' || !unicode.IsLetter(r) && !strings.ContainsRune("-_.", r) })
	if end <= 0 || !slices.Contains(keys, canonical(name[:end])) {
		return "", s, false
	}
	after := strings.TrimLeftFunc(name[end:], blank)
	colon, size := utf8.DecodeRuneInString(after)
	if colon != ':' && colon != '：' {
		return "", s, false
	}
	rest = strings.TrimLeftFunc(after[size:], blank)
	// What is already right stays as it is, so that columns in errors hold.
	if key = s[:len(s)-len(rest)]; strings.Trim(key, " ") == name[:end]+":" && strings.HasSuffix(key, " ") {
		return key, rest, true
	}
	return name[:end] + ": ", rest, true
}

// repairFlow mends the keys inside brackets, and returns those that stay open.
func repairFlow(s string, keys []string, open string) (string, string) {
	var b strings.Builder
	var quote rune
	for atValue := true; s != ""; {
		if key, rest, ok := cutKey(s, keys); ok && atValue && quote == 0 {
			b.WriteString(key)
			s = rest
		}
		r, size := utf8.DecodeRuneInString(s)
		switch _, _, keyed := cutKey(s[size:], keys); {
		case quote == '"' && r == '\\':
			size = min(len(s), size+1)
		case quote != 0:
			if r == quote {
				quote = 0
			}
		case atValue && (r == '"' || r == '\''):
			quote = r
		case r == '#' && (b.Len() == 0 || strings.HasSuffix(b.String(), " ")):
			return b.String() + s, open
		case r == '{' || r == '[':
			open, atValue = open+string(r), true
		case r == '}' || r == ']':
			open, atValue = open[:max(0, len(open)-1)], false
		case r == ',' || r == ':':
			atValue = true
		case keyed && strings.ContainsRune("，；;、", r), strings.HasSuffix(open, "[") && strings.ContainsRune("，、", r):
			s, size, atValue = ", "+s[size:], 2, true
		case r != ' ':
			atValue = false
		}
		b.WriteString(s[:size])
		s = s[size:]
	}
	return b.String(), open
}

// canonical is how a key is compared: in any letter case, with _ for -.
func canonical(key string) string {
	return strings.ReplaceAll(strings.ToLower(strings.TrimSpace(key)), "_", "-")
}
