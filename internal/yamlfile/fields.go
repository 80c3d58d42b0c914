package yamlfile

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"kmpdrill/internal/problem"
)

// Entries returns the values of a map, each with its key. Those merged in with
// << come first, unless the map has its own.
func (v Value) Entries() []Value {
	if !v.IsMap() {
		if v.node.Kind == yaml.ScalarNode && strings.Contains(v.node.Value, "：") {
			v.Fail(problem.New("yaml.wide-colon"))
		} else {
			v.Fail(problem.New("yaml.want-map"))
		}
		return nil
	}
	var merged, own []Value
	lines := map[string]int{}
	for pair := range slices.Chunk(v.node.Content, 2) {
		key, value := pair[0], v.file.value(canonical(pair[0].Value), pair[1])
		switch line, twice := lines[value.Key]; {
		case key.Tag == "!!merge":
			for _, source := range slices.Backward(value.Items()) {
				merged = append(merged, source.Entries()...)
			}
		case twice:
			v.file.value("", key).Fail(problem.New("yaml.twice", problem.Short(key.Value), line))
		default:
			if value.IsEmpty() || value.Place.Line != key.Line {
				value.Place = v.file.place(key.Line, key.Column)
			}
			value.keyColumn = key.Column
			lines[value.Key], own = key.Line, append(own, value)
		}
	}
	return append(slices.DeleteFunc(merged, func(m Value) bool { return lines[m.Key] > 0 }), own...)
}

// Has reports whether the value is a map that has the key itself.
func (v Value) Has(key string) bool {
	for i := 0; v.IsMap() && i < len(v.node.Content); i += 2 {
		if canonical(v.node.Content[i].Value) == key {
			return true
		}
	}
	return false
}

// A Field reads one key into a T.
type Field[T any] struct {
	Key  string
	Read func(into *T, v Value)
}

// Fields are the keys that a map may have.
type Fields[T any] []Field[T]

// Keys lists the keys.
func (fields Fields[T]) Keys() []string {
	keys := make([]string, len(fields))
	for i, f := range fields {
		keys[i] = f.Key
	}
	return keys
}

// Set reads v by the field of its key, and reports whether there is one.
func (fields Fields[T]) Set(into *T, v Value) bool {
	i := slices.IndexFunc(fields, func(f Field[T]) bool { return f.Key == v.Key })
	if i >= 0 {
		fields[i].Read(into, v)
	}
	return i >= 0
}

// Read reads a map. Keys that start with x- are the user's own, for anchors.
func (fields Fields[T]) Read(into *T, v Value) {
	for _, entry := range v.Entries() {
		if !fields.Set(into, entry) && !strings.HasPrefix(entry.Key, "x-") {
			entry.Unknown(fields.Keys())
		}
	}
}

// Unknown records that the value's key is none of those allowed.
func (v Value) Unknown(allowed []string) {
	p := problem.New("yaml.unknown-key", problem.Short(v.Key)).Suggest(v.Key, allowed)
	if strings.Contains(v.Key, "：") {
		p = problem.New("yaml.wide-colon")
	}
	v.Place.Column = v.keyColumn
	v.Fail(p)
}
