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
	Status          marking.Status
	Score           string
	Decided         bool
	Feedback, Steps template.HTML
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
	explainer := explain.New(r.Wording)
	for _, m := range s.Questions {
		q := question.Pose(m.Question)
		marked := markedView{
			askedView: r.ask(e, q, typedAs(q, m)), Status: m.Status, Score: wording.Decimal(m.Score), Decided: m.Decided,
			Steps: pages.Fragment(q.Steps(explainer)...),
		}
		if !slices.ContainsFunc(m.Verdicts, func(v marking.Verdict) bool { return v.Status == marking.Unreadable }) {
			marked.Blanks.Mark(m.Verdicts)
		}
		if m.Status != marking.Right || q.IsEssay() {
			marked.Feedback = r.BesideGrid(m)
		}
		v.Questions = append(v.Questions, marked)
	}
	return v
}

// typedAs fills the fields with what was marked, wherever it came from.
func typedAs(q question.Posed, m marking.Marked) url.Values {
	blanks, responses := q.Blanks(), []exam.Response{}
	for k, v := range m.Verdicts {
		response := exam.Response{Blank: v.Name, Text: v.Typed}
		if blanks[k].Shape == question.Option && len(v.Given) > 0 {
			response.Text = question.Lettered(v.Given)
		} else if blanks[k].Shape == question.Mark {
			response.Text = m.Essay
		}
		responses = append(responses, response)
	}
	return typedIn([]exam.Question{m.Question}, &exam.Submission{Answers: [][]exam.Response{responses}})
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
