package sheetfile

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"kmpdrill/internal/exam"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/pasted"
	"kmpdrill/internal/pattern"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
	"kmpdrill/internal/yamlfile"
	"kmpdrill/solver"
)

// exerciseFields are the keys that do not depend on the kind.
var exerciseFields = yamlfile.Fields[exam.Exercise]{
	{Key: "kind", Read: readKind},
	{Key: "pattern", Read: func(e *exam.Exercise, v yamlfile.Value) { e.Pattern = readString(v, v.IsQuoted()) }},
	{Key: "count", Read: func(e *exam.Exercise, v yamlfile.Value) { e.Count = readInt(v, 1, limit.SheetQuestions) }},
	{Key: "difficulty", Read: func(e *exam.Exercise, v yamlfile.Value) { e.Difficulty = yamlfile.OneOf(v, pattern.Levels()) }},
	{Key: "length", Read: readLength},
	{Key: "alphabet", Read: readAlphabet},
	{Key: "exposes", Read: func(e *exam.Exercise, v yamlfile.Value) {
		e.Exposes = nil
		for _, word := range v.Words() {
			e.Exposes = append(e.Exposes, yamlfile.OneOf(word, solver.Slips()))
		}
	}},
	{Key: "convention", Read: func(e *exam.Exercise, v yamlfile.Value) { e.Convention = readConvention(v) }},
	{Key: "method", Read: func(e *exam.Exercise, v yamlfile.Value) { e.Method = yamlfile.OneOf(v, solver.Methods()) }},
	{Key: "points", Read: func(e *exam.Exercise, v yamlfile.Value) {
		points, _ := v.Number(0, limit.Points)
		e.Points = &points
	}},
}

// set reads one key of an exercise, and reports whether there is such a key. A
// value that is amiss leaves the exercise marked, so that it causes no second error.
func (r *reader) set(e *exam.Exercise, v yamlfile.Value) bool {
	before := len(r.Problems)
	if !exerciseFields.Set(e, v) && !r.setKindKey(e, v) {
		return false
	}
	if e.Origin.Keys == nil {
		e.Origin.Keys = map[string]problem.Place{}
	}
	e.Origin.Keys[v.Key] = v.Place
	if len(r.Problems) > before {
		e.Origin.Unread = append(e.Origin.Unread, v.Key)
	}
	return true
}

func (r *reader) readExercises(list yamlfile.Value, top bool) {
	if !list.IsList() {
		if !list.IsEmpty() {
			list.Fail(problem.New("yaml.want-list", list.Key))
		}
		return
	}
	var section *exam.Section
	var heading yamlfile.Value
	for _, item := range list.Items() {
		first := len(r.sheet.Exercises)
		switch {
		case !item.Has("section") && first >= limit.SheetQuestions:
			r.surplus, section = r.surplus+1, nil
		case !item.Has("section"):
			r.sheet.Exercises = append(r.sheet.Exercises, r.readExercise(item))
		case !top:
			item.Fail(problem.New("section.nested"))
		default:
			if section != nil {
				heading.Fail(problem.New("section.empty", section.Title))
			}
			if section, heading = r.readSection(item), item; r.surplus > 0 {
				section = nil
			}
		}
		if section != nil && len(r.sheet.Exercises) > first {
			r.sheet.Exercises[first].Section, section = section, nil
		}
	}
	if section != nil {
		heading.Fail(problem.New("section.empty", section.Title))
	}
}

// readSection reads a heading. Its exercises may follow it or stand inside it.
func (r *reader) readSection(item yamlfile.Value) *exam.Section {
	var section exam.Section
	for _, v := range item.Entries() {
		switch v.Key {
		case "section":
			if section.Title = r.prose(v, limit.Label); v.IsEmpty() {
				v.Fail(problem.New("yaml.no-value", v.Key))
			}
		case "instructions":
			section.Instructions = r.prose(v, limit.Prose)
		case "exercises":
			r.readExercises(v, false)
		default:
			v.Unknown([]string{"section", "instructions", "exercises"})
		}
	}
	return &section
}

func (r *reader) readExercise(item yamlfile.Value) exam.Exercise {
	e := exam.Exercise{Origin: exam.Origin{Place: item.Place}}
	if !item.IsMap() {
		item.Key = "pattern"
		r.set(&e, item)
		// Without this, "kind next" would make a pattern.
		if key, _, cut := strings.Cut(strings.Map(spaceForSign, e.Pattern), " "); cut && !item.IsQuoted() {
			if _, near := problem.Nearest(key, exerciseKeys()); near && len(key) > 3 {
				item.Fail(problem.New("yaml.no-colon"))
			}
		}
		return e
	}
	for _, v := range item.Entries() {
		if !r.set(&e, v) {
			v.Unknown(append(exerciseKeys(), "section"))
			e.Origin.Unread = append(e.Origin.Unread, v.Key)
		}
	}
	return e
}

func spaceForSign(r rune) rune {
	if strings.ContainsRune(":：=", r) {
		return ' '
	}
	return r
}

// readString reads a pattern or text, as pasted from a question unless it is literal.
func readString(v yamlfile.Value, literal bool) string {
	typed, ok := v.Raw()
	if !ok {
		return ""
	}
	if v.RunsOn() {
		v.Fail(problem.New("yaml.runs-on", problem.Short(typed)))
	}
	meant := typed
	if !literal {
		meant = pasted.String(typed)
	}
	if meant == "" {
		v.Fail(problem.New(v.Key + ".empty"))
	} else if meant != typed {
		note := problem.New("pattern.understood", problem.Short(typed), problem.Short(meant))
		if v.Place.Line > 0 {
			note = note.WithHint("pattern.quote")
		}
		v.Note(note)
	}
	return meant
}

// readKind also takes the other names of a table, such as lps for pm.
func readKind(e *exam.Exercise, v yamlfile.Value) {
	word, ok := v.Word()
	if t, isTable := solver.ParseTable(word); isTable || !ok {
		e.Kind = string(t)
	} else {
		e.Kind = yamlfile.OneOf(v, question.Kinds())
	}
}

func readLength(e *exam.Exercise, v yamlfile.Value) {
	var words []string
	for _, item := range v.Items() {
		word, ok := item.Word()
		if !ok {
			return
		}
		words = append(words, word)
	}
	typed := strings.Join(words, "-")
	bounds := regexp.MustCompile(`^(\d{1,9})(?: *(?:[-–—−~,到至]|\.\.) *(\d{1,9}))?$`).FindStringSubmatch(typed)
	if bounds == nil {
		v.Fail(problem.New("length.form", problem.Short(typed)))
		return
	}
	e.Shortest, _ = strconv.Atoi(bounds[1])
	e.Longest, _ = strconv.Atoi(cmp.Or(bounds[2], bounds[1]))
	if e.Shortest == 0 {
		v.Fail(problem.New("length.form", typed))
	}
}

// readAlphabet reads abc, a-e, "a, b, c" or a list.
func readAlphabet(e *exam.Exercise, v yamlfile.Value) {
	var typed []rune
	for _, item := range v.Items() {
		text, ok := item.Raw()
		if !ok {
			return
		}
		typed = append(typed, []rune(pasted.String(text))...)
	}
	var letters []rune
	for i, r := range typed {
		switch {
		case r == '-' && i > 0 && i+1 < len(typed) && isRange(typed[i-1], typed[i+1]):
			for between := typed[i-1] + 1; between < typed[i+1]; between++ {
				letters = append(letters, between)
			}
		case !unicode.IsSpace(r) && !strings.ContainsRune(",，、", r):
			letters = append(letters, r)
		}
	}
	if e.Alphabet = string(letters); len(letters) == 0 {
		v.Fail(problem.New("alphabet.small", ""))
	}
}

func isRange(from, to rune) bool {
	return slices.ContainsFunc([]string{"az", "AZ", "09"}, func(ends string) bool {
		return rune(ends[0]) <= from && from < to && to <= rune(ends[1])
	})
}
