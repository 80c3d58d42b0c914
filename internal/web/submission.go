package web

import (
	"slices"
	"strings"

	"kmpdrill/internal/desk"
	"kmpdrill/internal/document"
	"kmpdrill/internal/feedback"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/web/pages"
)

type submissionView struct {
	Who, Title, Code, Origin, Standing string
	Identity                           *studentForm
	Members                            []string
	Others                             []pages.Option
	Pages                              []figure
	Answers                            []answerView
}

type answerView struct {
	Number int
	Status marking.Status
	Earned string
	Raw    []string
	Review *answerForm // nil if the submission does not count
}

func submissionPage(r *request, sheet desk.Sheet) reply {
	return r.showSubmission(sheet, r.incoming.PathValue("key"))
}

// showSubmission shows all that one student handed in, with a form for each answer.
func (r *request) showSubmission(sheet desk.Sheet, key string) reply {
	review, err := r.reviewer(sheet.Code, key)
	if err != nil {
		return r.trouble(err)
	}
	g := review.grades
	s := g.Submission(key)
	if s == nil {
		return r.trouble(desk.ErrNotFound)
	}
	owner := g.Owner(s)
	v := submissionView{
		Who: typedName(r.Words, s), Title: sheet.Title, Code: sheet.Code, Origin: originOf(r.Words, s),
		Standing: r.String("web.review.uncounted"), Identity: review.studentForm(s, owner), Members: review.members(),
	}
	if script := review.stack.Script(s); script != nil {
		for _, p := range script.Pages() {
			v.Pages = append(v.Pages, wholePage(r.Words, p))
		}
	}
	if owner != nil {
		v.Who = document.Printable(strings.TrimSpace(owner.ID + " " + feedback.DisplayName(r.Wording, owner.Learner)))
		for _, other := range append(slices.Clone(owner.Earlier), owner.Submission) {
			if other != s {
				v.Others = append(v.Others, pages.Option{Value: review.address(other), Label: originOf(r.Words, other)})
			}
		}
	}
	if owner == nil || owner.Submission != s {
		for i, responses := range s.Answers {
			v.Answers = append(v.Answers, answerView{Number: i + 1, Raw: rawTexts(responses)})
		}
		return r.show("submission", v)
	}
	v.Standing = r.String("web.work.earned", owner.Score, owner.Total)
	for _, m := range owner.Questions {
		form := review.answerForm(owner, m)
		form.Verdict = pages.Fragment(feedback.New(r.Wording).Question(m)...)
		v.Answers = append(v.Answers, answerView{Number: m.Number, Status: m.Status, Earned: r.String("web.work.earned", m.Score, m.Question.Points), Review: form})
	}
	return r.show("submission", v)
}
