package learning

import (
	"html/template"

	"kmpdrill/internal/exam"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
	"kmpdrill/internal/study"
	"kmpdrill/internal/web/pages"
	"kmpdrill/solver"
)

// A questionView is a question that is marked as soon as it is answered.
type questionView struct {
	pages.Asked
	Aim              string
	Hint, SecondHint template.HTML
	Entries          string // for the learner's log, once it is marked
}

func pose(r *pages.Request, q question.Posed, aim solver.Slip) *questionView {
	v := &questionView{Asked: r.Ask(q, pages.PracticeNames(q), r.Form), Hint: pages.Inline(q.Hint(r.Wording, aim))}
	v.SecondHint = pages.Fragment(q.SecondHint(explain.New(r.Wording), q.Blanks()[0])...)
	if aim != "" {
		v.Aim = r.Slip(aim)
	}
	return v
}

// settle marks what the form has. The answer is nil if it has to be typed again.
func (v *questionView) settle(r *pages.Request, q question.Posed, skipped bool) (marking.Marked, *study.Answer) {
	var responses []exam.Response
	if !skipped {
		responses = pages.ResponsesTo(r.Words, q, pages.PracticeNames(q), r.Form)
	}
	marked := marking.Mark(q, exam.Grading{}, responses...)
	for _, verdict := range marked.Verdicts {
		if verdict.Status == marking.Unreadable {
			r.Failed(verdict.Notes[0])
		}
	}
	if marked.Status == marking.Blank && !skipped {
		r.Failed(problem.New("web.practice.empty"))
	}
	if !r.OK() {
		return marked, nil
	}
	v.Mark(marked)
	return marked, study.Answered(marked, responses)
}
