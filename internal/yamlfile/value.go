package yamlfile

import (
	"errors"
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
	"gopkg.in/yaml.v3"

	"kmpdrill/internal/problem"
	"kmpdrill/internal/wording"
)

// A Value is a part of a file, or a flag. A method that finds it amiss records
// a problem and returns a zero, so that reading can go on.
type Value struct {
	Key   string
	Place problem.Place

	file      *File
	node      *yaml.Node
	keyColumn int
}

func (f *File) value(key string, node *yaml.Node) Value {
	v := Value{Key: key, Place: f.place(node.Line, node.Column), file: f, node: node}
	if node.Kind == yaml.AliasNode {
		v.node = node.Alias
	}
	return v
}

// Flag returns the value of a flag, to be read like the key of that name.
func (f *File) Flag(name, text string) Value {
	return Value{Key: name, Place: problem.Place{File: "--" + name}, file: f, node: &yaml.Node{Kind: yaml.ScalarNode, Value: text}}
}

// Fail records a problem with the value.
func (v Value) Fail(p *problem.Problem) { v.file.Problems = append(v.file.Problems, p.At(v.Place)) }

// Note records something that the user should be told.
func (v Value) Note(p *problem.Problem) {
	v.file.Notes = append(v.file.Notes, p.At(problem.Place{File: v.Place.File, Line: v.Place.Line}))
}

// IsMap reports whether the value has keys.
func (v Value) IsMap() bool { return v.node.Kind == yaml.MappingNode }

// IsList reports whether the value has items.
func (v Value) IsList() bool { return v.node.Kind == yaml.SequenceNode }

// IsEmpty reports whether nothing at all was written.
func (v Value) IsEmpty() bool {
	return v.node.Kind == yaml.ScalarNode && v.node.Value == "" && v.node.Style == 0
}

// IsQuoted reports whether the value stands in YAML's quotes.
func (v Value) IsQuoted() bool {
	return v.node.Style&(yaml.SingleQuotedStyle|yaml.DoubleQuotedStyle) != 0
}

// RunsOn reports whether a value without quotes took in the next line, as it
// does when that lacks its dash.
func (v Value) RunsOn() bool {
	return v.node.Line > 0 && v.node.Style == 0 && !strings.Contains(v.file.place(v.node.Line, 0).Source, v.node.Value)
}

// Items returns the items of a list. Anything else is a list of one.
func (v Value) Items() []Value {
	if !v.IsList() {
		return []Value{v}
	}
	items := make([]Value, len(v.node.Content))
	for i, node := range v.node.Content {
		items[i] = v.file.value(v.Key, node)
	}
	return items
}

// Raw returns a single value exactly as it was typed: 0101 is not a number.
func (v Value) Raw() (text string, ok bool) {
	switch {
	case v.node.Kind != yaml.ScalarNode:
		v.Fail(problem.New("yaml.want-one", v.Key))
	case v.node.Style&yaml.TaggedStyle != 0 && v.node.Tag != "!!str", v.node.Anchor != "" && v.node.Value == "":
		v.Fail(problem.New("yaml.sign"))
	case v.IsEmpty():
		v.Fail(problem.New("yaml.no-value", v.Key))
	case !utf8.ValidString(v.node.Value):
		v.Fail(problem.New("argument.encoding"))
	default:
		return v.node.Value, true
	}
	return "", false
}

// Word returns a name or a number, with full-width characters made ordinary.
func (v Value) Word() (word string, ok bool) {
	raw, ok := v.Raw()
	return strings.Trim(norm.NFKC.String(strings.Map(visible, raw)), " “”‘’"), ok
}

// Words returns the items of a list, or of one value with commas in it.
func (v Value) Words() []Value {
	var words []Value
	for _, item := range v.Items() {
		text, _ := item.Word()
		for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune(",、;[]【】 ", r) }) {
			item.node = &yaml.Node{Kind: yaml.ScalarNode, Value: word}
			words = append(words, item)
		}
	}
	return words
}

// visible drops the characters that come unseen with pasted text.
func visible(r rune) rune {
	switch {
	case r == '\n':
		return r
	case r == '\u3000':
		return r // Chinese text is spaced with it
	case unicode.IsSpace(r):
		return ' '
	case unicode.In(r, unicode.Cf, unicode.Variation_Selector):
		return -1
	}
	return r
}

// Text returns prose of at most that many characters. It may be empty.
func (v Value) Text(longest int) string {
	if v.IsEmpty() && v.node.Anchor == "" {
		return ""
	}
	raw, _ := v.Raw()
	text := strings.TrimSpace(norm.NFC.String(strings.Map(visible, raw)))
	if length := utf8.RuneCountInString(text); length > longest {
		v.Fail(problem.New("value.long", v.Key, length, longest))
		return ""
	}
	return text
}

// Int returns a whole number within bounds.
func (v Value) Int(least, most int64) (n int64, ok bool) {
	word, ok := v.Word()
	if !ok {
		return 0, false
	}
	n, err := strconv.ParseInt(strings.ReplaceAll(word, "−", "-"), 10, 64)
	switch {
	case err != nil && !errors.Is(err, strconv.ErrRange):
		v.Fail(problem.New("value.integer", v.Key, problem.Short(word)))
	case err != nil || n < least || n > most:
		v.Fail(problem.New("value.range", v.Key, problem.Short(word), least, most))
	default:
		return n, true
	}
	return 0, false
}

// Number returns a number within bounds, which may have decimals.
func (v Value) Number(least, most float64) (x float64, ok bool) {
	word, ok := v.Word()
	if !ok {
		return 0, false
	}
	x, err := strconv.ParseFloat(word, 64)
	switch {
	case err != nil || math.IsNaN(x):
		v.Fail(problem.New("value.number", v.Key, problem.Short(word)))
	case x < least || x > most:
		v.Fail(problem.New("value.range", v.Key, problem.Short(word), least, most))
	default:
		return x, true
	}
	return 0, false
}

// Bool returns yes or no.
func (v Value) Bool() bool {
	word, ok := v.Word()
	switch strings.ToLower(word) {
	case "true", "yes", "on", "是":
		return true
	case "false", "no", "off", "否":
		return false
	}
	if ok {
		v.Fail(problem.New("value.unknown", v.Key, problem.Short(word)).Suggest(word, []string{"true", "false"}))
	}
	return false
}

// OneOf returns the choice that v names, or "".
func OneOf[T ~string](v Value, choices []T) T {
	word, ok := v.Word()
	if !ok {
		return ""
	}
	choice, p := problem.OneOf(v.Key, word, choices)
	if p != nil {
		v.Fail(p)
	}
	return choice
}

// Versions yields the entries of a text that is given once for each language,
// by language. Each goes by v's key in errors.
func (v Value) Versions() iter.Seq2[string, Value] {
	return func(yield func(string, Value) bool) {
		for _, version := range v.Entries() {
			language := version.Key
			if !slices.Contains(wording.Languages(), language) {
				v.Fail(problem.New("yaml.want-one", v.Key))
				return
			}
			version.Key = v.Key
			if !yield(language, version) {
				return
			}
		}
	}
}
