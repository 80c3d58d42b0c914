package checker

import (
	"slices"
	"strings"

	"kmpdrill/checker/internal/form"
	"kmpdrill/generator"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/question"
)

// Answers are a class's answers, as a file.
type Answers struct {
	Name string // for errors
	Data []byte // CSV or XLSX
	// Columns say what columns hold where their headers do not: "D=1", "B=id".
	Columns []string
	// Roster, for an exam printed without one, tells who should have answered.
	Roster []generator.Student
}

// Grades are a class's results.
type Grades struct {
	Students []Graded  `json:"students"`
	Missing  []Learner `json:"missing"` // handed in nothing
	Review   []Doubt   `json:"review"`
	Columns  []Column  `json:"columns"`

	Class []Learner       `json:"-"` // Students and Missing together, in the order of the class list
	Notes []error         `json:"-"` // on how the file was read
	Exam  *generator.Exam `json:"-"`
}

// A Learner is a student with their copy, which is 0 if it is not known.
type Learner struct {
	generator.Student
	Copy int `json:"copy"`
}

// A Graded is one student's result.
type Graded struct {
	Learner
	Score     float64  `json:"score"`
	Total     float64  `json:"total"`
	Questions []Marked `json:"questions"`
}

// A Column says what a column of the file was taken for.
type Column struct {
	Letter   string `json:"column"`
	Header   string `json:"header"`
	Role     string `json:"role"` // id, name, copy, time, answer or ignored
	Question int    `json:"question,omitempty"`
	Blank    string `json:"blank,omitempty"`
}

// A Doubt is something for the teacher to look at.
type Doubt struct {
	Reason Reason `json:"reason"`
	Learner
	Line     int   `json:"line,omitempty"` // in the answers file
	Question int   `json:"question,omitempty"`
	Detail   error `json:"-"`
}

// A Reason is a kind of doubt.
type Reason string

// The reasons.
const (
	NoColumn         Reason = "no-column"  // a question or blank for which nobody has credit
	UnknownStudent   Reason = "unknown"    // not in the class list, or without a copy
	UncertainStudent Reason = "uncertain"  // id, name and copy do not all agree
	Repeated         Reason = "repeated"   // an earlier submission, which does not count
	NothingHandedIn  Reason = "missing"    // no answers at all
	UnreadAnswer     Reason = "unreadable" // has no credit until it is mended
	RestoredAnswer   Reason = "restored"   // had its leading zeros put back
)

// Grade marks a class's answers to an exam, by the exam's rules.
func Grade(exam *generator.Exam, answers Answers) (*Grades, error) {
	var questions []form.Question
	for i, names := range exam.BlankNames() {
		questions = append(questions, form.Question{Number: i + 1, Blanks: names})
	}
	f, err := form.Read(answers.Name, answers.Data, questions, answers.Columns)
	if err != nil {
		return nil, err
	}
	g := &Grades{Students: []Graded{}, Missing: []Learner{}, Review: []Doubt{}, Exam: exam}
	for _, note := range f.Notes {
		g.Notes = append(g.Notes, note)
	}
	for _, c := range f.Columns {
		g.Columns = append(g.Columns, Column(c))
	}
	for _, gap := range f.Gaps {
		g.Review = append(g.Review, Doubt{Reason: NoColumn, Question: gap.Question, Detail: gap.Note})
	}
	class := newClass(exam, answers.Roster)
	if class.needsCopy() && !slices.ContainsFunc(g.Columns, func(c Column) bool { return c.Role == "copy" }) {
		return nil, problem.New("grade.no-copy", len(exam.Copies)).InFile(answers.Name)
	}
	g.Review = append(g.Review, class.enrol(f.Submissions)...)
	csv := !strings.HasPrefix(string(answers.Data[:min(2, len(answers.Data))]), "PK")
	for _, m := range class.members {
		g.Class = append(g.Class, m.Learner)
		if m.submission == nil {
			g.Missing = append(g.Missing, m.Learner)
			g.Review = append(g.Review, Doubt{Reason: NothingHandedIn, Learner: m.Learner, Detail: problem.New("doubt.missing")})
		} else {
			g.add(m.Learner, class.copies[m.Copy], m.submission, csv)
		}
	}
	return g, nil
}

// add marks one submission.
func (g *Grades) add(who Learner, sheet *generator.Copy, s *form.Submission, csv bool) {
	graded := Graded{Learner: who, Total: round(generator.Total(sheet.Questions), 2)}
	for i, q := range sheet.Questions {
		var responses []Response
		for _, part := range s.Answers[i] {
			// A CSV file does not tell whether a spreadsheet has had its way with it.
			numeric := (part.Number || csv) && isInteger(part.Text)
			responses = append(responses, Response{Blank: part.Blank, Text: part.Text, Numeric: numeric, Damaged: part.Damaged})
		}
		marked := newMarker(question.Pose(q), g.Exam.Grading).mark(responses) // an exam's questions have been verified
		doubt := Doubt{Learner: who, Line: s.Line, Question: q.Number}
		if s.Answers[i] == nil {
			marked.Status = Review // the file has no column for it, as the review list says
		}
		for _, v := range marked.Verdicts {
			if v.Status == Unreadable {
				doubt.Reason, doubt.Detail = UnreadAnswer, v.Notes[0]
			} else if v.restored != nil && doubt.Reason == "" {
				doubt.Reason, doubt.Detail = RestoredAnswer, v.restored
			}
		}
		if doubt.Reason != "" {
			g.Review = append(g.Review, doubt)
		}
		graded.Score, graded.Questions = round(graded.Score+marked.Score, 2), append(graded.Questions, marked)
	}
	g.Students = append(g.Students, graded)
}

func isInteger(s string) bool {
	digits := strings.TrimPrefix(strings.TrimSpace(s), "-")
	return digits != "" && strings.Trim(digits, "0123456789") == ""
}
