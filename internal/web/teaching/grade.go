package teaching

import (
	"archive/zip"
	"bytes"
	"path"
	"slices"
	"strconv"
	"strings"

	"kmpdrill/internal/answerfile"
	"kmpdrill/internal/draw"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/examcode"
	"kmpdrill/internal/input"
	"kmpdrill/internal/marking"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/publish"
	"kmpdrill/internal/recordfile"
	"kmpdrill/internal/web/pages"
	"kmpdrill/internal/wording"
)

// A GradeView is what the Grade page shows.
type GradeView struct {
	Credit, OtherConvention, FollowThrough pages.Choice
	Kept                                   bool // the sheet is on the desk
	Report                                 *Report
}

// GradeForm also returns the rules that the form sets. Those that it leaves open are as given.
func GradeForm(r Request, given exam.Grading) (v GradeView, rules exam.Grading) {
	var share, follow string
	if given.OtherConvention != nil {
		share = wording.Decimal(*given.OtherConvention)
	}
	if given.FollowThrough != nil {
		follow = map[bool]string{true: "yes", false: "no"}[*given.FollowThrough]
	}
	rules.Credit, v.Credit = pages.Pick(r.Request, "credit", "web.credit.", pages.OrUnset(exam.ByCell, exam.AllOrNothing), given.Credit)
	share, v.OtherConvention = pages.Pick(r.Request, "other-convention", "web.share.", pages.OrUnset("0", "0.5", "1"), share)
	follow, v.FollowThrough = pages.Pick(r.Request, "follow-through", "web.follow.", pages.OrUnset("yes", "no"), follow)
	if value, err := strconv.ParseFloat(share, 64); err == nil {
		rules.OtherConvention = &value
	}
	if follow != "" {
		rules.FollowThrough = new(follow == "yes")
	}
	return v, rules
}

func gradePage(r Request) pages.Reply {
	v, _ := GradeForm(r, exam.Grading{})
	return r.Show("grade", v)
}

func showGrades(r Request) pages.Reply {
	v, rules := GradeForm(r, exam.Grading{})
	if grades := r.gradeUploads(rules); grades != nil {
		r.Note(grades.Notes...)
		v.Report = r.Report(grades)
	}
	return r.Show("grade", v)
}

// gradeUploads returns nil if there are problems.
func (r Request) gradeUploads(rules exam.Grading) *marking.Grades {
	record, hasRecord := r.Uploads["record"]
	file, hasAnswers := r.Uploads["answers"]
	if !hasRecord || !hasAnswers {
		r.Failed(problem.New("web.grade.files"))
		return nil
	}
	drawn, err := ReadRecord(record)
	students := r.Roster()
	if r.Failed(err) || !r.OK() {
		return nil
	}
	r.Note(drawn.Notes...)
	drawn.Grading = rules.Over(drawn.Grading)
	return r.GradeFile(drawn, students, file)
}

// GradeFile returns nil if there are problems.
func (r Request) GradeFile(e *exam.Exam, students []exam.Student, file pages.Upload) *marking.Grades {
	answers, err := answerfile.Open(file.Name, file.Data)
	if r.Failed(err) || r.Failed(boundAnswers(e, file.Name, answers.Rows())) || r.Failed(r.Ctx.Err()) {
		return nil
	}
	batch, err := answers.Read(e, r.Columns())
	if r.Failed(err) {
		return nil
	}
	grades, err := marking.Grade(e, students, batch)
	if r.Failed(err) {
		return nil
	}
	return grades
}

// Columns returns what the form says that columns hold.
func (r Request) Columns() (columns []string) {
	for line := range strings.Lines(r.Form.Get("column")) {
		if line = strings.TrimSpace(line); line != "" {
			columns = append(columns, line)
		}
	}
	return columns
}

// ReadRecord reads a record, or finds it in the zip that it was downloaded in.
func ReadRecord(file pages.Upload) (*exam.Exam, error) {
	archive, err := zip.NewReader(bytes.NewReader(file.Data), int64(len(file.Data)))
	if err != nil {
		return recordfile.Read(file.Name, file.Data)
	}
	records := slices.DeleteFunc(archive.File, func(f *zip.File) bool {
		code, ok := strings.CutSuffix(path.Base(f.Name), ".json")
		return !ok || !examcode.Valid(code)
	})
	if len(records) != 1 {
		return nil, problem.New("web.grade.zip", len(records)).InFile(file.Name)
	}
	packed, err := records[0].Open()
	if err != nil {
		return nil, problem.Reading(file.Name, err)
	}
	defer packed.Close()
	data, err := input.ReadAll(file.Name, packed, pages.MostBodyBytes)
	if err != nil {
		return nil, err
	}
	return recordfile.Read(file.Name, data)
}

// downloadGrades makes one result: of a sheet on the desk, or else of the uploads, graded again.
func downloadGrades(r Request) pages.Reply {
	_, rules := GradeForm(r, exam.Grading{})
	what := r.Form.Get("what")
	r.Among("what", what, []string{"workbook", "feedback", "remedial"})
	var grades *marking.Grades
	if r.Keeper != nil && r.Form.Has("sheet") {
		var err error
		if grades, err = r.Keeper.Grades(r.Form.Get("sheet")); r.Failed(err) {
			return r.Refusal()
		}
	} else {
		grades = r.gradeUploads(rules)
	}
	if grades == nil {
		return r.Refusal()
	}
	r.Notes = nil // the page has shown them
	files, err := r.gradedFiles(grades, what)
	if r.Failed(err) {
		return r.Refusal()
	}
	return r.Download(publish.FileName(grades.Exam, what+".zip"), files)
}

func (r Request) gradedFiles(grades *marking.Grades, what string) ([]publish.File, error) {
	if what != "workbook" && len(grades.Students) == 0 {
		return nil, problem.New("web.grade.nobody")
	}
	var options publish.Options
	if what != "workbook" {
		options.Notify = func(note error) { r.Note(note) }
	}
	if what == "remedial" {
		drawn, err := draw.Build(r.Ctx, grades.Remedial())
		if err != nil {
			return nil, err
		}
		return r.Printed(drawn, options)
	}
	if options.Split = r.Checked("split"); r.Keeper != nil {
		options.Pages = r.Keeper.ToReturn(grades.Exam.Code)
	}
	files, err := publish.GradedFiles(r.Ctx, grades, false, options)
	return slices.DeleteFunc(files, func(f publish.File) bool { return (path.Ext(f.Name) == ".xlsx") != (what == "workbook") }), err
}
