package yamlfile

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// repair mends, line by line, what a Chinese keyboard or a word processor does
// to YAML: tabs and wide spaces as indentation, and full-width punctuation
// around a key. It leaves the text of values alone.
func repair(typed, keys []string) []string {
	lines := make([]string, len(typed))
	textBelow := -1 // lines indented further than this are a block of text
	depth := 0      // of brackets left open by earlier lines
	for i, line := range typed {
		rest := strings.TrimLeftFunc(line, blank)
		indent := indentation.Replace(line[:len(line)-len(rest)])
		if textBelow >= 0 && (rest == "" || len(indent) > textBelow) {
			lines[i] = indent + rest
			continue
		}
		if dash, size := utf8.DecodeRuneInString(rest); strings.ContainsRune("-－–—", dash) && depth == 0 {
			after := strings.TrimLeftFunc(rest[size:], blank)
			_, _, keyed := cutKey(strings.TrimLeft(after, "{｛"), keys)
			if gap := rest[size : len(rest)-len(after)]; gap != "" && strings.Trim(gap, " ") == "" {
				indent, rest = indent+"-"+gap, after
			} else if gap != "" || keyed {
				indent, rest = indent+"- ", after
			}
		}
		head := indent
		if key, value, ok := cutKey(rest, keys); ok && depth == 0 {
			head, rest = head+key, value
		}
		textBelow = -1
		if strings.HasPrefix(rest, "|") || strings.HasPrefix(rest, ">") {
			textBelow = len(indent)
		}
		if _, _, keyed := cutKey(strings.TrimPrefix(rest, "｛"), keys); keyed && strings.HasPrefix(rest, "｛") {
			rest = strings.NewReplacer("｛", "{", "｝", "}").Replace(rest)
		}
		if depth > 0 || strings.HasPrefix(rest, "{") || strings.HasPrefix(rest, "[") {
			rest, depth = repairFlow(rest, keys, depth)
		}
		lines[i] = head + rest
	}
	return lines
}

var indentation = strings.NewReplacer("\t", "  ", "\u3000", "  ", "\u00a0", " ", "\u200b", "", "\ufeff", "")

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

// repairFlow mends the keys inside brackets, and returns how many stay open.
func repairFlow(s string, keys []string, depth int) (string, int) {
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
			return b.String() + s, depth
		case r == '{' || r == '[':
			depth, atValue = depth+1, true
		case r == '}' || r == ']':
			depth, atValue = max(0, depth-1), false
		case r == ',' || r == ':':
			atValue = true
		case keyed && strings.ContainsRune("，；;、", r):
			s, size, atValue = ", "+s[size:], 2, true
		case r != ' ':
			atValue = false
		}
		b.WriteString(s[:size])
		s = s[size:]
	}
	return b.String(), depth
}

// canonical is how a key is compared: in any letter case, with _ for -.
func canonical(key string) string {
	return strings.ReplaceAll(strings.ToLower(strings.TrimSpace(key)), "_", "-")
}
