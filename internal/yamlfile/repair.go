package yamlfile

import (
	"bytes"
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
	var open []byte // the brackets left open by earlier lines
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
		if dash, size := utf8.DecodeRuneInString(rest); strings.ContainsRune("-－–—", dash) && len(open) == 0 {
			after := strings.TrimLeftFunc(rest[size:], blank)
			if gap := rest[size : len(rest)-len(after)]; gap != "" && strings.Trim(gap, " ") == "" {
				indent, rest = indent+"-"+gap, after
			} else if gap != "" || startsWithKey(strings.TrimLeft(after, "{｛"), keys) {
				indent, rest = indent+"- ", after
			}
		}
		head := indent
		if key, value, ok := cutKey(rest, keys); ok && len(open) == 0 {
			head, rest = head+key, value
		}
		if name := anchor.FindString(rest); name != "" {
			head, rest = head+name, rest[len(name):]
		}
		textBelow = -1
		if len(open) == 0 && strings.IndexAny(rest, `|>"'`) == 0 {
			textBelow = len(indent)
		}
		if inside, ok := strings.CutPrefix(rest, "｛"); ok && startsWithKey(inside, keys) {
			rest = strings.NewReplacer("｛", "{", "｝", "}").Replace(rest)
		}
		if len(open) > 0 || strings.HasPrefix(rest, "{") || strings.HasPrefix(rest, "[") {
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

func startsWithKey(s string, keys []string) bool {
	_, _, ok := cutKey(s, keys)
	return ok
}

// questionMark stands for one inside brackets while the file is parsed, since
// yaml.v3 ends a value there, which YAML does not. No decoded text holds it.
const questionMark = "\uFFFD"

func unmask(s string) string { return strings.ReplaceAll(s, questionMark, "?") }

// repairFlow mends the keys inside brackets, and returns those that stay open.
func repairFlow(s string, keys []string, open []byte) (string, []byte) {
	var b strings.Builder
	var quote rune
	for atValue := true; s != ""; {
		if atValue && quote == 0 {
			key, rest, _ := cutKey(s, keys)
			b.WriteString(key)
			s = rest
		}
		r, size := utf8.DecodeRuneInString(s)
		switch {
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
			open, atValue = append(open, byte(r)), true
		case r == '}' || r == ']':
			open, atValue = open[:max(0, len(open)-1)], false
		case r == ',' || r == ':':
			atValue = true
		case r == '?':
			b.WriteString(questionMark)
			s, size, atValue = s[size:], 0, false
		case strings.ContainsRune("，；;、", r) && startsWithKey(s[size:], keys), strings.ContainsRune("，、", r) && bytes.HasSuffix(open, []byte("[")):
			b.WriteString(", ")
			s, size, atValue = s[size:], 0, true
		case r == ' ':
			size = len(s) - len(strings.TrimLeft(s, " "))
		default:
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
