package learning

import (
	"math"
	"net/url"
	"slices"

	"kmpdrill/internal/drill"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/question"
	"kmpdrill/internal/study"
	"kmpdrill/internal/web/pages"
	"kmpdrill/solver"
)

type practiceView struct {
	Kind, Algorithm, Difficulty, Convention pages.Choice
	Choice                                  bool
	Groups                                  []pages.Choice // of the kinds
	// These list the kinds that a control applies to.
	Choosable, Searching, Levelled []string

	Settings url.Values // to be sent again with each answer
	Token    string
	Progress []marking.Status // empty for the questions to come
	Heading  string
	Question *questionView
	// These are set once it is marked.
	Harder, Last bool
	NextAim      string

	Summary *roundSummary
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
		v.pose(r, round)
		if do == "check" || do == "skip" {
			v.mark(r, round, do == "skip")
		}
	case round.Over():
		v.Summary = summarise(r, round, v.Settings)
	case r.Failed(round.Ask(r.Ctx)):
		return r.Show("practice", v)
	default:
		v.pose(r, round)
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
	v.Groups = kindGroups(r, v.Kind)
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

func (v *practiceView) pose(r *pages.Request, round *drill.Round) {
	v.Heading, v.Question = drill.Heading(r.Wording, *round.Open, drill.RoundLength).String(), pose(r, question.Pose(*round.Open), round.Aim)
}

// mark settles the open question, unless the answer has to be typed again.
func (v *practiceView) mark(r *pages.Request, round *drill.Round, skipped bool) {
	marked, answer := v.Question.settle(r, question.Pose(*round.Open), skipped)
	if answer == nil {
		return
	}
	v.Harder, v.Last = round.Settle(marked), round.Over()
	if round.Aim != "" {
		v.NextAim = r.Slip(round.Aim)
	}
	if marked.Status == marking.Wrong {
		v.Question.Entries = entries(study.Entry{Answer: answer})
	}
}

// kindGroups sorts the kinds, of which there are too many for one list.
func kindGroups(r *pages.Request, kinds pages.Choice) []pages.Choice {
	names := []string{"tables", "matching", "concepts", "others"}
	groups := make([]pages.Choice, len(names))
	for i, name := range names {
		groups[i].Label = r.String("web.kinds." + name)
	}
	for _, o := range kinds.Options {
		group := "others"
		switch kind := question.Named(o.Value); {
		case kind.WholeTables() || kind.Takes("table") || o.Value == "borders" || o.Value == "period":
			group = "tables"
		case kind.Takes("algorithm") || kind.Takes("text"):
			group = "matching"
		case !kind.HasPattern() || kind.Takes("function"):
			group = "concepts"
		}
		g := &groups[slices.Index(names, group)]
		g.Options = append(g.Options, o)
	}
	return groups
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
