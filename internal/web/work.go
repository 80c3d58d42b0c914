package web

import (
	"cmp"
	"maps"
	"net/url"
	"slices"
	"time"

	"kmpdrill/internal/desk"
	"kmpdrill/internal/document"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/limit"
	"kmpdrill/internal/question"
	"kmpdrill/internal/web/pages"
)

// A work is a student's place in an assignment.
type work struct {
	desk.Seat
	assignment desk.Assignment
	exam       *exam.Exam
	questions  []exam.Question
}

// work finds that of a personal link, and words the page as its sheet is worded.
func (r *request) work() (w work, err error) {
	if w.Seat, err = r.server.Desk.SeatAt(r.incoming.PathValue("token")); err != nil {
		return w, err
	}
	if w.assignment, err = r.server.Desk.Assignment(w.Code); err != nil {
		return w, err
	}
	if w.exam, err = r.studentsExam(w.Code); err == nil {
		w.questions = w.exam.Copy(w.Copy).Questions
	}
	return w, err
}

// studentsExam also turns to the sheet's language, unless the address names
// one, and to its layout's letters and sentences.
func (r *request) studentsExam(code string) (*exam.Exam, error) {
	e, err := r.server.Desk.Exam(code)
	if err != nil {
		return nil, err
	}
	if !r.incoming.URL.Query().Has("lang") {
		r.Words = pages.WordsFor(e.Language)
	}
	r.Words = pages.Words{Wording: e.Resolved().Reword(r.Wording)}
	return e, nil
}

// keepingLanguage returns a path with the language, if the reader has chosen one.
func (r *request) keepingLanguage(path string) string {
	if r.incoming.URL.Query().Has("lang") {
		return r.In(path)
	}
	return path
}

func titleOf(w pages.Words, e *exam.Exam) string { return cmp.Or(e.Title, w.String("sheet.title")) }

type workView struct {
	Title, Student, Code, Terms, Instructions string
	Path, Action, Other                       string // addresses
	Receipt                                   *receiptView
	Refusal                                   string // why nothing more is taken, if it is not
	Questions                                 []askedView
	Returned                                  *returnedView
	PhotoBytes                                int // that may be sent; 0 if the sheet was not printed for scanning
}

type receiptView struct {
	Number, Time, Attempts string
	Photos                 bool
}

// An askedView is a question on a student's page.
type askedView struct {
	pages.Asked
	Section *exam.Section // that opens before it
}

// workPage shows a student their copy, or once it is due their marks. Until
// then nothing on it depends on the right answers.
func workPage(r *request) reply {
	w, err := r.work()
	if err != nil {
		return r.studentsTrouble(err)
	}
	latest, err := r.server.Desk.Latest(w.Seat)
	if err != nil {
		return r.studentsTrouble(err)
	}
	v, now := r.workView(w, latest), time.Now()
	if w.assignment.ShowsFeedback(now) && (v.Refusal != "" || !r.Checked("again")) {
		graded, err := r.server.Desk.Result(w.Seat)
		if err != nil {
			return r.studentsTrouble(err)
		}
		if graded != nil {
			v.Returned = r.returned(w.exam, *graded)
			v.Returned.Pages = r.returnedPages(w, *graded)
			return r.show("work", v)
		}
	}
	v.Questions = r.askAll(w, typedIn(w.questions, latest))
	return r.show("work", v)
}

func (r *request) workView(w work, latest *exam.Submission) workView {
	v := workView{
		Title: titleOf(r.Words, w.exam), Student: document.Printable(w.String()), Code: w.exam.CopyCode(exam.Copy{Number: w.Copy}),
		Terms: w.assignment.In(r.Wording), Instructions: w.exam.Instructions,
		Path: w.Path(), Action: r.keepingLanguage(w.Path()),
	}
	if r.heldToken() == w.Token { // a personal link must not give away the one at which classmates' copies can be claimed
		v.Other = r.In(w.assignment.Path()) + "&other=yes"
	}
	if r.server.Desk.Printed(w.Code) {
		v.PhotoBytes = limit.PhotoBytes
	}
	if latest != nil {
		v.Receipt = &receiptView{latest.Source.Receipt, desk.Clock(latest.Time), r.String("web.work.attempts", w.Attempts), len(latest.Answers) == 0}
	}
	if err := w.assignment.Refusal(w.Seat, time.Now()); err != nil {
		_, p := studentsProblem(err)
		v.Refusal = r.Message(p).Cause
	}
	return v
}

// typedIn puts a submission, if there is one, back into the fields.
func typedIn(questions []exam.Question, s *exam.Submission) url.Values {
	typed := url.Values{}
	if s != nil {
		for i, responses := range s.Answers {
			maps.Copy(typed, pages.TypedIn(question.Pose(questions[i]), responses))
		}
	}
	return typed
}

func (r *request) askAll(w work, typed url.Values) []askedView {
	var all []askedView
	for _, open := range w.questions {
		q := question.Pose(open)
		v := inSection(w.exam, r.Ask(q, pages.NumberedNames(q), typed))
		v.Blanks.Conceal()
		all = append(all, v)
	}
	return all
}

func inSection(e *exam.Exam, asked pages.Asked) askedView {
	v := askedView{Asked: asked}
	if i := slices.IndexFunc(e.Sections, func(s exam.Section) bool { return s.First == asked.Number }); i >= 0 {
		v.Section = &e.Sections[i]
	}
	return v
}
