package learning

import (
	"encoding/json"
	"math"

	"kmpdrill/internal/marking"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
	"kmpdrill/internal/study"
	"kmpdrill/internal/web/pages"
	"kmpdrill/solver"
)

// A turn is an open question of the path or the notebook. It goes with the form,
// so that an answer is marked without the log, however long that has grown.
type turn struct {
	Question json.RawMessage `json:"question"`
	Aim      solver.Slip     `json:"aim,omitempty"`
	Step     string          `json:"step,omitempty"`
	Reviews  study.Point     `json:"reviews,omitempty"`
	Done     int             `json:"done"`            // stages of the step, or reviews
	Early    bool            `json:"early,omitempty"` // for the review to count
	Due      int             `json:"due,omitempty"`   // weaknesses
}

type quizView struct {
	Heading  string
	Question *questionView // nil if there is nothing to review
	Turn     string
	Stages   []bool
	Outcome  string
	Lesson   string // an address, on the path
	After    string // an address, if the step has just been mastered
}

// showQuiz asks the next question of a step or of the notebook, or marks one:
// "do" is check or skip.
func showQuiz(r *pages.Request) pages.Reply {
	var v quizView
	var t turn
	if !r.Form.Has("turn") {
		t = v.nextTurn(r)
	} else if json.Unmarshal([]byte(r.Form.Get("turn")), &t) != nil || t.Done < 0 || t.Done > math.MaxInt16 {
		r.Failed(problem.New("study.question.damaged"))
	}
	if !r.OK() || t.Question == nil {
		return r.Show("quiz", v)
	}
	open, err := study.Unpack(t.Question)
	if r.Failed(err) {
		return r.Show("quiz", v)
	}
	q := question.Pose(open)
	packed, _ := json.Marshal(t) // it has been read from JSON, or drawn
	v.Question, v.Turn = pose(r, q, study.Point("slip:"+t.Aim).Slip()), string(packed)
	var answer *study.Answer
	if do := r.Form.Get("do"); do == "check" || do == "skip" {
		_, answer = v.Question.settle(r, q, do == "skip")
	}
	if step, ok := study.StepNamed(t.Step); ok {
		v.onPath(r, t, step, q.Convention, answer)
	} else {
		v.inNotebook(r, t, answer)
	}
	if answer != nil {
		v.Question.Entries = entries(study.Entry{Answer: answer})
	}
	return r.Show("quiz", v)
}

// nextTurn has no question if there are problems, or nothing is due.
func (v *quizView) nextTurn(r *pages.Request) turn {
	p, today := r.Progress()
	if p == nil {
		return turn{}
	}
	if r.Form.Get("step") != "" {
		return nextOfStep(r, p)
	}
	notebook := p.Notebook()
	due := notebook.Due(today)
	wanted := due
	if about := study.Point(r.Form.Get("about")); about != "" {
		wanted = notebook.About(about)
	}
	for _, w := range wanted {
		if q, err := p.Review(r.Ctx, w); err == nil { // a damaged one must not hold up the rest
			return turn{Question: study.Pack(q), Aim: w.Point.Slip(), Reviews: w.Point, Done: w.Passed, Early: !w.IsDue(today), Due: len(due)}
		}
	}
	v.Heading, v.Outcome = r.String("web.quiz.done"), r.String("web.learn.no-mistakes")
	if open := notebook.Open(); len(open) > 0 {
		v.Outcome = r.String("web.learn.next-review", when(r, open[0].Due, today))
	}
	return turn{}
}

func nextOfStep(r *pages.Request, p *study.Progress) turn {
	step, c := readStep(r), conventionOf(r, p)
	if !r.OK() {
		return turn{}
	}
	q, aim, err := p.Ask(r.Ctx, step, c)
	r.Failed(err)
	return turn{Question: study.Pack(q), Aim: aim, Step: step.Name, Done: p.Standing(step).Done}
}

func (v *quizView) onPath(r *pages.Request, t turn, step study.Step, c solver.Convention, answer *study.Answer) {
	v.Heading, v.Lesson, v.Stages = r.String("web.step."+step.Name), stepLink(r, "lesson", step, c), ticks(t.Done, len(step.Stages))
	if answer == nil {
		return
	}
	step.Settle(answer, t.Done)
	switch v.Stages = ticks(answer.Reached, len(step.Stages)); {
	case answer.Mastered:
		v.Outcome, v.After = r.String("web.quiz.mastered", v.Heading), afterLink(r, step, c)
	case answer.Status == marking.Wrong:
		v.Outcome = r.String("web.quiz.missed")
	default:
		v.Outcome = r.String("web.quiz.to-go", len(step.Stages)-answer.Reached)
	}
}

func (v *quizView) inNotebook(r *pages.Request, t turn, answer *study.Answer) {
	if v.Heading = r.String("web.quiz.review", t.Due); t.Early {
		v.Heading = r.String("web.quiz.extra")
	}
	if answer == nil {
		return
	}
	switch answer.Reviews = t.Reviews; {
	case answer.Status == marking.Wrong:
		v.Outcome = r.String("web.quiz.again")
	case answer.Status == marking.Blank:
	case t.Early:
		v.Outcome = r.String("web.quiz.early")
	case study.Wait(t.Done) == 0:
		v.Outcome = r.String("web.quiz.gone")
	default:
		v.Outcome = r.String("web.quiz.passed", inDays(r, study.Wait(t.Done)))
	}
}
