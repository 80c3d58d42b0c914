package teaching

import (
	"kmpdrill/internal/exam"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/publish"
	"kmpdrill/internal/study"
	"kmpdrill/internal/web/pages"
)

// printNotebook makes a learner's mistakes into a worksheet with its key: one
// file, since the notebook may change between two. It is in this package because
// the pages for learning do without fonts.
func printNotebook(r Request) pages.Reply {
	p, _ := r.Progress()
	if p == nil {
		return r.Refusal()
	}
	notebook := p.Notebook()
	if about := notebook.About(study.Point(r.Form.Get("about"))); len(about) > 0 {
		notebook = about
	}
	questions := p.Worksheet(r.Ctx, notebook, r.Checked("fresh"))
	if len(questions) == 0 {
		r.Failed(problem.New("web.notebook.empty"))
		return r.Refusal()
	}
	title := r.String("web.notebook.title")
	e := &exam.Exam{Settings: exam.Settings{Name: title, Title: title, Language: r.Language}, Copies: []exam.Copy{{Number: 1, Questions: questions}}}
	if r.Failed(e.Seal()) {
		return r.Refusal()
	}
	return r.Download("", []publish.File{publish.WithKey(e)})
}
