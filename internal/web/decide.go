package web

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"kmpdrill/internal/desk"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
)

// decide keeps or undoes a decision, and shows again the page that it was made on.
func decide(r *request, sheet desk.Sheet) reply {
	r.Failed(r.decide(sheet))
	if key := r.Form.Get("page"); key != "" {
		return r.showSubmission(sheet, key)
	}
	return r.showSheetGrades(sheet)
}

func (r *request) decide(sheet desk.Sheet) error {
	subject, do := r.Form.Get("subject"), r.Form.Get("do")
	if do == "undo" {
		return r.desk.Undo(sheet.Code, subject)
	}
	g, err := r.desk.Grades(sheet.Code)
	if err != nil {
		return err
	}
	decision, submission := g.Decisions[subject], g.Submission(subject)
	_, answer := g.Answer(subject)
	switch {
	case answer == nil && submission == nil:
		return problem.New("web.review.stale")
	case do == "accept":
	case do == "read" && answer != nil && len(r.Form["reading"]) == len(question.Pose(answer.Question).Blanks()):
		decision = exam.Decision{Reading: r.Form["reading"]} // the marks follow from it again
	case do == "score" && answer != nil:
		decision.Points, err = readPoints(r.Form.Get("points"), answer.Question.Points)
	case do == "aside" && submission != nil:
		decision = exam.Decision{SetAside: true}
	case do == "student" && submission != nil:
		decision, err = r.identity(g)
	default:
		return problem.New("web.malformed")
	}
	if err != nil || !r.OK() {
		return err
	}
	return r.desk.Decide(sheet.Code, exam.Decisions{subject: decision})
}

func readPoints(typed string, most float64) (*float64, error) {
	plain := strings.NewReplacer("。", ".", ",", ".").Replace(norm.NFKC.String(strings.TrimSpace(typed)))
	if points, err := strconv.ParseFloat(plain, 64); err == nil && points >= 0 && points <= most {
		return &points, nil
	}
	return nil, problem.New("web.review.range", problem.Short(typed), most)
}

// identity reads whose a submission is, and which copy it answers.
func (r *request) identity(g *marking.Grades) (decision exam.Decision, err error) {
	if strings.TrimSpace(r.Form.Get("copy")) != "" {
		decision.Copy = int(r.Number("copy", 1, int64(len(g.Exam.Copies))))
	}
	typed := oneLine(r.Form.Get("student"))
	var fitting []exam.Student
	for _, l := range g.Class {
		if typed != "" && slices.Contains([]string{l.String(), l.ID, l.Name}, typed) && !slices.Contains(fitting, l.Student) {
			fitting = append(fitting, l.Student)
		}
	}
	// Id and name together may be someone new, such as a student who joined after the list was made.
	// On a sheet without names an id alone will do.
	id, name, both := strings.Cut(typed, " ")
	if len(fitting) == 0 && (both || len(g.Exam.Students()) == 0) && strings.ContainsFunc(id, unicode.IsDigit) {
		fitting = append(fitting, exam.Student{ID: problem.Short(id), Name: problem.Short(name)})
	}
	if len(fitting) != 1 {
		return decision, problem.New("web.review.who", problem.Short(typed))
	}
	decision.Student = &fitting[0]
	return decision, nil
}
