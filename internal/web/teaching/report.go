package teaching

import (
	"cmp"
	"html/template"
	"math"
	"strings"

	"kmpdrill/internal/document"
	"kmpdrill/internal/feedback"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/web/pages"
	"kmpdrill/internal/wording"
)

// A Report is a class's grades, as the page shows them.
type Report struct {
	Title, Code       string
	WrongSheet        string // why the answers seem to be to another sheet, if they do
	Overview, Columns template.HTML
	Slips             []pages.SlipBar
	Questions         []questionBar
	Students          []studentRow
	Doubts            []DoubtRow
}

type questionBar struct {
	marking.QuestionStats
	Percent              int
	Rate, Discriminating string
}

type studentRow struct {
	ID, Name, Score, Total string
	Pending                bool
	Slips                  []string
	Link                   string // to the submission, on the desk
}

// A DoubtRow is something for the teacher to look at.
type DoubtRow struct {
	Where, Detail string
	Doubt         marking.Doubt
	Link          string // to the submission, on the desk
}

// Report lays out the grades.
func (r Request) Report(g *marking.Grades) *Report {
	const mostSlips = 8
	slips := g.Slips()
	report := &Report{
		Title: cmp.Or(g.Exam.Title, r.String("sheet.title")), Code: g.Exam.Code,
		Overview: pages.Inline(feedback.Overview(r.Wording, g)),
	}
	if columns := feedback.Columns(r.Wording, g); columns != nil {
		report.Columns = pages.Fragment(columns...)
	}
	if doubt := g.WrongSheet(); doubt != nil {
		report.WrongSheet = feedback.Detail(r.Wording, *doubt)
	}
	for _, s := range slips[:min(len(slips), mostSlips)] {
		figure := r.String("web.grade.figure", s.Students, s.Answers)
		report.Slips = append(report.Slips, pages.SlipBar{Name: r.Slip(s.Slip), Figure: figure, Count: s.Students, Most: len(g.Students)})
	}
	for _, q := range g.Questions() {
		bar := questionBar{QuestionStats: q, Rate: feedback.Percent(q.Success), Discriminating: feedback.Discrimination(q)}
		if !math.IsNaN(q.Success) {
			bar.Percent = int(math.Round(100 * q.Success))
		}
		report.Questions = append(report.Questions, bar)
	}
	for _, s := range g.Students {
		report.Students = append(report.Students, r.studentRow(s))
	}
	for _, d := range feedback.ByUrgency(g.Review) {
		report.Doubts = append(report.Doubts, r.doubtRow(d))
	}
	return report
}

func (r Request) studentRow(s marking.Graded) studentRow {
	row := studentRow{
		ID: document.Printable(s.ID), Name: document.Printable(feedback.DisplayName(r.Wording, s.Learner)),
		Score: wording.Decimal(s.Score), Total: wording.Decimal(s.Total), Pending: feedback.Pending(s),
	}
	for _, count := range s.Slips() {
		row.Slips = append(row.Slips, r.Slip(count.Slip))
	}
	return row
}

func (r Request) doubtRow(d marking.Doubt) DoubtRow {
	var where []string
	if d.Reason == marking.WrongSheet {
		where = append(where, r.String("reason.wrong-sheet"))
	}
	if who := feedback.Whose(r.Wording, d); who != "" {
		where = append(where, document.Printable(who))
	}
	if d.Question > 0 {
		where = append(where, r.String("web.question", d.Question))
	}
	if d.Line > 0 {
		where = append(where, strings.TrimSpace(document.Printable(d.File)+" "+r.String("web.line", d.Line)))
	}
	return DoubtRow{Where: strings.Join(where, " · "), Detail: feedback.Detail(r.Wording, d), Doubt: d}
}
