package learning

import (
	"html/template"
	"math"
	"net/url"
	"slices"

	"kmpdrill/internal/drill"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/explain"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
	"kmpdrill/internal/web/pages"
	"kmpdrill/solver"
)

type practiceView struct {
	Kind, Algorithm, Difficulty, Convention pages.Choice
	Choice                                  bool
	// These list the kinds that a control applies to.
	Choosable, Searching, Levelled []string

	Settings url.Values // to be sent again with each answer
	Token    string
	Progress []marking.Status // empty for the questions to come
	Question *questionView
	Summary  *roundSummary
}

type questionView struct {
	Number           int
	Heading, Aim     string
	Prompt, Given    template.HTML
	Blanks           pages.Blanks
	Hint, SecondHint template.HTML

	Status          marking.Status // empty until it is marked
	Feedback, Steps template.HTML
	Harder, Last    bool
	NextAim         string
}

type roundSummary struct {
	Counts string
	Slips  []pages.SlipBar
	Again  string // an address
}

// practicePage takes a round one move further: "do" is check, skip or next.
func practicePage(r *pages.Request) pages.Reply {
	var v practiceView
	exercise := v.readSettings(r)
	round := resumeRound(r, exercise)
	if !r.OK() {
		return r.Show("practice", v)
	}
	switch do := r.Form.Get("do"); {
	case round.Open != nil:
		v.Question = pose(r, round)
		if do == "check" || do == "skip" {
			v.Question.mark(r, round, do == "skip")
		}
	case round.Over():
		v.Summary = summarise(r, round, v.Settings)
	case r.Failed(round.Ask(r.Ctx)):
		return r.Show("practice", v)
	default:
		v.Question = pose(r, round)
	}
	v.Token, v.Progress = round.Token(), make([]marking.Status, drill.RoundLength)
	for i, m := range round.Results {
		v.Progress[i] = m.Status
	}
	return r.Show("practice", v)
}

func (v *practiceView) readSettings(r *pages.Request) (e exam.Exercise) {
	var algorithm solver.Algorithm
	e.Kind, v.Kind = pages.Pick(r, "kind", "web.kind.", question.RandomKinds(), "tables")
	algorithm, v.Algorithm = pages.Pick(r, "algorithm", "web.algorithm.", solver.Algorithms(), solver.KMP)
	e.Difficulty, v.Difficulty = pages.Pick(r, "difficulty", "web.level.", exam.Difficulties(), "medium")
	e.Convention, v.Convention = pages.Pick(r, "convention", "web.convention.", pages.SheetConventions(), solver.One)
	v.Choice, v.Choosable, v.Searching = r.Checked("choice"), question.Taking("choice"), question.Taking("algorithm")
	v.Levelled = slices.DeleteFunc(question.RandomKinds(), func(kind string) bool { return !question.Named(kind).HasPattern() })
	v.Settings = url.Values{"lang": {r.Language}, "kind": {e.Kind}, "difficulty": {e.Difficulty}, "convention": {string(e.Convention)}}
	if pages.Takes(e.Kind, "algorithm") {
		e.Algorithm = algorithm
		v.Settings.Set("algorithm", string(algorithm))
	}
	if e.Choice = v.Choice && pages.Takes(e.Kind, "choice"); e.Choice {
		v.Settings.Set("choice", "on")
	}
	return e
}

// resumeRound resumes the round in the address, or starts one.
func resumeRound(r *pages.Request, exercise exam.Exercise) *drill.Round {
	if r.Form.Has("round") {
		round, err := drill.Resume(exercise, r.Form.Get("round"))
		r.Failed(err)
		return round
	}
	round := &drill.Round{Drill: drill.Drill{Exercise: exercise, Seed: pages.FreshSeed()}}
	if r.Form.Has("seed") {
		round.Seed = r.Number("seed", 0, math.MaxInt32)
	}
	if aims := pages.PickSeveral(r, "aim", solver.Slips()); len(aims) > 0 {
		round.Aim = aims[0]
	}
	return round
}

func pose(r *pages.Request, round *drill.Round) *questionView {
	q := question.Pose(*round.Open)
	given, _ := q.Given(r.Wording)
	v := &questionView{
		Number: q.Number, Heading: drill.Heading(r.Wording, q.Question, drill.RoundLength).String(),
		Prompt: pages.Inline(r.Sentences(q.Prompt(r.Wording), q.StateConvention(r.Wording))), Given: pages.Fragment(given...),
		Blanks: pages.BlanksOf(r.Words, q, pages.PracticeNames(q), r.Form), Hint: pages.Inline(q.Hint(r.Wording, round.Aim)),
	}
	v.SecondHint = pages.Fragment(q.SecondHint(explain.New(r.Wording), q.Blanks()[0])...)
	if round.Aim != "" {
		v.Aim = r.Slip(round.Aim)
	}
	return v
}

// mark settles the open question, unless the answer has to be typed again.
func (v *questionView) mark(r *pages.Request, round *drill.Round, skipped bool) {
	q := question.Pose(*round.Open)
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
		return
	}
	v.Harder, v.Last = round.Settle(marked), round.Over()
	if round.Aim != "" {
		v.NextAim = r.Slip(round.Aim)
	}
	v.Status = marked.Status
	v.Blanks.Mark(marked.Verdicts)
	v.Steps = pages.Fragment(q.Steps(explain.New(r.Wording))...)
	if marked.Status != marking.Right {
		v.Feedback = r.BesideGrid(marked)
	}
}

func summarise(r *pages.Request, round *drill.Round, settings url.Values) *roundSummary {
	counts := map[marking.Status]int{}
	for _, m := range round.Results {
		counts[m.Status]++
	}
	s := &roundSummary{Counts: r.String("practice.counts", counts[marking.Right], counts[marking.Wrong], counts[marking.Blank])}
	settings.Set("difficulty", round.Level())
	slips := round.Slips()
	for _, slip := range slips {
		s.Slips = append(s.Slips, pages.SlipBar{Name: r.Slip(slip.Slip), Figure: r.String("web.practice.times", slip.Answers), Count: slip.Answers, Most: drill.RoundLength})
	}
	if len(slips) > 0 {
		settings.Set("aim", string(slips[0].Slip))
	}
	settings.Del("lang")
	s.Again = r.Link("practice", settings)
	return s
}
