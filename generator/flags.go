package generator

import (
	"slices"

	"kmpdrill/internal/limit"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
	"kmpdrill/internal/yamlfile"
	"kmpdrill/solver"
)

// readFlags applies the flags that stand for a key of the sheet. It returns the
// exercises that the others list, and those that override a key of each exercise.
func (r *reader) readFlags(flags []Flag) (listed []Exercise, overrides []yamlfile.Value) {
	r.literal = slices.Contains(flags, Flag{"literal", "true"})
	var random []Exercise
	for _, flag := range flags {
		switch v := r.Flag(flag.Name, flag.Value); flag.Name {
		case "literal":
		case "lang":
			r.sheet.Language = readLanguage(v)
		case "convention", "method": // an exercise's own gives way too
			overrides = append(overrides, v)
		case "pattern":
			e := Exercise{Pattern: readString(v, r.literal), place: v.Place}
			if e.Pattern != "" {
				listed = append(listed, e)
			}
		case "random":
			random = []Exercise{{Count: readInt(v, 1, limit.SheetQuestions), place: v.Place}}
		default:
			if !sheetFields.Set(r, v) && !gradingFields.Set(&r.sheet.Grading, v) {
				overrides = append(overrides, v)
			}
		}
	}
	return append(listed, random...), overrides
}

// override sets a key in every exercise that can have it.
func (r *reader) override(flags []yamlfile.Value) {
	// The kind goes first, since it decides which other keys apply.
	if i := slices.IndexFunc(flags, func(v yamlfile.Value) bool { return v.Key == "kind" }); i > 0 {
		flags[0], flags[i] = flags[i], flags[0]
	}
	for _, v := range flags {
		var trial Exercise
		if !r.set(&trial, v) {
			v.Unknown(exerciseFields.Keys())
			continue
		}
		applied := false
		for i := range r.sheet.Exercises {
			if e := &r.sheet.Exercises[i]; len(trial.amiss) > 0 {
				e.amiss, applied = append(e.amiss, v.Key), true
			} else if e.accepts(v.Key) && e.suits(trial) {
				before := e.conventions()[0]
				applied = r.set(e, v)
				e.renumber(before)
				e.dropForeignKeys(v.Key)
			}
		}
		if !applied && len(r.sheet.Exercises) > 0 {
			v.Note(problem.New("flag.idle"))
		}
	}
}

// renumber keeps the exercise on the same characters if its convention has changed.
func (e *Exercise) renumber(from solver.Convention) {
	q := question.Renumbered(Question{Convention: from, At: e.At, I: e.I}, e.conventions()[0])
	e.At, e.I = q.At, q.I
}

// accepts reports whether a key means anything for the exercise.
func (e Exercise) accepts(key string) bool {
	if kinds := question.Taking(key); len(kinds) > 0 {
		return slices.Contains(kinds, e.kind())
	}
	if key == "pattern" {
		return !question.Named(e.kind()).Written
	}
	return e.random() || !slices.Contains(randomKeys, key)
}

// suits reports whether a flag, read into trial, can apply to the exercise. An
// essay stays one, and only KMP has a table to fall back along.
func (e Exercise) suits(trial Exercise) bool {
	if question.Named(e.kind()).Written {
		return trial.Kind == ""
	}
	return trial.Algorithm == "" || trial.Algorithm.Table() != "" || !question.Named(e.kind()).OnlyKMP || e.place.Line == 0
}

// dropForeignKeys forgets, once a flag has changed the kind, what only the kind
// in the file could use.
func (e *Exercise) dropForeignKeys(changed string) {
	for _, key := range e.ownKeys() {
		if changed == "kind" && key.given && !e.accepts(key.name) {
			key.drop()
		}
	}
}
