package web

import (
	"cmp"
	"html/template"
	"strconv"
	"strings"

	"kmpdrill/internal/document"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/paper"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
	"kmpdrill/internal/web/pages"
	"kmpdrill/internal/web/teaching"
	"kmpdrill/internal/wording"
)

// A reviewer lays out the forms by which a teacher decides on a sheet's submissions.
type reviewer struct {
	pages.Words
	grades *marking.Grades
	stack  *paper.Stack
	page   string // the key of the submission on show; empty on the page of grades
}

// A decisionForm is what the forms on an answer and on a submission share.
type decisionForm struct {
	pages.Words
	Action, Subject, Page string
	Decided               string // in words, if there is a decision
	Acceptable            bool   // it is in doubt, but has been graded
}

type answerForm struct {
	decisionForm
	Essay           bool
	Written, Model  string // an essay, and its model answer
	Raw             []string
	Blanks          []pages.Option
	Exhibits        template.HTML
	Figures         []figure // cut out of the paper
	Points, Most    string
	Prompt, Verdict template.HTML
}

type studentForm struct {
	decisionForm
	Student, Copy string
	Figures       []figure
	AsksCopy      bool
}

func (v reviewer) form(subject string) decisionForm {
	f := decisionForm{Words: v.Words, Action: v.In(sheetPath(v.grades.Exam.Code) + "/decide"), Subject: subject, Page: v.page}
	if decision, decided := v.grades.Decisions[subject]; decided {
		f.Decided = decisionInWords(v.Words, decision)
	}
	return f
}

func decisionInWords(w pages.Words, d exam.Decision) string {
	switch {
	case d.SetAside:
		return w.String("web.decided.aside")
	case d.Student != nil:
		return w.String("web.decided.student", d.Student.String())
	case d.Points != nil:
		return w.String("web.decided.points", *d.Points)
	case d.Reading != nil:
		return w.String("web.decided.reading", problem.Short(strings.Join(d.Reading, "; ")))
	}
	return w.String("web.decided.accepted")
}

func rawTexts(responses []exam.Response) (texts []string) {
	for _, response := range responses {
		if response.Text != "" {
			texts = append(texts, response.Text)
		}
	}
	return texts
}

func (v reviewer) answerForm(s *marking.Graded, m marking.Marked) *answerForm {
	q, decision := question.Pose(m.Question), v.grades.Decisions[m.Key]
	f := &answerForm{
		decisionForm: v.form(m.Key), Essay: q.IsEssay(), Raw: rawTexts(s.Submission.Answers[m.Number-1]),
		Most: wording.Decimal(q.Points), Prompt: pages.Inline(q.Prompt(v.Wording)), Exhibits: pages.Fragment(q.Exhibits(v.Wording)...),
	}
	f.Written, f.Model = strings.Join(f.Raw, "\n"), q.Model
	f.Figures = v.cutOuts(s.Submission, m.Number)
	if decision.Points != nil {
		f.Points = wording.Decimal(*decision.Points)
	}
	blanks := q.Blanks()
	for k, b := range blanks {
		field := pages.Option{Label: v.String("web.review.reading")}
		if len(blanks) > 1 {
			field.Label = v.Say(b.Title()).String()
		}
		if k < len(m.Verdicts) {
			field.Value = m.Verdicts[k].Typed
		}
		if k < len(m.Verdicts) && m.Verdicts[k].Status == marking.Unreadable && !f.Essay {
			field.Note = v.String("web.review.right-answer", q.Show(v.Wording, b, b.Values))
		}
		f.Blanks = append(f.Blanks, field)
	}
	return f
}

// cutOuts shows where a question was answered, or for 0 the student's id and name, if that was on paper.
func (v reviewer) cutOuts(s *exam.Submission, question int) (figures []figure) {
	if script := v.stack.Script(s); script != nil {
		for _, p := range script.Pages() {
			if f, found := cutOut(v.Words, p, question); found {
				figures = append(figures, f)
			}
		}
	}
	return figures
}

// reviewer lays out the forms of the page for a submission's key, or for "" of the grades.
func (r *request) reviewer(code, page string) (reviewer, error) {
	grades, gradesErr := r.desk.Grades(code)
	stack, stackErr := r.desk.Stack(code)
	return reviewer{r.Words, grades, stack, page}, cmp.Or(gradesErr, stackErr)
}

// studentForm takes nil for a submission that does not count.
func (v reviewer) studentForm(s *exam.Submission, graded *marking.Graded) *studentForm {
	f := &studentForm{decisionForm: v.form(s.Key()), AsksCopy: len(v.grades.Exam.Copies) > 1 && s.Source.Channel == exam.Spreadsheet}
	if f.Figures = v.cutOuts(s, 0); graded != nil {
		f.Student = graded.String()
	}
	if number := v.grades.Decisions[s.Key()].Copy; number != 0 {
		f.Copy = strconv.Itoa(number)
	}
	return f
}

// members are the names that the field for the student suggests.
func (v reviewer) members() (names []string) {
	for _, l := range v.grades.Class {
		names = append(names, l.String())
	}
	return names
}

func (v reviewer) address(s *exam.Submission) string {
	return v.In(sheetPath(v.grades.Exam.Code) + "/review/" + s.Key())
}

func originOf(w pages.Words, s *exam.Submission) string {
	return document.Printable(w.Say(marking.Origin(s)).String())
}

// typedName is who a submission says it is from.
func typedName(w pages.Words, s *exam.Submission) string {
	if who := (exam.Student{ID: s.ID, Name: s.Name}).String(); who != "" {
		return problem.Short(who)
	}
	return w.String("web.review.nameless")
}

// A decidedRow is a decision that can be undone.
type decidedRow struct {
	decisionForm
	Where, Link string
}

// settling is what the desk adds to a report.
type settling struct {
	Doubts  []doubtForm
	Notices []teaching.DoubtRow // need no decision
	Decided []decidedRow
	Members []string
}

// A doubtForm has at most one of the forms.
type doubtForm struct {
	teaching.DoubtRow
	Answer  *answerForm
	Student *studentForm
}

// settle gives a report of a sheet on the desk its links, and leaves it the doubts that want a decision.
func (v reviewer) settle(report *teaching.Report) settling {
	const mostForms = 100 // the next ones get theirs as these are settled
	for i, s := range v.grades.Students {
		report.Students[i].Link = v.address(s.Submission)
	}
	all, added := report.Doubts, settling{Members: v.members(), Decided: v.decided()}
	report.Doubts = nil
	for _, row := range all {
		d := row.Doubt
		if d.Submission != nil {
			row.Link = v.address(d.Submission)
		}
		if d.Reason == marking.NothingHandedIn || d.Reason == marking.Repeated {
			added.Notices = append(added.Notices, row)
			continue
		}
		if d.Reason == marking.Doubtful && d.Question > 0 {
			continue // the wall settles these
		}
		form := doubtForm{DoubtRow: row}
		if d.Submission != nil && len(added.Doubts) < mostForms {
			if owner := v.grades.Owner(d.Submission); d.Question > 0 {
				form.Answer = v.answerForm(owner, owner.Questions[d.Question-1])
				form.Answer.Acceptable = d.Reason == marking.RestoredAnswer
			} else {
				form.Student = v.studentForm(d.Submission, owner)
				form.Student.Acceptable = owner != nil
			}
		}
		report.Doubts, added.Doubts = append(report.Doubts, row), append(added.Doubts, form)
	}
	return added
}

// decided lists the decisions that are in force.
func (v reviewer) decided() (rows []decidedRow) {
	for i := range v.grades.Submissions {
		s := &v.grades.Submissions[i]
		if _, decided := v.grades.Decisions.On(s); decided {
			rows = append(rows, decidedRow{v.form(s.Key()), document.Printable(typedName(v.Words, s)) + " · " + originOf(v.Words, s), v.address(s)})
		}
	}
	for _, s := range v.grades.Students {
		for _, m := range s.Questions {
			if m.Decided {
				where := document.Printable(s.String()) + " · " + v.String("web.question", m.Number)
				rows = append(rows, decidedRow{v.form(m.Key), where, v.address(s.Submission)})
			}
		}
	}
	return rows
}
