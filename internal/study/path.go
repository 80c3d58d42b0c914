package study

import (
	"context"
	"encoding/json"
	"slices"

	"kmpdrill/internal/draw"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/listing"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/question"
	"kmpdrill/solver"
)

// A Step is one part of the path. A right answer leads to its next stage and a
// wrong one back to the last, and it is mastered at the end of them.
type Step struct {
	Name    string
	Stages  []exam.Exercise
	example exam.Exercise
}

// Path lists the steps in order.
func Path() []Step {
	const easy, hard, nextval = "easy", "hard", solver.KMPNextval
	return []Step{
		{"borders", []exam.Exercise{
			{Kind: "borders", Difficulty: easy, Shortest: 5, Longest: 6},
			{Kind: "borders", Difficulty: easy, Shortest: 6, Longest: 7, Exposes: []solver.Slip{solver.NoOverlap}},
			{Kind: "borders"},
		}, exam.Exercise{Kind: "borders", Pattern: "ababa"}},
		{"pm", []exam.Exercise{
			{Kind: "pm", Difficulty: easy, Shortest: 6},
			{Kind: "pm", Difficulty: easy, Shortest: 7, Longest: 8, Exposes: []solver.Slip{solver.NoFallback}},
			{Kind: "pm"},
		}, exam.Exercise{Kind: "pm", Pattern: "ababaa", Method: solver.Recurrence}},
		{"next", []exam.Exercise{
			{Kind: "next", Difficulty: easy, Shortest: 6}, {Kind: "entry", Table: solver.Next}, {Kind: "next"}, {Kind: "next", Difficulty: hard},
		}, exam.Exercise{Kind: "next", Pattern: "ababaa"}},
		{"nextval", []exam.Exercise{
			{Kind: "tables", Difficulty: easy, Shortest: 6}, {Kind: "tables"}, {Kind: "nextval"}, {Kind: "tables", Difficulty: hard},
		}, exam.Exercise{Kind: "tables", Pattern: "ababaa"}},
		{"matching", []exam.Exercise{
			{Kind: "resume", Difficulty: easy}, {Kind: "shift", Difficulty: easy}, {Kind: "trace", Difficulty: easy},
			{Kind: "comparisons", Difficulty: easy}, {Kind: "longest-shift", Algorithm: nextval}, {Kind: "comparisons", Difficulty: easy, Algorithm: nextval},
		}, exam.Exercise{Kind: "comparisons", Pattern: "abaabc", Text: "abaabaabcabaabc"}},
		{"concepts", []exam.Exercise{
			concept("strings", "borders"), concept("next", "conventions"), concept("nextval"), concept("matching"), concept("cost"),
		}, concept("cost")},
		{"code", []exam.Exercise{
			code("code-fill", listing.Next), code("code-fill", listing.Search), code("code-bug", listing.Next), code("code-fill", listing.Nextval),
		}, exam.Exercise{Kind: "code-fill", Pattern: "ababaa", Own: own("function", listing.Next)}},
	}
}

func concept(topics ...string) exam.Exercise {
	return exam.Exercise{Kind: "concept", Own: own("topics", topics)}
}

func code(kind string, f listing.Function) exam.Exercise {
	return exam.Exercise{Kind: kind, Own: own("function", f)}
}

func own[T []string | listing.Function](key string, value T) question.Own {
	data, _ := json.Marshal(value) // it is text
	return question.Own{key: data}
}

// StepNamed returns a step of the [Path].
func StepNamed(name string) (Step, bool) {
	path := Path()
	if i := slices.IndexFunc(path, func(s Step) bool { return s.Name == name }); i >= 0 {
		return path[i], true
	}
	return Step{}, false
}

// After returns the step that follows, if any.
func (s Step) After() (Step, bool) {
	path := Path()
	if i := slices.IndexFunc(path, func(other Step) bool { return other.Name == s.Name }); i+1 < len(path) {
		return path[i+1], true
	}
	return Step{}, false
}

// Example returns the question that is worked out for the learner. It is always the same.
func (s Step) Example(ctx context.Context, c solver.Convention) (exam.Question, error) {
	s.example.Convention = c
	drawn, err := draw.Build(ctx, &exam.Sheet{Seed: new(int64(1)), Exercises: []exam.Exercise{s.example}})
	if err != nil {
		return exam.Question{}, err
	}
	return drawn.Copies[0].Questions[0], nil
}

// Settle moves the learner by an answer, which was given with done stages behind them.
func (s Step) Settle(a *Answer, done int) {
	switch a.Status {
	case marking.Right:
		done++
	case marking.Wrong:
		done--
	}
	a.Step, a.Reached, a.Mastered = s.Name, max(done, 0), done >= len(s.Stages)
}

// A Standing is how far a learner is with a step.
type Standing struct {
	Step
	Done     int  // stages, of the present run through them
	Mastered bool // at any time
	Skipped  bool // and not taken up since
	Started  bool
}

// Standing returns how far the learner is with a step.
func (p *Progress) Standing(s Step) Standing {
	at := Standing{Step: s}
	for _, e := range p.Entries {
		if a := e.Answer; a != nil && a.Step == s.Name {
			at.Done, at.Mastered, at.Skipped, at.Started = min(a.Reached, len(s.Stages)-1), at.Mastered || a.Mastered, false, true
			if a.Mastered {
				at.Done = 0
			}
		} else if e.Skip == s.Name {
			at.Skipped = true
		}
	}
	at.Skipped = at.Skipped && !at.Mastered
	return at
}

// Ask draws the learner's next question of a step. After a wrong answer, that
// is one like it which shows the same slip, and aim is the slip.
func (p *Progress) Ask(ctx context.Context, s Step, c solver.Convention) (q exam.Question, aim solver.Slip, err error) {
	earlier := p.answers(func(a *Answer) bool { return a.Step == s.Name })
	exercise := s.Stages[p.Standing(s).Done]
	if len(earlier) > 0 && len(earlier[0].Under) > 0 {
		if missed, err := Unpack(earlier[0].Question); err == nil && missed.Convention == c {
			aim = earlier[0].Under[0].Slip()
			exercise = marking.FollowUp(missed, aim)
		}
	}
	exercise.Convention = c
	q, err = p.ask(ctx, s.Name, exercise, slices.Insert(earlier, 0, &Answer{Pattern: s.example.Pattern}), true)
	return q, aim, err
}
