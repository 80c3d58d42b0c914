package learning

import (
	"html/template"
	"net/url"
	"strings"

	"kmpdrill/internal/feedback"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/web/pages"
	"kmpdrill/solver"
)

type checkView struct {
	Pattern    string // as typed
	Convention pages.Choice
	Answers    []typedTable

	Correct         bool
	Feedback        template.HTML
	Slip            string // to practise
	Practise, Solve string // addresses
}

type typedTable struct{ Name, Label, Typed string }

// checkPage marks tables for a pattern of the learner's own.
func checkPage(r *pages.Request) pages.Reply {
	v := checkView{Pattern: r.Form.Get("pattern")}
	var c solver.Convention
	c, v.Convention = pages.Pick(r, "convention", "web.convention.", pages.OrUnset(solver.Conventions()...), "")
	typed := map[solver.Table]string{}
	for _, t := range solver.Tables() {
		answer := r.Form.Get(string(t))
		v.Answers = append(v.Answers, typedTable{string(t), r.String("web.field." + string(t)), answer})
		if strings.TrimSpace(answer) != "" {
			typed[t] = answer
		}
	}
	if !r.Form.Has("pattern") {
		return r.Show("check", v)
	}
	if pattern := r.Pattern(v.Pattern); r.OK() && len(typed) == 0 {
		r.Failed(problem.New("web.check.nothing"))
	} else if r.OK() {
		v.judge(r, marking.Check(pattern, c, typed), c == "")
	}
	return r.Show("check", v)
}

func (v *checkView) judge(r *pages.Request, result marking.Result, inferred bool) {
	for _, verdict := range result.Answers {
		if verdict.Status == marking.Unreadable {
			r.Failed(problem.All(verdict.Notes[0])[0].InFile("--" + verdict.Name))
		}
	}
	if !r.OK() {
		return
	}
	blocks := feedback.New(r.Wording).Check(result, inferred)
	link := url.Values{"convention": {string(result.Convention)}}
	if habits := (marking.Marked{Verdicts: result.Answers}).Habits(); len(habits) > 0 {
		blocks = blocks[:len(blocks)-1] // a link stands in for the command to type
		v.Slip, v.Practise = r.Slip(habits[0]), r.Link("practice", link)+"&aim="+string(habits[0])
	}
	link.Set("pattern", v.Pattern)
	if r.Checked("literal") {
		link.Set("literal", "on")
	}
	v.Correct, v.Feedback, v.Solve = result.Correct, pages.Diagnosis(blocks), r.Link("solve", link)
}
