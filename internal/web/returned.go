package web

import (
	"html/template"
	"net/url"
	"slices"

	"kmpdrill/internal/document"
	"kmpdrill/internal/draw"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/feedback"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/question"
	"kmpdrill/internal/web/pages"
	"kmpdrill/internal/wording"
	"kmpdrill/solver"
)

// A returnedView is a student's work, marked.
type returnedView struct {
	Score, Total string
	Pending      bool
	Slips        []string
	Pages        []figure
	Questions    []markedView
	FollowUps    []followUpView
}

type markedView struct {
	askedView
	Decided bool
}

type followUpView struct {
	Aim                    string
	Prompt, Given, Answers template.HTML
	Practise               string // an address, unless practice is closed
}

func (r *request) returned(e *exam.Exam, s marking.Graded) *returnedView {
	v := &returnedView{Score: wording.Decimal(s.Score), Total: wording.Decimal(s.Total), Pending: feedback.Pending(s), FollowUps: r.followUps(e, s)}
	for _, count := range s.Slips() {
		v.Slips = append(v.Slips, r.Slip(count.Slip))
	}
	for _, m := range s.Questions {
		v.Questions = append(v.Questions, markedView{inSection(e, r.AskMarked(m)), m.Decided})
	}
	return v
}

// followUps draws the student's remedial questions. The page does without them if they cannot be drawn.
func (r *request) followUps(e *exam.Exam, s marking.Graded) (all []followUpView) {
	sheet := (&marking.Grades{Exam: e, Students: []marking.Graded{s}}).Remedial()
	drawn, err := draw.Build(r.Ctx, sheet)
	if err != nil {
		return nil
	}
	explainer := explain.New(r.Wording)
	for i, open := range drawn.Copies[0].Questions {
		q := question.Pose(open)
		given, _ := q.Given(r.Wording)
		if q.HasOptions() {
			given = append(given, document.Unanswered(q.Filled(r.Wording))...)
		}
		v := followUpView{
			Prompt: pages.Inline(r.Sentences(q.Prompt(r.Wording), q.StateConvention(r.Wording))), Given: pages.Fragment(given...),
			Answers: pages.Fragment(append(q.Filled(r.Wording), q.Steps(explainer)...)...),
		}
		link := url.Values{"lang": {r.Language}, "kind": {q.Kind}, "convention": {string(q.Convention)}}
		if q.Difficulty != "" {
			link.Set("difficulty", q.Difficulty)
		}
		if q.Algorithm != "" {
			link.Set("algorithm", string(q.Algorithm))
		}
		if aims := sheet.Own[0][i].Exposes; len(aims) > 0 && slices.Contains(solver.Slips(), aims[0]) {
			v.Aim = r.Slip(aims[0])
			link.Set("aim", string(aims[0]))
		}
		if !r.server.Exam && !question.Named(q.Kind).Written() {
			v.Practise = "/practice?" + link.Encode()
		}
		all = append(all, v)
	}
	return all
}
