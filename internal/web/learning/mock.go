package learning

import (
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"

	"kmpdrill/internal/exam"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
	"kmpdrill/internal/study"
	"kmpdrill/internal/web/pages"
	"kmpdrill/internal/wording"
)

// A paper is a mock exam that has been set. The browser holds it whole, so that
// a new version, which may draw other questions, changes nothing under the learner.
type paper struct {
	ID        string            `json:"id"`
	Form      string            `json:"form"`
	Minutes   int               `json:"minutes"`
	Questions []json.RawMessage `json:"questions"`
}

type mockView struct {
	Forms   []formView
	History []scoreView

	Paper     string
	Form      string
	Seconds   int // that are allowed
	Questions []pages.Asked
	Warnings  []warning

	Score   *scoreView
	Entries string
	Missed  int
	Unread  int
}

type formView struct {
	study.Form
	Questions int
	Points    string
}

type scoreView struct {
	Day                       study.Day
	Form, Earned, Total, Took string
}

type warning struct {
	Number int
	Text   string
}

// showMock offers the forms, sets a paper of the one that "start" names, or
// shows the paper that is sent: "do" is then hand-in, mark or nothing.
func showMock(r *pages.Request) pages.Reply {
	var v mockView
	var set paper
	if !r.Form.Has("paper") {
		if set = v.offer(r); set.ID == "" {
			return r.Show("mock", v)
		}
	} else if json.Unmarshal([]byte(r.Form.Get("paper")), &set) != nil || len(set.Questions) == 0 {
		r.Failed(problem.New("study.question.damaged"))
	}
	var questions []question.Posed
	for i, packed := range set.Questions {
		q, err := study.Unpack(packed)
		if r.Failed(err) {
			break
		}
		q.Number = i + 1
		questions = append(questions, question.Pose(q))
	}
	if !r.OK() {
		return r.Show("mock", v)
	}
	packed, _ := json.Marshal(set) // it has been read from JSON, or drawn
	v.Paper, v.Form, v.Seconds = string(packed), formName(r, set.Form), 60*set.Minutes
	do := r.Form.Get("do")
	if do == "hand-in" {
		v.proofread(r, questions)
	}
	if do == "mark" || do == "hand-in" && v.Warnings == nil {
		v.mark(r, set, questions)
		return r.Show("mock", v)
	}
	for _, q := range questions {
		v.Questions = append(v.Questions, r.Ask(q, pages.NumberedNames(q), r.Form))
	}
	return r.Show("mock", v)
}

// offer returns a paper only if one is asked for.
func (v *mockView) offer(r *pages.Request) (set paper) {
	p, _ := r.Progress()
	if p == nil {
		return set
	}
	forms := study.Forms()
	if i := slices.IndexFunc(forms, func(f study.Form) bool { return f.Name == r.Form.Get("start") }); i >= 0 {
		questions, err := forms[i].Draw(r.Ctx, conventionOf(r, p), pages.FreshSeed())
		if r.Failed(err) {
			return set
		}
		set = paper{ID: strconv.FormatUint(rand.Uint64(), 36), Form: forms[i].Name, Minutes: forms[i].Minutes}
		for _, q := range questions {
			set.Questions = append(set.Questions, study.Pack(q))
		}
		return set
	}
	for _, f := range forms {
		questions, points := f.Size()
		v.Forms = append(v.Forms, formView{f, questions, wording.Decimal(points)})
	}
	for _, e := range p.Mocks() {
		v.History = append(v.History, scoreOf(r, *e.Mock, e.Day))
	}
	return set
}

func formName(r *pages.Request, form string) string {
	if slices.ContainsFunc(study.Forms(), func(f study.Form) bool { return f.Name == form }) {
		return r.String("web.mock." + form)
	}
	return problem.Short(form)
}

func scoreOf(r *pages.Request, s study.Score, day study.Day) scoreView {
	return scoreView{day, formName(r, s.Form), wording.Decimal(s.Earned), wording.Decimal(s.Total), fmt.Sprintf("%d:%02d", s.Seconds/60, s.Seconds%60)}
}

func (v *mockView) proofread(r *pages.Request, questions []question.Posed) {
	for _, q := range questions {
		if p := marking.Proofread(q, pages.ResponsesTo(r.Words, q, pages.NumberedNames(q), r.Form)); p != nil {
			v.Warnings = append(v.Warnings, warning{q.Number, r.String("web.work.warning", q.Number, r.Message(p).Cause)})
		}
	}
}

// mark names its entries after the paper, so that marking it again adds nothing to the log.
func (v *mockView) mark(r *pages.Request, set paper, questions []question.Posed) {
	score := study.Score{Form: set.Form, Seconds: min(int(r.Number("seconds", 0, math.MaxInt32)), v.Seconds)}
	var all []study.Entry
	for _, q := range questions {
		responses := pages.ResponsesTo(r.Words, q, pages.NumberedNames(q), r.Form)
		marked := marking.Mark(q, exam.Grading{}, responses...)
		asked := r.Ask(q, pages.NumberedNames(q), r.Form)
		asked.Mark(marked)
		v.Questions = append(v.Questions, asked)
		score.Earned, score.Total = score.Earned+marked.Score, score.Total+q.Points
		switch marked.Status {
		case marking.Wrong:
			all = append(all, study.Entry{ID: fmt.Sprintf("%s-%02d", set.ID, q.Number), Answer: study.Answered(marked, responses)})
		case marking.Review:
			v.Unread++
		}
	}
	score.Earned = math.Round(score.Earned*100) / 100
	v.Score, v.Missed = new(scoreOf(r, score, study.Day{})), len(all)
	v.Entries = entries(append(all, study.Entry{ID: set.ID, Mock: &score})...)
}
