package marking

import (
	"cmp"
	"hash/fnv"
	"slices"

	"kmpdrill/internal/exam"
	"kmpdrill/internal/listing"
	"kmpdrill/internal/question"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

// FollowUp returns an exercise like a question, on a new pattern that exposes
// the slip, unless that is empty.
func FollowUp(q exam.Question, slip solver.Slip) exam.Exercise {
	e := exam.Exercise{
		Kind: q.Kind, Convention: q.Convention, Method: q.Method, Table: q.Table, Difficulty: cmp.Or(q.Difficulty, "medium"),
		Algorithm: q.Algorithm, // but no options: working an answer out teaches more than picking it
	}
	kind := question.Named(q.Kind)
	if kind == nil || kind.Written() {
		e.Kind, kind = "tables", question.Named("tables")
	} else {
		e.Own = q.Own.Named()
	}
	if idea := question.Idea(q); idea != "" { // as a choice, which is harder to guess
		return exam.Exercise{Kind: "concept", Convention: q.Convention, Own: question.About(idea)}
	}
	if !kind.HasPattern() {
		return exam.Exercise{Kind: q.Kind, Convention: q.Convention, Method: q.Method, Own: e.Own, IfPossible: true}
	}
	if slip == "" {
		return e
	}
	e.Exposes, e.IfPossible = []solver.Slip{slip}, true
	inNext := slip.FindsBorders() || slip == solver.OffByOne && kind.InTables(slip)
	if (inNext || slip.Refines()) && (q.Text != "" || kind.OnlyKMP()) {
		e.Kind, e.Algorithm = "tables", "" // the search was only as wrong as its table
	}
	if e.Difficulty == "easy" && kind.ExposedIn().Points() && slip.FindsBorders() {
		e.Difficulty = "medium" // few short patterns need a fall-back
	}
	if q.Kind == "nextval" && inNext {
		e.Kind = "tables" // the slip is in next, so next must be seen
	}
	return e
}

// Remedial returns a sheet with questions of their own for each student who
// was graded: on their slips, then like their other wrong answers. A student
// with no wrong answer gets harder ones. The same grades give the same sheet.
// If nobody was graded, the sheet is empty, and cannot be drawn.
func (g *Grades) Remedial() *exam.Sheet {
	w := wording.In(g.Exam.Language)
	seed := fnv.New32a()
	_, _ = seed.Write([]byte(g.Exam.Code)) // a hash does not fail
	sheet := &exam.Sheet{Settings: g.Exam.Settings, Seed: new(int64(seed.Sum32())), Own: [][]exam.Exercise{}}
	sheet.Name, sheet.Follows, sheet.Key = g.Exam.Name+"-remedial", g.Exam.Code, exam.KeyFull
	sheet.Title = w.String("remedial.title", cmp.Or(g.Exam.Title, w.String("sheet.title")))
	sheet.Instructions = w.String("remedial.instructions")
	for _, s := range g.Students {
		sheet.Students, sheet.Own = append(sheet.Students, s.Student), append(sheet.Own, s.remedy())
	}
	return sheet
}

const remedialQuestions = 4 // at least: a page or so

func (s Graded) remedy() []exam.Exercise {
	const mostSlips = 8
	var aims []exam.Exercise
	slips := s.Slips()
	for _, count := range slips[:min(len(slips), mostSlips)] {
		i := slices.IndexFunc(s.Questions, func(m Marked) bool { return slices.Contains(m.Habits(), count.Slip) })
		aims = append(aims, FollowUp(s.Questions[i].Question, count.Slip))
	}
	for _, m := range s.Questions {
		if len(aims) < remedialQuestions && len(m.Habits()) == 0 && !question.Named(m.Question.Kind).Written() && (m.Status == Wrong || m.Status == Blank) {
			aims = append(aims, FollowUp(m.Question, ""))
		}
	}
	if len(aims) == 0 {
		for _, m := range s.Questions[max(0, len(s.Questions)-remedialQuestions):] { // a sheet ends with its hardest kinds
			harder := FollowUp(m.Question, "")
			if harder.Own = harder.Own.Named(); harder.Random() {
				harder.Difficulty = "hard"
			}
			aims = append(aims, harder)
		}
	}
	exercises := append(slices.Clone(aims), s.ownAgain()...)
	// The rest go to the slips, if there are any.
	for i := 0; len(exercises) < remedialQuestions; i++ {
		exercises = append(exercises, aims[i%cmp.Or(min(len(slips), mostSlips), len(aims))])
	}
	return withoutRepeatedCode(exercises)
}

// withoutRepeatedCode prints each function once, since two listings of it would
// show each other's answers. The rest ask for its work by hand.
func withoutRepeatedCode(exercises []exam.Exercise) []exam.Exercise {
	printed := map[listing.Function]bool{}
	for i, e := range exercises {
		f := question.Function(e.KindKeys())
		if f != "" && printed[f] {
			exercises[i].Kind, exercises[i].Own = byHand(f, e.Exposes), nil
		}
		printed[f] = true
	}
	return exercises
}

// byHand names the kind in which the slips of a function's code show without the code.
func byHand(f listing.Function, slips []solver.Slip) string {
	switch {
	case f != listing.Search || slices.ContainsFunc(slips, solver.Slip.FindsBorders):
		return "tables"
	case slices.Contains(slips, solver.EndForStart), slices.Contains(slips, solver.PartialMatch):
		return "position"
	}
	return "trace"
}

// ownAgain asks once more some of the teacher's own questions that were missed, since there are no others like them.
func (s Graded) ownAgain() (again []exam.Exercise) {
	for _, m := range s.Questions {
		q := m.Question
		if len(again) < remedialQuestions && question.Named(q.Kind).Written() && !question.Pose(q).IsEssay() && (m.Status == Wrong || m.Status == Blank) {
			e := exam.Exercise{Kind: q.Kind, Convention: q.Convention}
			e.SetKindKeys(q)
			again = append(again, e)
		}
	}
	return again
}
