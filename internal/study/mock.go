package study

import (
	"cmp"
	"context"
	"slices"

	"kmpdrill/internal/draw"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/listing"
	"kmpdrill/solver"
)

// A Form is a kind of mock exam. It asks only what can be marked without a teacher.
type Form struct {
	Name       string
	Minutes    int
	convention solver.Convention // empty for the learner's own
	exercises  []exam.Exercise
}

// Forms lists the mock exams.
func Forms() []Form {
	const easy, nextval = "easy", solver.KMPNextval
	worth := func(points float64, choice bool, exercises ...exam.Exercise) []exam.Exercise {
		for i := range exercises {
			exercises[i].Points, exercises[i].Choice = &points, choice && exercises[i].Random()
		}
		return exercises
	}
	return []Form{
		{Name: "408", Minutes: 25, convention: solver.Zero, exercises: worth(2, true,
			exam.Exercise{Kind: "resume", Count: 2, Shortest: 6, Longest: 7, Difficulty: easy},
			exam.Exercise{Kind: "resume", Algorithm: nextval, Shortest: 7, Longest: 8},
			exam.Exercise{Kind: "comparisons", Count: 2, Shortest: 6, Longest: 7, Difficulty: easy},
			exam.Exercise{Kind: "comparisons", Count: 2, Algorithm: nextval, Shortest: 6, Longest: 7, Difficulty: easy},
			exam.Exercise{Kind: "longest-shift", Count: 2, Algorithm: nextval, Shortest: 6, Longest: 7, Difficulty: easy},
			exam.Exercise{Kind: "longest-shift", Algorithm: nextval, Shortest: 8, Longest: 9},
		)},
		{Name: "final", Minutes: 50, exercises: slices.Concat(
			worth(4, true,
				concept("next", "nextval", "matching"), concept("cost"),
				exam.Exercise{Kind: "next", Shortest: 8}, exam.Exercise{Kind: "nextval", Shortest: 8},
				exam.Exercise{Kind: "resume", Shortest: 6, Longest: 7, Difficulty: easy},
				exam.Exercise{Kind: "comparisons", Shortest: 6, Difficulty: easy},
				exam.Exercise{Kind: "longest-shift", Algorithm: nextval, Shortest: 6, Longest: 8, Difficulty: easy}),
			worth(2, false, exam.Exercise{Kind: "true-false", Count: 2, Own: own("topics", []string{"strings", "borders", "next", "nextval"})}),
			worth(5, false,
				exam.Exercise{Kind: "entry"}, exam.Exercise{Kind: "shift", Algorithm: nextval},
				exam.Exercise{Kind: "passes", Algorithm: solver.BruteForce, Shortest: 5, Difficulty: easy},
				exam.Exercise{Kind: "saving", Shortest: 5, Longest: 6, Difficulty: easy}),
			worth(16, false, exam.Exercise{Kind: "tables", Difficulty: "hard", Shortest: 11, Longest: 12}),
			worth(10, false,
				exam.Exercise{Kind: "find-error", Shortest: 10},
				exam.Exercise{Kind: "trace", Algorithm: nextval, Shortest: 6, Longest: 7, Difficulty: easy}),
			worth(12, false, code("code-fill", listing.Next)),
		)},
	}
}

// Size returns how many questions the form has, and what they are worth.
func (f Form) Size() (questions int, points float64) {
	for _, e := range f.exercises {
		questions, points = questions+e.Patterns(), points+*e.Points*float64(e.Patterns())
	}
	return questions, points
}

// Draw sets a paper for a learner whose own convention is c.
func (f Form) Draw(ctx context.Context, c solver.Convention, seed int64) ([]exam.Question, error) {
	sheet := &exam.Sheet{Seed: &seed, Exercises: slices.Clone(f.exercises)}
	for i := range sheet.Exercises {
		sheet.Exercises[i].Convention = cmp.Or(f.convention, c)
	}
	drawn, err := draw.Build(ctx, sheet)
	if err != nil {
		return nil, err
	}
	return drawn.Copies[0].Questions, nil
}

// A Score is how a mock exam went.
type Score struct {
	Form    string  `json:"form"`
	Earned  float64 `json:"earned"`
	Total   float64 `json:"total"`
	Seconds int     `json:"seconds"`
}

// Mocks lists the entries of mock exams, the latest first.
func (p *Progress) Mocks() (all []Entry) {
	for _, e := range slices.Backward(p.Entries) {
		if e.Mock != nil {
			all = append(all, e)
		}
	}
	return all
}
