package generator

import (
	"cmp"
	"slices"

	"kmpdrill/generator/internal/pattern"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
	"kmpdrill/solver"
)

// Both is the convention of an exercise that is asked twice on one pattern: in
// [solver.One], then in [solver.Zero]. Its indices are given as in solver.One.
const Both solver.Convention = "both"

// An Exercise is a question, or a recipe for several.
type Exercise struct {
	Section    *Section // opens before this exercise
	Kind       string
	Convention solver.Convention
	Method     solver.Method
	Points     *float64
	Table      solver.Table
	At, I      *int   // the indices of a cell or a mismatch
	Text       string // empty for one that is built
	Algorithm  solver.Algorithm
	Choice     bool // multiple choice

	// Question, Answer and Lines make an essay.
	Question, Answer string
	Lines            int

	// Pattern is empty for random ones, which the rest describes.
	Pattern           string
	Count             int
	Difficulty        string
	Shortest, Longest int
	Alphabet          string
	Exposes           []solver.Slip
	// IfPossible makes do without Exposes where the kind hardly ever shows them.
	IfPossible bool

	place  problem.Place
	places map[string]problem.Place // of the keys that were given
	amiss  []string                 // the keys that could not be read
}

// The methods here are the exercise with its defaults filled in.

func (e Exercise) kind() string { return cmp.Or(e.Kind, "tables") }

// random reports whether the pattern is to be drawn.
func (e Exercise) random() bool { return e.Pattern == "" && !question.Named(e.kind()).Written }

func (e Exercise) count() int { return max(e.Count, 1) }

func (e Exercise) conventions() []solver.Convention {
	if e.Convention == Both && question.Named(e.kind()).Written {
		return []solver.Convention{solver.One}
	}
	if e.Convention == Both {
		return []solver.Convention{solver.One, solver.Zero}
	}
	return []solver.Convention{cmp.Or(e.Convention, solver.One)}
}

// question returns the question in the first of the conventions, with what is
// random still open.
func (e Exercise) question() Question {
	q := Question{
		Kind: e.kind(), Convention: e.conventions()[0], Pattern: e.Pattern,
		Table: e.Table, At: e.At, I: e.I, Text: e.Text, Algorithm: e.Algorithm, Choice: e.Choice,
		Essay: e.Question, Model: e.Answer, Lines: e.Lines, Method: e.Method, Points: 10,
	}
	if e.Choice {
		q.Points = 4
	}
	if e.Points != nil {
		q.Points = *e.Points
	}
	if e.random() {
		q.Difficulty = e.want().Name
	}
	return q
}

func (e Exercise) want() pattern.Want {
	want := pattern.Want{
		Level:   pattern.LevelNamed(cmp.Or(e.Difficulty, "medium")),
		Exposes: slices.DeleteFunc(slices.Clone(e.Exposes), func(s solver.Slip) bool { return !slices.Contains(solver.TableSlips(), s) }),
		Table:   cmp.Or(e.Table, question.Named(e.kind()).Table),
	}
	if e.Shortest > 0 || e.Longest > 0 {
		want.Shortest, want.Longest = max(e.Shortest, 1), cmp.Or(e.Longest, e.Shortest)
	}
	for _, r := range cmp.Or(e.Alphabet, "abc") {
		if len(want.Alphabet) < limit.PatternOnPaper && !slices.Contains(want.Alphabet, r) {
			want.Alphabet = append(want.Alphabet, r)
		}
	}
	return want
}

// Difficulties lists the levels of random patterns, the easiest first.
func Difficulties() []string { return pattern.Levels() }
