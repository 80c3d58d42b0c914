package checker_test

import (
	"testing"

	"kmpdrill/checker"
	"kmpdrill/generator"
	"kmpdrill/solver"
)

func TestCheckCallsNothingCorrectThatItCannotJudge(t *testing.T) {
	for _, c := range []struct {
		pattern    string
		convention solver.Convention
		table      solver.Table
		answers    int
	}{
		{"", solver.One, solver.Next, 1},
		{"", "", solver.Next, 1},
		{"ab", generator.Both, solver.Next, 1},
		{"ab", solver.One, "nxt", 0},
	} {
		r := checker.Check(c.pattern, c.convention, map[solver.Table]string{c.table: "0 1"})
		if r.Correct || len(r.Answers) != c.answers || c.answers > 0 && (r.Answers[0].Status != checker.Unreadable || len(r.Answers[0].Notes) == 0) {
			t.Errorf("%+v: got %+v", c, r)
		}
	}
}

func TestAnUnsoundQuestionGoesToReview(t *testing.T) {
	for _, q := range []generator.Question{
		{},
		{Kind: "nxt", Pattern: "ab"},
		{Kind: "next"},
		{Kind: "entry", Pattern: "ab"},
		{Kind: "entry", Pattern: "ab", At: new(3)},
		{Kind: "shift", Pattern: "ab", At: new(1), Algorithm: solver.Sunday},
	} {
		if m := checker.Mark(q, generator.Grading{}, checker.Response{Text: "1"}); m.Status != checker.Review || len(m.Verdicts[0].Notes) == 0 {
			t.Errorf("%+v: got %+v", q, m)
		}
	}
}

func TestAQuestionCountsFromOneByDefault(t *testing.T) {
	q := generator.Question{Kind: "entry", Pattern: "aab", At: new(2)}
	if m := checker.Mark(q, generator.Grading{}, checker.Response{Text: "1"}); m.Status != checker.Right {
		t.Errorf("got %+v", m)
	}
}

func TestAnUnknownKindIsFollowedUpWithTables(t *testing.T) {
	if e := checker.FollowUp(generator.Question{}, solver.NoFallback); e.Kind != "tables" {
		t.Errorf("got %+v", e)
	}
}
