package learning

import (
	"html/template"
	"math"
	"net/url"
	"strconv"

	"kmpdrill/internal/explain"
	"kmpdrill/internal/question"
	"kmpdrill/internal/study"
	"kmpdrill/internal/web/pages"
)

const mistakesToAPage = 5

type notebookView struct {
	Due, Count     int
	Weaknesses     []weaknessView
	Chosen         bool // one weakness is shown alone
	Mistakes       []mistakeView
	Page, Pages    int
	Newer, Older   string // addresses
	Printed, Fresh int    // questions on a worksheet
}

type weaknessView struct {
	study.Weakness
	Name, Cure  template.HTML
	Passes      []bool
	IsDue       bool
	When        string
	Shown, Quiz string // addresses
	Drop        string // entries
}

type mistakeView struct {
	pages.Asked
	Day  study.Day
	Kind string
}

// showNotebook lists the weaknesses, and a page of the mistakes behind them.
func showNotebook(r *pages.Request) pages.Reply {
	p, today := r.Progress()
	if p == nil {
		return r.Show("notebook", nil)
	}
	notebook, fields := p.Notebook(), url.Values{}
	v := notebookView{Due: len(notebook.Due(today)), Page: 1}
	if about := notebook.About(study.Point(r.Form.Get("about"))); len(about) > 0 {
		notebook, v.Chosen = about, true
		fields.Set("about", string(about[0].Point))
	}
	for _, w := range notebook {
		v.Weaknesses = append(v.Weaknesses, weaknessOf(r, w, today))
	}
	mistakes := notebook.Mistakes()
	v.Count, v.Pages = len(mistakes), (len(mistakes)+mistakesToAPage-1)/mistakesToAPage
	v.Printed, v.Fresh = min(v.Count, study.MostPrinted), min(len(notebook), study.MostPrinted)
	if r.Form.Get("page") != "" {
		v.Page = max(1, min(int(r.Number("page", 1, math.MaxInt32)), v.Pages))
	}
	link := func(page int) string {
		if page < 1 || page > v.Pages {
			return ""
		}
		fields.Set("page", strconv.Itoa(page))
		return r.Link("notebook", fields)
	}
	v.Newer, v.Older = link(v.Page-1), link(v.Page+1)
	first := (v.Page - 1) * mistakesToAPage
	for i, e := range mistakes[first:min(first+mistakesToAPage, len(mistakes))] {
		marked, err := e.Answer.Marked()
		if err != nil {
			r.Note(err)
			continue
		}
		marked.Question.Number = first + i + 1 // which keeps the fields of two questions apart
		v.Mistakes = append(v.Mistakes, mistakeView{r.AskMarked(marked), e.Day, r.String("web.kind." + marked.Question.Kind)})
	}
	return r.Show("notebook", v)
}

func weaknessOf(r *pages.Request, w study.Weakness, today study.Day) weaknessView {
	about := url.Values{"about": {string(w.Point)}}
	v := weaknessView{
		Weakness: w, Passes: ticks(w.Passed, study.Reviews), IsDue: w.IsDue(today), When: when(r, w.Due, today),
		Shown: r.Link("notebook", about), Quiz: r.Link("quiz", about), Drop: entries(study.Entry{Drop: w.Point}),
	}
	if slip := w.Point.Slip(); slip != "" {
		v.Name, v.Cure = pages.Inline(explain.SlipWords(r.Wording, slip)), pages.Inline(explain.SlipCure(r.Wording, slip))
	} else if q, err := w.Question(); err != nil {
		v.Name = r.HTML("study.question.damaged")
	} else if question.Idea(q) != "" {
		v.Name = pages.Inline(question.Pose(q).Prompt(r.Wording))
	} else {
		v.Name = r.HTML("web.notebook.unexplained", r.String("web.kind."+q.Kind))
	}
	return v
}
