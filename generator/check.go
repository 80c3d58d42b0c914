package generator

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"kmpdrill/generator/internal/pattern"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
	"kmpdrill/solver"
)

// check finds what is wrong with a sheet, short of drawing its patterns.
func (s *Sheet) check(path string) problem.List {
	var problems problem.List
	lists := s.Own
	if lists == nil {
		lists = [][]Exercise{s.Exercises}
	}
	questions := 0 // on the longest copy
	for _, exercises := range lists {
		count := 0
		for _, e := range exercises {
			problems = append(problems, e.check()...)
			count += e.count() * len(e.conventions())
		}
		questions = max(questions, count)
	}
	switch copies := s.copies(); {
	case s.Own != nil && (len(s.Own) == 0 || len(s.Own) != len(s.Students)),
		slices.ContainsFunc(lists, func(exercises []Exercise) bool { return len(exercises) == 0 }):
		problems = append(problems, problem.New("sheet.empty").InFile(path))
	case questions > limit.SheetQuestions:
		problems = append(problems, problem.New("sheet.questions", questions, limit.SheetQuestions).InFile(path))
	case copies > limit.Copies:
		problems = append(problems, problem.New("value.range", "copies", copies, 1, limit.Copies).InFile(path))
	case copies*questions > limit.RunQuestions:
		problems = append(problems, problem.New("sheet.run", copies, questions, copies*questions, limit.RunQuestions).InFile(path))
	}
	return append(problems, s.Settings.check()...)
}

// An ownKey is a key that not every exercise may have.
type ownKey struct {
	name  string
	given bool
	drop  func()
}

func own[T comparable](name string, field *T) ownKey {
	var zero T
	return ownKey{name, *field != zero, func() { *field = zero }}
}

func (e *Exercise) ownKeys() []ownKey {
	return []ownKey{
		own("table", &e.Table), own("at", &e.At), own("i", &e.I), own("text", &e.Text), own("algorithm", &e.Algorithm),
		own("choice", &e.Choice), own("question", &e.Question), own("answer", &e.Answer), own("lines", &e.Lines), own("pattern", &e.Pattern),
		{"count", e.Count > 1, func() {}}, own("length", &e.Longest), own("alphabet", &e.Alphabet),
		own("difficulty", &e.Difficulty), {"exposes", len(e.Exposes) > 0, func() { e.Exposes = nil }},
	}
}

func (e Exercise) check() problem.List {
	// A program may have filled in the exercise, and not Parse.
	problems := slices.Concat(
		problem.Unknown("kind", e.Kind, question.Kinds()),
		problem.Unknown("convention", e.Convention, append(solver.Conventions(), Both)),
		problem.Unknown("method", e.Method, solver.Methods()),
		problem.Unknown("algorithm", e.Algorithm, solver.Algorithms()),
		problem.Unknown("table", e.Table, solver.Tables()),
		problem.Unknown("difficulty", e.Difficulty, pattern.Levels()))
	for _, slip := range e.Exposes {
		problems = append(problems, problem.Unknown("exposes", slip, solver.Slips())...)
	}
	if len(problems) > 0 {
		return problems
	}
	// What could not be read has been reported, and would only mislead here.
	fail := func(key string, p *problem.Problem, dependsOn ...string) {
		if !slices.ContainsFunc(append(dependsOn, key), func(k string) bool { return slices.Contains(e.amiss, k) }) {
			problems = append(problems, p.At(e.placeOf(key)))
		}
	}
	for _, key := range e.ownKeys() {
		switch {
		case !key.given || e.accepts(key.name):
		case question.Named(e.kind()).Written:
			fail(key.name, problem.New("essay.foreign", key.name), e.amiss...)
		case slices.Contains(randomKeys, key.name):
			fail(key.name, problem.New("exercise.given", key.name))
		default:
			fail(key.name, problem.New("exercise.foreign", key.name, e.kind(), question.Taking(key.name)), e.amiss...)
		}
	}
	want := e.want()
	switch {
	case want.Longest > limit.PatternOnPaper:
		fail("length", problem.New("pattern.paper", want.Longest, limit.PatternOnPaper))
	case want.Shortest > want.Longest:
		fail("length", problem.New("length.backwards", want.Shortest, want.Longest))
	}
	if len(want.Alphabet) < 2 || strings.ContainsFunc(e.Alphabet, unicode.IsControl) {
		fail("alphabet", problem.New("alphabet.small", problem.Short(e.Alphabet)))
	}
	if fault := question.Check(e.question(), want.Longest); fault != nil {
		if fault.Key == "pattern" {
			fail("pattern", fault.Problem)
		} else {
			fail(fault.Key, fault.Problem, e.amiss...)
		}
	}
	return problems
}

func (e Exercise) placeOf(key string) problem.Place { return cmp.Or(e.places[key], e.place) }
