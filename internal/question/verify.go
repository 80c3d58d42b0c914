package question

import (
	"cmp"
	"slices"

	"kmpdrill/internal/problem"
	"kmpdrill/solver"
)

// Verify says why a question from outside cannot be posed, if it cannot. It
// fills in the default convention.
func Verify(q *Question) *problem.Problem {
	q.Convention = cmp.Or(q.Convention, solver.One)
	problems := slices.Concat(
		problem.Unknown("kind", q.Kind, Kinds()), problem.Unknown("convention", q.Convention, solver.Conventions()),
		problem.Unknown("method", q.Method, solver.Methods()), problem.Unknown("table", q.Table, solver.Tables()),
		problem.Unknown("algorithm", q.Algorithm, solver.Algorithms()))
	switch {
	case len(problems) > 0:
		return problems[0]
	case q.Kind == "" || !Whole(*q):
		return problem.New("record.incomplete")
	}
	if key := foreignKey(*q); key != "" {
		return problem.New("exercise.foreign", key, q.Kind, Taking(key))
	}
	if fault := Check(*q, 0); fault != nil {
		return fault.Problem
	}
	return nil
}

// foreignKey returns a key that the question has and its kind does not take. It
// cannot be passed over, since the code that kinds share would act on it.
func foreignKey(q Question) string {
	kind := Named(q.Kind)
	keys := []struct {
		name  string
		given bool
	}{
		{"text", q.Text != ""}, {"algorithm", q.Algorithm != ""}, {"table", q.Table != ""}, {"at", q.At != nil}, {"i", q.I != nil},
		{"question", q.Essay != ""}, {"answer", q.Model != ""}, {"lines", q.Lines != 0},
	}
	for _, key := range keys {
		if key.given && !kind.takes(key.name) {
			return key.name
		}
	}
	switch {
	case kind.Written && q.Pattern != "":
		return "pattern"
	case kind != findErrorKind && len(q.Shown) > 0:
		return "shown"
	}
	return ""
}
