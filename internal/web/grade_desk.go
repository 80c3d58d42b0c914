package web

import (
	"fmt"

	"kmpdrill/internal/desk"
	"kmpdrill/internal/document"
	"kmpdrill/internal/exam"
	"kmpdrill/internal/output"
	"kmpdrill/internal/problem"
	"kmpdrill/internal/publish"
	"kmpdrill/internal/web/teaching"
)

// With the key, the Grade page puts what is uploaded on the desk, and shows the
// grades of all that the desk has for the sheet.

type deskGradeView struct {
	teaching.GradeView
	Sheets []desk.Sheet // to choose from, if none is on show

	Sheet    *desk.Sheet
	Files    []keptFile
	Paper    *standingView
	Settling settling
}

func deskGradeForm(r *request, given exam.Grading) (deskGradeView, exam.Grading) {
	v, rules := teaching.GradeForm(r.Request, given)
	return deskGradeView{GradeView: v}, rules
}

type keptFile struct {
	desk.File
	Address, Label string
}

func filePath(code string, id int64) string { return fmt.Sprint(sheetPath(code), "/files/", id) }

func gradePageOfDesk(r *request) reply {
	if code := r.Form.Get("sheet"); code != "" {
		sheet, err := r.sheet(code)
		if err != nil {
			return r.trouble(err)
		}
		return r.showSheetGrades(sheet)
	}
	v, _ := deskGradeForm(r, exam.Grading{})
	sheets, _, err := r.desk.Sheets()
	r.Failed(err)
	const most = 8 // the desk lists them all
	v.Sheets = sheets[:min(len(sheets), most)]
	return r.show("grade", v)
}

// gradeOnDesk keeps the form's record, answers, class list and rules.
func gradeOnDesk(r *request) reply {
	v, rules := deskGradeForm(r, exam.Grading{})
	code := r.Form.Get("sheet")
	if record, uploaded := r.Uploads["record"]; uploaded {
		e, err := teaching.ReadRecord(record)
		if r.Failed(err) || r.Failed(r.desk.Keep(r.Ctx, e, nil)) {
			return r.show("grade", v)
		}
		code = e.Code
	}
	if code == "" {
		r.Failed(problem.New("web.grade.files"))
		return r.show("grade", v)
	}
	sheet, err := r.sheet(code)
	if err != nil {
		return r.trouble(err)
	}
	if !r.Form.Has("sheet") { // the form was not filled from this sheet's rules
		rules = rules.Over(sheet.Rules)
	}
	if r.OK() && !r.Failed(r.keepAnswers(sheet)) && r.OK() {
		r.Failed(r.desk.SetRules(code, rules))
	}
	return r.showSheetGrades(sheet)
}

// keepAnswers stores nothing that cannot be graded, which would stand in the way of the rest.
func (r *request) keepAnswers(sheet desk.Sheet) error {
	e, err := r.desk.Exam(sheet.Code)
	students := r.Roster()
	if err != nil || !r.OK() {
		return err
	}
	if file, uploaded := r.Uploads["answers"]; uploaded {
		if r.GradeFile(e, students, file) == nil {
			return nil
		}
		err = r.desk.AddFile(sheet.Code, desk.File{Name: file.Name, Columns: r.Columns(), Data: file.Data})
	}
	if err != nil || len(students) == 0 {
		return err
	}
	return r.desk.Enlist(sheet.Code, students)
}

func (r *request) showSheetGrades(sheet desk.Sheet) reply {
	v, _ := deskGradeForm(r, sheet.Rules)
	v.Sheet, v.Kept = &sheet, true
	files, err := r.desk.Files(sheet.Code)
	r.Failed(err)
	for _, file := range files {
		label := document.Printable(file.Name) + " · " + desk.Clock(file.Added)
		v.Files = append(v.Files, keptFile{file, r.In(filePath(sheet.Code, file.ID)), label})
	}
	if review, err := r.reviewer(sheet.Code, ""); !r.Failed(err) {
		r.Note(review.grades.Notes...)
		v.Report, v.Paper = r.Report(review.grades), r.standingOf(sheet.Code)
		v.Settling = review.settle(v.Report)
	}
	return r.show("grade", v)
}

// downloadAnswers returns a file as it was uploaded.
func downloadAnswers(r *request, sheet desk.Sheet) reply {
	file, err := r.desk.File(sheet.Code, r.pathID())
	if err != nil {
		return r.trouble(err)
	}
	return r.download("", []publish.File{{Name: file.Name, Write: output.Bytes(file.Data)}})
}

// countAnswers sets a file aside, or takes it back.
func countAnswers(r *request, sheet desk.Sheet) reply {
	r.Failed(r.desk.CountFile(sheet.Code, r.pathID(), r.Checked("counts")))
	return r.showSheetGrades(sheet)
}
