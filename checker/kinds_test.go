package checker_test

import (
	"strings"
	"testing"

	"kmpdrill/checker"
	"kmpdrill/generator"
	"kmpdrill/internal/feedback"
	"kmpdrill/internal/question"
	"kmpdrill/internal/render/text"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

// typed writes values as the key prints them.
func typed(q question.Posed, b question.Blank, values []int) string {
	return q.Show(wording.In("zh"), b, values).String()
}

func oneOfEach(t testing.TB, copies int) []generator.Copy {
	var exercises []generator.Exercise
	for _, kind := range question.RandomKinds() {
		exercises = append(exercises, generator.Exercise{Kind: kind, Convention: generator.Both})
	}
	return build(t, generator.Sheet{Copies: copies, Exercises: exercises}).Copies
}

func TestTheKeysAnswerGetsFullMarks(t *testing.T) {
	for _, c := range oneOfEach(t, 10) {
		for _, drawn := range c.Questions {
			q := question.Pose(drawn)
			var apart []checker.Response
			var together []string
			for _, b := range q.Blanks() {
				apart = append(apart, checker.Response{Blank: b.Name, Text: typed(q, b, b.Values)})
				together = append(together, typed(q, b, b.Values))
			}
			for _, responses := range [][]checker.Response{apart, {{Text: strings.Join(together, "；")}}} {
				if m := checker.Mark(drawn, generator.Grading{}, responses...); m.Status != checker.Right || m.Score != q.Points {
					t.Errorf("%+v answered %+v: %s, %+v", drawn, responses, m.Status, m.Verdicts)
				}
			}
		}
	}
}

// FuzzAnswer holds that anything typed gets a verdict that can be worded.
func FuzzAnswer(f *testing.F) {
	for _, seed := range []string{
		"011223", "-1 0 0 1；0 1", "next[1]=0, next[3]=1", "０１？２", "a, aba", "3+1=4", "i=5，j=2", "B（9次）", "0 0 0 0 0 0 0 0 0 0 0 0 0 0",
		"9 -9 9 -9 9 -9 9 -9 9", "-", "nextval", "| j | 1 |\n|--|--|", "1 99999 -99999 3 3 3 3 3",
	} {
		f.Add(seed, "aabaaab")
	}
	questions := oneOfEach(f, 1)[0].Questions
	f.Fuzz(func(t *testing.T, answer, pattern string) {
		var out strings.Builder
		for _, q := range questions {
			m := checker.Mark(q, generator.Grading{}, checker.Response{Text: answer})
			if m.Score < 0 || m.Score > q.Points || m.Status == checker.Right && m.Score != q.Points {
				t.Errorf("%s: %s for %v", q.Kind, m.Status, m.Score)
			}
			_ = text.Write(&out, feedback.New(wording.In("zh")).Question(m), text.Options{Width: 80})
		}
		if pattern != "" {
			r := checker.Check(pattern, "", map[solver.Table]string{solver.Next: answer, solver.Nextval: answer, solver.Failure: answer})
			_ = text.Write(&out, feedback.New(wording.In("en")).Check(r, true), text.Options{Width: 80})
		}
		if strings.ContainsRune(out.String(), '\x1b') || strings.Contains(out.String(), "⟨") && !strings.Contains(answer+pattern, "⟨") {
			t.Errorf("an escape or a missing wording in %q", out.String())
		}
	})
}
