package layout

import (
	"slices"
	"strings"

	"kmpdrill/internal/limit"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/wording"
	"kmpdrill/internal/yamlfile"
)

// A Head says whose exam it is. An exercises file has the same keys as a layout.
type Head struct {
	School   Prose `json:"school,omitempty"`
	Course   Prose `json:"course,omitempty"`
	Term     Prose `json:"term,omitempty"`
	Duration Prose `json:"duration,omitempty"` // a bare number counts minutes
}

var headFields = yamlfile.Fields[Head]{
	{Key: "school", Read: func(h *Head, v yamlfile.Value) { h.School = readLine(v) }},
	{Key: "course", Read: func(h *Head, v yamlfile.Value) { h.Course = readLine(v) }},
	{Key: "term", Read: func(h *Head, v yamlfile.Value) { h.Term = readLine(v) }},
	{Key: "duration", Read: func(h *Head, v yamlfile.Value) { h.Duration = readLine(v) }},
}

// HeadKeys lists the keys of a head.
func HeadKeys() []string { return headFields.Keys() }

// Set reads v, and reports whether its key is one of a head's.
func (h *Head) Set(v yamlfile.Value) bool { return headFields.Set(h, v) }

// Over returns h, with what it leaves open taken from base.
func (h Head) Over(base Head) Head {
	or := func(own, other Prose) Prose {
		if own == nil {
			return other
		}
		return own
	}
	return Head{or(h.School, base.School), or(h.Course, base.Course), or(h.Term, base.Term), or(h.Duration, base.Duration)}
}

// A Field is a line to fill in.
type Field struct {
	Holds Datum `json:"holds,omitempty"` // empty for a field of the teacher's own
	Label Prose `json:"label,omitempty"` // nil for the datum's usual one
}

// A Datum is something that a field has a label for in every language.
type Datum string

// These are printed in their fields where they are known.
const (
	Class Datum = "class"
	ID    Datum = "id"
	Name  Datum = "name"
	Score Datum = "score"
)

var knownData = []Datum{Class, ID, Name, Score, "department", "major", "seat", "date"}

const (
	mostFields   = 8
	longestField = 20
)

// Text returns the field's label.
func (f Field) Text(w *wording.Wording) string {
	if f.Label != nil {
		return f.Label.In(w.Language)
	}
	return w.String("field." + string(f.Holds))
}

func readFields(v yamlfile.Value) []Field {
	if v.IsEmpty() {
		return nil
	}
	items := v.Items()
	if !v.IsList() && !v.IsMap() {
		items = v.Words()
	}
	var fields []Field
	for _, item := range items {
		fields = append(fields, readField(item))
	}
	if len(fields) > mostFields {
		v.Fail(problem.New("layout.fields", len(fields), mostFields))
		return nil
	}
	return fields
}

// readField reads a datum, a label, or a datum with its label: {id: 考号}.
func readField(v yamlfile.Value) Field {
	for _, datum := range knownData {
		if v.Has(string(datum)) {
			entries := v.Entries()
			if len(entries) > 1 {
				v.Fail(problem.New("yaml.want-list", v.Key))
			}
			return Field{datum, readProse(entries[0], longestField, oneLine)}
		}
	}
	label := readProse(v, longestField, oneLine)
	typed := label[anyLanguage]
	if i := slices.Index(knownData, Datum(typed)); i >= 0 {
		return Field{Holds: knownData[i]}
	}
	// A class list fills in 姓名 as it does name.
	for _, datum := range knownData {
		for _, language := range wording.Languages() {
			if strings.EqualFold(label.In(language), wording.In(language).String("field."+string(datum))) {
				return Field{datum, label}
			}
		}
	}
	if nearest, ok := problem.Nearest(typed, problem.Names(knownData)); ok && len(typed) > 3 && typed[0] >= 'a' && typed[0] <= 'z' {
		v.Note(problem.New("layout.own-field", typed).WithHint("hint.meant", nearest))
	}
	return Field{Label: label}
}

// readProse reads a text that may be given once for each language. Each version
// passes through finish.
func readProse(v yamlfile.Value, longest int, finish func(v yamlfile.Value, text string) string) Prose {
	if !v.IsMap() {
		return Prose{anyLanguage: finish(v, v.Text(longest))}
	}
	prose := Prose{}
	for language, version := range v.Versions() {
		prose[language] = finish(version, version.Text(longest))
	}
	return prose
}

func oneLine(_ yamlfile.Value, text string) string { return strings.ReplaceAll(text, "\n", " ") }

func readLine(v yamlfile.Value) Prose { return readProse(v, limit.Label, oneLine) }
